import type { Node } from '../core/node.js';
import { drawNode } from '../core/passes/draw.js';
import type { Stage } from '../core/stage.js';
import { areaOf, coverPixels, type EdgeBox, isEmpty, makeBox, type Rect, rectOf } from '../geometry/rect.js';
import { mapBox, type Matrix, multiply } from '../geometry/transform.js';
import type { Bitmap } from '../paint/bitmaps.js';

/** A widget that is larger goes with no animation. */
const MOST_PIXELS = 2 ** 22;

/** A picture of a widget that is about to leave. Give its bitmap back once it has gone. */
export interface Snapshot {
  readonly bitmap: Bitmap;
  readonly rect: Rect;
}

/** Draws a node as it stands. `space` maps its parent's coordinates to those of the result. */
export function takeSnapshot(stage: Stage, node: Node, space: Matrix): Snapshot | null {
  const { deviceScale: scale } = stage.view;
  const bounds: EdgeBox = { ...node.bounds };
  if (isEmpty(bounds)) return null;
  const pixels = coverPixels(mapBox({ ...bounds }, space), scale);
  if (isEmpty(pixels) || areaOf(pixels) > MOST_PIXELS) return null;
  const { x, y, width, height } = rectOf(pixels);
  const bitmap = stage.display.bitmaps.take(width, height, true);
  const { painter } = bitmap;
  // As in a frame's drawing, a hook that reads geometry must not start a layout.
  const { inPass } = stage;
  stage.inPass = true;
  try {
    painter.pen.use(() => {
      painter.pen.begin(makeBox(0, 0, width, height));
      drawNode(painter, node, multiply([scale, 0, 0, scale, -x, -y], space), bounds, 0, 0, 1);
      painter.pen.end();
    });
  } finally {
    stage.inPass = inPass;
  }
  return { bitmap, rect: { x: x / scale, y: y / scale, width: width / scale, height: height / scale } };
}
