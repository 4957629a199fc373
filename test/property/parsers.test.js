import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as ui from 'gesso-gui';
import { loadFont } from 'gesso-gui/fonts';
import { expect, test } from 'vitest';
import { BMFONT_TEXT, BMFONT_XML, bmfontBinary, bmfontJson, fileOf, imageOf, storeOf } from '../support/art.js';
import { woff2Of } from '../support/fonts.js';
import { drawnText, FONT, setup } from '../support/gui.js';

const settings = {
  numRuns: 40 * Number(process.env.PROPERTY_RUNS ?? 15),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
};
const page = imageOf('rgb', 'ymw', 'kkk');
const pages = new Proxy({}, { get: () => page });
const box = (x, y, w, h) => ({ x, y, w, h });
const ATLAS = JSON.stringify({
  frames: [
    {
      filename: 'a',
      frame: box(0, 0, 3, 3),
      rotated: true,
      duration: 9,
      spriteSourceSize: box(0, 0, 3, 3),
      sourceSize: { w: 3, h: 3 },
      scale9Borders: box(1, 1, 1, 1),
    },
  ],
  animations: { all: ['a'] },
  meta: {
    scale: '1',
    frameTags: [{ name: 't', from: 0, to: 0, direction: 'pingpong', repeat: '2' }],
    slices: [{ name: 's', keys: [{ frame: 0, bounds: box(0, 0, 3, 3), center: box(1, 1, 1, 1) }] }],
  },
});
const STARLING = `<?xml version="1.0"?><!-- c --><TextureAtlas imagePath="a&amp;.png" scale="1">
<SubTexture name="a&#65;" x="0" y="0" width="2" height="3" rotated="true" frameX="-1" frameWidth="4"/></TextureAtlas>`;
const LIBGDX = `a.png\nsize: 3,3\nfilter: Nearest,Linear\nscale: 1\nrun\n  rotate: true\n  xy: 0, 0\n  size: 3, 2\n  split: 1, 1, 0, 1
  pad: 0, -1, 1, 1\n  orig: 4, 4\n  offset: 1, 0\n  index: 1\n\nb.png\nrun\nbounds:0,0,1,2\noffsets:0,0,2,2\nindex:2\n`;
const PO = `msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=(n % 10 != 1 ? 1 : 0);\\n"\n#, fuzzy\nmsgctxt "c"\nmsgid "b"\nmsgstr "B"
msgid "a"\nmsgid_plural "as"\nmsgstr[0] "%d {n}"\nmsgstr[1] ""\n"%2$s"\n`;
const ICU = `{ "@a": { "placeholders": { "n": { "format": "compact" } } },
  "a": "{count, plural, offset:1 =0{{n}} other{# {n, select, x{'{'} other{{n, number, ::.0}}}}}" }`;
const I18NEXT = `{ "a": "$t(b, {'count': {{n}} })", "a_plural": "{{n, currency(USD)}} $t(a)", "b_one": "%s", "b_other": [1] }`;
const CSV = 'Title\n,en,?context\na,"A, ""{n}""",\na_other,%s,x\n';

/** Whatever is accepted must also work. */
function show(widget, theme) {
  const { gui } = setup(30, 30, { theme });
  gui.add(widget);
  gui.frame();
  gui.destroy();
}

function readAtlas(data) {
  const atlas = ui.parseAtlas(data, pages, { onError: () => {} });
  for (const name of atlas.names) show(new ui.Background({ image: atlas.image(name) }));
  for (const name of atlas.animationNames) show(new ui.AnimatedImage({ animation: atlas.animation(name) }));
}
const readFont = (data) =>
  show(new ui.Label('AB A', { fontName: ui.parseBitmapFont(data, pages, { name: 'Fuzz' }).name }));
const readTheme = (data) => show(new ui.OkDialog('Hi'), ui.parseTheme(data, { assets: storeOf({}).assets }));
const catalogReader = (read) => (data) => {
  const onError = () => {};
  const catalogs = read(data, { language: 'en', onError });
  const translator = new ui.Translator({ catalogs, language: 'en', syntax: { printf: true }, onError });
  for (const count of [0, 1, 2]) expect(translator.translate('a', { count, n: 2 })).toBeTypeOf('string');
};

const READERS = [
  ['a theme', readFileSync(new URL('../fixtures/theme-format-1.json', import.meta.url), 'utf8'), readTheme],
  ['a JSON atlas', ATLAS, readAtlas],
  ['an XML atlas', STARLING, readAtlas],
  ['BMFont text', BMFONT_TEXT, readFont],
  ['BMFont XML', BMFONT_XML, readFont],
  ['BMFont JSON', JSON.stringify(bmfontJson()), readFont],
  ['a libGDX atlas', LIBGDX, readAtlas],
  ['a PO file', PO, catalogReader(ui.parsePoCatalogs)],
  ['ICU messages', ICU, catalogReader(ui.parseIcuCatalogs)],
  ['i18next JSON', I18NEXT, catalogReader(ui.parseCatalogs)],
  ['CSV', CSV, catalogReader(ui.parseCsvCatalogs)],
];
const SCRAPS = [
  ...'{}[]<>",:=/\\\n\0&$.',
  '',
  'null',
  'true',
  '0',
  '-1',
  '0.5',
  '1e999',
  '99999',
  '""',
  '[]',
  '{}',
  'constructor',
  '__proto__',
  '/*',
  '<!--',
];

/** The text with some of its words, numbers, strings and marks replaced by scraps, or by others of its own. */
function damaged(text) {
  const tokens = text.match(/"[^"]*"|-?\w+|\s+|[^]/g);
  const edit = fc.tuple(
    fc.noBias(fc.nat(tokens.length - 1)),
    fc.oneof(fc.constantFrom(...SCRAPS), fc.constantFrom(...tokens)),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 2 })
    .map((edits) => Object.assign([...tokens], Object.fromEntries(edits)).join(''));
}

function outcomeOf(read, data, Refusal) {
  try {
    read(data);
    return 'read';
  } catch (error) {
    if (error instanceof Refusal) return 'refused';
    throw error;
  }
}

test.each(READERS)('as %s, any bytes give a result that works or a FileError', (_, sample, read) => {
  const outcomes = new Set();
  const cut = fc.nat(sample.length).map((length) => sample.slice(0, length));
  const inputs = fc.oneof({ arbitrary: damaged(sample), weight: 8 }, cut, fc.uint8Array());
  fc.assert(
    fc.property(inputs, (data) => void outcomes.add(outcomeOf(read, data, ui.FileError))),
    settings,
  );
  expect(outcomes).toEqual(new Set(['read', 'refused']));
});

/** The bytes with a few of them changed, or cut short. */
function damagedBytes(bytes) {
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.nat(255)), { minLength: 1, maxLength: 3 });
  return fc.oneof(
    { arbitrary: edits.map((each) => Object.assign(Buffer.from(bytes), Object.fromEntries(each))), weight: 8 },
    fc.nat(bytes.length).map((length) => bytes.subarray(0, length)),
  );
}

const readFontFile = (bytes) => loadFont(bytes, { assets: storeOf({}).assets, register: () => {} });

/** The image itself stays whole, so that only the search for its guides meets the damage. */
async function readNinePatch(bytes) {
  const image = imageOf(...Array(10).fill('r'.repeat(10)));
  const { assets, reports } = storeOf({ 'a.9.png': bytes }, { decodeImage: () => image });
  show(new ui.Background({ image: await assets.loadImage('a.9.png') }));
  if (reports.length) throw new ui.FileError('a.9.png', null, reports[0][1]);
}

test.each([
  ['binary BMFont', bmfontBinary(), readFont],
  ['a nine-patch', fileOf('panel.9.png'), readNinePatch],
  ['a WOFF2', woff2Of(fileOf('subset-latin.otf')), readFontFile],
])('damaged bytes of %s give a result that works or a FileError', async (_, sample, read) => {
  const outcomes = new Set();
  const property = fc.asyncProperty(damagedBytes(sample), async (bytes) => {
    try {
      await read(bytes);
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof ui.FileError)) throw error;
      outcomes.add('refused');
    }
  });
  await fc.assert(property, { ...settings, numRuns: settings.numRuns / 2 });
  expect(outcomes).toEqual(new Set(['read', 'refused']));
});

// A pattern that took quadratic time over one of these would run for minutes.
test('a message of one sign over and over is checked and written', () => {
  for (const unit of [
    '{',
    '{{',
    '{{a,',
    '{a, ',
    '{ ',
    '$t(',
    '$t(a,',
    '%',
    '%(',
    '<',
    '|',
    '| ',
    '__a',
    '@.',
    '{a:',
    ' ',
  ]) {
    const key = unit.repeat(300_000 / unit.length);
    const translator = new ui.Translator({ catalogs: { en: { key } }, language: 'en', onError: () => {} });
    expect(translator.translate('key')).toBe(key);
  }
});

// A reader that took quadratic time over one of these would run for minutes.
test.each(READERS)('as %s, a megabyte of one thing over and over is read or refused', (_, sample, read) => {
  for (const start of ['', '{"a":', '<a', sample.slice(0, sample.length / 2)]) {
    for (const unit of [' ', '\n', '[', '"', '\\', '1', 'a', 'a=', ' a="', '/*', '/**/', '<!--', '<?', '<a>', '&#']) {
      expect(outcomeOf(read, start + unit.repeat(1e6 / unit.length), ui.FileError)).toMatch(/^re/);
    }
  }
});

test('JSON reads as JSON.parse reads it', () => {
  const isPlain = (text) => !/__proto__|\$|url\(|nine_slice/.test(text);
  const texts = fc
    .jsonValue({ maxDepth: 4, stringUnit: 'binary' })
    .map((value) => JSON.stringify({ version: 1, tokens: { value } }, null, '\t'));
  fc.assert(
    fc.property(texts.filter(isPlain), (text) => void expect(ui.parseTheme(text)).toEqual(JSON.parse(text))),
    settings,
  );
});

test('any markup is shown or gives a UsageError, and any escaped text stays as it is', () => {
  const sample = '[b]a[/b] [color=red]\\[b[size=9]ج[/size][/color]\n[link=x]d[/link]';
  const read = (text) => show(new ui.RichLabel(text, { wrap: true }));
  const property = fc.property(fc.oneof(damaged(sample), fc.string({ unit: 'binary' })), (text) => {
    outcomeOf(read, text, ui.UsageError);
    expect(new ui.RichLabel(ui.escapeMarkup(text)).plainText).toBe(text);
  });
  fc.assert(property, settings);
});

test('wrapping loses no character, and keeps within the width', () => {
  const words = fc.string({
    unit: fc.constantFrom(...'aWi  -.(日。「กเ\u00a0', 'e\u0301'),
    minLength: 1,
    maxLength: 40,
    size: 'max',
  });
  const property = fc.property(words, fc.integer({ min: 20, max: 150 }), (text, wrap) => {
    const screen = setup(200, 800);
    const label = screen.gui.add(new ui.Label(text, { fontName: FONT, wrap }));
    expect(
      drawnText(screen)
        .map((call) => call.text)
        .join('')
        .replaceAll(' ', '')
        .trim(),
    ).toBe(text.replaceAll(' ', '').trim());
    expect(label.claimedWidth).toBeLessThanOrEqual(wrap);
  });
  fc.assert(property, { ...settings, numRuns: settings.numRuns / 2 });
});
