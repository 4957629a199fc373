import { Label, loadBitmapFont, parseBitmapFont } from 'gesso-gui';
import { expect, test } from 'vitest';
import {
  BMFONT_ROWS,
  BMFONT_TEXT,
  bmfontBinary,
  bmfontJson,
  imageOf,
  lettersOf,
  SAVED_FORMS,
  storeOfFiles,
} from '../../support/art.js';
import { claimOf, setup } from '../../support/gui.js';

const page = imageOf(...BMFONT_ROWS);
const labelIn = (font, text) =>
  new Label(text, { fontName: font.name, fontSize: font.size, color: 'red', alignment: 'top left' });
const loaded = (name) => loadBitmapFont(name, { assets: storeOfFiles().assets });

function written(font, text, width = 8, height = 4) {
  const screen = setup(width, height);
  screen.gui.add(labelIn(font, text));
  return lettersOf(screen);
}

const AB = ['rr......', 'r..r....', 'rr.r....', '........'];
const json = bmfontJson();
const prefixed = (record) => Object.fromEntries(Object.entries(record).map(([key, value]) => [`_${key}`, `${value}`]));
const fromXml = {
  font: {
    info: prefixed(json.info),
    common: prefixed(json.common),
    pages: { page: { _id: '0', _file: 'bits.png' } },
    chars: { char: json.chars.map(prefixed), _count: '3' },
    kernings: { kerning: prefixed(json.kernings[0]) },
  },
};

test.each([
  ['text', BMFONT_TEXT],
  ['binary', bmfontBinary()],
  ['parsed JSON', json],
  ['JSON under a comment', `// Ours\n${JSON.stringify(json)}`],
  ['JSON converted from XML', JSON.stringify(fromXml)],
  ...SAVED_FORMS.map(([name, save]) => [`JSON with ${name}`, save(JSON.stringify(json, null, 1))]),
])('a font is the same as %s', (_, data) => {
  const font = parseBitmapFont(data, page);
  expect(font).toMatchObject({ name: 'Test Bits', size: 4 });
  expect(written(font, 'AB')).toEqual(AB);
});

test('a JSON font loads with its page', async () => {
  expect(claimOf(setup(50, 50).gui.add(labelIn(await loaded('font-json.json'), 'AA')))).toEqual([16, 8]);
});

test.each([
  [bmfontBinary({ packed: 0x80 }), /packing off/],
  [bmfontBinary().subarray(0, 90), /binary format, but it is damaged or cut short/],
  [Buffer.from('BMF\x02'), /not in version 3/],
  [{ ...json, distanceField: { fieldType: 'msdf' } }, /need a shader/],
  [{ ...json, chars: [{ id: 65 }] }, /char has no "x"/],
  [Buffer.from('OTTO\0\0'), /Use loadFont/],
])('a font that cannot be used says why: %#', (data, message) => {
  expect(() => parseBitmapFont(data, page)).toThrow(message);
});

test('two fonts with one face each keep a name, and loading one again changes none', async () => {
  const { assets, reports } = storeOfFiles();
  const load = (name) => loadBitmapFont(`same-face-${name}.fnt`, { assets });
  const fonts = [await load('small'), await load('title'), await load('small'), await load('title')];
  expect(fonts.map(({ name }) => name)).toEqual(['font', 'font-2', 'font', 'font-2']);
  const { gui } = setup(50, 50);
  expect(fonts.map((font) => claimOf(gui.add(labelIn(font, 'A')))[0])).toEqual([8, 24, 8, 24]);
  expect(reports).toEqual([
    ['same-face-title.fnt', expect.stringMatching(/has the face "font", so this one is called "font-2"/)],
  ]);
});

test('a name that the game gives replaces the font that had it', () => {
  parseBitmapFont(BMFONT_TEXT, page, { name: 'Given' });
  const wide = parseBitmapFont(BMFONT_TEXT.replace('xadvance=4', 'xadvance=6'), page, { name: 'Given' });
  expect(wide.name).toBe('Given');
  expect(written(wide, 'AB')[1]).toBe('r....r..');
});

test.each([
  ['white on black', ['wwwk', 'wkwk', 'wwkk']],
  ['black on white', ['kkkw', 'kwkw', 'kkww']],
  ['a colour key', ['wwwm', 'wmwm', 'wwmm']],
])('a page with no alpha is a mask: %s', (_, rows) => {
  expect(written(parseBitmapFont(BMFONT_TEXT, imageOf(...rows), { name: 'Opaque' }), 'A')).toEqual([
    'rr......',
    'r.......',
    'rr......',
    '........',
  ]);
});

test('a greyscale page has no black boxes round its glyphs', async () => {
  const pixels = written(await loaded('opaque-page.fnt'), 'I', 8, 8).join('');
  expect(new Set(pixels)).toEqual(new Set('r.'));
});

test('black in a page with alpha stays, as an outline does', () => {
  const font = parseBitmapFont(BMFONT_TEXT, imageOf('kkk', 'w.w', 'ww.'), { name: 'Outlined' });
  expect(written(font, 'A')[0]).toBe('kk......');
});
