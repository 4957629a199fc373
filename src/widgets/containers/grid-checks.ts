import type { Check } from '../../errors.js';
import { MOST_TRACKS } from './grid-cells.js';

export function checkWhole(value: unknown, least: number, most: number): string | undefined {
  const inRange = Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
  return inRange ? undefined : `is out of range. Give a whole number from ${least} to ${most}.`;
}

export const checkTrackCount: Check = (value) => checkWhole(value, 0, MOST_TRACKS);
export const checkIndex: Check = (value) => checkWhole(value, 0, MOST_TRACKS - 1);
