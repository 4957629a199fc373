import { ISOLATE_MARK, RIGHT_TO_LEFT } from './paragraph.js';

/** Makes any text, such as a player's name, safe to put into markup. */
export const escapeMarkup = (text: string): string => `${text}`.replace(/[[\]\\]/g, '\\$&');

/** Keeps a right-to-left name from turning its sentence round, and the other way about. */
export const isolate = (text: string) => `\u2068${text.split(ISOLATE_MARK).join('')}\u2069`;

/** A template tag whose values stay text: markup`[b]${name}[/b] joined`. */
export function markup(strings: TemplateStringsArray, ...values: readonly (string | number)[]): string {
  const mixes = RIGHT_TO_LEFT.test([...strings, ...values].join());
  let isInTag = false;
  return strings.reduce((joined, next, index) => {
    const bracket = strings[index - 1]!.match(/\\[^]|[[\]]/g)
      ?.filter((token) => token.length === 1)
      .at(-1);
    if (bracket) isInTag = bracket === '[';
    const value = values[index - 1];
    const text = escapeMarkup(`${value}`);
    return joined + (mixes && !isInTag && typeof value === 'string' ? isolate(text) : text) + next;
  });
}
