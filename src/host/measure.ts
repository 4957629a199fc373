import type { Insets } from '../geometry/insets.js';
import type { Point, Size } from '../geometry/rect.js';
import type { CanvasMetrics } from '../geometry/view.js';
import { listen } from '../platform.js';

const px = (length: string) => parseFloat(length) || 0;

export const windowOf = (element: Element): Window & typeof globalThis => element.ownerDocument.defaultView!;

export const computedStyleOf = (element: Element): CSSStyleDeclaration => windowOf(element).getComputedStyle(element);

export const isMac = (): boolean => /^(Mac|iP)/.test(navigator.platform);

/** Safari before 26.4 has `zoom`, but does not say what it all comes to. */
export function zoomOf(element: Element): number {
  if (element.currentCSSZoom) return element.currentCSSZoom;
  const parent = element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  return (px(computedStyleOf(element).zoom) || 1) * (parent ? zoomOf(parent) : 1);
}

/** How much of an element's CSS width and height is padding and border. */
export function edgesOf(style: CSSStyleDeclaration): Size {
  const side = (name: string) =>
    px(style.getPropertyValue(`padding-${name}`)) + px(style.getPropertyValue(`border-${name}-width`));
  const counts = style.boxSizing === 'border-box';
  return { width: counts ? side('left') + side('right') : 0, height: counts ? side('top') + side('bottom') : 0 };
}

/** The size of the content in CSS pixels, before any transform. Null while the element is not laid out. */
export function contentSizeOf(element: Element): Size | null {
  if (!element.getClientRects().length) return null;
  const style = computedStyleOf(element);
  const edges = edgesOf(style);
  return { width: Math.max(0, px(style.width) - edges.width), height: Math.max(0, px(style.height) - edges.height) };
}

/** Makes a function that gives an event's place in the element's content, or null while the pointer is locked. */
export function locatorFor(element: Element): (event: MouseEvent) => Point | null {
  const style = computedStyleOf(element);
  return (event) => {
    if (element.ownerDocument.pointerLockElement) return null;
    // The browser has undone every transform in `offsetX`, but not `zoom`.
    const zoom = zoomOf(element);
    // WebKit measures from outside the border.
    const borders = navigator.vendor.startsWith('Apple') ? 1 : 0;
    return {
      x: event.offsetX / zoom - px(style.paddingLeft) - borders * element.clientLeft,
      y: event.offsetY / zoom - px(style.paddingTop) - borders * element.clientTop,
    };
  };
}

/** Only CSS knows the screen's safe area, so a hidden element is asked. */
function unsafeInsetsOf(element: Element): Insets | undefined {
  const { documentElement } = element.ownerDocument;
  const probe = documentElement.appendChild(element.ownerDocument.createElement('div'));
  probe.style.cssText = `display:none;padding:${['top', 'right', 'bottom', 'left'].map((side) => `env(safe-area-inset-${side})`).join(' ')}`;
  const { paddingLeft, paddingTop, paddingRight, paddingBottom } = computedStyleOf(probe);
  probe.remove();
  if (![paddingLeft, paddingTop, paddingRight, paddingBottom].some(px)) return undefined;
  const { innerWidth, innerHeight } = windowOf(element);
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const reach = (inset: string, distance: number) => Math.max(0, px(inset) - Math.max(0, distance));
  return {
    left: reach(paddingLeft, left),
    top: reach(paddingTop, top),
    right: reach(paddingRight, innerWidth - right),
    bottom: reach(paddingBottom, innerHeight - bottom),
  };
}

/** Reports an element's size, pixel ratio and safe area, at first and whenever they change. */
export class SizeWatcher {
  readonly #element: Element;
  readonly #fixedRatio: number | undefined;
  readonly #onChange: (metrics: CanvasMetrics) => void;
  readonly #observer: ResizeObserver;
  readonly #unwatchWindow: () => void;
  #unwatchRatio = () => {};
  #size: Size;
  #exact: ResizeObserverSize | undefined;
  #reported = '';

  /** `size` stands until the element is laid out. */
  constructor(
    element: Element,
    size: Size,
    fixedRatio: number | undefined,
    onChange: (metrics: CanvasMetrics) => void,
  ) {
    this.#element = element;
    this.#size = { width: size.width, height: size.height };
    this.#fixedRatio = fixedRatio;
    this.#onChange = onChange;
    this.#observer = new (windowOf(element).ResizeObserver)(([entry]) => {
      this.#exact = entry?.devicePixelContentBoxSize?.[0];
      this.update();
    });
    try {
      this.#observer.observe(element, { box: 'device-pixel-content-box' });
    } catch {
      // Safari has no such box.
      this.#observer.observe(element);
    }
    this.#unwatchWindow = listen(windowOf(element), 'resize', () => this.update());
    this.#watchRatio();
  }

  /** With a `size`, it reports even if nothing has changed. */
  update(size?: Size): void {
    const element = this.#element;
    const { width, height } = (this.#size = contentSizeOf(element) ?? size ?? this.#size);
    const ratio = this.#fixedRatio ?? windowOf(element).devicePixelRatio * zoomOf(element);
    // The browser knows how it snapped the box to the screen, but gets it wrong under an emulated ratio.
    const pixels = (length: number, snapped = NaN) =>
      Math.max(1, Math.abs(snapped - length * ratio) < 1 ? snapped : Math.round(length * ratio));
    const deviceSize = {
      width: pixels(width, this.#exact?.inlineSize),
      height: pixels(height, this.#exact?.blockSize),
    };
    const metrics: CanvasMetrics = {
      width,
      height,
      deviceRatio: ratio,
      deviceSize,
      unsafeInsets: unsafeInsetsOf(element),
    };
    if (!size && JSON.stringify(metrics) === this.#reported) return;
    this.#reported = JSON.stringify(metrics);
    this.#onChange(metrics);
  }

  destroy(): void {
    this.#observer.disconnect();
    this.#unwatchWindow();
    this.#unwatchRatio();
  }

  /** The query matches one ratio, so each change needs a new one. */
  #watchRatio(): void {
    const window = windowOf(this.#element);
    this.#unwatchRatio();
    this.#unwatchRatio = listen(window.matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`), 'change', () => {
      this.#watchRatio();
      this.update();
    });
  }
}
