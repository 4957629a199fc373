// A browser knows the names of colours, so a game need not carry the list. See `color-names.ts`.

/** The names that an error may suggest. */
export const COLOR_NAMES = 'black white gray red green blue yellow orange purple transparent';

let context: CanvasRenderingContext2D | undefined;

/** A gradient throws for a colour that it cannot read. Where there is no canvas to ask, as in jsdom, any word passes. */
export function isColorName(word: string): boolean {
  let gradient: CanvasGradient | undefined;
  try {
    context ??= (globalThis.document?.createElement('canvas') ?? new OffscreenCanvas(1, 1)).getContext(
      '2d',
    ) as CanvasRenderingContext2D;
    gradient = context.createLinearGradient(0, 0, 0, 0);
    gradient.addColorStop(0, word);
    return true;
  } catch {
    return !gradient;
  }
}
