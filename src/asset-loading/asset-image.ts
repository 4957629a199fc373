import { announceChange } from '../pictures/changes.js';
import { DerivedPicture } from '../pictures/derived-picture.js';
import { type Brush, Picture } from '../pictures/picture.js';
import { rasterize, tileImage } from '../pictures/raster.js';
import type { Rect } from '../geometry/rect.js';
import type { Waiter } from './shared-jobs.js';

const SQUARE = 8;

class Checkerboard extends Picture {
  readonly size = { width: 4 * SQUARE, height: 4 * SQUARE };
  readonly density = null;

  paint(context: CanvasRenderingContext2D, area: Rect, brush: Brush): void {
    const tile = rasterize(brush.platform, 2, 2, (inner) =>
      ['#ff00ff', '#000000', '#000000', '#ff00ff'].forEach((color, index) => {
        inner.fillStyle = color;
        inner.fillRect(index % 2, index >> 1, 1, 1);
      }),
    );
    const side = 2 * Math.max(1, Math.round(SQUARE * brush.scale));
    tileImage(context, tile, area, side, side, { ...brush, smooth: false });
  }
}

/** A picture that loads when its size is first asked for. It is a checkerboard if that fails. */
export class AssetImage extends DerivedPicture {
  readonly #fetch: (waiter: Waiter) => Promise<Picture>;
  readonly #onError: (error: unknown) => void;
  #picture: Picture | null = null;
  #isWanted = false;
  #hasReported = false;
  /** Counts changes of variant, so that a slow load for an earlier one cannot win. */
  #generation = 0;

  constructor(fetch: (waiter: Waiter) => Promise<Picture>, onError: (error: unknown) => void) {
    super();
    this.#fetch = fetch;
    this.#onError = onError;
  }

  protected get source(): Picture | null {
    if (!this.#isWanted) void this.settle();
    return this.#picture;
  }

  /** Rejects if it cannot be loaded. */
  async load(waiter: Waiter): Promise<void> {
    const generation = this.#generation;
    const picture = await this.#fetch(waiter);
    if (generation !== this.#generation) return this.load(waiter);
    this.#isWanted = true;
    this.#show(picture);
  }

  /** Loads it, or else reports why not. */
  async settle(): Promise<void> {
    this.#isWanted = true;
    try {
      await this.load({});
    } catch (error) {
      if (!this.#picture) this.#show(new Checkerboard());
      if (this.#hasReported) return;
      this.#hasReported = true;
      this.#onError(error);
    }
  }

  /** Another variant may be the best now. The present one shows until that has arrived. */
  refresh(): void {
    this.#generation++;
    if (this.#picture) void this.settle();
  }

  #show(picture: Picture): void {
    const before = this.#picture;
    this.#picture = picture;
    if (picture !== before) announceChange(before ? 'replaced' : 'arrived');
  }
}
