import { isAbove, listOf, paintOrderOf } from '../core/child-index.js';
import { SOLID_EVENTS } from '../core/event-table.js';
import { listens, report } from '../core/events.js';
import { NODE, type Node } from '../core/node.js';
import { invert, mapPoint } from '../geometry/transform.js';

export interface Hit {
  /** The innermost widget at the point. */
  readonly node: Node | null;
  /** Whether it, or an ancestor that is also at the point, is solid. */
  readonly stopsPointer: boolean;
}

/** A second result of `search`, which would otherwise make an object for each widget that it tries. */
let foundSolid = false;

export function isSolid(node: Node): boolean {
  const { solid } = node.values;
  if (solid || node.stage!.modals.has(node)) return true;
  return solid ?? (node.hooks.hasBackground() || SOLID_EVENTS.some((type) => listens(node, type)));
}

function childrenPickedBy(node: Node, x: number, y: number): readonly Node[] {
  const near = Array.from(node.hooks.doFindChildrenNearMouse(x, y), (child) => child[NODE]);
  if (near.length < 2) return near.filter((child) => child.parent === node);
  const chosen = new Set(near);
  return paintOrderOf(node).filter((child) => chosen.has(child));
}

/** The topmost branch with a solid widget at the point, else the topmost. */
function searchChildren(node: Node, x: number, y: number): Node | null {
  const picksItself = node.hooks.doFindChildrenNearMouse !== node.info.defaultHooks.doFindChildrenNearMouse;
  const index = picksItself ? null : listOf(node);
  const children = index ? index.paintOrder : picksItself ? childrenPickedBy(node, x, y) : paintOrderOf(node);
  let topmost: Node | null = null;
  const first = index ? index.start(x, y) : 0;
  for (let at = (index ? index.end(x, y) : children.length) - 1; at >= first; at--) {
    const found = search(children[at]!, x, y);
    if (found && foundSolid) return found;
    topmost ??= found;
  }
  foundSolid = false;
  return topmost;
}

/** `x` and `y` are in the parent's coordinates. Bounds are clipped already, and empty for what is hidden. */
function search(node: Node, x: number, y: number): Node | null {
  const { bounds, hooks } = node;
  const { matrix, group } = node.extras;
  if (x < bounds.left || x >= bounds.right || y < bounds.top || y >= bounds.bottom || group.inert) return null;
  x -= node.x;
  y -= node.y;
  if (matrix) {
    const inverse = invert(matrix);
    if (!inverse) return null;
    ({ x, y } = mapPoint(inverse, x, y));
  }
  try {
    const shaped = hooks.isUnderMouse !== node.info.defaultHooks.isUnderMouse;
    const inside = shaped ? hooks.isUnderMouse(x, y) : x >= 0 && y >= 0 && x < node.width && y < node.height;
    if (shaped && !inside) return null;
    const child = node.first && node.values.propagateMouseEvents ? searchChildren(node, x, y) : null;
    if (!child || !foundSolid) foundSolid = inside && isSolid(node);
    return child ?? (inside ? node : null);
  } catch (error) {
    report(node.stage, error, node);
    return null;
  }
}

/** What is at a point in GUI coordinates. Nothing under a modal is, and everywhere is solid. Layout must be settled. */
export function hitTest(root: Node, x: number, y: number, modal: Node | null): Hit {
  const node = search(root, x, y);
  if (!modal) return { node, stopsPointer: !!node && foundSolid };
  return { node: node && (node.isWithin(modal) || isAbove(node, modal)) ? node : null, stopsPointer: true };
}
