import type { Check } from '../../errors.js';

/** A colour as a picker shows it. The hue is in degrees, and the others are from 0 to 1. */
export interface Hsva {
  readonly hue: number;
  readonly saturation: number;
  readonly brightness: number;
  readonly alpha: number;
}

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

export const checkHex: Check = (value) =>
  typeof value === 'string' && HEX.test(value)
    ? undefined
    : 'is not a hex colour. Give one such as "#ff8800" or "#ff880080".';

/** Six digits in lower case, and two more only if it is translucent and may be. */
export function normalHex(hex: string, hasAlpha: boolean): string {
  const long = hex.length > 5 ? hex : hex.replace(/[^#]/g, '$&$&');
  return long.toLowerCase().slice(0, hasAlpha && !/^.{7}ff$/i.test(long) ? 9 : 7);
}

export function hexOf({ hue, saturation, brightness, alpha }: Hsva): string {
  const channel = (offset: number) => {
    const sector = (offset + hue / 60) % 6;
    return brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  };
  const digits = [channel(5), channel(3), channel(1), alpha].map((share) =>
    Math.round(share * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return normalHex(`#${digits.join('')}`, true);
}

/** `hex` must be in its normal form. A grey has no hue of its own, and gets that of red. */
export function hsvaOf(hex: string): Hsva {
  const [red = 0, green = 0, blue = 0, alpha = 1] = hex.match(/\w\w/g)!.map((pair) => parseInt(pair, 16) / 255);
  const brightness = Math.max(red, green, blue);
  const range = brightness - Math.min(red, green, blue);
  let sector = 4 + (red - green) / range;
  if (brightness === green) sector = 2 + (blue - red) / range;
  if (brightness === red) sector = (6 + (green - blue) / range) % 6;
  return { hue: range ? 60 * sector : 0, saturation: brightness && range / brightness, brightness, alpha };
}

export const pureHue = (hue: number): string => hexOf({ hue, saturation: 1, brightness: 1, alpha: 1 });

export const checkSwatches: Check = (value) =>
  Array.isArray(value) && !value.some(checkHex)
    ? undefined
    : 'is not a list of hex colours. Give one such as ["#ff8800"].';
