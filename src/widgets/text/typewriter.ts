import { clustersOf } from '../../text/graphemes.js';
import type { TagMark } from './text-tags.js';

/** Sums of fractions fall short of a whole character by less than this. */
const ROUNDING = 1e-9;

/** How much of a text has appeared. It goes by grapheme clusters, so half an emoji never shows. */
export class Typewriter {
  /** In code units. */
  shownLength: number;
  /** Where it stops, which is the end of the text or of a page. */
  limit: number;
  readonly #text: string;
  readonly #marks: readonly TagMark[];
  #clusters: readonly string[] | null = null;
  #next = 0;
  /** The time that has not been spent on a character yet, in characters at the label's speed. */
  #credit = 0;

  constructor(text: string, marks: readonly TagMark[], start = 0) {
    this.#text = text.slice(start);
    this.#marks = marks;
    this.shownLength = start;
    this.limit = text.length;
  }

  get isDone(): boolean {
    return this.shownLength >= this.limit;
  }

  /** Returns the characters that appear in this time, at `speed` characters a second. */
  advance(elapsed: number, speed: number): string[] {
    const clusters = (this.#clusters ??= clustersOf(this.#text));
    const typed: string[] = [];
    this.#credit += (elapsed * speed) / 1000;
    while (!this.isDone) {
      const cost = this.#costAt(this.shownLength, speed);
      if (this.#credit + ROUNDING < cost) break;
      const cluster = clusters[this.#next++]!;
      this.#credit -= cost;
      this.shownLength += cluster.length;
      typed.push(cluster);
    }
    return typed;
  }

  #costAt(offset: number, speed: number): number {
    let cost = 1;
    let waiting = 0;
    for (const { tag, value, start, end } of this.#marks) {
      if (tag.pause && start === offset) waiting += (tag.pause(value) * speed) / 1000;
      if (tag.speed && start <= offset && offset < end) cost /= tag.speed(value);
    }
    return cost + waiting;
  }
}
