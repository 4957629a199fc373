import {
  areaOf,
  type EdgeBox,
  copyBox,
  encloses,
  intersect,
  isEmpty,
  makeBox,
  setBox,
  unite,
} from '../geometry/rect.js';

/** Past this many, merging each rectangle with the others costs more than painting a little extra. */
const MOST_BOXES = 192;
/** The pixels that a merge may add, which cost about as much as one more rectangle. */
const MERGE_SLACK = 128;
const FIRST_COARSE_GRID = 16;
/** As many as a hover or a new caption leaves. */
const MERGED_AT_ONCE = 8;
const MOST_UNMERGED = 4096;

/** The set of rectangles, in whole device pixels, that the next frame repaints. They may overlap. */
export class Damage {
  readonly canvas = makeBox();
  /** How many rectangles have been added, before any merging. */
  count = 0;
  isFull = false;
  /** Their edges, four for each. Past the first few they are merged only when asked for, since a frame of many does without. */
  readonly #unmerged: number[] = [];
  #boxes: EdgeBox[] = [];
  /** No rectangle up to each index reaches lower than this. Damage mostly comes from the top down, so a search ends early. */
  readonly #lowest: number[] = [];
  #grid = 1;
  readonly #next = makeBox();
  readonly #union = makeBox();

  get isEmpty(): boolean {
    return this.count === 0;
  }

  get boxes(): readonly EdgeBox[] {
    if (this.isFull) return [{ ...this.canvas }];
    if (this.#unmerged.length) this.#mergeAll();
    return this.#boxes;
  }

  /** Confines damage to this part of the canvas, and marks all of it. */
  reset(area: EdgeBox): void {
    this.clear();
    this.add(copyBox(this.canvas, area));
  }

  add(area: EdgeBox): void {
    const box = intersect(copyBox(this.#next, area), this.canvas);
    if (this.isFull || isEmpty(box)) return;
    this.count++;
    this.isFull = encloses(box, this.canvas);
    if (this.count <= MERGED_AT_ONCE) this.#merge(box);
    else if (this.#unmerged.push(box.left, box.top, box.right, box.bottom) > 4 * MOST_UNMERGED) this.#mergeAll();
  }

  clear(): void {
    if (this.count > MERGED_AT_ONCE) this.#unmerged.length = 0;
    this.count = 0;
    this.isFull = false;
    this.#boxes = [];
    this.#grid = 1;
  }

  #mergeAll(): void {
    const edges = this.#unmerged;
    for (let at = 0; at < edges.length; at += 4)
      this.#merge(setBox(this.#next, edges[at]!, edges[at + 1]!, edges[at + 2]!, edges[at + 3]!));
    edges.length = 0;
  }

  /** It changes `box`. */
  #merge(box: EdgeBox): void {
    const grid = this.#grid;
    const down = (edge: number) => Math.floor(edge / grid) * grid;
    if (grid > 1)
      intersect(setBox(box, down(box.left), down(box.top), -down(-box.right), -down(-box.bottom)), this.canvas);

    const boxes = this.#boxes;
    // The box may grow, which only makes these more generous than they need be.
    const reachDown = MERGE_SLACK / (box.right - box.left);
    const reachAcross = MERGE_SLACK / (box.bottom - box.top);
    for (let index = boxes.length - 1; index >= 0 && box.top - this.#lowest[index]! <= reachDown; index--) {
      const other = boxes[index]!;
      // Most are far off, and the gap alone is more than a merge may add.
      if (box.top - other.bottom > reachDown || other.top - box.bottom > reachDown) continue;
      if (box.left - other.right > reachAcross || other.left - box.right > reachAcross) continue;
      if (encloses(other, box)) return;
      if (areaOf(unite(copyBox(this.#union, box), other)) > areaOf(box) + areaOf(other) + MERGE_SLACK) continue;
      copyBox(box, this.#union);
      // The later ones move up, and their bounds with them.
      for (let at = index + 1; at < boxes.length; at++) {
        boxes[at - 1] = boxes[at]!;
        this.#lowest[at - 1] = this.#lowest[at]!;
      }
      boxes.pop();
      // The grown box may now reach one that was passed over.
      index = boxes.length;
    }
    this.#lowest[boxes.length] = Math.max(box.bottom, boxes.length && this.#lowest[boxes.length - 1]!);
    if (boxes.push(makeBox(box.left, box.top, box.right, box.bottom)) <= MOST_BOXES) return;
    // Rectangles on a coarser grid merge with their neighbours, and far corners still stay apart.
    this.#grid = Math.max(FIRST_COARSE_GRID, grid * 2);
    this.#boxes = [];
    for (const each of boxes) this.#merge(each);
  }
}
