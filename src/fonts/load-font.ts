import { type Check, checkChoice, checkFunction } from '../errors.js';
import { bytesOf, isBytes, tooLarge } from '../files/decode.js';
import { FileError, messageOf } from '../files/file-error.js';
import { withoutQuery } from '../asset-loading/asset-names.js';
import { type AssetOptions, storeFor } from '../asset-loading/asset-store.js';
import { LARGEST_ASSET } from '../asset-loading/file-source.js';
import { checkFamily } from '../text/typefaces.js';
import { addToFamily } from './families.js';
import { type FontFile, type FontNames, readFontFile } from './font-file.js';

export interface LoadFontOptions extends FontNames, AssetOptions {
  /** The characters that it is used for, as CSS writes them: `'U+0100-02BA, U+20AC'`. */
  readonly unicodeRange?: string;
  /** Gives the font to a canvas that has no `FontFace`, as in Node. */
  readonly register?: (bytes: Uint8Array, font: FontFile) => unknown;
}

const isWeight = (value: unknown) => typeof value === 'number' && value >= 1 && value <= 1000;

const checkWeight: Check = (value) => {
  const isRange = Array.isArray(value) && value.length === 2 && value.every(isWeight) && value[0] <= value[1];
  return isRange || isWeight(value)
    ? undefined
    : 'is not from 1 to 1000. Give a number, or a range such as [100, 900].';
};

const checkUnicodeRange: Check = (value) =>
  typeof value === 'string' &&
  value.split(',').every((range) => /^\s*u\+[\da-f?]{1,6}(-[\da-f]{1,6})?\s*$/i.test(range))
    ? undefined
    : 'is not a range of characters. Give one as CSS does, such as "U+0100-02BA, U+20AC".';

const FIELDS: Record<string, Check> = {
  family: checkFamily,
  weight: checkWeight,
  unicodeRange: checkUnicodeRange,
  style: (value) => checkChoice(value, ['normal', 'italic']),
  register: checkFunction,
};

const fontSet = () =>
  (globalThis as { document?: Document }).document?.fonts ?? (globalThis as { fonts?: FontFaceSet }).fonts;

async function addFace(
  bytes: Uint8Array,
  font: FontFile,
  file: string,
  unicodeRange: string | undefined,
): Promise<FontFace> {
  const fonts = fontSet();
  if (!fonts)
    throw (
      font.failure ??
      new FileError(file, null, 'there is no FontFace here to register it with. Give the register option.')
    );
  try {
    const face = await new FontFace(font.family, new Uint8Array(bytes), {
      weight: font.weights,
      style: font.style,
      unicodeRange,
    }).load();
    fonts.add(face);
    return face;
  } catch (error) {
    throw (
      font.failure ?? new FileError(file, null, `the browser refused the font: ${messageOf(error)}`, { cause: error })
    );
  }
}

/** Tells apart fonts that have no URL. */
const fingerprintOf = (bytes: Uint8Array) =>
  `${bytes.length} ${bytes.reduce((hash, byte) => (hash * 31 + byte) | 0, 0)}`;

/** Loads a TTF, OTF, WOFF or WOFF2 font from a URL, an asset's name or bytes, and registers it for every GUI. */
export async function loadFont(
  source: string | ArrayBuffer | ArrayBufferView,
  options: LoadFontOptions = {},
): Promise<FontFile> {
  const store = storeFor('loadFont', options, FIELDS);
  const [bytes, file] = isBytes(source)
    ? [bytesOf(source), 'The font']
    : await store.find(source, 'ttf', { signal: options.signal });
  if (bytes.length > LARGEST_ASSET) throw tooLarge(file, LARGEST_ASSET);
  const fileName = isBytes(source) ? undefined : /([^/]+)\.\w+$/.exec(withoutQuery(file))?.[1];
  const font = await readFontFile(bytes, file, options, fileName);
  const { register, unicodeRange } = options;
  // A browser tells a font that is unusual from one that is damaged. Elsewhere, its main tables must at least be there.
  if (font.failure && !font.traits && register) throw font.failure;
  const face = register ? void (await register(bytes, font)) : await addFace(bytes, font, file, unicodeRange);
  const member = {
    font,
    file: isBytes(source) ? 'an earlier font' : file,
    // The last URL has no suffix, so a font's variant for another language or theme takes its place.
    source: isBytes(source) ? fingerprintOf(bytes) : store.urlsOf(source, 'ttf').at(-1)!,
    unicodeRange,
    isDescribed: !!(options.weight && options.style),
    remove: () => face && fontSet()?.delete(face),
  };
  addToFamily(member, store.warningsFor(file, isBytes(source) ? font.family : source));
  return font;
}
