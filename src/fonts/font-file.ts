import { type Font, parse } from 'opentype.js/dist/opentype.mjs';
import { checkPositive, checkString, demand, UsageError } from '../errors.js';
import { signatureOf } from '../files/decode.js';
import { FileError, messageOf } from '../files/file-error.js';
import { clamp } from '../geometry/numbers.js';
import { clustersOf } from '../text/graphemes.js';
import { type FontTables, tablesOf } from './font-tables.js';
import { type FontTraits, traitsOf } from './font-traits.js';
import { outlineOf, type TextOutline } from './outline.js';

/** As shares of the font size. */
export interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
}

/** What a caller says in place of the file. */
export interface FontNames {
  /** The name for `fontName`. The default is the font's own, and for WOFF2 the file's. */
  readonly family?: string;
  /** From 1 to 1000. Bold is 700. For a variable font, the least and the greatest. */
  readonly weight?: number | readonly [least: number, greatest: number];
  readonly style?: 'normal' | 'italic';
}

const REGULAR = 400;
const USE_TYPO_METRICS_BIT = 128;
const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

function familyOf({ names }: Font): string | undefined {
  for (const key of ['preferredFamily', 'fontFamily']) {
    const translations = (names.windows ?? names.macintosh ?? names.unicode)?.[key];
    if (translations) return translations.en ?? Object.values(translations)[0];
  }
  return undefined;
}

/** Each system reads another of a font's three sets of metrics. Here the font's own flag picks one for all. */
function metricsOf({ tables: { hhea, os2 }, unitsPerEm }: Font): FontMetrics | null {
  const typo = os2 && [os2.sTypoAscender, -os2.sTypoDescender, os2.sTypoLineGap];
  const sets = [
    os2 && os2.fsSelection & USE_TYPO_METRICS_BIT ? typo : undefined,
    [hhea.ascender, -hhea.descender, hhea.lineGap],
    os2 && [os2.usWinAscent, os2.usWinDescent, 0],
  ];
  const [ascent, descent, lineGap] = sets.find((set) => set?.[0])?.map((length) => Math.abs(length) / unitsPerEm) ?? [];
  return ascent && Number.isFinite(ascent + descent!) ? { ascent, descent: descent!, lineGap: lineGap! } : null;
}

/** Null for WOFF2, which opentype.js cannot unpack. It gives an error for a font that it cannot read, which may still be good. */
function read(bytes: Uint8Array, file: string): Font | FileError | null {
  const signature = signatureOf(bytes, 4);
  if (signature === 'wOF2') return null;
  if (signature === 'ttcf') throw new FileError(file, null, 'it is a font collection. Extract one font from it.');
  if (!['\0\x01\0\0', 'true', 'OTTO', 'wOFF'].includes(signature))
    throw new FileError(file, null, 'it is not a TTF, OTF, WOFF or WOFF2 font. For BMFont, use loadBitmapFont().');
  try {
    return parse(new Uint8Array(bytes).buffer);
  } catch (error) {
    return new FileError(file, null, `the font is damaged or cut short: ${messageOf(error)}`, { cause: error });
  }
}

/** What could be read of a file. */
interface FontContent {
  readonly parsed: Font | FileError | null;
  readonly tables: FontTables | null;
}

export async function readFontFile(
  bytes: Uint8Array,
  file: string,
  names: FontNames,
  fileName: string | undefined,
): Promise<FontFile> {
  const parsed = read(bytes, file);
  // Unpacking a WOFF2 costs a download and time, and tells nothing that the caller has not said.
  const isNeedless = !parsed && names.weight && names.style && (names.family ?? fileName);
  return new FontFile({ parsed, tables: isNeedless ? null : await tablesOf(bytes) }, file, names, fileName);
}

/** What a font file says of itself. */
export class FontFile {
  readonly family: string;
  readonly weight: number;
  readonly style: 'normal' | 'italic';
  /** Null for WOFF2, whose metrics come from the canvas. */
  readonly metrics: FontMetrics | null;
  /** The weights of a variable font, as CSS writes them. @internal */
  readonly weights: string;
  /** Why its tables could not be read. A font with only colour bitmaps is one such. @internal */
  readonly failure: FileError | null;
  /** Null if the file is damaged, or was not unpacked. @internal */
  readonly traits: FontTraits | null;
  readonly #font: Font | null;
  readonly #tables: FontTables | null;
  readonly #file: string;

  /** @internal */
  constructor({ parsed, tables }: FontContent, file: string, names: FontNames, fileName: string | undefined) {
    this.failure = parsed instanceof FileError ? parsed : null;
    const font = (this.#font = parsed instanceof FileError ? null : parsed);
    const traits = (this.traits = tables && traitsOf(tables));
    const own = (font && familyOf(font)) || fileName || traits?.family;
    const family = names.family ?? own?.replace(/["',\\]/g, '').trim();
    if (!family) throw this.failure ?? new FileError(file, null, 'its family cannot be read. Give the family option.');
    this.#file = file;
    this.#tables = font && tables;
    this.family = family;
    const ownWeight = traits?.weight ?? REGULAR;
    const weights = [names.weight ?? traits?.weightRange ?? ownWeight].flat();
    this.weight = names.weight ? clamp(ownWeight, weights[0]!, weights.at(-1)!) : ownWeight;
    this.weights = weights.join(' ');
    this.style = names.style ?? (traits?.isItalic ? 'italic' : 'normal');
    this.metrics = font && metricsOf(font);
  }

  /** The characters of a text that the font lacks, each once. */
  missing(text: string): string[] {
    const font = this.#demandTables(text);
    const has = (spelling: string) =>
      [...spelling].every((point) => INVISIBLE.test(point) || font.charToGlyphIndex(point));
    return [...new Set(clustersOf(text))].filter((cluster) => !has(cluster) && !has(cluster.normalize()));
  }

  /** One line as paths, kerned but not shaped: it has no ligatures, and does not suit Arabic or Indic scripts. */
  outline(text: string, size: number): TextOutline {
    demand(this.#file, 'size', size, checkPositive);
    return outlineOf(this.#demandTables(text), this.#tables, text, size);
  }

  #demandTables(text: string): Font {
    demand(this.#file, 'text', text, checkString);
    if (this.#font) return this.#font;
    if (this.failure)
      throw new UsageError(this.#file, 'the browser can draw this font, but its glyphs cannot be read.');
    throw new UsageError(this.#file, 'the glyphs of a WOFF2 font cannot be read. Load its TTF, OTF or WOFF for this.');
  }
}
