import type { Live, Styles } from '../../core/style/types.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { Spacer, type SpacerOptions } from './spacer.js';

export interface PlaceholderOptions extends SpacerOptions {
  color?: Color;
}

/** A crossed box that stands in for a widget while you work out a layout. */
export class Placeholder extends Spacer {
  static override themeKey = 'Placeholder';
  static override styles: Styles = {
    color: { type: 'color', default: '#3fb97a', affects: 'paint' },
  };
  declare static custom_color?: Color;
  declare color: Color;

  constructor(options?: Live<PlaceholderOptions>) {
    super(options);
  }

  protected override doDraw(painter: Painter): void {
    const { color } = this;
    if (!color) return;
    const { width, height, context } = painter;
    context.strokeStyle = color;
    context.moveTo(0, 0);
    context.lineTo(width, height);
    context.moveTo(width, 0);
    context.lineTo(0, height);
    context.stroke();
    painter.strokeRect(0, 0, width, height, color);
  }
}
