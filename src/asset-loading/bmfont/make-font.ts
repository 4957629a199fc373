import { checkBoolean, checkFields, checkFunction, checkString, demand, UsageError } from '../../errors.js';
import type { FileData } from '../../files/decode.js';
import { FileError } from '../../files/file-error.js';
import { type Warn, warningsFor } from '../../files/warnings.js';
import { naturalSize } from '../../pictures/image.js';
import { multiplyBy } from '../../pictures/multiply.js';
import { Picture } from '../../pictures/picture.js';
import type { ImageSource } from '../../platform.js';
import { BitmapFont, type Glyph } from '../../text/bitmap-font.js';
import { checkFamily } from '../../text/typefaces.js';
import { withoutDotSteps, withoutQuery } from '../asset-names.js';
import { type AssetOptions, storeFor } from '../asset-store.js';
import { fetchPage } from '../atlas/fetch-atlas.js';
import { imageNamed, type PageImages } from '../page-images.js';
import { fingerprintOf, takeFreeName, takeName } from './font-names.js';
import { FontPage } from './font-page.js';
import { type FontSheet, LARGEST_FONT, readFont, type SheetGlyph } from './read-font.js';

export interface BitmapFontOptions {
  /** The name for `fontName`. The default is the file's `face`, with a number after it if another font has that. */
  readonly name?: string;
  /** `false` scales by nearest neighbour. The default is the file's `smooth`. */
  readonly smooth?: boolean;
}

export interface LoadBitmapFontOptions extends BitmapFontOptions, AssetOptions {}

export interface ParseBitmapFontOptions extends BitmapFontOptions {
  /** The name that errors give it. */
  readonly file?: string;
  /** Hears of a problem that does not stop the font from loading. The default is `console.warn`. */
  readonly onError?: (error: FileError) => void;
}

const FIELDS = { name: checkFamily, smooth: checkBoolean };

interface Origin {
  readonly file: string;
  /** The same for a font that is loaded again. */
  readonly source: string;
  readonly warn: Warn;
}

function glyphsOf(sheet: FontSheet, images: readonly ImageSource[]): Map<string, Glyph> {
  const onPages = new Map([...sheet.pages.keys()].map((id) => [id, [] as SheetGlyph[]]));
  for (const glyph of sheet.glyphs.values()) onPages.get(glyph.page)!.push(glyph);
  const pages = new Map([...onPages].map(([id, glyphs], index) => [id, new FontPage(images[index]!, glyphs)]));
  const glyphs = new Map<string, Glyph>();
  for (const [character, glyph] of sheet.glyphs) {
    const page = pages.get(glyph.page)!;
    const { left, top, width, height, advance } = glyph;
    const draw: Glyph['draw'] = (context, x, y, _color, { platform }) => page.draw(context, glyph, x, y, platform);
    glyphs.set(character, { left, top, width, height, advance, draw });
  }
  return glyphs;
}

function nameOf({ face }: FontSheet, given: string | undefined, { file, source, warn }: Origin): string {
  if (given) return takeName(given, source);
  if (face) return takeFreeName(face, source, warn);
  throw new FileError(file, null, 'it has no "face". Give it a name with the name option.');
}

/** `images` are in the order of the sheet's pages. */
function build(
  sheet: FontSheet,
  images: readonly ImageSource[],
  origin: Origin,
  options: BitmapFontOptions,
): BitmapFont {
  const { size, lineHeight, base, kernings } = sheet;
  return new BitmapFont({
    name: nameOf(sheet, options.name, origin),
    size,
    lineHeight,
    base,
    smooth: options.smooth ?? sheet.smooth,
    snaps: false,
    glyphs: glyphsOf(sheet, images),
    kernings,
    tint: (canvas, color, { platform }) => multiplyBy(canvas, color, platform),
  }).register();
}

/** Makes and registers a font from a BMFont file's text, bytes or parsed JSON, and its images, which must have loaded. */
export function parseBitmapFont(
  data: FileData | object,
  images: PageImages,
  options: ParseBitmapFontOptions = {},
): BitmapFont {
  demand('parseBitmapFont', 'options', options, (value) =>
    checkFields(value, { ...FIELDS, file: checkString, onError: checkFunction }),
  );
  const { file = 'The font' } = options;
  const sheet = readFont(data, file);
  const pages = [...sheet.pages.values()].map((name) => {
    const image = imageNamed(images, name, sheet.pages.size, file);
    if (!(image instanceof Picture) && naturalSize(image)) return image;
    throw new UsageError(file, 'its image must be an element that has loaded, a canvas or an ImageBitmap.');
  });
  const source = `${file} ${fingerprintOf(sheet)}`;
  return build(sheet, pages, { file, source, warn: warningsFor(file, options.onError) }, options);
}

/** Loads and registers a BMFont file, whether text, XML, JSON or binary, and its images. */
export async function loadBitmapFont(name: string, options: LoadBitmapFontOptions = {}): Promise<BitmapFont> {
  const store = storeFor('loadBitmapFont', options, FIELDS);
  const waiter = { signal: options.signal };
  const [bytes, file] = await store.find(name, 'fnt', waiter, LARGEST_FONT);
  const sheet = readFont(bytes, file);
  const images = await Promise.all(
    [...sheet.pages.values()].map((page) => fetchPage(store.files, file, page, sheet.pages.size === 1, waiter)),
  );
  // The last URL has no suffix, so a font's variant for another language or theme takes its place.
  const source = withoutQuery(withoutDotSteps(store.urlsOf(name, 'fnt').at(-1)!));
  return build(sheet, images, { file, source, warn: store.warningsFor(file, name) }, options);
}
