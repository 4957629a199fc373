import { createCanvas, GlobalFonts, Path2D } from '@napi-rs/canvas';
import { Label } from 'gesso-gui';
import { loadFont } from 'gesso-gui/fonts';
import { expect, test } from 'vitest';
import { fileOf, storeOf } from '../../support/art.js';
import { fontFile, withBitmapsOnly, withTable, woff2Of, wordsOf } from '../../support/fonts.js';
import { claimOf, FONT, setup } from '../../support/gui.js';

const register = (bytes, font) => GlobalFonts.register(Buffer.from(bytes), font.family);
const sans = await loadFont(fontFile('DejaVuSans'), { register });

test('a font tells its family, weight, style and metrics', async () => {
  const { assets } = storeOf({ 'fonts/title.ttf': fontFile('DejaVuSerif-BoldItalic') });
  expect(await loadFont('fonts.title', { assets, register })).toMatchObject({
    family: 'DejaVu Serif',
    weight: 700,
    style: 'italic',
  });
  expect(sans).toMatchObject({
    weight: 400,
    style: 'normal',
    metrics: { ascent: 1901 / 2048, descent: 483 / 2048, lineGap: 0 },
  });
});

test("labels that named it earlier repack, to the file's height", async () => {
  const label = setup(900, 200).gui.add(new Label('iiii', { fontName: `Late Mono, ${FONT}`, fontSize: 100 }));
  expect(label.claimedWidth).toBe(112);
  await loadFont(fontFile('DejaVuSansMono'), { family: 'Late Mono', register });
  expect(claimOf(label)).toEqual([241, 117]);
});

test('it lists the characters that it lacks, each once', () => {
  expect(sans.missing('Zażółć 日本日\n\u200b e\u0301')).toEqual(['日', '本']);
});

test('an outline covers what the canvas draws, kerning included', () => {
  const outline = sans.outline('AVATAR fjord', 40);
  function paint(draw) {
    const context = createCanvas(320, 60).getContext('2d');
    context.translate(5, 45);
    context.font = `40px "${FONT}"`;
    draw(context);
    return context.getImageData(0, 0, 320, 60).data;
  }
  const text = paint((context) => context.fillText('AVATAR fjord', 0, 0));
  for (const draw of [
    (context) => (outline.trace(context), context.fill()),
    (context) => context.fill(new Path2D(outline.path)),
  ]) {
    const differing = paint(draw).filter((alpha, at) => Math.abs(alpha - text[at]) > 200);
    expect(differing.length).toBeLessThan(text.filter((alpha) => alpha > 200).length / 100);
  }
  expect(sans.outline('AV', 40).width).toBeLessThan(sans.outline('A', 40).width + sans.outline('V', 40).width);
});

test.each([
  [Buffer.from('<html>'), { register }, /not a TTF, OTF, WOFF or WOFF2 font/],
  [fontFile('DejaVuSans').subarray(0, 5000), { register }, /damaged or cut short/],
  [Buffer.from('ttcf....'), { register }, /font collection/],
  [Buffer.from('wOF2....'), { register }, /Give the family option/],
  [fontFile('DejaVuSans'), {}, /Give the register option/],
])('a font that cannot be used says why: %#', async (bytes, options, message) => {
  await expect(loadFont(bytes, options)).rejects.toThrow(message);
});

test.each([
  ['DejaVuSansMono', { weight: 400, style: 'normal' }],
  ['DejaVuSansMono-BoldOblique', { weight: 700, style: 'italic' }],
])('the weight and style of %s are read from its WOFF2', async (name, expected) => {
  const font = await loadFont(woff2Of(fontFile(name)), { register: () => {} });
  expect(font).toMatchObject({ family: 'DejaVu Sans Mono', metrics: null, ...expected });
});

test('a font that opentype.js cannot parse is registered all the same', async () => {
  const registered = [];
  const bytes = withBitmapsOnly(fontFile('DejaVuSerif-Bold'));
  const font = await loadFont(bytes, { register: (_, { family }) => registered.push(family) });
  expect({ registered, weight: font.weight }).toEqual({ registered: ['DejaVu Serif'], weight: 700 });
  expect(() => font.outline('A', 10)).toThrow(/its glyphs cannot be read/);
});

async function reportsOfLoading(family, ...loads) {
  const { assets, reports } = storeOf({
    'latin.otf': fileOf('subset-latin.otf'),
    'latin-ext.otf': fileOf('subset-latin-ext.otf'),
    'sans.ttf': fontFile('DejaVuSansMono'),
    'copy.ttf': fontFile('DejaVuSansMono'),
    'bold.woff2': woff2Of(fontFile('DejaVuSansMono-Bold')),
    'odd.woff2': 'wOF2....',
  });
  for (const load of loads) {
    const [name, options] = [load].flat();
    await loadFont(name, { family, assets, register: () => {}, ...options });
  }
  return reports.map(([, message]) => message);
}

test.each([
  ['subsets', 'latin.otf', 'latin-ext.otf'],
  ['one file twice', 'sans.ttf', 'sans.ttf'],
  ['a regular and a WOFF2 bold', 'sans.ttf', 'bold.woff2'],
  ['two ranges', ['sans.ttf', { unicodeRange: 'U+0-7F' }], ['copy.ttf', { unicodeRange: 'U+80-FF' }]],
  ['two ranges of weights', ['sans.ttf', { weight: [100, 400] }], ['copy.ttf', { weight: [500, 900] }]],
])('loading %s is no cause for a warning', async (family, ...loads) => {
  expect(await reportsOfLoading(family, ...loads)).toEqual([]);
});

test.each([
  ['copy.ttf', /^copy.ttf: it replaces sans.ttf, since both are "Rival copy.ttf" at weight 400, normal/],
  ['odd.woff2', /^odd.woff2: it may replace sans.ttf/],
])('%s would replace an earlier font, which is reported', async (name, message) => {
  expect(await reportsOfLoading(`Rival ${name}`, 'sans.ttf', name)).toEqual([expect.stringMatching(message)]);
});

test.each([
  [{ weight: [900, 100] }, /or a range such as/],
  [{ unicodeRange: 'latin' }, /is not a range of characters/],
])('a bad option is named: %#', async (options, message) => {
  await expect(loadFont(fileOf('subset-latin.otf'), { register, ...options })).rejects.toThrow(message);
});

test('kerning is summed over lookups, and found inside extension lookups of the default script', async () => {
  const [A, V] = [36, 57];
  const pairs = (amount) => [1, 18, 4, 0, 1, 12, ...[1, V, amount], ...[1, 1, A]];
  const header = [1, 0, 10, 30, 46];
  const scripts = [1, 'DFLT', 8, 4, 0, 0, -1, 1, 0];
  const features = [1, 'kern', 8, 0, 2, 0, 1];
  const extension = [9, 0, 1, 8, 1, 2, 0, 8, ...pairs(-500)];
  const lookups = [2, 6, 46, ...extension, ...[2, 0, 1, 8, ...pairs(-24)]];
  const gpos = wordsOf(...header, ...scripts, ...features, ...lookups);
  const font = await loadFont(withTable(fontFile('DejaVuSans'), 'GPOS', gpos), { family: 'Extended', register });
  const widthOf = (text) => font.outline(text, 2048).width;
  expect(widthOf('AV') - widthOf('A') - widthOf('V')).toBe(-524);
  expect(widthOf('VA')).toBe(widthOf('A') + widthOf('V'));
});

test.each(['AVATAR To Wa, Ty.', 'ГАТЬ Уд, Тя.', 'ΑΥΤΑ Τα.'])(
  'the outline of "%s" is as wide as the canvas makes it',
  (text) => {
    const context = createCanvas(1, 1).getContext('2d');
    context.font = `100px "${FONT}"`;
    expect(sans.outline(text, 100).width).toBeCloseTo(context.measureText(text).width, 0);
  },
);
