import type { Claim } from '../../core/node.js';
import { sameValue } from '../../core/style/plain-data.js';
import { Widget } from '../../core/widget.js';
import type { Size } from '../../geometry/rect.js';
import type { ScrollStyles } from '../../kit/scroll-styles.js';
import { contentSizeIn, scrollsAlong } from './content-size.js';
import type { ScrollBar } from './scroll-bar.js';
import type { ScrollPane } from './scroll-pane.js';

export type BarPolicy = 'auto' | 'always' | 'never';

/** Something about the bar under the pane, and the one beside it. */
interface BarFlags {
  readonly under: boolean;
  readonly beside: boolean;
}

const NO_BARS: BarFlags = { under: false, beside: false };

/** Lays a pane out with a bar under it and one to its right. */
export class BarLayout extends Widget {
  static override claimsHeightOnDemand = true;

  /** With a number, the bars claim nothing, and the vertical one may lie this far outside. */
  overhang: number | null = null;

  readonly #pane: ScrollPane;
  readonly #under: ScrollBar;
  readonly #beside: ScrollBar;
  #rules: { readonly policy: BarPolicy; readonly direction?: string } = { policy: 'auto' };
  #size: Size = { width: 0, height: 0 };
  #shown = NO_BARS;

  constructor(pane: ScrollPane, under: ScrollBar, beside: ScrollBar) {
    super();
    this.#pane = this.attachChild(pane);
    this.#under = this.attachChild(under);
    this.#beside = this.attachChild(beside);
    under.pane = pane;
    beside.pane = pane;
    // A change of the content does not change the pane's claim, so it would not be heard of here.
    pane.on('repack', () => {
      if (!sameValue(this.#pickBars(), this.#shown)) this.repack();
    });
  }

  setRules(policy: BarPolicy, direction: ScrollStyles['scrollDirection']): void {
    if (sameValue({ policy, direction }, this.#rules)) return;
    this.#rules = { policy, direction };
    this.repack();
  }

  protected override doClaim(): Claim {
    const pane = this.#pane;
    const { under, beside } = this.#claimed;
    const room = beside ? this.#beside.claimedWidth : 0;
    return {
      width: Math.max(pane.claimedWidth, under ? this.#under.claimedWidth : 0) + room,
      height: this.#heightAround(pane.claimedHeight),
      preferredWidth: pane.preferredWidth + room,
    };
  }

  protected override doClaimHeight(width: number): number {
    return this.#heightAround(this.#pane.claimHeightAt(width));
  }

  protected override doResizeChildren(wholeWidth: number, wholeHeight: number): void {
    this.#size = { width: wholeWidth, height: wholeHeight };
    this.#shown = this.#pickBars();
    const { width, height } = this.#paneSizeWith(this.#shown);
    this.placeChild(this.#pane, { x: 0, y: 0, width, height });
    this.placeChild(this.#under, { x: 0, y: height, width, height: this.#under.claimedHeight });
    this.placeChild(this.#beside, { x: width, y: 0, width: this.#beside.claimedWidth, height });
    this.setGroup(this.#under, { hidden: !this.#shown.under });
    this.setGroup(this.#beside, { hidden: !this.#shown.beside });
  }

  get #allowed(): BarFlags {
    if (this.#rules.policy === 'never') return NO_BARS;
    return { under: scrollsAlong(this.#pane, 'x'), beside: scrollsAlong(this.#pane, 'y') };
  }

  get #claimed(): BarFlags {
    return this.overhang === null ? this.#allowed : NO_BARS;
  }

  #heightAround(paneHeight: number): number {
    const { under, beside } = this.#claimed;
    return Math.max(paneHeight, beside ? this.#beside.claimedHeight : 0) + (under ? this.#under.claimedHeight : 0);
  }

  #paneSizeWith({ under, beside }: BarFlags): Size {
    const widthTaken = beside ? Math.max(0, this.#beside.claimedWidth - (this.overhang ?? 0)) : 0;
    const heightTaken = under ? this.#under.claimedHeight : 0;
    return { width: Math.max(0, this.#size.width - widthTaken), height: Math.max(0, this.#size.height - heightTaken) };
  }

  /** It starts from no bars and only ever adds one, so the result depends on no earlier layout and cannot flicker. */
  #pickBars(): BarFlags {
    const allowed = this.#allowed;
    if (this.#rules.policy !== 'auto') return allowed;
    const needed = this.#withNeededBars(NO_BARS);
    // The room that one bar takes may call for the other.
    const mayNeedOther = allowed.under && allowed.beside && needed.under !== needed.beside;
    return mayNeedOther ? this.#withNeededBars(needed) : needed;
  }

  #withNeededBars(shown: BarFlags): BarFlags {
    const view = this.#paneSizeWith(shown);
    const content = contentSizeIn(this.#pane, view);
    return { under: shown.under || content.width > view.width, beside: shown.beside || content.height > view.height };
  }
}
