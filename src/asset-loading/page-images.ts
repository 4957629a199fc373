import { checkImage } from '../pictures/image.js';
import { demand, isPlainObject, show, UsageError } from '../errors.js';
import type { ImageSource } from '../platform.js';

/** The image of an atlas or a font. Where it has several, they go by the names that its file gives them. */
export type PageImages = ImageSource | Readonly<Record<string, ImageSource>>;

export function imageNamed(images: PageImages, name: string | null, pageCount: number, file: string): ImageSource {
  if (!isPlainObject(images) && pageCount > 1)
    throw new UsageError(file, `it has ${pageCount} images. Give them as { ${show(name)}: image, … }.`);
  const image = isPlainObject(images) ? (images as Record<string, ImageSource>)[name ?? ''] : images;
  demand(file, `the image for ${show(name)}`, image, checkImage);
  return image!;
}
