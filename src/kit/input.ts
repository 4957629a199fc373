import type { ClickEvent, GuiEvent, GuiMouseEvent } from '../core/event-types.js';
import { listens } from '../core/events.js';
import { NODE } from '../core/node.js';
import type { Widget } from '../core/widget.js';
import { Gui, RUNTIME } from '../gui/gui.js';

/** Says that a key or an action has been dealt with, so that neither the GUI nor an ancestor acts on it. */
export function consume(event: GuiEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Whether a mouse, a finger or a pen made a click. Keys, pads, screen readers and code click too. */
export const isByPointer = ({ source }: ClickEvent): boolean => ['mouse', 'touch', 'pen'].includes(source);

/** Whether the player last used keys or a pad. */
export function usesKeys(widget: Widget): boolean {
  const device = Gui.of(widget)?.input.device;
  return device === 'keyboard' || device === 'gamepad';
}

/** Whether a press is that of a finger which may yet turn out to be scrolling a pane around the widget. */
export function mayBeSwipe(widget: Widget, { pointerType }: GuiMouseEvent): boolean {
  const ancestors = widget[NODE].parent?.path() ?? [];
  return pointerType !== 'mouse' && ancestors.some((node) => listens(node, 'dragStart'));
}

/** A number that changes whenever a widget of the same GUI may have become one that can take focus. */
export const focusablesVersionOf = (widget: Widget): number | undefined => widget[NODE].stage?.focusablesVersion;

/** Whether a widget has a handler or a method for an event. */
export const listensTo = (widget: Widget, type: string): boolean => listens(widget[NODE], type);

/** Whether any pad's button of that name, such as `'PadRT'`, is down in the widget's GUI. */
export function isPadButtonDown(widget: Widget, button: string): boolean {
  const held = Gui.of(widget)?.[RUNTIME].input.keys.held.keys() ?? [];
  return [...held].some((id) => id.endsWith(` ${button}`));
}

/** Whether the GUI is dealing with input just now, so that a change is the player's doing. */
export const isTakingInput = (gui: Gui): boolean => gui[RUNTIME].input.isRouting;
