import type { Widget } from '../../core/widget.js';
import { clamp } from '../../geometry/numbers.js';
import { Gui } from '../../gui/gui.js';
import type { PieceLook } from '../../kit/span-layout.js';
import { toolsOf } from '../../kit/tools.js';
import type { Color } from '../../paint/color.js';
import type { TextRun } from '../../text/font.js';
import { clustersOf } from '../../text/graphemes.js';
import type { Glyph, TagMark } from './text-tags.js';

/** A glyph moves by at most this share of its font's size, and a label's ink reaches as far. */
export const REACH = 0.5;
const OLDEST = 2000;

/** The letters of these scripts join or reorder, so a word of them is drawn whole. */
const JOINS =
  /[\p{sc=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mong}\p{sc=Deva}\p{sc=Beng}\p{sc=Guru}\p{sc=Gujr}\p{sc=Orya}\p{sc=Taml}\p{sc=Telu}\p{sc=Knda}\p{sc=Mlym}\p{sc=Sinh}\p{sc=Khmr}\p{sc=Mymr}\u0640\u200d]/u;

/** A piece of text as it would be drawn with no hook. */
export interface PlainLook extends PieceLook {
  readonly textRun: TextRun;
  readonly x: number;
  readonly y: number;
  readonly color: Color;
}

/** A stretch of a piece, and how it is drawn. */
interface Stretch extends Pick<Glyph, 'x' | 'y' | 'color' | 'opacity'> {
  text: string;
}

function unitsOf(text: string): string[] {
  const units: string[] = [];
  for (const cluster of clustersOf(text)) {
    if (JOINS.test(cluster) && JOINS.test(units.at(-1) ?? '')) units.push(units.pop()! + cluster);
    else units.push(cluster);
  }
  return units;
}

const looksAlike = (a: Stretch, b: Stretch) =>
  a.x === b.x && a.y === b.y && a.color === b.color && a.opacity === b.opacity;

/**
 * Runs the glyph hooks of one text, and keeps their time. A drawing in which a hook read the time asks for one more
 * frame. So text that is hidden, or scrolled away, is not drawn and asks for none.
 */
export class GlyphHooks {
  readonly #label: Widget;
  readonly #marks: readonly TagMark[];
  /** Where each glyph under a mark ends. */
  readonly #ends = new Map<TagMark, number[]>();
  /** For each step of the reveal, how much showed and since when. */
  #appearances: [shownLength: number, time: number][] = [];
  /** It changes only between frames, so that the parts of one repaint agree. */
  #time = 0;
  #stopWaiting: (() => void) | null = null;

  constructor(label: Widget, text: string, marks: readonly TagMark[]) {
    this.#label = label;
    this.#marks = marks.filter(({ tag }) => tag.glyph);
    for (const mark of this.#marks) {
      let end = mark.start;
      this.#ends.set(
        mark,
        unitsOf(text.slice(mark.start, mark.end)).map((unit) => (end += unit.length)),
      );
    }
  }

  /** More of the text shows. Where it has gone back, the rest is new again. */
  noteShown(length: number): void {
    this.#appearances = this.#appearances.filter(([shownLength]) => shownLength < length);
    this.#appearances.push([length, this.#time]);
  }

  stop(): void {
    this.#stopWaiting?.();
    this.#stopWaiting = null;
  }

  /** Divides a piece that starts at `offset` where its glyphs differ. One that no hook changes is drawn whole. */
  apply(plain: PlainLook, offset: number): PieceLook[] {
    const { textRun: whole } = plain;
    if (!this.#marks.some(({ start, end }) => start < offset + whole.text.length && end > offset)) return [plain];
    const stretches: Stretch[] = [];
    for (const text of unitsOf(whole.text)) {
      const stretch = this.#stretchOf(text, offset, plain);
      const last = stretches.at(-1);
      if (last && looksAlike(last, stretch)) last.text += text;
      else stretches.push(stretch);
      offset += text.length;
    }
    let before = '';
    return stretches.map(({ text, x, y, color, opacity }) => {
      const isWhole = stretches.length === 1;
      const textRun = isWhole ? whole : whole.font.measure(text, whole.rtl);
      // Measured to its far end, so that it keeps its kerning against what comes before it.
      const reach = isWhole ? whole.width : whole.font.measure((before += text), whole.rtl).width;
      const start = whole.rtl ? whole.width - reach : reach - textRun.width;
      return { ...plain, textRun, x: plain.x + start + x, y: plain.y + y, color, opacity };
    });
  }

  #stretchOf(text: string, offset: number, { color, textRun }: PlainLook): Stretch {
    const isStill = Gui.of(this.#label)!.reducedMotion;
    const fontSize = textRun.font.size;
    const timeOf = () => (isStill ? 0 : this.#readTime());
    const ageOf = () => (isStill ? OLDEST : this.#readAge(offset));
    const glyph = {
      ...{ text, fontSize, x: 0, y: 0, color, opacity: 1, index: 0, value: undefined as string | undefined },
      get time() {
        return timeOf();
      },
      get age() {
        return ageOf();
      },
    };
    for (const mark of this.#marks) {
      if (mark.start >= offset + text.length || mark.end <= offset) continue;
      glyph.index = this.#ends.get(mark)!.findIndex((end) => end > offset);
      glyph.value = mark.value;
      mark.tag.glyph!(glyph);
    }
    const limited = (shift: number) => (isStill ? 0 : clamp(shift || 0, -REACH * fontSize, REACH * fontSize));
    return {
      text,
      x: limited(glyph.x),
      y: limited(glyph.y),
      color: glyph.color,
      opacity: clamp(glyph.opacity || 0, 0, 1),
    };
  }

  #readAge(offset: number): number {
    const since = this.#appearances.find(([shownLength]) => shownLength > offset)?.[1] ?? 0;
    return this.#time - since < OLDEST ? this.#readTime() - since : OLDEST;
  }

  #readTime(): number {
    this.#stopWaiting ??= toolsOf(this.#label).startTimer(0, (elapsed) => {
      this.stop();
      this.#time += elapsed;
      this.#label.redraw();
    });
    return this.#time;
  }
}
