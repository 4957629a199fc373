import { hasPlace } from './coordinates.js';
import type { Claim, Node } from './node.js';
import { claim } from './passes/claim.js';
import { floats } from './passes/fit.js';
import { contentHeightAt } from './passes/height.js';
import { assign, heightInCell } from './passes/resize.js';
import { CLAIM_WORK } from './stale.js';

// What `Widget` does where a subclass leaves the layout hooks alone.

export function claimLargestChild(node: Node): Claim {
  let width = 0;
  let height = 0;
  let preferredWidth = 0;
  for (let child = node.first; child; child = child.nextSibling) {
    if (child.collapsed || floats(child)) continue;
    if (child.stale & CLAIM_WORK) claim(child);
    width = Math.max(width, child.claimedWidth);
    height = Math.max(height, child.claimedHeight);
    preferredWidth = Math.max(preferredWidth, child.claimedWidth + (child.preferredWidth - child.leastWidth));
  }
  return { width, height, preferredWidth };
}

export function claimTallestChild(node: Node, width: number): number {
  // A class with a claim of its own may not be showing its children whole, so they say nothing about its height.
  if (node.hooks.doClaim !== node.info.defaultHooks.doClaim) return node.leastHeight;
  let height = 0;
  for (let child = node.first; child; child = child.nextSibling)
    if (!floats(child)) height = Math.max(height, heightInCell(child, width, 'fill'));
  return height;
}

export function fillWithChildren(node: Node): void {
  for (let child = node.first; child; child = child.nextSibling) {
    if (floats(child) && !child.collapsed) child.extras.floatOver!(node, child);
    else assign(child, 0, 0, node.width, node.height, 'fill');
  }
}

/** The claimed height at the settled width. A claim must not depend on an earlier layout, so hooks get the plain one. */
export function settledHeight(node: Node): number {
  if (node.collapsed) return 0;
  if (!node.flexible || !hasPlace(node) || (node.stage!.inPass && !node.stage!.drawing)) return node.claimedHeight;
  return contentHeightAt(node, node.width) + node.ownPadding.top + node.ownPadding.bottom;
}
