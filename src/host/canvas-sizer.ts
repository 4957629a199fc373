import { UsageError } from '../errors.js';
import type { Size } from '../geometry/rect.js';
import type { CanvasMetrics } from '../geometry/view.js';
import { BorrowedStyle } from './borrowed-style.js';
import { contentSizeOf, edgesOf, SizeWatcher, computedStyleOf, windowOf, zoomOf } from './measure.js';

const taken = /*#__PURE__*/ new WeakSet<HTMLCanvasElement>();

export function demandFreeCanvas(canvas: HTMLCanvasElement): void {
  if (taken.has(canvas))
    throw new UsageError('Gui', 'another GUI is using this canvas. Call destroy() on that one first.');
}

/**
 * Lets a canvas element have as many pixels as the screen gives it, without growing.
 * Where CSS leaves its size open, its pixels decide that, so more pixels would grow it without end. Size containment
 * keeps the page's own numbers as the natural size, and responsive rules go on working.
 */
export class CanvasSizer {
  readonly #canvas: HTMLCanvasElement;
  readonly #style: BorrowedStyle;
  readonly #watcher: SizeWatcher;
  readonly #attributes: MutationObserver;
  /** A worker has the canvas, so its attributes are not the page's to set. */
  readonly #isRemote: boolean;
  /** The size that the page gave in the `width` and `height` attributes. */
  #natural: Size;
  #device: Size;
  #wasConnected = false;

  /** `onChange` must give the canvas the new number of pixels. It is first called by `start`. */
  constructor(
    canvas: HTMLCanvasElement,
    fixedRatio: number | undefined,
    onChange: (metrics: CanvasMetrics) => void,
    isRemote = false,
  ) {
    taken.add(canvas);
    this.#canvas = canvas;
    this.#isRemote = isRemote;
    this.#style = new BorrowedStyle(canvas);
    this.#natural = this.#device = { width: canvas.width, height: canvas.height };
    this.#attributes = new (windowOf(canvas).MutationObserver)((records) => this.#adopt(records));
    this.#attributes.observe(canvas, {
      attributeFilter: isRemote ? ['style', 'class'] : ['style', 'class', 'width', 'height'],
    });
    this.#watcher = new SizeWatcher(canvas, this.#natural, fixedRatio, (metrics) => {
      this.#device = metrics.deviceSize;
      onChange(metrics);
      if (!this.#wasConnected) this.#contain();
      // Without size containment, the new pixels may have changed the CSS size.
      const after = contentSizeOf(canvas) ?? metrics;
      const grew = Math.abs(after.width - metrics.width) + Math.abs(after.height - metrics.height) > 1;
      if (grew && !canvas.style.contain) this.#pin(metrics);
      this.#attributes.takeRecords();
    });
  }

  start(): void {
    this.#contain();
    this.#watcher.update(this.#natural);
  }

  /** Fixes the CSS size of the content. */
  resize(width: number, height: number): void {
    this.#pin((this.#natural = { width, height }));
    this.#watcher.update(this.#natural);
  }

  destroy(): void {
    this.#watcher.destroy();
    this.#attributes.disconnect();
    this.#style.restoreAll();
    taken.delete(this.#canvas);
    if (!this.#isRemote) Object.assign(this.#canvas, this.#natural);
  }

  /** The page has changed the canvas's style, which may have wiped ours, or its size, which has cleared it. */
  #adopt(records: readonly MutationRecord[]): void {
    const wasSet = (name: string) => records.some(({ attributeName }) => attributeName === name);
    const { width, height } = this.#canvas;
    const resized = wasSet('width') || wasSet('height');
    // Setting the numbers that it has, to clear it or to match the screen, asks for no new size.
    if (resized && (width !== this.#device.width || height !== this.#device.height)) {
      this.#natural = {
        width: wasSet('width') ? width : this.#natural.width,
        height: wasSet('height') ? height : this.#natural.height,
      };
    }
    // A change of cursor is a change of style too, and must stay cheap.
    if (resized || wasSet('class') || !this.#canvas.style.contain) this.#contain();
    if (resized) this.#watcher.update(this.#natural);
  }

  #pin({ width, height }: Size): void {
    const edges = edgesOf(computedStyleOf(this.#canvas));
    this.#style.set('width', `${width + edges.width}px`);
    this.#style.set('height', `${height + edges.height}px`);
  }

  #contain(): void {
    const canvas = this.#canvas;
    const { width, height } = this.#natural;
    this.#wasConnected = canvas.isConnected;
    // Firefox applies `zoom` to a contained size twice.
    if (!windowOf(canvas).CSS.supports('contain-intrinsic-size', '1px') || zoomOf(canvas) !== 1) return;
    this.#style.restore('aspect-ratio');
    const ratioIsOpen = !canvas.isConnected || computedStyleOf(canvas).aspectRatio.startsWith('auto');
    this.#style.set('contain', 'size');
    this.#style.set('contain-intrinsic-size', `${width}px ${height}px`);
    if (ratioIsOpen && width && height) this.#style.set('aspect-ratio', `auto ${width} / ${height}`);
    this.#attributes.takeRecords();
  }
}
