import type { Warn } from '../../files/warnings.js';
import { PlainPicture } from '../../pictures/derived-picture.js';
import type { Picture } from '../../pictures/picture.js';
import type { ImageSource } from '../../platform.js';
import { withoutQuery } from '../asset-names.js';
import { Region, sliced } from '../atlas/region.js';
import { readPng, type Rgba } from './png-pixels.js';

// An Android nine-patch has a frame of one pixel. Black lines in it mark what stretches, at the top and left, and where
// the content goes, at the bottom and right.

/** A variant's suffixes come after the 9. */
export const isNinePatch = (url: string): boolean => /\.9(\.[\w-]+)*(@[\d.]+x)?\.png$/i.test(withoutQuery(url));

const isGuide = ([red, green, blue, alpha]: Rgba) => alpha >= 128 && Math.max(red, green, blue) < 64;
/** Old files have a white frame, and red marks the optical bounds, which mean nothing here. */
const isBlank = ([red, green, blue, alpha]: Rgba) =>
  alpha < 128 || (red === 255 && green === blue && green % 255 === 0);

/** How far a side's guide is from its two ends, or null if it has none. */
function marginsOf(side: readonly Rgba[]): [before: number, after: number] | null {
  const marks = side.map(isGuide);
  return marks.includes(true) ? [marks.indexOf(true), marks.length - 1 - marks.lastIndexOf(true)] : null;
}

const countLines = (side: readonly Rgba[]) =>
  side.filter((pixel, at) => isGuide(pixel) && !(at && isGuide(side[at - 1]!))).length;

/** The four sides of the frame without its corners, or null if the image has no such frame. */
function frameOf(bytes: Uint8Array) {
  try {
    const { width, height, at } = readPng(bytes);
    const row = (y: number) => Array.from({ length: width - 2 }, (_, x) => at(x + 1, y));
    const column = (x: number) => Array.from({ length: height - 2 }, (_, y) => at(x, y + 1));
    const sides = { top: row(0), left: column(0), bottom: row(height - 1), right: column(width - 1) };
    const isFrame = Object.values(sides).every(
      (side) => side.length && side.every((pixel) => isGuide(pixel) || isBlank(pixel)),
    );
    return isFrame && isBlank(at(0, 0)) && [...sides.top, ...sides.left].some(isGuide) ? sides : null;
  } catch {
    // The image has been decoded, so it is good, but it is in another format than its name says.
    return null;
  }
}

/** The nine-slice that an image's guides describe. An image with none stays as it is. */
export function ninePatchOf(image: ImageSource, bytes: Uint8Array, density: number, warn: Warn): Picture {
  const frame = frameOf(bytes);
  if (!frame) {
    warn('guides', 'it is named as a nine-patch, but has no frame of black guides. It is used as a plain image.');
    return new PlainPicture(image, density);
  }
  if (countLines(frame.top) > 1 || countLines(frame.left) > 1)
    warn('parts', 'it marks several parts to stretch on one side. All from the first to the last is stretched as one.');
  const across = marginsOf(frame.top) ?? [0, 0];
  const down = marginsOf(frame.left) ?? [0, 0];
  const insetsOf = ([left, right]: [number, number], [top, bottom]: [number, number]) => ({ left, top, right, bottom });
  const padding = insetsOf(marginsOf(frame.bottom) ?? across, marginsOf(frame.right) ?? down);
  const size = { width: frame.top.length, height: frame.left.length };
  const cutout = { rect: { x: 1, y: 1, ...size }, turns: 0, size, offset: { x: 0, y: 0 } };
  return sliced(new Region(new PlainPicture(image), cutout, density), insetsOf(across, down), padding);
}
