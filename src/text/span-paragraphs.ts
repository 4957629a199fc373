import bidiFactory, { type Bidi } from 'bidi-js';
import type { ImageSource } from '../platform.js';
import { type Font, joinRuns, nextTabStop, type RunPart, type TextRun } from './font.js';
import { ISOLATE_MARK, isRtl, NEWLINE, Paragraph, RIGHT_TO_LEFT, type TextDirection } from './paragraph.js';

/** The character that stands for an icon. */
export const OBJECT = '\ufffc';

/** A stretch of text, with what it is drawn in. */
export interface DressedSpan {
  readonly text: string;
  readonly font: Font;
  /** Which of its maker's spans it stands for. */
  readonly index: number;
  /** With one, the text is `OBJECT`. */
  readonly icon: { readonly image: ImageSource; readonly width: number; readonly height: number } | null;
}

/** Part of a line that has one style and one direction. `start` and `end` count from the start of all the text. */
export interface SpanPart extends RunPart, Omit<DressedSpan, 'text'> {
  readonly start: number;
  readonly end: number;
}

let bidi: Bidi | undefined;

/** An icon is centred on the font's height. */
function iconRun({ font, icon }: DressedSpan, rtl: boolean): TextRun {
  const { width, height } = icon!;
  const top = (font.descent - font.ascent - height) / 2;
  return { ...font.measure('', rtl), text: OBJECT, width, left: 0, top, right: width, bottom: top + height };
}

/** Rule L2 of the bidirectional algorithm: from the highest level down, each stretch at that level or above turns round. */
function toVisualOrder<Piece extends { level: number }>(pieces: Piece[]): Piece[] {
  for (let level = pieces.reduce((most, piece) => Math.max(most, piece.level), 0); level > 0; level--) {
    for (let start = 0; start < pieces.length; start++) {
      let end = start;
      while ((pieces[end]?.level ?? 0) >= level) end++;
      for (let [a, b] = [start, end - 1]; a < b; a++, b--) [pieces[a], pieces[b]] = [pieces[b]!, pieces[a]!];
      start = end;
    }
  }
  return pieces;
}

/** Divides spans into paragraphs whose lines have `SpanPart`s. An empty one is as tall as `base`. */
export function spanParagraphs(spans: readonly DressedSpan[], base: Font, direction: TextDirection): Paragraph[] {
  const all = spans.map(({ text }) => text).join('');
  const spanAt = spans.flatMap((dressed) => new Array<DressedSpan>(dressed.text.length).fill(dressed));
  let next = 0;
  return all.split(NEWLINE).map((text) => {
    const offset = next;
    next += text.length + (all.startsWith('\r\n', offset + text.length) ? 2 : 1);
    const rtl = isRtl(text, direction);
    const mixes = rtl || RIGHT_TO_LEFT.test(text);
    const levels = mixes ? (bidi ??= bidiFactory()).getEmbeddingLevels(text, rtl ? 'rtl' : 'ltr').levels : null;

    function piecesOf(from: number, to: number, suffix: string) {
      const pieces: { dressed: DressedSpan; level: number; start: number; end: number; text: string }[] = [];
      for (let at = from; at < to; at++) {
        if (ISOLATE_MARK.test(text[at]!)) continue;
        const [dressed, level, last] = [spanAt[offset + at]!, levels?.[at] ?? 0, pieces.at(-1)];
        const adjoins = last?.end === offset + at && last.dressed === dressed && last.level === level;
        if (adjoins && text[at] !== '\t' && last.text !== '\t') {
          last.end++;
          last.text += text[at];
        } else pieces.push({ dressed, level, start: offset + at, end: offset + at + 1, text: text[at]! });
      }
      if (!suffix) return pieces;
      const dressed = {
        ...(pieces.at(-1)?.dressed ?? { ...(spanAt[offset + from] ?? spans.at(-1)!), font: base }),
        icon: null,
      };
      return [...pieces, { dressed, level: +rtl, start: offset + to - 1, end: offset + to, text: suffix }];
    }

    return new Paragraph(text, (from, to, suffix) => {
      const pieces = toVisualOrder(piecesOf(from, to, suffix));
      const parts: SpanPart[] = [];
      let width = 0;
      // From the start of the line, where tab stops count from.
      for (const { dressed, level, start, end, text: characters } of rtl ? pieces.reverse() : pieces) {
        if (characters === '\t') {
          width = nextTabStop(width, base);
          continue;
        }
        const run = dressed.icon ? iconRun(dressed, rtl) : dressed.font.measure(characters, level % 2 === 1);
        const x = width + (parts.length ? base.letterSpacing : 0);
        parts.push({ ...dressed, run, x, start, end });
        width = x + run.width;
      }
      const placed = rtl ? parts.map((part) => ({ ...part, x: width - part.x - part.run.width })) : parts;
      const tallest = parts.reduce((most, { font }) => (font.size > most.size ? font : most), parts[0]?.font ?? base);
      const line = joinRuns(text.slice(from, to) + suffix, tallest, rtl, width, placed);
      const most = (side: 'ascent' | 'descent') =>
        parts.reduce((room, { font }) => Math.max(room, font[side]), line[side]);
      // Any span may be underlined.
      const [right, bottom] = [Math.max(line.right, width), Math.max(line.bottom, tallest.size / 4)];
      return { ...line, ascent: most('ascent'), descent: most('descent'), right, bottom };
    });
  });
}
