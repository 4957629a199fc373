// Runs checkScreens on the showcase and on the examples that are made of screens.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { buildSync } from 'esbuild';
import * as ui from 'gesso-gui';
import { checkScreens } from 'gesso-gui/testing';
import { expect, test } from 'vitest';
import { Cellar } from '../../examples/game-rules.ts';
// It gives every machine the same font.
import '../support/gui.js';
import { themes } from '../support/themes.js';

const EXAMPLES = resolve(import.meta.dirname, '../../examples');

/** Runs an example as it is written, except that the GUI which it makes is the given one. Returns what it puts on `window`. */
async function runExample(name, gui) {
  const options = {
    entryPoints: [`${EXAMPLES}/${name}.ts`],
    bundle: true,
    format: 'cjs',
    external: ['gesso-gui', 'gesso-gui/*', './scene.js'],
  };
  const code = (runExample[name] ??= buildSync({ ...options, write: false }).outputFiles[0].text);
  // The scene stands in for a game under the GUI, and needs a page.
  const modules = { './scene.js': { runScene: () => ({ bursts: [] }) } };
  for (const [, path] of code.matchAll(/require\("(gesso-gui[^"]*)"\)/g)) modules[path] = await import(path);
  const download = async (url) => new Response(readFileSync(resolve(EXAMPLES, String(url).split('/').at(-1))));
  const GivenGui = new Proxy(ui.Gui, { construct: () => gui });
  modules['gesso-gui'] = { ...ui, Gui: GivenGui, OverlayGui: GivenGui };
  const window = new EventTarget();
  globalThis.fetch = download;
  // Each run is a new player's, with nothing saved.
  globalThis.localStorage = { getItem: () => null, setItem() {}, removeItem() {} };
  const globals = {
    require: (path) => modules[path],
    module: {},
    window,
    document: { querySelector: () => new EventTarget(), createElement: () => createCanvas(1, 1) },
    location: { search: '' },
    innerWidth: gui.viewSize.width,
    innerHeight: gui.viewSize.height,
    addEventListener() {},
  };
  new Function(...Object.keys(globals), code)(...Object.values(globals));
  return window;
}

const check = async (screens, more) => {
  const { problems } = await checkScreens({ createCanvas, screens, onProgress: null, ...more });
  return problems.map(
    ({ screen, size, language, theme, message }) => `${screen} (${size}, ${language}, ${theme}): ${message}`,
  );
};

/** Runs an example that is made of screens, skips its tour, and waits for its title. */
async function runToTitle(name, gui) {
  const example = await runExample(name, gui);
  example.settings.set('sawTour', true);
  await expect.poll(() => example.screens.current, { interval: 5 }).toBe('title');
  return example;
}

const examplesOf = (names) => Object.fromEntries(names.map((name) => [name, (gui) => runExample(name, gui)]));
const GAME_SCREENS = ['shop', 'skills', 'quests', 'levels', 'dialogue'];

test('the examples are sound on a desktop, and on a phone either way up', async () => {
  const ofWidgets = ['options', 'inventory', 'servers', 'gallery', 'buttons', 'menu', 'chat'];
  const ofKit = ['kit', 'dial', 'pin-field', 'quest-search', 'speech-bubble', 'virtual-tree'];
  expect(await check(examplesOf([...GAME_SCREENS, ...ofWidgets, ...ofKit]))).toEqual([]);
});

test('the screens of games are sound on a phone in every theme', async () => {
  expect(await check(examplesOf(GAME_SCREENS), { themes, sizes: [[390, 844]] })).toEqual([]);
});

test("the shell's screens are sound in each of its languages", async () => {
  const builderOf =
    (path) =>
    async (gui, { language }) => {
      const { screens, translator } = await runToTitle('shell', gui);
      await translator.setLanguage(language);
      screens.restore(['title', ...path]);
    };
  const screens = { title: builderOf([]), options: builderOf(['options']), pause: builderOf(['play', 'pause']) };
  expect(await check(screens, { languages: ['en', 'pl', 'ar'] })).toEqual([]);
});

test('each screen of the showcase is sound', async () => {
  const cellar = () => new Cellar(readFileSync(`${EXAMPLES}/game-level.txt`, 'utf8'), false);
  const play = () => ({ name: 'play', params: cellar() });
  const paths = {
    title: () => [],
    options: () => ['options'],
    play: () => [play()],
    pause: () => [play(), 'pause'],
    bag: () => [play(), { name: 'bag', params: cellar() }],
    talk: () => [play(), { name: 'talk', params: ['Open your bag [prompt=bag].'] }],
    end: () => [{ name: 'end', params: cellar() }],
  };
  const builderOf = (path) => async (gui) => {
    const { screens } = await runToTitle('game', gui);
    screens.restore(['title', ...path()]);
  };
  expect(await check(Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, builderOf(path)])))).toEqual(
    [],
  );
});
