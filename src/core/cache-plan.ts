import {
  areaOf,
  type EdgeBox,
  coverPixels,
  growBox,
  intersect,
  isEmpty,
  makeBox,
  moveBox,
  overlaps,
  sameBox,
  unite,
} from '../geometry/rect.js';
import { invert, mapBox, type Matrix, sameShape, scaleOf, scaling } from '../geometry/transform.js';
import { LONGEST_SIDE } from '../paint/sprites.js';
import { childrenNear, contentBounds } from './child-index.js';
import type { Node } from './node.js';

/** A subtree is kept whole while it is at most this many times the area that can show. */
const WHOLE_AREA_FACTOR = 2;
/** Of a larger one in motion, this share of the width and height that show is kept on each side. */
const MARGIN_SHARE = 0.2;
/** Sums that should be equal differ by far less than one of these parts of a pixel. */
const PARTS_OF_PIXEL = 4096;
/** What stays small for this many steps is not on its way to full size. */
const STEPS_TO_SHRINK = 30;

/** What a bitmap holds of a subtree, and how that lies in it. */
export interface CachePlan {
  /** From the widget's coordinates to the bitmap's pixels. */
  readonly matrix: Matrix;
  /** The pixels that are needed. They start at the corner. */
  readonly deviceArea: EdgeBox;
  /** The bounds of the subtree when it was made, in the widget's coordinates. */
  readonly deviceBounds: EdgeBox;
  /** What it holds, in the widget's coordinates. */
  ink: EdgeBox;
  /** Where it is complete, in the bitmap's pixels, for a subtree that is too large to keep whole. */
  readonly keptWindow: EdgeBox | null;
  /** The area that could show when it was made. */
  readonly room: number;
}

/** How far past a whole pixel a coordinate lies. */
function phaseOf(coordinate: number): number {
  const parts = Math.round(coordinate * PARTS_OF_PIXEL) / PARTS_OF_PIXEL;
  return parts - Math.floor(parts);
}

/** What a subtree paints in an area, both in its own coordinates. A screen that fades is mostly empty. */
function inkIn(node: Node, area: EdgeBox): EdgeBox {
  const ink = intersect({ ...node.ink }, area);
  for (const child of childrenNear(node, area)) {
    if (!overlaps(child.bounds, area)) continue;
    const met = intersect({ ...child.bounds }, area);
    unite(ink, child.extras.matrix ? met : moveBox(inkIn(child, moveBox(met, -child.x, -child.y)), child.x, child.y));
  }
  return ink;
}

/** What a subtree paints within a window, which is in the pixels that `matrix` maps it to. */
export function inkWithin(node: Node, matrix: Matrix, window: EdgeBox | null): EdgeBox {
  const area = contentBounds(node, makeBox());
  if (window) intersect(area, mapBox({ ...window }, invert(matrix)!));
  return isEmpty(area) ? area : inkIn(node, area);
}

/** The whole pixels that hold some ink, within a window if there is one. */
export function pixelsOf(ink: EdgeBox, matrix: Matrix, window: EdgeBox | null): EdgeBox {
  const pixels = isEmpty(ink) ? makeBox() : coverPixels(mapBox({ ...ink }, matrix));
  return window ? intersect(pixels, window) : pixels;
}

/** The scale to draw at for what is changing its own. One drawing at full size serves all of a zoom up to that. */
export function scaleToResample(node: Node, toCanvas: Matrix): number {
  const usual = node.stage!.view.deviceScale;
  const octaves = Math.log2(scaleOf(toCanvas) / usual);
  if (octaves > 0.01) return usual * 2 ** (Math.ceil(2 * octaves) / 2);
  return node.extras.motion!.steps > STEPS_TO_SHRINK ? usual * 2 ** Math.min(0, Math.ceil(octaves)) : usual;
}

/**
 * Plans the bitmap of a subtree that `toCanvas` maps to a canvas, of which `visible` can show. At rest the plan follows
 * from those alone, so the pixels do not depend on what came before.
 */
export function planCache(node: Node, toCanvas: Matrix, visible: EdgeBox): CachePlan {
  const { motion } = node.extras;
  const bounds = contentBounds(node, makeBox());
  const fitsWhole = (matrix: Matrix) => {
    const pixels = mapBox({ ...bounds }, matrix);
    const longest = Math.max(pixels.right - pixels.left, pixels.bottom - pixels.top);
    return areaOf(pixels) <= WHOLE_AREA_FACTOR * areaOf(visible) && longest < LONGEST_SIDE;
  };

  const upright = motion?.isMoving && motion.isReshaping && scaling(scaleToResample(node, toCanvas));
  const [a, b, c, d, x, y] = toCanvas;
  // In motion it goes from whole pixel to whole pixel.
  const asShown: Matrix = motion?.isMoving ? [a, b, c, d, 0, 0] : [a, b, c, d, phaseOf(x), phaseOf(y)];
  const matrix = upright && fitsWhole(upright) ? upright : asShown;
  let window = null;
  if (!fitsWhole(matrix)) {
    window = moveBox({ ...visible }, Math.round(matrix[4] - x), Math.round(matrix[5] - y));
    const marginOf = (length: number) => (motion?.isMoving ? Math.ceil(length * MARGIN_SHARE) : 0);
    growBox(window, marginOf(visible.right - visible.left), marginOf(visible.bottom - visible.top));
  }

  const ink = inkWithin(node, matrix, window);
  const area = pixelsOf(ink, matrix, window);
  const { left, top } = area;
  matrix[4] -= left;
  matrix[5] -= top;
  for (const box of [area, window]) if (box) moveBox(box, -left, -top);
  return { matrix, deviceBounds: bounds, ink, deviceArea: area, keptWindow: window, room: areaOf(visible) };
}

/** Whether planning an unchanged subtree at rest again would give the same. It spares a walk of the subtree. */
export function stillHolds(
  { matrix, keptWindow: window, room }: CachePlan,
  toCanvas: Matrix,
  visible: EdgeBox,
): boolean {
  const isInPhase = phaseOf(matrix[4]) === phaseOf(toCanvas[4]) && phaseOf(matrix[5]) === phaseOf(toCanvas[5]);
  return !window && isInPhase && sameShape(matrix, toCanvas) && room === areaOf(visible);
}

export const samePlan = (a: CachePlan, b: CachePlan): boolean =>
  a.matrix.every((value, index) => value === b.matrix[index]) &&
  sameBox(a.deviceArea, b.deviceArea) &&
  (a.keptWindow && b.keptWindow ? sameBox(a.keptWindow, b.keptWindow) : a.keptWindow === b.keptWindow);
