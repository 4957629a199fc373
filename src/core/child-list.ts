import { type EdgeBox, isEmpty, makeBox, setBox } from '../geometry/rect.js';
import type { Node } from './node.js';

/** Finding a child's index means a search, so after this many changes all children count as changed. */
const MOST_SEARCHES = 8;
/** A shorter list is quicker to go through again than to search. */
const WORTH_SEARCHING = 64;
const FAR = 2 ** 30 - 1;

/** How many children are as they were, counted from the first and from the last. Those between may be anything. */
export interface Unchanged {
  readonly head: number;
  readonly tail: number;
}

/** Gathers the changes to a list of children since they were last taken. */
class Changes {
  hasAny = true;
  head = 0;
  tail = 0;
  #searches = 0;

  /** With `isBeside`, the change is in front of the child, or with no child at the end. */
  note(nodes: readonly Node[], child: Node | null, isBeside = false): void {
    if (!this.head && !this.tail) return;
    if (nodes.length < WORTH_SEARCHING || ++this.#searches > MOST_SEARCHES) return this.noteAll();
    const index = child ? nodes.lastIndexOf(child) : nodes.length;
    // One that is not listed yet is new, and so among the changes already.
    if (index < 0) return;
    this.hasAny = true;
    this.head = Math.min(this.head, index);
    this.tail = Math.min(this.tail, nodes.length - index - (isBeside ? 0 : 1));
  }

  noteAll(): void {
    this.hasAny = true;
    this.head = this.tail = 0;
  }

  take(): Unchanged {
    const { head, tail } = this;
    this.head = this.tail = Infinity;
    this.hasAny = false;
    this.#searches = 0;
    return { head, tail };
  }
}

/**
 * The children of a widget that has many, kept so that a change to one costs nothing for the others.
 *
 * It narrows a search among them to a range, by bisection. For that it holds the farthest edge reached so far and the
 * nearest edge still to come, which is right for any arrangement, and tight for rows, columns, grids and flows.
 */
export class ChildList {
  readonly #parent: Node;
  readonly #orderChanges = new Changes();
  readonly #boundsChanges = new Changes();
  readonly #claimChanges = new Changes();
  #nodes: Node[] = [];
  #hasLayers = false;
  #byLayer: Node[] | null = null;
  /** Four for each child: left, top, right and bottom. Each of them ascends from child to child. */
  #edges = new Int32Array(0);
  #indexedCount = 0;

  constructor(parent: Node) {
    this.#parent = parent;
  }

  /** In the order of the tree. */
  get nodes(): readonly Node[] {
    this.#refreshNodes();
    return this.#nodes;
  }

  /** From the bottom up. */
  get paintOrder(): readonly Node[] {
    const { nodes } = this;
    return this.#hasLayers ? (this.#byLayer ??= sortByLayer([...nodes])) : nodes;
  }

  /** A child is leaving its place, or with `isBeside` another is coming in front of it. */
  noteEdit(child: Node | null, isBeside: boolean): void {
    for (const changes of [this.#orderChanges, this.#boundsChanges, this.#claimChanges])
      changes.note(this.#nodes, child, isBeside);
    this.#byLayer = null;
  }

  noteLayer(): void {
    this.#hasLayers = true;
    this.#byLayer = null;
    this.#boundsChanges.noteAll();
  }

  noteBounds(child: Node): void {
    this.#boundsChanges.note(this.#nodes, child);
  }

  /** With no child, any may claim or be placed differently. */
  noteClaim(child?: Node): void {
    if (child) this.#claimChanges.note(this.#nodes, child);
    else this.#claimChanges.noteAll();
  }

  takeClaimChanges(): Unchanged {
    // Later changes are counted in the list as it is now.
    this.#refreshNodes();
    return this.#claimChanges.take();
  }

  /** The bounds of all the children together. */
  get bounds(): EdgeBox {
    const edges = this.#refreshedEdges();
    const last = 4 * (this.#indexedCount - 1);
    return setBox(together, edges[0]!, edges[1]!, edges[last + 2]!, edges[last + 3]!);
  }

  /** The index, in paint order, of the first child that can reach past this point, rightwards and downwards. */
  start(left: number, top: number): number {
    const edges = this.#refreshedEdges();
    let low = 0;
    for (let high = this.#indexedCount; low < high;) {
      const middle = (low + high) >> 1;
      if (edges[4 * middle + 2]! <= left || edges[4 * middle + 3]! <= top) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** One past the last child that can begin at or before this point. */
  end(right: number, bottom: number): number {
    const edges = this.#refreshedEdges();
    let low = 0;
    for (let high = this.#indexedCount; low < high;) {
      const middle = (low + high) >> 1;
      if (edges[4 * middle]! <= right && edges[4 * middle + 1]! <= bottom) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #refreshNodes(): void {
    if (this.#orderChanges.hasAny) this.#patchNodes(this.#orderChanges.take());
  }

  #patchNodes({ head, tail }: Unchanged): void {
    const old = this.#nodes;
    const rest = old.slice(old.length - tail);
    // A loop over the old list must survive, so that is only ever added to.
    const nodes = head === old.length ? old : old.slice(0, head);
    for (
      let child = head ? old[head - 1]!.nextSibling : this.#parent.first;
      child && child !== rest[0];
      child = child.nextSibling
    ) {
      nodes.push(child);
      this.#hasLayers ||= !!child.extras.group.layer;
    }
    this.#nodes = tail ? nodes.concat(rest) : nodes;
  }

  #refreshedEdges(): Int32Array {
    return this.#boundsChanges.hasAny ? this.#patchEdges(this.#boundsChanges.take()) : this.#edges;
  }

  #patchEdges(unchanged: Unchanged): Int32Array {
    const children = this.paintOrder;
    const count = children.length;
    // The changed children lie from `from` up to `to`. Those after them keep their index only if the count holds.
    const from = this.#hasLayers ? 0 : unchanged.head;
    const to = this.#hasLayers || count !== this.#indexedCount ? count : count - unchanged.tail;
    this.#indexedCount = count;
    if (this.#edges.length < 4 * count) {
      const old = this.#edges;
      (this.#edges = new Int32Array(4 * count + old.length)).set(old);
    }
    const edges = this.#edges;

    // Each sweep starts at the changes, and stops once it is past them and finds what was there.
    for (let at = from; at < count; at++) {
      const { bounds } = children[at]!;
      const counts = !isEmpty(bounds);
      const right = Math.max(at ? edges[4 * at - 2]! : -FAR, counts ? bounds.right : -FAR);
      const bottom = Math.max(at ? edges[4 * at - 1]! : -FAR, counts ? bounds.bottom : -FAR);
      if (at >= to && right === edges[4 * at + 2] && bottom === edges[4 * at + 3]) break;
      edges[4 * at + 2] = right;
      edges[4 * at + 3] = bottom;
    }
    for (let at = to - 1; at >= 0; at--) {
      const { bounds } = children[at]!;
      const counts = !isEmpty(bounds);
      const left = Math.min(at < count - 1 ? edges[4 * at + 4]! : FAR, counts ? bounds.left : FAR);
      const top = Math.min(at < count - 1 ? edges[4 * at + 5]! : FAR, counts ? bounds.top : FAR);
      if (at < from && left === edges[4 * at] && top === edges[4 * at + 1]) break;
      edges[4 * at] = left;
      edges[4 * at + 1] = top;
    }
    return edges;
  }
}

const together = /*#__PURE__*/ makeBox();

/** Within a layer, the order stays. */
export const sortByLayer = (nodes: Node[]): Node[] =>
  nodes.sort((a, b) => (a.extras.group.layer ?? 0) - (b.extras.group.layer ?? 0));
