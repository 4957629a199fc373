import { NODE } from '../core/node.js';
import type { Widget } from '../core/widget.js';

/** Brings the layout of a widget's GUI up to date, as reading a `rect` does. Inside a layout hook it does nothing. */
export function settleLayout(widget: Widget): void {
  widget[NODE].stage?.settle();
}
