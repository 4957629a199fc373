import { EPSILON } from '../../geometry/rect.js';
import type { Node } from '../node.js';
import { heightInCell } from './resize.js';

/** How the root is laid out on a canvas: at `width` by `height`, then shown at `scale`. */
export interface Fit {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  /** Null where the claim fits. */
  readonly overflow: { readonly culprit: Node; readonly width: number; readonly height: number } | null;
}

const SEARCH_STEPS = 6;

/** Follows the largest claim down the tree, for as long as one child makes most of it. */
function blame(root: Node, claimOf: (node: Node) => number): Node {
  for (let node = root; ;) {
    let largest: Node | null = null;
    for (let child = node.first; child; child = child.next) {
      if (!child.collapsed && (!largest || claimOf(child) > claimOf(largest))) largest = child;
    }
    // What is inside a control is not the user's to change.
    if (!largest || !node.values.propagateMouseEvents || claimOf(largest) <= claimOf(node) / 2) return node;
    node = largest;
  }
}

export function fitRoot(root: Node, canvasWidth: number, canvasHeight: number, scalesDown: boolean): Fit {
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
