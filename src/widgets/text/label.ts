import type { Description } from '../../core/description.js';
import type { Claim } from '../../core/node.js';
import { withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WithLiveText } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import { checkPositive } from '../../errors.js';
import { type Anchor, checkAnchor } from '../../geometry/alignment.js';
import type { Rect } from '../../geometry/rect.js';
import { ownSizeOf } from '../../kit/layout.js';
import { layOutText, type TextLayout } from '../../kit/text-layout.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import type { TextRun } from '../../text/font.js';
import { TEXT_STYLES, type TextCustoms, type TextStyles } from './text-styles.js';

export interface LabelStyles extends TextStyles {
  get text(): string;
  /** A number is read back as a string. */
  set text(text: TextSource | number);
  color: Color;
  backgroundColor: Color;
  /** Where the lines go in the rect. Until it is set, right-to-left paragraphs go to the right. */
  textAlignment: Anchor;
  /** The distance between baselines, as a multiple of the font's height. */
  lineSpacing: number;
}

export interface LabelOptions extends WidgetOptions, WithLiveText<LabelStyles> {}

/** The options as a label's constructor takes them, where `text` may be a number. */
export type WithNumber<Options> = Omit<Options, 'text'> & { text?: TextSource | number };

export interface Label extends LabelStyles {}

/**
 * Plain text, on one line or several. It is only ever drawn, never read as markup. With no text it claims nothing.
 *
 * @example
 * new Label('A long line that wraps.', { wrap: true, fontSize: 20, color: 'gold' });
 */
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
    text: { ...TEXT_STYLES.text!, takesNumber: true },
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
  #measured: TextRun | TextLayout | null = null;

  constructor(text?: TextSource | number, options?: WithNumber<Live<LabelOptions>>);
  constructor(options?: WithNumber<Live<LabelOptions>>);
  constructor(text?: TextSource | number | WithNumber<Live<LabelOptions>>, options?: WithNumber<Live<LabelOptions>>) {
    super(withText(text, options));
  }

  /** Whether `maxLines` or `ellipsis` cuts the text short at the size that it has. */
  get isTruncated(): boolean {
    const { width } = ownSizeOf(this);
    return this.#layout.isTruncatedAt(width);
  }

  protected override doClaim(): Claim {
    const layout = layOutText(this);
    this.#measured = layout.onlyLine ?? layout;
    return layout.claim;
  }

  protected override doClaimHeight(width: number): number {
    return this.#layout.claimHeightAt(width);
  }

  protected override doMeasureInk(width: number, height: number): Rect | null {
    return this.#layout.measureInk(width, height);
  }

  protected override doDraw(painter: Painter): void {
    this.#layout.drawText(painter);
  }

  protected override doDescribe(): Description | null {
    return this.text ? { role: 'text', name: this.text } : null;
  }

  protected override hasBackground(): boolean {
    return this.backgroundColor !== null;
  }

  get #layout(): TextLayout {
    const measured = this.#measured;
    return measured && 'onlyLine' in measured ? measured : layOutText(this, measured);
  }
}
