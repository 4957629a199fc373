import type { CanvasMetrics } from '../geometry/view.js';
import type { CanvasLike } from '../platform.js';
import { CanvasSizer } from './canvas-sizer.js';
import type { PageOptions } from './client.js';
import { FrameLoop } from './frame-loop.js';
import { windowOf } from './measure.js';
import { Page, type PageSettings } from './page.js';
import type { Runtime } from './runtime.js';

/** What runs a GUI in its surroundings. */
export interface Host {
  /** The element that takes its input, if it has one. */
  readonly surface?: HTMLElement;
  /** Present where `gui.resize` has more to do than set the canvas's pixels. */
  resize?(width: number, height: number): void;
  /** Called before a frame that the game runs. */
  poll?(): void;
  destroy(): void;
}

export interface HostOptions extends PageOptions {
  readonly pixelRatio?: number;
}

export type Connect = (runtime: Runtime, options: HostOptions) => Host;

/** The key of the option by which a subclass of Gui gives its own way to connect. */
export const CONNECT = /*#__PURE__*/ Symbol('connect');

/** The metrics of a canvas that has only its pixels to go by. */
export function metricsOf({ width, height }: CanvasLike, ratio = 1): CanvasMetrics {
  return { width: width / ratio, height: height / ratio, deviceRatio: ratio, deviceSize: { width, height } };
}

/** Gives a GUI the input of `surface`. `stops` are called when it is destroyed. */
export function connectPage(
  runtime: Runtime,
  surface: HTMLElement,
  settings: PageSettings,
  stops: (() => void)[] = [],
): Host {
  const page = new Page(surface, runtime, settings);
  runtime.connect((update) => page.show(update), settings.screenReader ?? true);
  return {
    surface,
    poll: () => page.poll(),
    destroy() {
      page.destroy();
      for (const stop of stops) stop();
    },
  };
}

/** Runs the frames of a GUI on a canvas element. Returns the function that resizes it, and those that stop it. */
export function paintCanvas(
  runtime: Runtime,
  canvas: HTMLCanvasElement,
  frames = new FrameLoop(windowOf(canvas), runtime.stage),
): [resize: (metrics: CanvasMetrics) => void, stops: (() => void)[]] {
  const resize = (metrics: CanvasMetrics) => {
    runtime.setMetrics(metrics);
    // Resizing clears a canvas, so it is painted before the browser can show it blank. A subclass of Gui may still be
    // under construction, so not at once.
    queueMicrotask(() => frames.run());
  };
  return [resize, [() => frames.destroy()]];
}

/** Runs a GUI on a canvas element of its own. */
export function connectCanvas(
  runtime: Runtime,
  canvas: HTMLCanvasElement,
  options: HostOptions & Pick<PageSettings, 'locate'>,
): Host {
  const [resize, stops] = paintCanvas(runtime, canvas);
  const sizer = new CanvasSizer(canvas, options.pixelRatio, resize);
  sizer.start();
  const host = connectPage(runtime, canvas, options, [...stops, () => sizer.destroy()]);
  return { ...host, resize: (width, height) => sizer.resize(width, height) };
}
