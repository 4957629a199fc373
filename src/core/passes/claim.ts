import { isSize, show, UsageError } from '../../errors.js';
import { insetsOf } from '../../geometry/insets.js';
import { roundUp, unboxed } from '../../geometry/rect.js';
import { type Claim, NO_LIMITS, type Node } from '../node.js';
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
import { applyWhen } from '../style/when.js';
import { hookFailed } from './failures.js';
import { claimInRatio, readLimits } from './limits.js';

const NOTHING: Claim = { width: 0, height: 0 };

/** Brings the claims of a subtree up to date, children first. */
export function claim(node: Node): void {
  if (node.stale & RESTYLE) restyle(node);
  if (node.staleChildren) visitStale(node, CLAIM_WORK, claim);
  if (node.stale & CLAIM) measure(node);
  if (node.stale & CLAIM_BELOW) finishBelow(node, CLAIM_WORK, CLAIM_BELOW);
}

function restyle(node: Node): void {
  if (node.values.when || node.extras.covered) applyWhen(node);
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
  node.ownPadding = insetsOf(padding);
  readLimits(node);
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
  const { claimedWidth, claimedHeight, ownPadding: padding, flexible } = node;
  node.leastWidth = Math.max(width, hint[0]);
  node.leastHeight = Math.max(height, hint[1]);
  const { widest, ratio } = node.extras.limits;
  const wanted = Math.min(preferredWidth, widest);
  node.preferredWidth = wanted > node.leastWidth ? roundUp(wanted) : node.leastWidth;
  let flexes = preferredWidth > width || node.info.alwaysClaimsHeight || node.extras.flexibleChildren > 0;
  if (ratio) flexes = claimInRatio(node, flexes);
  node.claimedWidth = unboxed(node.leastWidth + padding.left + padding.right);
  node.claimedHeight = unboxed(node.leastHeight + padding.top + padding.bottom);
  if (node.extras.askedWidth >= 0) node.ownExtras.askedWidth = -1;
  if (flexes !== flexible) {
    node.countAsFlexible(-1);
    node.ownExtras.flexible = flexes;
    node.countAsFlexible(1);
  }
  if (!(node.stale & RESIZE)) mark(node, RESIZE);
  // A flexible height may have changed at any width, and a box reads its children's limits, so those always count.
  const mayDiffer = flexible || flexes || node.extras.limits !== NO_LIMITS;
  const changed = mayDiffer || claimedWidth !== node.claimedWidth || claimedHeight !== node.claimedHeight;
  if (changed && node.parent) markClaimOf(node.parent, node);
}

/** Settles a node's claim for a caller outside the pass, or for a hook within it. */
export function settleClaim(node: Node): void {
  if (node.stage?.inPass === false) node.stage.settle();
  if (node.stale & CLAIM_WORK) claim(node);
}
