import { type Font, parse } from 'opentype.js/dist/opentype.mjs';
import { checkPositive, checkString, demand, UsageError } from '../errors.js';
import { FileError, messageOf } from '../files/file-error.js';
import { clustersOf } from '../text/graphemes.js';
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
  /** From 1 to 1000. Bold is 700. */
  readonly weight?: number;
  readonly style?: 'normal' | 'italic';
}

const ITALIC_BIT = 1;
const USE_TYPO_METRICS_BIT = 128;
const MAC_BOLD_BIT = 1;
const MAC_ITALIC_BIT = 2;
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
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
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
  readonly #font: Font | null;
  readonly #file: string;

  /** @internal */
  constructor(bytes: Uint8Array, file: string, names: FontNames, fileName: string | undefined) {
    const result = read(bytes, file);
    this.failure = result instanceof FileError ? result : null;
    const font = (this.#font = result instanceof FileError ? null : result);
    const { os2, head, fvar } = font?.tables ?? {};
    const family = names.family ?? ((font && familyOf(font)) || fileName)?.replace(/["',\\]/g, '').trim();
    if (!family) throw this.failure ?? new FileError(file, null, 'its family cannot be read. Give the family option.');
    const macStyle = head?.macStyle ?? 0;
    this.#file = file;
    this.family = family;
    this.weight = names.weight ?? (Math.min(1000, os2?.usWeightClass ?? 0) || (macStyle & MAC_BOLD_BIT ? 700 : 400));
    this.style =
      names.style ?? ((os2 ? os2.fsSelection & ITALIC_BIT : macStyle & MAC_ITALIC_BIT) ? 'italic' : 'normal');
    this.metrics = font && metricsOf(font);
    const axis = names.weight ? undefined : fvar?.axes.find(({ tag }) => tag === 'wght');
    this.weights = axis ? `${axis.minValue} ${axis.maxValue}` : `${this.weight}`;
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
    return outlineOf(this.#demandTables(text), text, size);
  }

  #demandTables(text: string): Font {
    demand(this.#file, 'text', text, checkString);
    if (this.#font) return this.#font;
    if (this.failure)
      throw new UsageError(this.#file, 'the browser can draw this font, but its glyphs cannot be read.');
    throw new UsageError(this.#file, 'the glyphs of a WOFF2 font cannot be read. Load its TTF, OTF or WOFF for this.');
  }
}
