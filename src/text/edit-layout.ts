import { checkSize, checkString, demand, show, UsageError } from '../errors.js';
import type { Font, TextRun } from './font.js';
import { graphemeEnds } from './graphemes.js';
import type { TextDirection } from './paragraph.js';
import { spanParagraphs, type SpanPart } from './span-paragraphs.js';

/** One row of an EditLayout. `start` and `end` are offsets in the whole text. */
export interface EditRow {
  readonly start: number;
  readonly end: number;
  /** Whether wrapping, and not a line break, ends it. */
  readonly isSoft: boolean;
  readonly textRun: TextRun;
}

/** The lines of a text that is being edited, and where each offset lies in them. */
export class EditLayout {
  readonly rows: readonly EditRow[];
  readonly lineHeight: number;
  readonly #text: string;

  /** Rows wrap at `width`, and break at each line feed. */
  constructor(text: string, font: Font, direction: TextDirection = 'auto', width = Infinity) {
    demand('EditLayout', 'text', text, checkString);
    if (width !== Infinity) demand('EditLayout', 'width', width, checkSize);
    this.#text = text;
    this.lineHeight = Math.ceil(font.ascent + font.descent);
    let next = 0;
    this.rows = spanParagraphs([{ text, font, index: 0, icon: null }], font, direction).flatMap((paragraph) => {
      const offset = next;
      next += paragraph.text.length + 1;
      return paragraph.wrap(width, Infinity).map(({ start }, index, all) => {
        const end = all[index + 1]?.start ?? paragraph.text.length;
        return {
          start: offset + start,
          end: offset + end,
          isSoft: index + 1 < all.length,
          textRun: paragraph.slice(start, end),
        };
      });
    });
  }

  /** Where a line wraps, one offset ends it and starts the next. `atEnd` picks the first of the two. */
  rowOf(offset: number, atEnd = false): number {
    const row = this.rows.findIndex(({ end, isSoft }) => offset < end || (offset === end && (atEnd || !isSoft)));
    return row < 0 ? this.rows.length - 1 : row;
  }

  /** From the left of the line. Where directions meet, it is beside the character before the offset. */
  xOf(row: number, offset: number): number {
    const { textRun: run, end } = this.#rowAt(row);
    const parts = this.#partsOf(row);
    const part =
      parts.find(({ start, end }) => start < offset && offset <= end) ?? parts.find(({ start }) => start === offset);
    return part ? this.#xIn(part, offset) : (offset === end) !== run.rtl ? run.width : 0;
  }

  /** The nearest boundary of a grapheme cluster. */
  offsetAt(row: number, x: number): number {
    const { start, end, textRun: run } = this.#rowAt(row);
    const gapTo = (part: SpanPart) => Math.max(part.x - x, x - part.x - part.run.width);
    const [part] = [...this.#partsOf(row)].sort((a, b) => gapTo(a) - gapTo(b));
    if (!part || x < 0 || x > run.width) return x > 0 !== run.rtl ? end : start;
    const stops = [0, ...graphemeEnds(this.#text.slice(part.start, part.end))].map((length) => part.start + length);
    let [low, high] = [0, stops.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#xIn(part, stops[middle]!) < x !== part.run.rtl) low = middle;
      else high = middle;
    }
    const distanceTo = (stop: number) => Math.abs(this.#xIn(part, stops[stop]!) - x);
    return stops[distanceTo(low) <= distanceTo(high) ? low : high]!;
  }

  /** The stretches of a line that a range covers. There are several where it crosses a change of direction. */
  spansOf(row: number, start: number, end: number): [left: number, right: number][] {
    return this.#partsOf(row).flatMap((part) => {
      if (part.end <= start || part.start >= end) return [];
      const edges = [Math.max(start, part.start), Math.min(end, part.end)].map((offset) => this.#xIn(part, offset));
      return [[Math.min(...edges), Math.max(...edges)]];
    });
  }

  #rowAt(row: number): EditRow {
    const found = this.rows[row];
    if (found) return found;
    throw new UsageError('EditLayout', `${show(row)} is not one of its rows. Give 0 to ${this.rows.length - 1}.`);
  }

  #partsOf(row: number): readonly SpanPart[] {
    return this.#rowAt(row).textRun.parts as SpanPart[];
  }

  #xIn({ x, run, start }: SpanPart, offset: number): number {
    const before = run.font.measure(this.#text.slice(start, offset), run.rtl).width;
    return x + (run.rtl ? run.width - before : before);
  }
}
