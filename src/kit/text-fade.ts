import type { Widget } from '../core/widget.js';

/** A change of colour that is under way. Whoever starts it moves it on, and has the text redrawn. */
export interface TextFade {
  /** How far the new colour has come in, from 0 to 1. */
  fadeShare: number;
  /** The colour that is going. */
  textColor: string;
}

export const textFades = /*#__PURE__*/ new WeakMap<Widget, TextFade>();

/** Draws a label's text partly in an older colour, until `fade.fadeShare` is 1. */
export function fadeText(label: Widget, fade: TextFade): void {
  textFades.set(label, fade);
}
