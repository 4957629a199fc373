import { Background, Board, Button, Flow, glide, Grid, HBox, VBox } from 'gesso-gui';
import { expect, test } from 'vitest';
import { play, reduceMotion } from '../../support/controls.js';
import { CLEAR, RED, rectOf } from '../../support/gui.js';

const MOTION = glide({ duration: 160, easing: 'linear', away: { opacity: 0 } });
const tile = (options) => new Background({ color: 'red', sizeHint: [40, 40], ...options });

function rowOf(count, options = {}, Type = HBox) {
  const screen = play(400, 100);
  const row = screen.gui.add(new Type({ alignment: 'top left', childMotion: MOTION, ...options }));
  const tiles = Array.from({ length: count }, () => (Type === Grid ? row.append(tile()) : row.add(tile(), 0)));
  screen.wait(16);
  return { ...screen, row, tiles };
}

test('children that are there from the start do not animate', () => {
  const { pixel, gui } = rowOf(2);
  expect(pixel(60, 20)).toEqual(RED);
  expect(gui.frame()).toBe(false);
});

test.each([[HBox], [Flow], [Grid, { numCols: 3, defaultColWidth: 0 }]])(
  'the others slide into the gap',
  (Type, options) => {
    const { row, tiles, wait } = rowOf(3, options, Type);
    row.remove(tiles[0]);
    expect(tiles[2].rect.x).toBe(80);
    wait(80);
    expect(tiles[2].rect.x).toBeCloseTo(60);
    wait(96);
    expect(rectOf(tiles[2])).toEqual([40, 0, 40, 40]);
  },
);

test('a child fades in', () => {
  const { row, wait, pixel } = rowOf(1);
  row.pack(tile());
  expect(pixel(60, 20)).toEqual(CLEAR);
  wait(80);
  expect(pixel(60, 20)[3]).toBeCloseTo(128, -1);
  wait(96);
  expect(pixel(60, 20)).toEqual(RED);
});

test('a child that leaves is gone at once for code and input, and fades out for the eye', () => {
  const { gui, row, wait, pixel, click } = rowOf(1);
  let clicks = 0;
  const button = row.pack(
    new Button({ sizeHint: [40, 40], baseColor: 'red', baseGradient: null, onClick: () => clicks++ }),
  );
  wait(200);
  row.remove(button);
  expect(button.parent).toBeNull();
  expect(row.childCount).toBe(1);
  wait(80);
  expect(pixel(60, 20)[3]).toBeGreaterThan(100);
  expect(click([60, 20])).toBe(false);
  expect(clicks).toBe(0);
  wait(400);
  expect(pixel(60, 20)).toEqual(CLEAR);
  expect(gui.frame()).toBe(false);
});

test('an interrupted move goes on from where it is', () => {
  const { gui, row, tiles, wait } = rowOf(3);
  row.remove(tiles[0]);
  gui.frame();
  wait(80);
  row.remove(tiles[1]);
  expect(tiles[2].rect.x).toBeCloseTo(60);
  wait(80);
  expect(tiles[2].rect.x).toBeCloseTo(30);
});

test('in a centred row, and from right to left, nothing jumps', () => {
  for (const layoutDirection of ['ltr', 'rtl']) {
    const { row, tiles } = rowOf(2, { alignment: 'top', layoutDirection });
    const before = tiles.map(rectOf);
    row.pack(tile());
    expect(tiles.map(rectOf)).toEqual(before);
  }
});

test('no frame of the motion runs layout', () => {
  let layouts = 0;
  class Counting extends VBox {
    doResizeChildren(...size) {
      layouts++;
      super.doResizeChildren(...size);
    }
  }
  const { row, tiles, wait, gui } = rowOf(2, {}, Counting);
  row.remove(tiles[0]);
  row.pack(tile());
  gui.frame();
  layouts = 0;
  wait(400);
  expect(layouts).toBe(0);
});

test('at rest, the pixels are those of a row that never moved', () => {
  const moved = rowOf(4);
  moved.row.remove(moved.tiles[1]);
  moved.wait(50);
  moved.row.packFront(tile());
  moved.row.remove(moved.tiles[3]);
  moved.wait(500);
  expect(Buffer.from(moved.pixels()).equals(Buffer.from(rowOf(3, { childMotion: null }).pixels()))).toBe(true);
});

test('a Board glides a moved child, and keeps its layer', () => {
  const { gui, wait, pixel } = play();
  const board = gui.add(new Board({ childMotion: MOTION }));
  const piece = board.add(tile(), { left: 0, top: 0, layer: 1 });
  board.add(tile({ color: 'blue' }), { left: 100, top: 0 });
  wait(16);
  board.move(piece, { left: 100, top: 0, layer: 1 });
  gui.frame();
  wait(80);
  expect(piece.rect.x).toBeCloseTo(50);
  wait(400);
  expect(pixel(120, 20)).toEqual(RED);
});

test.each([
  ['under reduced motion', ({ gui }) => reduceMotion(gui)],
  ['when the GUI is resized', ({ gui }) => gui.resize(300, 100)],
  ['once the style is taken away', ({ row }) => (row.childMotion = null)],
])('%s, children take their places at once', (_, change) => {
  const screen = rowOf(2);
  change(screen);
  screen.row.remove(screen.tiles[0]);
  expect(screen.tiles[1].rect.x).toBe(0);
  expect(screen.pixel(60, 20)).toEqual(CLEAR);
});

test('bad values are refused', () => {
  expect(() => new VBox({ childMotion: 200 })).toThrow(/Give glide\(\)/);
  expect(() => glide({ away: { alpha: 0 } })).toThrow(/"opacity"/);
});
