import { graphemeEnds } from '../../text/graphemes.js';

/** Maps between a field's text and what it shows. */
export interface Masking {
  readonly text: string;
  toShown(offset: number): number;
  fromShown(offset: number): number;
}

const DOT = '•';

/** A secret shows one dot for each grapheme cluster. */
export function maskingOf(text: string, isSecret: boolean): Masking {
  if (!isSecret) return { text, toShown: (offset) => offset, fromShown: (offset) => offset };
  const ends = graphemeEnds(text);
  return {
    text: DOT.repeat(ends.length),
    toShown: (offset) => ends.filter((end) => end <= offset).length,
    fromShown: (offset) => ends[offset - 1] ?? 0,
  };
}
