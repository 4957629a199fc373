import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as ui from 'gesso-gui';
import { expect, test } from 'vitest';
import { play } from '../../support/controls.js';
import { stripes } from '../../support/gui.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const translator = new ui.Translator({ catalogs: { en: { a: 'A' } } });
const settings = new ui.Settings({
  name: 'game',
  options: { volume: ui.volumeOption(), language: ui.languageOption(translator) },
  store: { getItem() {}, setItem() {} },
});
const loaded = new ui.AssetStore({ fetch: async () => new Response('x'), decodeImage: () => stripes(4, 4, 'red') });
const loading = new ui.AssetStore({ fetch: () => new Promise(() => {}), timeout: 1e6 });
const tooltip = new ui.Tooltip('Shared');
const kept = [];

const MAKERS = {
  'a setting': () => ui.bind(new ui.Slider(), settings.option('volume')),
  'a whole panel of settings': () => new ui.SettingsPanel(settings),
  'a translation': () => new ui.Button(translator.t('a', { count: settings.option('volume') })),
  'translated choices': () => new ui.Selector({ choices: [{ label: translator.t('a'), value: 1 }] }),
  'an asset': () => new ui.Button({ image: loaded.image('icon') }),
  'an asset that is still loading': () => new ui.Button({ image: loading.image('icon') }),
  'an endless tween': () => {
    const button = new ui.Button('Go', { fadeDuration: 1e6 });
    ui.animate(button, { scale: 1.1 }, { repeat: Infinity });
    return button;
  },
  'a shared tooltip': () => {
    const button = new ui.Button('Go');
    tooltip.attachTo(button);
    return button;
  },
};

async function survives(make) {
  const { gui, player } = play();
  kept.push(gui);
  const use = async () => {
    const widget = gui.add(make());
    await player.wait(20);
    player.click(widget);
    player.hover({ x: 0, y: 0 });
    player.hover(widget);
    widget.focus();
    await player.wait(600);
    gui.remove(widget);
    await player.wait(20);
    return new WeakRef(widget);
  };
  const reference = await use();
  for (let round = 0; round < 3; round++) {
    await player.wait();
    collect();
  }
  return reference.deref() !== undefined;
}

test.each(Object.keys(MAKERS))('a detached widget is collected, though it was used and bound to %s', async (name) => {
  expect(await survives(MAKERS[name])).toBe(false);
});

test('one that the game still holds is not', async () => {
  expect(await survives(() => kept[kept.push(new ui.Button('Go')) - 1])).toBe(true);
});
