import type { Node } from './node.js';

// What is out of date in a node.
export const RESTYLE = 1;
export const CLAIM = 2;
/** Its rect within the assigned rectangle. */
export const PLACE = 4;
/** Its rect, and the rectangles that it assigns. */
export const RESIZE = 8;
export const REGROUP = 16;
/** Its own ink. */
export const REDRAW = 32;
/** Everything that it and its descendants paint: it moved, appeared, vanished or changed group. */
export const SHIFTED = 64;
export const BOUNDS = 128;
/** Its transform, opacity or group. The regroup hooks run, but a screen reader has no news while it is in motion. */
export const GROUPED = 2048;
/** It has been given another place, in a way that may be one step of a motion. */
export const MOVED = 4096;

// What is out of date somewhere below a node.
export const CLAIM_BELOW = 256;
export const RESIZE_BELOW = 512;
export const REGROUP_BELOW = 1024;

// The work of the first two passes. The last takes all the rest.
export const CLAIM_WORK = RESTYLE | CLAIM | CLAIM_BELOW;
export const RESIZE_WORK = PLACE | RESIZE | RESIZE_BELOW;

export const EVERYTHING = RESTYLE | CLAIM | RESIZE | REGROUP | REDRAW | SHIFTED;

/** Marks a node stale, and leaves a trail down to it from the top, so that no pass visits a clean sibling. */
export function mark(node: Node, flags: number): void {
  node.stale |= flags;
  // Its own styles, or a call of `repack`, may change how any child is laid out.
  if (flags & CLAIM && flags & REDRAW) node.extras.list?.noteClaim();
  const below = (flags & CLAIM_WORK ? CLAIM_BELOW : 0) | (flags & RESIZE_WORK ? RESIZE_BELOW : 0) | REGROUP_BELOW;
  for (let child = node, parent = node.parent; parent; child = parent, parent = parent.parent) {
    if (!child.isQueued) {
      child.isQueued = true;
      if (parent.staleChildren) parent.staleChildren.push(child);
      else parent.staleChildren = [child];
    }
    if ((parent.stale & below) === below) return;
    parent.stale |= below;
  }
  node.stage?.wake();
}

/** Asks for a parent's layout again, because of one child. */
export function markClaimOf(parent: Node, child: Node): void {
  parent.extras.list?.noteClaim(child);
  if (!(parent.stale & CLAIM)) mark(parent, CLAIM);
}

// The passes count through lists, because `for…of` is several times slower until the engine has optimised it, and a
// first frame is over by then.

/**
 * Runs a pass on the children that have work for it, those marked meanwhile included.
 * The node must have stale children.
 */
export function visitStale(node: Node, work: number, pass: (child: Node) => void): void {
  const children = node.staleChildren!;
  for (let at = 0; at < children.length; at++) {
    const child = children[at]!;
    if (child.stale & work && child.parent === node) pass(child);
  }
}

/** Clears a node's "below" flag, unless a hook has given a child more work for that pass. */
export function finishBelow(node: Node, work: number, below: number): void {
  const children = node.staleChildren;
  for (let at = 0; children && at < children.length; at++)
    if (children[at]!.stale & work && children[at]!.parent === node) return;
  node.stale &= ~below;
}

/** Drops from a node's list the children that are clean, or gone. */
export function pruneStale(node: Node): void {
  const children = node.staleChildren;
  let kept: Node[] | null = null;
  for (let at = 0; children && at < children.length; at++) {
    const child = children[at]!;
    if (child.parent !== node) continue;
    if (child.stale) (kept ??= []).push(child);
    else child.isQueued = false;
  }
  node.staleChildren = kept;
}
