import { areaOf, type EdgeBox, encloses, intersect, moveBox, overlaps } from '../../geometry/rect.js';
import { invert, mapBox, type Matrix } from '../../geometry/transform.js';
import type { Scene } from '../../paint/display.js';
import { childrenNear } from '../child-index.js';
import type { Node } from '../node.js';
import type { Stage } from '../stage.js';
import { drawNode } from './draw.js';

// Efforts, where drawing a small plain shape is 1. They come from the benchmark's single calls.
/** Clearing a region, and clipping to it. */
const REGION_EFFORT = 3;
/** Finding that a child lies elsewhere. */
const TEST_EFFORT = 0.01;
/** Filling or copying one device pixel. */
const PIXEL_EFFORT = 1 / 16_000;

/** The effort of drawing what of a subtree meets an area, which is in the parent's coordinates. */
function effortOf(node: Node, area: EdgeBox, perPixel: number, enough: number): number {
  const { matrix, cache, effort: ownEffort, opacity } = node.extras;
  if (!overlaps(node.bounds, area) || !opacity) return TEST_EFFORT;
  const met = intersect({ ...area }, node.bounds);
  if (cache) return 1 + areaOf(met) * perPixel;
  moveBox(met, -node.x, -node.y);
  const inverse = matrix && invert(matrix);
  if (inverse) mapBox(met, inverse);

  let effort = 0;
  if (overlaps(node.ink, met)) {
    // What is costly is mostly drawn a second time where a region cuts it.
    const times = ownEffort > 1 && !encloses(met, node.ink) ? 2 : 1;
    effort = times * (ownEffort || 1) + areaOf(intersect({ ...met }, node.ink)) * perPixel;
  }
  for (const child of childrenNear(node, met)) {
    if (effort > enough) break;
    effort += effortOf(child, met, perPixel, enough - effort);
  }
  return effort;
}

/** The widgets, from the bottom up, and then the overlays. */
export function sceneOf({ view, root, overlays }: Stage): Scene {
  const space: Matrix = [view.deviceScale, 0, 0, view.deviceScale, view.deviceArea.left, view.deviceArea.top];
  const inverse = invert(space)!;
  const areaUnder = (region: EdgeBox) => mapBox({ ...region }, inverse);
  return {
    draw(painter, region) {
      drawNode(painter, root, space, areaUnder(region), 0, 0, 1);
      for (const overlay of overlays) overlay.drawOverlay(painter, space);
    },
    effortIn: (region, enough) =>
      REGION_EFFORT +
      areaOf(region) * PIXEL_EFFORT +
      effortOf(root, areaUnder(region), view.deviceScale ** 2 * PIXEL_EFFORT, enough),
  };
}
