import type { Check } from '../errors.js';
import { type CanvasLike, defaultPlatform, type Platform } from '../platform.js';

/** A canvas element in a page, or in an iframe with classes of its own. */
export function isDomCanvas(canvas: CanvasLike): canvas is HTMLCanvasElement {
  return !!(canvas as Partial<HTMLCanvasElement>).ownerDocument?.defaultView;
}

export const checkElement: Check = (value) =>
  (value as Partial<HTMLElement> | null)?.ownerDocument?.defaultView
    ? undefined
    : 'is not an element of a page. Give a canvas or another element, once the page has it.';

export function domPlatform(canvas: HTMLCanvasElement): Platform {
  const document = canvas.ownerDocument;
  return {
    ...defaultPlatform(canvas, document),
    createCanvas: (width, height) => Object.assign(document.createElement('canvas'), { width, height }),
  };
}
