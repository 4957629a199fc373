import type { Styles } from '../../core/style/types.js';
import { Widget } from '../../core/widget.js';
import type { Rect } from '../../geometry/rect.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';

/** The GUI's own padding or alignment may make its rect smaller than the canvas, and a backdrop must cover that too. */
export const EVERYWHERE: Rect = { x: -50_000, y: -50_000, width: 100_000, height: 100_000 };

/** Dims the whole canvas. */
export class Backdrop extends Widget {
  static override themeKey = 'Backdrop';
  static override styles: Styles = {
    color: { type: 'color', default: null, affects: 'paint' },
  };
  declare static custom_color?: Color;
  declare color: Color;

  protected override doMeasureInk(): Rect {
    return EVERYWHERE;
  }

  protected override doDraw(painter: Painter): void {
    painter.fillRect(EVERYWHERE.x, EVERYWHERE.y, EVERYWHERE.width, EVERYWHERE.height, this.color);
  }
}
