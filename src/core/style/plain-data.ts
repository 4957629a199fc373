import { isPlainObject } from '../../errors.js';

const DEEPEST_COPY = 3;
const NO_OPTIONS = {};

/** Deeper than any real data, and still an end for data that holds itself. */
export const ALL_LEVELS = { depth: 64 };

/** A copy that neither the caller nor a reader can change behind the widget's back. */
export function frozen<Value>(value: Value, { depth = DEEPEST_COPY }: { readonly depth?: number } = NO_OPTIONS): Value {
  if (typeof value !== 'object' || depth === 0) return value;
  const below = { depth: depth - 1 };
  if (Array.isArray(value)) return Object.freeze(value.map((item: unknown) => frozen(item, below))) as Value;
  if (!isPlainObject(value)) return value;
  const copy: Record<string, unknown> = { ...value };
  for (const key in copy) copy[key] = frozen(copy[key], below);
  return Object.freeze(copy) as Value;
}

/** Compares lists and plain objects by their content, down to `depth` levels. Deeper ones must be the same objects. */
export function sameValue(
  a: unknown,
  b: unknown,
  { depth = DEEPEST_COPY }: { readonly depth?: number } = NO_OPTIONS,
): boolean {
  return a === b || sameDownTo(depth, a, b);
}

function sameDownTo(depth: number, a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  const comparable = Array.isArray(a) ? Array.isArray(b) : isPlainObject(a) && isPlainObject(b);
  if (!comparable || depth === 0) return false;
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const key in left) if (!sameDownTo(depth - 1, left[key], right[key])) return false;
  for (const key in right) if (left[key] === undefined && right[key] !== undefined) return false;
  return true;
}
