import type { EdgeBox } from './rect.js';

export type Direction = 'up' | 'down' | 'left' | 'right';

export const OPPOSITE: Readonly<Record<Direction, Direction>> = {
  up: 'down',
  down: 'up',
  left: 'right',
  right: 'left',
};

/** A box as seen along a direction: `near` to `far` is its extent that way, and `low` to `high` its extent across. */
function seenAlong(direction: Direction, { left, top, right, bottom }: EdgeBox) {
  const vertical = direction === 'up' || direction === 'down';
  const [start, end, low, high] = vertical ? [top, bottom, left, right] : [left, right, top, bottom];
  return direction === 'down' || direction === 'right'
    ? { near: start, far: end, low, high }
    : { near: -end, far: -start, low, high };
}

/** Larger than any distance, so that all that is in line beats all that is not. */
const OUT_OF_LINE = 1e10;

/**
 * The best box to move to: the nearest in line, or else the nearest, with sideways distance counting double.
 * With `wrap` it looks from beyond the opposite edge, and only in line.
 */
export function pickInDirection<Item>(
  from: EdgeBox,
  direction: Direction,
  items: readonly Item[],
  boxOf: (item: Item) => EdgeBox,
  wrap = false,
): Item | undefined {
  const here = seenAlong(direction, from);
  let best: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const there = seenAlong(direction, boxOf(item));
    const gapAcross = Math.max(there.low - here.high, here.low - there.high);
    const inLine = gapAcross < 0;
    // Out of line it must lie wholly ahead, or a taller neighbour in the same row would count as being below.
    const ahead = inLine ? there.near > here.near && there.far > here.far : there.near >= here.far - 0.5;
    if (wrap ? !inLine || there.near >= here.near : !ahead) continue;
    const offCentre = Math.abs(there.low + there.high - here.low - here.high) / 2;
    const score = there.near - here.far + (inLine ? offCentre / 1e4 : OUT_OF_LINE + 2 * gapAcross + offCentre / 100);
    if (score < least) [best, least] = [item, score];
  }
  return best;
}
