import type { TextSource } from '../../core/readable.js';
import type { Styles } from '../../core/style/types.js';
import { type Check, checkCount, checkPositive } from '../../errors.js';
import { checkShadow, type Shadow } from '../../paint/appearance.js';
import type { Color } from '../../paint/color.js';
import type { TextDirection } from '../../text/paragraph.js';

/** The styles that a control with a caption passes on to its label. */
export interface TextStyles {
  get text(): string;
  set text(text: TextSource);
  /** A family, or a comma-separated list of families to try in turn. */
  fontName: string;
  /** In GUI pixels. */
  fontSize: number;
  bold: boolean;
  italic: boolean;
  underline: boolean;
  /** Pixels added between letters. */
  letterSpacing: number;
  /** `true` wraps at the assigned width, and a number at that width. */
  wrap: boolean | number;
  /** Text past this many lines is cut, and the last line ends in an ellipsis. */
  maxLines: number | null;
  /** Lets unwrapped text be given less room than it needs, and end in an ellipsis. */
  ellipsis: boolean;
  /** Lets the text shrink to this size to fit its width, `maxLines` and the height of its size hint. */
  minFontSize: number | null;
  /** With `'auto'`, each paragraph takes the direction of its first letter. */
  direction: TextDirection;
  /** The colour of a line around the glyphs. */
  textOutline: Color;
  textOutlineWidth: number;
  textShadow: Shadow | null;
}

/** The statics of those styles, with types that a plain value fits. */
export interface TextCustoms {
  custom_text?: TextSource;
  custom_font_name?: string;
  custom_font_size?: number;
  custom_bold?: boolean;
  custom_italic?: boolean;
  custom_underline?: boolean;
  custom_letter_spacing?: number;
  custom_wrap?: boolean | number;
  custom_max_lines?: number | null;
  custom_ellipsis?: boolean;
  custom_min_font_size?: number | null;
  custom_direction?: TextDirection | (string & {});
  custom_text_outline?: Color;
  custom_text_outline_width?: number;
  custom_text_shadow?: Shadow | null;
}

export const checkWrap: Check = (value) =>
  typeof value === 'boolean' || !checkPositive(value)
    ? undefined
    : 'is not a way to wrap. Give true, false or a width above 0.';

export const TEXT_STYLES: Styles = {
  text: { type: 'string', default: '', live: true },
  fontName: { type: 'string', default: 'system-ui, sans-serif' },
  fontSize: { type: checkPositive, default: 16 },
  bold: { type: 'boolean', default: false },
  italic: { type: 'boolean', default: false },
  underline: { type: 'boolean', default: false, affects: 'paint' },
  letterSpacing: { type: 'number', default: 0 },
  wrap: { type: checkWrap, default: false },
  maxLines: { type: checkCount, default: null },
  ellipsis: { type: 'boolean', default: false },
  minFontSize: { type: checkPositive, default: null },
  direction: { type: ['auto', 'ltr', 'rtl'], default: 'auto' },
  textOutline: { type: 'color', default: null, affects: 'paint' },
  textOutlineWidth: { type: 'size', default: 1, affects: 'paint' },
  textShadow: { type: checkShadow, default: null, affects: 'paint' },
};

/** What `forwardStyles` takes to give a label all of them, with its colour from the style named `color`. */
export const captionStyles = (color: string): Readonly<Record<string, string>> => ({
  ...Object.fromEntries(Object.keys(TEXT_STYLES).map((name) => [name, name])),
  textAlignment: 'textAlignment',
  color,
});
