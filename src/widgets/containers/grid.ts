import type { Claim } from '../../core/node.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { type Check, checkFields, checkPositive, demand, UsageError } from '../../errors.js';
import { clamp } from '../../geometry/numbers.js';
import { type Rect, roundUp } from '../../geometry/rect.js';
import { ownSizeOf } from '../../kit/layout.js';
import { styleOf } from '../../kit/styles.js';
import { Baselines, firstBaselineIn } from './baselines.js';
import { CellContainer, type CellStyles, placedChildren } from './cell-container.js';
import { GridAxis } from './grid-axis.js';
import { type Cell, GridCells, MOST_TRACKS, overlap } from './grid-cells.js';
import { checkIndex, checkTrackCount, checkWhole } from './grid-checks.js';
import { flowIntoCells, type Span } from './grid-flow.js';
import { gapOf, ROW_STYLES, type RowStyles } from './row-styles.js';
import { checkTrackSize, type TrackSize } from './tracks.js';

export interface GridStyles extends CellStyles, RowStyles {
  /** A least number: there are always enough rows for the children. */
  numRows: number;
  numCols: number;
  defaultRowHeight: TrackSize;
  defaultColWidth: TrackSize;
  /** Gives it as many columns of at least this width as fit, up to `numCols` if that is set. */
  minColWidth: number | null;
}

export interface GridOptions extends WidgetOptions, Partial<GridStyles> {}

export interface GridSpan {
  readonly rowSpan?: number;
  readonly colSpan?: number;
}

/** Which cells the children have at one width. A collapsed child that the grid places by itself has none. */
interface Plan {
  readonly cells: ReadonlyMap<Widget, Cell>;
  readonly rowCount: number;
  readonly colCount: number;
}

type Extent = readonly [start: number, size: number];

const isPinned = (slot: Cell | Span): slot is Cell => 'row' in slot;

const checkSpanFrom =
  (row: number, col: number): Check =>
  (span) =>
    checkFields(span, {
      rowSpan: (value) => checkWhole(value, 1, MOST_TRACKS - row),
      colSpan: (value) => checkWhole(value, 1, MOST_TRACKS - col),
    });

export interface Grid extends Omit<GridStyles, 'numRows' | 'numCols'> {}

/**
 * Lays its children out in rows and columns.
 *
 * @example
 * const grid = new Grid({ cellPadding: 8 });
 * grid.add(0, 0, new Label('Volume'));
 * grid.add(0, 1, new Slider({ accessibleName: 'Volume' }));
 */
export class Grid extends (CellContainer as typeof CellContainer & WideCustoms<RowStyles>) {
  static override themeKey = 'Grid';
  static override claimsHeightOnDemand = true;
  static override styles: Styles = {
    ...ROW_STYLES,
    minColWidth: { type: checkPositive, default: null, yields: true },
    numRows: { type: checkTrackCount, default: 0 },
    numCols: { type: checkTrackCount, default: 0 },
    defaultRowHeight: { type: checkTrackSize, default: 'expand' },
    defaultColWidth: { type: checkTrackSize, default: 'expand' },
  };
  declare static custom_min_col_width?: number | null;
  declare static custom_num_rows?: number;
  declare static custom_num_cols?: number;
  declare static custom_default_row_height?: TrackSize | (string & {});
  declare static custom_default_col_width?: TrackSize | (string & {});

  readonly #rowHeights = new Map<number, TrackSize>();
  readonly #colWidths = new Map<number, TrackSize>();
  readonly #cells = new GridCells();
  readonly #baselines = new Baselines(this);
  #appendedCount = 0;

  constructor(options?: Live<GridOptions>) {
    super(options);
  }

  /** Setting it gives a least number: there are always enough rows for the children. */
  get numRows(): number {
    return this.#settledPlan.rowCount;
  }

  set numRows(count: number) {
    this.setStyles({ numRows: count });
  }

  get numCols(): number {
    return this.#settledPlan.colCount;
  }

  set numCols(count: number) {
    this.setStyles({ numCols: count });
  }

  /** Replaces a child that starts in the same cell. Any other overlap is refused. */
  add<Child extends Widget>(row: number, col: number, child: Child, span: GridSpan = {}): Child {
    demand(this, 'row', row, checkIndex);
    demand(this, 'col', col, checkIndex);
    demand(this, 'span', span, checkSpanFrom(row, col));
    const { rowSpan = 1, colSpan = 1 } = span;
    const cell = { row, col, rowSpan, colSpan };
    const inTheWay = this.#cells.within(cell);
    const other = inTheWay.find((occupant) => this.#cellOf(occupant).row !== row || this.#cellOf(occupant).col !== col);
    if (other)
      throw new UsageError(this, `a child at row ${row}, column ${col} would overlap ${other}. Remove that first.`);
    return this.attachChild(child, { slot: cell, replace: inTheWay, onLink: () => this.#cells.add(child, cell) });
  }

  /** Adds a child in the next free cell, row by row. It moves up when an earlier child goes, or the columns change. */
  append<Child extends Widget>(child: Child, span: GridSpan = {}): Child {
    demand(this, 'span', span, checkSpanFrom(0, 0));
    const { rowSpan = 1, colSpan = 1 } = span;
    const onLink = () => {
      this.#appendedCount++;
      return () => this.#appendedCount--;
    };
    return this.attachChild(child, { slot: { rowSpan, colSpan }, onLink });
  }

  /** The child that covers a cell. */
  childAt(row: number, col: number): Widget | null {
    const spot = { row, col, rowSpan: 1, colSpan: 1 };
    if (!this.#appendedCount) return this.#cells.within(spot)[0] ?? null;
    return [...this.#settledPlan.cells].find(([, cell]) => overlap(cell, spot))?.[0] ?? null;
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
    const narrow = this.#planAt(0);
    const wide = styleOf(this, 'minColWidth') ? this.#planAt(Infinity) : narrow;
    const wideColumns = this.#columns(wide);
    const preferredWidth = wideColumns.claim('preferred');
    const width = (wide === narrow ? wideColumns : this.#columns(narrow)).claim('least');
    const rows = styleOf(this, 'alignBaselines')
      ? this.#rowsAt(wide, preferredWidth).rows
      : this.#rows(wide, (child) => child.claimedHeight);
    return { width, height: rows.claim('least'), preferredWidth };
  }

  protected override doClaimHeight(width: number): number {
    return this.#rowsAt(this.#planAt(width), width).rows.claim('least');
  }

  protected override doFindBaseline(width: number, height: number): number | null {
    return firstBaselineIn(this.#place(width, height).sort(([, a], [, b]) => a.y - b.y || a.x - b.x));
  }

  protected override doResizeChildren(width: number, height: number): void {
    this.#baselines.startPlacing();
    const alignment = styleOf(this, 'alignBaselines') ? 'fill' : this.cellAlignment;
    for (const [child, cell] of this.#place(width, height, { isPlacing: true }))
      this.placeChild(child, cell, alignment);
  }

  #cellOf(child: Widget): Cell {
    return this.slotOf(child) as Cell;
  }

  get #settledPlan(): Plan {
    return this.#planAt(styleOf(this, 'minColWidth') ? ownSizeOf(this).width : 0);
  }

  #planAt(width: number): Plan {
    const cells = new Map<Widget, Cell>();
    const appended: [Widget, Span][] = [];
    for (const child of this.children) {
      const slot = this.slotOf(child) as Cell | Span;
      if (isPinned(slot)) cells.set(child, slot);
      else if (!child.collapsed) appended.push([child, slot]);
    }
    let colCount = this.#wantedColumns(appended, width);
    for (const { col, colSpan } of cells.values()) colCount = Math.max(colCount, col + colSpan);
    const flowed = flowIntoCells(appended, colCount, cells.size ? this.#cells : null);
    flowed.forEach((cell, child) => cells.set(child, cell));
    let rowCount = this.resolveStyle('numRows').value as number;
    for (const { row, rowSpan } of cells.values()) rowCount = Math.max(rowCount, row + rowSpan);
    return { cells, rowCount, colCount };
  }

  #wantedColumns(appended: readonly (readonly [Widget, Span])[], width: number): number {
    const given = this.resolveStyle('numCols').value as number;
    if (!styleOf(this, 'minColWidth')) return appended.length ? Math.max(1, given) : given;
    if (width === Infinity)
      return (
        given ||
        Math.max(
          1,
          appended.reduce((sum, [, { colSpan }]) => sum + colSpan, 0),
        )
      );
    const gap = gapOf(this, 'columnGap');
    return clamp(Math.floor((width + gap) / (this.#leastColWidth + gap)), 1, given || MOST_TRACKS);
  }

  /** With `minColWidth`, any child may come to lie in any column, so each must hold the widest. */
  get #leastColWidth(): number {
    const least = styleOf(this, 'minColWidth');
    if (!least) return 0;
    return placedChildren(this).reduce((most, child) => {
      const slot = this.slotOf(child) as Cell | Span;
      return isPinned(slot) ? most : Math.max(most, roundUp(child.claimedWidth / slot.colSpan));
    }, least);
  }

  #setTrack(sizes: Map<number, TrackSize>, name: string, index: number, size: TrackSize | undefined): void {
    demand(this, name, index, checkIndex);
    demand(this, 'size', size ?? 0, checkTrackSize);
    if (size === undefined) sizes.delete(index);
    else sizes.set(index, typeof size === 'object' ? { ...size } : size);
    this.repack();
  }

  #columns({ cells, colCount }: Plan): GridAxis {
    const occupants = [...cells].map(([child, { col: start, colSpan: span }]) => {
      return { start, span, collapsed: child.collapsed, least: child.claimedWidth, preferred: child.preferredWidth };
    });
    const least = this.#leastColWidth;
    for (let start = 0; least && start < colCount; start++)
      occupants.push({ start, span: 1, collapsed: false, least, preferred: least });
    const sizeOf = (col: number) => this.#colWidths.get(col) ?? this.defaultColWidth;
    return new GridAxis(colCount, sizeOf, gapOf(this, 'columnGap'), occupants);
  }

  #rows({ cells, rowCount }: Plan, heightOf: (child: Widget, cell: Cell) => number): GridAxis {
    const occupants = [...cells].map(([child, cell]) => {
      const least = child.collapsed ? 0 : heightOf(child, cell);
      return { start: cell.row, span: cell.rowSpan, collapsed: child.collapsed, least, preferred: least };
    });
    const sizeOf = (row: number) => this.#rowHeights.get(row) ?? this.defaultRowHeight;
    return new GridAxis(rowCount, sizeOf, gapOf(this, 'rowGap'), occupants);
  }

  /** `lined` has the place in its row of each child that stands on a baseline. */
  #rowsAt(plan: Plan, width: number, options?: { isPlacing: boolean }) {
    const { cellAlignment } = this;
    const across = this.#columns(plan).place(width);
    const widthOf = ({ col, colSpan }: Cell) => across(col, colSpan)[1];
    const lined = styleOf(this, 'alignBaselines') ? this.#lineUp(plan, widthOf, options) : null;
    const rows = this.#rows(plan, (child, cell) => {
      const extent = lined?.get(child);
      return extent ? extent[0] + extent[1] : child.claimHeightAt(widthOf(cell), lined ? 'fill' : cellAlignment);
    });
    return { across, rows, lined };
  }

  /** A child that spans rows belongs to no one baseline. */
  #lineUp({ cells }: Plan, widthOf: (cell: Cell) => number, options?: { isPlacing: boolean }): Map<Widget, Extent> {
    const rows = new Map<number, [Widget, number][]>();
    cells.forEach((cell, child) => {
      if (!child.collapsed && cell.rowSpan === 1)
        rows.set(cell.row, [...(rows.get(cell.row) ?? []), [child, widthOf(cell)]]);
    });
    const lined = new Map<Widget, Extent>();
    for (const row of rows.values())
      this.#baselines.lineUp(row, options).extents.forEach((extent, index) => lined.set(row[index]![0], extent));
    return lined;
  }

  #place(gridWidth: number, gridHeight: number, options?: { isPlacing: boolean }): [child: Widget, cell: Rect][] {
    const plan = this.#planAt(gridWidth);
    const { across, rows, lined } = this.#rowsAt(plan, gridWidth, options);
    const down = rows.place(gridHeight);
    return placedChildren(this).map((child) => {
      const { row, col, rowSpan, colSpan } = plan.cells.get(child)!;
      const [x, width] = across(col, colSpan);
      const [top, rowHeight] = down(row, rowSpan);
      const [y, height] = lined?.get(child) ?? [0, rowHeight];
      return [child, { x, y: top + y, width, height }];
    });
  }
}
