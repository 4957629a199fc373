import type { Description } from '../../core/description.js';
import type { Claim } from '../../core/node.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { inset } from '../../geometry/insets.js';
import type { Point, Rect, Size } from '../../geometry/rect.js';
import { fromStart, type Orientation } from '../../kit/direction.js';
import { trackDrag } from '../../kit/drag.js';
import { ownSizeOf } from '../../kit/layout.js';
import { RangeModel } from '../../kit/range-model.js';
import { modelOf } from '../../kit/value-model.js';
import type { Color } from '../../paint/color.js';
import { ControlParts } from '../foundation/control-parts.js';
import { CAPTION_LOOK } from '../foundation/field-look.js';
import { contentInsetsOf } from '../foundation/readers.js';
import { RangeControl, type RangedOptions } from './range-control.js';
import { SliderFill, SliderGrip, SliderTrack } from './slider-parts.js';

export interface SliderStyles {
  /** A vertical slider has `min` at the bottom. */
  orientation: Orientation;
  /** The least length of the track. */
  length: number;
  trackColor: Color;
  fillColor: Color;
  gripColor: Color;
}

export interface SliderOptions extends RangedOptions, Partial<SliderStyles> {}

export interface Slider extends SliderStyles {}

/**
 * A grip that is dragged along a track. Its `text` stands at the end, and can show the value.
 *
 * @example
 * new Slider({ value: 80, accessibleName: 'Volume', onChange: ({ value }) => console.log(value) });
 */
export class Slider extends (RangeControl as typeof RangeControl & WideCustoms<SliderStyles>) {
  static override themeKey = 'Slider';
  static override themeDefaults: ThemeDefaults = {
    Slider: { ...CAPTION_LOOK, length: 160, content_padding: 3, base_radius: '$radius', text_alignment: 'right' },
  };
  static override claimsHeightOnDemand = true;
  static override styles: Styles = {
    orientation: { type: ['horizontal', 'vertical'], default: 'horizontal' },
    length: { type: 'size', default: 0 },
    trackColor: { type: 'color', default: null, affects: 'group' },
    fillColor: { type: 'color', default: null, affects: 'group' },
    gripColor: { type: 'color', default: null, affects: 'group' },
  };
  static override custom_grab_mouse_on_click: boolean = true;

  static Track: WidgetClass = SliderTrack;
  /** Covers the track from `min` to the value. */
  static Fill: WidgetClass = SliderFill;
  static Grip: WidgetClass = SliderGrip;

  readonly #track: Widget;
  readonly #fill: Widget;
  readonly #grip: Widget;

  /** The room that the caption takes. */
  #caption: Size = { width: 0, height: 0 };
  /** The room that it leaves. */
  #rail: Rect = { x: 0, y: 0, width: 0, height: 0 };

  constructor(options?: Live<SliderOptions, 'foreground'>) {
    super(options);
    this.#track = ControlParts.of(this).add(new new.target.Track(), { colorStyle: 'trackColor' });
    this.#fill = ControlParts.of(this).add(new new.target.Fill(), { colorStyle: 'fillColor' });
    this.#grip = ControlParts.of(this).add(new new.target.Grip(), { colorStyle: 'gripColor' });
    const range = modelOf(this, RangeModel);
    range.listenToKeys(() => this.orientation);
    trackDrag(this, {
      orientation: () => this.orientation,
      start: (at) => this.#takeHold(at),
      move: (valueAt, at) => range.set(valueAt(at), 'player'),
    });
  }

  protected override doClaim(): Claim {
    const whole = super.doClaim();
    const { left, top, right, bottom } = contentInsetsOf(this);
    const gap = this.getContent()?.claimedWidth ? this.iconSpacing : 0;
    const caption = (this.#caption = { width: whole.width - left - right, height: whole.height - top - bottom });
    const length = Math.max(this.length, 2 * this.#gripLength);
    const across = (key: 'claimedWidth' | 'claimedHeight') =>
      Math.max(...[this.#track, this.#fill, this.#grip].map((part) => part[key]));
    return this.#isVertical
      ? { width: left + Math.max(caption.width, across('claimedWidth')) + right, height: whole.height + gap + length }
      : { width: whole.width + gap + length, height: top + Math.max(caption.height, across('claimedHeight')) + bottom };
  }

  protected override doClaimHeight(): number {
    return this.doClaim().height;
  }

  protected override doResizeChildren(width: number, height: number): void {
    super.doResizeChildren(width, height);

    const inside = inset(width, height, contentInsetsOf(this));
    const content = this.getContent();
    const [at, size] = this.#isVertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const taken = content?.claimedWidth ? this.#caption[size] : 0;
    const rail = (this.#rail = { ...inside, [size]: Math.max(0, inside[size] - (taken && taken + this.iconSpacing)) });
    if (content) this.placeChild(content, { ...inside, [at]: inside[at] + inside[size] - taken, [size]: taken });
    for (const part of [this.#track, this.#fill])
      this.placeChild(part, rail, this.#isVertical ? 'fill vert' : 'fill horz');
    this.placeChild(this.#grip, rail, this.#isVertical ? 'bottom' : 'left');
  }

  protected override doRegroupChildren(width: number, height: number): void {
    const rail = this.#rail;
    const shift = Math.round(this.fraction * this.#travel);
    const filled = shift + Math.round(this.#gripLength / 2);
    const clip = this.#isVertical
      ? { x: 0, y: rail.y + rail.height - filled, width, height: filled }
      : { x: rail.x, y: 0, width: filled, height };
    ControlParts.of(this).setGroup(this.#fill, { clip });
    ControlParts.of(this).setGroup(this.#grip, { transform: this.#isVertical ? { y: -shift } : { x: shift } });
  }

  protected override doDescribe(): Description {
    return { ...super.doDescribe(), orientation: this.orientation };
  }

  get #isVertical(): boolean {
    return this.orientation === 'vertical';
  }

  get #gripLength(): number {
    return this.#isVertical ? this.#grip.claimedHeight : this.#grip.claimedWidth;
  }

  get #travel(): number {
    return Math.max(0, (this.#isVertical ? this.#rail.height : this.#rail.width) - this.#gripLength);
  }

  /**
   * Returns the value for each place that the pointer may go on to, or null for a press on the caption. It keeps to the
   * layout of this moment, because a slider may well be setting the size of the GUI that it is in.
   */
  #takeHold(press: Point): ((at: Point) => number) | null {
    const rail = this.#rail;
    const travel = this.#travel;
    const reach = this.#gripLength / 2;
    const isVertical = this.#isVertical;
    const { width } = ownSizeOf(this);
    // From where the middle of the grip is at `min`.
    const along = ({ x, y }: Point) =>
      (isVertical ? rail.y + rail.height - y : fromStart(this, x, width) - rail.x) - reach;
    const isOnCaption = isVertical ? along(press) < -reach : along(press) > travel + reach;
    if (isOnCaption || !travel) return null;

    // Taking hold of the grip must not move it.
    const fromGrip = along(press) - this.fraction * travel;
    const isOnGrip = Math.abs(fromGrip) <= reach;
    const valueAt = (at: Point) =>
      this.min + ((this.max - this.min) * (along(at) - (isOnGrip ? fromGrip : 0))) / travel;
    if (!isOnGrip) modelOf(this, RangeModel).set(valueAt(press), 'player');
    return valueAt;
  }
}
