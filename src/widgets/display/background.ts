import type { Claim } from '../../core/node.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import type { Rect } from '../../geometry/rect.js';
import {
  type Appearance,
  type AppearanceStyles,
  checkGradient,
  checkRadius,
  checkShadow,
  claimAppearance,
  inkOf,
  isBlank,
  isFill,
} from '../../paint/appearance.js';
import { checkBorder } from '../../paint/borders.js';
import type { Painter } from '../../paint/painter.js';

export interface BackgroundOptions extends WidgetOptions, Partial<AppearanceStyles> {}

export const APPEARANCE_STYLES: Styles = {
  color: { type: 'color', default: null, affects: 'paint' },
  gradient: { type: checkGradient, default: null, affects: 'paint' },
  outline: { type: 'color', default: null, affects: 'paint' },
  outlineWidth: { type: 'size', default: 1, affects: 'paint' },
  border: { type: checkBorder, default: null, affects: 'paint' },
  borderWidth: { type: 'size', default: 3, affects: 'paint' },
  borderState: { type: ['base', 'over', 'down'], default: 'base', affects: 'paint' },
  radius: { type: checkRadius, default: 0, affects: 'paint' },
  shadow: { type: checkShadow, default: null, affects: 'paint' },
  image: { type: 'image', default: null },
  center: { type: 'image', default: null },
  top: { type: 'image', default: null },
  bottom: { type: 'image', default: null },
  left: { type: 'image', default: null },
  right: { type: 'image', default: null },
  topLeft: { type: 'image', default: null },
  topRight: { type: 'image', default: null },
  bottomLeft: { type: 'image', default: null },
  bottomRight: { type: 'image', default: null },
  htile: { type: 'boolean', default: null },
  vtile: { type: 'boolean', default: null },
  smooth: { type: 'boolean', default: true, affects: 'paint' },
};

export interface Background extends AppearanceStyles {}

/** Fills its rect with a colour, a gradient or images, and may have an outline, round corners and a shadow. */
export class Background extends (Widget as typeof Widget & Customs<AppearanceStyles>) {
  static override themeKey = 'Background';
  static override styles: Styles = APPEARANCE_STYLES;

  #appearance: Appearance = {};
  /** What the last call of `setAppearance` set. */
  #given: Readonly<Record<string, unknown>> = {};

  constructor(options?: Live<BackgroundOptions>) {
    super(options);
  }

  /** Whether it paints nothing. */
  get isEmpty(): boolean {
    return isBlank(this);
  }

  /** Sets these attributes, and takes back those of the last call. Any fill replaces the whole of the current one. */
  setAppearance(appearance: Appearance): void {
    const given: Record<string, unknown> = {};
    if (Object.keys(appearance).some(isFill))
      for (const name of Object.keys(APPEARANCE_STYLES).filter(isFill)) given[name] = null;
    Object.assign(given, appearance);
    const changed = Object.keys({ ...this.#given, ...given }).filter((name) => given[name] !== this.#given[name]);
    this.setStyles(Object.fromEntries(changed.map((name) => [name, given[name]])));
    this.#given = given;
  }

  protected override doRestyle(): void {
    const entries = Object.keys(APPEARANCE_STYLES).map((name) => [name, this[name as keyof Appearance]]);
    // A surface picks among its backgrounds again when one is repacked.
    if (this.isEmpty !== isBlank(this.#appearance)) this.repack();
    this.#appearance = Object.fromEntries(entries) as Appearance;
  }

  protected override doClaim(): Claim {
    return claimAppearance(this, (image) => this.measureImage(image));
  }

  protected override doMeasureInk(width: number, height: number): Rect | null {
    return this.isEmpty ? null : inkOf(this, width, height);
  }

  protected override doDraw(painter: Painter): void {
    painter.drawAppearance(this.#appearance, 0, 0, painter.width, painter.height);
  }

  protected override hasBackground(): boolean {
    return !this.isEmpty;
  }
}
