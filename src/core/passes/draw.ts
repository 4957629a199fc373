import { type Box, intersect, moveBox } from '../../geometry/rect.js';
import { invert, mapBox, type Matrix, multiply } from '../../geometry/transform.js';
import type { CanvasPainter } from '../../paint/canvas-painter.js';
import type { Scene } from '../../paint/screen.js';
import { indexOf, paintOrderOf } from '../child-index.js';
import type { Node } from '../node.js';
import type { Stage } from '../stage.js';
import { hookFailed } from './claim.js';

/** Whether `box`, moved by `x` and `y`, meets `area`. An empty box meets nothing. */
const meets = ({ left, top, right, bottom }: Box, x: number, y: number, area: Box): boolean =>
  left + x < area.right &&
  right + x > area.left &&
  top + y < area.bottom &&
  bottom + y > area.top &&
  left < right &&
  top < bottom;

// `space` maps to the canvas, and `area` is the region in that space.
// Only a transform starts a new one. Other widgets just add their offset, `x` and `y`.

function visit(painter: CanvasPainter, node: Node, space: Matrix, area: Box, x: number, y: number, fade: number): void {
  const { clip, matrix, opacity } = node.extras;
  if (opacity === 0) return;
  if (clip) {
    painter.pushClip(space, x, y, clip);
    area = intersect(moveBox({ ...clip }, x, y), area);
  }
  x += node.x;
  y += node.y;
  if (matrix) {
    const step = multiply([1, 0, 0, 1, x, y], matrix);
    const inverse = invert(step);
    if (inverse) visitContent(painter, node, multiply(space, step), mapBox({ ...area }, inverse), 0, 0, fade * opacity);
  } else visitContent(painter, node, space, area, x, y, fade * opacity);
  if (clip) painter.pen.popClip();
}

function visitContent(
  painter: CanvasPainter,
  node: Node,
  space: Matrix,
  area: Box,
  x: number,
  y: number,
  fade: number,
): void {
  const { first } = node;
  if (meets(node.ink, x, y, area)) {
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
  }
  if (!first) return;
  // An only child needs no list.
  const children = first.next && paintOrderOf(node);
  const index = children && indexOf(node);
  const end = index ? index.end(area.right - x, area.bottom - y) : node.childCount;
  for (let at = index ? index.start(area.left - x, area.top - y) : 0; at < end; at++) {
    const child = children ? children[at]! : first;
    if (meets(child.bounds, x, y, area)) visit(painter, child, space, area, x, y, fade);
  }
}

/** Draws the widgets that meet a region, from the bottom up. */
export function sceneOf({ view, root, overlays }: Stage): Scene {
  const space: Matrix = [view.scale, 0, 0, view.scale, view.area.left, view.area.top];
  const inverse = invert(space)!;
  return (painter, region) => {
    const area = mapBox({ ...region }, inverse);
    if (meets(root.bounds, 0, 0, area)) visit(painter, root, space, area, 0, 0, 1);
    for (const overlay of overlays) overlay.draw(painter, space);
  };
}
