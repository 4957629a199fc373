import type { Brush } from '../pictures/picture.js';
import { rasterize } from '../pictures/raster.js';

// What a bitmap font has in place of other faces and of outlines.

/** How far italic leans, for each pixel of height. */
export const SLANT = 0.25;

/** Thickens strokes to the right by a pixel, except where that would close a gap, as in a small "m". */
export function embolden(canvas: HTMLCanvasElement, { platform }: Brush): HTMLCanvasElement {
  return rasterize(platform, canvas.width, canvas.height, (context) => {
    context.drawImage(canvas, 1, 0);
    context.globalCompositeOperation = 'destination-out';
    context.drawImage(canvas, -1, 0);
    context.globalCompositeOperation = 'source-over';
    context.drawImage(canvas, 0, 0);
  });
}

/** Rows shift by whole device pixels, which stays sharp. Steps as large as the font's own pixels would break letters. */
export function slant(canvas: HTMLCanvasElement, baseline: number, { platform }: Brush): HTMLCanvasElement {
  return rasterize(platform, canvas.width, canvas.height, (context, { width, height }) => {
    for (let y = 0; y < height; y++)
      context.drawImage(canvas, 0, y, width, 1, Math.floor((baseline - y - 0.5) * SLANT), y, width, 1);
  });
}

/** Grows a canvas's shapes by `reach` each way. */
export function dilate(canvas: HTMLCanvasElement, reach: number, { platform }: Brush): HTMLCanvasElement {
  const smear = (source: HTMLCanvasElement, across: number, down: number) =>
    rasterize(platform, source.width + 2 * reach * across, source.height + 2 * reach * down, (context) => {
      for (let step = 0; step <= 2 * reach; step++) context.drawImage(source, step * across, step * down);
    });
  return smear(smear(canvas, 1, 0), 0, 1);
}
