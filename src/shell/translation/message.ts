import { RIGHT_TO_LEFT } from '../../text/paragraph.js';
import { escapeMarkup, isolate, markup } from '../../text/markup-tag.js';
import { parseMarkup } from '../../widgets/text/markup.js';

export type NumberFormats = Readonly<Record<string, Intl.NumberFormatOptions>>;

/** The arguments as they are just now. */
export type Values = Readonly<Record<string, unknown>>;

/** A message cut at its placeholders, and the text for each. */
export interface Filled {
  readonly pieces: readonly string[];
  readonly values: readonly string[];
}

const FORMATS: NumberFormats = {
  number: {},
  integer: { maximumFractionDigits: 0 },
  percent: { style: 'percent' },
  compact: { notation: 'compact' },
  plain: { useGrouping: false },
};

/** `{name}` or `{name, format}`. Other tools double the braces. */
const PLACEHOLDER = /\{\{ *([\p{L}\p{N}_.-]+) *(?:, *(\w+) *)?\}\}|\{ *([\p{L}\p{N}_.-]+) *(?:, *(\w+) *)?\}/gu;
export const PLURAL_FORM = /\.(zero|one|two|few|many|other|=\d+)$/;

/** Writes numbers as one language does. Making a format is slow, so each is kept. */
export class NumberWriter {
  readonly #language: string;
  readonly #options: NumberFormats;
  readonly #formats = new Map<string, Intl.NumberFormat>();

  constructor(language: string, formats: NumberFormats) {
    this.#language = language;
    this.#options = { ...FORMATS, ...formats };
  }

  /** A format that nobody has defined writes the plain number. */
  write(value: number | bigint, wanted = 'number'): string {
    const name = Object.hasOwn(this.#options, wanted) ? wanted : 'number';
    if (!this.#formats.has(name)) this.#formats.set(name, new Intl.NumberFormat(this.#language, this.#options[name]));
    return this.#formats.get(name)!.format(value);
  }
}

/** A placeholder with no argument stays as it is, for a slider's `{value}`. Arguments are never searched for more. */
export function fill(message: string, args: Values, numbers: NumberWriter): Filled {
  const pieces: string[] = [];
  const values: string[] = [];
  let end = 0;
  for (const match of message.matchAll(PLACEHOLDER)) {
    const name = (match[1] ?? match[3])!;
    const value = Object.hasOwn(args, name) ? args[name] : undefined;
    if (value === undefined) continue;
    pieces.push(message.slice(end, match.index));
    values.push(
      typeof value === 'number' || typeof value === 'bigint'
        ? numbers.write(value, match[2] ?? match[4])
        : `${value as string}`,
    );
    end = match.index + match[0].length;
  }
  return { pieces: [...pieces, message.slice(end)], values };
}

/** Where directions mix, a name is isolated, so that it cannot turn the sentence round. */
export function asText({ pieces, values }: Filled): string {
  const mixes = values.length > 0 && RIGHT_TO_LEFT.test([...pieces, ...values].join());
  const place = (value: string) => (mixes && /\p{L}/u.test(value) ? isolate(value) : value);
  return pieces.reduce((text, piece, index) => text + place(values[index - 1]!) + piece);
}

/** The message is markup, and the arguments are not. One whose tags a translator has broken shows as it is written. */
export function asMarkup(filled: Filled): string {
  const result = markup(filled.pieces as unknown as TemplateStringsArray, ...filled.values);
  return typeof parseMarkup(result) === 'string' ? escapeMarkup(asText(filled)) : result;
}

const PLAIN_LETTERS = 'aeiouycnszAEIOUYCN';
const ACCENTED_LETTERS = 'áéîöûýçñšžÅÉÎÖÛÝÇÑ';

/** Makes a message as much longer as translations tend to be, and marks its ends, so that a cut shows. */
export function pseudoTranslate(message: string): string {
  let letters = 0;
  const accented = message.replace(/\{[^{}]*\}|\[[^[\]]*\]|\p{L}/gu, (part) => {
    if (/^[{[]/.test(part)) return part;
    letters++;
    return ACCENTED_LETTERS[PLAIN_LETTERS.indexOf(part)] ?? part;
  });
  const extra = Math.ceil(letters * (letters < 12 ? 0.8 : 0.4));
  return `«${accented}${' ööööö'
    .repeat(Math.ceil(extra / 6))
    .slice(0, extra)
    .trimEnd()}»`;
}
