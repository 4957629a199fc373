import { Widget } from '../../core/widget.js';
import { type Check, demand, UsageError } from '../../errors.js';
import { Gui } from '../../gui/gui.js';
import { type Direction, OPPOSITE } from '../../geometry/directions.js';

export type Orientation = 'horizontal' | 'vertical';

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** One function that calls them all. */
export const stopAll = (stops: readonly (() => void)[]) => (): void => stops.forEach((stop) => stop());

export const checkWidget: Check = (value) =>
  value instanceof Widget ? undefined : 'is not a widget. Give one, made with "new".';

export const checkGui: Check = (value) => (value instanceof Gui ? undefined : 'is not a Gui.');

/** Whether the player last used keys or a pad. */
export const usesKeys = (widget: Widget): boolean => /keyboard|gamepad/.test(Gui.of(widget)?.input.device ?? '');

/** The widget and its ancestors, the innermost first. */
export function lineOf(widget: Widget | null): Widget[] {
  const line: Widget[] = [];
  for (; widget; widget = widget.parent) line.push(widget);
  return line;
}

export const descendantsOf = (widget: Widget): Widget[] =>
  widget.children.flatMap((child) => [child, ...descendantsOf(child)]);

export function demandGui(widget: Widget, gui: Gui): void {
  demand(widget, 'gui', gui, (value) =>
    value instanceof Gui ? undefined : 'is not a Gui. Pass the one to open it in.',
  );
  if (gui.state === 'destroyed') throw new UsageError(widget, 'its GUI has been destroyed. Make a new one.');
}

/** 1 where a widget's layout runs to the right, and -1 where it is mirrored. */
export const forwardSign = (widget: Widget): number => (widget.isRightToLeft ? -1 : 1);

/** What a direction means to a widget that reasons from left to right. */
export function unmirrored<Way extends string>(widget: Widget, way: Way): Way {
  return (way === 'left' || way === 'right') && widget.isRightToLeft ? (OPPOSITE[way as Direction] as Way) : way;
}

/** How far a point in a widget's own coordinates is from the edge where its layout starts. */
export const fromStart = (widget: Widget, x: number, width: number): number => (widget.isRightToLeft ? width - x : x);
