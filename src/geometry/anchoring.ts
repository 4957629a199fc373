import type { Rect, Size } from './rect.js';

export type Side = 'top' | 'bottom' | 'left' | 'right';

export interface Beside {
  readonly side: Side;
  /** Along that side: 0 lines the starts up, 0.5 the middles and 1 the ends. */
  readonly share: number;
  readonly gap: number;
  /** The box can shrink to this, where it has no room for its whole height. */
  readonly leastHeight: number;
}

const OTHER_SIDE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

/** A start from which `length` lies within the room. What is too long keeps its start in view. */
export const shiftInto = (start: number, length: number, roomStart: number, room: number): number =>
  Math.max(roomStart, Math.min(start, roomStart + room - length));

/** Puts a box beside an anchor. It flips to the other side if that has more room, and then shifts to stay in `area`. */
export function placeBeside(
  anchor: Rect,
  size: Size,
  area: Rect,
  { side, share, gap, leastHeight }: Beside,
): [Rect, Side] {
  const rooms = {
    top: anchor.y - area.y - gap,
    bottom: area.y + area.height - anchor.y - anchor.height - gap,
    left: anchor.x - area.x - gap,
    right: area.x + area.width - anchor.x - anchor.width - gap,
  };
  const isVertical = side === 'top' || side === 'bottom';
  if (rooms[side] < (isVertical ? size.height : size.width) && rooms[OTHER_SIDE[side]] > rooms[side])
    side = OTHER_SIDE[side];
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
