import { sameValue } from '../core/style/plain-data.js';
import { type Insets, insetsOf } from '../geometry/insets.js';
import { clamp } from '../geometry/numbers.js';
import { RowHeights } from './row-heights.js';
import type { ScrollController } from './scroll-controller.js';

/** Where in the view an item goes. `'nearest'` scrolls the least that shows it. */
export type RowPosition = 'nearest' | 'start' | 'center' | 'end';

/** The share of the spare room that lies above the item. */
const SHARES_ABOVE = { start: 0, center: 0.5, end: 1 };

export interface RowGeometry {
  readonly columns: number;
  /** What a row that has not been measured counts as, without the gap. */
  readonly height: number;
  readonly isMeasured: boolean;
  readonly gap: number;
}

/** The first and the last of some rows. */
export interface RowRange {
  readonly first: number;
  readonly last: number;
}

export const NO_ROWS: RowRange = { first: 0, last: -1 };

/** Where the rows of a virtual view lie, and which of them its pane shows. It keeps the player's place as they move. */
export class RowWindow {
  count = 0;
  heights = new RowHeights(1);
  readonly #scroller: ScrollController;
  #geometry: RowGeometry | null = null;
  #goal: { readonly index: number; readonly position: RowPosition } | null = null;
  /** The item at the top of the view, how far the view starts into its row, and the offset that this was true for. */
  #place: { readonly index: number; readonly into: number; offset: number; readonly sticks: boolean } | null = null;
  /** While the rows are being laid out anew, an item that must not drop out of the view, or -1. */
  #restoring: { readonly keptInView: number } | null = null;

  constructor(scroller: ScrollController) {
    this.#scroller = scroller;
    scroller.watchMoves(() => {
      // In a pane that has no layout, the offset is meant for the rows as they will be.
      this.#place = null;
      if (scroller.owner.isAttached) this.#notePlace();
    });
  }

  get columns(): number {
    return this.#geometry?.columns ?? 1;
  }

  get totalHeight(): number {
    return Math.max(0, this.heights.offsetOf(this.#rowCount) - this.#gap);
  }

  get rowsInView(): RowRange {
    const rows = this.#rowCount;
    const { height } = this.#scroller.view;
    if (!rows || !height) return NO_ROWS;
    const top = this.#top;
    return { first: this.heights.rowAt(top, rows), last: this.heights.rowAt(top + height - 1, rows) };
  }

  rowOf(index: number): number {
    return Math.floor(index / this.columns);
  }

  /** A new geometry forgets what was measured. The item `keptInView`, if not -1, will still show afterwards. */
  setGeometry(geometry: RowGeometry, keptInView: number): void {
    if (sameValue(geometry, this.#geometry)) return;
    this.#geometry = geometry;
    this.heights = new RowHeights(Math.ceil(geometry.height + geometry.gap));
    this.#restoring ??= { keptInView };
  }

  /**
   * The items have changed places. The one at the top of the view stays there, unless the view is at its very start.
   * The item `keptInView`, if not -1, will still show afterwards.
   */
  moveItems(heirOf: (index: number) => number, keptInView: number): void {
    const place = this.#place;
    if (place?.offset) this.#place = { ...place, index: heirOf(place.index) };
    if (this.#goal) this.#goal = { ...this.#goal, index: heirOf(this.#goal.index) };
    this.heights = new RowHeights(this.heights.estimate);
    this.#restoring = { keptInView };
  }

  aimAt(index: number, position: RowPosition): void {
    this.#goal = { index, position };
  }

  /** Scrolls to where the view should be, by the heights that are known so far. */
  approach(): void {
    if (!this.count) return;
    if (this.#restoring) this.#restorePlace(this.#restoring.keptInView);
    if (this.#goal) this.#scrollToItem(this.#goal.index, this.#goal.position);
  }

  /** The heights of the rows in view are final, so the view is where it should be. */
  arrive(): void {
    // The same item stays the mark through many changes, or the place would creep up by a part of a row in each.
    if (this.#restoring && !this.#goal && this.#place) this.#place.offset = this.#offset;
    this.#goal = null;
    this.#restoring = null;
    this.#notePlace();
  }

  get #gap(): number {
    return this.#geometry?.gap ?? 0;
  }

  get #rowCount(): number {
    return Math.ceil(this.count / this.columns);
  }

  get #offset(): number {
    return Math.round(this.#scroller.offset.y);
  }

  get #insets(): Insets {
    return insetsOf(this.#scroller.owner.innerPadding);
  }

  /** The top of the view, from the top of the first row. */
  get #top(): number {
    return this.#offset - this.#insets.top;
  }

  /** The height of the view, less the padding. */
  get #room(): number {
    const { top, bottom } = this.#insets;
    return this.#scroller.view.height - top - bottom;
  }

  #notePlace(): void {
    const offset = this.#offset;
    const sticks = this.#scroller.sticksToBottom;
    if (offset === this.#place?.offset && sticks === this.#place.sticks) return;
    // The padding above the first row is as tall as that which `scrollToIndex` leaves above any other.
    const row = this.heights.rowAt(offset, this.#rowCount);
    this.#place = { index: row * this.columns, into: offset - this.heights.offsetOf(row), offset, sticks };
  }

  #restorePlace(keptInView: number): void {
    if (!this.#place || this.#place.sticks) return;
    const { index, into } = this.#place;
    const row = this.rowOf(Math.min(index, this.count - 1));
    this.#jumpTo(this.heights.offsetOf(row) + Math.min(into, this.heights.heightOf(row) - 1));
    const { first, last } = this.rowsInView;
    const keptRow = this.rowOf(keptInView);
    if (keptInView >= 0 && (keptRow < first || keptRow > last)) this.#scrollToItem(keptInView, 'nearest');
  }

  #scrollToItem(index: number, position: RowPosition): void {
    const row = this.rowOf(Math.min(index, this.count - 1));
    const start = this.heights.offsetOf(row);
    const spare = this.#room - this.heights.heightOf(row) + this.#gap;
    if (position === 'nearest') this.#jumpTo(Math.min(start, Math.max(this.#offset, start - spare)));
    else this.#jumpTo(start - spare * SHARES_ABOVE[position]);
  }

  #jumpTo(offset: number): void {
    this.#scroller.jumpInLayout(Math.round(clamp(offset, 0, this.totalHeight - this.#room)));
  }
}
