import type { Rect } from '../../geometry/rect.js';
import { naturalSize } from '../../pictures/image.js';
import { rasterize } from '../../pictures/raster.js';
import { contextOf, dropCanvas, type ImageSource, type Platform } from '../../platform.js';

/** How far from pure black or white the background of a compressed image may be. */
const NOISE = 8;

type Rgb = readonly [red: number, green: number, blue: number];

/** Null if any of the pixels is translucent, or they cannot be read, as those from another origin cannot. */
function opaquePixels(image: ImageSource, width: number, height: number, platform: Platform): ImageData | null {
  const canvas = rasterize(platform, width, height, (context) => context.drawImage(image as CanvasImageSource, 0, 0));
  try {
    const pixels = contextOf(canvas).getImageData(0, 0, width, height);
    for (let alpha = 3; alpha < pixels.data.length; alpha += 4) if (pixels.data[alpha] !== 255) return null;
    return pixels;
  } catch {
    return null;
  } finally {
    dropCanvas(canvas);
  }
}

/** The colour of the last pixel that belongs to no glyph. Where the glyphs fill the page, it is taken to be black. */
function backgroundOf({ data, width, height }: ImageData, glyphs: readonly Rect[]): Rgb {
  const isUsed = new Uint8Array(width * height);
  for (const glyph of glyphs) {
    const right = Math.min(width, glyph.x + glyph.width);
    for (let y = glyph.y; y < Math.min(height, glyph.y + glyph.height); y++)
      isUsed.fill(1, y * width + glyph.x, y * width + right);
  }
  const at = 4 * isUsed.lastIndexOf(0);
  return at < 0 ? [0, 0, 0] : [data[at]!, data[at + 1]!, data[at + 2]!];
}

/** Turns brightness on black, or darkness on white, into alpha. Any other background is a colour key. */
function clearBackground({ data }: ImageData, background: Rgb): void {
  const isOnBlack = Math.max(...background) <= NOISE;
  const isOnWhite = Math.min(...background) >= 255 - NOISE;
  for (let at = 0; at < data.length; at += 4) {
    if (!isOnBlack && !isOnWhite) {
      if (background.every((value, channel) => data[at + channel] === value)) data[at + 3] = 0;
    } else if (isOnWhite) {
      data[at + 3] = 255 - Math.min(data[at]!, data[at + 1]!, data[at + 2]!);
      data.fill(255, at, at + 3);
    } else {
      const alpha = (data[at + 3] = Math.max(data[at]!, data[at + 1]!, data[at + 2]!));
      for (let channel = at; channel < at + 3; channel++) data[channel] = (255 * data[channel]!) / (alpha || 1);
    }
  }
}

/** One image of a bitmap font. One with no alpha is drawn as a mask. */
export class FontPage {
  readonly #image: ImageSource;
  readonly #glyphs: readonly Rect[];
  /** Pixels and not a canvas, which would be blank after a lost context. Null if the image has alpha of its own. */
  #mask: ImageData | null | undefined;

  constructor(image: ImageSource, glyphs: readonly Rect[]) {
    this.#image = image;
    this.#glyphs = glyphs;
  }

  draw(context: CanvasRenderingContext2D, glyph: Rect, left: number, top: number, platform: Platform): void {
    const { x, y, width, height } = glyph;
    if (!width || !height) return;
    // Only a GUI can make a canvas, so the image is looked at when it is first drawn.
    if (this.#mask === undefined) this.#mask = this.#makeMask(platform);
    const mask = this.#mask;
    if (!mask)
      return context.drawImage(this.#image as CanvasImageSource, x, y, width, height, left, top, width, height);
    const alone = rasterize(platform, width, height, (inner) => inner.putImageData(mask, -x, -y));
    context.drawImage(alone, left, top);
  }

  #makeMask(platform: Platform): ImageData | null {
    const size = naturalSize(this.#image);
    // The first row of nearly every page with alpha has a clear pixel, which saves reading the rest.
    if (!size || !opaquePixels(this.#image, size.width, 1, platform)) return null;
    const pixels = opaquePixels(this.#image, size.width, size.height, platform);
    if (!pixels) return null;
    const background = backgroundOf(pixels, this.#glyphs);
    const { data } = pixels;
    // A page of one colour has solid glyphs, and no background.
    if (data.every((value, at) => value === data[at % 4])) return null;
    clearBackground(pixels, background);
    return pixels;
  }
}
