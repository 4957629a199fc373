import { checkImage } from '../../pictures/image.js';
import { type Check, checkBoolean, checkFields, checkPositive, checkString, show, suggest } from '../../errors.js';
import { checkColor } from '../../paint/color.js';
import type { ImageSource } from '../../platform.js';
import { tagIn, type TagMark, type TextTags } from './text-tags.js';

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

/** What markup stands for. A tag of the game's divides no span, so that it leaves kerning and joined letters as they are. */
export interface ParsedMarkup {
  readonly spans: TextSpan[];
  readonly marks: TagMark[];
}

interface OpenTag {
  readonly name: string;
  readonly style: TextSpan;
  readonly mark?: TagMark;
}

const NO_STYLE: TextSpan = {};

/** Reads markup token by token. Each method that can fail returns what is wrong with its token. */
class MarkupReader implements ParsedMarkup {
  readonly spans: TextSpan[] = [];
  readonly marks: TagMark[] = [];
  readonly open: OpenTag[] = [];
  readonly #tags: TextTags | 'any';
  #length = 0;
  /** Whether the last span is text, and only the game's tags have come since. */
  #mayJoin = false;

  constructor(tags: TextTags | 'any') {
    this.#tags = tags;
  }

  addText(text: string): void {
    const before = this.#mayJoin ? this.spans.pop()!.text! : '';
    this.spans.push({ ...this.#style, text: before + text });
    this.#length += text.length;
    this.#mayJoin = true;
  }

  addTag(name: string, value: string | undefined, closes: boolean): string | undefined {
    if (Object.hasOwn(FLAGS, name) || Object.hasOwn(SETTINGS, name)) {
      this.#mayJoin = false;
      return closes ? this.#close(name, value) : this.#openStockTag(name, value);
    }
    if (this.#tags === 'any') return undefined;
    const tag = tagIn(this.#tags, name);
    if (!tag) return `is not a tag. ${this.#hintFor(name, this.#tags)} ${BRACKET_HINT}`;
    if (closes) return this.#close(name, value);
    const problem = tag.check?.(value);
    if (problem) return `has a value that ${problem}`;
    const mark = { tag, value, start: this.#length, end: this.#length };
    this.marks.push(mark);
    if (tag.inline) this.#addIcon(value ?? name);
    return tag.inline || tag.pause ? undefined : this.#push({ name, style: this.#style, mark });
  }

  get #style(): TextSpan {
    return this.open.at(-1)?.style ?? NO_STYLE;
  }

  #hintFor(name: string, tags: TextTags): string {
    if (/^(wave|shake|rainbow|fade|pause|speed)$/.test(name)) return 'Give the label { effects: textEffects }.';
    if (name === 'prompt') return 'Give the label { effects: { prompt: promptTag } }.';
    return suggest(name, Object.keys({ ...FLAGS, ...SETTINGS, ...tags }));
  }

  #addIcon(icon: string): void {
    this.spans.push({ ...this.#style, icon });
    this.#length++;
    this.#mayJoin = false;
  }

  #openStockTag(name: string, value: string | undefined): string | undefined {
    const isFlag = Object.hasOwn(FLAGS, name);
    if (isFlag ? value !== undefined : !value) return `must be written ${isFlag ? `[${name}]` : `[${name}=value]`}.`;
    const field = (FLAGS[name] ?? SETTINGS[name])!;
    const given = isFlag || (name === 'size' ? Number(value) : value!);
    const problem = name === 'size' && +given > LARGEST_SIZE ? `is above ${LARGEST_SIZE}.` : SPAN_FIELDS[field](given);
    if (problem) return `has a value that ${problem}`;
    if (name !== 'icon') return this.#push({ name, style: { ...this.#style, [field]: given } });
    this.#addIcon(given as string);
    return undefined;
  }

  #push(tag: OpenTag): string | undefined {
    return this.open.push(tag) > DEEPEST ? `nests past ${DEEPEST} tags.` : undefined;
  }

  #close(name: string, value: string | undefined): string | undefined {
    const last = this.open.pop();
    if (last?.mark) last.mark.end = this.#length;
    if (last?.name === name && value === undefined) return undefined;
    return last ? `does not close the open tag. Write [/${last.name}].` : 'closes nothing. Remove it.';
  }
}

/**
 * Returns what a markup stands for, or else what is wrong with it, as the rest of a sentence that starts with it.
 * With `'any'`, it passes over the tags that it does not know.
 */
export function parseMarkup(source: string, tags: TextTags | 'any'): ParsedMarkup | string {
  const reader = new MarkupReader(tags);
  for (const { 0: token, 1: closes, 2: name, 3: value, index } of source.matchAll(TOKEN)) {
    if (token[0] !== '[') {
      reader.addText(unescape(token));
      continue;
    }
    const problem =
      name === undefined ? `starts no tag. ${BRACKET_HINT}` : reader.addTag(name, value && unescape(value), !!closes);
    if (problem) return `has ${show(token)}, at character ${index + 1}, which ${problem}`;
  }
  const unclosed = reader.open.at(-1);
  return unclosed ? `leaves a tag open. End it with [/${unclosed.name}].` : reader;
}

export function checkMarkupWith(value: unknown, tags: TextTags | 'any'): string | undefined {
  const result = checkString(value) ?? parseMarkup(value as string, tags);
  return typeof result === 'string' ? result : undefined;
}

/** The check of the style. Only a label knows its own tags, so it checks those itself. */
export const checkMarkup: Check = (value) => checkMarkupWith(value, 'any');
