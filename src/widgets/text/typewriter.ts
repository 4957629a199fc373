import { clustersOf } from '../../text/graphemes.js';

/** How much of a text has appeared. It goes by grapheme clusters, so half an emoji never shows. */
export class Typewriter {
  readonly #text: string;
  #ends: readonly number[] | null = null;
  #typed = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** In code units. */
  get shownLength(): number {
    return this.#ends?.[Math.floor(this.#typed) - 1] ?? 0;
  }

  get isDone(): boolean {
    return this.shownLength === this.#text.length;
  }

  /** Returns whether any more shows. */
  advance(clusters: number): boolean {
    const before = this.shownLength;
    let end = 0;
    this.#ends ??= clustersOf(this.#text).map((cluster) => (end += cluster.length));
    this.#typed = Math.min(this.#ends.length, this.#typed + clusters);
    return this.shownLength > before;
  }
}
