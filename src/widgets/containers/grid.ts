import type { Claim } from '../../core/node.js';
import type { Live, Styles } from '../../core/style/types.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { type Check, checkFields, demand, UsageError } from '../../errors.js';
import { CellContainer, type CellStyles, placedChildren } from './cell-container.js';
import { GridAxis } from './grid-axis.js';
import { type Cell, GridCells, MOST_TRACKS } from './grid-cells.js';
import { checkTrackSize, type TrackSize } from './tracks.js';

export interface GridStyles extends CellStyles {
  /** A least number: there are always enough rows for the children. */
  numRows: number;
  numCols: number;
  defaultRowHeight: TrackSize;
  defaultColWidth: TrackSize;
}

export interface GridOptions extends WidgetOptions, Partial<GridStyles> {}

export interface GridSpan {
  readonly rowSpan?: number;
  readonly colSpan?: number;
}

function checkWhole(value: unknown, least: number, most: number): string | undefined {
  const inRange = Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
  return inRange ? undefined : `is out of range. Give a whole number from ${least} to ${most}.`;
}

export const checkTrackCount: Check = (value) => checkWhole(value, 0, MOST_TRACKS);
const checkIndex: Check = (value) => checkWhole(value, 0, MOST_TRACKS - 1);

export interface Grid extends Omit<GridStyles, 'numRows' | 'numCols'> {}

/** Lays its children out in rows and columns. */
export class Grid extends CellContainer {
  static override themeKey = 'Grid';
  static override claimsHeightOnDemand = true;
  static override styles: Styles = {
    numRows: { type: checkTrackCount, default: 0 },
    numCols: { type: checkTrackCount, default: 0 },
    defaultRowHeight: { type: checkTrackSize, default: 'expand' },
    defaultColWidth: { type: checkTrackSize, default: 'expand' },
  };
  declare static custom_num_rows?: number;
  declare static custom_num_cols?: number;
  declare static custom_default_row_height?: TrackSize | (string & {});
  declare static custom_default_col_width?: TrackSize | (string & {});

  readonly #rowHeights = new Map<number, TrackSize>();
  readonly #colWidths = new Map<number, TrackSize>();
  readonly #cells = new GridCells();

  constructor(options?: Live<GridOptions>) {
    super(options);
  }

  /** Setting it gives a least number: there are always enough rows for the children. */
  get numRows(): number {
    return this.#count('numRows', ({ row, rowSpan }) => row + rowSpan);
  }

  set numRows(count: number) {
    this.setStyles({ numRows: count });
  }

  get numCols(): number {
    return this.#count('numCols', ({ col, colSpan }) => col + colSpan);
  }

  set numCols(count: number) {
    this.setStyles({ numCols: count });
  }

  /** Replaces a child that starts in the same cell. Any other overlap is refused. */
  add<Child extends Widget>(row: number, col: number, child: Child, span: GridSpan = {}): Child {
    demand(this, 'row', row, checkIndex);
    demand(this, 'col', col, checkIndex);
    const fits = (start: number) => (value: unknown) => checkWhole(value, 1, MOST_TRACKS - start);
    demand(this, 'span', span, (value) => checkFields(value, { rowSpan: fits(row), colSpan: fits(col) }));
    const { rowSpan = 1, colSpan = 1 } = span;
    const cell = { row, col, rowSpan, colSpan };
    const inTheWay = this.#cells.within(cell);
    const other = inTheWay.find((occupant) => this.#cellOf(occupant).row !== row || this.#cellOf(occupant).col !== col);
    if (other)
      throw new UsageError(this, `a child at row ${row}, column ${col} would overlap ${other}. Remove that first.`);
    return this.attachChild(child, { slot: cell, replace: inTheWay, onLink: () => this.#cells.add(child, cell) });
  }

  /** The child that covers a cell. */
  childAt(row: number, col: number): Widget | null {
    return this.#cells.within({ row, col, rowSpan: 1, colSpan: 1 })[0] ?? null;
  }

  /** With no size, the row follows `defaultRowHeight`. */
  setRowHeight(row: number, size?: TrackSize): void {
    this.#setTrack(this.#rowHeights, 'row', row, size);
  }

  /** With no size, the column follows `defaultColWidth`. */
  setColWidth(col: number, size?: TrackSize): void {
    this.#setTrack(this.#colWidths, 'col', col, size);
  }

  protected override doClaim(): Claim {
    const columns = this.#columns();
    const height = this.#rows((child) => child.claimedHeight).claim('least');
    return { width: columns.claim('least'), height, preferredWidth: columns.claim('preferred') };
  }

  protected override doClaimHeight(width: number): number {
    return this.#rowsIn(this.#columns().place(width)).claim('least');
  }

  protected override doResizeChildren(gridWidth: number, gridHeight: number): void {
    const { cellAlignment } = this;
    const across = this.#columns().place(gridWidth);
    const down = this.#rowsIn(across).place(gridHeight);
    for (const child of placedChildren(this)) {
      const { row, col, rowSpan, colSpan } = this.#cellOf(child);
      const [x, width] = across(col, colSpan);
      const [y, height] = down(row, rowSpan);
      this.placeChild(child, { x, y, width, height }, cellAlignment);
    }
  }

  #cellOf(child: Widget): Cell {
    return this.slotOf(child) as Cell;
  }

  #count(style: string, endOf: (cell: Cell) => number): number {
    const given = this.resolveStyle(style).value as number;
    return this.children.reduce((count, child) => Math.max(count, endOf(this.#cellOf(child))), given);
  }

  #setTrack(sizes: Map<number, TrackSize>, name: string, index: number, size: TrackSize | undefined): void {
    demand(this, name, index, checkIndex);
    demand(this, 'size', size ?? 0, checkTrackSize);
    if (size === undefined) sizes.delete(index);
    else sizes.set(index, typeof size === 'object' ? { ...size } : size);
    this.repack();
  }

  #columns(): GridAxis {
    const occupants = this.children.map((child) => {
      const { col: start, colSpan: span } = this.#cellOf(child);
      return { start, span, collapsed: child.collapsed, least: child.claimedWidth, preferred: child.preferredWidth };
    });
    return new GridAxis(
      this.numCols,
      (col) => this.#colWidths.get(col) ?? this.defaultColWidth,
      this.cellPadding,
      occupants,
    );
  }

  #rows(heightOf: (child: Widget, cell: Cell) => number): GridAxis {
    const occupants = this.children.map((child) => {
      const cell = this.#cellOf(child);
      const least = child.collapsed ? 0 : heightOf(child, cell);
      return { start: cell.row, span: cell.rowSpan, collapsed: child.collapsed, least, preferred: least };
    });
    return new GridAxis(
      this.numRows,
      (row) => this.#rowHeights.get(row) ?? this.defaultRowHeight,
      this.cellPadding,
      occupants,
    );
  }

  #rowsIn(across: ReturnType<GridAxis['place']>): GridAxis {
    const { cellAlignment } = this;
    return this.#rows((child, { col, colSpan }) => child.claimHeightAt(across(col, colSpan)[1], cellAlignment));
  }
}
