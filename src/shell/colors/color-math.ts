import colorNames from 'color-name';
import { colord, type RgbaColor } from 'colord';
import { checkFraction, demand } from '../../errors.js';
import { checkColor } from '../../paint/color.js';

function read(caller: string, color: string): RgbaColor {
  demand(caller, 'color', color, (value) => checkColor(value ?? ''));
  const name = color.trim().toLowerCase();
  if (name === 'transparent') return { r: 0, g: 0, b: 0, a: 0 };
  const [r, g, b] = Object.hasOwn(colorNames, name) ? colorNames[name]! : [];
  const parsed = colord(r === undefined ? name : { r, g: g!, b: b! });
  demand(caller, 'color', color, () =>
    parsed.isValid() ? undefined : 'cannot be read without a canvas. Give a name, hex digits, rgb() or hsl().',
  );
  return parsed.toRgb();
}

function mixed(caller: string, from: string, to: string, share: number): string {
  demand(caller, 'share', share, checkFraction);
  const [start, end] = [read(caller, from), read(caller, to)];
  const a = start.a + (end.a - start.a) * share;
  // Weighted by alpha, so that a colour which fades out does not turn dark on the way.
  const weight = a ? (end.a * share) / a : share;
  const between = (channel: 'r' | 'g' | 'b') => start[channel] + (end[channel] - start[channel]) * weight;
  return colord({ r: between('r'), g: between('g'), b: between('b'), a }).toHex();
}

const keepingAlpha = (caller: string, color: string, toward: string, share: number) => {
  const { a, ...solid } = read(caller, color);
  return colord(mixed(caller, colord(solid).toHex(), toward, share))
    .alpha(a)
    .toHex();
};

/** The colour that lies `share` of the way from one to another, as hex digits. */
export const mix = (from: string, to: string, share = 0.5): string => mixed('mix', from, to, share);

/** Moves a colour `share` of the way to white. It keeps its alpha. */
export const lighten = (color: string, share = 0.2): string => keepingAlpha('lighten', color, '#ffffff', share);

/** Moves a colour `share` of the way to black. It keeps its alpha. */
export const darken = (color: string, share = 0.2): string => keepingAlpha('darken', color, '#000000', share);

function luminanceOf(color: string): number {
  const { r, g, b } = read('contrastOf', color);
  const linear = (byte: number) => (byte <= 10.31 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** The WCAG contrast of two opaque colours, from 1 to 21. Text needs 4.5. */
export function contrastOf(one: string, other: string): number {
  const levels = [luminanceOf(one) + 0.05, luminanceOf(other) + 0.05];
  return Math.max(...levels) / Math.min(...levels);
}

/** The hue in degrees, and the saturation from 0 to 1. */
export function hueOf(caller: string, color: string): { hue: number; saturation: number; solid: string } {
  const solid = colord(read(caller, color)).alpha(1);
  const { h, s } = solid.toHsl();
  return { hue: h, saturation: s / 100, solid: solid.toHex() };
}
