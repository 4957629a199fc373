import { Background, drawnImage, Frame, gridAtlas, nineSlice, pixelArt, Spacer, tinted } from 'gesso-gui';
import { expect, test } from 'vitest';
import { drawn, imageOf, lettersOf } from '../../support/art.js';
import { claimOf, rectOf, setup } from '../../support/gui.js';

const frame = imageOf('kryk', 'gwbg', 'mbwm', 'kryk');
const sharp = (options) => nineSlice(frame, { insets: 1, smooth: false, ...options });

test('corners keep their size, and edges and centre stretch or tile independently', () => {
  expect(drawn(sharp(), 6, 4)).toEqual(['krryyk', 'gwwbbg', 'mbbwwm', 'krryyk']);
  expect(drawn(sharp({ edges: 'tile' }), 6, 4)).toEqual(['kryryk', 'gwwbbg', 'mbbwwm', 'kryryk']);
  expect(drawn(sharp({ center: 'tile' }), 6, 4)).toEqual(['krryyk', 'gwbwbg', 'mbwbwm', 'krryyk']);
});

test('the last tile is cropped', () => {
  expect(drawn(sharp({ edges: 'tile', center: 'tile' }), 5, 5)).toEqual(['kryrk', 'gwbwg', 'mbwbm', 'gwbwg', 'kryrk']);
});

test('ratios equal insets, and scale enlarges the border and the claim', () => {
  expect(drawn(sharp({ insets: undefined, ratios: 0.25 }), 6, 6)).toEqual(drawn(sharp(), 6, 6));
  expect(drawn(sharp({ scale: 2 }), 6, 6)).toEqual(['kkrykk', 'kkrykk', 'ggwbgg', 'mmbwmm', 'kkrykk', 'kkrykk']);
  expect(claimOf(setup().gui.add(new Background({ image: sharp({ scale: 2 }) })))).toEqual([4, 4]);
});

test('a three-slice claims its whole height', () => {
  const image = sharp({ insets: { horz: 1 } });
  expect(claimOf(setup().gui.add(new Background({ image })))).toEqual([2, 4]);
  expect(drawn(image, 6, 4)[1]).toBe('gwwbbg');
});

test("its padding beats the theme's, and gives way to the widget's own", () => {
  const { gui } = setup(60, 60, { theme: undefined });
  const holder = gui.add(new Frame({ alignment: 'fill', baseImage: sharp({ padding: { left: 7, top: 3 } }) }));
  const child = holder.add(new Spacer());
  expect(rectOf(child)).toEqual([7, 3, 53, 57]);
  holder.contentPadding = 1;
  expect(rectOf(child)).toEqual([1, 1, 58, 58]);
});

test('a tint multiplies, and leaves clear pixels clear', () => {
  expect(drawn(tinted(imageOf('wybk.'), 'red'))).toEqual(['rrkk.']);
  expect(drawn(sharp({ tint: 'blue' }))[1]).toBe('kbbk');
});

test.each([1.1, 1.25, 1.5, 1.75, 2.625])(
  'at ratio %d there is no seam, and no bleeding from an atlas',
  (pixelRatio) => {
    const row = (middle) => 'r'.repeat(16) + middle.repeat(16) + 'r'.repeat(16);
    const atlas = gridAtlas(imageOf(...['r', 'g', 'r'].flatMap((letter) => Array(16).fill(row(letter)))), {
      cellWidth: 16,
      cellHeight: 16,
    });
    const cell = atlas.image(4);
    const looks = [
      { image: cell, htile: true, vtile: true },
      { image: cell },
      { image: nineSlice(cell, { insets: 5 }) },
      { image: nineSlice(cell, { insets: 5, edges: 'tile', center: 'tile', scale: 1.3 }) },
    ];
    for (const look of looks) {
      const screen = setup(120, 80, { pixelRatio });
      screen.gui.add(new Background({ ...look, padding: { left: 7, right: 13, vert: 3 } }));
      const rows = lettersOf(screen).filter((letters) => /[^.]/.test(letters));
      expect([...new Set(rows)]).toEqual([expect.stringMatching(/^\.+g+\.+$/)]);
      expect(Math.abs(rows[0].match(/g+/)[0].length - 100 * pixelRatio)).toBeLessThan(1);
    }
  },
);

test('the pieces of a smooth nine-slice do not blend into each other', () => {
  const image = nineSlice(imageOf('rgr', 'gbg', 'rgr'), { insets: 1, scale: 4 });
  expect(drawn(image, 40, 20, { pixelRatio: 1.25 }).join('')).toMatch(/^[rgb]+$/);
});

test('pixel art keeps hard edges at four times its size, and even pixels at a fractional ratio', () => {
  expect(drawn(pixelArt(['a.b'], { a: 'red', b: 'blue' }, 4))).toEqual(Array(4).fill('rrrr....bbbb'));
  const image = nineSlice(imageOf('rgbbgr'), { insets: { horz: 2 }, scale: 2, smooth: false });
  expect(drawn(image, 12, 4, { pixelRatio: 1.25 })[0]).toBe('rrrgggbbbgggrrr');
});

test('a drawn image is sharp at any ratio, and is drawn once for all widgets of one size', () => {
  let draws = 0;
  const image = drawnImage(4, 4, (context) => (draws++, context.fillRect(0, 0, 2, 4)));
  const screen = setup(4, 4, { pixelRatio: 3 });
  const sliced = nineSlice(image, { insets: 1 });
  for (let count = 0; count < 3; count++) {
    screen.gui.add(new Background({ image: sliced }));
    expect(lettersOf(screen)[5]).toBe('kkkkkk......');
  }
  expect(draws).toBe(1);
});

test.each([
  [() => nineSlice(frame, { insets: 1, ratios: 0.1 }), /both insets and ratios/],
  [() => nineSlice(frame, { ratios: 0.5 }), /leave no centre/],
  [() => nineSlice(frame, { edges: 'tiled' }), /Did you mean "tile"/],
  [() => nineSlice('frame.png'), /is a name, not an image/],
  [() => pixelArt(['ab'], { a: 'red' }), /"b", in row 1, is not in the palette/],
])('a mistake is refused: %#', (make, message) => {
  expect(make).toThrow(message);
});
