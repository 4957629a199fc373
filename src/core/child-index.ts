import { type EdgeBox, isEmpty, setBox, unite } from '../geometry/rect.js';
import { ChildList, sortByLayer } from './child-list.js';
import { NO_NODES, type Node } from './node.js';

/** Fewer children than this are quicker to go through one by one. */
const WORTH_LISTING = 9;

/** Null for a node with few children. */
export function listOf(node: Node): ChildList | null {
  if (node.childCount < WORTH_LISTING) return null;
  return node.extras.list ?? (node.ownExtras.list = new ChildList(node));
}

/** Tells a node's caches that a child is leaving its place, or with `isBeside` that another is coming in front of it. */
export function noteEdit(parent: Node, child: Node | null, isBeside: boolean): void {
  const { list, paintOrder, childWidgets } = parent.extras;
  if (paintOrder || childWidgets) parent.ownExtras.paintOrder = parent.ownExtras.childWidgets = null;
  // A list that no pass will bring up to date would keep the children that have left.
  if (parent.stage && parent.childCount > WORTH_LISTING) list?.noteEdit(child, isBeside);
  else if (list) parent.ownExtras.list = null;
}

/** A node's children from the bottom up: by layer, then in order. */
export function paintOrderOf(node: Node): readonly Node[] {
  if (!node.first) return NO_NODES;
  const known = listOf(node)?.paintOrder ?? node.extras.paintOrder;
  if (known) return known;
  const children = new Array<Node>(node.childCount);
  for (let child: Node | null = node.first, index = 0; child; child = child.nextSibling) children[index++] = child;
  return (node.ownExtras.paintOrder = sortByLayer(children));
}

/** Whether `a` is drawn after `b`. */
export function isAbove(a: Node, b: Node): boolean {
  const [pathA, pathB] = [a.path(), b.path()];
  const fork = pathA.findIndex((node, depth) => node !== pathB[depth]);
  if (fork < 0 || !pathB[fork]) return pathA.length > pathB.length;
  const siblings = paintOrderOf(pathA[fork - 1]!);
  return siblings.indexOf(pathA[fork]!) > siblings.indexOf(pathB[fork]);
}

/** The children that a search of an area has to test, which is in the node's coordinates. Some may lie outside it. */
export function childrenNear(node: Node, area: EdgeBox): readonly Node[] {
  if (node.childCount === 1) return [node.first!];
  const list = listOf(node);
  return (
    list?.paintOrder.slice(list.start(area.left, area.top), list.end(area.right, area.bottom)) ?? paintOrderOf(node)
  );
}

/** Sets `box` to what a node and its descendants paint or occupy, in its own coordinates. */
export function contentBounds(node: Node, box: EdgeBox): EdgeBox {
  unite(setBox(box, 0, 0, node.width, node.height), node.ink);
  const list = listOf(node);
  if (list) unite(box, list.bounds);
  else for (let child = node.first; child; child = child.nextSibling) unite(box, child.bounds);
  return box;
}

/** The only widget from `node` down that can paint, or null if there may be several. */
export function soleInkOf(node: Node): Node | null {
  if (!node.first) return node;
  return node.childCount === 1 && isEmpty(node.ink) ? soleInkOf(node.first) : null;
}
