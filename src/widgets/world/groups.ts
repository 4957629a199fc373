import type { Group } from '../../core/node.js';
import { insetsOf } from '../../geometry/insets.js';
import { clamp } from '../../geometry/numbers.js';
import { roundEdge } from '../../geometry/rect.js';
import { centreOfArrow } from './edge-arrow.js';
import type { LayerFrame } from './layer-frame.js';
import type { Sighting } from './sighting.js';

// A WorldLayer lays every child out at its own corner, and these groups take it from there to its place.

// Children lie by depth, under the floating texts, and those under the markers.
const DEEPEST = 1e12;
export const TEXT_LAYER = 2 * DEEPEST;
const MARKER_LAYER = 3 * DEEPEST;

export const HIDDEN_ARROW: Group = { hidden: true, inert: true, accessible: false };

export function groupOfHidden({ place: { interactive = false, accessible = interactive } }: Sighting): Group {
  return { hidden: true, inert: !interactive, accessible };
}

export function groupOfShown(sighting: Sighting, frame: LayerFrame): Group {
  const { child, box, scale, opacity, depth, place } = sighting;
  const { interactive = false, accessible = interactive } = place;
  const padding = insetsOf(child.padding);
  const left = frame.isRightToLeft ? padding.right : padding.left;
  const { top } = padding;
  // On whole device pixels it is sharp, and its bitmap serves wherever it goes.
  const snapped = (edge: number) => roundEdge(edge * frame.pixelRatio) / frame.pixelRatio;
  const transform = {
    x: (snapped(box.left + left * scale) - frame.x) / frame.scale - roundEdge(left),
    y: (snapped(box.top + top * scale) - frame.y) / frame.scale - roundEdge(top),
    scale: scale / frame.scale,
    pivotX: 0,
    pivotY: 0,
  };
  const layer = sighting.layer ?? (place.edge ? MARKER_LAYER : 0 - clamp(depth, -DEEPEST, DEEPEST));
  return { layer, transform, opacity, inert: !interactive, accessible, cacheAsBitmap: true };
}

export function groupOfArrow({ heading, box, opacity, child }: Sighting, frame: LayerFrame, size: number): Group {
  if (heading === null || child.isHidden) return HIDDEN_ARROW;
  const { x, y } = centreOfArrow(box, heading, size);
  const transform = {
    x: (x - frame.x) / frame.scale - size / 2,
    y: (y - frame.y) / frame.scale - size / 2,
    scale: 1 / frame.scale,
    rotation: heading,
  };
  return { ...HIDDEN_ARROW, hidden: false, layer: MARKER_LAYER, transform, opacity };
}
