import { type Check, isPlainObject } from '../errors.js';
import type { Size } from '../geometry/rect.js';
import type { ImageSource } from '../platform.js';

/** Each kind of image source has its own names for its size. */
interface AnyImage {
  naturalWidth?: number;
  naturalHeight?: number;
  videoWidth?: number;
  videoHeight?: number;
  displayWidth?: number;
  displayHeight?: number;
  width?: number | SVGAnimatedLength;
  height?: number | SVGAnimatedLength;
  complete?: boolean;
  readyState?: number;
}

const HAVE_CURRENT_DATA = 2;

const pixels = (length: AnyImage['width']): number =>
  typeof length === 'object' ? length.baseVal.value : (length ?? 0);

/** The image's own size, or null while it cannot be drawn: still loading, broken, closed or empty. */
export function naturalSize(source: ImageSource): Size | null {
  const image = source as AnyImage;
  if (image.complete === false || (image.readyState ?? HAVE_CURRENT_DATA) < HAVE_CURRENT_DATA) return null;
  const width = image.naturalWidth ?? image.videoWidth ?? image.displayWidth ?? pixels(image.width);
  const height = image.naturalHeight ?? image.videoHeight ?? image.displayHeight ?? pixels(image.height);
  return width > 0 && height > 0 ? { width, height } : null;
}

/** Whether the picture can change without notice, as that of a canvas or a video can. */
export const isLive = (image: ImageSource): boolean => 'getContext' in image || 'videoWidth' in image;

export const checkImage: Check = (value) =>
  typeof value === 'object' && value && !isPlainObject(value) && ('width' in value || 'displayWidth' in value)
    ? undefined
    : typeof value === 'string'
      ? 'is a name, not an image. Give assets.image(name), or in a theme file "url(name)".'
      : 'is not an image. Give one that a canvas can draw, or a Picture.';
