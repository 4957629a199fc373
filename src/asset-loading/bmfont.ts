import { naturalSize } from '../pictures/image.js';
import { multiplyBy } from '../pictures/multiply.js';
import { Picture } from '../pictures/picture.js';
import { checkBoolean, checkFields, checkString, demand, nearest, UsageError } from '../errors.js';
import { bytesOf, decodeText, type FileData, isBytes, MEGABYTE } from '../files/decode.js';
import { FileError } from '../files/file-error.js';
import { Tag } from '../files/tags.js';
import { parseXml } from '../files/xml.js';
import type { ImageSource } from '../platform.js';
import { BitmapFont, type Glyph } from '../text/bitmap-font.js';
import { checkFamily } from '../text/typefaces.js';
import { type AssetOptions, storeFor } from './asset-store.js';
import { fetchPage } from './atlas/fetch-atlas.js';
import { imageNamed, type PageImages } from './page-images.js';

export interface BitmapFontOptions {
  /** The name for `fontName`. The default is the file's `face`. */
  readonly name?: string;
  /** `false` scales by nearest neighbour. The default is the file's `smooth`. */
  readonly smooth?: boolean;
}

export interface LoadBitmapFontOptions extends BitmapFontOptions, AssetOptions {}

export interface ParseBitmapFontOptions extends BitmapFontOptions {
  /** The name that errors give it. */
  readonly file?: string;
}

const LARGEST_FONT = 16 * MEGABYTE;
const LARGEST_LENGTH = 4096;
const TAGS = ['info', 'common', 'page', 'pages', 'char', 'chars', 'kerning', 'kernings', 'font'];
const FIELDS = { name: checkFamily, smooth: checkBoolean };
const PAIR = /\s(\w+)[ \t]*=[ \t]*(?:"("(?=")|[^"]*)"|(\S*))/g;

function readTags(data: FileData, file: string): Tag[] {
  if (isBytes(data) && String.fromCharCode(...bytesOf(data).subarray(0, 3)) === 'BMF')
    throw new FileError(file, null, "it is in BMFont's binary format. Export it as text or XML.");
  const text = decodeText(data, file, LARGEST_FONT);
  if (/^\s*</.test(text)) return parseXml(text, file);
  return text.split('\n').map((line, index) => {
    const tag = new Tag(/^\s*(\w*)/.exec(line)![1]!, file, index + 1);
    for (const [, name, quoted, bare] of line.matchAll(PAIR)) tag.attributes.set(name!, quoted ?? bare!);
    return tag;
  });
}

function length(tag: Tag, name: string, fallback?: number, least = -LARGEST_LENGTH): number {
  const value = tag.number(name, fallback, least);
  if (value > LARGEST_LENGTH) throw tag.fail(`has ${name}=${value}, which is above the limit of ${LARGEST_LENGTH}.`);
  return value;
}

function characterOf(tag: Tag, name: string): string {
  const id = tag.number(name);
  if (id > 0x10ffff || !Number.isInteger(id)) throw tag.fail(`has ${name}=${id}, which is not a Unicode character.`);
  // BMFont gives -1 to the glyph for invalid characters.
  return id < 0 ? '' : String.fromCodePoint(id);
}

function readGlyph(tag: Tag, pages: ReadonlyMap<number, ImageSource>): Glyph {
  const [x, y] = [tag.number('x', undefined, 0), tag.number('y', undefined, 0)];
  const [width, height] = [length(tag, 'width', undefined, 0), length(tag, 'height', undefined, 0)];
  const page = pages.get(tag.number('page', 0)) as CanvasImageSource | undefined;
  if (!page) throw tag.fail(`is on page ${tag.number('page', 0)}, which the file does not list.`);
  return {
    left: length(tag, 'xoffset'),
    top: length(tag, 'yoffset'),
    width,
    height,
    advance: length(tag, 'xadvance'),
    draw: (context, left, top) =>
      void (width && height && context.drawImage(page, x, y, width, height, left, top, width, height)),
  };
}

function build(
  tags: readonly Tag[],
  file: string,
  imageOf: (page: Tag) => ImageSource,
  options: BitmapFontOptions,
): BitmapFont {
  const all = (name: string) => tags.filter((tag) => tag.name === name);
  for (const tag of tags) {
    const meant = tag.attributes.size && !TAGS.includes(tag.name) && nearest(tag.name, TAGS);
    if (meant) throw tag.fail(`is not a BMFont tag. Did you mean "${meant}"?`);
  }
  const [[info], [common], [field]] = [all('info'), all('common'), all('distanceField')];
  if (!common || !all('char').length)
    throw new FileError(
      file,
      null,
      `it is not a BMFont text or XML file: it has no "${common ? 'char' : 'common'}" tag.`,
    );
  if (field) throw field.fail('fonts need a shader. Export a plain bitmap font.');
  if (common.number('packed', 0)) throw common.fail('says that glyphs share channels. Export it with packing off.');
  const pages = new Map(all('page').map((page) => [page.number('id'), imageOf(page)]));
  const lineHeight = length(common, 'lineHeight', undefined, 1);
  const name =
    options.name ??
    info?.attributes
      .get('face')
      ?.replace(/["',\\]/g, '')
      .trim();
  if (!name) throw new FileError(file, null, 'it has no "face". Give it a name with the name option.');
  const pairOf = (tag: Tag) => characterOf(tag, 'first') + characterOf(tag, 'second');
  return new BitmapFont({
    name,
    // A negative size is the height of the letters, and a positive one that of the line.
    size: Math.abs(info?.number('size', 0) ?? 0) || lineHeight,
    lineHeight,
    base: Math.min(lineHeight, length(common, 'base', lineHeight, 0)),
    smooth: options.smooth ?? info?.attributes.get('smooth') !== '0',
    snaps: false,
    glyphs: new Map(all('char').map((tag) => [characterOf(tag, 'id'), readGlyph(tag, pages)])),
    kernings: new Map(all('kerning').map((tag) => [pairOf(tag), length(tag, 'amount')])),
    tint: (canvas, color, { platform }) => multiplyBy(canvas, color, platform),
  }).register();
}

/** Makes and registers a font from a BMFont file's text or bytes, and its images, which must have loaded. */
export function parseBitmapFont(data: FileData, images: PageImages, options: ParseBitmapFontOptions = {}): BitmapFont {
  demand('parseBitmapFont', 'options', options, (value) => checkFields(value, { ...FIELDS, file: checkString }));
  const { file = 'The font' } = options;
  const tags = readTags(data, file);
  const count = tags.filter(({ name }) => name === 'page').length;
  const imageOf = (page: Tag) => {
    const image = imageNamed(images, page.string('file'), count, file);
    if (!(image instanceof Picture) && naturalSize(image)) return image;
    throw new UsageError(file, 'its image must be an element that has loaded, a canvas or an ImageBitmap.');
  };
  return build(tags, file, imageOf, options);
}

/** Loads and registers a BMFont file, text or XML, and its images. */
export async function loadBitmapFont(name: string, options: LoadBitmapFontOptions = {}): Promise<BitmapFont> {
  const store = storeFor('loadBitmapFont', options, FIELDS);
  const waiter = { signal: options.signal };
  const [bytes, url] = await store.find(name, 'fnt', waiter, LARGEST_FONT);
  const tags = readTags(bytes, url);
  const pages = tags.filter((tag) => tag.name === 'page');
  const images = await Promise.all(
    pages.map((page) => fetchPage(store.files, url, page.string('file'), pages.length === 1, waiter)),
  );
  return build(tags, url, (page) => images[pages.indexOf(page)]!, options);
}
