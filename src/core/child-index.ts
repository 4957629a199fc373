import { isEmpty } from '../geometry/rect.js';
import { NO_NODES, type Node } from './node.js';

/** Fewer children than this are quicker to test one by one. */
const WORTH_INDEXING = 9;

/** A node's children from the bottom up: by layer, then in order. */
export function paintOrderOf(node: Node): readonly Node[] {
  if (!node.first) return NO_NODES;
  if (node.extras.paintOrder) return node.extras.paintOrder;
  const children = new Array<Node>(node.childCount);
  let layered = false;
  let index = 0;
  for (let child: Node | null = node.first; child; child = child.next) {
    children[index++] = child;
    layered ||= !!child.extras.group.layer;
  }
  if (layered) children.sort((a, b) => (a.extras.group.layer ?? 0) - (b.extras.group.layer ?? 0));
  return (node.ownExtras.paintOrder = children);
}

/** Whether `a` is drawn after `b`. */
export function isAbove(a: Node, b: Node): boolean {
  const [pathA, pathB] = [a.path(), b.path()];
  const fork = pathA.findIndex((node, depth) => node !== pathB[depth]);
  if (fork < 0 || !pathB[fork]) return pathA.length > pathB.length;
  const siblings = paintOrderOf(pathA[fork - 1]!);
  return siblings.indexOf(pathA[fork]!) > siblings.indexOf(pathB[fork]);
}

export function indexOf(node: Node): ChildIndex | null {
  if (node.childCount < WORTH_INDEXING) return null;
  return (node.extras.index ?? (node.ownExtras.index = new ChildIndex(paintOrderOf(node)))).refreshed();
}

const FAR = 2 ** 30 - 1;

/**
 * Narrows a search among children to a range of them, by bisection. It holds the farthest edge reached so far and the
 * nearest edge still to come, which is right for any arrangement, and tight for rows, columns, grids and flows.
 */
export class ChildIndex {
  readonly #children: readonly Node[];
  /** Four for each child: left, top, right and bottom. Each of them ascends from child to child. */
  readonly #edges: Int32Array;
  #isStale = true;

  constructor(children: readonly Node[]) {
    this.#children = children;
    this.#edges = new Int32Array(4 * children.length);
  }

  /** A child's bounds have changed. */
  invalidate(): void {
    this.#isStale = true;
  }

  refreshed(): this {
    if (!this.#isStale) return this;
    this.#isStale = false;
    const children = this.#children;
    const edges = this.#edges;
    for (let at = 0, right = -FAR, bottom = -FAR; at < children.length; at++) {
      const { bounds } = children[at]!;
      const counts = !isEmpty(bounds);
      edges[4 * at + 2] = counts && bounds.right > right ? (right = bounds.right) : right;
      edges[4 * at + 3] = counts && bounds.bottom > bottom ? (bottom = bounds.bottom) : bottom;
    }
    for (let at = children.length - 1, left = FAR, top = FAR; at >= 0; at--) {
      const { bounds } = children[at]!;
      const counts = !isEmpty(bounds);
      edges[4 * at] = counts && bounds.left < left ? (left = bounds.left) : left;
      edges[4 * at + 1] = counts && bounds.top < top ? (top = bounds.top) : top;
    }
    return this;
  }

  /** The first child that can reach past this point, rightwards and downwards. */
  start(left: number, top: number): number {
    const edges = this.#edges;
    let low = 0;
    for (let high = this.#children.length; low < high;) {
      const middle = (low + high) >> 1;
      if (edges[4 * middle + 2]! <= left || edges[4 * middle + 3]! <= top) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** One past the last child that can begin at or before this point. */
  end(right: number, bottom: number): number {
    const edges = this.#edges;
    let low = 0;
    for (let high = this.#children.length; low < high;) {
      const middle = (low + high) >> 1;
      if (edges[4 * middle]! <= right && edges[4 * middle + 1]! <= bottom) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
