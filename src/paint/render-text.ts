import type { Brush } from '../pictures/picture.js';
import { selectFont, type TextRun } from '../text/font.js';

/** Grows and softens glyphs, which makes outlines and shadows. Both are in GUI pixels. */
export interface TextEffect {
  readonly spread?: number;
  readonly blur?: number;
}

/** How far an effect reaches past the glyphs. */
export const reachOfEffect = ({ spread = 0, blur = 0 }: TextEffect): number => spread + 1.5 * blur;

/** Draws any run with any effect. Its baseline starts at the origin, in device pixels, and the caller clips. */
export function renderText(
  context: CanvasRenderingContext2D,
  run: TextRun,
  color: string,
  effect: TextEffect,
  brush: Brush,
): void {
  const { spread = 0, blur = 0 } = effect;
  const { scale } = brush;
  if (blur) {
    // The glyphs that cast the shadow lie outside the clip, so only the shadow is painted.
    const away = Math.ceil((run.right - run.left + 4 * reachOfEffect(effect) + run.font.size) * scale);
    context.shadowColor = color;
    context.shadowBlur = blur * scale;
    context.shadowOffsetX = away;
    context.translate(-away, 0);
    color = '#000';
  }
  if (run.font.paint) return run.font.paint(context, run, color, spread, brush);
  selectFont(context, run.font, run.rtl);
  context.scale(scale, scale);
  context.fillStyle = context.strokeStyle = color;
  context.lineJoin = 'round';
  context.lineWidth = 2 * spread;
  if (spread) context.strokeText(run.text, 0, 0);
  context.fillText(run.text, 0, 0);
}
