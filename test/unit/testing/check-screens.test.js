import { createCanvas } from '@napi-rs/canvas';
import { Button, Label, OkDialog, ScreenStack, Translator, VBox, Widget } from 'gesso-gui';
import { checkScreens } from 'gesso-gui/testing';
import { expect, test, vi } from 'vitest';
import { block } from '../../support/controls.js';
import { themes } from '../../support/themes.js';

const SIZES = [
  [600, 200],
  [200, 300],
];
const check = (screens, more) => checkScreens({ createCanvas, screens, sizes: SIZES, onProgress: null, ...more });
const CATALOGS = {
  en: { play: 'Play', quit: 'Quit', unused: 'Unused', lives: { one: '{count} life', other: '{count} lives' } },
  pl: { play: 'Rozpocznij zupełnie nową grę teraz', lives: { one: '{count} życie', other: '{count} życia' } },
};

function menu(gui, { t }) {
  const column = gui.add(new VBox());
  column.pack(new Label(t('play'), { ellipsis: true, alignment: 'fill' }));
  column.pack(new Button(t('quit')));
}

test('a sound screen has no problems, in every combination', async () => {
  const seen = new Set();
  const screens = {
    title(gui, { language }) {
      seen.add([gui.viewSize.width, language, gui.theme.name, gui.fontScale].join());
      gui.add(new Button('Play'));
    },
  };
  const more = { themes: { light: themes.light, pixel: themes.pixel }, fontScales: [1, 2], pseudo: true };
  expect(await check(screens, more)).toEqual({ problems: [], count: 24 });
  expect(seen.size).toBe(24);
});

test.each([
  ['truncated', (gui) => gui.add(new Label('A long line of words '.repeat(9), { ellipsis: true }))],
  ['overflow', (gui) => gui.add(block(900, 900))],
  ['overlap', (gui) => ['One', 'Two'].map((text) => gui.add(new Button(text)))],
  ['smallTarget', (gui) => gui.add(new Button({ accessibleName: 'Dot', contentPadding: 4, sizeHint: [0, 0] }))],
  ['unreachable', (gui) => gui.add(new Label('Click me', { onClick() {} }))],
  ['unnamed', (gui) => gui.add(new Button({ sizeHint: [50, 50] }))],
])('%s is reported once, with the other variants that have it', async (kind, screen) => {
  const problems = (await check({ screen })).problems.filter((problem) => problem.kind === kind);
  expect(problems).toMatchObject([
    { screen: 'screen', size: [600, 200], language: 'en', alsoIn: [{ size: [200, 300] }] },
  ]);
  expect(problems[0].message).toMatch(/^Gui > /);
});

test.each(['given', "the screen's own"])('cut and missing texts are found with %s translator', async (whose) => {
  const translator = new Translator({ catalogs: CATALOGS, language: 'en' });
  const own = (gui, { language }) => menu(gui, new Translator({ catalogs: CATALOGS, language }));
  const { problems } = await (whose === 'given'
    ? check({ menu: (gui) => menu(gui, translator) }, { translator })
    : check({ menu: own }, { languages: ['en', 'pl'] }));
  expect(problems).toMatchObject([
    { kind: 'missingTranslation', language: 'pl', message: expect.stringMatching(/Button "Quit".*"quit"/) },
    { kind: 'truncated', language: 'pl', size: [200, 300], alsoIn: [] },
  ]);
  expect(translator.language).toBe('en');
});

test('a missing plural form, and a key that no language has, are found', async () => {
  const translator = new Translator({ catalogs: CATALOGS });
  const hud = (gui) => gui.add(new Label(translator.translate('lives', { count: 1 }) + translator.translate('typo')));
  const { problems } = await check({ hud }, { translator, pseudo: true, sizes: [[600, 100]] });
  const found = problems.map(({ language, message }) => `${language} ${/"(.*)"/.exec(message)[1]}`);
  expect(found.sort()).toEqual(['en typo', 'pl lives.few', 'pl lives.many', 'pl typo']);
});

test('a screen that throws, rejects, fails to draw or never ends is a problem, and the rest still run', async () => {
  class Broken extends Widget {
    doClaim() {
      return { width: 10, height: 10 };
    }
    doDraw() {
      throw new Error('no paint');
    }
  }
  const { problems } = await check(
    {
      throws: () => new Button({ pading: 1 }),
      rejects: () => Promise.reject('no save'),
      draws: (gui) => gui.add(new Broken()),
      hangs: () => new Promise(() => {}),
      last: (gui) => gui.add(block(900, 900)),
    },
    { timeout: 30 },
  );
  expect(problems.map(({ screen, kind, message }) => `${screen} ${kind} ${message}`)).toEqual([
    expect.stringMatching(/^throws error .*pading/),
    'rejects error no save',
    expect.stringMatching(/^draws error .*no paint/),
    expect.stringMatching(/^hangs error .*not ready in 30 ms/),
    expect.stringMatching(/^last overflow/),
  ]);
});

test('it waits for a transition, and not for the answer of a dialog', async () => {
  const { problems } = await check(
    {
      dialog: (gui) => new OkDialog('Saved').open(gui),
      stack(gui) {
        const screens = gui.add(new ScreenStack());
        screens.define('first', () => new Label('First'));
        screens.define('second', () => new Button({ sizeHint: [50, 50] }));
        screens.push('first');
        return screens.push('second');
      },
    },
    { sizes: [[600, 300]] },
  );
  expect(problems).toMatchObject([{ screen: 'stack', kind: 'unnamed' }]);
});

test('it shows progress', async () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {});
  await check({ one() {}, two() {} }, { onProgress: undefined });
  expect(info.mock.calls.map(([line]) => /\d of \d/.exec(line)[0])).toEqual(['2 of 4', '4 of 4']);
  info.mockRestore();
});

test("the page has each picture with its marks, and the game's text stays text", async () => {
  const text = '<script>alert("x")</script>';
  let page;
  await check(
    { [text]: (gui) => gui.add(new Label(text.repeat(9), { ellipsis: true })) },
    { writePage: (html) => (page = html) },
  );
  expect(page.match(/<img src="data:image\/png/g)).toHaveLength(2);
  expect(page.match(/class="mark"/g)).toHaveLength(2);
  expect(page).toContain('&#60;script&#62;');
  expect(page).not.toContain('<script');
});

test.each([
  [{ screens: {} }, /screens.*one or more/],
  [{ sizes: [1280, 720] }, /Give \[width, height\]/],
  [{ languages: [] }, /languages.*one or more/],
  [{ size: [] }, /"size".*"sizes"/],
  [{ createCanvas: undefined }, /createCanvas/],
])('the options %j are refused', async (more, message) => {
  await expect(check({ one() {} }, more)).rejects.toThrow(message);
});
