import { type Claim, NODE } from '../core/node.js';
import { demandStyle } from '../core/style/write.js';
import type { Widget } from '../core/widget.js';
import { type Anchor, SHARES } from '../geometry/alignment.js';
import { makeBox, type Rect, rectOf, roundUp, unite } from '../geometry/rect.js';
import type { Shadow } from '../paint/appearance.js';
import type { Color } from '../paint/color.js';
import type { Painter } from '../paint/painter.js';
import { reachOfEffect, type TextEffect } from '../paint/render-text.js';
import type { FontSpec, TextRun } from '../text/font.js';
import { ELLIPSIS, isRtl, NEWLINE, Paragraph, type TextDirection } from '../text/paragraph.js';
import { heightOf, lineStep, TextFlow } from '../text/text-flow.js';
import { styleValuesOf } from './styles.js';
import { type TextFade, textFades } from './text-fade.js';
import { toolsOf } from './tools.js';

/** A Label, or any widget that has `Label.styles` among its own. */
export interface TextOwner extends Widget, Required<FontSpec> {
  readonly text: string;
  readonly color: Color;
  readonly backgroundColor: Color;
  readonly underline: boolean;
  readonly textAlignment: Anchor;
  readonly lineSpacing: number;
  readonly wrap: boolean | number;
  readonly maxLines: number | null;
  readonly ellipsis: boolean;
  readonly minFontSize: number | null;
  readonly direction: TextDirection;
  readonly textOutline: Color;
  readonly textOutlineWidth: number;
  readonly textShadow: Shadow | null;
}

/** A widget's text as it was measured in one `doClaim`. It has an answer for each of the hooks that follow. */
export interface TextLayout {
  /** For `doClaim`. */
  readonly claim: Claim;
  /** The text, if it is one line at any width. A widget may keep this alone, and give it back to `layOutText`. */
  readonly onlyLine: TextRun | null;
  /** For `doClaimHeight`. */
  claimHeightAt(width: number): number;
  /** For `doMeasureInk`. */
  measureInk(width: number, height: number): Rect | null;
  /** For `doDraw`. It paints the background colour, the shadow, the outline and then the text. */
  drawText(painter: Painter): void;
  /** Visits each line that has text, with the start of its baseline, in a widget of this size. */
  forEachLine(width: number, height: number, visit: (line: TextRun, x: number, y: number) => void): void;
  /** Whether `maxLines` or `ellipsis` cuts the text short at this width. */
  isTruncatedAt(width: number): boolean;
}

/** One drawing of all the lines: their shadow, their outline, or with no effect the text itself. */
export interface TextCoat {
  readonly color: Color;
  readonly x: number;
  readonly y: number;
  readonly effect?: TextEffect;
}

/** Is given a line, and the start of its baseline. */
type LineVisitor = (line: TextRun, x: number, y: number) => void;

const NO_FADE: Pick<TextFade, 'fadeShare'> & Partial<TextFade> = { fadeShare: 1 };

/** Room for antialiasing, and for hinting at other pixel ratios. */
const marginOf = (line: TextRun) => 1 + line.font.size / 16;

const isInvisible = (color: Color) => !color || color === 'transparent';

export function drawUnderline(painter: Painter, run: TextRun, x: number, y: number, color: Color): void {
  const { size } = run.font;
  const thickness = Math.max(1, Math.round((size * painter.scale) / 15)) / painter.scale;
  painter.fillRect(x, y + Math.max(1, size / 9), run.width, thickness, color);
}

/** The lowest first. */
export function coatsOf({ color: textColor, textOutline, textOutlineWidth, textShadow }: TextOwner): TextCoat[] {
  const coats: TextCoat[] = [{ color: textColor, x: 0, y: 0 }];
  const spread = textOutline ? textOutlineWidth : 0;
  if (spread) coats.unshift({ color: textOutline, x: 0, y: 0, effect: { spread } });
  if (!textShadow) return coats;
  const { color = '#00000080', blur, x = 0, y = 0 } = textShadow;
  return [{ color, x, y, effect: { spread, blur } }, ...coats];
}

/** Lines, placed and painted as their owner's styles say at the time. */
export class PlacedLines implements TextLayout {
  readonly #owner: TextOwner;
  readonly #measured: TextRun | TextFlow | null;

  constructor(owner: TextOwner, measured: TextRun | TextFlow | null) {
    this.#owner = owner;
    this.#measured = measured;
  }

  get claim(): Claim {
    const measured = this.#measured;
    if (!measured) return { width: 0, height: 0 };
    if (!(measured instanceof TextFlow))
      return { width: Math.ceil(measured.width), height: roundUp(measured.ascent + measured.descent) };
    const height = heightOf(measured.lines, this.#owner.lineSpacing);
    return { width: measured.leastWidth, height, preferredWidth: measured.preferredWidth };
  }

  get onlyLine(): TextRun | null {
    return this.#measured instanceof TextFlow ? null : this.#measured;
  }

  /** Unwrapped text keeps its height as it shrinks, so that a row of buttons stays level. */
  claimHeightAt(width: number): number {
    const { wrap, lineSpacing } = this.#owner;
    return heightOf(this.#linesAt(wrap ? width : Infinity), lineSpacing);
  }

  isTruncatedAt(width: number): boolean {
    return this.#linesAt(width).some(({ text }) => text.endsWith(ELLIPSIS) && !this.#owner.text.includes(text));
  }

  measureInk(width: number, height: number): Rect | null {
    const plain = this.#plainLineAt(width);
    if (plain) {
      const { left, top, right, bottom } = plain;
      const margin = marginOf(plain);
      const x = this.#startOf(plain, width) + left - margin;
      const y = this.#baselineOf(plain, height) + top - margin;
      return { x, y, width: right - left + 2 * margin, height: bottom - top + 2 * margin };
    }
    const owner = this.#owner;
    const ink = owner.backgroundColor ? makeBox(0, 0, width, height) : makeBox();
    // Spans may have colours of their own.
    const mayShowAnyway = owner.childCount || this.#linesAt(Infinity)[0]?.parts;
    for (const coat of coatsOf(owner)) {
      if (isInvisible(coat.color) && !mayShowAnyway) continue;
      this.forEachLine(width, height, (line, left, baseline) => {
        const x = left + coat.x;
        const y = baseline + coat.y;
        const margin = marginOf(line) + (coat.effect ? reachOfEffect(coat.effect) : 0);
        unite(
          ink,
          makeBox(x + line.left - margin, y + line.top - margin, x + line.right + margin, y + line.bottom + margin),
        );
        if (owner.underline) unite(ink, makeBox(x, y, x + line.width, y + line.descent + margin));
      });
    }
    return rectOf(ink);
  }

  drawText(painter: Painter): void {
    const owner = this.#owner;
    const { width, height } = painter;
    const { fadeShare: progress, textColor } = textFades.get(owner) ?? NO_FADE;
    const plain = this.#plainLineAt(width);
    if (plain && progress === 1) {
      painter.drawText(plain, this.#startOf(plain, width), this.#baselineOf(plain, height), styleValuesOf(owner).color);
      return;
    }
    painter.fillRect(0, 0, width, height, owner.backgroundColor);
    for (const { color, effect, x: dx, y: dy } of coatsOf(owner)) {
      this.forEachLine(width, height, (line, x, y) => {
        painter.drawText(line, x + dx, y + dy, color, effect);
        if (owner.underline && !effect) drawUnderline(painter, line, x, y, color);
      });
    }
    // The old colour lies over the new one, and fades away.
    if (progress === 1) return;
    painter.opacity = 1 - progress;
    this.forEachLine(width, height, (line, x, y) => painter.drawText(line, x, y, textColor!));
  }

  /** Lines with no text are left out. */
  forEachLine(width: number, height: number, visit: LineVisitor): void {
    const lines = this.#linesAt(width);
    const { lineSpacing, textAlignment } = styleValuesOf(this.#owner);
    let y = (height - heightOf(lines, lineSpacing)) * SHARES[textAlignment][1]!;
    lines.forEach((line, index) => {
      y += index ? lineStep(lines[index - 1]!, line, lineSpacing) : line.ascent;
      if (line.text) visit(line, this.#startOf(line, width), y);
    });
  }

  #linesAt(width: number): readonly TextRun[] {
    const measured = this.#measured;
    if (!(measured instanceof TextFlow)) return measured ? [measured] : [];
    return measured.leastWidth < measured.preferredWidth ? measured.linesAt(width) : measured.lines;
  }

  /** The one line, if it is all that there is to draw. That is so of most labels, and spares them the general way. */
  #plainLineAt(width: number): TextRun | null {
    const { color, backgroundColor, underline, textOutline, textShadow } = styleValuesOf(this.#owner);
    if (isInvisible(color) || backgroundColor || underline || textOutline || textShadow) return null;
    const lines = this.#linesAt(width);
    return lines.length === 1 ? lines[0]! : null;
  }

  #startOf(line: TextRun, width: number): number {
    const owner = this.#owner;
    const share = SHARES[styleValuesOf(owner).textAlignment][0]!;
    if (share === 0.5) return (width - line.width) / 2;
    const goesRight = line.rtl && !share && owner.resolveStyle('textAlignment').origin === 'default';
    return (width - line.width) * (goesRight ? 1 : owner.isRightToLeft ? 1 - share : share);
  }

  #baselineOf({ ascent, descent }: TextRun, height: number): number {
    return (height - roundUp(ascent + descent)) * SHARES[styleValuesOf(this.#owner).textAlignment][1]! + ascent;
  }
}

/** Wraps, shrinks and cuts paragraphs as the owner's styles say. */
export function flowOf(owner: TextOwner, measureAt: (fontSize: number) => readonly Paragraph[]): TextFlow {
  demandStyle(owner[NODE], 'lineSpacing');
  const { wrap, maxLines, ellipsis, fontSize, minFontSize, lineSpacing, sizeHint } = styleValuesOf(owner);
  return new TextFlow(measureAt, { wrap, maxLines, ellipsis, fontSize, minFontSize, lineSpacing, height: sizeHint[1] });
}

function plainParagraphsOf(owner: TextOwner, fontSize: number): Paragraph[] {
  const { fontName, bold, italic, letterSpacing, direction } = owner;
  const font = toolsOf(owner).getFont({ fontName, fontSize, bold, italic, letterSpacing });
  return owner.text.split(NEWLINE).map((text) => {
    const rtl = isRtl(text, direction);
    return new Paragraph(text, (start, end, suffix) => font.measure(text.slice(start, end) + suffix, rtl));
  });
}

/**
 * Measures a widget's `text` as a Label does. Call it in `doClaim`. Given the `onlyLine` of an earlier layout, or null
 * for no text, it measures nothing and is cheap enough for every hook.
 */
export function layOutText(owner: TextOwner, line?: TextRun | null): TextLayout {
  if (line !== undefined) return new PlacedLines(owner, line);
  const { text } = owner;
  const styles = styleValuesOf(owner);
  if (!text) return new PlacedLines(owner, null);
  const isOneLine = !styles.wrap && !styles.ellipsis && styles.minFontSize === null && !NEWLINE.test(text);
  if (isOneLine)
    return new PlacedLines(owner, toolsOf(owner).getFont(styles).measure(text, isRtl(text, styles.direction)));
  const flow = flowOf(owner, (fontSize) => plainParagraphsOf(owner, fontSize));
  return new PlacedLines(owner, flow);
}

/** For `doFindBaseline`. */
export function firstBaselineOf(layout: TextLayout, width: number, height: number): number | null {
  let first: number | null = null;
  layout.forEachLine(width, height, (_line, _x, y) => (first ??= y));
  return first;
}
