import type { Brush } from '../pictures/picture.js';
import { paintImage, rasterize } from '../pictures/raster.js';
import { type Font, type FontSpec, joinRuns, makeFont, type RunPart, type TextRun } from './font.js';
import { dilate, embolden, SLANT, slant } from './glyph-effects.js';
import { clustersOf } from './graphemes.js';
import { setTypeface, type Typeface, typefaceOf } from './typefaces.js';

/** Lengths are in the font's own pixels, and `top` counts down from the top of the line. */
export interface Glyph {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly advance: number;
  draw(context: CanvasRenderingContext2D, x: number, y: number, color: string, brush: Brush): void;
}

export interface BitmapFace {
  readonly name: string;
  /** The font size at which a pixel of the font is a GUI pixel. */
  readonly size: number;
  readonly lineHeight: number;
  readonly base: number;
  readonly smooth: boolean;
  /** Whether sizes round to whole multiples of `size`. */
  readonly snaps: boolean;
  readonly glyphs: ReadonlyMap<string, Glyph>;
  /** By the two characters, joined. */
  readonly kernings: ReadonlyMap<string, number>;
  /** Gives colour to glyphs that were drawn in their own. */
  tint?(canvas: HTMLCanvasElement, color: string, brush: Brush): HTMLCanvasElement;
}

const LONGEST_RASTER = 16_384;
const STAND_INS: Readonly<Record<string, string>> = {
  '…': '...',
  '\u00a0': ' ',
  '\u202f': ' ',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '-',
  '—': '-',
};
const INVISIBLE = /^\p{Default_Ignorable_Code_Point}+$/u;

/** The characters of the face that draw a grapheme cluster, or null if it has none. */
function spell({ glyphs }: BitmapFace, cluster: string): string[] | null {
  if (INVISIBLE.test(cluster)) return [];
  const spellings = [cluster.normalize(), cluster, STAND_INS[cluster] ?? cluster].map((spelling) => [...spelling]);
  return spellings.find((characters) => characters.every((character) => glyphs.has(character))) ?? null;
}

function fontOf(face: BitmapFace, { fontSize, bold, italic, letterSpacing = 0 }: FontSpec, fallback: Font): Font {
  const exact = fontSize / face.size;
  const zoom = face.snaps && exact > 1 ? Math.round(exact) : exact;
  const spacing = Math.round(letterSpacing / zoom);
  const extra = bold ? 1 : 0;

  /** In the font's own pixels, from the start of the baseline. */
  function place(text: string) {
    const placed: { glyph: Glyph; x: number; y: number }[] = [];
    let [pen, previous, left, top, right, bottom] = [0, '', 0, 0, 0, 0];
    for (const character of clustersOf(text).flatMap((cluster) => spell(face, cluster) ?? [])) {
      const glyph = face.glyphs.get(character)!;
      if (previous) pen += spacing + (face.kernings.get(previous + character) ?? 0);
      const [x, y] = [Math.round(pen + glyph.left), Math.round(glyph.top - face.base)];
      placed.push({ glyph, x, y });
      [left, top] = [Math.min(left, x), Math.min(top, y)];
      [right, bottom] = [Math.max(right, x + glyph.width + extra), Math.max(bottom, y + glyph.height)];
      pen += glyph.advance + extra;
      previous = character;
    }
    if (italic) [left, right] = [left - Math.ceil(bottom * SLANT), right + Math.ceil(-top * SLANT)];
    return { placed, width: Math.max(0, pen), left, top, right, bottom };
  }

  function measure(text: string, rtl: boolean, font: Font): TextRun {
    const stretches: { text: string; own: boolean }[] = [];
    for (const cluster of clustersOf(text)) {
      const last = stretches.at(-1);
      // Spaces stay with the fallback, which then orders and joins a phrase by itself.
      const own = !!spell(face, cluster) && !(cluster === ' ' && last?.own === false);
      if (last?.own === own) last.text += cluster;
      else stretches.push({ text: cluster, own });
    }
    if (stretches.every(({ own }) => own)) {
      const { width, left, top, right, bottom } = place(text);
      const edges = { left: left * zoom, top: top * zoom, right: right * zoom, bottom: bottom * zoom };
      return { text, font, rtl, width: width * zoom, ascent: font.ascent, descent: font.descent, ...edges };
    }
    let width = 0;
    const parts = (rtl ? stretches.reverse() : stretches).map((stretch): RunPart => {
      const part = { run: (stretch.own ? font : fallback).measure(stretch.text, rtl), x: width };
      width += part.run.width;
      return part;
    });
    return joinRuns(text, font, rtl, width, parts);
  }

  function paint(context: CanvasRenderingContext2D, run: TextRun, color: string, spread: number, brush: Brush): void {
    const { placed, left, top, right, bottom } = place(run.text);
    const [width, height] = [Math.min(right - left, LONGEST_RASTER), Math.min(bottom - top, LONGEST_RASTER)];
    if (!width || !height) return;
    let canvas = rasterize(brush.platform, width, height, (inner) => {
      for (const { glyph, x, y } of placed) glyph.draw(inner, x - left, y - top, color, brush);
    });
    if (bold) canvas = embolden(canvas, brush);
    canvas = face.tint?.(canvas, color, brush) ?? canvas;
    const toDevice = (length: number) => Math.round(length * zoom * brush.scale);
    const area = { x: toDevice(left), y: toDevice(top), width: toDevice(width), height: toDevice(height) };
    const how = { ...brush, smooth: face.smooth };
    const reach = Math.min(64, Math.round(spread * brush.scale));
    if (!reach && !italic) return paintImage(context, canvas, area, how);
    const scaled = rasterize(brush.platform, area.width, area.height, (inner, all) =>
      paintImage(inner, canvas, all, how),
    );
    const slanted = italic ? slant(scaled, -area.y, brush) : scaled;
    context.drawImage(reach ? dilate(slanted, reach, brush) : slanted, area.x - reach, area.y - reach);
  }

  const [ascent, descent] = [face.base * zoom, (face.lineHeight - face.base) * zoom];
  return makeFont(
    { css: fallback.css, size: zoom * face.size, letterSpacing: spacing * zoom, ascent, descent, paint },
    measure,
  );
}

/** A font whose glyphs are pictures. Any label can use it by its `name`. */
export class BitmapFont {
  readonly name: string;
  /** The font size at which it is not scaled. */
  readonly size: number;
  readonly #face: BitmapFace;
  readonly #typeface: Typeface;

  /** @internal */
  constructor(face: BitmapFace) {
    this.name = face.name;
    this.size = face.size;
    this.#face = face;
    this.#typeface = { makeFont: (spec, fallback) => fontOf(face, spec, fallback) };
  }

  /** Makes its name mean this font, in every GUI. */
  register(): this {
    if (typefaceOf(this.name) !== this.#typeface) setTypeface(this.name, this.#typeface);
    return this;
  }

  /** The characters of a text that it lacks, each once. The next family of `fontName` draws them. */
  missing(text: string): string[] {
    return [...new Set(clustersOf(text))].filter(
      (cluster) => !/^[\t\n\r]/.test(cluster) && !spell(this.#face, cluster),
    );
  }
}
