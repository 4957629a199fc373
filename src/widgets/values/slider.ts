import type { Description } from '../../core/description.js';
import type { GuiMouseEvent } from '../../core/event-types.js';
import type { Claim } from '../../core/node.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { inset } from '../../geometry/insets.js';
import type { Rect, Size } from '../../geometry/rect.js';
import type { Color } from '../../paint/color.js';
import { fromStart, type Orientation } from '../controls/helpers.js';
import { CAPTION_LOOK } from '../parts/field-look.js';
import { Ranged, type RangedOptions } from './ranged.js';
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

/** A grip that is dragged along a track. Its `text` stands at the end, and can show the value. */
export class Slider extends (Ranged as typeof Ranged & WideCustoms<SliderStyles>) {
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
  /** While it is dragged, how far the pointer is from the middle of the grip. */
  #heldAt: number | null = null;

  constructor(options?: SliderOptions) {
    super(options);
    this.#track = this.$attachPart(new new.target.Track(), undefined, 'trackColor');
    this.#fill = this.$attachPart(new new.target.Fill(), undefined, 'fillColor');
    this.#grip = this.$attachPart(new new.target.Grip(), undefined, 'gripColor');
    this.$listenToKeys(() => this.#isVertical);
    this.on('mousePress', (event) => {
      if (event.button !== 0) return;
      const along = this.#along(event);
      const offset = along - this.fraction * this.#travel;
      const reach = this.#gripLength / 2;
      // Taking hold of the grip must not move it, and the caption is no part of the track.
      if (Math.abs(offset) <= reach) this.#heldAt = offset;
      else if (this.#isVertical ? along >= -reach : along <= this.#travel + reach)
        this.#drag(event, (this.#heldAt = 0));
    });
    this.on('mouseDrag', (event) => this.#heldAt === null || this.#drag(event, this.#heldAt));
    this.on('mouseRelease', ({ button }) => button === 0 && (this.#heldAt = null));
    this.on('mouseCancel', () => (this.#heldAt = null));
  }

  protected override doClaim(): Claim {
    const whole = super.doClaim();
    const { left, top, right, bottom } = this.$paddingInsets;
    const gap = this.getContent()!.claimedWidth ? this.iconSpacing : 0;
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

    const inside = inset(width, height, this.$paddingInsets);
    const content = this.getContent()!;
    const [at, size] = this.#isVertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const taken = content.claimedWidth ? this.#caption[size] : 0;
    const rail = (this.#rail = { ...inside, [size]: Math.max(0, inside[size] - (taken && taken + this.iconSpacing)) });
    this.placeChild(content, { ...inside, [at]: inside[at] + inside[size] - taken, [size]: taken });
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
    this.$groupPart(this.#fill, { clip });
    this.$groupPart(this.#grip, { transform: this.#isVertical ? { y: -shift } : { x: shift } });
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

  /** How far a pointer is from where the middle of the grip is at `min`. */
  #along({ localX, localY }: GuiMouseEvent): number {
    const { x, y, height } = this.#rail;
    return (
      (this.#isVertical ? y + height - localY : fromStart(this, localX, this.$ownWidth) - x) - this.#gripLength / 2
    );
  }

  #drag(event: GuiMouseEvent, heldAt: number): void {
    const { min, max } = this;
    if (this.#travel) this.$changeValue(min + ((max - min) * (this.#along(event) - heldAt)) / this.#travel, 'player');
  }
}
