import { checkPositive } from '../../errors.js';
import type { Glyph, TextTag } from './text-tags.js';

const TURN = 2 * Math.PI;

const checkOptional = (value: string | undefined) => (value === undefined ? undefined : checkPositive(Number(value)));

/** Its value, 1 by default, multiplies what it does. */
const scaled = (change: (glyph: Glyph, strength: number) => void): TextTag => ({
  check: checkOptional,
  glyph: (glyph) => change(glyph, Number(glyph.value ?? 1)),
});

/** From -1 to 1, and always the same for one seed. */
function noise(seed: number): number {
  const mixed = Math.imul(seed ^ (seed >>> 13), 0x5bd1e995);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) / 2 ** 31;
}

/** For a RichLabel's `effects`: `[wave]`, `[shake]`, `[rainbow]`, `[fade]`, `[speed=2]` and `[pause=500]`. */
export const textEffects: Readonly<Record<'wave' | 'shake' | 'rainbow' | 'fade' | 'speed' | 'pause', TextTag>> = {
  wave: /*#__PURE__*/ scaled((glyph, strength) => {
    glyph.y += Math.sin(TURN * (glyph.time / 1000 - glyph.index / 9)) * glyph.fontSize * 0.14 * strength;
  }),
  shake: /*#__PURE__*/ scaled((glyph, strength) => {
    const seed = Math.floor(glyph.time / 50) * 7919 + glyph.index * 104_729;
    glyph.x += noise(seed + 1) * glyph.fontSize * 0.07 * strength;
    glyph.y += noise(seed + 31) * glyph.fontSize * 0.07 * strength;
  }),
  rainbow: /*#__PURE__*/ scaled((glyph, speed) => {
    // Hues come in steps, because a pixel font keeps a sprite for each colour.
    const hue = 10 * Math.round((glyph.index * 30 + glyph.time * 0.12 * speed) / 10);
    glyph.color = `hsl(${hue % 360}, 85%, 62%)`;
  }),
  fade: {
    check: checkOptional,
    glyph(glyph) {
      glyph.opacity *= Math.min(1, glyph.age / Math.min(2000, Number(glyph.value ?? 400)));
    },
  },
  speed: { check: (value) => checkPositive(Number(value)), speed: Number },
  pause: { check: checkOptional, pause: (value) => Number(value ?? 400) },
};
