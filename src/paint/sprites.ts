import { type CanvasLike, contextOf, dropCanvas, type Platform } from '../platform.js';

const MOST_PIXELS = 2 ** 24;
const MOST_SPRITES = 512;
/** A 4K screen fits. Anything larger is drawn afresh each time. */
const LARGEST_SPRITE = 9e6;
export const LONGEST_SIDE = 8192;

const identities = /*#__PURE__*/ new WeakMap<object, { id: number; source: unknown }>();
let lastId = 0;

/** A number that stands for an image in cache keys, and changes when an image element gets another source. */
export function imageId(image: object): number {
  const source = (image as { currentSrc?: string }).currentSrc;
  let identity = identities.get(image);
  if (!identity || identity.source !== source) identities.set(image, (identity = { id: ++lastId, source }));
  return identity.id;
}

/** Bitmaps of what is slow to draw (curves, shadows, scaled and tiled images). The least recently used go first. */
export class Sprites {
  readonly #platform: Platform;
  readonly #bitmaps = new Map<string, CanvasLike>();
  #pixels = 0;

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  /** Null where the bitmap would be too large. */
  get(
    name: string,
    width: number,
    height: number,
    draw: (context: CanvasRenderingContext2D) => void,
  ): CanvasImageSource | null {
    if (width * height > LARGEST_SPRITE || Math.max(width, height) > LONGEST_SIDE) return null;
    const key = `${width} ${height} ${name}`;
    let bitmap = this.#bitmaps.get(key);
    if (bitmap) this.#bitmaps.delete(key);
    else {
      bitmap = this.#platform.createCanvas(width, height);
      draw(contextOf(bitmap));
      this.#pixels += width * height;
      for (const [oldKey, old] of this.#bitmaps) {
        if (this.#pixels <= MOST_PIXELS && this.#bitmaps.size < MOST_SPRITES) break;
        this.#pixels -= old.width * old.height;
        this.#bitmaps.delete(oldKey);
        dropCanvas(old);
      }
    }
    this.#bitmaps.set(key, bitmap);
    return bitmap as CanvasImageSource;
  }

  clear(): void {
    this.#bitmaps.forEach(dropCanvas);
    this.#bitmaps.clear();
    this.#pixels = 0;
  }
}
