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
import { checkImage } from '../../pictures/image.js';
import { CLAIM, GROUPED, PLACE, REDRAW, REGROUP, RESTYLE, SHIFTED } from '../stale.js';
import { frozen } from './plain-data.js';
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
  readonly checkGiven: Check;
  /** The flags that a change marks. */
  readonly stale: number;
  readonly fallback: ResolvedStyle;
  readonly live?: StyleSpec['live'];
  readonly takesNumber?: boolean;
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
    checkGiven: spec.default === null ? (value) => (value === null ? undefined : check(value)) : check,
    stale: STALE_BY_EFFECT[affects]!,
    fallback: { value: frozen(spec.default), origin: 'default', precedence: 0 },
    live: spec.live,
    takesNumber: spec.takesNumber,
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
    checkGiven: check,
    stale: RESTYLE,
    fallback: { value: undefined, origin: 'default', precedence: 0 },
    state,
    attribute,
    isArt,
  };
}
