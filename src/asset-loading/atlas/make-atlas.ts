import { pictureOf } from '../../pictures/derived-picture.js';
import { checkImage } from '../../pictures/image.js';
import {
  type Check,
  checkFields,
  checkFunction,
  checkPositive,
  checkSize,
  checkString,
  demand,
  UsageError,
} from '../../errors.js';
import type { FileData } from '../../files/decode.js';
import { FileError } from '../../files/file-error.js';
import { warningsFor } from '../../files/warnings.js';
import type { ImageSource } from '../../platform.js';
import { densityOf } from '../asset-names.js';
import { type AssetOptions, storeFor } from '../asset-store.js';
import { imageNamed, type PageImages } from '../page-images.js';
import { Atlas } from './atlas.js';
import { fetchAtlas, type Overrides } from './fetch-atlas.js';
import { readAtlas } from './read-atlas.js';
import type { SheetFrame } from './sheet.js';

export interface LoadAtlasOptions extends AssetOptions, Overrides {}

export interface ParseAtlasOptions {
  /** The name that errors give it. */
  readonly file?: string;
  /** The image's pixels in a GUI pixel. The default is what the file says. */
  readonly scale?: number;
  /** Hears of a problem that does not stop the atlas from loading. The default is `console.warn`. */
  readonly onError?: (error: FileError) => void;
}

/** Lengths are in GUI pixels. */
export interface GridAtlasOptions {
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** Around all the cells, and between them. */
  readonly margin?: number;
  readonly spacing?: number;
  /** For the cells, row by row. One without a name goes by its number, from 0. */
  readonly names?: readonly string[];
}

const MOST_CELLS = 65_536;

/** Loads a TexturePacker, Aseprite, Starling, libGDX or Spine atlas, and its images. */
export async function loadAtlas(name: string, options: LoadAtlasOptions = {}): Promise<Atlas> {
  const image: Check = (value) => (typeof value === 'string' ? undefined : checkImage(value));
  return fetchAtlas(
    storeFor('loadAtlas', options, { image, scale: checkPositive }),
    name,
    { signal: options.signal },
    options,
  );
}

/** Makes an atlas from a file's text, bytes or parsed JSON, and its image or its images by name. */
export function parseAtlas(data: FileData | object, images: PageImages, options: ParseAtlasOptions = {}): Atlas {
  demand('parseAtlas', 'options', options, (value) =>
    checkFields(value, { file: checkString, scale: checkPositive, onError: checkFunction }),
  );
  const { file = 'The atlas', scale } = options;
  const sheet = readAtlas(data, file, warningsFor(file, options.onError));
  return new Atlas(file, [sheet], (page) => [
    imageNamed(images, page.image, sheet.pages.length, file),
    scale ?? page.scale ?? densityOf(file),
  ]);
}

/** Cuts an image that has loaded into equal cells. */
export function gridAtlas(image: ImageSource, options: GridAtlasOptions): Atlas {
  const subject = 'gridAtlas';
  const list: Check = (value) =>
    Array.isArray(value) && !value.some(checkString) ? undefined : 'is not a list of strings.';
  demand(subject, 'image', image, checkImage);
  demand(subject, 'options', options, (value) =>
    checkFields(value, {
      cellWidth: checkPositive,
      cellHeight: checkPositive,
      margin: checkSize,
      spacing: checkSize,
      names: list,
    }),
  );
  const { cellWidth, cellHeight, margin = 0, spacing = 0, names = [] } = options;
  demand(subject, 'cellWidth', cellWidth, checkPositive);
  demand(subject, 'cellHeight', cellHeight, checkPositive);
  const picture = pictureOf(image);
  if (!picture.size)
    throw new UsageError(subject, 'the image has not loaded. Wait for it, as with assets.loadImage().');
  const count = (length: number, cell: number) =>
    Math.max(0, Math.floor((length - margin + spacing) / (cell + spacing)));
  const cols = count(picture.width, cellWidth);
  const cells = cols * count(picture.height, cellHeight);
  if (!cells || cells > MOST_CELLS || cells < names.length) {
    const wanted = `from ${names.length || 1} to ${MOST_CELLS}`;
    throw new UsageError(
      subject,
      `${cells} cells fit in its ${picture.width} by ${picture.height} image, not ${wanted}.`,
    );
  }
  const density = picture.density ?? 1;
  const frames = Array.from({ length: cells }, (_, index): SheetFrame => {
    const size = { width: cellWidth * density, height: cellHeight * density };
    const x = (margin + (index % cols) * (cellWidth + spacing)) * density;
    const y = (margin + Math.floor(index / cols) * (cellHeight + spacing)) * density;
    const name = names[index] || `${index}`;
    const fail = (problem: string) => new FileError(subject, null, `"${name}" ${problem}`);
    return { name, rect: { x, y, ...size }, turns: 0, size, offset: { x: 0, y: 0 }, fail };
  });
  const sheet = { pages: [{ image: null, scale: null, frames }], slices: [], animations: [], related: [] };
  return new Atlas('The grid', [sheet], () => [picture, density]);
}
