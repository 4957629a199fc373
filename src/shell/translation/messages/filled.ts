import { escapeMarkup, isolate, markup } from '../../../text/markup-tag.js';
import { RIGHT_TO_LEFT } from '../../../text/paragraph.js';
import { parseMarkup } from '../../../widgets/text/markup.js';

/** A message cut at its placeholders, and the text for each. */
export interface Filled {
  readonly pieces: readonly string[];
  readonly values: readonly string[];
}

/** Collects a filled message, and keeps the translator's words apart from the game's arguments. */
export class Filling implements Filled {
  readonly pieces = [''];
  readonly values: string[] = [];

  addText(text: string): void {
    this.pieces[this.values.length] += text;
  }

  addValue(text: string): void {
    this.values.push(text);
    this.pieces.push('');
  }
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
  return typeof parseMarkup(result, 'any') === 'string' ? escapeMarkup(asText(filled)) : result;
}
