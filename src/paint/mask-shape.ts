import { checkImage, naturalSize } from '../pictures/image.js';
import { paintImage } from '../pictures/raster.js';
import { type Check, checkFields, isPlainObject } from '../errors.js';
import { holdsPoint, type Rect, type Size } from '../geometry/rect.js';
import { contextOf, type ImageSource, type Platform } from '../platform.js';
import { checkRadius } from './appearance.js';
import type { Painter } from './painter.js';
import { radiiOf } from './render-appearance.js';

/**
 * The shape that a Mask cuts its child to: the largest circle in its rect, the rect with rounded corners,
 * or an image that is stretched over the rect, by its alpha.
 */
export type MaskShape = 'circle' | { readonly radius: number | readonly number[] } | { readonly image: ImageSource };

export const checkMaskShape: Check = (value) => {
  if (value === 'circle') return undefined;
  const fields = isPlainObject(value) ? Object.values(value) : [];
  return fields.length === 1 && fields[0] !== undefined
    ? checkFields(value, { radius: checkRadius, image: checkImage })
    : 'is not a shape. Give "circle", { radius } or { image }.';
};

export const imageOfShape = (shape: MaskShape): ImageSource | undefined => (shape as { image?: ImageSource }).image;

const radiusOf = (shape: MaskShape, { width }: Size) => (shape as { radius?: number | number[] }).radius ?? width;

/** Where a shape lies in a widget of this size. */
export function rectOfShape(shape: MaskShape, { width, height }: Size): Rect {
  if (shape !== 'circle') return { x: 0, y: 0, width, height };
  const side = Math.min(width, height);
  return { x: (width - side) >> 1, y: (height - side) >> 1, width: side, height: side };
}

/** Paints a shape in the widget that the painter has entered. Only its alpha matters. */
export function paintShape(painter: Painter, shape: MaskShape): void {
  const { x, y, width, height } = rectOfShape(shape, painter);
  const image = imageOfShape(shape);
  if (image) painter.drawImage(image, x, y, width, height);
  else painter.drawAppearance({ color: '#000', radius: radiusOf(shape, painter) }, x, y, width, height);
}

/** Whether a point of a widget of this size is in the shape. In an image, that is where it is at least half opaque. */
export function shapeHolds(shape: MaskShape, size: Size, x: number, y: number, platform: Platform): boolean {
  const rect = rectOfShape(shape, size);
  const image = imageOfShape(shape);
  if (!holdsPoint(rect, x, y)) return false;
  if (image) return alphaAt(image, { ...rect, x: -Math.floor(x), y: -Math.floor(y) }, platform) >= 128;

  const [left, right] = [x - rect.x, rect.x + rect.width - x];
  const [top, bottom] = [y - rect.y, rect.y + rect.height - y];
  const fromCorners = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ] as const;
  return radiiOf(radiusOf(shape, size), rect, 1).every((radius, corner) => {
    const [across, down] = fromCorners[corner]!;
    return across >= radius || down >= radius || Math.hypot(radius - across, radius - down) <= radius;
  });
}

const probes = /*#__PURE__*/ new WeakMap<ImageSource, CanvasRenderingContext2D>();

/** The alpha at the origin, of an image that is stretched over `area`. */
function alphaAt(image: ImageSource, area: Rect, platform: Platform): number {
  if (!naturalSize(image)) return 0;
  // A canvas that has once held an image from another origin can never be read, so each image has its own.
  const context = probes.get(image) ?? contextOf(platform.createCanvas(1, 1));
  probes.set(image, context);
  context.clearRect(0, 0, 1, 1);
  paintImage(context, image, area, { platform, scale: 1, smooth: true });
  try {
    return context.getImageData(0, 0, 1, 1).data[3]!;
  } catch {
    // An image from another origin cannot be read, so all of it counts.
    return 255;
  }
}
