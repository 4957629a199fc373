import type { Side } from '../../geometry/anchoring.js';
import { clamp } from '../../geometry/numbers.js';
import type { Rect } from '../../geometry/rect.js';
import type { Appearance } from '../../paint/appearance.js';
import type { Painter } from '../../paint/painter.js';

/** A triangle on an edge of a popup, in the popup's coordinates. */
export interface Arrow {
  /** The middle of its base. */
  readonly x: number;
  readonly y: number;
  /** From there to its tip. */
  readonly outX: number;
  readonly outY: number;
}

/** Keeps the base off a round corner. */
const CORNER_ROOM = 8;

/** `side` is the side of the anchor that the popup is on. */
export function aimArrow(popup: Rect, anchor: Rect, side: Side, size: number): Arrow {
  const along = (middle: number, length: number) => {
    const margin = Math.min(length / 2, size + CORNER_ROOM);
    return Math.round(clamp(middle, margin, length - margin));
  };
  const out = side === 'top' || side === 'left' ? size : -size;
  return side === 'top' || side === 'bottom'
    ? {
        x: along(anchor.x + anchor.width / 2 - popup.x, popup.width),
        y: out > 0 ? popup.height : 0,
        outX: 0,
        outY: out,
      }
    : {
        x: out > 0 ? popup.width : 0,
        y: along(anchor.y + anchor.height / 2 - popup.y, popup.height),
        outX: out,
        outY: 0,
      };
}

export function drawArrow(
  { context }: Painter,
  { x, y, outX, outY }: Arrow,
  { color, outline, outlineWidth = 1 }: Appearance,
): void {
  if (!color) return;
  const size = Math.abs(outX + outY);
  const line = outline ? outlineWidth : 0;
  // From here on the tip is at the top, and the edge at y = 0.
  context.transform(outY / size, outX / size, -outX / size, -outY / size, x, y);
  const fill = (fillStyle: string, tip: number, base: number) => {
    context.beginPath();
    for (const side of [-1, 0, 1]) context.lineTo(side * (base - tip), side ? base : tip);
    context.fillStyle = fillStyle;
    context.fill();
  };
  if (line) fill(outline!, -size, line);
  fill(color, -size + line * Math.SQRT2, line + 0.5);
}
