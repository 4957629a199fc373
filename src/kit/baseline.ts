import { NODE } from '../core/node.js';
import { alignInAssigned } from '../core/passes/resize.js';
import type { Widget } from '../core/widget.js';
import type { Rect } from '../geometry/rect.js';

/** The rect that a widget would take of a cell. It moves nothing. */
export function rectInCell(widget: Widget, cell: Rect): Rect {
  const node = widget[NODE];
  const { assignedX, assignedY, assignedWidth, assignedHeight } = node;
  const assign = (x: number, y: number, width: number, height: number) => {
    [node.assignedX, node.assignedY, node.assignedWidth, node.assignedHeight] = [x, y, width, height].map(
      Math.round,
    ) as [number, number, number, number];
  };
  assign(cell.x, cell.y, cell.width, cell.height);
  const rect = { ...alignInAssigned(node) };
  assign(assignedX, assignedY, assignedWidth, assignedHeight);
  return rect;
}

/** What a widget's own `doFindBaseline` says, or undefined where it has none. */
export const ownBaselineOf = (widget: Widget, width: number, height: number): number | null | undefined =>
  widget[NODE].hooks.doFindBaseline?.(width, height);
