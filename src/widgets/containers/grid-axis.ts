import { claimTracks, placeTracks, spanTracks, type Track, type TrackSize } from './tracks.js';

/** What one child asks of the rows, or of the columns. */
export interface Occupant {
  readonly start: number;
  readonly span: number;
  /** A collapsed child asks for nothing. */
  readonly collapsed: boolean;
  readonly least: number;
  readonly preferred: number;
}

/** The rows or the columns of a grid. A track that holds only collapsed children is left out, with its gap. */
export class GridAxis {
  readonly #gap: number;
  readonly #tracks: Track[] = [];
  /** For each row or column, its index among the tracks that are left. */
  readonly #indices: number[] = [];

  constructor(count: number, sizeOf: (index: number) => TrackSize, gap: number, occupants: readonly Occupant[]) {
    this.#gap = gap;
    const shown = occupants.filter(({ collapsed }) => !collapsed);
    const leftOut = new Uint8Array(count);
    for (const { start, span, collapsed } of occupants) if (collapsed) leftOut.fill(1, start, start + span);
    for (const { start, span } of shown) leftOut.fill(0, start, start + span);
    for (let index = 0; index < count; index++) {
      this.#indices.push(this.#tracks.length);
      if (!leftOut[index]) this.#tracks.push({ size: sizeOf(index), least: 0, preferred: 0 });
    }

    for (const { start, span, least, preferred } of shown) {
      if (span > 1) continue;
      const track = this.#tracks[this.#indices[start]!]!;
      track.least = Math.max(track.least, least);
      track.preferred = Math.max(track.preferred, preferred);
    }
    // A full order, so that the result does not depend on which child was added first.
    const spanning = shown.filter(({ span }) => span > 1);
    spanning.sort((a, b) => a.span - b.span || a.start - b.start || a.least - b.least || a.preferred - b.preferred);
    for (const { start, span, least, preferred } of spanning) {
      const first = this.#indices[start]!;
      spanTracks(this.#tracks.slice(first, first + span), gap, least, preferred);
    }
  }

  claim(want: 'least' | 'preferred'): number {
    return claimTracks(this.#tracks, this.#gap, want);
  }

  /** Shares out `length`, and returns a function that gives the extent of a child that is not collapsed. */
  place(length: number): (start: number, span: number) => [start: number, size: number] {
    const edges = placeTracks(this.#tracks, this.#gap, length);
    return (start, span) => {
      const first = 2 * this.#indices[start]!;
      return [edges[first]!, edges[first + 2 * span - 1]! - edges[first]!];
    };
  }
}
