import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import type { Painter } from '../../paint/painter.js';
import { Item } from '../controls/item.js';
import { Part } from '../foundation/part.js';
import { Spacer } from '../display/spacer.js';
import { Slider } from '../values/slider.js';

const CHECK = 6;
/** The room for the outline of a checked swatch. */
const SWATCH_INSET = 4;

/** Fills a rounded rectangle with colours from its start to its end, over the checks that show what is translucent. */
export function paintColors(
  painter: Painter,
  colors: readonly string[],
  inset: number,
  radius: number,
  isReversed = false,
): void {
  const { context } = painter;
  const [width, height] = [painter.width - 2 * inset, painter.height - 2 * inset];
  if (width <= 0 || height <= 0) return;
  context.save();
  context.translate(inset, inset);
  context.beginPath();
  context.roundRect(0, 0, width, height, Math.min(radius, height / 2));
  context.clip();
  if (colors.some((color) => color.length > 7)) {
    context.fillStyle = '#ffffff';
    context.fillRect(0, 0, width, height);
    context.fillStyle = '#c4c4c4';
    for (let y = 0; y < height; y += CHECK)
      for (let x = y % (2 * CHECK); x < width; x += 2 * CHECK) context.fillRect(x, y, CHECK, CHECK);
  }
  const gradient = context.createLinearGradient(isReversed ? width : 0, 0, isReversed ? 0 : width, 0);
  colors.forEach((color, index) => gradient.addColorStop(index / Math.max(1, colors.length - 1), color));
  context.fillStyle = colors.length > 1 ? gradient : colors[0]!;
  context.fillRect(0, 0, width, height);
  context.restore();
}

/** The track of a ColorSlider, and the patch that shows a picker's colour. */
export class ColorStrip extends Part {
  static override themeKey = 'ColorStrip';
  static override themeDefaults: ThemeDefaults = {
    ColorStrip: { size_hint: [14, 14], base_color: '$line', base_radius: '$radius', radius: '$radius' },
  };
  static override styles: Styles = { radius: { type: 'size', default: 0, affects: 'paint' } };

  declare radius: number;

  #colors: readonly string[] = [];

  showColors(colors: readonly string[]): void {
    if (colors.join() !== this.#colors.join()) this.redraw();
    this.#colors = colors;
  }

  protected override doDraw(painter: Painter): void {
    // The background shows round it as a line.
    if (this.#colors.length) paintColors(painter, this.#colors, 1, Math.max(0, this.radius - 1), this.isRightToLeft);
  }
}

/** A slider whose track shows the colours that it goes through. */
export class ColorSlider extends Slider {
  static override themeKey = 'ColorSlider';
  static override Track: WidgetClass = ColorStrip;
  static override Fill: WidgetClass = Spacer;
  static override custom_alignment: Alignment | (string & {}) = 'fill horz';

  showColors(colors: readonly string[]): void {
    for (const child of this.children) if (child instanceof ColorStrip) child.showColors(colors);
  }
}

/** A colour to pick at once. It is checked while the picker has that colour. */
export class ColorSwatch extends Item {
  static override themeKey = 'ColorSwatch';
  static override themeDefaults: ThemeDefaults = {
    ColorSwatch: {
      size_hint: [34, 34],
      content_padding: 0,
      base_radius: '$radius',
      over_color: '$control',
      checked_color: '$field',
      checked_outline: '$text',
      checked_outline_width: 2,
    },
  };

  #hex = '#000000';

  showColor(hex: string): void {
    this.#hex = hex;
    this.redraw();
  }

  protected override doDraw(painter: Painter): void {
    const [radius = 0] = [this.baseRadius ?? 0].flat();
    paintColors(painter, [this.#hex], SWATCH_INSET, Math.max(0, radius - SWATCH_INSET));
  }

  protected override doDescribe(): Description {
    return { role: 'button', name: this.#hex, pressed: this.checked };
  }
}
