import { type Check, checkString } from '../errors.js';

/** A value that says when it changes. An `Observable`, a translation, or a signal of another library will do. */
export interface Readable<Value> {
  readonly value: Value;
  /** Calls `listener` after each change, until the returned function is called. */
  subscribe(listener: (value: Value) => void): () => void;
}

/** Text that a widget follows for as long as it is in a GUI. */
export interface LiveText extends Readable<string | number> {
  /** What a RichLabel shows in place of `value`. */
  readonly markup?: string;
}

export type TextSource = string | LiveText;

export const isReadable = (value: unknown): value is Readable<unknown> =>
  typeof value === 'object' &&
  typeof (value as Readable<unknown> | null)?.subscribe === 'function' &&
  'value' in value!;

export const textOf = (text: TextSource): string => (typeof text === 'string' ? text : `${text.value}`);

export const checkText: Check = (value) => (isReadable(value) ? undefined : checkString(value));
