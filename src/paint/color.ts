import { type Check, nearest } from '../errors.js';
import { COLOR_NAMES, isColorName } from './color-names.js';

/** A CSS colour, or null for none. */
export type Color = string | null;

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const THREE_OR_FOUR_CHANNELS =
  /^(rgba?|hsla?|hwb|(ok)?(lab|lch))\(\s*(([-+]?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?(%|deg|g?rad|turn)?|none)(\s*[,/]\s*|\s+|(?=\)))){3,4}\)$/;
const COMPUTED = /^(color(-mix)?\(|[a-z]+\((from |.*calc\()).*\)$/;

/** A canvas ignores a colour that it cannot read and paints with the one before, so mistakes are caught here. */
export const checkColor: Check = (value) => {
  const text = typeof value === 'string' && value.length < 200 ? value.trim().toLowerCase() : '';
  if (value === null || HEX.test(text) || THREE_OR_FOUR_CHANNELS.test(text) || COMPUTED.test(text)) return undefined;
  if (/^[a-z]+$/.test(text) && isColorName(text)) return undefined;
  const name = nearest(text, COLOR_NAMES.split(' '));
  return `is not a colour. ${name ? `Did you mean "${name}"?` : 'Give a CSS colour such as "#2d4f8a", or null.'}`;
};
