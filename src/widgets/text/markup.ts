import { checkImage } from '../../pictures/image.js';
import { type Check, checkBoolean, checkFields, checkPositive, checkString, show, suggest } from '../../errors.js';
import { checkColor } from '../../paint/color.js';
import type { ImageSource } from '../../platform.js';

/** A stretch of rich text. What it leaves out comes from the label. */
export interface TextSpan {
  /** It is only ever drawn, never read as markup. For an icon, it is what a screen reader says. */
  readonly text?: string;
  /** An image to show in the line, or the name of one of the label's `icons`. */
  readonly icon?: ImageSource | string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly color?: string;
  readonly fontSize?: number;
  readonly fontName?: string;
  /** Makes it a link, whose `link` event carries this. Neighbours with the same value are one link. */
  readonly link?: string;
}

const SPAN_FIELDS: Record<keyof TextSpan, Check> = {
  text: checkString,
  icon: (value) => (typeof value === 'string' ? undefined : checkImage(value)),
  bold: checkBoolean,
  italic: checkBoolean,
  underline: checkBoolean,
  color: checkColor,
  fontSize: checkPositive,
  fontName: checkString,
  link: checkString,
};

export const checkSpans: Check = (value) => {
  if (!Array.isArray(value)) return 'is not a list. Give strings and spans such as { text, bold }.';
  for (const [index, span] of value.entries()) {
    const problem = typeof span === 'string' ? undefined : checkFields(span, SPAN_FIELDS);
    if (problem) return `has an item, at ${index}, that ${problem}`;
  }
  return undefined;
};

const FLAGS: Record<string, keyof TextSpan> = { b: 'bold', i: 'italic', u: 'underline' };
const SETTINGS: Record<string, keyof TextSpan> = {
  color: 'color',
  size: 'fontSize',
  font: 'fontName',
  link: 'link',
  icon: 'icon',
};
const BRACKET_HINT = 'For a bracket, use escapeMarkup(), or write "\\\\[" in your code.';
const DEEPEST = 64;
const LARGEST_SIZE = 1000;

/** A tag, a bracket that starts none, or text. */
const TOKEN = /\[(\/?)([^[\]\\=]*)(?:=((?:[^[\]\\]|\\[^])*))?\]|\[|(?:[^[\\]|\\[[\]\\]?)+/gy;

const unescape = (text: string) => text.replace(/\\([[\]\\])/g, '$1');

/** Returns the spans of a markup, or else what is wrong with it, as the rest of a sentence that starts with it. */
export function parseMarkup(source: string): TextSpan[] | string {
  const spans: TextSpan[] = [];
  const open: { readonly tag: string; readonly style: TextSpan }[] = [];
  for (const { 0: token, 1: closes, 2: tag, 3: value, index } of source.matchAll(TOKEN)) {
    const at = (problem: string) => `has ${show(token)}, at character ${index + 1}, which ${problem}`;
    const style = open.at(-1)?.style;
    if (token[0] !== '[') {
      spans.push({ ...style, text: unescape(token) });
      continue;
    }
    if (tag === undefined) return at(`starts no tag. ${BRACKET_HINT}`);
    const isFlag = Object.hasOwn(FLAGS, tag);
    if (!isFlag && !Object.hasOwn(SETTINGS, tag))
      return at(`is not a tag. ${suggest(tag, Object.keys({ ...FLAGS, ...SETTINGS }))} ${BRACKET_HINT}`);
    if (closes) {
      const last = open.pop()?.tag;
      if (last === tag && value === undefined) continue;
      return at(last ? `does not close the open tag. Write [/${last}].` : 'closes nothing. Remove it.');
    }
    if (isFlag ? value !== undefined : !value) return at(`must be written ${isFlag ? `[${tag}]` : `[${tag}=value]`}.`);
    const name = (FLAGS[tag] ?? SETTINGS[tag])!;
    const given = isFlag || (tag === 'size' ? Number(value) : unescape(value!));
    const problem = tag === 'size' && +given > LARGEST_SIZE ? `is above ${LARGEST_SIZE}.` : SPAN_FIELDS[name](given);
    if (problem) return at(`has a value that ${problem}`);
    if (tag === 'icon') spans.push({ ...style, icon: given as string });
    else if (open.push({ tag, style: { ...style, [name]: given } }) > DEEPEST) return at(`nests past ${DEEPEST} tags.`);
  }
  return open.length ? `leaves a tag open. End it with [/${open.at(-1)!.tag}].` : spans;
}

export const checkMarkup: Check = (value) => {
  const result = checkString(value) ?? parseMarkup(value as string);
  return typeof result === 'string' ? result : undefined;
};
