import { type Check, demand } from '../errors.js';
import type { Rect } from '../geometry/rect.js';
import type { Color } from '../paint/color.js';
import type { Painter } from '../paint/painter.js';
import { imageInColor } from '../pictures/picture.js';
import type { ImageSource } from '../platform.js';
import type { Font, TextRun } from '../text/font.js';
import type { Paragraph } from '../text/paragraph.js';
import { type DressedSpan, OBJECT, type SpanPart, spanParagraphs } from '../text/span-paragraphs.js';
import { coatsOf, drawUnderline, flowOf, PlacedLines, type TextLayout, type TextOwner } from './text-layout.js';
import { toolsOf } from './tools.js';

/** A stretch of text with a look of its own. What it leaves out comes from the widget's styles. */
export interface StyledSpan {
  readonly text?: string;
  /** Shown in place of the text, and counted as one character. One that is taller than the font is scaled down. */
  readonly image?: ImageSource;
  readonly fontName?: string;
  readonly fontSize?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly color?: string;
}

/** The part of a span that lies on one line and runs in one direction, in the widget's own coordinates. */
export interface TextPiece<Span extends StyledSpan = StyledSpan> {
  readonly span: Span;
  readonly textRun: TextRun;
  /** Offsets in the text of all the spans together. */
  readonly start: number;
  readonly end: number;
  /** The left end of its baseline. */
  readonly x: number;
  readonly y: number;
  /** In whole pixels, and as tall as its line. */
  readonly rect: Rect;
}

/** How to draw a piece otherwise than it was laid out. */
export interface PieceLook {
  readonly textRun?: TextRun;
  readonly x?: number;
  readonly y?: number;
  readonly color?: Color;
  readonly underline?: boolean;
  readonly opacity?: number;
}

/** Gives a piece another look, or several for its parts, or with null leaves it out. */
export type LookOfPiece<Span extends StyledSpan> = (piece: TextPiece<Span>) => PieceLook | readonly PieceLook[] | null;

/** A layout of spans, which also tells where each has gone. */
export interface SpanLayout<Span extends StyledSpan = StyledSpan> extends TextLayout {
  /** The pieces, line by line, in a widget of this size. */
  piecesIn(width: number, height: number): TextPiece<Span>[];
  /** `lookOf` may change how each piece is drawn, with its shadow and outline, or return null to leave it out. */
  drawText(painter: Painter, lookOf?: LookOfPiece<Span>): void;
}

interface PlacedPiece<Span extends StyledSpan> {
  readonly piece: TextPiece<Span>;
  readonly icon: DressedSpan['icon'];
}

const isSpan = (span: StyledSpan | null) => !!span && typeof span === 'object' && typeof (span.text ?? '') === 'string';

const checkStyledSpans: Check = (value) =>
  Array.isArray(value) && value.every(isSpan)
    ? undefined
    : 'is not a list of spans. Give one such as [{ text: "Gold", bold: true }].';

/** An image that is loading takes no room. */
function iconOf(owner: TextOwner, image: ImageSource, { ascent, descent }: Font): DressedSpan['icon'] {
  const { width = 0, height = 0 } = toolsOf(owner).measureImage(image) ?? {};
  const scale = Math.min(1, Math.floor(ascent + descent) / height) || 0;
  return { image, width: width * scale, height: height * scale };
}

/** Where the owner's font has shrunk to `size`, those of the spans shrink in proportion. */
function paragraphsOf(owner: TextOwner, spans: readonly StyledSpan[], size: number): Paragraph[] {
  const fontOf = (span: StyledSpan) =>
    toolsOf(owner).getFont({
      fontName: span.fontName ?? owner.fontName,
      fontSize: ((span.fontSize ?? owner.fontSize) * size) / owner.fontSize,
      bold: span.bold ?? owner.bold,
      italic: span.italic ?? owner.italic,
      letterSpacing: owner.letterSpacing,
    });
  const dressed = spans.map((span, index): DressedSpan => {
    const font = fontOf(span);
    if (span.image) return { text: OBJECT, font, index, icon: iconOf(owner, span.image, font) };
    return { text: span.text ?? '', font, index, icon: null };
  });
  return spanParagraphs(dressed, fontOf({}), owner.direction);
}

class PlacedSpans<Span extends StyledSpan> extends PlacedLines implements SpanLayout<Span> {
  readonly #owner: TextOwner;
  readonly #spans: readonly Span[];

  constructor(owner: TextOwner, spans: readonly Span[]) {
    const isEmpty = !owner.text && spans.every(({ text, image }) => !text && !image);
    super(owner, isEmpty ? null : flowOf(owner, (size) => paragraphsOf(owner, spans, size)));
    this.#owner = owner;
    this.#spans = spans;
  }

  piecesIn(width: number, height: number): TextPiece<Span>[] {
    return this.#place(width, height).map(({ piece }) => piece);
  }

  override drawText(painter: Painter, lookOf?: LookOfPiece<Span>): void {
    const owner = this.#owner;
    const { width, height } = painter;
    const shown = this.#place(width, height).flatMap(({ piece, icon }) => {
      const look = lookOf?.(piece);
      return look === null ? [] : [look].flat().map((each) => ({ piece, icon, look: each }));
    });
    const { opacity } = painter;
    painter.fillRect(0, 0, width, height, owner.backgroundColor);
    for (const coat of coatsOf(owner)) {
      for (const { piece, icon, look } of shown) {
        const { textRun = piece.textRun, x = piece.x, y = piece.y } = look ?? {};
        const color = look?.color ?? piece.span.color ?? coat.color;
        painter.opacity = opacity * (look?.opacity ?? 1);
        if (icon) {
          if (!coat.effect)
            painter.drawImage(imageInColor(icon.image, color), x, y + textRun.top, icon.width, icon.height);
        } else if (coat.effect) {
          painter.drawText(textRun, x + coat.x, y + coat.y, coat.color, coat.effect);
        } else {
          painter.drawText(textRun, x, y, color);
          if (look?.underline ?? piece.span.underline ?? owner.underline) drawUnderline(painter, textRun, x, y, color);
        }
      }
    }
    painter.opacity = opacity;
  }

  #place(width: number, height: number): PlacedPiece<Span>[] {
    const placed: PlacedPiece<Span>[] = [];
    this.forEachLine(width, height, ({ parts, ascent, descent }, lineStart, y) => {
      const top = Math.floor(y - ascent);
      for (const { index, icon, run, x: offset, start, end } of parts as SpanPart[]) {
        const x = lineStart + offset;
        const left = Math.floor(x);
        const rect = { x: left, y: top, width: Math.ceil(x + run.width) - left, height: Math.ceil(y + descent) - top };
        const span = this.#spans[index]!;
        placed.push({ piece: { span, textRun: run, start, end, x, y, rect }, icon });
      }
    });
    return placed;
  }
}

/** Measures spans in place of a widget's `text`, with the wrapping, cutting and alignment of a Label. Call it in `doClaim`. */
export function layOutSpans<Span extends StyledSpan>(owner: TextOwner, spans: readonly Span[]): SpanLayout<Span> {
  demand(owner, 'spans', spans, checkStyledSpans);
  return new PlacedSpans(owner, [...spans]);
}
