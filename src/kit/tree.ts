import { NODE } from '../core/node.js';
import { Widget } from '../core/widget.js';
import { type Check, demand, UsageError } from '../errors.js';
import { Gui } from '../gui/gui.js';

export const checkWidget: Check = (value) =>
  value instanceof Widget ? undefined : 'is not a widget. Give one, made with "new".';

export const checkGui: Check = (value) => (value instanceof Gui ? undefined : 'is not a Gui.');

/** Throws unless `gui` is a GUI that the widget can be opened in. */
export function demandGui(widget: Widget, gui: Gui): void {
  demand(widget, 'gui', gui, (value) =>
    value instanceof Gui ? undefined : 'is not a Gui. Pass the one to open it in.',
  );
  if (gui.state === 'destroyed') throw new UsageError(widget, 'its GUI has been destroyed. Make a new one.');
}

/** The widget and its ancestors, the innermost first. */
export function ancestryOf(widget: Widget | null): Widget[] {
  const ancestry: Widget[] = [];
  for (let step = widget; step; step = step.parent) ancestry.push(step);
  return ancestry;
}

/** In tree order. */
export const descendantsOf = (widget: Widget): Widget[] =>
  widget.children.flatMap((child) => [child, ...descendantsOf(child)]);

/** Enables or disables a part. A widget does not assign to its part's `disabled`, which may be a field of a game's subclass. */
export function setEnabled(widget: Widget, isEnabled: boolean): void {
  if (isEnabled) widget.enable();
  else widget.disable();
}

/** Whether a widget is itself hidden, collapsed or disabled, whatever its ancestors are. */
export function isSetAside(widget: Widget): boolean {
  const { concealed, extras } = widget[NODE];
  return concealed || extras.selfDisabled;
}
