import { tagAt } from './font-tables.js';
import { recordsAt } from './font-traits.js';

// Pair kerning from a GPOS table. Offsets in it count from the start of the structure that holds them.

/** The change to the advance between two glyphs, in font units. */
export type Kerning = (left: number, right: number) => number;

const PAIR_LOOKUP = 2;
/** Large fonts wrap their lookups in these, to have longer offsets. */
const EXTENSION_LOOKUP = 9;
const X_ADVANCE = 4;

const SCRIPTS = [
  ['cyrl', /\p{Script=Cyrillic}/u],
  ['grek', /\p{Script=Greek}/u],
] as const;

/** A value record has two bytes for each bit of its format. */
const sizeOf = (format: number) => 2 * [...format.toString(2)].filter((bit) => bit === '1').length;

class PairTable {
  readonly #view: DataView;

  constructor(view: DataView) {
    this.#view = view;
  }

  /** The pair subtables of each lookup that a script's "kern" feature names. */
  lookupsFor(scriptTags: readonly string[]): number[][] {
    const [scriptList, featureList, lookupList] = [this.#word(4), this.#word(6), this.#word(8)];
    const scripts = this.#list(scriptList, 6);
    const record = scriptTags.flatMap((tag) => scripts.filter((at) => tagAt(this.#view, at) === tag))[0] ?? scripts[0];
    if (record === undefined) return [];
    const script = scriptList + this.#word(record + 4);
    // The default language system, or else the first.
    const system = script + (this.#word(script) || this.#word(script + 8));
    const indices = this.#list(system + 4, 2)
      .map((at) => featureList + 2 + 6 * this.#word(at))
      .filter((feature) => tagAt(this.#view, feature) === 'kern')
      .flatMap((feature) => this.#list(featureList + this.#word(feature + 4) + 2, 2).map((at) => this.#word(at)));
    return [...new Set(indices)].map((index) => this.#subtablesOf(lookupList + this.#word(lookupList + 2 + 2 * index)));
  }

  /** Undefined if the subtable says nothing of the pair. */
  valueIn(subtable: number, left: number, right: number): number | undefined {
    const index = this.#coverageIndex(subtable + this.#word(subtable + 2), left);
    if (index === undefined) return undefined;
    const [first, second] = [this.#word(subtable + 4), this.#word(subtable + 6)];
    const size = sizeOf(first) + sizeOf(second);
    const advanceAt = (at: number, format: number) =>
      format & X_ADVANCE ? this.#view.getInt16(at + sizeOf(format & (X_ADVANCE - 1))) : 0;
    const valueAt = (at: number) => advanceAt(at, first) + advanceAt(at + sizeOf(first), second);

    const listsGlyphs = this.#word(subtable) === 1;
    if (listsGlyphs) {
      const pairs = this.#list(subtable + this.#word(subtable + 10 + 2 * index), 2 + size);
      const pair = pairs.find((at) => this.#word(at) === right);
      return pair === undefined ? undefined : valueAt(pair + 2);
    }
    const row = this.#classOf(subtable + this.#word(subtable + 8), left);
    const column = this.#classOf(subtable + this.#word(subtable + 10), right);
    return valueAt(subtable + 16 + (row * this.#word(subtable + 14) + column) * size);
  }

  #subtablesOf(lookup: number): number[] {
    const subtables = this.#list(lookup + 4, 2).map((at) => lookup + this.#word(at));
    if (this.#word(lookup) !== EXTENSION_LOOKUP) return this.#word(lookup) === PAIR_LOOKUP ? subtables : [];
    return subtables.filter((at) => this.#word(at + 2) === PAIR_LOOKUP).map((at) => at + this.#view.getUint32(at + 4));
  }

  #coverageIndex(coverage: number, glyph: number): number | undefined {
    if (this.#word(coverage) === 1) {
      const index = this.#list(coverage + 2, 2).findIndex((at) => this.#word(at) === glyph);
      return index < 0 ? undefined : index;
    }
    const range = this.#rangeWith(coverage, glyph);
    return range === undefined ? undefined : this.#word(range + 4) + glyph - this.#word(range);
  }

  #classOf(classes: number, glyph: number): number {
    if (this.#word(classes) === 1) {
      const index = glyph - this.#word(classes + 2);
      return index >= 0 && index < this.#word(classes + 4) ? this.#word(classes + 6 + 2 * index) : 0;
    }
    const range = this.#rangeWith(classes, glyph);
    return range === undefined ? 0 : this.#word(range + 4);
  }

  #rangeWith(table: number, glyph: number): number | undefined {
    return this.#list(table + 2, 6).find((at) => this.#word(at) <= glyph && glyph <= this.#word(at + 2));
  }

  /** The places of the records that follow a count. */
  #list(at: number, size: number): number[] {
    return recordsAt(at + 2, this.#word(at), size);
  }

  #word(at: number): number {
    return this.#view.getUint16(at);
  }
}

/** Null if the table has no kerning for the script of the text. */
export function kerningOf(gpos: DataView, text: string): Kerning | null {
  const table = new PairTable(gpos);
  const own = SCRIPTS.filter(([, letters]) => letters.test(text)).map(([tag]) => tag);
  const lookups = table.lookupsFor([...own, ...(own.length ? ['DFLT', 'latn'] : ['latn', 'DFLT'])]);
  if (!lookups.length) return null;

  /** Within a lookup, the first subtable that has the pair decides. */
  function valueOf(subtables: readonly number[], left: number, right: number): number {
    for (const subtable of subtables) {
      const value = table.valueIn(subtable, left, right);
      if (value !== undefined) return value;
    }
    return 0;
  }
  return (left, right) => lookups.reduce((sum, subtables) => sum + valueOf(subtables, left, right), 0);
}
