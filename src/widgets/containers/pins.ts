import { type Check, checkBoolean, checkFields, checkNumber } from '../../errors.js';
import { EPSILON, roundUp } from '../../geometry/rect.js';

/** Pixels, or a share of the board such as `'25%'`. */
export type Length = number | `${number}%`;

/**
 * Where a child sits on a Board: one of `left`, `right` and `centerX`, and one of `top`, `bottom` and `centerY`.
 * Both edges of an axis stretch it between them.
 */
export interface Pin {
  readonly left?: Length;
  /** Measured from the board's right edge. */
  readonly right?: Length;
  readonly centerX?: Length;
  readonly top?: Length;
  /** Measured from the board's bottom edge. */
  readonly bottom?: Length;
  readonly centerY?: Length;
  readonly width?: Length;
  readonly height?: Length;
  /** Higher layers lie on top. */
  readonly layer?: number;
  /** `false` leaves the child out of the board's claim, so it may leave the board. */
  readonly claim?: boolean;
}

/** A length as `pixels + share × board`. */
type Linear = readonly [pixels: number, share: number];

/** One axis of a pin. */
export interface AxisPin {
  readonly at: Linear;
  /** The share of the child that lies before the pinned point. */
  readonly before: number;
  readonly size: Linear | null;
}

const linear = (length: Length): Linear => (typeof length === 'number' ? [length, 0] : [0, parseFloat(length) / 100]);

export function axisPin(start?: Length, center?: Length, end?: Length, size?: Length): AxisPin {
  const [pixels, share] = linear((start ?? center ?? end)!);
  if (start !== undefined && end !== undefined) {
    const [endPixels, endShare] = linear(end);
    return { at: [pixels, share], before: 0, size: [-pixels - endPixels, 1 - share - endShare] };
  }
  return {
    at: end === undefined ? [pixels, share] : [-pixels, 1 - share],
    before: start !== undefined ? 0 : center !== undefined ? 0.5 : 1,
    size: size === undefined ? null : linear(size),
  };
}

/** The least board that holds the child and gives it its claim. Where none does, the child's claim alone. */
export function claimPin({ at, before, size }: AxisPin, claim: number): number {
  const share = size?.[1] ?? 0;
  const pixels = share ? size![0] : Math.max(claim, size?.[0] ?? 0);
  const startPixels = at[0] - before * pixels;
  const startShare = at[1] - before * share;
  // The child must get its claim, start inside the board and end inside it.
  const least = Math.max(
    0,
    leastBoardFor(pixels - claim, share),
    leastBoardFor(startPixels, startShare),
    leastBoardFor(-startPixels - pixels, 1 - startShare - share),
  );
  const most = Math.min(
    mostBoardFor(startPixels, startShare),
    mostBoardFor(-startPixels - pixels, 1 - startShare - share),
  );
  return least < Infinity && least <= most + EPSILON ? roundUp(least) : claim;
}

// The limits on a board for which `constant + slope × board` is not negative.

function leastBoardFor(constant: number, slope: number): number {
  if (slope > EPSILON) return -constant / slope;
  return slope >= -EPSILON && constant < -EPSILON ? Infinity : 0;
}

const mostBoardFor = (constant: number, slope: number) => (slope < -EPSILON ? -constant / slope : Infinity);

/** The child's start and size. With no size pinned, it grows toward `preferred` as far as the board's edges allow. */
export function placePin(pin: AxisPin, board: number, claim: number, preferred = claim): [start: number, size: number] {
  const point = pin.at[0] + pin.at[1] * board;
  const roomBefore = pin.before > 0 ? point / pin.before : Infinity;
  const roomAfter = pin.before < 1 ? (board - point) / (1 - pin.before) : Infinity;
  const wanted = pin.size ? pin.size[0] + pin.size[1] * board : Math.floor(Math.min(preferred, roomBefore, roomAfter));
  const size = Math.max(claim, wanted);
  return [point - pin.before * size, size];
}

const checkLength: Check = (value) =>
  Number.isFinite(value) || (typeof value === 'string' && /^-?(\d{1,9}\.?\d*|\.\d+)%$/.test(value))
    ? undefined
    : 'is not a length. Give pixels or a percentage, such as 12 or "25%".';

const checkExtent: Check = (value) =>
  checkLength(value) ?? (parseFloat(value as string) < 0 ? 'is negative. Give 0 or more.' : undefined);

const PIN_FIELDS = {
  left: checkLength,
  right: checkLength,
  centerX: checkLength,
  top: checkLength,
  bottom: checkLength,
  centerY: checkLength,
  width: checkExtent,
  height: checkExtent,
  layer: checkNumber,
  claim: checkBoolean,
};

function checkAxis(pin: Pin, start: keyof Pin, end: keyof Pin, center: keyof Pin, size: keyof Pin): string | undefined {
  const given = [start, end, center].filter((key) => pin[key] !== undefined);
  if (given.length === 1) return undefined;
  if (given.length === 2 && pin[center] === undefined)
    return pin[size] === undefined
      ? undefined
      : `has ${start} and ${end}, which set its ${size}. Leave one of the three out.`;
  return `has ${given.join(' and ') || 'an axis unpinned'}. Give exactly one of ${start}, ${end}, ${center}, or both edges.`;
}

export const checkPin: Check = (value) =>
  checkFields(value, PIN_FIELDS) ??
  checkAxis(value as Pin, 'left', 'right', 'centerX', 'width') ??
  checkAxis(value as Pin, 'top', 'bottom', 'centerY', 'height');
