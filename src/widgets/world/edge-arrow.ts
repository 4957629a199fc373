import type { Styles } from '../../core/style/types.js';
import { Widget } from '../../core/widget.js';
import type { EdgeBox, Point } from '../../geometry/rect.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';

/** A dark edge keeps it visible over any scene. */
const EDGE_COLOR = '#000000b0';

/** Points from a marker to what is out of view. It is drawn pointing right, and its layer turns it. */
export class EdgeArrow extends Widget {
  static override styles: Styles = { color: { type: 'color', default: null, affects: 'paint' } };
  declare static custom_color?: Color;
  declare color: Color;

  protected override doDraw({ context, width, height }: Painter): void {
    if (!this.color) return;
    context.moveTo(0.9 * width, 0.5 * height);
    context.lineTo(0.15 * width, 0.88 * height);
    context.lineTo(0.32 * width, 0.5 * height);
    context.lineTo(0.15 * width, 0.12 * height);
    context.closePath();
    Object.assign(context, { strokeStyle: EDGE_COLOR, fillStyle: this.color, lineWidth: width / 6, lineJoin: 'round' });
    context.stroke();
    context.fill();
  }
}

/** The centre of an arrow of this size that stands just outside a box, in the direction of `heading`. */
export function centreOfArrow(box: EdgeBox, heading: number, size: number): Point {
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  const reachX = (box.right - box.left + size) / 2;
  const reachY = (box.bottom - box.top + size) / 2;
  const distance = Math.min(reachX / Math.abs(cos), reachY / Math.abs(sin));
  return { x: (box.left + box.right) / 2 + cos * distance, y: (box.top + box.bottom) / 2 + sin * distance };
}
