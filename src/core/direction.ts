import type { Transform } from '../geometry/transform.js';
import type { Node } from './node.js';

// Containers always lay out from left to right. The passes turn the result round, so none needs code for it.

export type LayoutDirection = 'ltr' | 'rtl';

/** As of the last restyling. */
export function isRightToLeft(from: Node): boolean {
  if (!from.stage?.hasDirections) return false;
  for (let node: Node | null = from; node; node = node.parent)
    if (node.extras.direction) return node.extras.direction === 'rtl';
  return false;
}

/** Whether the rectangles and groups that a widget gives its children are turned round. */
export const mirrors = (node: Node | null): boolean => !!node && isRightToLeft(node) && node.info.mirrorsChildren;

export const mirrored = ({ x = 0, rotation = 0, pivotX = 0.5, ...rest }: Transform): Transform => ({
  ...rest,
  x: -x,
  rotation: -rotation,
  pivotX: 1 - pivotX,
});
