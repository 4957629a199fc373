import type { Claim } from '../../core/node.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget } from '../../core/widget.js';
import { clamp } from '../../geometry/numbers.js';
import type { Rect } from '../../geometry/rect.js';
import type { Orientation } from '../../kit/direction.js';
import { lengthInRatio } from '../../kit/layout.js';
import { Baselines, firstBaselineIn } from './baselines.js';
import { placedChildren } from './cell-container.js';
import { type BoxOptions, LinearBox } from './linear-box.js';
import { gapOf, ROW_STYLES, type RowStyles } from './row-styles.js';
import { claimTracks, placeTracks, type Track } from './tracks.js';

export interface OrientedBoxStyles extends RowStyles {
  orientation: Orientation;
  /** How far each cell may lie over the one before it where room is short, as the cards of a hand do. */
  maxOverlap: number;
}

export interface OrientedBoxOptions extends BoxOptions, Partial<OrientedBoxStyles> {}

type Placement = [child: Widget, cell: Rect];

const most = <Item>(items: readonly Item[], lengthOf: (item: Item) => number) =>
  items.reduce((largest, item) => Math.max(largest, lengthOf(item)), 0);

export interface Box extends OrientedBoxStyles {}

/**
 * A row or a column, as its `orientation` says. It can also line up baselines, and overlap its cells.
 *
 * @example
 * new Box({ when: [{ orientation: 'portrait', styles: { orientation: 'vertical' } }] });
 */
export class Box extends (LinearBox as typeof LinearBox & WideCustoms<OrientedBoxStyles>) {
  static override themeKey = 'Box';
  static override claimsHeightOnDemand = true;
  static override styles: Styles = {
    ...ROW_STYLES,
    orientation: { type: ['horizontal', 'vertical'], default: 'horizontal' },
    // Below 0, the cells always overlap.
    cellPadding: { type: 'number', default: 0 },
    maxOverlap: { type: 'size', default: 0 },
  };

  readonly #baselines = new Baselines(this);

  constructor(options?: Live<OrientedBoxOptions>) {
    super(options);
  }

  protected override doClaim(): Claim {
    const children = placedChildren(this);
    if (this.#isColumn) {
      const rows = children.map((child) => this.#trackOf(child, child.claimedHeight, child.claimedHeight));
      const preferredWidth = most(children, (child) => child.preferredWidth);
      return { width: most(children, (child) => child.claimedWidth), height: this.#claimAlong(rows), preferredWidth };
    }
    const columns = this.#columns(children);
    const preferredWidth = claimTracks(columns, this.#gapRange(columns)[1], 'preferred');
    const height = this.alignBaselines
      ? this.#baselines.lineUp(children.map((child) => [child, Math.ceil(child.preferredWidth)])).height
      : most(children, (child) => child.claimedHeight);
    return { width: this.#claimAlong(columns), height, preferredWidth };
  }

  protected override doClaimHeight(width: number): number {
    if (this.#isColumn) return this.#claimAlong(this.#rows(placedChildren(this), width));
    const cells = this.#place(width, 0);
    if (this.alignBaselines) return most(cells, ([, { y, height }]) => y + height);
    return most(cells, ([child, cell]) => child.claimHeightAt(cell.width, this.cellAlignment));
  }

  protected override doFindBaseline(width: number, height: number): number | null {
    return firstBaselineIn(this.#place(width, height));
  }

  protected override doResizeChildren(width: number, height: number): void {
    this.#baselines.startPlacing();
    const alignment = this.alignBaselines && !this.#isColumn ? 'fill' : this.cellAlignment;
    for (const [child, cell] of this.#place(width, height, { isPlacing: true }))
      this.placeChild(child, cell, alignment);
  }

  get #isColumn(): boolean {
    return this.orientation === 'vertical';
  }

  #trackOf(child: Widget, least: number, preferred: number): Track {
    return { size: this.getCellSize(child), least, preferred: Math.max(least, preferred) };
  }

  #columns(children: readonly Widget[]): Track[] {
    const rowHeight = Math.max(
      this.sizeHint[1],
      most(children, (child) => child.claimedHeight),
    );
    return children.map((child) =>
      this.#trackOf(child, Math.max(child.claimedWidth, lengthInRatio(child, rowHeight, false)), child.preferredWidth),
    );
  }

  #rows(children: readonly Widget[], width: number): Track[] {
    return children.map((child) =>
      this.#trackOf(child, child.claimHeightAt(width, this.cellAlignment), lengthInRatio(child, width, true)),
    );
  }

  /** The tightest gap and the usual one. No cell may start before the one that it follows. */
  #gapRange(tracks: readonly Track[]): [tightest: number, usual: number] {
    const floor = -tracks.reduce((shortest, { least }) => Math.min(shortest, least), Infinity);
    const gap = gapOf(this, this.#isColumn ? 'rowGap' : 'columnGap');
    const tightest = this.maxOverlap ? Math.min(gap, -this.maxOverlap) : gap;
    return tracks.length ? [Math.max(floor, tightest), Math.max(floor, gap)] : [0, 0];
  }

  #claimAlong(tracks: readonly Track[]): number {
    return Math.max(0, claimTracks(tracks, this.#gapRange(tracks)[0]));
  }

  #place(width: number, height: number, options?: { isPlacing: boolean }): Placement[] {
    const children = placedChildren(this);
    const tracks = this.#isColumn ? this.#rows(children, width) : this.#columns(children);
    const length = this.#isColumn ? height : width;
    const gapThatFits = (length - claimTracks(tracks, 0)) / Math.max(1, tracks.length - 1);
    const edges = placeTracks(tracks, clamp(gapThatFits, ...this.#gapRange(tracks)), length, this.justify);
    const cells = children.map((child, index): Placement => {
      const start = edges[2 * index]!;
      const size = edges[2 * index + 1]! - start;
      return [
        child,
        this.#isColumn ? { x: 0, y: start, width, height: size } : { x: start, y: 0, width: size, height },
      ];
    });
    if (this.#isColumn || !this.alignBaselines) return cells;
    const { extents } = this.#baselines.lineUp(
      cells.map(([child, cell]) => [child, cell.width]),
      options,
    );
    return cells.map(([child, cell], index) => [child, { ...cell, y: extents[index]![0], height: extents[index]![1] }]);
  }
}
