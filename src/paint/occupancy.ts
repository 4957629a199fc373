import { type EdgeBox, intersect, isEmpty, makeBox } from '../geometry/rect.js';

const TILE = 32;

/** The parts of a canvas that hold ink, as tiles. Unlike damage they must not overlap, or translucent ink would double. */
export class Occupancy {
  readonly #area: EdgeBox;
  readonly #columns: number;
  readonly #tiles: Uint8Array;

  constructor(area: EdgeBox) {
    this.#area = area;
    // One more column, always empty, ends each row's last run.
    this.#columns = Math.ceil(area.right / TILE) + 1;
    this.#tiles = new Uint8Array(this.#columns * Math.ceil(area.bottom / TILE));
  }

  /** It changes `box`. */
  add(box: EdgeBox): void {
    if (isEmpty(intersect(box, this.#area))) return;
    for (let row = Math.floor(box.top / TILE); row * TILE < box.bottom; row++) {
      const start = row * this.#columns;
      this.#tiles.fill(1, start + Math.floor(box.left / TILE), start + Math.ceil(box.right / TILE));
    }
  }

  /** Runs of tiles, joined downwards where they line up. */
  toBoxes(): EdgeBox[] {
    const boxes: EdgeBox[] = [];
    const lastFrom = new Map<number, EdgeBox>();
    for (let start = this.#tiles.indexOf(1); start >= 0;) {
      const end = this.#tiles.indexOf(0, start);
      const left = (start % this.#columns) * TILE;
      const top = Math.floor(start / this.#columns) * TILE;
      const run = makeBox(left, top, left + (end - start) * TILE, top + TILE);
      const above = lastFrom.get(left);
      if (above?.right === run.right && above.bottom === top) above.bottom = run.bottom;
      else {
        boxes.push(run);
        lastFrom.set(left, run);
      }
      start = this.#tiles.indexOf(1, end);
    }
    return boxes.map((box) => intersect(box, this.#area));
  }
}
