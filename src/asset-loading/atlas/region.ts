import type { Insets } from '../../geometry/insets.js';
import { nineSlice } from '../../paint/nine-slice.js';
import { DerivedPicture } from '../../pictures/derived-picture.js';
import { type Brush, Picture } from '../../pictures/picture.js';
import { paintImage, rasterize } from '../../pictures/raster.js';
import type { Rect, Size } from '../../geometry/rect.js';
import type { Cutout } from './sheet.js';

/** The size of a picture in its own pixels. */
export const pixelSizeOf = ({ width, height, density }: Picture): Size => ({
  width: Math.round(width * (density ?? 1)),
  height: Math.round(height * (density ?? 1)),
});

/** Part of a larger picture. */
export class Region extends Picture {
  readonly density: number;
  readonly #page: Picture;
  readonly #cutout: Cutout;
  /** What the cutout was measured on, which stays so if the page is swapped for another variant. */
  #pageSize: Size | null = null;

  constructor(page: Picture, cutout: Cutout, density: number, pageSize: Size | null = null) {
    super();
    this.#page = page;
    this.#cutout = cutout;
    this.#pageSize = pageSize;
    this.density = density;
  }

  get size(): Size | null {
    const { width, height } = this.#cutout.size;
    return this.#page.size && { width: width / this.density, height: height / this.density };
  }

  override get smooth(): boolean {
    return this.#page.smooth;
  }

  paint(context: CanvasRenderingContext2D, area: Rect, brush: Brush): void {
    const { rect, turns, size, offset } = this.#cutout;
    // On a canvas of its own, it has no neighbours for smoothing to reach.
    const alone = rasterize(brush.platform, size.width, size.height, (inner) => {
      inner.translate(offset.x, offset.y);
      inner.rect(0, 0, rect.width, rect.height);
      inner.clip();
      if (turns === 1) inner.transform(0, -1, 1, 0, 0, rect.height);
      if (turns === 2) inner.transform(-1, 0, 0, -1, rect.width, rect.height);
      if (turns === 3) inner.transform(0, 1, -1, 0, rect.width, 0);
      const whole = { x: -rect.x, y: -rect.y, ...(this.#pageSize ??= pixelSizeOf(this.#page)) };
      paintImage(inner, this.#page, whole, { ...brush, scale: this.#page.density ?? 1, smooth: false });
    });
    paintImage(context, alone, area, brush);
  }
}

/** A page that is scaled by nearest neighbour. */
export class CrispPicture extends DerivedPicture {
  protected readonly source: Picture;

  constructor(source: Picture) {
    super();
    this.source = source;
  }

  override get smooth(): boolean {
    return false;
  }
}

/** Makes a region that has borders a nine-slice. The lengths are in the pixels of its page. */
export function sliced(region: Region, borders: Insets | undefined, padding?: Insets): Picture {
  if (!borders) return region;
  const inGuiPixels = (insets: Insets) =>
    Object.fromEntries(Object.entries(insets).map(([side, length]) => [side, length / region.density] as const));
  return nineSlice(region, { insets: inGuiPixels(borders), padding: padding && inGuiPixels(padding) });
}
