import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { Background, Button, FileError, Frame, Label, loadTheme, parseTheme, Spacer } from 'gesso-gui';
import { theme as pixelTheme } from 'gesso-gui/themes/pixel';
import { describe, expect, test } from 'vitest';
import { generate } from '../../../scripts/theme-schema/generate.js';
import { pngOf, SAVED_FORMS, storeOf } from '../../support/art.js';
import { BLUE, LIME, RED, setup } from '../../support/gui.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const FORMAT_1 = read('../../fixtures/theme-format-1.json');
const CLEAN = `{
  "version": 1,
  "widgets": { "Label": { "text": "Grüße // 世界", "size_hint": [4, 5] } }
}`;
const withWidgets = (widgets) => `{\n"version": 1,\n"extends": "dark",\n"widgets": {\n${widgets}\n}\n}`;

test('a file of format 1 opens whole, with its art from its own folder', async () => {
  const panel = pngOf('rrrrr', 'rrrrr', 'rrgrr', 'rrrrr', 'rrrrr');
  const { assets, reports } = storeOf({ 'ui/theme.json': FORMAT_1, 'ui/panel.png': panel });
  const { gui, pixel } = setup(80, 40, { theme: await loadTheme('ui/theme.json', { assets }) });
  const frame = gui.add(new Frame({ alignment: 'fill' }));
  const label = frame.add(new Label({ variant: 'price', color: null }));
  expect([label.text, label.rect.x, pixel(3, 20), pixel(4, 20), pixel(20, 20)]).toEqual(['$gold', 16, RED, LIME, RED]);
  gui.colorScheme = 'light';
  expect(pixel(20, 20)).toEqual(BLUE);
  const { baseBorder, cues } = frame.add(new Button());
  expect([baseBorder, cues]).toEqual(['bevel', { click: { sound: expect.any(Function), volume: 0.5, vibrate: 15 } }]);
  expect([gui.theme.name, reports]).toEqual(['ember', []]);
});

describe('a file reads like a clean one', () => {
  test.each(SAVED_FORMS)('with %s', (_, save) => {
    expect(parseTheme(save(CLEAN))).toEqual(JSON.parse(CLEAN));
  });

  test('with comments and trailing commas', () => {
    const messy = `// Ours\n${CLEAN.replace('1,', '1, /* a\n"b" */').replace('5] } }', '5,], }, }, // end')}`;
    expect(parseTheme(messy)).toEqual(JSON.parse(CLEAN));
  });
});

test.each([
  [withWidgets('"Button": {\n"base_colr": "red" }'), 6, /widgets.Button.base_colr: .* Did you mean "base_color"\?/],
  [withWidgets('"Button": { "custom_bold": true }'), 5, /Did you mean "bold"/],
  [withWidgets('"Button": { "fontSize": 3 }'), 5, /Did you mean "font_size"/],
  [withWidgets('"Buton.big": {}'), 5, /Did you mean "Button"/],
  [withWidgets('"Grid": { "num_rows": -1 }'), 5, /num_rows = -1 is out of range/],
  [withWidgets('"Frame": { "base_color": "$panle" }'), 5, /Did you mean "\$panel"/],
  [withWidgets('"Frame": { "base_image": "panel.png" }'), 5, /"url\(name\)"/],
  [withWidgets('"Frame": { "base_image": { "nine_slice": "url(a)", "inset": 2 } }'), 5, /Did you mean "insets"/],
  [withWidgets('"Button": { "cues": { "clik": {} } }'), 5, /Did you mean "click"/],
  [withWidgets('"Label": {},\n"Label": {}'), 6, /is on line 5 too/],
  [withWidgets('"Label": {}\n"Frame": {}'), 6, /expected "," or "}"/],
  [withWidgets('“Label”: {}'), 5, /straight double quotes/],
  [withWidgets('"__proto__": {}'), 5, /"__proto__" cannot be a key/],
  ['{ "version": 1, "extends": "dark",\n"tokens": { "acent": "red" } }', 2, /Did you mean "accent"/],
  ['{ "version": 1, "extends": "dark",\n"tokens": { "accent": 4 } }', 2, /accent = 4 is not a colour/],
  ['{ "version": 1, "tokens": { "a": "$b",\n"b": "$a" } }', 2, /cycle/],
  ['{ "version": 1,\n"extends": "pixel" }', 2, /Import it from "gesso-gui\/themes\/pixel"/],
  ['{ "novelty": 1,\n"version": 2 }', 2, /version: 2 is not 1/],
  ['{ "version": 1,\n"widget": {} }', 2, /Did you mean "widgets"/],
  [Buffer.from('{ "version": 1,\n"name": "Grüße" }', 'latin1'), 2, /Save the file as UTF-8/],
  [withWidgets('"Label": { "font_name": "url(title.ttf)" }'), 5, /Call loadFont\(\)/],
  [withWidgets('"Label": { "font_size": "16px" }'), 5, /is not a number/],
  [withWidgets('"Image": { "image": { "nine_slice": "url(a)", "tint": "$radius" } }'), 5, /tint is not a colour/],
  [pngOf('r'), null, /not a text file/],
  ['{}', null, /has no version/],
  ['', 1, /empty/],
  [`{ "version": 1, "name": "${'x'.repeat(2 ** 20)}" }`, null, /limit of 1 MB/],
])('a mistake is named, with its file and line: %#', (text, line, message) => {
  const parse = () => parseTheme(text, { file: 'ui.json' });
  expect(parse).toThrow(message);
  expect(parse).toThrow(FileError);
  expect(parse).toThrow(expect.objectContaining({ file: 'ui.json', line }));
});

test("a user's class is checked once it is listed", () => {
  class Gap extends Spacer {
    static themeKey = 'Gap';
  }
  const text = withWidgets('"Gap": { "min_width": 9 }');
  expect(() => parseTheme(text)).toThrow(/"classes" option/);
  expect(() => parseTheme(text.replace('width', 'widht'), { classes: [Gap] })).toThrow(
    /:5: .*Did you mean "min_width"/,
  );
  expect(setup(20, 20, { theme: parseTheme(text, { classes: [Gap] }) }).gui.add(new Gap()).claimedWidth).toBe(9);
});

test('a spare token is allowed', () => {
  expect(parseTheme({ version: 1, extends: 'dark', tokens: { pink: 'pink' } }).tokens.pink).toBe('pink');
});

describe('loadTheme', () => {
  test('a nine-slice follows the tokens of schemes and of extending themes', async () => {
    const text = `{ "version": 1, "tokens": { "art": "url(a.png)", "paint": "red" },
      "schemes": { "light": { "tokens": { "paint": "lime" } } },
      "widgets": { "Background": { "image": { "nine_slice": "$art", "tint": "$paint" } } } }`;
    const theme = await loadTheme('t.json', { assets: storeOf({ 't.json': text, 'a.png': pngOf('w') }).assets });
    const { gui, pixel } = setup(4, 4, { theme });
    gui.add(new Background());
    expect(pixel(2, 2)).toEqual(RED);
    gui.colorScheme = 'light';
    expect(pixel(2, 2)).toEqual(LIME);
    gui.theme = { version: 1, extends: theme, tokens: { paint: 'blue' } };
    expect(pixel(2, 2)).toEqual(BLUE);
  });

  test('it follows extends through files to a shipped theme, and reads them afresh each time', async () => {
    const files = {
      'ui/mod/theme.json': { version: 1, extends: '../base.json' },
      'ui/base.json': { version: 1, extends: 'pixel', tokens: { text: 'red' } },
    };
    const { assets } = storeOf(files);
    const load = () => loadTheme('ui/mod/theme.json', { assets, bases: [pixelTheme] });
    const { gui } = setup(80, 40, { theme: await load() });
    const label = gui.add(new Label('A'));
    expect([label.color, label.fontName]).toEqual(['red', expect.stringContaining('Gesso Pixel')]);
    files['ui/base.json'].tokens.text = 'blue';
    gui.theme = await load();
    expect(label.color).toBe('blue');
  });

  test('a cycle of files is refused, and a mistake in an extended file names that file', async () => {
    const { assets } = storeOf({
      'a.json': { version: 1, extends: 'b.json' },
      'b.json': { version: 1, extends: 'a.json' },
      'c.json': { version: 1, extends: 'd.json' },
      'd.json': withWidgets('"Label": { "colour": "red" }'),
    });
    await expect(loadTheme('a.json', { assets })).rejects.toThrow(/cycle.*a.json → b.json → a.json/);
    await expect(loadTheme('c.json', { assets })).rejects.toThrow(/d.json:5: .*Did you mean "color"/);
  });
});

describe('the schema', () => {
  test('it and the other generated files are up to date with "npm run schema"', async () => {
    for (const [path, text] of Object.entries(await generate())) expect(read(`../../../${path}`), path).toBe(text);
  });

  const validate = new Ajv({ strict: false, validateFormats: false }).compile(
    JSON.parse(read('../../../theme.schema.json')),
  );
  const parses = (text) => {
    try {
      return !!parseTheme(text);
    } catch {
      return false;
    }
  };

  test.each([
    [FORMAT_1, true],
    [withWidgets('"Dialog.big": { "over_radius": [1, 2, 3, 4], "spacing": "$radius", "alignment": "fill top" }'), true],
    [withWidgets('"Label": { "wrap": 120, "max_lines": null, "text_shadow": { "y": 1 } }'), true],
    [withWidgets('"Label": { "base_color": "red" }'), false],
    [withWidgets('"Button.big": { "font_size": 0 }'), false],
    [withWidgets('"VBox": { "alignment": "middle" }'), false],
    [withWidgets('"Image": { "image": "a.png" }'), false],
    ['{ "version": 2 }', false],
  ])('it agrees with the reader: %#', (text, isGood) => {
    expect([validate(JSON.parse(text)), parses(text)]).toEqual([isGood, isGood]);
  });
});
