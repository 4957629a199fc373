import { checkImage } from '../../pictures/image.js';
import {
  type Check,
  checkBoolean,
  checkChoice,
  checkFraction,
  checkNumber,
  checkSize,
  checkString,
  demand,
  isPlainObject,
  UsageError,
} from '../../errors.js';
import { checkAlignment } from '../../geometry/alignment.js';
import { checkPadding } from '../../geometry/insets.js';
import { checkColor } from '../../paint/color.js';
import { CLAIM, GROUPED, PLACE, REDRAW, REGROUP, RESTYLE, SHIFTED } from '../stale.js';
import type { ResolvedStyle, StyleSpec, StyleType } from './types.js';

export const CHECKS: Record<StyleType, Check> = {
  number: checkNumber,
  size: checkSize,
  fraction: checkFraction,
  boolean: checkBoolean,
  string: checkString,
  color: checkColor,
  image: checkImage,
  padding: checkPadding,
  alignment: checkAlignment,
};

const STALE_BY_EFFECT: Record<string, number> = {
  layout: RESTYLE | CLAIM | REDRAW,
  paint: RESTYLE | REDRAW,
  group: RESTYLE | REGROUP,
  place: RESTYLE | PLACE,
  // These change in every frame, so they restyle only a widget that is known to read them.
  transform: GROUPED | SHIFTED,
};

/** A declared style, ready for use. */
export interface Style {
  readonly check: Check;
  /** The flags that a change marks. */
  readonly stale: number;
  readonly fallback: ResolvedStyle;
  readonly live?: StyleSpec['live'];
  readonly yields?: boolean;
  readonly state?: string;
  readonly attribute?: string;
  /** Whether it is an image for a state. */
  readonly isArt?: boolean;
}

export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
export const camelCase = (name: string): string =>
  name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
export const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export function compileStyle(className: string, name: string, spec: StyleSpec): Style {
  if (!isPlainObject(spec) || spec.default === undefined) {
    throw new UsageError(
      className,
      `styles.${name} is not a declaration. Give { type, default }, and optionally affects.`,
    );
  }
  const { type, affects = 'layout' } = spec;
  demand(className, `styles.${name}.affects`, affects, (value) => checkChoice(value, Object.keys(STALE_BY_EFFECT)));
  let check: Check;
  if (typeof type === 'function') check = type;
  else if (Array.isArray(type)) check = (value) => checkChoice(value, type);
  else {
    demand(className, `styles.${name}.type`, type, (value) => checkChoice(value, Object.keys(CHECKS), 'a style type'));
    check = CHECKS[type as StyleType];
  }
  if (spec.default !== null) demand(className, `styles.${name}.default`, spec.default, check);
  return {
    check: spec.default === null ? (value) => (value === null ? undefined : check(value)) : check,
    stale: STALE_BY_EFFECT[affects]!,
    fallback: { value: frozen(spec.default), origin: 'default', precedence: 0 },
    live: spec.live,
    yields: spec.yields,
  };
}

/** One attribute of one state. It has no value until one is given, so that it can fall back to another state. */
export function compileStateStyle(
  state: string,
  attribute: string,
  check: Check = () => undefined,
  isArt = false,
): Style {
  return {
    check,
    stale: RESTYLE,
    fallback: { value: undefined, origin: 'default', precedence: 0 },
    state,
    attribute,
    isArt,
  };
}

const DEEPEST_COPY = 3;

/** A copy that neither the caller nor a reader can change behind the widget's back. */
export function frozen<Value>(value: Value, depth = 0): Value {
  if (typeof value !== 'object' || depth === DEEPEST_COPY) return value;
  if (Array.isArray(value)) return Object.freeze(value.map((item: unknown) => frozen(item, depth + 1))) as Value;
  if (!isPlainObject(value)) return value;
  const copy: Record<string, unknown> = { ...value };
  for (const key in copy) copy[key] = frozen(copy[key], depth + 1);
  return Object.freeze(copy) as Value;
}

/** Compares lists and plain objects by their content. */
export function sameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  const comparable = Array.isArray(a) ? Array.isArray(b) : isPlainObject(a) && isPlainObject(b);
  if (!comparable || depth === DEEPEST_COPY) return false;
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const key in left) if (!sameValue(left[key], right[key], depth + 1)) return false;
  for (const key in right) if (left[key] === undefined && right[key] !== undefined) return false;
  return true;
}
