import { NODE } from '../core/node.js';
import type { Widget } from '../core/widget.js';
import { type Gui, RUNTIME } from '../gui/gui.js';

/** How far a change of state has faded in. */
export interface FadeProgress {
  /** From 0 to 1. */
  fadeShare: number;
  /** The colour that a control's caption had before it. */
  textColor?: string;
}

/** The latest fade of each surface, and of each caption whose colour changes with one. */
export const fades = /*#__PURE__*/ new WeakMap<object, FadeProgress>();

/** Whether the GUI is dealing with input just now, so that a change is the player's doing. */
export const isTakingInput = (gui: Gui): boolean => gui[RUNTIME].input.isRouting;

/** Whether a style's value is that of the built-in theme. */
export const isBuiltInStyle = (widget: Widget, name: string): boolean =>
  widget.resolveStyle(name).origin === 'theme' && !!widget[NODE].sheet.fromBuiltIn[name];
