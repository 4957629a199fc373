import { contextOf, type Platform } from '../platform.js';
import { rasterize } from './raster.js';

const MOST_COLORS = 256;
const channels = /*#__PURE__*/ new Map<string, Uint8ClampedArray>();

/** Only a canvas can read every CSS colour, and reading its pixels is slow. */
function channelsOf(color: string, platform: Platform): Uint8ClampedArray {
  let known = channels.get(color);
  if (known) return known;
  const swatch = rasterize(platform, 1, 1, (context) => {
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
  });
  if (channels.size >= MOST_COLORS) channels.clear();
  channels.set(color, (known = contextOf(swatch).getImageData(0, 0, 1, 1).data));
  return known;
}

/** A copy of a canvas with every channel multiplied by that of a colour. */
export function multiplyBy(source: HTMLCanvasElement, color: string, platform: Platform): HTMLCanvasElement {
  const [red, green, blue, alpha] = channelsOf(color, platform);
  // By compositing, because the pixels of an image from another origin cannot be read.
  return rasterize(platform, source.width, source.height, (context, { width, height }) => {
    // Where it is translucent, the colour itself would show through. Copies on top of each other close that up.
    for (let copy = 0; copy < 4; copy++) context.drawImage(source, 0, 0);
    context.globalCompositeOperation = 'multiply';
    context.fillStyle = `rgb(${red}, ${green}, ${blue})`;
    context.fillRect(0, 0, width, height);
    context.globalCompositeOperation = 'destination-in';
    context.globalAlpha = alpha! / 255;
    context.drawImage(source, 0, 0);
  });
}
