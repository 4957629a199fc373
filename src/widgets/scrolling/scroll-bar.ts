import type { Description } from '../../core/description.js';
import type { GuiMouseEvent } from '../../core/event-types.js';
import type { Claim, WidgetState } from '../../core/node.js';
import { without } from '../../core/options.js';
import { stopAll } from '../../core/stops.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { demand } from '../../errors.js';
import type { Alignment } from '../../geometry/alignment.js';
import type { Direction } from '../../geometry/directions.js';
import { inset } from '../../geometry/insets.js';
import type { Point } from '../../geometry/rect.js';
import { fromStart, type Orientation, unmirrored } from '../../kit/direction.js';
import { trackDrag } from '../../kit/drag.js';
import { repeatOnHold } from '../../kit/holds.js';
import { consume, isByPointer } from '../../kit/input.js';
import { ownSizeOf } from '../../kit/layout.js';
import type { ScrollController } from '../../kit/scroll-controller.js';
import type { Axis } from '../../kit/scroll-styles.js';
import { scrollControllersAround } from '../../kit/scrollers.js';
import { setOwnerDefaults } from '../../kit/styles.js';
import type { Color } from '../../paint/color.js';
import { IconButton } from '../controls/icon-button.js';
import { Part } from '../foundation/part.js';
import { contentInsetsOf } from '../foundation/readers.js';
import { DIMMED, Surface, type SurfaceOptions } from '../foundation/surface.js';
import { scrollerOf, ScrollPane } from './scroll-pane.js';

export class ScrollGrip extends Part {
  static override themeKey = 'ScrollGrip';
  static override themeDefaults: ThemeDefaults = {
    ScrollGrip: {
      size_hint: [8, 8],
      fade_duration: 90,
      base_color: '$disabled',
      base_radius: '$radius',
      over_color: '$muted',
      down_color: '$text',
    },
  };
}

export class ScrollArrow extends IconButton {
  static override themeKey = 'ScrollArrow';
  static override themeDefaults: ThemeDefaults = { ScrollArrow: { content_padding: 2, base_radius: 2 } };
}

export interface ScrollBarStyles {
  /** Whether the grip's length shows how much is in view. Otherwise it is as long as it claims. */
  scaleGrip: boolean;
  minGripLength: number;
  gripColor: Color;
  /** Whether it has the two buttons. With null, it has those whose class is not the stock one. */
  arrows: boolean | null;
}

export interface ScrollBarOptions extends SurfaceOptions, Partial<ScrollBarStyles> {
  pane?: ScrollPane | null;
}

/** How much of the content is in view, and how much is not. */
interface Extent {
  readonly shown: number;
  readonly hidden: number;
}

export interface ScrollBar extends ScrollBarStyles {}

/** The base of HScrollBar and VScrollBar. Its background is the track. */
export abstract class ScrollBar extends (Surface as typeof Surface & Customs<ScrollBarStyles>) {
  static override themeKey = 'ScrollBar';
  static override themeDefaults: ThemeDefaults = {
    ScrollBar: { content_padding: 3, base_radius: '$radius', over_color: '$edge' },
  };
  static override claimsHeightOnDemand = true;
  static override ownOptions: readonly string[] = ['pane'];
  static override styles: Styles = {
    scaleGrip: { type: 'boolean', default: true },
    minGripLength: { type: 'size', default: 24 },
    gripColor: { type: 'color', default: null, affects: 'group' },
    arrows: { type: 'boolean', default: null },
  };
  static override custom_solid: boolean | null = true;
  static override custom_grab_mouse_on_click: boolean = true;
  static override custom_cursor: string | null = 'default';

  static Grip: WidgetClass = ScrollGrip;
  static Backward: WidgetClass = ScrollArrow;
  static Forward: WidgetClass = ScrollArrow;

  readonly #orientation: Orientation;
  readonly #grip: Widget;
  readonly #arrows: readonly [backward: Widget, forward: Widget];
  #pane: ScrollPane | null = null;
  #stopFollowing = () => {};
  #state: WidgetState = this.isEnabled ? 'base' : 'off';
  /** Where the grip's way starts, how long the grip is, and how far it can go. */
  #track = { start: 0, grip: 0, travel: 0 };
  /** Which way the press in hand pages: 0 unless it is on the track, beside the grip. */
  #paging = 0;
  #isGripPressed = false;
  #laidOutFor: Extent = { shown: 0, hidden: 0 };

  protected constructor(orientation: Orientation, options: Live<ScrollBarOptions, 'pane'> = {}) {
    super(without(options, 'pane'));
    const { Grip, Backward, Forward } = new.target;
    const attachPart = (part: Widget) => this.attachChild(part, { slot: 'part', silent: true });
    this.#orientation = orientation;
    this.#grip = attachPart(new Grip());
    this.#arrows = [attachPart(new Backward()), attachPart(new Forward())];
    if (this.#grip instanceof Part) this.forwardStyles(this.#grip, { color: 'gripColor' });
    this.#arrows.forEach((arrow, index) => {
      setOwnerDefaults(arrow, { focusable: false });
      if (arrow instanceof IconButton && arrow.shape === null) setOwnerDefaults(arrow, { shape: this.#ways[index] });
      repeatOnHold(arrow, () => this.#step(index ? 1 : -1));
    });
    this.#listenToPointers();
    this.on('action', (event) => {
      const index = this.#ways.findIndex((way) => way === event.action);
      if (index >= 0 && this.#step(index ? 1 : -1)) consume(event);
    });
    this.pane = options.pane ?? null;
  }

  /** The pane that it shows and moves. */
  get pane(): ScrollPane | null {
    return this.#pane;
  }

  set pane(pane: ScrollPane | null) {
    demand(this, 'pane', pane, (value) =>
      value === null || value instanceof ScrollPane
        ? undefined
        : 'is not a ScrollPane. For a ScrollBox, give its "pane".',
    );
    this.#stopFollowing();
    this.#pane = pane;
    this.repack();
    if (!pane) return;
    const resize = () => {
      if (!sameValue(this.#extent, this.#laidOutFor)) this.repack();
    };
    this.#stopFollowing = this.whileAttached(() => {
      // Another widget's `attach` handler may have run layout already.
      this.repack();
      return stopAll([pane.on('scroll', () => this.regroup()), pane.on('repack', resize)]);
    });
  }

  protected override doRestyle(): void {
    super.doRestyle();
    for (const arrow of this.#arrows) arrow.collapsed = !(this.arrows ?? arrow.constructor !== ScrollArrow);
    this.doChangeState(this.#state);
  }

  protected override doChangeState(state: WidgetState): void {
    this.#state = state;
    super.doChangeState(state);
    if (this.#grip instanceof Part) this.#grip.showState(state);
  }

  protected override doClaim(): Claim {
    const behind = super.doClaim();
    const { left, top, right, bottom } = contentInsetsOf(this);
    const across = Math.max(
      ...[this.#grip, ...this.#arrows].map((part) => (this.#isVertical ? part.claimedWidth : part.claimedHeight)),
    );
    const along = this.#arrows.reduce((sum, arrow) => sum + this.#lengthOf(arrow), this.#leastGrip);
    const [width, height] = this.#isVertical ? [across, along] : [along, across];
    return {
      width: Math.max(behind.width, left + width + right),
      height: Math.max(behind.height, top + height + bottom),
    };
  }

  protected override doClaimHeight(): number {
    return this.doClaim().height;
  }

  protected override doResizeChildren(width: number, height: number): void {
    super.doResizeChildren(width, height);
    const inside = inset(width, height, contentInsetsOf(this));
    const [at, size] = this.#isVertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const [backward, forward] = this.#arrows;
    const before = this.#lengthOf(backward);
    const after = this.#lengthOf(forward);
    const start = inside[at] + before;
    const room = Math.max(0, inside[size] - before - after);
    this.#laidOutFor = this.#extent;
    const { shown, hidden } = this.#laidOutFor;
    const shownShare = hidden ? shown / (shown + hidden) : 1;
    const share = this.scaleGrip ? shownShare : 0;
    const grip = Math.min(room, Math.max(this.#leastGrip, Math.round(room * share)));
    this.#track = { start, grip, travel: room - grip };
    this.placeChild(backward, { ...inside, [size]: before });
    this.placeChild(forward, { ...inside, [at]: start + room, [size]: after });
    this.placeChild(this.#grip, { ...inside, [at]: start, [size]: grip });
  }

  protected override doRegroupChildren(): void {
    const transform = { [this.#axis]: Math.round(this.#fraction * this.#track.travel) };
    this.setGroup(this.#grip, { transform, opacity: this.#extent.hidden ? 1 : DIMMED });
  }

  /** The bar takes the grip's presses itself, so that any widget can be a grip. */
  protected override doFindChildrenNearMouse(): Iterable<Widget> {
    return this.#arrows;
  }

  protected override doDescribe(): Description {
    const orientation = this.#orientation;
    const value = Math.round(100 * this.#fraction);
    return { role: 'scrollbar', name: '', orientation, value, min: 0, max: 100, controls: this.#pane ?? undefined };
  }

  get #isVertical(): boolean {
    return this.#orientation === 'vertical';
  }

  get #axis(): Axis {
    return this.#isVertical ? 'y' : 'x';
  }

  get #scroller(): ScrollController | null {
    return this.#pane && scrollerOf(this.#pane);
  }

  get #extent(): Extent {
    if (!this.#scroller) return { shown: 0, hidden: 0 };
    const { view, limit } = this.#scroller;
    return { shown: this.#isVertical ? view.height : view.width, hidden: limit[this.#axis] };
  }

  get #ways(): readonly Direction[] {
    return this.#isVertical ? ['up', 'down'] : [unmirrored(this, 'left'), unmirrored(this, 'right')];
  }

  get #fraction(): number {
    const { hidden } = this.#extent;
    return hidden ? Math.min(1, Math.round(this.#scroller!.offset[this.#axis]) / hidden) : 0;
  }

  get #leastGrip(): number {
    return this.scaleGrip ? Math.max(this.minGripLength, this.#lengthOf(this.#grip)) : this.#lengthOf(this.#grip);
  }

  #lengthOf(part: Widget): number {
    return this.#isVertical ? part.claimedHeight : part.claimedWidth;
  }

  /** How far a point of the bar is past the start of the grip. */
  #pastGrip({ x, y }: Point): number {
    const along = this.#isVertical ? y : fromStart(this, x, ownSizeOf(this).width);
    return along - this.#track.start - this.#fraction * this.#track.travel;
  }

  /** -1 where a pointer is before the grip, 1 where it is after it, and 0 on it. */
  #wayTo({ localX, localY }: GuiMouseEvent): number {
    const distance = this.#pastGrip({ x: localX, y: localY });
    if (distance < 0) return -1;
    return distance > this.#track.grip ? 1 : 0;
  }

  #push(distance: number): boolean {
    if (!this.#scroller) return false;
    return this.#isVertical ? this.#scroller.push(0, distance) : this.#scroller.push(distance, 0);
  }

  #step(way: number): boolean {
    return this.#push(way * (this.#pane?.scrollStep ?? 0));
  }

  #listenToPointers(): void {
    this.on('mousePress', (event) => this.#press(event));
    repeatOnHold(this, (event) => {
      if ('button' in event) this.#page(event);
    });
    trackDrag(this, {
      orientation: () => this.#orientation,
      start: (at) => (this.#isGripPressed ? this.#pastGrip(at) : null),
      move: (heldAt, at) => {
        const { travel } = this.#track;
        if (this.#scroller) this.#scroller.isHeld = true;
        if (travel) this.#push(((this.#pastGrip(at) - heldAt) / travel) * this.#extent.hidden);
      },
      end: () => {
        if (this.#scroller) this.#scroller.isHeld = false;
      },
    });
    // Only the grip has a use for a drag.
    this.on('dragStart', (event) => {
      if (!this.#isGripPressed) event.offerToAncestors();
    });
    for (const type of ['click', 'doubleClick', 'tripleClick'] as const) {
      this.on(type, (event) => {
        if (isByPointer(event)) event.stopPropagation();
      });
    }
    this.on('mouseScroll', (event) => this.#scroller?.takeWheel(event));
  }

  #press(event: GuiMouseEvent): void {
    if (event.button !== 0) return;
    // What holds the pane may have its own use for presses, as a text field does. But a pane around the bar can take
    // a finger's swipe only if it has heard of the press.
    const mayScrollPast = event.pointerType === 'touch' && scrollControllersAround(this).length > 0;
    if (!mayScrollPast) event.stopPropagation();
    const isOnTrack = event.target === this;
    this.#paging = isOnTrack ? this.#wayTo(event) : 0;
    this.#isGripPressed = isOnTrack && this.#paging === 0;
  }

  /** It stops when the grip has come under the pointer. */
  #page(event: GuiMouseEvent): void {
    if (this.#scroller && this.#wayTo(event) === this.#paging)
      this.#push(this.#paging * this.#scroller.page[this.#axis]);
  }
}

export class HScrollBar extends ScrollBar {
  static override themeKey = 'HScrollBar';
  static override custom_alignment: Alignment | (string & {}) = 'fill horz';

  constructor(options?: Live<ScrollBarOptions, 'pane'>) {
    super('horizontal', options);
  }
}

export class VScrollBar extends ScrollBar {
  static override themeKey = 'VScrollBar';
  static override custom_alignment: Alignment | (string & {}) = 'fill vert';

  constructor(options?: Live<ScrollBarOptions, 'pane'>) {
    super('vertical', options);
  }
}
