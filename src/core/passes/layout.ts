import { UsageError } from '../../errors.js';
import { inset } from '../../geometry/insets.js';
import type { Node } from '../node.js';
import type { Stage } from '../stage.js';
import { CLAIM_BELOW, CLAIM_WORK, PLACE, REGROUP_BELOW, RESIZE, RESIZE_BELOW, RESIZE_WORK } from '../stale.js';
import { claim } from './claim.js';
import { fitInto } from './fit.js';
import { regroup } from './regroup.js';
import { assign, resize } from './resize.js';

/** Hooks and handlers may make more work. This many rounds of it count as a loop. */
export const MOST_ROUNDS = 24;

function placeRoot({ root, view, margins }: Stage): void {
  const room = inset(view.width, view.height, margins);
  const { width, height } = fitInto(root, room);
  assign(root, room.x, room.y, width, height, 'fill');
}

/** One round of claim, resize and regroup, over the stale parts. */
export function runPasses(stage: Stage): void {
  const { root } = stage;
  if (root.stale & CLAIM_WORK) claim(root);
  if (root.stale & (PLACE | RESIZE)) placeRoot(stage);
  if (root.stale & RESIZE_WORK) resize(root);
  regroup(root, stage, false);
}

/** Gives up on layout that will not settle, leaving the last round's result, and names a widget that kept asking. */
export function abandonLayout(stage: Stage): void {
  let culprit: Node = stage.root;
  stage.root.walk((node) => {
    if (node.stale & ~(CLAIM_BELOW | RESIZE_BELOW | REGROUP_BELOW)) culprit = node;
    node.stale = 0;
    node.staleChildren = null;
    node.isQueued = false;
  });
  const problem = `layout did not settle in ${MOST_ROUNDS} rounds. A hook or a "repack" handler keeps changing it.`;
  stage.failures.push([new UsageError(culprit.widget, problem), culprit]);
}
