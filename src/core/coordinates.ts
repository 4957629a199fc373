import { type EdgeBox, intersect, isEmpty, makeBox, moveBox, type Point, type Rect, rectOf } from '../geometry/rect.js';
import { invert, mapBox, mapPoint } from '../geometry/transform.js';
import type { Node } from './node.js';

/** Maps `box` from a node's coordinates to its parent's. */
export function toParent(node: Node, box: EdgeBox): EdgeBox {
  return moveBox(node.extras.matrix ? mapBox(box, node.extras.matrix) : box, node.x, node.y);
}

/** Maps `box` from a node's coordinates to the GUI's. With no node, it is in the GUI's already. */
export function toGui(from: Node | null, box: EdgeBox, clipped = false): EdgeBox {
  for (let node = from; node; node = node.parent) {
    toParent(node, box);
    // An empty box must not be mapped on, because that would turn it right side out.
    if (clipped && node.extras.clip && isEmpty(intersect(box, node.extras.clip))) break;
  }
  return box;
}

/** Maps a point from the GUI's coordinates to a node's. */
export function toLocal(to: Node, x: number, y: number): Point {
  let point = { x, y };
  for (const node of to.path()) {
    const inverse = node.extras.matrix && invert(node.extras.matrix);
    point = { x: point.x - node.x, y: point.y - node.y };
    if (inverse) point = mapPoint(inverse, point.x, point.y);
  }
  return point;
}

/** Whether layout has given the node a place: it is in a GUI, and neither it nor an ancestor is collapsed. */
export function hasPlace(node: Node): boolean {
  return !!node.stage && !(node.hidden && node.path().some((ancestor) => ancestor.collapsed));
}

/** The part of a node's rect that clips and the canvas leave, in the GUI's coordinates. */
export function visibleBox(node: Node): EdgeBox {
  const { width, height } = node.stage!.view;
  const box = makeBox(0, 0, node.width, node.height);
  return isEmpty(box) ? box : intersect(toGui(node, box, true), makeBox(0, 0, width, height));
}

export function rectInGui(node: Node): Rect {
  return rectOf(hasPlace(node) ? toGui(node, makeBox(0, 0, node.width, node.height)) : makeBox());
}
