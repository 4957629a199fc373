import { readFileSync } from 'node:fs';
import {
  AssetStore,
  bind,
  Dropdown,
  fontScaleOption,
  Form,
  KeyBinder,
  languageOption,
  loadConfig,
  Selector,
  Settings,
  SettingsPanel,
  Slider,
  Stepper,
  Switch,
  themeOption,
  Translator,
  vibrationOption,
  volumeOption,
} from 'gesso-gui';
import { expect, test } from 'vitest';
import { play } from '../../support/controls.js';

const OPTIONS = {
  volume: { type: 'number', default: 0.8, min: 0, max: 1, step: 0.05, section: 'sound', url: true },
  vibration: { type: 'boolean', default: true, section: 'sound', url: true },
  language: { type: 'choice', default: 'en', choices: ['en', { label: 'Polski', value: 'pl' }], url: true },
  name: { type: 'string', default: 'Ash', maxLength: 8 },
  jump: { type: 'key', default: 'Space' },
  partySize: { type: 'number', default: 2, min: 1, max: 4, step: 1 },
  path: { type: 'data', default: [], accepts: Array.isArray },
};

function memoryStore(entries = {}) {
  const listeners = new Set();
  return {
    entries,
    getItem: (key) => entries[key] ?? null,
    setItem: (key, value) => void (entries[key] = value),
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    /** As a browser does, a while after another tab has written. */
    notify: () => listeners.forEach((listener) => listener()),
  };
}

const stored = (values, more) => JSON.stringify({ format: 1, name: 'game', version: 1, values, ...more });
const valuesIn = (store, key = 'game') => JSON.parse(store.entries[key]).values;

function open(store = memoryStore(), more = {}) {
  const errors = [];
  const settings = new Settings({
    name: 'game',
    options: OPTIONS,
    store,
    onError: (error) => errors.push(error),
    ...more,
  });
  const reported = async () => (
    await settings.settled(),
    errors.map(({ kind, keptAt }) => (keptAt ? `${kind} ${keptAt}` : kind))
  );
  return { settings, store, errors, reported };
}

test('settings of format 1 open whole', async () => {
  const text = readFileSync(new URL('../../fixtures/settings-format-1.json', import.meta.url), 'utf8');
  const { settings, reported } = open(memoryStore({ 'lantern-keep': text }), { name: 'lantern-keep' });
  const { fromAnotherBuild, ...known } = JSON.parse(text).values;
  expect(Object.fromEntries(Object.keys(known).map((name) => [name, settings.get(name)]))).toEqual(known);
  expect([JSON.parse(settings.export()), await reported()]).toEqual([JSON.parse(text), []]);
  expect(fromAnotherBuild).toEqual({ kept: true });
});

test('the URL beats what is saved, which beats the config, which beats the default', () => {
  const { settings, store } = open(memoryStore({ game: stored({ volume: 0.3, name: 'Bo' }) }), {
    query: '?volume=0.1&name=Hack&vibration=off&language=PL',
  });
  settings.configure({ volume: 0.5, name: 'Cy', partySize: 3 });
  const of = (name) => [settings.get(name), settings.originOf(name)];
  expect(['volume', 'vibration', 'language', 'name', 'partySize', 'jump'].map(of)).toEqual([
    [0.1, 'url'],
    [false, 'url'],
    ['pl', 'url'],
    ['Bo', 'saved'],
    [3, 'config'],
    ['Space', 'default'],
  ]);
  settings.set('jump', 'KeyW');
  expect(valuesIn(store)).toEqual({ volume: 0.3, name: 'Bo', jump: 'KeyW' });
  settings.set('volume', 0.9);
  settings.reset('name');
  expect([of('volume'), of('name'), valuesIn(store)]).toEqual([
    [0.9, 'saved'],
    ['Cy', 'config'],
    { volume: 0.9, jump: 'KeyW' },
  ]);
  settings.set('path', ['title']);
  settings.reset();
  expect(valuesIn(store)).toEqual({ path: ['title'] });
});

test('a wrong value or declaration is refused, by name', () => {
  const { settings, store } = open();
  expect(() => settings.set('volume', 2)).toThrow('volume = 2 is out of range. Give a number from 0 to 1.');
  expect(() => settings.set('language', 'de')).toThrow('Use one of ["en", "pl"]');
  expect(() => settings.set('name', 'far too long')).toThrow('at most 8');
  expect(() => settings.set('path', [new Date()])).toThrow('cannot be saved');
  expect(() => settings.get('volum')).toThrow('Did you mean "volume"?');
  expect(() => open(store, { options: { a: { type: 'number', default: 5, max: 1 } } })).toThrow(
    'options.a.default = 5',
  );
  expect(() => open(store, { version: 3, migrations: { 1() {} } })).toThrow('no way from version 2 to 3');
  expect(store.entries).toEqual({});
});

test('a config file is fetched, and one mistake refuses it with its line', async () => {
  const { settings } = open();
  const assets = new AssetStore({ fetch: async () => new Response('\ufeff{\r\n// louder\r\n"volume": 1,\r\n}') });
  await loadConfig(settings, 'config.json', { assets });
  expect(() => settings.configure('{\n"name": "Al",\n"volum": 0}', 'c.json')).toThrow(
    'c.json:3: "volum" is not an option. Did you mean "volume"?',
  );
  expect([settings.get('volume'), settings.get('name')]).toEqual([1, 'Ash']);
});

test('keys, fields and values that this build cannot use are kept', async () => {
  const { settings, store, reported } = open(
    memoryStore({ game: stored({ hats: 3, language: 'de', volume: 7, constructor: 1 }, { extra: 1 }) }),
    { query: '?vibration=maybe' },
  );
  settings.set('name', 'Bo');
  expect([settings.get('language'), settings.get('volume'), await reported()]).toEqual(['en', 1, ['value', 'value']]);
  expect(JSON.parse(store.entries.game)).toEqual(
    JSON.parse(stored({ hats: 3, language: 'de', volume: 7, constructor: 1, name: 'Bo' }, { extra: 1 })),
  );
});

test('migrations run step by step, once', () => {
  const migrations = {
    1: ({ loudness, ...rest }) => ({ ...rest, volume: loudness }),
    2: (values) => void (values.volume /= 100),
  };
  const { settings, store } = open(memoryStore({ game: stored({ loudness: 40, hats: 3 }) }), {
    version: 3,
    migrations,
  });
  settings.set('name', 'Bo');
  settings.set('name', 'Cy');
  expect(JSON.parse(store.entries.game)).toMatchObject({ version: 3, values: { volume: 0.4, hats: 3, name: 'Cy' } });
});

test.each(['', '{"format":1,"name":"ga', 'null', '{"volume":1}', stored([]), stored({}, { version: 'x' })])(
  'corrupt data is set aside, and earlier copies stay: %j',
  async (text) => {
    const { settings, store, reported } = open(memoryStore({ game: text, 'game.set-aside.1': 'older' }));
    settings.set('name', 'Bo');
    expect(store.entries).toEqual({
      game: stored({ name: 'Bo' }),
      'game.set-aside.1': 'older',
      'game.set-aside.2': text,
    });
    expect(await reported()).toEqual(['corrupt game.set-aside.2']);
  },
);

test.each([
  ['newer', stored({ name: 'New' }, { version: 3 })],
  ['newer', JSON.stringify({ format: 2, blob: 'x' })],
  ['migration', stored({ name: 'Old' })],
])('%s data stays where it is, and this build saves beside it', async (kind, text) => {
  const schema = { version: 2, migrations: { 1: () => JSON.parse('') } };
  const { settings, store, reported } = open(memoryStore({ game: text }), schema);
  expect(settings.get('name')).toBe('Ash');
  settings.set('name', 'Bo');
  expect([store.entries.game, await reported(), open(store, schema).settings.get('name')]).toEqual([
    text,
    [`${kind} game`],
    'Bo',
  ]);
});

test('a full store is reported once, and catches up when it has room', async () => {
  const store = memoryStore({ game: 'damaged' });
  const { setItem } = store;
  store.setItem = () => JSON.parse('full');
  const { settings, reported } = open(store);
  settings.set('name', 'Bo');
  settings.set('volume', 0);
  expect([settings.get('name'), await settings.settled(), await reported(), store.entries]).toEqual([
    'Bo',
    false,
    ['corrupt game', 'store'],
    { game: 'damaged' },
  ]);
  store.setItem = setItem;
  settings.set('jump', null);
  expect([await settings.settled(), valuesIn(store), store.entries['game.set-aside.1']]).toEqual([
    true,
    { name: 'Bo', volume: 0, jump: null },
    'damaged',
  ]);
});

test('with no localStorage the game goes on', async () => {
  const { settings, reported } = open(undefined, { store: undefined });
  settings.set('name', 'Bo');
  expect([settings.get('name'), await reported()]).toEqual(['Bo', ['store']]);
});

test('two tabs keep in step, and neither undoes the other', () => {
  const { settings: one, store } = open();
  const { settings: two } = open(store);
  const heard = [];
  two.option('volume').subscribe((value) => heard.push(value));
  one.set('volume', 0.2);
  two.set('name', 'Bo');
  store.notify();
  expect([one.get('name'), heard, valuesIn(store)]).toEqual(['Bo', [0.2], { volume: 0.2, name: 'Bo' }]);
  two.destroy();
  one.set('volume', 0.4);
  store.notify();
  expect(heard).toEqual([0.2]);
});

test('a store may answer late, and a change made meanwhile is merged', async () => {
  const inner = memoryStore({ game: stored({ volume: 0.3, name: 'Old' }) });
  const late =
    (method) =>
    (...args) =>
      new Promise((done) => setTimeout(() => done(inner[method](...args)), 2));
  const { settings } = open({ getItem: late('getItem'), setItem: late('setItem') });
  settings.set('name', 'Bo');
  expect([settings.get('name'), settings.get('volume')]).toEqual(['Bo', 0.8]);
  await new Promise((done) => setTimeout(done, 3));
  settings.set('name', 'Cy');
  expect([await settings.settled(), settings.get('volume'), valuesIn(inner)]).toEqual([
    true,
    0.3,
    { volume: 0.3, name: 'Cy' },
  ]);
});

test('an exported file moves settings, however it is saved again, and a wrong one changes nothing', () => {
  const { settings: from } = open(memoryStore({ game: stored({ name: 'Żo', hats: 1 }) }));
  const { settings, store } = open(memoryStore({ game: stored({ volume: 0, caps: 2 }) }), {
    version: 2,
    migrations: { 1: (values) => void (values.name += '!') },
  });
  expect(() => settings.import(stored({}, { name: 'other' }), 'a.json')).toThrow(
    'a.json:1: it holds the settings of "other", not of "game".',
  );
  expect(() => settings.import(stored({}, { version: 9 }))).toThrow('newer build');
  expect(settings.get('volume')).toBe(0);
  settings.import(Buffer.from(`\ufeff${from.export().replaceAll('\n', '\r\n')}`, 'utf16le'));
  expect(valuesIn(store)).toEqual({ name: 'Żo!', hats: 1, caps: 2 });
});

test("a bound control takes the option's limits, and does not save what the URL gave", () => {
  const { gui, type } = play();
  const { settings, store } = open(undefined, { query: '?volume=0.33' });
  const slider = gui.add(bind(new Slider(), settings.option('volume')));
  const selector = gui.add(bind(new Selector(), settings.option('language')));
  expect([slider.max, slider.step, selector.choices.length, store.entries]).toEqual([1, 0.05, 2, {}]);
  selector.focus();
  type('ArrowRight');
  expect(valuesIn(store)).toEqual({ language: 'pl' });
});

test('a panel has a named, bound control for each option, on a tab for each section', () => {
  const { gui, click, find, texts } = play(500, 400);
  const { settings } = open(undefined, { sections: { sound: 'Audio' } });
  const panel = gui.add(new SettingsPanel(settings));
  const kinds = ['volume', 'vibration', 'language', 'name', 'jump', 'partySize'].map(
    (name) => panel.getControl(name).constructor,
  );
  expect(kinds).toEqual([Slider, Switch, Dropdown, Form, KeyBinder, Stepper]);
  gui.frame();
  expect([texts(), panel.getControl('partySize').accessibleName]).toEqual([
    ['Audio', 'General', 'Volume', '0.80', 'Vibration'],
    'Party size',
  ]);
  click(find('Vibration'));
  settings.set('name', 'Bo');
  expect([settings.get('vibration'), panel.getControl('name').text]).toEqual([false, 'Bo']);
  const own = new SettingsPanel(settings, {
    sections: [''],
    makeControl: (name) => (name === 'language' ? new Selector() : undefined),
  });
  expect([own.getControl('language').value, own.getControl('language').constructor]).toEqual(['en', Selector]);
  expect(() => own.getControl('volume')).toThrow('not one of its options');
});

test('the ready-made options set the theme, font scale, language, volume and vibration', async () => {
  const { gui, texts } = play(500, 400);
  const translator = new Translator({ catalogs: { en: {}, pl: { gesso: { volume: 'Głośność' } } }, language: 'en' });
  const plain = { version: 1, name: 'plain' };
  const options = {
    theme: themeOption({ dark: undefined, plain }),
    fontScale: fontScaleOption(),
    language: languageOption(translator),
    volume: volumeOption(),
    vibration: vibrationOption(),
  };
  const { settings } = open(memoryStore({ game: stored({ fontScale: 1.5, language: 'pl' }) }), { options });
  translator.attachTo(gui);
  const stop = settings.applyTo(gui);
  gui.add(new SettingsPanel(settings));
  Object.entries({ theme: 'plain', volume: 0.5, vibration: false }).forEach(([name, value]) =>
    settings.set(name, value),
  );
  await translator.ready;
  gui.frame();
  expect([gui.theme, gui.fontScale, gui.locale.language, gui.soundVolume, gui.vibration]).toEqual([
    plain,
    1.5,
    'pl',
    0.5,
    false,
  ]);
  expect(texts()).toEqual(expect.arrayContaining(['Głośność', 'Polski', 'Text size']));
  stop();
  settings.set('volume', 1);
  expect(gui.soundVolume).toBe(0.5);
});

test('a number with an open end is typed, and stays a number within its limits', () => {
  const { gui, player } = play();
  const { settings } = open(undefined, { options: { seed: { type: 'number', default: 12345678.5, min: 0 } } });
  const field = gui.add(new SettingsPanel(settings)).getControl('seed');
  const enter = (text) => (
    field.focus(),
    player.press('Ctrl+A'),
    player.type(`${text}\n`),
    [settings.get('seed'), field.text]
  );
  expect(['many', '1,5', '-3', '1,000'].map(enter)).toEqual([
    [12345678.5, '12345678.5'],
    [1.5, '1.5'],
    [0, '0'],
    [0, '0'],
  ]);
});
