import { unboxed } from '../geometry/rect.js';
import { type Font, type FontSpec, makeFont, selectFont, type TextRun } from './font.js';
import { typefaceOf } from './typefaces.js';

const MOST_FONTS = 64;
const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+|-apple-system|emoji|math)$/;

/** Names are quoted, because a canvas silently ignores a font such as `16px Press Start 2P`. */
const quoted = (family: string) => (GENERIC_FAMILY.test(family) ? family : `"${family}"`);

type Face = Pick<Font, 'css' | 'letterSpacing'>;

/** A class, because engines store the whole numbers in its fields unboxed, which they do not in a literal of this shape. */
class MeasuredRun implements TextRun {
  readonly text: string;
  readonly font: Font;
  readonly rtl: boolean;
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;

  constructor(text: string, font: Font, rtl: boolean, metrics: TextMetrics) {
    this.text = text;
    this.font = font;
    this.rtl = rtl;
    // The canvas spaces the last letter too, which would put centred text off centre.
    this.width = text ? Math.max(0, metrics.width - font.letterSpacing) : 0;
    this.ascent = font.ascent;
    this.descent = font.descent;
    this.left = unboxed(-metrics.actualBoundingBoxLeft);
    this.top = unboxed(-metrics.actualBoundingBoxAscent);
    this.right = unboxed(metrics.actualBoundingBoxRight);
    this.bottom = unboxed(metrics.actualBoundingBoxDescent);
  }
}

/** Makes and caches fonts, and their measurements. */
export class FontBook {
  /** Multiplies every size. Call `clear` after changing it. */
  scale = 1;
  /** Called for a font whose first family the canvas does not have. */
  onMissing: (() => void) | null = null;
  readonly #scratch: CanvasRenderingContext2D;
  #context: CanvasRenderingContext2D;
  readonly #fonts = new Map<string, Font>();
  /** The font that was asked for last, which most often is the next too. */
  #last: { readonly spec: FontSpec; readonly font: Font } | null = null;
  /** Older Safari cannot space letters, and text must be measured as it will be drawn. */
  readonly #canSpace: boolean;
  #selected: Face | null = null;
  #selectedRtl = false;

  constructor(scratch: CanvasRenderingContext2D) {
    this.#context = this.#scratch = scratch;
    this.#canSpace = 'letterSpacing' in scratch;
  }

  get({ fontName, fontSize, bold, italic, letterSpacing = 0 }: FontSpec): Font {
    const last = this.#last?.spec;
    const isSameFace = last?.fontName === fontName && last.bold === bold && last.italic === italic;
    if (isSameFace && last.fontSize === fontSize && last.letterSpacing === letterSpacing) return this.#last!.font;
    const key = `${letterSpacing} ${+!!italic}${+!!bold} ${fontSize} ${fontName}`;
    let font = this.#fonts.get(key);
    if (!font) {
      if (this.#fonts.size >= MOST_FONTS) this.#fonts.clear();
      const { scale } = this;
      font = this.#make({ fontName, fontSize: fontSize * scale, bold, italic, letterSpacing: letterSpacing * scale });
      this.#fonts.set(key, font);
    }
    this.#last = { spec: { fontName, fontSize, bold, italic, letterSpacing }, font };
    return font;
  }

  /**
   * Measures on the context that will draw, until `giveBack`. A browser keeps shaped text for each canvas, so drawing
   * is then spared the shaping, which is most of its cost.
   */
  borrow(context: CanvasRenderingContext2D): void {
    this.#context = context;
    this.#selected = null;
  }

  giveBack(): void {
    if (this.#selected && this.#context !== this.#scratch) this.#context.restore();
    this.borrow(this.#scratch);
  }

  /** Drops all measurements, for when a font has loaded. */
  clear(): void {
    this.#fonts.clear();
    this.#last = null;
    // A canvas may keep the face that it found for a font until it is given another.
    this.#measure({ css: '1px serif', letterSpacing: 0 }, '');
  }

  #measure(face: Face, text: string, rtl = false): TextMetrics {
    const context = this.#context;
    if (face !== this.#selected || rtl !== this.#selectedRtl) {
      if (!this.#selected && context !== this.#scratch) context.save();
      selectFont(context, (this.#selected = face), (this.#selectedRtl = rtl));
    }
    return context.measureText(text);
  }

  /** A family is missing if the one after it decides the width. */
  #lacks(family: string): boolean {
    const widthWith = (other: string) =>
      this.#measure({ css: `40px ${quoted(family)}, ${other}`, letterSpacing: 0 }, 'mi1').width;
    return !GENERIC_FAMILY.test(family) && widthWith('serif') !== widthWith('monospace');
  }

  #make(spec: FontSpec & { letterSpacing: number }): Font {
    const size = spec.fontSize;
    const letterSpacing = this.#canSpace ? spec.letterSpacing : 0;
    const families = spec.fontName.split(',').map((name) => name.replace(/["'\\\n\r\f]/g, '').trim());
    const css = `${spec.italic ? 'italic ' : ''}${spec.bold ? 'bold ' : ''}${size}px ${families.map(quoted).join(', ')}`;
    const typeface = typefaceOf(families[0]!);
    if (this.onMissing && !typeface && this.#lacks(families[0]!)) this.onMissing();
    const face = { css, letterSpacing };
    const box = this.#measure(face, 'x');
    const [ascent, descent] = typeface?.metricsOf?.(spec).map((share) => share * size) ?? [
      box.fontBoundingBoxAscent,
      box.fontBoundingBoxDescent,
    ];
    const plain = makeFont(
      { css, size, letterSpacing, ascent: ascent!, descent: descent! },
      (text, rtl, font) => new MeasuredRun(text, font, rtl, this.#measure(face, text, rtl)),
    );
    return typeface?.makeFont?.(spec, plain) ?? plain;
  }
}
