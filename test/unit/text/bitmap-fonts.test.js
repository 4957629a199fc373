import { Label, loadBitmapFont, parseBitmapFont, pixelFont } from 'gesso-gui';
import { expect, test } from 'vitest';
import {
  BMFONT_ROWS,
  BMFONT_TEXT,
  BMFONT_XML,
  imageOf,
  lettersOf,
  pngOf,
  SAVED_FORMS,
  storeOf,
} from '../../support/art.js';
import { claimOf, drawnText, FONT, setup } from '../../support/gui.js';

const page = imageOf(...BMFONT_ROWS);

function show(text, options, width = 10, height = 4) {
  const screen = setup(width, height);
  const label = screen.gui.add(new Label(text, { fontName: 'Test Bits', fontSize: 4, ...options }));
  return { ...screen, label, rows: lettersOf(screen) };
}

test.each([
  ['text', BMFONT_TEXT],
  ['XML', BMFONT_XML],
  ...SAVED_FORMS.map(([name, save]) => [`text with ${name}`, save(BMFONT_TEXT)]),
])('BMFont %s gives offsets, advances and kerning', (_, data) => {
  expect(parseBitmapFont(data, page)).toMatchObject({ name: 'Test Bits', size: 4 });
  const { rows, label } = show('AB A');
  expect([rows, claimOf(label)]).toEqual([
    ['ww....ww..', 'w..w..w...', 'ww.w..ww..', '..........'],
    [10, 4],
  ]);
});

test("it is scaled with hard edges, takes the label's colour and outline, and wraps", () => {
  parseBitmapFont(BMFONT_TEXT, page);
  expect(show('A', { fontSize: 8, color: 'red' }, 8, 8).rows.slice(1, 3)).toEqual(['rrrr....', 'rr......']);
  expect(show('B', { textOutline: 'blue', padding: { left: 1 } }, 3).rows).toEqual(['bbb', 'bwb', 'bwb', 'bbb']);
  expect(claimOf(show('A A', { wrap: 5 }).label)).toEqual([4, 8]);
});

test('what it lacks is listed, and drawn in the next family', () => {
  expect(parseBitmapFont(BMFONT_TEXT, page).missing('ABBA zz\né')).toEqual(['z', 'é']);
  expect(drawnText(show('Az', { fontName: `Test Bits, ${FONT}` }))).toMatchObject([{ text: 'z', x: 4 }]);
});

test('it loads with its pages, and labels that named it earlier repack', async () => {
  const text = BMFONT_TEXT.replace('chars', 'page id=1 file="more.png"\nchars').replace(
    'xadvance=2 page=0',
    'xadvance=2 page=1',
  );
  const { assets } = storeOf({
    'fonts/bits.fnt': text,
    'fonts/bits.png': pngOf(...BMFONT_ROWS),
    'fonts/more.png': pngOf('..g', '..g', '..g'),
  });
  const screen = show('AB', { fontName: 'Late Bits' });
  await loadBitmapFont('fonts.bits', { assets, name: 'Late Bits' });
  expect(lettersOf(screen)[1]).toBe('w..g......');
});

test('a pixel font is drawn at whole multiples of its size', () => {
  pixelFont({ name: 'Dots', size: 2, ascent: 2, descent: 0, glyphs: { x: ['#.', '.#'] } }).register();
  expect(show('x', { fontName: 'Dots', fontSize: 4.6 }, 6).rows).toEqual(['ww....', 'ww....', '..ww..', '..ww..']);
});

test('bold thickens strokes but closes no gap, and italic leans', () => {
  const glyphs = { m: ['#.#..#'], l: Array(8).fill('#') };
  pixelFont({ name: 'Stems', size: 4, ascent: 8, descent: 0, glyphs }).register();
  expect(show('m', { fontName: 'Stems', bold: true }, 8, 8).rows[0]).toBe('w.ww.ww.');
  expect(show('l', { fontName: 'Stems', italic: true }, 2, 8).rows.join(' ')).toBe('.w .w .w .w w. w. w. w.');
});

test.each([
  [BMFONT_TEXT.replace('xadvance', 'xadvanse'), /^bits:5: char has no "xadvance". Is "xadvanse" a misspelling/],
  [BMFONT_TEXT.replace('width=2', 'width=wide'), /^bits:5: char has width="wide"/],
  [BMFONT_TEXT.replace('4 page=0', '4 page=3'), /^bits:5: .*page 3/],
  [BMFONT_TEXT.replace('packed=0', 'packed=1'), /^bits:2: .*packing off/],
  [Buffer.from('BMF\x03\x01'), /binary format/],
  ['{}', /not a BMFont text or XML file/],
])('a mistake is named: %#', (data, message) => {
  expect(() => parseBitmapFont(data, page, { file: 'bits' })).toThrow(message);
});
