import { demand } from '../../errors.js';
import { type Alignment, type AlignmentFunction, SHARES } from '../../geometry/alignment.js';
import { checkRect, type Rect, roundEdge, type Size } from '../../geometry/rect.js';
import { NO_LIMITS, type Node } from '../node.js';
import {
  CLAIM_WORK,
  finishBelow,
  mark,
  MOVED,
  PLACE,
  REDRAW,
  REGROUP,
  RESIZE,
  RESIZE_BELOW,
  RESIZE_WORK,
  SHIFTED,
  visitStale,
} from '../stale.js';
import { claim } from './claim.js';
import { hookFailed } from './failures.js';
import { contentHeightAt } from './height.js';
import { NO_INSETS } from '../../geometry/insets.js';
import { isRightToLeft, mirrors } from '../direction.js';

// A widget is aligned twice: its whole claim in the parent's cell, then its content in what the padding leaves.
// Heights follow widths, so asking for a height takes the same two steps, across only.

function callAlignment(node: Node, alignment: AlignmentFunction, content: Size, space: Rect): Rect {
  try {
    const rect = alignment(content, space);
    demand(node.widget, 'the result of the alignment function', rect, checkRect);
    return rect;
  } catch (error) {
    hookFailed(node, error);
    return space;
  }
}

const alignmentOf = (node: Node) => node.extras.overrides?.alignment ?? node.values.alignment;
const horizontalPadding = ({ ownPadding: padding }: Node) => padding.left + padding.right;
const verticalPadding = ({ ownPadding: padding }: Node) => padding.top + padding.bottom;

/** The whole width that an alignment gives the content, and `extra` around it, in `room`. Never less than the claim. */
function alignedWidth(node: Node, alignment: Alignment, room: number, extra: number, widest = Infinity): number {
  const least = Math.floor(node.leastWidth + extra);
  if (typeof alignment === 'string' && SHARES[alignment][0] === null) return Math.max(least, Math.min(room, widest));
  const width = Math.max(least, Math.min(room, Math.ceil(node.preferredWidth + extra)));
  if (typeof alignment === 'string') return width;
  const height = node.leastHeight;
  return roundEdge(callAlignment(node, alignment, { width, height }, { x: 0, y: 0, width: room, height }).width);
}

/** The whole width that the padding leaves of an assigned one. */
const innerWidth = ({ ownPadding: padding }: Node, assigned: number) =>
  Math.max(0, roundEdge(assigned - padding.right) - roundEdge(padding.left));

/** The height that a widget claims, padding included, in a cell of this width. */
export function heightInCell(node: Node, cellWidth: number, cellAlignment: Alignment): number {
  if (node.collapsed) return 0;
  if (!node.flexible) return node.claimedHeight;
  const assigned = alignedWidth(node, cellAlignment, roundEdge(cellWidth), horizontalPadding(node));
  return heightInRoom(node, innerWidth(node, assigned)) + verticalPadding(node);
}

/** The height that the content claims where the padding leaves it this much width. */
function heightInRoom(node: Node, room: number): number {
  return contentHeightAt(node, alignedWidth(node, alignmentOf(node), room, 0, node.extras.limits.widest));
}

/** The result of `align`, which would otherwise make an object for every widget in a resize. */
const aligned = { x: 0, y: 0, width: 0, height: 0 };

/** Aligns content of the given size in a space of whole pixels. Content that is too large hangs out at the end. */
function align(
  node: Node,
  alignment: Alignment,
  width: number,
  least: number,
  x: number,
  y: number,
  roomX: number,
  roomY: number,
  tallest = Infinity,
): void {
  let height = Math.max(Math.floor(least), Math.min(roomY, Math.ceil(least)));
  if (typeof alignment === 'string') {
    const shares = SHARES[alignment];
    if (shares[1] === null) height = Math.max(height, Math.min(roomY, tallest));
    // An axis that fills has room to spare only under a limit, and is then centred.
    x += roundEdge((shares[0] ?? 0.5) * Math.max(0, roomX - width));
    y += roundEdge((shares[1] ?? 0.5) * Math.max(0, roomY - height));
  } else {
    const content = { width, height };
    const rect = callAlignment(node, alignment, content, { x, y, width: roomX, height: roomY });
    [x, y] = [roundEdge(rect.x), roundEdge(rect.y)];
    [width, height] = [roundEdge(rect.x + rect.width) - x, roundEdge(rect.y + rect.height) - y];
  }
  aligned.x = x;
  aligned.y = y;
  aligned.width = width;
  aligned.height = height;
}

/** The width to hand to `align`. A function is given the natural width, and decides the real one itself. */
function widthToAlign(node: Node, alignment: Alignment, room: number, extra: number, widest?: number): number {
  return alignedWidth(node, typeof alignment === 'string' ? alignment : 'center', room, extra, widest);
}

/** Gives a child its rectangle: a cell in the parent's coordinates, or the part of it that `cellAlignment` picks. */
export function assign(
  node: Node,
  left: number,
  top: number,
  cellWidth: number,
  cellHeight: number,
  cellAlignment: Alignment,
): void {
  let x = roundEdge(left);
  let y = roundEdge(top);
  let width = roundEdge(left + cellWidth) - x;
  let height = roundEdge(top + cellHeight) - y;
  if (cellAlignment !== 'fill') {
    const least = heightInCell(node, width, cellAlignment);
    align(
      node,
      cellAlignment,
      widthToAlign(node, cellAlignment, width, horizontalPadding(node)),
      least,
      x,
      y,
      width,
      height,
    );
    ({ x, y, width, height } = aligned);
  }
  const { parent } = node;
  if (mirrors(parent)) x = parent!.width - x - width;
  if (x === node.assignedX && y === node.assignedY && width === node.assignedWidth && height === node.assignedHeight)
    return;
  node.assignedX = x | 0;
  node.assignedY = y | 0;
  node.assignedWidth = width | 0;
  node.assignedHeight = height | 0;
  // Between frames, only a container that moves this child on purpose places it.
  mark(node, node.stage?.inPass === false ? PLACE | MOVED : PLACE);
}

/** The node's rect in its assigned rectangle, from left to right. The next call overwrites the result. */
export function alignInAssigned(node: Node): Rect {
  const { ownPadding: padding } = node;
  const { limits } = node.extras;
  const alignment = alignmentOf(node);
  if (alignment === 'fill' && padding === NO_INSETS && limits === NO_LIMITS && !node.flexible) {
    // The usual case, which the rest would work out to the same.
    aligned.x = node.assignedX;
    aligned.y = node.assignedY;
    aligned.width = Math.max(node.assignedWidth, Math.floor(node.leastWidth));
    aligned.height = Math.max(node.assignedHeight, Math.floor(node.leastHeight));
    return aligned;
  }
  const left = roundEdge(padding.left);
  const top = roundEdge(padding.top);
  const roomX = innerWidth(node, node.assignedWidth);
  const roomY = Math.max(0, roundEdge(node.assignedHeight - padding.bottom) - top);
  const { widest, tallest, ratio } = limits;
  let width = widthToAlign(node, alignment, roomX, 0, widest);
  let height = node.flexible ? heightInRoom(node, roomX) : node.leastHeight;
  if (ratio && `${alignment}`.startsWith('fill')) {
    // The largest rectangle of that shape in the room, which is as wide or as tall as that.
    width = Math.min(roomX, widest);
    height = Math.round(width / ratio);
    if (height > roomY) [width, height] = [Math.round(roomY * ratio), roomY];
    width = Math.max(width, node.leastWidth);
    height = Math.max(height, node.leastHeight);
  }
  align(node, alignment, width, height, node.assignedX + left, node.assignedY + top, roomX, roomY, ratio ? 0 : tallest);
  return aligned;
}

/** Layout pushes labels and buttons about by the hundred, and each is as quick to draw as a bitmap of it is to copy. */
const isTrifle = (node: Node) => node.levels <= 2 && node.childCount <= 1 && node.extras.effort <= 1;

function place(node: Node): void {
  alignInAssigned(node);
  if (isRightToLeft(node.parent ?? node) && typeof alignmentOf(node) === 'string')
    aligned.x = 2 * node.assignedX + node.assignedWidth - aligned.x - aligned.width;
  const { x, y, width, height } = aligned;
  const moves = x !== node.x || y !== node.y;
  const resizes = width !== node.width || height !== node.height;
  if (moves) node.stale |= SHIFTED;
  if (!moves || resizes) node.stale &= ~MOVED;
  else if (!isTrifle(node)) node.stale |= MOVED;
  // A transform turns on a point of the rect, so a new size moves everything.
  if (resizes) node.stale |= RESIZE | REGROUP | REDRAW | (node.extras.matrix ? SHIFTED : 0);
  // Clips are measured from the right edge.
  if (width !== node.width && mirrors(node))
    for (let child = node.first; child; child = child.nextSibling) if (child.extras.clip) mark(child, SHIFTED);
  node.x = x | 0;
  node.y = y | 0;
  node.width = width | 0;
  node.height = height | 0;
}

/** Brings the rects of a subtree up to date, parents first. */
export function resize(node: Node): void {
  // A parent may attach children while it places them.
  if (node.stale & CLAIM_WORK) claim(node);
  if (node.stale & (PLACE | RESIZE) && node.assignedWidth >= 0) place(node);
  const resizes = node.stale & RESIZE;
  node.stale &= ~(PLACE | RESIZE);
  if (resizes) {
    node.stale |= REGROUP;
    node.stage?.probe?.count('resizes');
    try {
      node.hooks.doResize(node.width, node.height);
      node.hooks.doResizeChildren(node.width, node.height);
    } catch (error) {
      hookFailed(node, error);
    }
    if (node.emitter || node.widget.onRepack) node.stage?.emitLater(node, 'repack');
  }
  if (node.staleChildren) visitStale(node, RESIZE_WORK, resize);
  if (node.stale & RESIZE_BELOW) finishBelow(node, RESIZE_WORK, RESIZE_BELOW);
}
