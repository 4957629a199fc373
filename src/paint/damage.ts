import { areaOf, type Box, copyBox, encloses, intersect, isEmpty, makeBox, setBox, unite } from '../geometry/rect.js';

/** Past this many, walking the tree once for each rectangle costs more than painting a little extra. */
const MOST_BOXES = 192;
/** The pixels that a merge may add, which cost about as much as one more rectangle. */
const MERGE_SLACK = 128;
const FIRST_COARSE_GRID = 16;

/** The set of rectangles, in whole device pixels, that the next frame repaints. They may overlap. */
export class Damage {
  readonly canvas = makeBox();
  #boxes: Box[] = [];
  #grid = 1;
  readonly #next = makeBox();
  readonly #union = makeBox();

  get isEmpty(): boolean {
    return this.#boxes.length === 0;
  }

  get boxes(): readonly Box[] {
    return this.#boxes;
  }

  get isFull(): boolean {
    return this.#boxes.length === 1 && encloses(this.#boxes[0]!, this.canvas);
  }

  /** Confines damage to this part of the canvas, and marks all of it. */
  reset(area: Box): void {
    this.take();
    this.add(copyBox(this.canvas, area));
  }

  add(area: Box): void {
    const box = this.#next;
    const grid = this.#grid;
    const down = (edge: number) => Math.floor(edge / grid) * grid;
    if (isEmpty(intersect(copyBox(box, area), this.canvas))) return;
    if (grid > 1)
      intersect(setBox(box, down(box.left), down(box.top), -down(-box.right), -down(-box.bottom)), this.canvas);

    const boxes = this.#boxes;
    for (let index = boxes.length - 1; index >= 0; index--) {
      const other = boxes[index]!;
      // Most are far off, and the gap alone is more than a merge may add.
      if (Math.max(other.top - box.bottom, box.top - other.bottom) * (box.right - box.left) > MERGE_SLACK) continue;
      if (Math.max(other.left - box.right, box.left - other.right) * (box.bottom - box.top) > MERGE_SLACK) continue;
      if (encloses(other, box)) return;
      if (areaOf(unite(copyBox(this.#union, box), other)) > areaOf(box) + areaOf(other) + MERGE_SLACK) continue;
      copyBox(box, this.#union);
      boxes.splice(index, 1);
      // The grown box may now reach one that was passed over.
      index = boxes.length;
    }
    if (boxes.push({ ...box }) > MOST_BOXES) this.#coarsen();
  }

  /** Returns the rectangles and starts a new set. */
  take(): Box[] {
    const boxes = this.#boxes;
    this.#boxes = [];
    this.#grid = 1;
    return boxes;
  }

  /** Rectangles on a coarser grid merge with their neighbours, and far corners still stay apart. */
  #coarsen(): void {
    const grid = Math.max(FIRST_COARSE_GRID, this.#grid * 2);
    const boxes = this.take();
    this.#grid = grid;
    for (const box of boxes) this.add(box);
  }
}
