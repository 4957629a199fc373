import { type Change, type ChangeWatcher, watchResources } from '../pictures/changes.js';
import { naturalSize } from '../pictures/image.js';
import { Picture } from '../pictures/picture.js';
import type { Size } from '../geometry/rect.js';
import { contextOf, type ImageSource, type Platform } from '../platform.js';
import { FontBook } from '../text/font-book.js';
import type { Node } from './node.js';
import { CLAIM, mark, REDRAW, RESTYLE } from './stale.js';

/** While a font is missing, the GUI looks for it at growing intervals, for about two minutes. */
const FIRST_LOOK_MS = 100;
const LAST_LOOK_MS = 20_000;
const LOOK_GROWTH = 1.2;

let latestFonts: FontBook | null = null;

/** Fonts for measuring widgets that are in no GUI. */
export function sharedFonts(): FontBook | null {
  if (typeof OffscreenCanvas === 'function') latestFonts ??= new FontBook(contextOf(new OffscreenCanvas(1, 1)));
  return latestFonts;
}

/** The fonts and images of one GUI, and the repacking of its widgets when they arrive or change. */
export class Resources implements ChangeWatcher {
  readonly fonts: FontBook;
  readonly #root: Node;
  readonly #dropBitmaps: () => void;
  readonly #platform: Platform;
  readonly #loading = new Map<ImageSource, () => void>();
  readonly #stops: (() => void)[];
  #fontCount: number | undefined;
  #timeout: ReturnType<typeof setTimeout> | undefined;

  constructor(root: Node, platform: Platform, dropBitmaps: () => void) {
    this.#root = root;
    this.#dropBitmaps = dropBitmaps;
    this.#platform = platform;
    this.fonts = latestFonts = new FontBook(contextOf(platform.createCanvas(1, 1)));
    this.#fontCount = platform.countFonts?.(true);
    if (platform.countFonts) this.fonts.onMissing = () => this.#lookForFonts(FIRST_LOOK_MS);
    this.#stops = [platform.watchFonts(() => this.resourcesChanged('replaced')), watchResources(this)];
  }

  setFontScale(scale: number): void {
    if (scale === this.fonts.scale) return;
    this.fonts.scale = scale;
    this.resourcesChanged('replaced');
  }

  /** An image's size. While it has none, the widget waits for it and is repacked when it arrives. */
  measureImage(node: Node, image: ImageSource): Size | null {
    const size = naturalSize(image);
    if (size) return size;
    node.ownExtras.awaitsImage = true;
    // A picture announces itself.
    if (image instanceof Picture || this.#loading.has(image)) return null;
    const arrive = () => {
      this.#loading.get(image)?.();
      this.#loading.delete(image);
      this.resourcesChanged('arrived');
    };
    this.#loading.set(image, this.#platform.watchImage(image, arrive));
    return null;
  }

  resourcesChanged(change: Change): void {
    if (change === 'replaced') {
      this.fonts.clear();
      this.#dropBitmaps();
    }
    this.#root.walk(
      (node) => (change === 'replaced' || node.extras.awaitsImage) && mark(node, RESTYLE | CLAIM | REDRAW),
    );
  }

  /** Notices fonts that were added with no event. */
  checkFonts(isThorough = false): void {
    const count = this.#platform.countFonts?.(isThorough);
    if (count !== this.#fontCount) this.resourcesChanged('replaced');
    this.#fontCount = count;
  }

  destroy(): void {
    for (const stop of [...this.#stops, ...this.#loading.values()]) stop();
    this.#loading.clear();
    this.fonts.onMissing = null;
    clearTimeout(this.#timeout);
  }

  #lookForFonts(wait: number): void {
    clearTimeout(this.#timeout);
    if (wait > LAST_LOOK_MS) return;
    this.#timeout = setTimeout(() => {
      this.#lookForFonts(wait * LOOK_GROWTH);
      this.checkFonts(true);
    }, wait);
  }
}
