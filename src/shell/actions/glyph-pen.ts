import type { Font } from '../../text/font.js';

/** Glyphs are drawn in a box this tall, and scaled to the text. */
export const SIDE = 24;
export const MIDDLE = SIDE / 2;

// Each glyph has a light and a dark part, so that it shows over any theme and any scene.
export const LIGHT = '#f2f5fc';
export const DARK = '#1b2030';

export type Points = readonly (readonly [x: number, y: number])[];

/** A picture of a key or a button. */
export interface GlyphArt {
  readonly width: number;
  readonly draw: (pen: GlyphPen) => void;
}

/** The few shapes that glyphs are made of. */
export class GlyphPen {
  readonly context: CanvasRenderingContext2D;

  constructor(context: CanvasRenderingContext2D) {
    this.context = context;
    context.lineJoin = context.lineCap = 'round';
  }

  box(x: number, y: number, width: number, height: number, radius: number | number[], color: string): void {
    const { context } = this;
    context.beginPath();
    context.roundRect(x, y, width, height, radius);
    context.fillStyle = color;
    context.fill();
  }

  disc(x: number, y: number, radius: number, color: string): void {
    this.box(x - radius, y - radius, 2 * radius, 2 * radius, radius, color);
  }

  /** A dark button with a light rim. */
  button(y: number, width: number, height: number, radius: number | number[]): void {
    this.box(0, y, width, height, radius, DARK);
    this.box(0.75, y + 0.75, width - 1.5, height - 1.5, radius, '#c9d1e6');
    this.box(
      2,
      y + 2,
      width - 4,
      height - 4,
      [radius].flat().map((corner) => Math.max(1, corner - 1.5)),
      DARK,
    );
  }

  line(points: Points, color: string, { width = 2, isClosed = false } = {}): void {
    const { context } = this;
    context.beginPath();
    for (const [x, y] of points) context.lineTo(x, y);
    if (isClosed) context.closePath();
    Object.assign(context, { strokeStyle: color, lineWidth: width }).stroke();
  }

  /** Centres capitals on a point. */
  text(text: string, x: number, y: number, size: number, color: string): void {
    const { context } = this;
    Object.assign(context, { font: `bold ${size}px ${GLYPH_FONT}`, fillStyle: color, textAlign: 'center' });
    context.fillText(text, x, y + size * 0.36);
  }
}

export const GLYPH_FONT = 'system-ui, sans-serif';

/** How wide a text is at a size, by a font of any size. */
export const widthAt = (font: Font, text: string, size: number): number =>
  (font.measure(text).width * size) / font.size;
