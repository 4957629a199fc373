// A browser knows the names of colours, so a game need not carry the list. See `color-names.ts`.

/** The names that an error may suggest. */
export const COLOR_NAMES = 'black white gray red green blue transparent';

let context: OffscreenCanvasRenderingContext2D | undefined;

/** A gradient throws for a colour that it cannot read. With no canvas to ask, as in jsdom or Safari before 16.4, any word passes. */
export function isColorName(word: string): boolean {
  try {
    context ??= new OffscreenCanvas(1, 1).getContext('2d')!;
    context.createLinearGradient(0, 0, 0, 0).addColorStop(0, word);
    return true;
  } catch {
    return !context;
  }
}
