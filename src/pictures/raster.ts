import type { Rect } from '../geometry/rect.js';
import { contextOf, type ImageSource, type Platform } from '../platform.js';
import { type Brush, Picture } from './picture.js';

// Everything here is in device pixels.

const LONGEST_TILE = 4096;

/** A new canvas, and what `draw` puts on it. */
export function rasterize(
  platform: Platform,
  width: number,
  height: number,
  draw: (context: CanvasRenderingContext2D, area: Rect) => void,
): HTMLCanvasElement {
  const area = { x: 0, y: 0, width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
  const canvas = platform.createCanvas(area.width, area.height);
  draw(contextOf(canvas), area);
  return canvas as HTMLCanvasElement;
}

/** Stretches an image of any kind over `area`. */
export function paintImage(context: CanvasRenderingContext2D, image: ImageSource, area: Rect, brush: Brush): void {
  if (image instanceof Picture) return image.paint(context, area, { ...brush, smooth: brush.smooth && image.smooth });
  context.imageSmoothingEnabled = brush.smooth;
  context.imageSmoothingQuality = area.width < (image as { width: number }).width ? 'high' : 'low';
  context.drawImage(image as CanvasImageSource, area.x, area.y, area.width, area.height);
}

/**
 * Fills `area` with copies of an image that are `across` by `down`, and crops the last. On an axis with no length, one
 * copy is stretched. A tile of whole device pixels repeats without seams at any ratio.
 */
export function tileImage(
  context: CanvasRenderingContext2D,
  image: ImageSource,
  area: Rect,
  across: number | false,
  down: number | false,
  brush: Brush,
): void {
  const { x, y, width, height } = area;
  if (width <= 0 || height <= 0) return;
  if (!across && !down) return paintImage(context, image, area, brush);
  const tile = rasterize(
    brush.platform,
    Math.min(across || width, LONGEST_TILE),
    Math.min(down || height, LONGEST_TILE),
    (inner, whole) => paintImage(inner, image, whole, brush),
  );
  context.save();
  context.transform(across ? 1 : width / tile.width, 0, 0, down ? 1 : height / tile.height, x, y);
  context.imageSmoothingEnabled = false;
  context.fillStyle = context.createPattern(tile, 'repeat')!;
  context.fillRect(0, 0, across ? width : tile.width, down ? height : tile.height);
  context.restore();
}
