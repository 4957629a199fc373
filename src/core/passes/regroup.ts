import { demand } from '../../errors.js';
import {
  type Box,
  boxOf,
  checkRect,
  coverPixels,
  intersect,
  isEmpty,
  makeBox,
  setBox,
  unite,
} from '../../geometry/rect.js';
import { matrixOf, multiply } from '../../geometry/transform.js';
import { toParent } from '../coordinates.js';
import { NO_EXTRAS, type Node } from '../node.js';
import type { Stage } from '../stage.js';
import { BOUNDS, pruneStale, REDRAW, REGROUP, REGROUP_BELOW, SHIFTED } from '../stale.js';
import { hookFailed } from './claim.js';
import { mirrored, mirrors } from '../direction.js';

/** When a redrawn widget changes more children than this, one rectangle for it all is cheaper than one for each. */
const MANY_CHILDREN = 16;

const scratch = /*#__PURE__*/ makeBox();

function applyGroup(node: Node): void {
  const { ownExtras: extras, width, height } = node;
  const { group, ownTransform } = extras;
  const { parent } = node;
  const { clip, transform } = group;
  const turns = mirrors(parent);
  const outer = transform && matrixOf(turns ? mirrored(transform) : transform, width, height);
  const inner = ownTransform && matrixOf(ownTransform, width, height);
  extras.matrix = outer && inner ? multiply(outer, inner) : (outer ?? inner);
  extras.clip = clip ? coverPixels(boxOf(turns ? { ...clip, x: parent.width - clip.x - clip.width } : clip)) : null;
  extras.opacity = extras.ownOpacity * (group.opacity ?? 1);
}

function measureInk(node: Node): Box {
  const { hooks, width, height } = node;
  const defaults = node.info.defaultHooks;
  if (hooks.doDraw === defaults.doDraw && hooks.doDrawBackground === defaults.doDrawBackground)
    return setBox(scratch, 0, 0, 0, 0);
  try {
    const ink = hooks.doMeasureInk(width, height);
    if (ink === null) return setBox(scratch, 0, 0, 0, 0);
    demand(node.widget, 'the result of doMeasureInk()', ink, checkRect);
    return coverPixels(setBox(scratch, ink.x, ink.y, ink.x + ink.width, ink.y + ink.height));
  } catch (error) {
    hookFailed(node, error);
    return setBox(scratch, 0, 0, width, height);
  }
}

function measureBounds(node: Node): Box {
  if (node.concealed) return setBox(scratch, 0, 0, 0, 0);
  const { matrix, clip } = node.extras;
  unite(setBox(scratch, 0, 0, node.width, node.height), node.ink);
  for (let child = node.first; child; child = child.next) unite(scratch, child.bounds);
  if (!isEmpty(scratch)) toParent(node, scratch);
  if (matrix) coverPixels(scratch);
  return clip ? intersect(scratch, clip) : scratch;
}

/**
 * Applies groups and works out ink and bounds, and so learns what to repaint: where each changed widget was, and where
 * it is now. `covered` says that an ancestor repaints it all anyway.
 */
export function regroup(node: Node, stage: Stage, covered: boolean): void {
  const { parent } = node;
  const regroups = node.stale & REGROUP;
  node.stale &= ~REGROUP;
  if (regroups) {
    try {
      node.hooks.doRegroup();
      node.hooks.doRegroupChildren(node.width, node.height);
    } catch (error) {
      hookFailed(node, error);
    }
    if (node.emitter || node.widget.onRegroup) stage.emitLater(node, 'regroup');
    if (node.parent !== parent) return;
  }

  const work = node.stale & (SHIFTED | REDRAW | BOUNDS);
  node.stale &= ~work;
  if (regroups || work & ~BOUNDS) stage.observer?.changed(node, !!(work & SHIFTED));
  if (work & (SHIFTED | BOUNDS)) stage.inkVersion++;
  const children = node.staleChildren;
  const whole = !covered && !!(work & SHIFTED || (work & REDRAW && (children?.length ?? 0) > MANY_CHILDREN));
  const ownInk = !covered && !whole && work & REDRAW;
  if (whole) stage.damage(parent, node.bounds);
  if (work & SHIFTED && node.extras !== NO_EXTRAS) applyGroup(node);
  let reshaped = !!(regroups || work & (SHIFTED | BOUNDS));
  if (work & REDRAW) {
    if (ownInk) stage.damage(node, node.ink);
    if (node.ink.update(measureInk(node))) {
      reshaped = true;
      stage.inkVersion++;
      if (ownInk) stage.damage(node, node.ink);
    }
  }

  if (children) {
    for (let at = 0; at < children.length; at++) {
      const child = children[at]!;
      if (child.stale && child.parent === node) regroup(child, stage, covered || whole);
    }
    pruneStale(node);
  }
  if (!node.staleChildren) node.stale &= ~REGROUP_BELOW;

  if (reshaped || node.stale & BOUNDS) {
    node.stale &= ~BOUNDS;
    if (node.bounds.update(measureBounds(node)) && parent) {
      parent.stale |= BOUNDS;
      parent.extras.index?.invalidate();
    }
  }
  if (whole) stage.damage(parent, node.bounds);
}
