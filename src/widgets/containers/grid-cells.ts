import type { Widget } from '../../core/widget.js';

export interface Cell {
  readonly row: number;
  readonly col: number;
  readonly rowSpan: number;
  readonly colSpan: number;
}

export const MOST_TRACKS = 100_000;

/** A child that covers more cells than this is kept in a list, not under each of them. */
const LARGEST_INDEXED = 256;

const isLarge = ({ rowSpan, colSpan }: Cell) => rowSpan * colSpan > LARGEST_INDEXED;

function keysOf({ row, col, rowSpan, colSpan }: Cell): number[] {
  return Array.from(
    { length: rowSpan * colSpan },
    (_, at) => (row + (at % rowSpan)) * MOST_TRACKS + col + Math.floor(at / rowSpan),
  );
}

export const overlap = (a: Cell, b: Cell): boolean =>
  a.row < b.row + b.rowSpan && b.row < a.row + a.rowSpan && a.col < b.col + b.colSpan && b.col < a.col + a.colSpan;

/** Which child of a grid covers which cells. */
export class GridCells {
  readonly #byKey = new Map<number, Widget>();
  readonly #small = new Map<Widget, Cell>();
  readonly #large = new Map<Widget, Cell>();

  /** Returns the function that takes the child out again. */
  add(child: Widget, cell: Cell): () => void {
    const [list, keys] = isLarge(cell) ? [this.#large, []] : [this.#small, keysOf(cell)];
    list.set(child, cell);
    for (const key of keys) this.#byKey.set(key, child);
    return () => {
      list.delete(child);
      for (const key of keys) this.#byKey.delete(key);
    };
  }

  /** The children that cover any part of `cell`. */
  within(cell: Cell): Widget[] {
    const search = (list: Map<Widget, Cell>) =>
      [...list].filter(([, other]) => overlap(cell, other)).map(([child]) => child);
    const small = isLarge(cell) ? search(this.#small) : keysOf(cell).flatMap((key) => this.#byKey.get(key) ?? []);
    return [...new Set(small), ...search(this.#large)];
  }
}
