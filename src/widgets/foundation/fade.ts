import type { Appearance } from '../../paint/appearance.js';
import type { Painter } from '../../paint/painter.js';

/** The way from one state's background to the next. A caption's colour goes along with it. */
export interface Fade {
  readonly from: Appearance;
  /** How far the new state has come in, from 0 to 1. */
  fadeShare: number;
  stop(): void;
}

/** Draws a background at `scale` about its centre. Each side of a fade keeps ahead of an even share, or the game would show through. */
export function drawFaded(painter: Painter, shown: Appearance, fade: Fade | null, scale: number): void {
  const { opacity } = painter;
  const [width, height] = [painter.width * scale, painter.height * scale];
  const draw = (appearance: Appearance, share: number) => {
    painter.opacity = opacity * (1 - (1 - share) ** 3);
    painter.drawAppearance(appearance, (painter.width - width) / 2, (painter.height - height) / 2, width, height);
  };
  if (fade) draw(fade.from, 1 - fade.fadeShare);
  draw(shown, fade?.fadeShare ?? 1);
}
