import { type Check, checkSize } from '../../errors.js';
import { SHARES } from '../../geometry/alignment.js';
import { EPSILON } from '../../geometry/rect.js';
import { NO_LIMITS, type Node } from '../node.js';
import { yieldingStyle } from '../style/read.js';
import { askHeight } from './height.js';

/** The most `[width, height]` that a widget takes. Null leaves an axis free. */
export type MaxSize = readonly [width: number | null, height: number | null];

export const checkMaxSize: Check = (value) =>
  Array.isArray(value) && value.length === 2 && !value.some((length) => length !== null && checkSize(length))
    ? undefined
    : 'is not a size. Give [width, height], both 0 or more, or null.';

export function readLimits(node: Node): void {
  const maxSize = yieldingStyle(node, 'maxSize') as MaxSize | null;
  const ratio = (yieldingStyle(node, 'aspectRatio') as number | null) ?? 0;
  if (!maxSize && !ratio && node.extras.limits === NO_LIMITS) return;
  const tallest = Math.floor(maxSize?.[1] ?? Infinity);
  const widest = Math.floor(Math.min(maxSize?.[0] ?? Infinity, ratio ? tallest * ratio : Infinity));
  node.ownExtras.limits = { widest, tallest, ratio };
}

/**
 * Grows a claim to the smallest rectangle of the widget's ratio that holds its content. Any larger one then holds it
 * too, so no layout has to be tried twice. Returns whether the height follows the width.
 */
export function claimInRatio(node: Node, isFlexible: boolean): boolean {
  const { ratio } = node.extras.limits;
  const { leastHeight } = node;
  const heightAt = (width: number) => (isFlexible ? askHeight(node, width, 1) : leastHeight);
  let narrowest = Math.ceil(node.leastWidth);
  let enough = Math.ceil(Math.max(node.preferredWidth, heightAt(node.preferredWidth) * ratio - EPSILON));
  while (narrowest < enough) {
    const width = Math.floor((narrowest + enough) / 2);
    if (heightAt(width) * ratio - EPSILON <= width) enough = width;
    else narrowest = width + 1;
  }
  node.leastWidth = node.preferredWidth = enough;
  node.leastHeight = Math.max(leastHeight, Math.round(enough / ratio));
  const shares = SHARES[node.values.alignment as 'fill'] as typeof SHARES.fill | undefined;
  return shares?.[0] === null && shares[1] !== null;
}
