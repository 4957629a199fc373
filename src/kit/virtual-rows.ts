import { subscribe } from '../core/events.js';
import type { Action } from '../core/keys.js';
import { type Claim, NODE } from '../core/node.js';
import { sameValue } from '../core/style/plain-data.js';
import type { Styles } from '../core/style/types.js';
import type { WidgetOptions } from '../core/widget-styles.js';
import { Widget } from '../core/widget.js';
import { type Check, checkChoice, checkFunction, checkNumber, checkPositive, demand, UsageError } from '../errors.js';
import { clamp } from '../geometry/numbers.js';
import { Gui } from '../gui/gui.js';
import { CellPool } from './cell-pool.js';
import { unmirrored } from './direction.js';
import { afterLayout } from './frames.js';
import { indexByArrow, indexByKey } from './list-keys.js';
import { keepsOwnClicks } from './row-clicks.js';
import { NO_ROWS, type RowPosition, RowWindow } from './row-window.js';
import type { ScrollController } from './scroll-controller.js';
import type { Scrollable } from './scroll-styles.js';
import { scrollControllerOf } from './scrollers.js';
import { checkIndex } from './selection.js';
import { settleLayout } from './settle.js';
import { ancestryOf } from './tree.js';

export interface VirtualRowsStyles {
  itemCount: number;
  /** With a number, there are as many columns as fit. With null, each item has a row to itself. */
  itemWidth: number | null;
  /** With null, each row is measured when it comes into view. */
  itemHeight: number | null;
  /** What a row that has not been measured counts as. */
  estimatedItemHeight: number;
  /** The gap between items. */
  cellPadding: number;
}

export interface VirtualRowsOptions extends WidgetOptions, Partial<VirtualRowsStyles> {}

/** Where the cells of a VirtualRows come from. All of these may be called during layout. */
export interface CellSource<Cell extends Widget> {
  /** Makes a widget that will show many items in turn. */
  createCell(): Cell;
  /** Makes a cell show an item. It must set all that differs between items. */
  bindCell(cell: Cell, index: number): void;
  /** Which items have cells, or `tabStop`, may have changed. */
  onCellsChange?(): void;
}

const MOST_ITEMS = 10_000_000;
/** Layout keeps whole pixels in 31 bits. */
const TALLEST = 1e9;
/** Measuring rows brings others into view. Each round fills the view at least once more. */
const MOST_FILL_ROUNDS = 1000;
const POSITIONS: readonly RowPosition[] = ['nearest', 'start', 'center', 'end'];

export const checkItemCount: Check = (value) =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MOST_ITEMS
    ? undefined
    : 'is not a count. Give a whole number from 0 to 10,000,000.';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface VirtualRows<Cell extends Widget = Widget> extends VirtualRowsStyles {}

/** The content of a pane that is as tall as very many items together, with a cell for only those that show. */
export class VirtualRows<Cell extends Widget = Widget> extends Widget {
  static override claimsHeightOnDemand = false;
  static override styles: Styles = {
    itemCount: { type: checkItemCount, default: 0 },
    itemWidth: { type: checkPositive, default: null },
    itemHeight: { type: checkPositive, default: null },
    estimatedItemHeight: { type: checkPositive, default: 32 },
    cellPadding: { type: 'size', default: 0 },
  };

  readonly #scroller: ScrollController;
  readonly #source: CellSource<Cell>;
  readonly #pool: CellPool<Cell>;
  readonly #window: RowWindow;
  /** The rows in view, as of the last layout. */
  #range = NO_ROWS;
  #claimedHeight = 0;
  #mustRebind = false;
  /** An item that must have a cell though it is out of view, or -1. */
  #pinned = -1;
  #activeIndex = 0;
  #lastFocused: Widget | null = null;

  /** It must then be made the content of `pane`. */
  constructor(pane: Scrollable, source: CellSource<Cell>, options?: VirtualRowsOptions) {
    super(options);
    const scroller = scrollControllerOf(pane);
    if (!scroller) throw new UsageError(this, `${pane} does not scroll. Give the pane that will hold the rows.`);
    demand(this, 'createCell', source?.createCell, checkFunction);
    demand(this, 'bindCell', source.bindCell, checkFunction);
    this.#scroller = scroller;
    this.#source = source;
    this.#pool = new CellPool(this, source);
    this.#window = new RowWindow(scroller);
    subscribe(pane[NODE], 'scroll', () => this.#followScroll());
    pane.on('repack', () => this.#followView());
    this.whileAttached(() => Gui.of(this)!.on('settle', () => this.#followFocus()));
  }

  /** The cells that show an item, by its index, as of the last layout. */
  get cells(): ReadonlyMap<number, Cell> {
    return this.#pool.cells;
  }

  /** The item that has focus or holds it, or -1. */
  get focusedIndex(): number {
    return this.#pool.indexOf(Gui.of(this)?.focused ?? null);
  }

  /** The item that has focus, or had it last. Set it when the player picks one in another way. */
  get activeIndex(): number {
    return clamp(this.#activeIndex, 0, this.itemCount - 1);
  }

  set activeIndex(index: number) {
    demand(this, 'activeIndex', index, checkIndex);
    this.#activeIndex = index;
    this.#source.onCellsChange?.();
  }

  /** The item at which keys should enter: the active one if that has a cell, or else the first in view. */
  get tabStop(): number {
    return this.cells.has(this.activeIndex) ? this.activeIndex : this.#range.first * this.#window.columns;
  }

  /** The item that a widget, or one that it is inside, shows just now, or -1. */
  indexOf(widget: Widget): number {
    return this.#pool.indexOf(widget);
  }

  /** The item that a click on a widget picks. It is -1 for a control inside a cell, whose clicks are its own. */
  indexByClick(target: Widget): number {
    const taker = ancestryOf(target).find((widget) => widget.parent === this || keepsOwnClicks(widget));
    return taker?.parent === this ? this.indexOf(taker) : -1;
  }

  /** Binds every cell again, after the data has changed. A new `itemCount` does so too. */
  refresh(): void {
    this.#mustRebind = true;
    this.repack();
  }

  /**
   * Says that the items have changed places, before `itemCount` is set to `count`. `newIndexOf` gives -1 for one that is gone.
   * Cells, focus and the place in view go with their items. For one that is gone, the next that is left stands in.
   */
  moveItems(count: number, newIndexOf: (index: number) => number): void {
    demand(this, 'count', count, checkItemCount);
    demand(this, 'newIndexOf', newIndexOf, checkFunction);
    const oldCount = this.itemCount;
    const heirOf = (index: number) => {
      for (let next = index; next < oldCount; next++) if (newIndexOf(next) >= 0) return newIndexOf(next);
      return clamp(index, 0, Math.max(0, count - 1));
    };
    const { focusedIndex } = this;
    const showsFocus = focusedIndex >= 0 && this.#showsItem(focusedIndex);
    const focusHeir = focusedIndex >= 0 && newIndexOf(focusedIndex) < 0 && count ? heirOf(focusedIndex) : -1;
    this.#window.moveItems(heirOf, showsFocus ? newIndexOf(focusedIndex) : -1);
    this.#activeIndex = heirOf(this.#activeIndex);
    this.#pool.move(newIndexOf);
    this.#range = NO_ROWS;
    this.refresh();
    if (focusHeir >= 0) afterLayout(this, () => this.focusIndex(focusHeir));
  }

  /** Gives an item a cell without scrolling, and returns that, or null. Unless it gets focus, the next layout may take it back. */
  reach(index: number): Cell | null {
    demand(this, 'index', index, checkIndex);
    this.#pinned = index;
    this.repack();
    try {
      settleLayout(this);
    } finally {
      this.#pinned = -1;
    }
    return this.cells.get(index) ?? null;
  }

  scrollToIndex(index: number, position: RowPosition = 'nearest'): void {
    demand(this, 'index', index, checkNumber);
    demand(this, 'position', position, (value) => checkChoice(value, POSITIONS));
    // This ends any coasting.
    const { x, y } = this.#scroller.offset;
    this.#scroller.scrollTo(x, y);
    this.#window.aimAt(Math.max(0, Math.floor(index)), position);
    this.repack();
  }

  /** Scrolls to an item, makes it the active one and focuses its cell. Returns whether it could. */
  focusIndex(wanted: number): boolean {
    this.scrollToIndex(wanted);
    const index = clamp(Math.floor(wanted), 0, this.itemCount - 1);
    const cell = this.reach(index);
    this.activeIndex = index;
    return cell?.focus() ?? false;
  }

  /** The item that an arrow leads to, or null at the edge and for other actions. */
  indexByAction(action: Action, from: number): number | null {
    return indexByArrow(unmirrored(this, action), from, this.#window.columns, this.itemCount);
  }

  /** The item that Home, End, a page key or a pad's trigger leads to, or null for other keys. */
  indexByKey(key: string, from: number): number | null {
    const rowsInPage = Math.max(1, this.#range.last - this.#range.first - 1);
    return indexByKey(key, from, rowsInPage * this.#window.columns, this.itemCount);
  }

  protected override doClaim(): Claim {
    return { width: this.itemWidth ?? 0, height: 0 };
  }

  /** Without a bar, a grid may have room for one more column, and then need no bar. */
  protected override doClaimHeight(width: number): number {
    const { itemCount, itemHeight, cellPadding } = this;
    if (itemHeight === null) return this.#claimedHeight;
    const rows = Math.ceil(itemCount / this.#columnsAt(width));
    return clamp(rows * Math.ceil(itemHeight + cellPadding) - cellPadding, 0, TALLEST);
  }

  protected override doResizeChildren(width: number): void {
    this.#takeStyles(width);
    // The pane must know the height before its offset means anything.
    if (this.#updateClaim()) return;
    if (this.#mustRebind) this.#rebind();
    this.#fill(width);
    this.#placeCells(width);
    if (!this.#updateClaim()) this.#window.arrive();
    this.#source.onCellsChange?.();
  }

  #columnsAt(width: number): number {
    const { itemWidth, cellPadding } = this;
    return itemWidth ? Math.max(1, Math.floor((width + cellPadding) / (itemWidth + cellPadding))) : 1;
  }

  #showsItem(index: number): boolean {
    const row = this.#window.rowOf(index);
    return row >= this.#range.first && row <= this.#range.last;
  }

  #takeStyles(width: number): void {
    const { itemCount, itemHeight, estimatedItemHeight, cellPadding, focusedIndex } = this;
    const window = this.#window;
    if (itemCount !== window.count) this.#mustRebind = true;
    window.count = itemCount;
    const showsFocus = this.#showsItem(focusedIndex);
    const geometry = {
      columns: this.#columnsAt(width),
      height: itemHeight ?? estimatedItemHeight,
      isMeasured: itemHeight === null,
      gap: cellPadding,
    };
    window.setGeometry(geometry, showsFocus ? focusedIndex : -1);
  }

  /** Returns whether the claim has changed. */
  #updateClaim(): boolean {
    const height = this.#window.totalHeight;
    if (height > TALLEST)
      throw new UsageError(this, 'its items are over 1,000,000,000 pixels tall in all. Show them in pages.');
    if (height === this.#claimedHeight) return false;
    this.#claimedHeight = height;
    this.repack();
    return true;
  }

  #rebind(): void {
    const { itemCount } = this;
    this.#mustRebind = false;
    this.#activeIndex = this.activeIndex;
    if (itemCount && this.focusedIndex >= itemCount) afterLayout(this, () => this.focusIndex(itemCount - 1));
    this.#pool.rebind(itemCount);
  }

  /** Gives each item in view a cell. */
  #fill(width: number): void {
    const window = this.#window;
    const before = this.#range;
    for (let round = 0; round < MOST_FILL_ROUNDS; round++) {
      window.approach();
      this.#range = window.rowsInView;
      const { first, last } = this.#range;
      const wanted = new Set<number>();
      if (this.#pinned >= 0 && this.#pinned < window.count) wanted.add(this.#pinned);
      const end = Math.min(window.count, (last + 1) * window.columns);
      for (let index = first * window.columns; index < end; index++) wanted.add(index);
      this.#pool.fill(wanted);
      if (this.itemHeight !== null) return;

      // A row that was in view holds still, whatever those above it turn out to measure.
      const overlaps = before.first <= last && before.last >= first;
      const stillRow = overlaps ? Math.max(first, before.first) : first;
      const oldOffset = window.heights.offsetOf(stillRow);
      if (!this.#measureRows(width)) return;
      this.#scroller.shiftInLayout(window.heights.offsetOf(stillRow) - oldOffset);
    }
  }

  /** Returns whether any row's height has changed. */
  #measureRows(width: number): boolean {
    const { heights, columns } = this.#window;
    const measured = new Map<number, number>();
    for (const [index, cell] of this.cells) {
      const row = this.#window.rowOf(index);
      const isWhole = columns === 1 || (row >= this.#range.first && row <= this.#range.last);
      if (!isWhole) continue;
      const height = Math.ceil(cell.claimHeightAt(this.#cellWidthAt(width)) + this.cellPadding);
      measured.set(row, Math.max(measured.get(row) ?? 1, height));
    }
    const changed = [...measured].filter(([row, height]) => height !== heights.heightOf(row));
    for (const [row, height] of changed) heights.set(row, height);
    return changed.length > 0;
  }

  #strideAt(width: number): number {
    return (width + this.cellPadding) / this.#window.columns;
  }

  #cellWidthAt(width: number): number {
    return Math.max(0, this.#strideAt(width) - this.cellPadding);
  }

  #placeCells(width: number): void {
    const { heights, columns } = this.#window;
    // Hiding a cell ends any focus or press, which its next item must not inherit.
    for (const cell of this.#pool.idle) this.setGroup(cell, { hidden: true });
    let next: Cell | null = null;
    for (const [index, cell] of [...this.cells].sort(([a], [b]) => b - a)) {
      const row = this.#window.rowOf(index);
      const rect = {
        x: (index % columns) * this.#strideAt(width),
        y: heights.offsetOf(row),
        width: this.#cellWidthAt(width),
        height: Math.max(0, heights.heightOf(row) - this.cellPadding),
      };
      this.placeChild(cell, rect);
      // An item that claims more than it is given must not lie over its neighbours.
      const spills =
        cell.claimedWidth > Math.ceil(rect.width) || cell.claimHeightAt(rect.width) > Math.ceil(rect.height);
      this.setGroup(cell, spills ? { clip: rect } : {});
      // Tab and screen readers go by the order of the children.
      if (next && this.children.indexOf(cell) > this.children.indexOf(next)) this.moveChild(cell, next);
      next = cell;
    }
  }

  #followScroll(): void {
    const { offset, limit } = this.#scroller;
    const isAtEnd = limit.y > 0 && Math.round(offset.y) >= limit.y;
    // Measuring the last rows moves the end, which is still where the player meant to be.
    if (isAtEnd && this.itemHeight === null) {
      this.#window.aimAt(this.itemCount - 1, 'end');
      this.repack();
    }
    this.#followView();
  }

  #followView(): void {
    if (!sameValue(this.#window.rowsInView, this.#range)) this.repack();
  }

  #followFocus(): void {
    const focused = Gui.of(this)?.focused ?? null;
    if (focused === this.#lastFocused) return;
    const index = this.#pool.indexOf(focused);
    this.#lastFocused = index >= 0 ? focused : null;
    if (index >= 0) this.activeIndex = index;
  }
}
