import { clamp } from '../geometry/numbers.js';

/** The numbers from `min` to `max`: all of them or, with a step, `min` and multiples of that from there, and `max`. */
export interface NumberRange {
  readonly min: number;
  readonly max: number;
  readonly step: number | null;
}

const MOST_DECIMALS = 12;
/** A range with no step is moved through by this many key presses. */
const DEFAULT_STEPS = 20;

/** How many decimals it takes to write a number. */
export function decimalsOf(number: number): number {
  let decimals = 0;
  while (decimals < MOST_DECIMALS && Number(number.toFixed(decimals)) !== number) decimals++;
  return decimals;
}

/** The nearest number that is in the range. */
export function fitToRange(value: number, { min, max, step }: NumberRange): number {
  if (step === null || value >= max) return clamp(value, min, max);
  const stepped = min + Math.round((value - min) / step) * step;
  if (max - value < Math.abs(stepped - value)) return max;
  const rounded = Number(stepped.toFixed(Math.max(decimalsOf(step), decimalsOf(min))));
  // Adding 0 turns -0 into 0.
  return clamp(rounded, min, max) + 0;
}

/** The number that lies `count` steps on. From between two steps, as `max` may be, the first step is the shorter. */
export function stepInRange(value: number, count: number, range: NumberRange): number {
  const { min, max } = range;
  const step = range.step ?? (max - min) / DEFAULT_STEPS;
  if (!step) return value;
  const steps = (value - min) / step;
  const from = count > 0 ? Math.floor(steps + 1e-9) : Math.ceil(steps - 1e-9);
  return fitToRange(Number((min + (from + count) * step).toFixed(MOST_DECIMALS)), range);
}
