import { demand } from '../../errors.js';
import {
  boxOf,
  checkRect,
  coverPixels,
  type EdgeBox,
  intersect,
  isEmpty,
  makeBox,
  moveBox,
  setBox,
} from '../../geometry/rect.js';
import { type Matrix, matrixOf, multiply, sameShape, scaling } from '../../geometry/transform.js';
import { contentBounds, soleInkOf } from '../child-index.js';
import { toParent } from '../coordinates.js';
import { mirrored, mirrors } from '../direction.js';
import { NO_EXTRAS, type Node } from '../node.js';
import type { Stage } from '../stage.js';
import { BOUNDS, GROUPED, MOVED, pruneStale, REDRAW, REGROUP, REGROUP_BELOW, SHIFTED } from '../stale.js';
import { hookFailed } from './failures.js';

/** When a redrawn widget changes more children than this, one rectangle for it all is cheaper than one for each. */
const MANY_CHILDREN = 16;

const scratch = /*#__PURE__*/ makeBox();

const IDENTITY = /*#__PURE__*/ scaling(1);

/** The scale that makes a widget fit is about the corner of its room, from which padding and alignment move its own. */
function matrixToFit({ x, y, extras: { fit } }: Node): Matrix | null {
  if (!fit || fit.scale === 1) return null;
  return [fit.scale, 0, 0, fit.scale, (x - fit.cornerX) * (fit.scale - 1), (y - fit.cornerY) * (fit.scale - 1)];
}

const combined = (outer?: Matrix | null, inner?: Matrix | null) =>
  outer && inner ? multiply(outer, inner) : (outer ?? inner ?? null);

function applyGroup(node: Node): void {
  const { ownExtras: extras, width, height } = node;
  const { group } = extras;
  const { transform: ownTransform, opacity: ownOpacity } = node.values;
  const { parent } = node;
  const { clip, transform } = group;
  const turns = mirrors(parent);
  const outer = transform && matrixOf(turns ? mirrored(transform) : transform, width, height);
  const inner = ownTransform && matrixOf(ownTransform, width, height);
  extras.matrix = combined(matrixToFit(node), combined(outer, inner));
  extras.clip = clip ? coverPixels(boxOf(turns ? { ...clip, x: parent!.width - clip.x - clip.width } : clip)) : null;
  extras.opacity = ownOpacity * (group.opacity ?? 1);
}

/** Applies a node's new place and group, and notes whether that may be a step of a motion. */
function shift(node: Node, stage: Stage, hasMoved: boolean): void {
  const { matrix, opacity } = node.extras;
  if (node.extras !== NO_EXTRAS || node.values.transform || node.values.opacity !== 1) applyGroup(node);
  else if (!hasMoved) return;
  if (isEmpty(node.bounds) || node.hidden) return;
  const before = matrix ?? IDENTITY;
  const after = node.extras.matrix ?? IDENTITY;
  const reshapes = !sameShape(before, after);
  if (hasMoved || reshapes || before[4] !== after[4] || before[5] !== after[5] || opacity !== node.extras.opacity)
    stage.motion.noteStep(node, reshapes);
}

function measureInk(node: Node): EdgeBox {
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

function measureBounds(node: Node): EdgeBox {
  if (node.extras === NO_EXTRAS && node.width && node.height)
    return moveBox(contentBounds(node, scratch), node.x, node.y);
  if (node.concealed) return setBox(scratch, 0, 0, 0, 0);
  const { matrix, clip } = node.extras;
  if (isEmpty(contentBounds(node, scratch))) return scratch;
  toParent(node, scratch);
  if (matrix) coverPixels(scratch);
  return clip ? intersect(scratch, clip) : scratch;
}

/**
 * Applies groups and works out ink and bounds, and so learns what to repaint: where each changed widget was, and where
 * it is now. `covered` says that an ancestor repaints it all anyway.
 */
export function regroup(node: Node, stage: Stage, covered: boolean): void {
  const { parent } = node;
  const regroups = node.stale & (REGROUP | GROUPED);
  node.stale &= ~regroups;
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

  const work = node.stale & (SHIFTED | MOVED | REDRAW | BOUNDS);
  node.stale &= ~work;
  // Where a widget in motion is, a screen reader learns once it is at rest.
  const isQuiet = node.extras.motion?.isMoving;
  if (regroups & REGROUP || work & REDRAW || (!isQuiet && (regroups || work & SHIFTED)))
    stage.observer?.noteChanged(node, !isQuiet && !!(work & SHIFTED));
  if (work & (SHIFTED | BOUNDS)) stage.inkVersion++;

  const children = node.staleChildren;
  const redrawsAll = work & REDRAW && (node.extras.mask || (children?.length ?? 0) > MANY_CHILDREN);
  if (redrawsAll) stage.compositor.drop(node);
  const whole = !covered && !!(work & SHIFTED || redrawsAll || mayChangeItsBlending(node));
  // A bitmap outlasts the repainting of all that it covers, so it must hear of each change inside it.
  const coversInside = (covered || whole) && !node.extras.cache;
  if (whole) stage.damage(parent, node.bounds);
  if (work & SHIFTED) shift(node, stage, !!(work & MOVED));
  let reshaped = !!(regroups || redrawsAll || work & (SHIFTED | BOUNDS));
  if (work & REDRAW) {
    if (node.extras.effort) node.ownExtras.effort = 0;
    if (!coversInside) stage.damage(node, node.ink);
    if (node.ink.update(measureInk(node))) {
      reshaped = true;
      stage.inkVersion++;
      if (!coversInside) stage.damage(node, node.ink);
    }
  }

  if (children) {
    for (let at = 0; at < children.length; at++) {
      const child = children[at]!;
      if (child.stale && child.parent === node) regroup(child, stage, coversInside);
    }
    pruneStale(node);
  }
  if (!node.staleChildren) node.stale &= ~REGROUP_BELOW;

  if (reshaped || node.stale & BOUNDS) {
    node.stale &= ~BOUNDS;
    if (node.bounds.update(measureBounds(node)) && parent) {
      parent.stale |= BOUNDS;
      parent.extras.list?.noteBounds(node);
    }
  }
  if (whole || node.extras.cache?.isOutgrown) stage.damage(parent, node.bounds);
}

/** A translucent widget needs no bitmap while it is a single shape, and its colours round differently without one. */
const mayChangeItsBlending = (node: Node) => node.extras.opacity < 1 && (!node.extras.cache || !!soleInkOf(node));
