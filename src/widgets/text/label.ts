import type { Description } from '../../core/description.js';
import type { Claim } from '../../core/node.js';
import { withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles, WithLiveText } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import { checkPositive } from '../../errors.js';
import { type Anchor, checkAnchor, SHARES } from '../../geometry/alignment.js';
import { makeBox, type Rect, rectOf, roundUp, unite } from '../../geometry/rect.js';
import { ownSizeOf } from '../../kit/layout.js';
import { styleValuesOf } from '../../kit/styles.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { reachOfEffect, type TextEffect } from '../../paint/render-text.js';
import type { TextRun } from '../../text/font.js';
import { ELLIPSIS, isRtl, NEWLINE, Paragraph } from '../../text/paragraph.js';
import { heightOf, lineStep, TextFlow } from '../../text/text-flow.js';
import { TEXT_STYLES, type TextCustoms, type TextStyles } from './text-styles.js';

export interface LabelStyles extends TextStyles {
  color: Color;
  backgroundColor: Color;
  /** Where the lines go in the rect. Until it is set, right-to-left paragraphs go to the right. */
  textAlignment: Anchor;
  /** The distance between baselines, as a multiple of the font's height. */
  lineSpacing: number;
}

export interface LabelOptions extends WidgetOptions, WithLiveText<LabelStyles> {}

/** One drawing of all the lines: their shadow, their outline, or with no effect the text itself. @internal */
export interface TextCoat {
  readonly color: Color;
  readonly x: number;
  readonly y: number;
  readonly effect?: TextEffect;
}

/** Room for antialiasing, and for hinting at other pixel ratios. */
const marginOf = (line: TextRun) => 1 + line.font.size / 16;

export function drawUnderline(painter: Painter, run: TextRun, x: number, y: number, color: Color): void {
  const { size } = run.font;
  const thickness = Math.max(1, Math.round((size * painter.scale) / 15)) / painter.scale;
  painter.fillRect(x, y + Math.max(1, size / 9), run.width, thickness, color);
}

export interface Label extends LabelStyles {}

/** Plain text, on one line or several. It is only ever drawn, never read as markup. With no text it claims nothing. */
export class Label extends (Widget as typeof Widget & TextCustoms) {
  static override themeKey = 'Label';
  static override themeDefaults: ThemeDefaults = {
    Label: { color: '$text', font_name: '$font', font_size: '$font_size' },
    'Label.title': { font_size: '$title_size', bold: true },
    'Label.muted': { color: '$muted' },
  };
  static override claimsHeightOnDemand = true;
  static override styles: Styles = {
    ...TEXT_STYLES,
    color: { type: 'color', default: '#ffffff', affects: 'paint' },
    backgroundColor: { type: 'color', default: null, affects: 'paint' },
    textAlignment: { type: checkAnchor, default: 'top left', affects: 'paint' },
    lineSpacing: { type: checkPositive, default: 1 },
  };
  declare static custom_color?: Color;
  declare static custom_background_color?: Color;
  declare static custom_text_alignment?: Anchor | (string & {});
  declare static custom_line_spacing?: number;

  /** Most labels are one line whatever their width, and keep only that. */
  #layout: TextRun | TextFlow | null = null;

  constructor(text?: TextSource, options?: LabelOptions);
  constructor(options?: LabelOptions);
  constructor(text?: TextSource | LabelOptions, options?: LabelOptions) {
    super(withText(text, options));
  }

  /** Whether `maxLines` or `ellipsis` cuts the text short at the size that it has. */
  get isTruncated(): boolean {
    return this.#linesAt(ownSizeOf(this).width).some(
      ({ text }) => text.endsWith(ELLIPSIS) && !this.text.includes(text),
    );
  }

  protected override doClaim(): Claim {
    this.#layout = null;
    const { text } = this;
    const styles = styleValuesOf(this);
    if (!text) return { width: 0, height: 0 };
    const { wrap, maxLines, ellipsis, fontSize, minFontSize, lineSpacing } = styles;
    const isStock = this.$measureParagraphs === Label.prototype.$measureParagraphs;
    if (isStock && !wrap && !ellipsis && minFontSize === null && !NEWLINE.test(text)) {
      const line = (this.#layout = this.getFont(styles).measure(text, isRtl(text, styles.direction)));
      return { width: Math.ceil(line.width), height: roundUp(line.ascent + line.descent) };
    }
    const rules = { wrap, maxLines, ellipsis, fontSize, minFontSize, lineSpacing, height: styles.sizeHint[1] };
    const flow = (this.#layout = new TextFlow((size) => this.$measureParagraphs(size), rules));
    return { width: flow.leastWidth, height: heightOf(flow.lines, lineSpacing), preferredWidth: flow.preferredWidth };
  }

  /** Unwrapped text keeps its height as it shrinks, so that a row of buttons stays level. */
  protected override doClaimHeight(width: number): number {
    return heightOf(this.#linesAt(this.wrap ? width : Infinity), this.lineSpacing);
  }

  protected override doMeasureInk(width: number, height: number): Rect | null {
    const plain = this.#plainLine;
    if (plain) {
      const { left, top, right, bottom } = plain;
      const margin = marginOf(plain);
      const x = this.#startOf(plain, width) + left - margin;
      const y = this.#baselineOf(plain, height) + top - margin;
      return { x, y, width: right - left + 2 * margin, height: bottom - top + 2 * margin };
    }
    const ink = this.backgroundColor ? makeBox(0, 0, width, height) : makeBox();
    const { underline } = this;
    for (const coat of this.#coats) {
      if (!this.childCount && !this.#linesAt(Infinity)[0]?.parts && (!coat.color || coat.color === 'transparent'))
        continue;
      this.$forEachLine(width, height, (line, left, baseline) => {
        const [x, y] = [left + coat.x, baseline + coat.y];
        const margin = marginOf(line) + (coat.effect ? reachOfEffect(coat.effect) : 0);
        unite(
          ink,
          makeBox(x + line.left - margin, y + line.top - margin, x + line.right + margin, y + line.bottom + margin),
        );
        if (underline) unite(ink, makeBox(x, y, x + line.width, y + line.descent + margin));
      });
    }
    return rectOf(ink);
  }

  protected override doDraw(painter: Painter): void {
    const { width, height } = painter;
    const plain = this.#plainLine;
    if (plain)
      return painter.drawText(
        plain,
        this.#startOf(plain, width),
        this.#baselineOf(plain, height),
        styleValuesOf(this).color,
      );
    painter.fillRect(0, 0, width, height, this.backgroundColor);
    for (const coat of this.#coats)
      this.$forEachLine(width, height, (line, x, y) => this.$drawLine(painter, line, x + coat.x, y + coat.y, coat));
  }

  protected override doDescribe(): Description | null {
    return this.text ? { role: 'text', name: this.text } : null;
  }

  protected override hasBackground(): boolean {
    return this.backgroundColor !== null;
  }

  /** @internal */
  protected $measureParagraphs(fontSize: number): Paragraph[] {
    const { fontName, bold, italic, letterSpacing, direction } = this;
    const font = this.getFont({ fontName, fontSize, bold, italic, letterSpacing });
    return this.text.split(NEWLINE).map((text) => {
      const rtl = isRtl(text, direction);
      return new Paragraph(text, (start, end, suffix) => font.measure(text.slice(start, end) + suffix, rtl));
    });
  }

  /** @internal */
  protected $drawLine(painter: Painter, line: TextRun, x: number, y: number, { color, effect }: TextCoat): void {
    painter.drawText(line, x, y, color, effect);
    if (this.underline && !effect) drawUnderline(painter, line, x, y, color);
  }

  /** Gives the start of the baseline of each line that has text. @internal */
  protected $forEachLine(width: number, height: number, visit: (line: TextRun, x: number, y: number) => void): void {
    const lines = this.#linesAt(width);
    const { lineSpacing, textAlignment } = styleValuesOf(this);
    let y = (height - heightOf(lines, lineSpacing)) * SHARES[textAlignment][1]!;
    lines.forEach((line, index) => {
      y += index ? lineStep(lines[index - 1]!, line, lineSpacing) : line.ascent;
      if (line.text) visit(line, this.#startOf(line, width), y);
    });
  }

  #linesAt(width: number): readonly TextRun[] {
    const layout = this.#layout;
    if (!(layout instanceof TextFlow)) return layout ? [layout] : [];
    return layout.leastWidth < layout.preferredWidth ? layout.linesAt(width) : layout.lines;
  }

  /** The one line, if it is all that there is to draw. */
  get #plainLine(): TextRun | null {
    const layout = this.#layout;
    const { color, backgroundColor, underline, textOutline, textShadow } = styleValuesOf(this);
    const isPlain = color && color !== 'transparent' && !(backgroundColor || underline || textOutline || textShadow);
    return isPlain && !(layout instanceof TextFlow) ? layout : null;
  }

  #startOf(line: TextRun, width: number): number {
    const share = SHARES[styleValuesOf(this).textAlignment][0]!;
    const goesRight = line.rtl && !share && this.resolveStyle('textAlignment').origin === 'default';
    return (width - line.width) * (goesRight ? 1 : this.isRightToLeft ? 1 - share : share);
  }

  #baselineOf({ ascent, descent }: TextRun, height: number): number {
    return (height - roundUp(ascent + descent)) * SHARES[styleValuesOf(this).textAlignment][1]! + ascent;
  }

  get #coats(): TextCoat[] {
    const { textOutline, textShadow } = this;
    const coats: TextCoat[] = [{ color: this.color, x: 0, y: 0 }];
    const spread = textOutline ? this.textOutlineWidth : 0;
    if (spread) coats.unshift({ color: textOutline, x: 0, y: 0, effect: { spread } });
    if (!textShadow) return coats;
    const { color = '#00000080', blur, x = 0, y = 0 } = textShadow;
    return [{ color, x, y, effect: { spread, blur } }, ...coats];
  }
}
