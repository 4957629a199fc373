import type { Claim } from '../../core/node.js';
import { sameValue } from '../../core/style/plain-data.js';
import { Widget } from '../../core/widget.js';
import { UsageError } from '../../errors.js';
import { insetsOf } from '../../geometry/insets.js';
import { clamp } from '../../geometry/numbers.js';
import { Gui } from '../../gui/gui.js';
import type { Item } from '../controls/item.js';
import type { ScrollPane } from '../scrolling/scroll-pane.js';
import type { Pair } from '../scrolling/scroll-styles.js';
import { RowHeights } from './row-heights.js';

/** What the rows need from their list. */
export interface RowSource {
  readonly pane: ScrollPane;
  /** A null height is measured, and a null width is the list's own. */
  shape(): { count: number; itemWidth: number | null; itemHeight: number | null; estimate: number; gap: number };
  make(): Item;
  bind(cell: Item, index: number): void;
  /** The cells that are alive have changed. */
  onFill(): void;
}

/** Layout keeps whole pixels in 31 bits. */
const TALLEST = 1e9;
/** Measuring rows brings others into view. Each round fills the view at least once more. */
const MOST_FILL_ROUNDS = 1000;

/** As tall as all the items together, with a cell for only those that show. */
export class ListBody extends Widget {
  static override claimsHeightOnDemand = true;

  /** The cells that are alive, by the index of their item. */
  readonly cells = new Map<number, Item>();
  columns = 1;
  /** An item that must be alive though it is out of view. */
  pinned = -1;
  /** An item to scroll to, and the share of the spare room to leave above it, or null for the least scrolling. */
  goal: { readonly index: number; readonly share: number | null } | null = null;

  readonly #source: RowSource;
  #heights = new RowHeights(1);
  #geometry = '';
  #claimed = 0;
  #isStale = false;
  /** The rows in view, as of the last layout. */
  #range: Pair = [0, -1];

  constructor(source: RowSource) {
    super();
    this.#source = source;
    const { pane } = source;
    // Measuring the last rows moves the end, which is still where the player meant to be.
    pane.on('scroll', ({ scrollY }) => {
      if (!scrollY || scrollY < pane.maxScrollY || source.shape().itemHeight !== null) return;
      this.goal = { index: source.shape().count - 1, share: 1 };
      this.repack();
    });
    for (const type of ['scroll', 'repack'] as const)
      source.pane.on(type, () => sameValue(this.#rowsInView(), this.#range) || this.repack());
  }

  /** The items that are in view. */
  get firstShown(): number {
    return this.#range[0] * this.columns;
  }

  get rowsInPage(): number {
    return Math.max(1, this.#range[1] - this.#range[0] - 1);
  }

  indexOf(widget: Widget): number {
    return [...this.cells].find(([, cell]) => cell.contains(widget))?.[0] ?? -1;
  }

  /** Without a bar, a grid may have room for one more column, and then need no bar. */
  heightAt(width: number): number {
    const { count, itemHeight, gap } = this.#source.shape();
    const columns = this.#columnsAt(width);
    if (columns === this.columns || itemHeight === null) return this.#claimed;
    return Math.min(TALLEST, Math.max(0, Math.ceil(count / columns) * Math.ceil(itemHeight + gap) - gap));
  }

  /** Binds every cell again. */
  invalidate(): void {
    this.#isStale = true;
    this.repack();
  }

  protected override doClaim(): Claim {
    return { width: this.#source.shape().itemWidth ?? 0, height: this.#claimed };
  }

  protected override doClaimHeight(): number {
    return this.#claimed;
  }

  protected override doResizeChildren(width: number): void {
    const { count, itemHeight, estimate, gap } = this.#source.shape();
    const columns = (this.columns = this.#columnsAt(width));
    const geometry = `${columns} ${itemHeight} ${estimate} ${gap}`;
    if (geometry !== this.#geometry) this.#heights = new RowHeights(Math.ceil((itemHeight ?? estimate) + gap));
    this.#geometry = geometry;
    const stride = (width + gap) / columns;
    const cellOf = (index: number) => ({ x: (index % columns) * stride, width: Math.max(0, stride - gap) });

    // The pane must know the height before its offset means anything.
    if (this.#claimHeight()) return;
    if (this.#isStale) for (const [index, cell] of this.cells) if (index < count) this.#bind(cell, index);
    this.#isStale = false;
    const spare = this.#fill(
      count,
      itemHeight === null ? (cell, index) => cell.claimHeightAt(cellOf(index).width) + gap : null,
    );
    for (const cell of spare) this.setGroup(cell, { hidden: true });
    let next: Item | null = null;
    for (const [index, cell] of [...this.cells].sort(([a], [b]) => b - a)) {
      const row = Math.floor(index / columns);
      const rect = {
        ...cellOf(index),
        y: this.#heights.offsetOf(row),
        height: Math.max(0, this.#heights.heightOf(row) - gap),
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
    if (!this.#claimHeight()) this.goal = null;
    this.#source.onFill();
  }

  #columnsAt(width: number): number {
    const { itemWidth, gap } = this.#source.shape();
    return itemWidth ? Math.max(1, Math.floor((width + gap) / (itemWidth + gap))) : 1;
  }

  get #rowCount(): number {
    return Math.ceil(this.#source.shape().count / this.columns);
  }

  /** The pane's offset, from the top of the first row. */
  get #top(): number {
    const { pane } = this.#source;
    return pane.scrollY - insetsOf(pane.innerPadding).top;
  }

  /** Returns whether the claim has changed. */
  #claimHeight(): boolean {
    const height = Math.max(0, this.#heights.offsetOf(this.#rowCount) - this.#source.shape().gap);
    if (height > TALLEST)
      throw new UsageError(
        this.#source.pane.parent!.parent!,
        'its items are over 1,000,000,000 pixels tall in all. Show them in pages.',
      );
    if (height === this.#claimed) return false;
    this.#claimed = height;
    this.repack();
    return true;
  }

  #rowsInView(): Pair {
    const rows = this.#rowCount;
    const view = this.#source.pane.$viewAlong(1);
    return rows && view
      ? [this.#heights.rowAt(this.#top, rows), this.#heights.rowAt(this.#top + view - 1, rows)]
      : [0, -1];
  }

  #bind(cell: Item, index: number): void {
    this.cells.set(index, cell);
    this.#source.bind(cell, index);
  }

  /** Gives each item in view a cell. Returns the cells that are left over. */
  #fill(count: number, measure: ((cell: Item, index: number) => number) | null): Item[] {
    const { cells, columns } = this;
    const { pane } = this.#source;
    const heights = this.#heights;
    const [oldFirst, oldLast] = this.#range;
    const used = new Set<Widget>(cells.values());
    const spare = this.children.filter((child) => !used.has(child)) as Item[];
    const gui = Gui.of(this)!;
    for (let round = 0; round < MOST_FILL_ROUNDS; round++) {
      this.#approachGoal(count);
      const [first, last] = (this.#range = this.#rowsInView());
      const wanted = new Set(this.pinned >= 0 && this.pinned < count ? [this.pinned] : []);
      for (let index = first * columns; index < Math.min(count, (last + 1) * columns); index++) wanted.add(index);
      for (const [index, cell] of cells) {
        const isInUse = index < count && (cell.rolloverState === 'down' || cell.contains(gui.focused));
        if (wanted.has(index) || isInUse) continue;
        cells.delete(index);
        // Hiding it ends any focus or press, which the next item must not inherit.
        if (index >= count) this.setGroup(cell, { hidden: true });
        spare.push(cell);
      }
      for (const index of wanted)
        if (!cells.has(index)) this.#bind(spare.pop() ?? this.attachChild(this.#source.make()), index);
      if (!measure) break;

      // A row that was in view holds still, whatever those above it turn out to measure.
      const anchor = oldFirst <= last && oldLast >= first ? Math.max(first, oldFirst) : first;
      const before = heights.offsetOf(anchor);
      const measured = new Map<number, number>();
      for (const [index, cell] of cells) {
        const row = Math.floor(index / columns);
        if (columns === 1 || (row >= first && row <= last))
          measured.set(row, Math.max(measured.get(row) ?? 1, Math.ceil(measure(cell, index))));
      }
      const changed = [...measured].filter(([row, height]) => height !== heights.heightOf(row));
      if (!changed.length) break;
      for (const [row, height] of changed) heights.set(row, height);
      pane.$shiftInLayout(heights.offsetOf(anchor) - before);
    }
    return spare;
  }

  #approachGoal(count: number): void {
    if (!this.goal || !count) return;
    const { pane } = this.#source;
    const { top, bottom } = insetsOf(pane.innerPadding);
    const { gap } = this.#source.shape();
    const row = Math.floor(Math.min(this.goal.index, count - 1) / this.columns);
    const start = this.#heights.offsetOf(row);
    const view = pane.$viewAlong(1) - top - bottom;
    const spare = view - this.#heights.heightOf(row) + gap;
    const { share } = this.goal;
    const wanted = share === null ? Math.min(start, Math.max(pane.scrollY, start - spare)) : start - spare * share;
    const way = Math.round(clamp(wanted, 0, this.#heights.offsetOf(this.#rowCount) - gap - view)) - pane.scrollY;
    if (way) pane.$shiftInLayout(way);
  }
}
