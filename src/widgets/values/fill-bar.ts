import type { Description } from '../../core/description.js';
import type { Claim } from '../../core/node.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { checkCount, UsageError } from '../../errors.js';
import { inset, type Insets } from '../../geometry/insets.js';
import type { Rect, Size } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { styleOf } from '../../kit/styles.js';
import type { Color } from '../../paint/color.js';
import { ControlParts } from '../foundation/control-parts.js';
import { labelStylesOf } from '../foundation/control.js';
import { CAPTION_LOOK } from '../foundation/field-look.js';
import { captionLabelOf, captionTextOf, contentInsetsOf } from '../foundation/readers.js';
import { Label } from '../text/label.js';
import { BarDividers, BarFill, showSector } from './bar-parts.js';
import { RangeControl, type RangedOptions } from './range-control.js';
import { Trail } from './trail.js';

export interface FillBarStyles {
  /** The way that the fill grows. The last two sweep round from the top, as a cooldown does. */
  fillDirection: 'right' | 'left' | 'up' | 'down' | 'clockwise' | 'counterclockwise';
  /** The least size along the bar, and across it. A radial one is twice its thickness each way. */
  length: number;
  thickness: number;
  fillColor: Color;
  /** The colour of the text where it lies over the fill. */
  fillTextColor: Color;
  /** The colour in which a loss stays in view for a moment, as on a health bar. With null, it leaves no trail. */
  trailColor: Color;
  /** Milliseconds that the trail waits after the last loss, and that it then takes to drain. */
  trailDelay: number;
  trailDuration: number;
  /** Divides the bar into equal segments, as for hit points or charges. */
  segmentCount: number | null;
  segmentGap: number;
  /** The colour of the gaps. With null, it is `baseColor`. */
  segmentColor: Color;
}

export interface FillBarOptions extends RangedOptions, Partial<FillBarStyles> {}

// Over a background widget, the trail lies under the fill, and the dividers over it.
const TRAIL_LAYER = -0.75;
const DIVIDERS_LAYER = -0.25;
// With an echo, the fill hides the caption, and the echo shows in its place.
const FILL_OVER_CAPTION = 0.25;
const DIVIDERS_OVER_CAPTION = 0.5;
const ECHO_LAYER = 0.75;
/** The gaps of a bar whose background is art, and has no colour. */
const GAP_COLOR = '#000000b0';

/** In GUI pixels. */
const LEAST_FILL = 2;

export interface FillBar extends FillBarStyles {}

/** Shows a value by how much of its background the fill covers. The range is from 0 to 1 unless it is set. */
export class FillBar extends (RangeControl as typeof RangeControl & WideCustoms<FillBarStyles>) {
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
    trailColor: { type: 'color', default: null, affects: 'group', yields: true },
    trailDelay: { type: 'size', default: 400, affects: 'group', yields: true },
    trailDuration: { type: 'size', default: 300, affects: 'group', yields: true },
    segmentCount: { type: checkCount, default: null, affects: 'group', yields: true },
    segmentGap: { type: 'size', default: 2, affects: 'group', yields: true },
    segmentColor: { type: 'color', default: null, affects: 'group', yields: true },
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
  // Few bars have these, so they are made on demand.
  #dividers: BarDividers | null = null;
  #trail: { readonly part: BarFill; readonly value: Trail } | null = null;
  #stopDraining: (() => void) | null = null;

  constructor(options?: Live<FillBarOptions, 'foreground'>) {
    super(options);
    this.#fill = ControlParts.of(this).add(new new.target.Fill(), { colorStyle: 'fillColor' });
    ControlParts.of(this).add(this.#echo);
  }

  protected override doRestyle(): void {
    super.doRestyle();
    if (this.#isRadial && !(this.#fill instanceof BarFill))
      throw new UsageError(this, 'its Fill cannot be radial. Give a subclass of BarFill.');
    const { value, precedence } = this.resolveStyle('fillTextColor');
    const differs = value !== null && precedence >= this.resolveStyle('textColor').precedence;
    const echoes = differs && !this.#isRadial && this.getContent() === captionLabelOf(this) && !!captionTextOf(this);
    this.#echo.collapsed = !echoes;
    this.#echo.text = captionTextOf(this);
    this.forwardStyles(this.#echo, labelStylesOf('fillTextColor', { withoutText: true }));
    this.#restyleTrail();
    this.#restyleDividers();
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
    const inside = inset(width, height, this.#fillInsets(width, height));
    for (const part of [this.#fill, this.#echo, this.#trail?.part, this.#dividers])
      if (part) this.placeChild(part, inside);
  }

  protected override doRegroupChildren(width: number, height: number): void {
    const [start, end] = this.$filledSpan;
    const clip = this.#uncover(this.#fill, start, end, width, height);
    ControlParts.of(this).setGroup(this.#fill, this.#echo.collapsed ? { clip } : { clip, layer: FILL_OVER_CAPTION });
    if (!this.#echo.collapsed) ControlParts.of(this).setGroup(this.#echo, { clip, layer: ECHO_LAYER });
    if (!this.#trail) return;

    const { part, value } = this.#trail;
    value.follow(this.fraction, !start && !this.isHidden && !!styleOf(this, 'trailColor'));
    const hidden = value.end === null;
    this.setGroup(part, { layer: TRAIL_LAYER, hidden, clip: this.#uncover(part, 0, value.end ?? 0, width, height) });
    if (hidden) this.#stopDraining?.();
    this.#stopDraining = hidden ? null : (this.#stopDraining ?? this.startTimer(0, (elapsed) => this.#drain(elapsed)));
  }

  protected override doDescribe(): Description {
    return { ...super.doDescribe(), role: 'meter' };
  }

  /** For ProgressBar, whose fill sweeps: where the fill starts and ends, from 0 to 1. @internal */
  protected get $filledSpan(): readonly [start: number, end: number] {
    return [0, this.fraction];
  }

  /** Makes a part show a span of the bar. Returns the clip that it needs for that. */
  #uncover(part: Widget, start: number, end: number, width: number, height: number): Rect | null {
    const { fillDirection } = this;
    const isBackward = fillDirection === 'left' || fillDirection === 'up' || fillDirection === 'counterclockwise';
    const [from, to] = isBackward ? [1 - end, 1 - start] : [start, end];
    if (part instanceof BarFill) showSector(part, this.#isRadial && to - from < 1 ? [from, to] : null);
    if (this.#isRadial) return null;

    const inside = inset(width, height, this.#fillInsets(width, height));
    const length = this.#isVertical ? inside.height : inside.width;
    // The last hit point must still show.
    const first = Math.min(Math.round(from * length), from < to ? length - 1 : Infinity);
    const shown = from < to ? Math.max(1, Math.round(to * length) - first) : 0;
    return this.#isVertical
      ? { x: 0, y: inside.y + first, width, height: shown }
      : { x: inside.x + first, y: 0, width: shown, height };
  }

  #restyleTrail(): void {
    const color = styleOf(this, 'trailColor');
    if (color && !this.#trail) {
      // It has the shape of the fill, unless that is a widget of another kind.
      const Shape = this.#fill instanceof BarFill ? (this.#fill.constructor as typeof BarFill) : BarFill;
      this.#trail = { part: ControlParts.of(this).add(new Shape()), value: new Trail() };
    }
    if (this.#trail) this.#trail.part.color = color;
  }

  #drain(elapsed: number): void {
    const duration = Gui.of(this)?.reducedMotion ? 0 : styleOf(this, 'trailDuration');
    this.#trail!.value.advance(elapsed, styleOf(this, 'trailDelay'), duration);
    this.regroup();
  }

  #restyleDividers(): void {
    const count = styleOf(this, 'segmentCount') ?? 1;
    if (count === 1 && !this.#dividers) return;
    this.#dividers ??= this.attachChild(new BarDividers(), { slot: 'part', silent: true });
    this.#dividers.division = {
      count,
      gap: count > 1 ? styleOf(this, 'segmentGap') : 0,
      color: styleOf(this, 'segmentColor') ?? this.baseColor ?? GAP_COLOR,
      way: this.#isRadial ? 'round' : this.#isVertical ? 'down' : 'across',
    };
    this.setGroup(this.#dividers, { layer: this.#echo.collapsed ? DIVIDERS_LAYER : DIVIDERS_OVER_CAPTION });
  }

  /** The padding gives way where it would leave a thin bar little or no fill. */
  #fillInsets(width: number, height: number): Insets {
    const { left, top, right, bottom } = contentInsetsOf(this);
    const kept = (side: number, sides: number, length: number) =>
      length - sides < LEAST_FILL && side ? Math.max(0, Math.floor((side * (length - LEAST_FILL)) / sides)) : side;
    return {
      left: kept(left, left + right, width),
      top: kept(top, top + bottom, height),
      right: kept(right, left + right, width),
      bottom: kept(bottom, top + bottom, height),
    };
  }

  get #isRadial(): boolean {
    return this.fillDirection.endsWith('clockwise');
  }

  get #isVertical(): boolean {
    return this.fillDirection === 'up' || this.fillDirection === 'down';
  }

  get #leastSize(): Size {
    const { length, thickness } = this;
    const { left, top, right, bottom } = contentInsetsOf(this);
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
