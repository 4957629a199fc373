import { argumentOf, type Values } from './message.js';

/** A doubled percent sign, or a placeholder as C, Java, Python and Apple write it. */
export const PRINTF =
  /%%|%(?:(?<position>\d{1,2})\$|\((?<field>\w+)\))?(?<flags>[-+0',]{0,4})(?<width>\d{0,2})(?:\.(?<precision>\d{1,2}))?(?:ll?|z)?(?<type>[sdiufxX@])/;

/** These pick a message, and do not go into it. */
const SELECTORS = ['context', 'ordinal'];

function digitsOf(number: number, type: string, precision: string | undefined): string {
  if (type === 'f') return number.toFixed(Number(precision ?? 6));
  const digits = Math.trunc(number).toString(type === 'x' || type === 'X' ? 16 : 10);
  return type === 'X' ? digits.toUpperCase() : digits;
}

/** Returns a function that writes the placeholders of one message in turn. It gives undefined for one with no argument. */
export function printfWriter(values: Values): (groups: Record<string, string | undefined>) => string | undefined {
  const ordered = Object.keys(values).filter((name) => !SELECTORS.includes(name));
  let next = 0;
  return ({ position, field, flags = '', width, precision, type = 's' }) => {
    const value = argumentOf(values, field ?? ordered[position ? Number(position) - 1 : next++] ?? '');
    if (value === undefined) return undefined;
    const length = Number(width);
    const pad = (text: string) => (flags.includes('-') ? text.padEnd(length) : text.padStart(length));
    if (typeof value !== 'number' || type === 's' || type === '@') return pad(`${value as string}`);
    const sign = value < 0 ? '-' : flags.includes('+') ? '+' : '';
    const digits = digitsOf(Math.abs(value), type, precision);
    const padsWithZeros = flags.includes('0') && !flags.includes('-');
    return pad(sign + (padsWithZeros ? digits.padStart(length - sign.length, '0') : digits));
  };
}
