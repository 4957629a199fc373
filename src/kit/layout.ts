import { mirrors } from '../core/direction.js';
import { NODE, type Node } from '../core/node.js';
import { fitInto } from '../core/passes/fit.js';
import { assign } from '../core/passes/resize.js';
import type { Widget } from '../core/widget.js';
import { inset, type Insets } from '../geometry/insets.js';
import type { Rect, Size } from '../geometry/rect.js';
import { type Gui, RUNTIME } from '../gui/gui.js';

/** A widget's size in its own coordinates, which no transform scales. Reading it settles layout. */
export function ownSizeOf(widget: Widget): Size {
  const node = widget[NODE];
  node.stage?.settle();
  return { width: node.width, height: node.height };
}

/** Maps a rectangle from GUI coordinates to a widget's own. */
export function rectIn(widget: Widget, { x, y, width, height }: Rect): Rect {
  const start = widget.toLocal(x, y);
  const end = widget.toLocal(x + width, y + height);
  return { ...start, width: Math.abs(end.x - start.x), height: Math.abs(end.y - start.y) };
}

/** The whole view in GUI pixels with the margins that layout keeps clear, and the canvas's size in CSS pixels. */
export function screenOf(gui: Gui): { readonly size: Size; readonly margins: Insets; readonly canvasSize: Size } {
  const { stage, metrics } = gui[RUNTIME];
  return {
    size: { width: stage.view.width, height: stage.view.height },
    margins: { ...stage.margins },
    canvasSize: { width: metrics.width, height: metrics.height },
  };
}

/** Scales a widget down by itself if it is too large for the room, and returns that scale. Call it as you place it. */
export const fitAlone = (widget: Widget, room: Rect): number => fitInto(widget[NODE], room).scale;

/**
 * Makes a widget, while it is a child of the GUI, claim nothing of that and fit the screen by itself, as a dialog does.
 * Call it in the constructor.
 */
export function floatOverGui(widget: Widget): void {
  widget[NODE].ownExtras.floatOver = placeOverRoot;
}

/** Gives a child the screen less the GUI's padding, whatever size and place the GUI's other children have given that. */
function placeOverRoot(root: Node, child: Node): void {
  const { room, scale } = root.extras.fit!;
  const width = Math.round(room.width / scale);
  const height = Math.round(room.height / scale);
  // `assign` turns a right-to-left place round, so it is measured from the right then.
  const x = mirrors(root) ? root.x + root.width - room.x - width : room.x - root.x;
  const inside = inset(width, height, root.ownPadding);
  const cell = { ...inside, x: x + inside.x, y: room.y - root.y + inside.y };
  const fit = fitInto(child, cell);
  assign(child, cell.x, cell.y, fit.width, fit.height, 'fill');
}

/**
 * How long a widget with an `aspectRatio` and `fill` would be along a line that is this thick, padding included: its
 * width in a row, or its height in a column. It is 0 for any other widget.
 */
export function lengthInRatio(widget: Widget, thickness: number, isColumn: boolean): number {
  const { extras, ownPadding: padding, values } = widget[NODE];
  const { ratio, widest } = extras.limits;
  if (!ratio || !`${values.alignment}`.startsWith('fill')) return 0;
  const across = padding.left + padding.right;
  const down = padding.top + padding.bottom;
  const width = Math.min(widest, isColumn ? thickness - across : (thickness - down) * ratio);
  return Math.round(isColumn ? width / ratio + down : width + across);
}

/** A widget's rect in its parent's coordinates, as layout left it: no scrolling or transform moves it. */
export function layoutRectOf(widget: Widget): Rect {
  const { x, y, width, height } = widget[NODE];
  return { x, y, width, height };
}
