import type { Handlers } from '../../core/event-types.js';
import type { Claim } from '../../core/node.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { type ScrollEvents, SCROLL_STYLES, type ScrollEvent, type ScrollStyles } from '../../kit/scroll-styles.js';
import { Surface, type SurfaceOptions } from '../foundation/surface.js';
import { BarLayout, type BarPolicy } from './bar-layout.js';
import { HScrollBar, VScrollBar } from './scroll-bar.js';
import { restOf, scrollerOf, ScrollPane } from './scroll-pane.js';

export interface ScrollFrameStyles extends ScrollStyles {
  /** With `'auto'`, a bar shows while there is anything to scroll. */
  scrollBars: BarPolicy;
}

export interface ScrollFrameOptions extends SurfaceOptions, Partial<ScrollFrameStyles>, Handlers<ScrollEvents> {}

export const PANE_STYLES = /*#__PURE__*/ Object.fromEntries(
  /*#__PURE__*/ Object.keys(SCROLL_STYLES).map((name) => [name, name]),
);

export interface ScrollFrame extends ScrollFrameStyles {}

/** A pane and its bars in front of a background: the base of ScrollBox and the lists. */
export abstract class ScrollFrame extends (Surface as typeof Surface & WideCustoms<ScrollFrameStyles>) {
  static override events: readonly string[] = ['scroll', 'scrollEnd'];
  static override styles: Styles = {
    ...SCROLL_STYLES,
    scrollBars: { type: ['auto', 'always', 'never'], default: 'auto' },
  };

  static Pane: WidgetClass<ScrollPane> = ScrollPane;
  static HBar: WidgetClass<HScrollBar> = HScrollBar;
  static VBar: WidgetClass<VScrollBar> = VScrollBar;

  declare readonly eventTypes: ScrollEvents;
  onScroll?(event: ScrollEvent): unknown;
  onScrollEnd?(event: ScrollEvent): unknown;

  readonly pane: ScrollPane;
  readonly hbar: HScrollBar;
  readonly vbar: VScrollBar;
  readonly #layout: BarLayout;

  constructor(options?: Live<ScrollFrameOptions>) {
    super(options);
    this.pane = new new.target.Pane();
    this.hbar = new new.target.HBar();
    this.vbar = new new.target.VBar();
    this.#layout = new BarLayout(this.pane, this.hbar, this.vbar);
    this.setContent(this.#layout, { silent: true });
    scrollerOf(this.pane).shareWith(this);
    restOf(this.pane).announcers.push(this);
    this.forwardStyles(this.pane, PANE_STYLES);
    this.pane.on('scroll', ({ scrollX, scrollY, source }) => this.emit('scroll', { scrollX, scrollY, source }));
  }

  get scrollX(): number {
    return this.pane.scrollX;
  }

  set scrollX(x: number) {
    this.pane.scrollX = x;
  }

  get scrollY(): number {
    return this.pane.scrollY;
  }

  set scrollY(y: number) {
    this.pane.scrollY = y;
  }

  get maxScrollX(): number {
    return this.pane.maxScrollX;
  }

  get maxScrollY(): number {
    return this.pane.maxScrollY;
  }

  /** `Infinity` is the far end. */
  scrollTo(x: number, y: number): void {
    this.pane.scrollTo(x, y);
  }

  scrollBy(dx: number, dy: number): void {
    this.pane.scrollBy(dx, dy);
  }

  /** With a hinted width, a log does not widen as long lines arrive. */
  protected override doClaim(): Claim {
    const { width, height, preferredWidth } = super.doClaim();
    return { width, height, preferredWidth: this.sizeHint[0] ? width : preferredWidth };
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.#layout.setRules(this.scrollBars, this.scrollDirection);
  }
}
