import { roundEdge } from '../../geometry/rect.js';
import { type Justify, planLine, type Shares, type Track, type TrackSize, TrackSums } from './tracks.js';

/** One child of a box: its track, what it needs across the line, and where it was last placed. */
export class BoxCell implements Track {
  readonly size: TrackSize;
  readonly least: number;
  readonly preferred: number;
  readonly thickness: number;
  readonly preferredThickness: number;
  /** Unrounded, and below 0 until it is placed. */
  start = -1;
  end = -1;

  constructor(size: TrackSize, least: number, preferred: number, thickness = 0, preferredThickness = 0) {
    this.size = size;
    this.least = least;
    this.preferred = preferred;
    this.thickness = thickness;
    this.preferredThickness = preferredThickness;
  }
}

export class CellSums extends TrackSums {
  thickness = 0;
  preferredThickness = 0;

  override add(cell: BoxCell): void {
    super.add(cell);
    this.thickness = Math.max(this.thickness, cell.thickness);
    this.preferredThickness = Math.max(this.preferredThickness, cell.preferredThickness);
  }
}

/**
 * The cells of a box. After a change it measures only the children that changed, and places only those that move, so
 * that adding a line to a long log costs the same as adding one to a short log.
 */
export class BoxLine {
  sums = new CellSums();
  /** A collapsed child has null. */
  #cells: (BoxCell | null)[] = [];
  /** How many cells are still right, counted from the first and from the last. */
  #head = 0;
  #tail = 0;
  /** The sums of the cells before the last change, from which those after the next can go on. */
  #headSums = new CellSums();
  #summedCount = 0;
  /** How many cells, from the first, are where `#shares` puts them. */
  #placedCount = 0;
  #shares: Shares | null = null;

  /** All but so many children at the start and at the end have changed. */
  keepOnly(head: number, tail: number): void {
    this.#head = Math.min(this.#head, head);
    this.#tail = Math.min(this.#tail, tail);
  }

  /** Measures the children that have changed, of `count` in all. */
  update(count: number, measure: (index: number) => BoxCell | null): this {
    const head = this.#head;
    const tail = this.#tail;
    if (head === Infinity) return this;
    const changed: (BoxCell | null)[] = [];
    for (let at = head; at < count - tail; at++) changed.push(measure(at));
    this.#head = this.#tail = Infinity;
    const cells = this.#cells;
    const rest = cells.splice(cells.length - tail);
    cells.length = head;
    for (let at = 0; at < changed.length; at++) cells.push(changed[at]!);
    for (let at = 0; at < tail; at++) cells.push(rest[at]!);

    if (head < this.#summedCount) [this.#headSums, this.#summedCount] = [new CellSums(), 0];
    this.#addUp(this.#headSums, this.#summedCount, (this.#summedCount = head));
    this.sums = head ? Object.assign(new CellSums(), this.#headSums) : new CellSums();
    this.#addUp(this.sums, head, count);
    this.#placedCount = Math.min(this.#placedCount, head);
    return this;
  }

  /** Calls `visit` with the whole-pixel start and length of each cell that is new or has moved, or with `all` of each. */
  place(
    length: number,
    gap: number,
    justify: Justify | null,
    all: boolean,
    visit: (index: number, start: number, length: number) => void,
  ): void {
    const cells = this.#cells;
    const plan = planLine(this.sums, () => cells.filter((cell) => !!cell), gap, length, justify);
    const isSharedAsBefore = plan.perWeight === this.#shares?.perWeight && plan.growth === this.#shares.growth;
    let at = isSharedAsBefore && !all ? this.#placedCount : 0;
    // With these, any cell may move any other.
    const isTangled = justify || this.sums.isLimited;
    while (at > 0 && (isTangled || !cells[at - 1])) at--;
    for (let start = at ? cells[at - 1]!.end + gap : plan.lead; at < cells.length; at++) {
      const cell = cells[at];
      if (!cell) continue;
      const end = start + plan.lengthOf(cell);
      const from = roundEdge(start);
      const to = roundEdge(end);
      if (all || from !== roundEdge(cell.start) || to !== roundEdge(cell.end)) visit(at, from, to - from);
      cell.start = start;
      cell.end = end;
      start = end + plan.stride;
    }
    this.#shares = isTangled ? null : plan;
    this.#placedCount = cells.length;
  }

  #addUp(sums: CellSums, from: number, to: number): void {
    for (let at = from; at < to; at++) if (this.#cells[at]) sums.add(this.#cells[at]!);
  }
}
