import type { Brush } from '../pictures/picture.js';

/** A font, by the names that Label uses. */
export interface FontSpec {
  /** A family, or a comma-separated list of families to try in turn. */
  readonly fontName: string;
  /** In GUI pixels, before the GUI's `fontScale`. */
  readonly fontSize: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly letterSpacing?: number;
}

/** One measured line of text, ready for `Painter.drawText`. */
export interface TextRun {
  readonly text: string;
  readonly font: Font;
  /** Whether it belongs to a right-to-left paragraph. It is still drawn from its left edge. */
  readonly rtl: boolean;
  readonly width: number;
  /** The room that the line needs above and below its baseline. */
  readonly ascent: number;
  readonly descent: number;
  /** The edges of the glyphs, from the start of the baseline. `top` is negative above it. */
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** Present where tabs or a change of font divide it. @internal */
  readonly parts?: readonly RunPart[];
}

/** @internal */
export interface RunPart {
  readonly run: TextRun;
  readonly x: number;
}

/** A font that can measure text. */
export interface Font {
  /** The value for a canvas context's `font`. */
  readonly css: string;
  readonly size: number;
  readonly letterSpacing: number;
  readonly ascent: number;
  readonly descent: number;
  measure(text: string, rtl?: boolean): TextRun;
  /** For a font that the canvas cannot draw. The baseline starts at the origin, in device pixels. @internal */
  paint?(context: CanvasRenderingContext2D, run: TextRun, color: string, spread: number, brush: Brush): void;
}

const MOST_RUNS = 1024;
const LONGEST_CACHED_TEXT = 256;
const SPACES_IN_TAB = 4;

export function selectFont(
  context: CanvasRenderingContext2D,
  font: Pick<Font, 'css' | 'letterSpacing'>,
  rtl: boolean,
): void {
  context.font = font.css;
  // Setting it makes a browser look the font up again, even where it changes nothing.
  if (font.letterSpacing || context.letterSpacing !== '0px') context.letterSpacing = `${font.letterSpacing}px`;
  context.textAlign = 'left';
  // Otherwise it would come from the page, and differ between canvases.
  context.direction = rtl ? 'rtl' : 'ltr';
  context.textBaseline = 'alphabetic';
}

/** Where text goes on after a tab at `x`. */
export function nextTabStop(x: number, font: Font): number {
  const space = font.measure(' ').width + font.letterSpacing || 1;
  const stop = space * SPACES_IN_TAB;
  return (Math.floor((x + space / 2) / stop) + 1) * stop;
}

/** One line from parts that have been placed. It is as tall as `font`. */
export function joinRuns(text: string, font: Font, rtl: boolean, width: number, parts: readonly RunPart[]): TextRun {
  let [left, top, right, bottom] = [0, 0, 0, 0];
  for (const { run, x } of parts) {
    left = Math.min(left, x + run.left);
    top = Math.min(top, run.top);
    right = Math.max(right, x + run.right);
    bottom = Math.max(bottom, run.bottom);
  }
  return { text, font, rtl, width, ascent: font.ascent, descent: font.descent, left, top, right, bottom, parts };
}

function measureTabs(text: string, font: Font, rtl: boolean): TextRun {
  let width = 0;
  const parts = text.split('\t').map((cell, index) => {
    const part = { run: font.measure(cell, rtl), x: index && nextTabStop(width, font) };
    width = part.x + part.run.width;
    return part;
  });
  return joinRuns(text, font, rtl, width, rtl ? parts.map(({ run, x }) => ({ run, x: width - x - run.width })) : parts);
}

/** Adds a cache and tab stops to a way of measuring. */
export function makeFont(
  facts: Omit<Font, 'measure'>,
  measure: (text: string, rtl: boolean, font: Font) => TextRun,
): Font {
  const runs = new Map<string, TextRun>();
  const font: Font = {
    ...facts,
    measure(text, rtl = false) {
      let run = runs.get(text);
      if (run?.rtl === rtl) return run;
      run = text.includes('\t') ? measureTabs(text, font, rtl) : measure(text, rtl, font);
      if (runs.size >= MOST_RUNS) runs.clear();
      if (text.length <= LONGEST_CACHED_TEXT) runs.set(text, run);
      return run;
    },
  };
  return font;
}
