import { type Check, checkBoolean, checkChoice, checkFields, checkNumber } from '../../errors.js';
import { type Anchor, checkAnchor } from '../../geometry/alignment.js';
import { checkPoint, type Point } from '../../geometry/rect.js';
import type { WorldPoint } from './projection.js';

export type Overlap = 'allow' | 'hide' | 'nudge';

export const OVERLAPS: readonly Overlap[] = ['allow', 'hide', 'nudge'];

/** A point that the game changes in place, or a function that gives one. While it gives none, the child is hidden. */
export type WorldTarget = WorldPoint | (() => WorldPoint | null | undefined);

/** How a child of a WorldLayer follows a point of the world. */
export interface WorldPlace {
  readonly at: WorldTarget;
  /** The point of the child that stands there. The default is `'bottom'`, which is the bottom centre. */
  readonly anchor?: Anchor;
  /** Moves it on the screen, in GUI pixels. It shrinks with the child. */
  readonly offset?: Partial<Point>;
  /** Of two children that overlap, the higher stays. Between equals, the nearer does. The default is 0. */
  readonly priority?: number;
  /** In place of the layer's own `overlap`. With `'allow'`, it neither gives way nor is in the way. */
  readonly overlap?: Overlap;
  /** Holds it at the edge of the screen, with an arrow, while its point is out of view. */
  readonly edge?: boolean;
  /** Whether it shrinks and fades with depth, where the layer asks for that. The default is true, except with `edge`. */
  readonly byDepth?: boolean;
  /** Lets the pointer and focus reach it. */
  readonly interactive?: boolean;
  /** Puts it in the screen-reader mirror. The default is the same as `interactive`. */
  readonly accessible?: boolean;
}

/** The numbers may be anything, since the game changes them later anyway. */
export const checkTarget: Check = (value) => {
  const { x, y } = (value ?? {}) as Partial<WorldPoint>;
  return typeof value === 'function' || (typeof x === 'number' && typeof y === 'number')
    ? undefined
    : 'is not a point. Give an object with x and y, and optionally z, or a function that returns one.';
};

const FIELDS: Record<keyof WorldPlace, Check> = {
  at: checkTarget,
  anchor: checkAnchor,
  offset: checkPoint,
  priority: checkNumber,
  overlap: (value) => checkChoice(value, OVERLAPS),
  edge: checkBoolean,
  byDepth: checkBoolean,
  interactive: checkBoolean,
  accessible: checkBoolean,
};

export const checkPlaceChange: Check = (value) => checkFields(value, FIELDS);

export const checkPlace: Check = (value) =>
  checkPlaceChange(value) ?? ((value as WorldPlace).at ? undefined : 'has no point to follow. Give { at }.');
