import { type Check, checkChoice, checkFunction } from '../errors.js';
import { bytesOf, isBytes, tooLarge } from '../files/decode.js';
import { FileError, messageOf } from '../files/file-error.js';
import { withoutQuery } from '../asset-loading/asset-names.js';
import { type AssetOptions, storeFor } from '../asset-loading/asset-store.js';
import { LARGEST_ASSET } from '../asset-loading/file-source.js';
import type { FontSpec } from '../text/font.js';
import { checkFamily, setTypeface } from '../text/typefaces.js';
import { FontFile, type FontNames } from './font-file.js';

export interface LoadFontOptions extends FontNames, AssetOptions {
  /** Gives the font to a canvas that has no `FontFace`, as in Node. */
  readonly register?: (bytes: Uint8Array, font: FontFile) => unknown;
}

const FIELDS: Record<string, Check> = {
  family: checkFamily,
  weight: (value) => (typeof value === 'number' && value >= 1 && value <= 1000 ? undefined : 'is not from 1 to 1000.'),
  style: (value) => checkChoice(value, ['normal', 'italic']),
  register: checkFunction,
};

/** The fonts that have been loaded, by family, and in each by weight and style. */
const families = /*#__PURE__*/ new Map<string, Map<string, { font: FontFile; face?: FontFace }>>();

const fontSet = () =>
  (globalThis as { document?: Document }).document?.fonts ?? (globalThis as { fonts?: FontFaceSet }).fonts;

async function addFace(bytes: Uint8Array, font: FontFile, file: string): Promise<FontFace> {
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
    }).load();
    fonts.add(face);
    return face;
  } catch (error) {
    throw (
      font.failure ?? new FileError(file, null, `the browser refused the font: ${messageOf(error)}`, { cause: error })
    );
  }
}

function remember(font: FontFile, face: FontFace | undefined): void {
  const key = font.family.toLowerCase();
  const members = families.get(key) ?? new Map<string, { font: FontFile; face?: FontFace }>();
  const replaced = members.get(`${font.weights} ${font.style}`)?.face;
  if (replaced) fontSet()?.delete(replaced);
  families.set(key, members.set(`${font.weights} ${font.style}`, { font, face }));
  const measured = [...members.values()].map((member) => member.font).filter(({ metrics }) => metrics);
  const metricsOf = ({ bold, italic }: FontSpec) => {
    const distance = ({ weight, style }: FontFile) =>
      Math.abs(weight - (bold ? 700 : 400)) + ((style === 'italic') === !!italic ? 0 : 1000);
    const { ascent, descent } = measured.reduce((best, other) =>
      distance(other) < distance(best) ? other : best,
    ).metrics!;
    return [ascent, descent] as const;
  };
  setTypeface(font.family, measured.length ? { metricsOf } : undefined);
}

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
  const font = new FontFile(bytes, file, options, fileName);
  // Only a browser can tell a font that is unusual from one that is damaged.
  if (font.failure && options.register) throw font.failure;
  remember(font, options.register ? void (await options.register(bytes, font)) : await addFace(bytes, font, file));
  return font;
}
