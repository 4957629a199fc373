import { EPSILON, type Rect } from '../../geometry/rect.js';
import { mirrors } from '../direction.js';
import { emit } from '../events.js';
import type { Node } from '../node.js';
import { mark, SHIFTED } from '../stale.js';
import { heightInCell } from './resize.js';

/** How the root, or what floats over it, is laid out in its room: at `width` by `height`, then shown at `scale`. */
interface Scaled {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  /** Null where the claim fits. */
  readonly overflow: { readonly culprit: Node; readonly width: number; readonly height: number } | null;
}

export interface Fit extends Scaled {
  /** The point that the scale keeps still, in the parent's coordinates. */
  readonly cornerX: number;
  readonly cornerY: number;
  readonly room: Rect;
}

const SEARCH_STEPS = 6;

/** Whether it is a dialog on the GUI, which claims nothing of that and fits the screen by itself. */
export const floats = (node: Node): boolean => !!node.extras.floatOver && node.parent === node.stage?.root;

/** Follows the largest claim down the tree, for as long as one child makes most of it. */
function blame(root: Node, claimOf: (node: Node) => number): Node {
  for (let node = root; ;) {
    let largest: Node | null = null;
    for (let child = node.first; child; child = child.nextSibling) {
      if (child.collapsed || floats(child)) continue;
      if (!largest || claimOf(child) > claimOf(largest)) largest = child;
    }
    // What is inside a control is not the user's to change.
    if (!largest || !node.values.propagateMouseEvents || claimOf(largest) <= claimOf(node) / 2) return node;
    node = largest;
  }
}

function scaleToFit(root: Node, canvasWidth: number, canvasHeight: number, scalesDown: boolean): Scaled {
  const heightAt = (width: number) => heightInCell(root, width, 'fill');
  const width = Math.max(Math.round(canvasWidth), Math.ceil(root.claimedWidth - EPSILON));
  const needed = Math.ceil(heightAt(width) - EPSILON);
  const height = Math.max(Math.round(canvasHeight), needed);
  if (width === Math.round(canvasWidth) && height === Math.round(canvasHeight))
    return { width, height, scale: 1, overflow: null };

  const tooWide = width * canvasHeight >= height * canvasWidth;
  const settledHeight = (node: Node) => (node.flexible ? node.extras.answeredHeight : node.claimedHeight);
  const culprit = blame(root, tooWide ? (node) => node.claimedWidth : settledHeight);
  const overflow = { culprit, width: root.claimedWidth, height: needed };
  let scale = Math.min(1, canvasWidth / width, canvasHeight / height);
  if (!scalesDown || !(scale > 0)) return { width, height, scale: 1, overflow };

  // Scaling down widens the layout, which shortens wrapped text, so a larger scale may fit.
  for (
    let step = 0, most = Math.min(1, canvasWidth / width);
    root.flexible && step < SEARCH_STEPS && most > scale;
    step++
  ) {
    const middle = (scale + most) / 2;
    if (heightAt(Math.round(canvasWidth / middle)) * middle <= canvasHeight) scale = middle;
    else most = middle;
  }
  return { width: Math.round(canvasWidth / scale), height: Math.round(canvasHeight / scale), scale, overflow };
}

/** Decides how a widget fits a room, and sends `overflow` if that is news. The caller then gives it the fit's size. */
export function fitInto(node: Node, room: Rect): Fit {
  const { parent } = node;
  const stage = node.stage!;
  const previous = node.extras.fit;
  const cornerX = mirrors(parent) ? parent!.width - room.x : room.x;
  const fit = { ...scaleToFit(node, room.width, room.height, stage.scalesDown), cornerX, cornerY: room.y, room };
  node.ownExtras.fit = fit;
  const rescales = fit.scale !== (previous?.scale ?? 1);
  if (rescales || (fit.scale !== 1 && (cornerX !== previous!.cornerX || room.y !== previous!.cornerY)))
    mark(node, SHIFTED);
  if (fit.overflow && (rescales || fit.overflow.culprit !== previous?.overflow?.culprit)) {
    const { culprit, width, height } = fit.overflow;
    const detail = { widget: culprit.widget, claimedWidth: width, claimedHeight: height, scale: fit.scale };
    stage.runLater(node, () => {
      // An earlier handler, such as one of `resize`, may have cured it.
      stage.settle();
      const latest = node.extras.fit;
      if (latest?.overflow?.culprit === culprit && latest.scale === fit.scale) emit(stage.root, 'overflow', detail);
    });
  }
  return fit;
}
