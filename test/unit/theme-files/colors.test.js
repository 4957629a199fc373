import { Button, contrastOf, darken, lighten, mix, themeFromAccent } from 'gesso-gui';
import { expect, test } from 'vitest';
import { play } from '../../support/controls.js';

test('colours are lightened, darkened and mixed', () => {
  expect([lighten('black', 0.5), darken('rgb(200, 100, 0)', 0.5), mix('red', 'blue')]).toEqual([
    '#808080',
    '#643200',
    '#800080',
  ]);
  expect(lighten('#00000080', 1)).toBe('#ffffff80');
  expect(mix('red', 'transparent')).toBe('#ff000080');
});

test('contrast is that of WCAG', () => {
  expect(contrastOf('black', 'white')).toBeCloseTo(21);
  expect(contrastOf('#767676', '#fff')).toBeCloseTo(4.54, 2);
});

test('a wrong colour or share is refused', () => {
  expect(() => lighten('reed')).toThrow(/Did you mean "red"/);
  expect(() => mix('red', 'blue', 50)).toThrow(/share/);
  expect(() => themeFromAccent('oklch(60% 0.2 30)')).toThrow(/cannot be read without a canvas/);
});

test('a theme from any accent keeps the contrast of its text, in both schemes', () => {
  const hues = Array.from({ length: 12 }, (_, step) => step * 30);
  const accents = hues.flatMap((hue) => [15, 50, 85].map((lightness) => `hsl(${hue}, 90%, ${lightness}%)`));
  for (const accent of [...accents, 'black', 'white', 'gray']) {
    const { tokens, schemes } = themeFromAccent(accent);
    for (const colors of [tokens, { ...tokens, ...schemes.light.tokens }]) {
      const pairs = ['on_accent accent', 'text panel', 'text control', 'text field', 'muted panel', 'link panel'];
      for (const pair of pairs) {
        const [text, ground] = pair.split(' ').map((token) => colors[token]);
        expect(contrastOf(text, ground), `${pair} of ${accent}`).toBeGreaterThanOrEqual(4.5);
      }
    }
  }
});

test('its buttons have the hue of the accent', () => {
  const { gui, pixel } = play(200, 100, { theme: themeFromAccent('#d9480f') });
  gui.add(new Button({ variant: 'primary', sizeHint: [100, 40] }));
  const [red, green, blue] = pixel(100, 50);
  expect([red > 1.5 * green, green > blue]).toEqual([true, true]);
});
