import { isSize, show, UsageError } from '../../errors.js';
import { insetsOf } from '../../geometry/insets.js';
import { roundUp, unboxed } from '../../geometry/rect.js';
import type { Claim, Node } from '../node.js';
import {
  CLAIM,
  CLAIM_BELOW,
  CLAIM_WORK,
  EVERYTHING,
  finishBelow,
  mark,
  markClaimOf,
  RESIZE,
  RESTYLE,
  SHIFTED,
  visitStale,
} from '../stale.js';
import { yieldingStyle } from '../style/read.js';

const NOTHING: Claim = { width: 0, height: 0 };

/** In a GUI, a pass carries on past a hook that throws, and the stage raises the error when it is safe. */
export function hookFailed(node: Node, error: unknown): void {
  if (!node.stage) throw error;
  node.stage.failures.push([error, node]);
}

/** Brings the claims of a subtree up to date, children first. */
export function claim(node: Node): void {
  if (node.stale & RESTYLE) restyle(node);
  if (node.staleChildren) visitStale(node, CLAIM_WORK, claim);
  if (node.stale & CLAIM) measure(node);
  if (node.stale & CLAIM_BELOW) finishBelow(node, CLAIM_WORK, CLAIM_BELOW);
}

function restyle(node: Node): void {
  node.stale &= ~RESTYLE;
  try {
    node.hooks.doRestyle();
  } catch (error) {
    hookFailed(node, error);
  }
  const { padding, focusable, modal, layoutDirection, cacheAsBitmap } = node.values;
  if (layoutDirection && node.stage) node.stage.hasDirections = true;
  if (layoutDirection !== node.extras.direction) {
    node.ownExtras.direction = layoutDirection;
    node.walk(markAfresh);
  }
  if (cacheAsBitmap !== node.extras.ownCacheAsBitmap) {
    node.ownExtras.ownCacheAsBitmap = yieldingStyle(node, 'cacheAsBitmap') as boolean | null;
    mark(node, SHIFTED);
  }
  if (focusable && node.stage) node.stage.focusablesVersion++;
  node.padding = insetsOf(padding);
  const modals = node.stage?.modals;
  if (modal) modals?.add(node);
  else if (modals?.size) modals.delete(node);
}

const markAfresh = (node: Node) => mark(node, EVERYTHING);

function askClaim(node: Node): Claim {
  try {
    const content = node.hooks.doClaim();
    if (content && isSize(content.width) && isSize(content.height) && isSize(content.preferredWidth ?? 0))
      return content;
    throw new UsageError(
      node.widget,
      `doClaim() returned ${show(content)}. Return { width, height }, both finite and 0 or more.`,
    );
  } catch (error) {
    hookFailed(node, error);
    return NOTHING;
  }
}

function measure(node: Node): void {
  node.stale &= ~CLAIM;
  node.stage?.probe?.count('claims');
  if (node.extras.awaitsImage) node.ownExtras.awaitsImage = false;
  const { width, height, preferredWidth = width } = askClaim(node);
  const hint = node.values.sizeHint;
  const { claimedWidth, claimedHeight, padding, flexible } = node;
  node.leastWidth = Math.max(width, hint[0]);
  node.leastHeight = Math.max(height, hint[1]);
  node.preferredWidth = preferredWidth > node.leastWidth ? roundUp(preferredWidth) : node.leastWidth;
  node.claimedWidth = unboxed(node.leastWidth + padding.left + padding.right);
  node.claimedHeight = unboxed(node.leastHeight + padding.top + padding.bottom);
  if (node.extras.askedWidth >= 0) node.ownExtras.askedWidth = -1;
  const flexes = preferredWidth > width || node.info.alwaysClaimsHeight || node.extras.flexibleChildren > 0;
  if (flexes !== flexible) {
    node.countAsFlexible(-1);
    node.ownExtras.flexible = flexes;
    node.countAsFlexible(1);
  }
  if (!(node.stale & RESIZE)) mark(node, RESIZE);
  // A flexible height may have changed at any width, so it always counts as changed.
  const changed = flexible || flexes || claimedWidth !== node.claimedWidth || claimedHeight !== node.claimedHeight;
  if (changed && node.parent) markClaimOf(node.parent, node);
}

/** Settles a node's claim for a caller outside the pass, or for a hook within it. */
export function settleClaim(node: Node): void {
  if (node.stage?.inPass === false) node.stage.settle();
  if (node.stale & CLAIM_WORK) claim(node);
}
