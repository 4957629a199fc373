import type { Description } from '../../core/description.js';
import type { Claim } from '../../core/node.js';
import { sameValue } from '../../core/style/declaration.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { UsageError } from '../../errors.js';
import { inset } from '../../geometry/insets.js';
import type { Size } from '../../geometry/rect.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { captionOf } from '../controls/control.js';
import { CAPTION_LOOK } from '../parts/field-look.js';
import { Part } from '../parts/part.js';
import { Label } from '../text/label.js';
import { Ranged, type RangedOptions } from './ranged.js';

/** A part that can show a sector of itself. */
export class BarFill extends Part {
  static override themeKey = 'BarFill';
  static override themeDefaults: ThemeDefaults = {
    BarFill: { base_color: '$accent', base_gradient: '$sheen', base_radius: '$radius' },
  };

  #sector: readonly [from: number, to: number] | null = null;

  /** In turns, clockwise from the top. With null, all of it shows. @internal */
  $showSector(sector: readonly [from: number, to: number] | null): void {
    if (!sameValue(sector, this.#sector)) this.redraw();
    this.#sector = sector;
  }

  protected override doDrawBackground(painter: Painter): void {
    if (this.#sector) {
      const { context, width, height } = painter;
      const [from, to] = this.#sector.map((turns) => (turns - 0.25) * 2 * Math.PI) as [number, number];
      context.moveTo(width / 2, height / 2);
      context.arc(width / 2, height / 2, width + height, from, to);
      context.clip();
    }
    super.doDrawBackground(painter);
  }
}

export interface FillBarStyles {
  /** The way that the fill grows. The last two sweep round from the top, as a cooldown does. */
  fillDirection: 'right' | 'left' | 'up' | 'down' | 'clockwise' | 'counterclockwise';
  /** The least size along the bar, and across it. A radial one is twice its thickness each way. */
  length: number;
  thickness: number;
  fillColor: Color;
  /** The colour of the text where it lies over the fill. */
  fillTextColor: Color;
}

export interface FillBarOptions extends RangedOptions, Partial<FillBarStyles> {}

export interface FillBar extends FillBarStyles {}

/** Shows a value by how much of its background the fill covers. The range is from 0 to 1 unless it is set. */
export class FillBar extends (Ranged as typeof Ranged & WideCustoms<FillBarStyles>) {
  static override themeKey = 'FillBar';
  static override themeDefaults: ThemeDefaults = {
    FillBar: {
      ...CAPTION_LOOK,
      base_color: '$field',
      base_outline: '$line',
      base_radius: '$radius',
      fill_text_color: '$on_accent',
      content_padding: 2,
      length: 180,
      thickness: 20,
    },
  };
  static override claimsHeightOnDemand = true;
  static override styles: Styles = {
    fillDirection: { type: ['right', 'left', 'up', 'down', 'clockwise', 'counterclockwise'], default: 'right' },
    length: { type: 'size', default: 0 },
    thickness: { type: 'size', default: 0 },
    fillColor: { type: 'color', default: null, affects: 'group' },
    fillTextColor: { type: 'color', default: null, affects: 'group' },
  };
  static override custom_max: number = 1;
  static override custom_cursor: string | null = null;
  static override custom_focusable: boolean | null = null;
  static override custom_solid: boolean | null = null;

  /** It lies inside `contentPadding`, and is uncovered rather than stretched. For a radial bar, extend the stock one. */
  static Fill: WidgetClass = BarFill;

  readonly #fill: Widget;
  /** The caption again, in the colour that suits the fill. */
  readonly #echo = new Label({ accessibleRole: 'none' });

  constructor(options?: FillBarOptions) {
    super(options);
    this.#fill = this.$attachPart(new new.target.Fill(), undefined, 'fillColor');
    this.$attachPart(this.#echo);
  }

  protected override doRestyle(): void {
    super.doRestyle();
    if (this.#isRadial && !(this.#fill instanceof BarFill))
      throw new UsageError(this, 'its Fill cannot be radial. Give a subclass of BarFill.');
    const { value, precedence } = this.resolveStyle('fillTextColor');
    const differs = value !== null && precedence >= this.resolveStyle('textColor').precedence;
    const echoes = differs && !this.#isRadial && this.getContent() === this.$captionLabel && !!this.$writtenCaption;
    this.#echo.collapsed = !echoes;
    this.#echo.text = this.$writtenCaption;
    this.forwardStyles(this.#echo, captionOf('fillTextColor', true));
    this.regroup();
  }

  protected override doClaim(): Claim {
    const { width, height, preferredWidth } = super.doClaim();
    const least = this.#leastSize;
    return { width: Math.max(width, least.width), height: Math.max(height, least.height), preferredWidth };
  }

  protected override doClaimHeight(width: number): number {
    return Math.max(super.doClaimHeight(width), this.#leastSize.height);
  }

  protected override doResizeChildren(width: number, height: number): void {
    super.doResizeChildren(width, height);
    for (const part of [this.#fill, this.#echo]) this.placeChild(part, inset(width, height, this.$paddingInsets));
  }

  protected override doRegroupChildren(width: number, height: number): void {
    const { fillDirection } = this;
    const [start, end] = this.$filledSpan;
    const [from, to] = ['left', 'up', 'counterclockwise'].includes(fillDirection) ? [1 - end, 1 - start] : [start, end];
    const inside = inset(width, height, this.$paddingInsets);
    const [at, size] = this.#isVertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
    // The last hit point must still show.
    const first = Math.min(Math.round(from * inside[size]), from < to ? inside[size] - 1 : Infinity);
    const shown = from < to ? Math.max(1, Math.round(to * inside[size]) - first) : 0;
    const clip = this.#isRadial ? null : { x: 0, y: 0, width, height, [at]: inside[at] + first, [size]: shown };
    if (this.#fill instanceof BarFill) this.#fill.$showSector(this.#isRadial && to - from < 1 ? [from, to] : null);
    const group = { clip, ...(!this.#echo.collapsed && { layer: 0.5 }) };
    for (const part of [this.#fill, this.#echo]) this.$groupPart(part, group);
  }

  protected override doDescribe(): Description {
    return { ...super.doDescribe(), role: 'meter' };
  }

  /** Where the fill starts and ends, from 0 to 1. @internal */
  protected get $filledSpan(): readonly [start: number, end: number] {
    return [0, this.fraction];
  }

  get #isRadial(): boolean {
    return this.fillDirection.endsWith('clockwise');
  }

  get #isVertical(): boolean {
    return this.fillDirection === 'up' || this.fillDirection === 'down';
  }

  get #leastSize(): Size {
    const { length, thickness } = this;
    const { left, top, right, bottom } = this.$paddingInsets;
    const [width, height] = this.#isRadial
      ? [2 * thickness, 2 * thickness]
      : this.#isVertical
        ? [thickness, length]
        : [length, thickness];
    return {
      width: Math.max(width, left + this.#fill.claimedWidth + right),
      height: Math.max(height, top + this.#fill.claimedHeight + bottom),
    };
  }
}
