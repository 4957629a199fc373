import type { Description } from '../../core/description.js';
import type { Handlers, MouseScrollEvent } from '../../core/event-types.js';
import type { FocusShape } from '../../core/focus-ring.js';
import type { Claim } from '../../core/node.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { type Check, checkNumber, demand } from '../../errors.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import { clamp } from '../../geometry/numbers.js';
import type { Rect } from '../../geometry/rect.js';
import type { ChangeSource } from '../../kit/change.js';
import { focusablesVersionOf } from '../../kit/input.js';
import { ancestryOf } from '../../kit/tree.js';
import { Bin } from '../containers/bin.js';
import { ScrollInput } from './scroll-input.js';
import {
  AXES,
  type Axis,
  type Pair,
  SCROLL_STYLES,
  type ScrollEvent,
  type ScrollEvents,
  type ScrollStyles,
} from './scroll-styles.js';

export interface ScrollPaneOptions extends WidgetOptions, Partial<ScrollStyles>, Handlers<ScrollEvents> {}

/** Enough for a focus ring. */
const REVEAL_MARGIN = 6;
/** A page leaves some of the last one in view. */
const PAGE_SHARE = 0.875;

const hasFocusable = (widget: Widget): boolean =>
  widget.childCount > 0 &&
  widget.children.some((child) => !child.collapsed && (child.focusable ?? hasFocusable(child)));

export interface ScrollPane extends ScrollStyles {}

/** Shows part of one child, and has no bars. It claims nothing along an axis that scrolls. */
export class ScrollPane extends (Bin as typeof Bin & WideCustoms<ScrollStyles>) {
  static override themeKey = 'ScrollPane';
  static override claimsHeightOnDemand = true;
  static override events: readonly string[] = ['scroll'];
  static override styles: Styles = SCROLL_STYLES;

  declare readonly eventTypes: ScrollEvents;
  onScroll?(event: ScrollEvent): unknown;

  /** It keeps fractions, which a slow drag adds up. What shows is whole. */
  readonly #offset: Pair = [0, 0];
  #announced: Pair = [0, 0];
  #view: Pair = [0, 0];
  /** Null until it has been laid out. */
  #limits: Pair | null = null;
  #isAtBottom = true;
  #tookFocusable = false;
  /** `focusable` as the pane last left or found it. */
  #knownFocusable: boolean | null = null;
  #searchedAt: number | undefined;
  readonly #input: ScrollInput;

  constructor(options?: ScrollPaneOptions) {
    super(options);
    this.#input = new ScrollInput({
      pane: this,
      outerPanes: () => ancestryOf(this.parent).filter((widget) => widget instanceof ScrollPane),
      startTimer: (run) => this.startTimer(0, run),
    });
    this.on('detach', () => (this.#limits = null));
    this.on('repack', () => {
      this.#offerFocus();
      this.#announce('code');
    });
  }

  /** It is kept from 0 to `maxScrollX`. */
  get scrollX(): number {
    return Math.round(this.$exactOffset[0]);
  }

  set scrollX(x: number) {
    this.scrollTo(x, this.$exactOffset[1]);
  }

  get scrollY(): number {
    return Math.round(this.$exactOffset[1]);
  }

  set scrollY(y: number) {
    this.scrollTo(this.$exactOffset[0], y);
  }

  get maxScrollX(): number {
    return this.$limitAlong(0);
  }

  get maxScrollY(): number {
    return this.$limitAlong(1);
  }

  /** `Infinity` is the far end. */
  scrollTo(x: number, y: number): void {
    const check: Check = (value) =>
      typeof value === 'number' && !Number.isNaN(value) ? undefined : checkNumber(value);
    demand(this, 'scrollX', x, check);
    demand(this, 'scrollY', y, check);
    this.#input.stop();
    this.#moveTo([x, y], 'code');
  }

  scrollBy(dx: number, dy: number): void {
    demand(this, 'dx', dx, checkNumber);
    demand(this, 'dy', dy, checkNumber);
    this.scrollTo(this.$exactOffset[0] + dx, this.$exactOffset[1] + dy);
  }

  /** @internal */
  get $exactOffset(): Pair {
    void this.rect;
    return [...this.#offset];
  }

  /** @internal */
  $limitAlong(axis: Axis): number {
    void this.rect;
    return this.#limits?.[axis] ?? 0;
  }

  /** @internal */
  $viewAlong(axis: Axis): number {
    return this.#view[axis];
  }

  /** @internal */
  $pageAlong(axis: Axis): number {
    return Math.ceil(this.#view[axis] * PAGE_SHARE);
  }

  /** @internal */
  $hasRoom(axis: Axis, way: number): boolean {
    return way < 0 ? this.$exactOffset[axis] > 0 : this.$exactOffset[axis] < this.$limitAlong(axis);
  }

  /** Scrolls as the player's doing. Returns whether it moved. @internal */
  $push(dx: number, dy: number): boolean {
    const [x, y] = this.$exactOffset;
    return !!(dx || dy) && this.#moveTo([x + dx, y + dy], 'player');
  }

  /** @internal */
  $takeWheel(event: MouseScrollEvent): void {
    this.#input.takeWheel(event);
  }

  /** For content that has changed its own height in layout, and keeps still what shows. @internal */
  $shiftInLayout(dy: number): void {
    this.#offset[1] += dy;
    this.repack();
  }

  /** Whether the content would scroll along each axis in a pane of this size. @internal */
  $overflowsAt(width: number, height: number): [x: boolean, y: boolean] {
    const [contentWidth, contentHeight] = this.#contentSizeAt(width, height);
    return [contentWidth > width, contentHeight > height];
  }

  /** @internal */
  protected $heightOfContentAt(width: number): number {
    const insets = insetsOf(this.innerPadding);
    return insets.top + this.$heightOfChildAt(inset(width, 0, insets).width) + insets.bottom;
  }

  /** @internal */
  protected $heightOfChildAt(width: number): number {
    return this.child?.claimHeightAt(width) ?? 0;
  }

  protected override doRestyle(): void {
    if (this.focusable === this.#knownFocusable) return;
    // Someone else has set it, and with null has left the choice to the pane again.
    this.#knownFocusable = this.focusable;
    this.#tookFocusable = false;
    this.repack();
  }

  protected override doClaim(): Claim {
    const { width, height, preferredWidth = width } = super.doClaim();
    const { left, top, right, bottom } = insetsOf(this.innerPadding);
    return {
      width: this.#scrolls(0) ? 0 : left + width + right,
      height: this.#scrolls(1) ? 0 : top + height + bottom,
      preferredWidth: this.#scrolls(0) ? 0 : left + preferredWidth + right,
    };
  }

  protected override doClaimHeight(width: number): number {
    return this.#scrolls(1) ? 0 : this.$heightOfContentAt(width);
  }

  protected override doResizeChildren(width: number, height: number): void {
    const [contentWidth, contentHeight] = this.#contentSizeAt(width, height);
    const limits: Pair = (this.#limits = [contentWidth - width, contentHeight - height]);
    this.#view = [width, height];
    if (this.stickToBottom && this.#isAtBottom) this.#offset[1] = limits[1];
    this.#keepWithin(limits);
    if (this.child) this.placeChild(this.child, inset(contentWidth, contentHeight, insetsOf(this.innerPadding)));
  }

  protected override doRegroupChildren(width: number, height: number): void {
    const [x, y] = this.#offset.map((offset) => 0 - Math.round(offset));
    if (this.child)
      this.setGroup(this.child, { clip: { x: 0, y: 0, width, height }, transform: x || y ? { x, y } : null });
  }

  /** What is too large to show whole shows its start. */
  protected override doReveal({ x, y, width, height }: Rect): void {
    const wayAlong = (axis: Axis, start: number, length: number) => {
      const spare = this.#view[axis] - length;
      const margin = clamp(spare / 2, 0, REVEAL_MARGIN);
      return spare < 0 && start <= 0 && start >= spare
        ? 0
        : Math.min(start - margin, Math.max(0, start + margin - spare));
    };
    const [dx, dy] = [wayAlong(0, this.isRightToLeft ? this.#view[0] - x - width : x, width), wayAlong(1, y, height)];
    if (dx || dy) this.scrollBy(dx, dy);
  }

  /** A touch that stops the coasting must not press what happens to be passing. */
  protected override doFindChildrenNearMouse(): Iterable<Widget> {
    return this.#input.isCoasting ? [] : this.children;
  }

  protected override doShapeFocus(width: number, height: number): FocusShape {
    return { x: 0, y: 0, width, height, radius: 2 };
  }

  /** It has no name of its own, or a screen reader would say all of the content twice. */
  protected override doDescribe(): Description | null {
    return this.focusable ? { role: 'group', name: '' } : null;
  }

  #scrolls(axis: Axis): boolean {
    return this.scrollDirection !== (axis ? 'horizontal' : 'vertical');
  }

  #contentSizeAt(width: number, height: number): Pair {
    const { left, right } = insetsOf(this.innerPadding);
    const across = this.#scrolls(0)
      ? Math.max(width, Math.ceil(left + (this.child?.claimedWidth ?? 0) + right))
      : width;
    return [across, this.#scrolls(1) ? Math.max(height, Math.ceil(this.$heightOfContentAt(across))) : height];
  }

  #keepWithin(limits: Pair): void {
    for (const axis of AXES) this.#offset[axis] = clamp(this.#offset[axis], 0, limits[axis]);
    this.#isAtBottom = this.#offset[1] > limits[1] - 1;
  }

  #moveTo([x, y]: Pair, source: ChangeSource): boolean {
    const before = this.$exactOffset;
    Object.assign(this.#offset, [x, y]);
    this.#keepWithin(this.#limits ?? [Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER]);
    const moved = AXES.some((axis) => this.#offset[axis] !== before[axis]);
    if (moved) this.regroup();
    if (this.#limits) this.#announce(source);
    return moved;
  }

  #announce(source: ChangeSource): void {
    const [scrollX, scrollY] = this.#offset.map(Math.round) as Pair;
    if (sameValue(this.#announced, [scrollX, scrollY])) return;
    this.#announced = [scrollX, scrollY];
    this.emit('scroll', { scrollX, scrollY, source });
  }

  /** Keys reach content through what is focusable in it. Where nothing is, they need the pane itself. */
  #offerFocus(): void {
    if (!this.#tookFocusable && this.focusable !== null) return;
    const scrolls = !!this.#limits?.some(Boolean);
    // A long log would otherwise be searched again for each new line.
    if (scrolls && this.#tookFocusable && this.#searchedAt === focusablesVersionOf(this)) return;
    const takesFocusable = scrolls && !hasFocusable(this);
    if (takesFocusable !== this.#tookFocusable) {
      this.setStyles({ focusable: takesFocusable || undefined });
      // The panes around this one have counted it as it was.
      for (let outer = this.parent; outer; outer = outer.parent) if (outer instanceof ScrollPane) outer.repack();
    }
    this.#tookFocusable = takesFocusable;
    this.#knownFocusable = this.focusable;
    this.#searchedAt = focusablesVersionOf(this);
  }
}
