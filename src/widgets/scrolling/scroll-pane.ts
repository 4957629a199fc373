import type { Description } from '../../core/description.js';
import type { Handlers } from '../../core/event-types.js';
import type { FocusShape } from '../../core/focus-ring.js';
import type { Claim } from '../../core/node.js';
import type { AddedProperty } from '../../core/style/added-property.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { checkNumber, demand } from '../../errors.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import type { Rect } from '../../geometry/rect.js';
import { focusablesVersionOf } from '../../kit/input.js';
import { optInProperty } from '../../kit/opt-in-property.js';
import { ScrollController } from '../../kit/scroll-controller.js';
import {
  SCROLL_STYLES,
  type Scrollable,
  type ScrollEvent,
  type ScrollEvents,
  type ScrollStyles,
} from '../../kit/scroll-styles.js';
import { scrollControllerOf, scrollControllersAround } from '../../kit/scrollers.js';
import { setOwnerDefaults, sharedStyleOf, styleOf } from '../../kit/styles.js';
import { Bin } from '../containers/bin.js';
import { contentHeightIn, contentSizeIn, scrollsAlong } from './content-size.js';
import { ScrollRest } from './scroll-rest.js';
import type { ScrollSnap } from './snap-stops.js';

export interface SnapStyles {
  /** Where it comes to rest, however it is scrolled. With null, anywhere. */
  scrollSnap: ScrollSnap | null;
}

export interface ScrollPaneOptions extends WidgetOptions, Partial<ScrollStyles & SnapStyles>, Handlers<ScrollEvents> {}

/** What a pane that snaps has, and a ScrollBox with one. */
export interface Snapping extends SnapStyles {
  /** The stop that it is at or on its way to, from 0. Setting it glides there. */
  snapIndex: number;
  readonly snapCount: number;
}

export const SNAP_STYLES: Styles = {
  scrollSnap: { type: ['page', 'children', 'center'], default: null, yields: true },
};

const rests = /*#__PURE__*/ new WeakMap<Widget, ScrollRest>();

/** Every pane has one, which a frame around it shares. */
export const restOf = (pane: Widget): ScrollRest => rests.get(scrollControllerOf(pane)!.owner)!;

const snaps = (pane: Widget & SnapStyles) => styleOf(pane, 'scrollSnap') !== null;

export const SNAP_PROPERTIES = {
  snapIndex: /*#__PURE__*/ optInProperty('snapIndex', snaps, {
    get: (pane) => restOf(pane).index,
    set: (pane, index: number = 0) => (restOf(pane).index = index),
  }),
  snapCount: /*#__PURE__*/ optInProperty('snapCount', snaps, {
    get: (pane) => restOf(pane).stops.length,
    set: (pane, count) => demand(pane, 'snapCount', count, () => 'cannot be set. It follows the content.'),
  }),
};

const hasFocusable = (widget: Widget): boolean =>
  widget.childCount > 0 &&
  widget.children.some((child) => !child.collapsed && (child.focusable ?? hasFocusable(child)));

export interface ScrollPane extends ScrollStyles, Snapping {}

/** Shows part of one child, and has no bars. It claims nothing along an axis that scrolls. */
export class ScrollPane extends (Bin as typeof Bin & WideCustoms<ScrollStyles & SnapStyles>) implements Scrollable {
  static override themeKey = 'ScrollPane';
  static override claimsHeightOnDemand = true;
  static override events: readonly string[] = ['scroll', 'scrollEnd'];
  static override styles: Styles = { ...SCROLL_STYLES, ...SNAP_STYLES };
  static override addedProperties: Readonly<Record<string, AddedProperty>> = SNAP_PROPERTIES;

  declare readonly eventTypes: ScrollEvents;
  onScroll?(event: ScrollEvent): unknown;
  onScrollEnd?(event: ScrollEvent): unknown;

  readonly #scroller = new ScrollController(this);
  readonly #rest: ScrollRest = new ScrollRest(this, this.#scroller);
  #offersFocus = false;
  /** `focusable` as the pane last left or found it. */
  #knownFocusable: boolean | null = null;
  #searchedAt: number | undefined;

  constructor(options?: Live<ScrollPaneOptions>) {
    super(options);
    rests.set(this, this.#rest);
    this.on('repack', () => this.#offerFocus(), { first: true });
  }

  /** It is kept from 0 to `maxScrollX`. */
  get scrollX(): number {
    return Math.round(this.#scroller.offset.x);
  }

  set scrollX(x: number) {
    this.scrollTo(x, this.#scroller.offset.y);
  }

  get scrollY(): number {
    return Math.round(this.#scroller.offset.y);
  }

  set scrollY(y: number) {
    this.scrollTo(this.#scroller.offset.x, y);
  }

  get maxScrollX(): number {
    return this.#scroller.limit.x;
  }

  get maxScrollY(): number {
    return this.#scroller.limit.y;
  }

  /** `Infinity` is the far end. */
  scrollTo(x: number, y: number): void {
    this.#scroller.scrollTo(x, y);
    this.#rest.snapAtOnce();
  }

  scrollBy(dx: number, dy: number): void {
    demand(this, 'dx', dx, checkNumber);
    demand(this, 'dy', dy, checkNumber);
    const { x, y } = this.#scroller.offset;
    this.scrollTo(x + dx, y + dy);
  }

  protected override doRestyle(): void {
    if (this.focusable === this.#knownFocusable) return;
    // Someone else has set it, and with null has left the choice to the pane again.
    this.#knownFocusable = this.focusable;
    this.#searchedAt = undefined;
    this.repack();
  }

  protected override doClaim(): Claim {
    const { width, height, preferredWidth = width } = super.doClaim();
    const { left, top, right, bottom } = insetsOf(this.innerPadding);
    const scrollsAcross = scrollsAlong(this, 'x');
    return {
      width: scrollsAcross ? 0 : left + width + right,
      height: scrollsAlong(this, 'y') ? 0 : top + height + bottom,
      preferredWidth: scrollsAcross ? 0 : left + preferredWidth + right,
    };
  }

  protected override doClaimHeight(width: number): number {
    return scrollsAlong(this, 'y') ? 0 : contentHeightIn(this, width);
  }

  protected override doResizeChildren(width: number, height: number): void {
    const content = contentSizeIn(this, { width, height });
    this.#scroller.setSizes({ width, height }, content);
    if (this.child) this.placeChild(this.child, inset(content.width, content.height, insetsOf(this.innerPadding)));
  }

  protected override doRegroupChildren(_width: number, _height: number): void {
    if (this.child) this.setGroup(this.child, this.#scroller.contentGroup);
  }

  protected override doReveal(rect: Rect): void {
    const { x, y } = this.#scroller.distanceTo(rect);
    const start = this.isRightToLeft ? this.#scroller.view.width - rect.x - rect.width : rect.x;
    const hasSnapped =
      this.#rest.axis === 'x' ? this.#rest.reveal(start, rect.width) : this.#rest.reveal(rect.y, rect.height);
    if (!hasSnapped && (x || y)) this.scrollBy(x, y);
  }

  /** A touch that stops the coasting must not press what happens to be passing. */
  protected override doFindChildrenNearMouse(): Iterable<Widget> {
    return this.#scroller.isCoasting ? [] : this.children;
  }

  protected override doShapeFocus(width: number, height: number): FocusShape {
    return { x: 0, y: 0, width, height, radius: 2 };
  }

  /** It has no name of its own, or a screen reader would say all of the content twice. */
  protected override doDescribe(): Description | null {
    // Its bars name it as what they control, so it always has an element.
    return this.focusable ? { role: 'group', name: '' } : { role: 'presentation' };
  }

  /** Keys reach content through what is focusable in it. Where nothing is, they need the pane itself. */
  #offerFocus(): void {
    if (!this.#offersFocus && this.focusable !== null) return;
    const { limit } = this.#scroller;
    const mayOffer = (limit.x > 0 || limit.y > 0) && sharedStyleOf(this, 'focusable').value === null;
    // A long log would otherwise be searched again for each new line.
    if (mayOffer && this.#offersFocus && this.#searchedAt === focusablesVersionOf(this)) return;
    const offersFocus = mayOffer && !hasFocusable(this);
    const before = this.focusable;
    if (offersFocus !== this.#offersFocus) setOwnerDefaults(this, { focusable: offersFocus || undefined });
    if (offersFocus && this.focusable === null) this.resetStyle('focusable');
    // The panes around this one have counted it as it was.
    if (this.focusable !== before) for (const { owner } of scrollControllersAround(this.parent)) owner.repack();
    this.#offersFocus = offersFocus;
    this.#knownFocusable = this.focusable;
    this.#searchedAt = focusablesVersionOf(this);
  }
}

/** Every pane has one. */
export const scrollerOf = (pane: ScrollPane): ScrollController => scrollControllerOf(pane)!;
