import type { Claim } from '../../core/node.js';
import type { Widget } from '../../core/widget.js';
import { insetsOf } from '../../geometry/insets.js';
import { type Rect, roundUp } from '../../geometry/rect.js';
import { dependOn } from '../../kit/frames.js';
import { scrollControllersAround } from '../../kit/scrollers.js';
import { styleOf } from '../../kit/styles.js';
import { placedChildren } from './cell-container.js';
import { HBox } from './hbox.js';
import { claimTracks, placeTracks, type Track } from './tracks.js';

/** An HBox that goes on in further lines where it is given less than it would claim as one. */
export class WrappingRow extends HBox {
  static override claimsHeightOnDemand = true;

  #oneLineWidth = 0;
  #wasWrapped = false;
  /** A pane that scrolls sideways gives its content only its claim, and has room for any. */
  readonly #hasEndlessRoom = dependOn(this, () =>
    scrollControllersAround(this).some(({ owner }) => owner.scrollDirection !== 'vertical'),
  );

  /** What it would claim if it could not wrap, padding included. */
  get unwrappedWidth(): number {
    const { claimedWidth } = this;
    return this.collapsed ? 0 : Math.max(claimedWidth, this.#oneLineWidth + horizontalPaddingOf(this));
  }

  /** The gap between its lines. */
  protected get lineGap(): number {
    return this.cellPadding;
  }

  protected override doClaim(): Claim {
    const claim = super.doClaim();
    this.#oneLineWidth = claim.width;
    if (this.#hasEndlessRoom.read()) return claim;
    const widest = placedChildren(this).reduce(
      (most, child) => Math.max(most, claimTracks([this.#trackOf(child)], 0)),
      0,
    );
    return { ...claim, width: Math.min(claim.width, roundUp(widest)) };
  }

  protected override doClaimHeight(width: number): number {
    if (!this.#wrapsAt(width)) return super.doClaimHeight(width);
    return this.#place(width).reduce((bottom, [, { y, height }]) => Math.max(bottom, y + height), 0);
  }

  protected override doResizeChildren(width: number, height: number): void {
    const wraps = this.#wrapsAt(width);
    if (wraps) for (const [child, cell] of this.#place(width)) this.placeChild(child, cell, this.cellAlignment);
    else super.doResizeChildren(width, height);
    // A long box places only the children that it knows to have moved.
    if (this.#wasWrapped && !wraps) this.repack();
    this.#wasWrapped = wraps;
  }

  #wrapsAt(width: number): boolean {
    return width < Math.floor(this.#oneLineWidth);
  }

  #trackOf(child: Widget): Track {
    return { size: this.getCellSize(child), least: child.claimedWidth, preferred: child.preferredWidth };
  }

  #linesAt(width: number): Widget[][] {
    const lines: Widget[][] = [];
    for (const child of placedChildren(this)) {
      const line = lines.at(-1);
      const tracks = [...(line ?? []), child].map((each) => this.#trackOf(each));
      if (line && claimTracks(tracks, this.cellPadding) <= width) line.push(child);
      else lines.push([child]);
    }
    return lines;
  }

  #place(width: number): [child: Widget, cell: Rect][] {
    let top = 0;
    return this.#linesAt(width).flatMap((line) => {
      const tracks = line.map((child) => this.#trackOf(child));
      const edges = placeTracks(tracks, this.cellPadding, width, styleOf(this, 'justify'));
      const widthOf = (index: number) => edges[2 * index + 1]! - edges[2 * index]!;
      const height = Math.max(...line.map((child, index) => child.claimHeightAt(widthOf(index), this.cellAlignment)));
      const y = top;
      top += height + this.lineGap;
      return line.map((child, index): [Widget, Rect] => [
        child,
        { x: edges[2 * index]!, y, width: widthOf(index), height },
      ]);
    });
  }
}

function horizontalPaddingOf({ padding }: Widget): number {
  const { left, right } = insetsOf(padding);
  return left + right;
}
