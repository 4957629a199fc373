import type { Widget } from '../../core/widget.js';
import type { Cell, GridCells } from './grid-cells.js';

/** What a child that the grid places by itself has for a slot. */
export interface Span {
  readonly rowSpan: number;
  readonly colSpan: number;
}

/**
 * Gives each child the next free cells, row by row, in a grid of so many columns. It never goes back to fill a hole,
 * so that the order on the screen is that of the children.
 */
export function flowIntoCells(
  children: readonly (readonly [child: Widget, span: Span])[],
  colCount: number,
  pinned: GridCells | null,
): Map<Widget, Cell> {
  const cells = new Map<Widget, Cell>();
  /** For each column, the first row that the children so far leave free. */
  const freeFrom: number[] = [];
  let next = 0;
  for (const [child, span] of children) {
    const { rowSpan } = span;
    const colSpan = Math.min(span.colSpan, colCount);
    const cellAt = (index: number) => ({ row: Math.floor(index / colCount), col: index % colCount, rowSpan, colSpan });
    const isFree = (cell: Cell) =>
      cell.col + colSpan <= colCount &&
      freeFrom.slice(cell.col, cell.col + colSpan).every((row) => row <= cell.row) &&
      !pinned?.within(cell).length;
    while (!isFree(cellAt(next))) next++;
    const cell = cellAt(next);
    for (let col = cell.col; col < cell.col + colSpan; col++) freeFrom[col] = cell.row + rowSpan;
    cells.set(child, cell);
    next += colSpan;
  }
  return cells;
}
