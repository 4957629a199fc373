import { DerivedPicture, pictureOf } from '../pictures/derived-picture.js';
import { checkImage } from '../pictures/image.js';
import type { Brush, Picture } from '../pictures/picture.js';
import { rasterize } from '../pictures/raster.js';
import { multiplyBy } from '../pictures/multiply.js';
import { demand } from '../errors.js';
import type { Rect } from '../geometry/rect.js';
import type { ImageSource } from '../platform.js';
import { checkColor } from './color.js';

class Tinted extends DerivedPicture {
  protected readonly source: Picture;
  readonly #color: string;

  constructor(source: Picture, color: string) {
    super();
    this.source = source;
    this.#color = color;
  }

  override paint(context: CanvasRenderingContext2D, area: Rect, brush: Brush): void {
    const plain = rasterize(brush.platform, area.width, area.height, (inner, all) => super.paint(inner, all, brush));
    context.drawImage(multiplyBy(plain, this.#color, brush.platform), area.x, area.y, area.width, area.height);
  }
}

/** An image with its colours multiplied by one, so that white becomes that colour and black stays black. */
export function tinted(image: ImageSource, color: string): Picture {
  demand('tinted', 'image', image, checkImage);
  demand('tinted', 'color', color, (value) => checkColor(value ?? ''));
  return new Tinted(pictureOf(image), color);
}
