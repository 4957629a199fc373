import { isReadable, type LiveText, type Readable } from '../../core/readable.js';
import { stopAll } from '../../core/stops.js';
import { asMarkup, asText, type Filled } from './messages/filled.js';
import type { Values } from './messages/message.js';

/** Dates and lists are for formats such as `{{when, datetime}}`, and objects for names such as `{{user.name}}`. */
type RichArgument = boolean | Date | readonly (string | number)[] | Readonly<Record<string, string | number>>;

/**
 * The values of placeholders. `count` also picks the plural form, `ordinal: true` that for a rank, and `context` the key
 * with that ending. A translation follows any that is live.
 */
export type TranslationArgs<Args = Record<string, unknown>> = {
  readonly [Name in keyof Args]: string | number | bigint | RichArgument | Readable<string | number> | undefined;
};

/** A text in whatever the language is. It goes wherever a widget takes text. */
export interface Translation extends LiveText {
  readonly value: string;
  readonly markup: string;
  subscribe(listener: (text: string) => void): () => void;
  toString(): string;
}

export const valuesOf = (args: TranslationArgs): Values =>
  Object.fromEntries(Object.entries(args).map(([name, arg]) => [name, isReadable(arg) ? arg.value : arg]));

export class LazyTranslation implements Translation {
  readonly #fill: (values: Values) => Filled;
  readonly #args: TranslationArgs;
  readonly #revision: Readable<unknown>;

  constructor(fill: (values: Values) => Filled, args: TranslationArgs, revision: Readable<unknown>) {
    this.#fill = fill;
    this.#args = { ...args };
    this.#revision = revision;
  }

  get value(): string {
    return asText(this.#fill(valuesOf(this.#args)));
  }

  get markup(): string {
    return asMarkup(this.#fill(valuesOf(this.#args)));
  }

  subscribe(listener: (text: string) => void): () => void {
    const sources = [this.#revision, ...Object.values(this.#args)].filter(isReadable);
    return stopAll(sources.map((source) => source.subscribe(() => listener(this.value))));
  }

  toString(): string {
    return this.value;
  }
}
