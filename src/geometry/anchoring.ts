import type { Rect, Size } from './rect.js';

export type Side = 'top' | 'bottom' | 'left' | 'right';

export interface Beside {
  readonly side: Side;
  /** Along that side: 0 lines the starts up, 0.5 the middles and 1 the ends. */
  readonly share: number;
  readonly gap: number;
  /** The box can shrink to this, where it has no room for its whole height. */
  readonly leastHeight: number;
  /** Whether the top and the bottom side start at the right. */
  readonly isRightToLeft?: boolean;
}

const OTHER_SIDE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

/** A start from which `length` lies within the room. What is too long keeps its start in view. */
export const shiftInto = (start: number, length: number, roomStart: number, room: number): number =>
  Math.max(roomStart, Math.min(start, roomStart + room - length));

const isAboveOrBelow = (side: Side) => side === 'top' || side === 'bottom';

function roomsAround(anchor: Rect, area: Rect, gap: number): Record<Side, number> {
  return {
    top: anchor.y - area.y - gap,
    bottom: area.y + area.height - anchor.y - anchor.height - gap,
    left: anchor.x - area.x - gap,
    right: area.x + area.width - anchor.x - anchor.width - gap,
  };
}

function pickSide(rooms: Record<Side, number>, anchor: Rect, size: Size, { side, leastHeight }: Beside): Side {
  const holds = (candidate: Side, height: number) =>
    rooms[candidate] >= (isAboveOrBelow(candidate) ? height : size.width);
  const orOpposite = (preferred: Side) => {
    const other = OTHER_SIDE[preferred];
    return !holds(preferred, size.height) && rooms[other] > rooms[preferred] ? other : preferred;
  };
  const alongAxis = orOpposite(side);
  // A point cannot be covered.
  if (holds(alongAxis, leastHeight) || !(anchor.width && anchor.height)) return alongAxis;
  const acrossAxis = orOpposite(isAboveOrBelow(side) ? 'right' : 'bottom');
  return holds(acrossAxis, leastHeight) ? acrossAxis : alongAxis;
}

/**
 * Puts a box beside an anchor, and says on which side. It flips to the opposite side if that has more room, tries the
 * other two if it would still cover the anchor, and then shifts to stay in `area`.
 */
export function placeBeside(anchor: Rect, size: Size, area: Rect, beside: Beside): [Rect, Side] {
  const { gap, leastHeight } = beside;
  const rooms = roomsAround(anchor, area, gap);
  const side = pickSide(rooms, anchor, size, beside);
  const isVertical = isAboveOrBelow(side);
  const share = isVertical && beside.isRightToLeft ? 1 - beside.share : beside.share;
  const { width } = size;
  // Beside a point there is nothing to keep uncovered, so shifting beats shrinking.
  const height = Math.max(
    leastHeight,
    Math.min(size.height, Math.floor(isVertical && anchor.height ? rooms[side] : area.height)),
  );
  const x = isVertical
    ? anchor.x + (anchor.width - width) * share
    : side === 'left'
      ? anchor.x - gap - width
      : anchor.x + anchor.width + gap;
  const y = !isVertical
    ? anchor.y + (anchor.height - height) * share
    : side === 'top'
      ? anchor.y - gap - height
      : anchor.y + anchor.height + gap;
  return [
    {
      x: Math.round(shiftInto(x, width, area.x, area.width)),
      y: Math.round(shiftInto(y, height, area.y, area.height)),
      width,
      height,
    },
    side,
  ];
}
