import { type Check, UsageError } from './errors.js';
import { watchNodeImage } from './platform/node-images.js';

/** A canvas element, an OffscreenCanvas, or a canvas from a Node package such as `@napi-rs/canvas`. */
export interface CanvasLike {
  width: number;
  height: number;
  getContext(type: '2d'): unknown;
}

/** Anything that the canvas's `drawImage` takes, or a `Picture`. */
export type ImageSource = CanvasImageSource | { readonly width: number; readonly height: number };

/** What the library needs from its surroundings. Functions that start watching return one that stops. */
export interface Platform {
  /** A scratch canvas that the GUI's canvas can draw. */
  createCanvas(width: number, height: number): CanvasLike;
  /** Milliseconds on a clock that never goes back. */
  now(): number;
  /** Calls back when an image that was still loading has arrived. */
  watchImage(image: ImageSource, onLoad: () => void): () => void;
  /** Calls back whenever fonts have finished loading. */
  watchFonts(onLoad: () => void): () => void;
  /**
   * A number that changes when a font comes with no event, as one does that had loaded before it was added.
   * It is asked in every frame, and with `isThorough` now and then while a font is awaited.
   */
  countFonts?(isThorough?: boolean): number;
}

export const checkCanvas: Check = (value) =>
  typeof (value as CanvasLike | null)?.getContext === 'function'
    ? undefined
    : 'is not a canvas. Give one that exists by now.';

export function contextOf(canvas: CanvasLike): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (context) return context as CanvasRenderingContext2D;
  throw new UsageError('Gui', 'the canvas has no 2D context, so WebGL may be using it. Use new OverlayGui(canvas).');
}

/** Adds a listener and returns the function that removes it. */
export function listen<E extends Event = Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
  options?: AddEventListenerOptions,
): () => void {
  target.addEventListener(type, listener as EventListener, options);
  return () => target.removeEventListener(type, listener as EventListener, options);
}

export function watchImage(image: ImageSource, onLoad: () => void): () => void {
  if ('addEventListener' in image) return listen(image, 'videoWidth' in image ? 'loadeddata' : 'load', onLoad);
  return watchNodeImage(image, onLoad);
}

/** WebKit sends no event when a font of a style sheet has loaded, so those are counted, which takes too long for every frame. */
function fontCounterOf(fonts: FontFaceSet): Platform['countFonts'] {
  let loaded = 0;
  return (isThorough) => {
    if (isThorough) loaded = [...fonts].filter(({ status }) => status === 'loaded').length;
    return fonts.size + loaded;
  };
}

/** Gives a canvas's memory back at once. iOS counts it against a small limit until the canvas is collected. */
export function dropCanvas(canvas: CanvasLike): void {
  canvas.width = canvas.height = 0;
}

/** The platform for a canvas outside the DOM: in Node, or in a worker. */
export function defaultPlatform(canvas: CanvasLike, { fonts } = globalThis as { fonts?: FontFaceSet }): Platform {
  const Canvas = canvas.constructor as new (width: number, height: number) => CanvasLike;
  return {
    createCanvas: (width, height) => new Canvas(width, height),
    now: () => performance.now(),
    watchImage,
    watchFonts: (onLoad) => (fonts ? listen(fonts, 'loadingdone', onLoad) : () => {}),
    countFonts: fonts && fontCounterOf(fonts),
  };
}
