import type { Widget } from '../core/widget.js';

const withoutClicks = /*#__PURE__*/ new WeakSet<Widget>();

/** Says that a widget has no use for clicks though it takes focus, as a Draggable, so that a click on it picks its row. */
export function leaveClicksToRow(widget: Widget): void {
  withoutClicks.add(widget);
}

/** Whether a click on a widget inside a row is that widget's own, and does not pick the row. */
export const keepsOwnClicks = (widget: Widget): boolean => widget.focusable === true && !withoutClicks.has(widget);
