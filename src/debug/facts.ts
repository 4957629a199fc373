import { hasPlace, toGui } from '../core/coordinates.js';
import { settledHeight } from '../core/default-layout.js';
import { isRightToLeft } from '../core/direction.js';
import { NODE, type Node } from '../core/node.js';
import type { MaxSize } from '../core/passes/limits.js';
import { yieldingStyle } from '../core/style/read.js';
import type { Stage } from '../core/stage.js';
import type { Widget } from '../core/widget.js';
import { demand } from '../errors.js';
import { type EdgeBox, makeBox } from '../geometry/rect.js';
import type { Gui } from '../gui/gui.js';
import { checkGui, checkWidget } from '../kit/tree.js';

export function stageOf(caller: string, gui: Gui): Stage {
  demand(caller, 'gui', gui, checkGui);
  return gui[NODE].stage!;
}

/** With its layout up to date. */
export function nodeOf(caller: string, widget: Widget): Node {
  demand(caller, 'widget', widget, checkWidget);
  widget[NODE].stage?.settle();
  return widget[NODE];
}

export const shortNumber = (value: number): string => `${+value.toFixed(1)}`;

/** One side of a widget's `maxSize`, in whole pixels. */
export const capOf = (node: Node, axis: 0 | 1): number =>
  Math.floor((yieldingStyle(node, 'maxSize') as MaxSize | null)?.[axis] ?? Infinity);

/** The nodes from `top` down that show, parents first. */
export function shownNodes(top: Node): Node[] {
  const nodes: Node[] = [];
  top.walk((node) => node.hidden || nodes.push(node));
  return nodes;
}

export function childNodes(parent: Node): Node[] {
  const nodes: Node[] = [];
  for (let child = parent.first; child; child = child.nextSibling) nodes.push(child);
  return nodes;
}

/** A widget's rectangles in GUI coordinates. `padded` is the rect with its padding. Null for one with no place. */
export function boxesOf(node: Node): Record<'assigned' | 'claimed' | 'padded' | 'content', EdgeBox> | null {
  if (!hasPlace(node) || node.assignedWidth < 0) return null;
  const { assignedX, assignedY, assignedWidth, assignedHeight, ownPadding: padding, width, height } = node;
  const [left, right] = isRightToLeft(node.parent ?? node)
    ? [padding.right, padding.left]
    : [padding.left, padding.right];
  const box = (from: Node | null, x: number, y: number, across: number, down: number) =>
    toGui(from, makeBox(x, y, x + across, y + down));
  return {
    assigned: node.parent
      ? box(node.parent, assignedX, assignedY, assignedWidth, assignedHeight)
      : box(node, -node.x, -node.y, assignedWidth, assignedHeight),
    claimed: box(node, -left, -padding.top, node.claimedWidth, settledHeight(node)),
    padded: box(node, -left, -padding.top, left + width + right, padding.top + height + padding.bottom),
    content: box(node, 0, 0, width, height),
  };
}
