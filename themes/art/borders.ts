import { type BorderShape, type BorderStyle, registerBorder } from '../../src/index.js';

// A border paints over any fill, so a game's own `fillColor`, and the outlines for focus and errors, still work with it.

/** Registers a style, and returns the name that a theme gives it by. */
export function border(name: string, style: BorderStyle): string {
  registerBorder(name, style);
  return name;
}

/** Fills the band between two insets from the edge, which are in GUI pixels. */
export function fillBand(
  context: CanvasRenderingContext2D,
  shape: BorderShape,
  from: number,
  to: number,
  fill: string | CanvasGradient,
): void {
  context.beginPath();
  shape.trace(Math.round(from * shape.scale));
  shape.trace(Math.round(to * shape.scale));
  context.fillStyle = fill;
  context.fill('evenodd');
}

/** Fills what the shape leaves uncovered when it is moved down by `offset` GUI pixels, or up below 0. */
export function fillLip(context: CanvasRenderingContext2D, shape: BorderShape, offset: number, color: string): void {
  context.save();
  context.beginPath();
  shape.trace(0);
  context.translate(0, Math.round(offset * shape.scale));
  shape.trace(0);
  context.fillStyle = color;
  context.fill('evenodd');
  context.restore();
}
