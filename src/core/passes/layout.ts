import { UsageError } from '../../errors.js';
import { inset } from '../../geometry/insets.js';
import { DEFAULT_GROUP, type Node } from '../node.js';
import type { Stage } from '../stage.js';
import {
  CLAIM_BELOW,
  CLAIM_WORK,
  PLACE,
  REGROUP,
  REGROUP_BELOW,
  RESIZE,
  RESIZE_BELOW,
  RESIZE_WORK,
  SHIFTED,
} from '../stale.js';
import { claim } from './claim.js';
import { type Fit, fitRoot } from './fit.js';
import { regroup } from './regroup.js';
import { assign, resize } from './resize.js';

/** Hooks and handlers may make more work. This many rounds of it count as a loop. */
export const MOST_ROUNDS = 24;

function placeRoot(stage: Stage): void {
  const { root } = stage;
  const room = inset(stage.view.width, stage.view.height, stage.margins);
  const fit = fitRoot(root, room.width, room.height, stage.scalesDown);
  const previous: Fit | null = stage.fit;
  stage.fit = fit;
  assign(root, room.x, room.y, fit.width, fit.height, 'fill');
  if (fit.scale !== 1 || root.extras.group !== DEFAULT_GROUP) {
    // The scale is about the corner of the room, which padding and alignment move the root's own corner away from.
    resize(root);
    const [x, y] = [(root.x - room.x) * (fit.scale - 1), (root.y - room.y) * (fit.scale - 1)];
    const before = root.extras.group.transform;
    if (before?.scale !== fit.scale || before.x !== x || before.y !== y) root.stale |= REGROUP | SHIFTED;
    root.ownExtras.group =
      fit.scale === 1 ? DEFAULT_GROUP : { transform: { x, y, scale: fit.scale, pivotX: 0, pivotY: 0 } };
  }
  if (fit.overflow && (fit.overflow.culprit !== previous?.overflow?.culprit || fit.scale !== previous.scale)) {
    const { culprit, width, height } = fit.overflow;
    stage.emitLater(root, 'overflow', {
      widget: culprit.widget,
      claimedWidth: width,
      claimedHeight: height,
      scale: fit.scale,
    });
  }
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
  const problem = `layout did not settle in ${MOST_ROUNDS} rounds. A hook or a "repack" handler changes it each time it runs: change it only when it must differ.`;
  stage.failures.push([new UsageError(culprit.widget, problem), culprit]);
}
