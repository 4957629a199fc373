import { Image as NodeImage } from '@napi-rs/canvas';
import { Background, Button, Mask, parseTheme } from 'gesso-gui';
import { expect, test } from 'vitest';
import { BLUE, CLEAR, RED, setup, stripes } from '../../../support/gui.js';

function masked(shape, size = [100, 100], options = {}) {
  const parts = setup(...size, options);
  const mask = parts.gui.add(new Mask({ shape }));
  const picture = mask.add(new Background({ color: 'red' }));
  /** What is drawn at a point, and whether the picture is hit there. */
  const at = (x, y) => ({ color: parts.pixel(x, y), isHit: parts.gui.widgetAt(x + 0.5, y + 0.5) === picture });
  return { ...parts, mask, picture, at };
}

const INSIDE = { color: RED, isHit: true };
const OUTSIDE = { color: CLEAR, isHit: false };

test('a circle is the largest that fits', () => {
  const { at } = masked('circle', [160, 100]);
  for (const point of [
    [80, 2],
    [32, 50],
    [48, 18],
  ])
    expect(at(...point)).toEqual(INSIDE);
  for (const point of [
    [27, 50],
    [42, 12],
    [118, 88],
  ])
    expect(at(...point)).toEqual(OUTSIDE);
});

test('each corner has its own radius', () => {
  const { at } = masked({ radius: [30, 0, 30, 0] });
  for (const point of [
    [99, 0],
    [0, 99],
    [12, 12],
  ])
    expect(at(...point)).toEqual(INSIDE);
  for (const point of [
    [5, 5],
    [94, 94],
  ])
    expect(at(...point)).toEqual(OUTSIDE);
});

test('an image lets through as much as it is opaque, and is hit from half of that', () => {
  const { at } = masked({ image: stripes(100, 10, 'blue', '#00000040', '#0000', '#000000c0') });
  expect(at(10, 50)).toEqual(INSIDE);
  expect(at(35, 50)).toEqual({ color: [255, 0, 0, 64], isHit: false });
  expect(at(60, 50)).toEqual(OUTSIDE);
  expect(at(90, 50)).toEqual({ color: [255, 0, 0, 192], isHit: true });
});

test('an image that is loading lets nothing through until it arrives', async () => {
  const image = new NodeImage();
  const loaded = new Promise((resolve) => (image.onload = resolve));
  const { at } = masked({ image });
  expect(at(10, 50)).toEqual(OUTSIDE);
  image.src = stripes(100, 10, 'blue', '#0000').toBuffer('image/png');
  await loaded;
  expect({ left: at(10, 50), right: at(90, 50) }).toEqual({ left: INSIDE, right: OUTSIDE });
});

test('a change of the child, the shape or the size shows at once', () => {
  const { gui, mask, picture, pixel } = masked('circle');
  expect(pixel(50, 50)).toEqual(RED);
  picture.color = 'blue';
  expect({ middle: pixel(50, 50), corner: pixel(2, 2) }).toEqual({ middle: BLUE, corner: CLEAR });
  mask.shape = { radius: 0 };
  expect(pixel(2, 2)).toEqual(BLUE);
  mask.shape = 'circle';
  gui.resize(40, 40);
  expect({ middle: pixel(20, 20), corner: pixel(38, 38) }).toEqual({ middle: BLUE, corner: CLEAR });
});

test('a press in a corner that is cut away reaches the game', () => {
  const { gui, click } = setup(100, 100);
  gui.add(new Mask()).add(new Button({ alignment: 'fill' }));
  expect({ middle: click([50, 50]), corner: click([4, 4]) }).toEqual({ middle: true, corner: false });
});

test('a theme file can give the shape', () => {
  const theme = parseTheme('{ "version": 1, "widgets": { "Mask": { "shape": { "radius": 4 } } } }');
  expect(masked(undefined, [100, 100], { theme }).at(5, 5)).toEqual(INSIDE);
});

test.each([['round'], [{}], [{ radius: 4, image: stripes(1, 1) }], [{ radius: -1 }]])('%j is refused', (shape) => {
  expect(() => new Mask({ shape })).toThrow(/shape = .*(is not a shape|is not a radius)/);
});
