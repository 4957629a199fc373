import { Message, type Values } from './messages/message.js';
import { type Plurals, pluralsOf } from './messages/plurals.js';

export type Entry = string | Message;

const ORDINAL = '_ordinal';

/** The messages of one language, and the rules that pick one for a key and its arguments. */
export class MessageTable {
  readonly #language: string;
  readonly #messages = new Map<string, Entry>();
  /** Source texts that stand in for a translation. */
  readonly #untranslated = new Map<string, Message>();
  /** Keys that are other spellings of a listed one. */
  readonly #aliases = new Set<string>();

  constructor(language: string) {
    this.#language = language;
  }

  /** Without those that are only another spelling. */
  get keys(): string[] {
    return [...this.#messages.keys()].filter((key) => !this.#aliases.has(key));
  }

  get untranslatedKeys(): string[] {
    return [...this.#untranslated.keys()];
  }

  has(key: string): boolean {
    return this.#messages.has(key);
  }

  set(key: string, message: Entry, isAlias: boolean): void {
    if (message instanceof Message && message.isUntranslated) return void this.#untranslated.set(key, message);
    if (!isAlias) this.#aliases.delete(key);
    else if (!this.#messages.has(key)) this.#aliases.add(key);
    this.#messages.set(key, message);
  }

  /** The message for the argument `context` if there is one, and in that the form for `count`. */
  find(key: string, { context, count, ordinal }: Values): Entry | undefined {
    const number = Number(count ?? NaN);
    const inContext = withContext(key, context);
    // A text that gettext has in a context means something else outside it.
    if (inContext && this.#untranslated.has(inContext) && !this.has(inContext)) return undefined;
    return (inContext && this.#findForm(inContext, number, !!ordinal)) || this.#findForm(key, number, !!ordinal);
  }

  findUntranslated(key: string, { context }: Values): Message | undefined {
    return this.#untranslated.get(withContext(key, context) ?? key) ?? this.#untranslated.get(key);
  }

  /** Whether a key has plural forms. `other` alone may be any key, such as a category's. */
  isPlural(key: string): boolean {
    if (this.has(`${key}_plural`) && this.has(key)) return true;
    if (this.#hasNumberedForms(key) && this.#mentionsCount(key)) return true;
    return (
      this.has(`${key}.other`) && ['one', 'two', 'few', 'many', '=0', '=1'].some((form) => this.has(`${key}.${form}`))
    );
  }

  /** The forms of a plural that have no message, though whole numbers need them. */
  lackingForms(key: string, isPlural: boolean): string[] {
    if (this.has(key) || this.#hasNumberedForms(key)) return [];
    if (!this.has(`${key}.other`)) return this.has(`${key}${ORDINAL}.other`) ? [] : [`${key}.other`];
    if (!isPlural) return [];
    return [...this.#pluralsFor(key).wholeNumbers]
      .filter(([form, counts]) => !this.has(`${key}.${form}`) && counts.some((count) => !this.has(`${key}.=${count}`)))
      .sort(([, a], [, b]) => a[0]! - b[0]!)
      .map(([form]) => `${key}.${form}`);
  }

  #findForm(key: string, count: number, isOrdinal: boolean): Entry | undefined {
    if (Number.isNaN(count)) return this.#first(key, ['', '.other']);
    const ordinal = () => this.#formOf(key + ORDINAL, count);
    if (!isOrdinal) return this.#formOf(key, count) ?? ordinal();
    return ordinal() ?? this.#formOf(key, count, pluralsOf(this.#language, 'ordinal'));
  }

  /** The form for that very number, else that of the language's rules, else `other`, else the key alone. */
  #formOf(key: string, count: number, plurals = this.#pluralsFor(key)): Entry | undefined {
    const category = plurals.categoryOf(count);
    const forms = [`.=${count}`, ...(count ? [] : ['.zero']), `.${category}`, '.other'];
    return this.#first(key, forms) ?? this.#oldFormOf(key, count, plurals) ?? this.#messages.get(key);
  }

  /** i18next's third format has `key_plural` where a language has two forms, and else `key_0`, `key_1` and so on. */
  #oldFormOf(key: string, count: number, plurals: Plurals): Entry | undefined {
    // `level_0` and `level_1` beside `level` may be keys of their own.
    if (this.#hasNumberedForms(key) && (!this.has(key) || this.#mentionsCount(key)))
      return this.#first(key, [`_${plurals.oldIndexOf(count)}`, '_0']);
    const isSingular = plurals.wholeNumbers.size > 2 ? plurals.categoryOf(count) === 'one' : !plurals.oldIndexOf(count);
    return isSingular ? undefined : this.#messages.get(`${key}_plural`);
  }

  #hasNumberedForms(key: string): boolean {
    if (!this.has(`${key}_0`)) return false;
    const forms = pluralsOf(this.#language).wholeNumbers.size;
    // That format gives a single form to more languages than Intl does.
    if (!this.has(`${key}_1`)) return forms === 1 || this.#mentionsCount(key);
    return forms > 2 && this.has(`${key}_2`);
  }

  #mentionsCount(key: string): boolean {
    return ['_0', '_1', '_2'].some((form) => /\{\{ *count\b/.test(`${this.#messages.get(key + form) as string}`));
  }

  #pluralsFor(key: string): Plurals {
    return pluralsOf(this.#language, key.endsWith(ORDINAL) ? 'ordinal' : 'cardinal');
  }

  #first(key: string, endings: readonly string[]): Entry | undefined {
    const ending = endings.find((each) => this.has(key + each));
    return ending === undefined ? undefined : this.#messages.get(key + ending);
  }
}

function withContext(key: string, context: unknown): string | undefined {
  const isGiven = (typeof context === 'string' && context !== '') || typeof context === 'number';
  return isGiven ? `${key}_${context}` : undefined;
}
