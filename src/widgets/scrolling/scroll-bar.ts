import type { Description } from '../../core/description.js';
import type { GuiMouseEvent } from '../../core/event-types.js';
import type { Claim, WidgetState } from '../../core/node.js';
import { without } from '../../core/options.js';
import { stopAll } from '../../core/stops.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Styles } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { demand } from '../../errors.js';
import type { Alignment } from '../../geometry/alignment.js';
import type { Direction } from '../../geometry/directions.js';
import { inset } from '../../geometry/insets.js';
import { fromStart, type Orientation, unmirrored } from '../../kit/direction.js';
import { repeatOnHold } from '../../kit/holds.js';
import { consume } from '../../kit/input.js';
import { ownSizeOf } from '../../kit/layout.js';
import type { Color } from '../../paint/color.js';
import { IconButton } from '../controls/icon-button.js';
import { Part } from '../foundation/part.js';
import { contentInsetsOf } from '../foundation/readers.js';
import { DIMMED, Surface, type SurfaceOptions } from '../foundation/surface.js';
import { ScrollPane } from './scroll-pane.js';
import type { Axis, Pair } from './scroll-styles.js';

export class ScrollGrip extends Part {
  static override themeKey = 'ScrollGrip';
  static override themeDefaults: ThemeDefaults = {
    ScrollGrip: {
      size_hint: [8, 8],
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

  readonly #axis: Axis;
  readonly #grip: Widget;
  readonly #arrows: readonly Widget[];
  #pane: ScrollPane | null = null;
  #stopFollowing = () => {};
  #state: WidgetState = this.isEnabled ? 'base' : 'off';
  /** Where the grip's way starts, how long the grip is, and how far it can go. */
  #track = { start: 0, grip: 0, travel: 0 };
  /** While the grip is dragged, how far along it the pointer is. */
  #heldAt: number | null = null;
  /** While the track is held, which way it pages. */
  #paging = 0;
  #laidOutFor: Pair = [0, 0];

  protected constructor(orientation: Orientation, options: ScrollBarOptions = {}) {
    super(without(options, 'pane'));
    const { Grip, Backward, Forward } = new.target;
    this.#axis = orientation === 'vertical' ? 1 : 0;
    [this.#grip, ...this.#arrows] = [Grip, Backward, Forward].map((type) =>
      this.attachChild(new type(), { slot: 'part', silent: true }),
    ) as [Widget, Widget, Widget];
    if (this.#grip instanceof Part) this.forwardStyles(this.#grip, { color: 'gripColor' });
    this.#arrows.forEach((arrow, index) => {
      arrow.focusable = false;
      if (arrow instanceof IconButton) arrow.shape ??= this.#ways[index]!;
      repeatOnHold(arrow, () => this.#step(index ? 1 : -1));
    });
    this.on('mousePress', (event) => this.#press(event));
    repeatOnHold(this, (event) => 'button' in event && this.#page(event));
    this.on('mouseDrag', (event) => this.#drag(event));
    for (const type of ['mouseRelease', 'mouseCancel'] as const) this.on(type, () => (this.#heldAt = null));
    this.on('mouseScroll', (event) => this.#pane?.$takeWheel(event));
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
    const resize = () => sameValue(this.#extent, this.#laidOutFor) || this.repack();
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
    super.doChangeState((this.#state = state));
    if (this.#grip instanceof Part) this.#grip.showState(state);
  }

  protected override doClaim(): Claim {
    const behind = super.doClaim();
    const { left, top, right, bottom } = contentInsetsOf(this);
    const across = Math.max(
      ...[this.#grip, ...this.#arrows].map((part) => (this.#axis ? part.claimedWidth : part.claimedHeight)),
    );
    const along = this.#arrows.reduce((sum, arrow) => sum + this.#lengthOf(arrow), this.#leastGrip);
    const [width, height] = this.#axis ? [across, along] : [along, across];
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
    const [at, size] = this.#axis ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const [before, after] = this.#arrows.map((arrow) => this.#lengthOf(arrow)) as Pair;
    const start = inside[at] + before;
    const room = Math.max(0, inside[size] - before - after);
    const [view, limit] = (this.#laidOutFor = this.#extent);
    const share = !this.scaleGrip ? 0 : limit ? view / (view + limit) : 1;
    const grip = Math.min(room, Math.max(this.#leastGrip, Math.round(room * share)));
    this.#track = { start, grip, travel: room - grip };
    this.placeChild(this.#arrows[0]!, { ...inside, [size]: before });
    this.placeChild(this.#arrows[1]!, { ...inside, [at]: start + room, [size]: after });
    this.placeChild(this.#grip, { ...inside, [at]: start, [size]: grip });
  }

  protected override doRegroupChildren(): void {
    const transform = { [this.#axis ? 'y' : 'x']: Math.round(this.#fraction * this.#track.travel) };
    this.setGroup(this.#grip, { transform, opacity: this.#pane?.$limitAlong(this.#axis) ? 1 : DIMMED });
  }

  /** The bar takes the grip's presses itself, so that any widget can be a grip. */
  protected override doFindChildrenNearMouse(): Iterable<Widget> {
    return this.#arrows;
  }

  protected override doDescribe(): Description {
    const orientation = this.#axis ? 'vertical' : 'horizontal';
    return { role: 'scrollbar', name: '', orientation, value: Math.round(100 * this.#fraction), min: 0, max: 100 };
  }

  /** How much of the content is in view, and how much is not. */
  get #extent(): Pair {
    return [this.#pane?.$viewAlong(this.#axis) ?? 0, this.#pane?.$limitAlong(this.#axis) ?? 0];
  }

  get #ways(): readonly Direction[] {
    return this.#axis ? ['up', 'down'] : [unmirrored(this, 'left'), unmirrored(this, 'right')];
  }

  get #fraction(): number {
    const limit = this.#pane?.$limitAlong(this.#axis);
    return limit ? Math.min(1, Math.round(this.#pane!.$exactOffset[this.#axis]) / limit) : 0;
  }

  get #leastGrip(): number {
    return this.scaleGrip ? Math.max(this.minGripLength, this.#lengthOf(this.#grip)) : this.#lengthOf(this.#grip);
  }

  #lengthOf(part: Widget): number {
    return this.#axis ? part.claimedHeight : part.claimedWidth;
  }

  /** How far a pointer is past the start of the grip. */
  #along({ localX, localY }: GuiMouseEvent): number {
    return (
      (this.#axis ? localY : fromStart(this, localX, ownSizeOf(this).width)) -
      this.#track.start -
      this.#fraction * this.#track.travel
    );
  }

  #wayTo(event: GuiMouseEvent): number {
    const along = this.#along(event);
    return along < 0 ? -1 : along > this.#track.grip ? 1 : 0;
  }

  #push(distance: number): boolean {
    return !!this.#pane?.$push(this.#axis ? 0 : distance, this.#axis ? distance : 0);
  }

  #step(way: number): boolean {
    return this.#push(way * (this.#pane?.scrollStep ?? 0));
  }

  #press(event: GuiMouseEvent): void {
    if (event.button !== 0) return;
    // What holds the pane may have its own use for presses, as a text field does.
    event.stopPropagation();
    const isOnTrack = event.target === this;
    this.#paging = isOnTrack ? this.#wayTo(event) : 0;
    if (isOnTrack && !this.#paging) this.#heldAt = this.#along(event);
  }

  /** It stops when the grip has come under the pointer. */
  #page(event: GuiMouseEvent): void {
    if (this.#pane && this.#wayTo(event) === this.#paging) this.#push(this.#paging * this.#pane.$pageAlong(this.#axis));
  }

  #drag(event: GuiMouseEvent): void {
    const { travel } = this.#track;
    if (this.#heldAt === null || !travel || !this.#pane) return;
    this.#push(((this.#along(event) - this.#heldAt) / travel) * this.#pane.$limitAlong(this.#axis));
  }
}

export class HScrollBar extends ScrollBar {
  static override themeKey = 'HScrollBar';
  static override custom_alignment: Alignment | (string & {}) = 'fill horz';

  constructor(options?: ScrollBarOptions) {
    super('horizontal', options);
  }
}

export class VScrollBar extends ScrollBar {
  static override themeKey = 'VScrollBar';
  static override custom_alignment: Alignment | (string & {}) = 'fill vert';

  constructor(options?: ScrollBarOptions) {
    super('vertical', options);
  }
}
