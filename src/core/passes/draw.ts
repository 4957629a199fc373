import { type EdgeBox, intersect, isEmpty, makeBox, moveBox } from '../../geometry/rect.js';
import { invert, mapBox, type Matrix, multiply, translation } from '../../geometry/transform.js';
import type { CanvasPainter } from '../../paint/canvas-painter.js';
import { listOf, paintOrderOf, soleInkOf } from '../child-index.js';
import { NO_EXTRAS, type Node } from '../node.js';
import { hookFailed } from './failures.js';

/** Up to this, a widget's effort is not worth a record of its own. */
const SLIGHT_EFFORT = 4;

/** Whether `box`, moved by `x` and `y`, meets `area`. An empty box meets nothing. */
const meets = ({ left, top, right, bottom }: EdgeBox, x: number, y: number, area: EdgeBox): boolean =>
  left + x < area.right &&
  right + x > area.left &&
  top + y < area.bottom &&
  bottom + y > area.top &&
  left < right &&
  top < bottom;

// `space` maps to the canvas, and `area` is the region in that space.
// Only a transform starts a new one. Other widgets just add their offset, `x` and `y`.

/** Draws a node and its descendants. `fade` is the opacity of ancestors that needed no bitmap for it. */
export function drawNode(
  painter: CanvasPainter,
  node: Node,
  space: Matrix,
  area: EdgeBox,
  x: number,
  y: number,
  fade: number,
): void {
  if (!meets(node.bounds, x, y, area)) return;
  if (node.extras === NO_EXTRAS) return drawContent(painter, node, space, area, x + node.x, y + node.y, fade);
  const { clip, matrix, opacity } = node.extras;
  if (opacity === 0) return;
  if (clip) {
    painter.pushClip(space, x, y, clip);
    area = intersect(moveBox({ ...clip }, x, y), area);
  }
  x += node.x;
  y += node.y;
  fade *= opacity;
  const { compositor } = node.stage!;
  const usesBitmap = compositor.chooseBitmap(node, opacity < 1 && !isOneShape(painter, node, space));
  if (usesBitmap || matrix) {
    const step = matrix ? multiply(translation(x, y), matrix) : translation(x, y);
    const inverse = invert(step);
    if (inverse && usesBitmap) compositor.draw(painter, node, multiply(space, step), fade, drawContent);
    else if (inverse) drawContent(painter, node, multiply(space, step), mapBox({ ...area }, inverse), 0, 0, fade);
  } else drawContent(painter, node, space, area, x, y, fade);
  if (clip) painter.pen.popClip();
}

/** Draws a node and its descendants with its corner at `x`, `y`, and without its own group. */
export type DrawContent = typeof drawContent;

function drawContent(
  painter: CanvasPainter,
  node: Node,
  space: Matrix,
  area: EdgeBox,
  x: number,
  y: number,
  fade: number,
): void {
  const { first } = node;
  if (meets(node.ink, x, y, area)) drawOwnInk(painter, node, space, x, y, fade);
  if (!first) return;
  // An only child needs no list.
  if (!first.nextSibling) return drawNode(painter, first, space, area, x, y, fade);
  const children = paintOrderOf(node);
  const list = listOf(node);
  const end = list ? list.end(area.right - x, area.bottom - y) : children.length;
  for (let at = list ? list.start(area.left - x, area.top - y) : 0; at < end; at++)
    drawNode(painter, children[at]!, space, area, x, y, fade);
}

function drawOwnInk(painter: CanvasPainter, node: Node, space: Matrix, x: number, y: number, fade: number): void {
  const stage = node.stage!;
  stage.drawing = node;
  stage.probe?.count('draws');
  if (node.hooks.doUndraw !== node.info.defaultHooks.doUndraw) node.ownExtras.awaitsUndraw = true;
  painter.enter(space, x, y, node.width, node.height, node.ink, fade);
  try {
    node.hooks.doDrawBackground(painter);
    painter.opacity = 1;
    node.hooks.doDraw(painter);
  } catch (error) {
    hookFailed(node, error);
  }
  painter.leave();
  stage.drawing = null;
  if (painter.effort > SLIGHT_EFFORT || node.extras !== NO_EXTRAS) node.ownExtras.effort = painter.effort || 1;
}

/** One shape cannot show through itself, so a dimmed label needs no bitmap. Drawing it into nothing tells. */
function isOneShape(painter: CanvasPainter, top: Node, space: Matrix): boolean {
  const node = soleInkOf(top);
  if (!node) return false;
  if (node.hidden || isEmpty(node.ink)) return true;
  if (!node.ownExtras.effort) {
    painter.pushClip(space, 0, 0, makeBox());
    drawOwnInk(painter, node, space, 0, 0, 1);
    painter.pen.popClip();
  }
  return node.extras.effort === 1;
}
