import type { Claim } from '../../core/node.js';
import { sameValue } from '../../core/style/plain-data.js';
import { Widget } from '../../core/widget.js';
import type { ScrollBar } from './scroll-bar.js';
import type { ScrollPane } from './scroll-pane.js';
import { AXES, type Pair } from './scroll-styles.js';

export type BarPolicy = 'auto' | 'always' | 'never';

/** Lays a pane out with a bar under it and one to its right. */
export class BarLayout extends Widget {
  static override claimsHeightOnDemand = true;

  policy: BarPolicy = 'auto';
  /** With a number, the bars claim nothing, and the vertical one may lie this far outside. */
  overhang: number | null = null;

  readonly #pane: ScrollPane;
  readonly #bars: readonly [ScrollBar, ScrollBar];
  #size: Pair = [0, 0];
  #shown: readonly boolean[] = [];

  constructor(pane: ScrollPane, bars: readonly [ScrollBar, ScrollBar]) {
    super();
    this.#pane = this.attachChild(pane);
    this.#bars = bars;
    for (const bar of bars) this.attachChild(bar).pane = pane;
    // A change of the content does not change the pane's claim, so it would not be heard of here.
    pane.on('repack', () => sameValue(this.#pickBars(), this.#shown) || this.repack());
  }

  protected override doClaim(): Claim {
    const pane = this.#pane;
    const [under, beside] = this.#claimedBars;
    const room = beside?.claimedWidth ?? 0;
    return {
      width: Math.max(pane.claimedWidth, under?.claimedWidth ?? 0) + room,
      height: this.#heightAround(pane.claimedHeight),
      preferredWidth: pane.preferredWidth + room,
    };
  }

  protected override doClaimHeight(width: number): number {
    return this.#heightAround(this.#pane.claimHeightAt(width));
  }

  protected override doResizeChildren(wholeWidth: number, wholeHeight: number): void {
    this.#size = [wholeWidth, wholeHeight];
    const shown = (this.#shown = this.#pickBars());
    const [under, beside] = this.#bars;
    const [width, height] = this.#paneSize(shown);
    this.placeChild(this.#pane, { x: 0, y: 0, width, height });
    this.placeChild(under, { x: 0, y: height, width, height: under.claimedHeight });
    this.placeChild(beside, { x: width, y: 0, width: beside.claimedWidth, height });
    this.#bars.forEach((bar, axis) => this.setGroup(bar, { hidden: !shown[axis] }));
  }

  get #allowed(): boolean[] {
    return ['vertical', 'horizontal'].map((other) => this.policy !== 'never' && this.#pane.scrollDirection !== other);
  }

  get #claimedBars(): (ScrollBar | null)[] {
    return this.#allowed.map((allowed, axis) => (allowed && this.overhang === null ? this.#bars[axis]! : null));
  }

  #heightAround(paneHeight: number): number {
    const [under, beside] = this.#claimedBars;
    return Math.max(paneHeight, beside?.claimedHeight ?? 0) + (under?.claimedHeight ?? 0);
  }

  #paneSize([hasUnder, hasBeside]: readonly boolean[]): Pair {
    const [under, beside] = this.#bars;
    const taken = hasBeside ? Math.max(0, beside.claimedWidth - (this.overhang ?? 0)) : 0;
    return [Math.max(0, this.#size[0] - taken), Math.max(0, this.#size[1] - (hasUnder ? under.claimedHeight : 0))];
  }

  /** It starts from no bars and only ever adds one, so the result depends on no earlier layout and cannot flicker. */
  #pickBars(): boolean[] {
    const allowed = this.#allowed;
    if (this.policy !== 'auto') return allowed;
    let shown = [false, false];
    for (let round = 0; round < AXES.length; round++) {
      const overflows = this.#pane.$overflowsAt(...this.#paneSize(shown));
      const next = AXES.map((axis) => shown[axis]! || overflows[axis]);
      if (sameValue(next, shown) || allowed.includes(false)) return next;
      shown = next;
    }
    return shown;
  }
}
