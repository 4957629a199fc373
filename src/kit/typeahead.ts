import type { KeyEvent } from '../core/event-types.js';
import { Gui } from '../gui/gui.js';
import { consume } from './input.js';

const PAUSE_MS = 1000;

const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Finds a label by its first letters, as they are typed. */
export class Typeahead {
  #typed = '';
  #last = -Infinity;

  /** Returns the index to go to, which may be `current`, or null if the key is not typing. A null label is skipped. */
  take(event: KeyEvent, labels: readonly (string | null)[], current: number): number | null {
    const { time } = Gui.of(event.currentTarget)!;
    if (time - this.#last > PAUSE_MS) this.#typed = '';
    const isCommand = event.metaKey || (event.ctrlKey && !event.altKey);
    if ([...event.key].length !== 1 || isCommand || event.defaultPrevented || (event.key === ' ' && !this.#typed))
      return null;
    consume(event);
    this.#last = time;
    const letter = fold(event.key);
    const typed = (this.#typed += letter);
    const find = (start: string, from: number) =>
      labels
        .map((_, step) => (from + step) % labels.length)
        .find((index) => fold(labels[index] ?? '').startsWith(start));
    // One letter again and again goes through the labels that start with it.
    const repeats = !typed.replaceAll(letter, '');
    return (repeats ? find(letter, current + 1) : find(typed, Math.max(0, current))) ?? current;
  }
}
