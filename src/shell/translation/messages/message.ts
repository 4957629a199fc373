import type { Filling } from './filled.js';
import type { ValueWriter } from './value-writer.js';

/** The arguments as they are just now. */
export type Values = Readonly<Record<string, unknown>>;

/** Ways of writing a message that could also be plain text. Left out, one is plain text, and gives a warning. */
export interface MessageSyntax {
  /** Whether `%{name}` is a placeholder. Turkish writes a percentage so. */
  readonly percentBraces?: boolean;
  /** Whether `%s`, `%d`, `%1$s` and `%(name)s` are placeholders. They take the arguments in the order given. */
  readonly printf?: boolean;
  /** Whether a backslash and an `n` are a line break, as in Godot's CSV. `\t`, `\"`, `\\` and `\uXXXX` go with it. */
  readonly escapes?: boolean;
  /** `false` stops the warnings about any other syntax that is shown as it is written, such as HTML tags. */
  readonly warnings?: boolean;
}

/** All that writing a message needs. */
export interface Scope {
  readonly values: Values;
  /** That of the message, whose rules pick its plural forms. It may be a fallback, and not the player's. */
  readonly language: string;
  readonly writer: ValueWriter;
  readonly syntax: MessageSyntax;
  readonly output: Filling;
  /** Writes the message of another key. */
  nest(key: string, values: Values): void;
}

const NO_FORMATS: readonly string[] = [];

/** A message in a syntax of its own. The reader that makes it brings that syntax, so other games do not carry it. */
export abstract class Message {
  /** Whether it is only the source text, to show if no language has a translation. */
  readonly isUntranslated: boolean = false;
  /** The names of the Translator's number formats that it uses. */
  readonly formats: readonly string[] = NO_FORMATS;

  /** The texts in it that have the library's own placeholders. */
  get templates(): readonly string[] {
    return [];
  }

  abstract write(scope: Scope): void;
}

/** `user.name` is the argument of that name, or else a field of the argument `user`. */
export function argumentOf(values: Values, name: string): unknown {
  if (Object.hasOwn(values, name)) return values[name];
  let value: unknown = values;
  for (const field of name.split('.')) {
    if (typeof value !== 'object' || !value || !Object.hasOwn(value, field)) return undefined;
    value = (value as Values)[field];
  }
  return value;
}
