import { CLOSING, OPENING, pieceEnds, SPACE } from './breaks.js';
import type { TextRun } from './font.js';
import { graphemeEnds } from './graphemes.js';

export type TextDirection = 'auto' | 'ltr' | 'rtl';

export const NEWLINE = /\r\n|[\n\r\u2028\u2029]/;
export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** A quick test that most text fails, which spares it the slow ones. */
const PAST_ARMENIAN = /[\u0590-\uffff]/;
/** The marks around text whose direction does not affect its surroundings. */
export const ISOLATE_MARK = /[\u2066-\u2069]/;
const ISOLATED = /[\u2066-\u2068][^\u2069]*/g;
export const ELLIPSIS = '…';
const SOFT_HYPHEN = '\u00ad';

/** With `'auto'`, the first letter that is not isolated decides. */
export const isRtl = (text: string, direction: TextDirection): boolean =>
  direction === 'auto'
    ? PAST_ARMENIAN.test(text) && RIGHT_TO_LEFT.test(/[\p{L}\u200e\u200f]/u.exec(text.replace(ISOLATED, ''))?.[0] ?? '')
    : direction === 'rtl';

/** Measures part of a paragraph, with a hyphen or an ellipsis after it. */
export type Measure = (start: number, end: number, suffix: string) => TextRun;

export interface Line {
  readonly start: number;
  readonly run: TextRun;
  /** Whether it ends inside a word. */
  readonly splitsWord?: boolean;
}

/** The last index from `first` on that `fits`, or `first - 1`. It looks no more than twice as far as that. */
function lastFitting(first: number, count: number, fits: (index: number) => boolean): number {
  let good = first - 1;
  let step = 1;
  for (; good + step < count && fits(good + step); step *= 2) good += step;
  for (step >>= 1; step; step >>= 1) if (good + step < count && fits(good + step)) good += step;
  return good;
}

/** Text with no line break of its own, and its division into lines. */
export class Paragraph {
  readonly text: string;
  readonly whole: TextRun;
  readonly #measure: Measure;
  #ends: number[] | null = null;
  /** What each piece adds to a line, with the spaces before it. */
  readonly #advances: number[] = [];

  constructor(text: string, measure: Measure) {
    this.text = text;
    this.#measure = measure;
    this.whole = measure(0, text.length, '');
  }

  /** The width of the widest piece that wrapping keeps whole. */
  get widestPiece(): number {
    const ends = this.#pieceEnds;
    return ends.reduce((most, end, index) => Math.max(most, this.#line(ends[index - 1] ?? 0, end).width), 0);
  }

  /** Returns at most `limit` lines. A word that is wider than `width` breaks between grapheme clusters. */
  wrap(width: number, limit: number): Line[] {
    if (this.whole.width <= width) return [{ start: 0, run: this.whole }];
    const ends = this.#pieceEnds;
    const lines: Line[] = [];
    for (let start = 0, first = 0; first < ends.length && lines.length < limit;) {
      if (this.#line(start, ends[first]!).width > width)
        start = this.#splitWord(start, ends[first]!, width, lines, limit);
      const fits = (last: number) => this.#line(start, ends[last]!).width <= width;
      // The widths of the pieces give a close guess. Kerning and tabs can put it one off.
      let last = first;
      let used = this.#line(start, ends[first]!).width;
      while (last + 1 < ends.length && (used += this.#advance(last + 1)) <= width) last++;
      const isNear = used - width < this.whole.font.size / 4;
      if (isNear && last + 1 < ends.length && fits(last + 1)) last++;
      else while (last > first && !fits(last)) last--;
      lines.push({ start, run: this.#line(start, ends[last]!) });
      [start, first] = [ends[last]!, last + 1];
    }
    return lines.slice(0, limit);
  }

  /** Measures part of it, with any spaces at its end. */
  slice(start: number, end: number): TextRun {
    return this.#measure(start, end, '');
  }

  /** As much from `start` on as fits in `width` with an ellipsis after it. */
  truncate(start: number, width: number): TextRun {
    const ends = graphemeEnds(this.text.slice(start));
    const upTo = (index: number) => this.#measure(start, this.#trim(start, start + (ends[index] ?? 0)), ELLIPSIS);
    return upTo(lastFitting(0, ends.length, (index) => upTo(index).width <= width));
  }

  get #pieceEnds(): number[] {
    return (this.#ends ??= pieceEnds(this.text));
  }

  #trim(start: number, end: number): number {
    while (end > start && SPACE.test(this.text[end - 1]!)) end--;
    return end;
  }

  #line(start: number, end: number): TextRun {
    if (this.text[end - 1] === SOFT_HYPHEN && end < this.text.length) return this.#measure(start, end - 1, '-');
    return this.#measure(start, this.#trim(start, end), '');
  }

  #advance(piece: number): number {
    const ends = this.#pieceEnds;
    return (this.#advances[piece] ??=
      this.#measure(this.#trim(0, ends[piece - 1]!), this.#trim(0, ends[piece]!), '').width +
      this.whole.font.letterSpacing);
  }

  /** Adds lines for a word until the rest of it fits, and returns where that starts. */
  #splitWord(start: number, end: number, width: number, lines: Line[], limit: number): number {
    const { text } = this;
    const ends = graphemeEnds(text.slice(start, this.#trim(start, end))).map((offset) => start + offset);
    for (let first = 0; lines.length < limit;) {
      const fits = (index: number) => this.#measure(start, ends[index]!, '').width <= width;
      let last = Math.max(first, lastFitting(first, ends.length, fits));
      if (last >= ends.length - 1) break;
      const strands = (index: number) => CLOSING.test(text[ends[index]!]!) || OPENING.test(text[ends[index]! - 1]!);
      let earlier = last;
      while (earlier >= first && strands(earlier)) earlier--;
      if (earlier >= first) last = earlier;
      lines.push({ start, run: this.#measure(start, ends[last]!, ''), splitsWord: true });
      [start, first] = [ends[last]!, last + 1];
    }
    return start;
  }
}
