import type { Insets } from '../geometry/insets.js';
import type { Rect, Size } from '../geometry/rect.js';
import { type ImageSource, watchImage } from '../platform.js';
import { announceChange } from './changes.js';
import { naturalSize } from './image.js';
import { type Brush, Picture } from './picture.js';
import { paintImage } from './raster.js';

const awaited = /*#__PURE__*/ new WeakSet<object>();

/** Makes any image a picture, with `density` of its pixels in a GUI pixel. */
export class PlainPicture extends Picture {
  readonly density: number | null;
  readonly #image: ImageSource;

  constructor(image: ImageSource, density: number | null = 1) {
    super();
    this.#image = image;
    this.density = density;
  }

  get size(): Size | null {
    const image = this.#image;
    const size = naturalSize(image);
    const density = this.density ?? 1;
    if (size) return { width: size.width / density, height: size.height / density };
    if (!awaited.has(image)) watchImage(image, () => announceChange('arrived'));
    awaited.add(image);
    return null;
  }

  paint(context: CanvasRenderingContext2D, area: Rect, brush: Brush): void {
    paintImage(context, this.#image, area, brush);
  }
}

export const pictureOf = (image: ImageSource): Picture => (image instanceof Picture ? image : new PlainPicture(image));

/** A picture that is another one, but for what a subclass changes. */
export abstract class DerivedPicture extends Picture {
  /** Null while it loads. */
  protected abstract readonly source: Picture | null;

  get size(): Size | null {
    return this.source?.size ?? null;
  }

  override get least(): Size | null {
    return this.source?.least ?? null;
  }

  override get padding(): Insets | null {
    return this.source?.padding ?? null;
  }

  override get slices(): Insets | null {
    return this.source?.slices ?? null;
  }

  get density(): number | null {
    return this.source?.density ?? null;
  }

  override get smooth(): boolean {
    return this.source?.smooth ?? true;
  }

  paint(context: CanvasRenderingContext2D, area: Rect, brush: Brush): void {
    paintImage(context, this.source!, area, brush);
  }
}
