import { announceChange } from '../pictures/changes.js';
import type { Check } from '../errors.js';
import type { Font, FontSpec } from './font.js';

/** What the library knows of a family beyond what the canvas tells it. */
export interface Typeface {
  /** The ascent and descent, as shares of the font size. */
  metricsOf?(spec: FontSpec): readonly [ascent: number, descent: number];
  /** Replaces the canvas's font, which is left to draw what this one lacks. */
  makeFont?(spec: FontSpec, fallback: Font): Font;
}

const typefaces = /*#__PURE__*/ new Map<string, Typeface>();

export const typefaceOf = (family: string): Typeface | undefined => typefaces.get(family.toLowerCase());

/** Every GUI measures its text again. With no typeface, the family is the canvas's own again. */
export function setTypeface(family: string, typeface: Typeface | undefined): void {
  if (typeface) typefaces.set(family.toLowerCase(), typeface);
  else typefaces.delete(family.toLowerCase());
  announceChange('replaced');
}

export const checkFamily: Check = (value) =>
  typeof value === 'string' && value === value.trim() && /^[^"',\\]+$/.test(value)
    ? undefined
    : 'is not the name of a family. Give one with no quotes, commas or outer spaces.';
