import { Button, Image } from 'gesso-gui';
import * as icons from 'gesso-gui/icons';
import { expect, test } from 'vitest';
import { play } from '../../support/controls.js';
import { RED, setup } from '../../support/gui.js';

const { pathIcon } = icons;
const shipped = Object.fromEntries(Object.entries(icons).filter(([, icon]) => icon.sized));
const SQUARE = pathIcon('M0 0H24V24H0Z');

test('there are at least 60 icons, each of its own shape', () => {
  const { gui, pixels } = setup(20, 20);
  const image = gui.add(new Image());
  const shapes = new Set([pixels().join()]);
  for (const icon of Object.values(shipped)) {
    image.image = icon;
    shapes.add(pixels().join());
  }
  expect(shapes.size - 1).toBe(Object.keys(shipped).length);
  expect(shapes.size).toBeGreaterThan(60);
});

test('an icon is sharp at any size and pixel ratio', () => {
  const { gui, pixels, inked } = setup(200, 200, { pixelRatio: 2 });
  gui.add(new Image({ image: pathIcon('M6 6H18V18H6Z').sized(160), alignment: 'top left' }));
  expect(inked()).toEqual([80, 80, 240, 240]);
  expect(new Set(pixels().filter((_, index) => index % 4 === 3))).toEqual(new Set([0, 255]));
});

test("on a button it takes the caption's colour", () => {
  const { gui, pixel } = play(100, 100);
  gui.add(new Button({ image: SQUARE, textColor: 'red' }));
  expect(pixel(50, 50)).toEqual(RED);
});

test('arcs, curves and relative steps are traced as a canvas would', () => {
  const { gui, inked, pixel } = setup(24, 24);
  gui.add(new Image({ image: pathIcon('m2 12a10 10 0 1020 0c0-5-20-5-20 0z').sized(24), iconColor: 'red' }));
  expect(inked()).toEqual([2, 8, 22, 22]);
  expect(pixel(12, 16)).toEqual(RED);
});

test('a mistake is refused by name', () => {
  expect(() => pathIcon('<svg>')).toThrow(/is not an SVG path/);
  expect(() => shipped.heart.sized(0)).toThrow(/size/);
  expect(() => new Image({ image: 'heart' })).toThrow(/"heart" is a name, not an image/);
});
