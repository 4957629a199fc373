import type { Found } from './catalog-store.js';
import { type Filled, Filling } from './messages/filled.js';
import type { MessageSyntax, Values } from './messages/message.js';
import { writeTemplate } from './messages/template.js';
import type { ValueWriter } from './messages/value-writer.js';

/** Messages that name each other, or each many more, must come to an end. */
const MOST_NESTED = 200;
const DEEPEST = 10;

export interface Writing {
  readonly writer: ValueWriter;
  readonly syntax: MessageSyntax;
  /** Finds the message that `$t(key)` names. */
  findNested(key: string, values: Values): Found | undefined;
}

/** Fills a message, and those that it names. */
export function writeMessage(found: Found, values: Values, { writer, syntax, findNested }: Writing): Filled {
  const output = new Filling();
  let nested = 0;

  function write({ message, language }: Found, own: Values, depth: number): void {
    function nest(key: string, inner: Values): void {
      const next = depth < DEEPEST && nested++ < MOST_NESTED ? findNested(key, inner) : undefined;
      // A key that has no message may have come from an argument, so it stays text.
      if (next) write(next, inner, depth + 1);
      else output.addValue(key);
    }
    const scope = { values: own, language, writer, syntax, output, nest };
    if (typeof message === 'string') writeTemplate(message, scope);
    else message.write(scope);
  }

  write(found, values, 0);
  return output;
}
