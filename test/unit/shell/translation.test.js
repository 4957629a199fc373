import { readFileSync } from 'node:fs';
import {
  AssetStore,
  Button,
  ConfirmDialog,
  KeyBinder,
  Label,
  libraryTexts,
  Observable,
  parseCatalogs,
  parseCsvCatalogs,
  ProgressDialog,
  RichLabel,
  Slider,
  Translator,
  YesNoDialog,
} from 'gesso-gui';
import { expect, test } from 'vitest';
import { play } from '../../support/controls.js';

const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));
const of = (catalogs, more) => new Translator({ catalogs, language: Object.keys(catalogs)[0], ...more });

function served(files, options) {
  const fetched = [];
  const errors = [];
  const fetch = async (url) => (
    fetched.push(url),
    new Response(files[url] ?? '', { status: url in files ? 200 : 404 })
  );
  const translator = new Translator({
    assets: new AssetStore({ fetch }),
    onError: (error) => errors.push(error.message),
    ...options,
  });
  return { translator, fetched, errors };
}

test('catalogs of format 1 open whole', () => {
  const json = of(parseCatalogs(fixture('catalog-format-1.json'), { language: 'pl' }));
  const say = (key, args) => json.translate(key, args);
  expect(['menu.play', 'menu.load', 'menu.quit', 'tips.1', 'gesso.cancel'].map((key) => say(key))).toEqual([
    'Graj',
    'Wczytaj',
    'menu.quit',
    'Skacz',
    'Anuluj',
  ]);
  expect([say('hello', { name: 'Ola' }), say('share', { part: 0.5 }), say('pears', { count: 1 })]).toEqual([
    'Cześć, Ola!',
    '50%',
    '1 gruszka',
  ]);
  expect([0, 1, 2, 5, 12, 22, 1.5].map((count) => say('apples', { count }))).toEqual([
    'Brak jabłek',
    '1 jabłko',
    '2 jabłka',
    '5 jabłek',
    '12 jabłek',
    '22 jabłka',
    '1,5 jabłka',
  ]);
  expect(parseCsvCatalogs(fixture('catalog-format-1.csv'))).toEqual({
    en: { play: 'Play', 'quests:intro': 'Go north, then\n"run"', quit: 'Quit' },
    'pt-BR': { play: 'Jogar', 'quests:intro': 'Vá para o norte' },
  });
});

test('Arabic has six plural forms, and a fallback uses the rules of its own language', () => {
  const forms = ['zero', 'one', 'two', 'few', 'many', 'other'];
  const translator = of({
    ar: { n: Object.fromEntries(forms.map((form) => [form, form])) },
    en: { m: { one: 'one', two: 'wrong', other: 'other' } },
  });
  expect([0, 1, 2, 3, 11, 100].map((count) => translator.translate('n', { count }))).toEqual(forms);
  expect([translator.translate('m', { count: 2 }), translator.direction]).toEqual(['other', 'rtl']);
});

test('numbers are written as the language and region do', () => {
  const catalog = { n: '{n} {n, plain} {n, integer} {n, money} {n, unknown}' };
  const formats = { money: { style: 'currency', currency: 'EUR' } };
  const say = (language) =>
    of({ de: catalog, en: catalog }, { language, formats }).translate('n', { n: 123456.5 }).replaceAll('\u00a0', ' ');
  expect(say('de')).toBe('123.456,5 123456,5 123.457 123.456,50 € 123.456,5');
  expect(say('en-IN')).toMatch(/^1,23,456\.5 /);
});

test('a key falls back from region to language to default to itself', async () => {
  const translator = of({ 'pt-BR': { a: 'br' }, pt: { a: 'pt', b: 'pt' }, en: { a: 'en', b: 'en', c: 'en' } });
  expect(['a', 'b', 'c', 'd'].map((key) => translator.translate(key))).toEqual(['br', 'pt', 'en', 'd']);
  expect([translator.languages, await translator.missingKeys()]).toEqual([
    ['en', 'pt-BR', 'pt'],
    ['c', 'd'],
  ]);
});

test.each([
  [['de', 'pt-PT', 'en'], 'pt-BR'],
  [['zh-TW'], 'zh-Hant'],
  [['zh'], 'zh-Hans'],
  [['EN_gb'], 'en'],
  [['ja'], 'en'],
])('for the preferences %j it picks %s', (language, picked) => {
  expect(new Translator({ languages: ['en', 'pt_BR', 'zh-Hans', 'zh-Hant'], language }).language).toBe(picked);
});

test('missing plural forms are listed', async () => {
  const translator = of({ pl: { n: { one: '', other: 'x', '=1': 'y' } }, en: { n: { one: 'x', other: 'x' } } });
  expect([await translator.missingKeys('pl'), await translator.missingKeys('en')]).toEqual([['n.many', 'n.few'], []]);
});

test('a plural with no "other" is listed once a count has needed it', async () => {
  const translator = of({ en: { 'n.one': 'x' } });
  expect([translator.translate('n', { count: 3 }), await translator.missingKeys()]).toEqual(['n', ['n.other']]);
});

test('files are fetched by language and domain, once, and only when needed', async () => {
  const files = {
    'en/main.json': '{"a":"A"}',
    'pt_BR/main.json': '{"a":"Á"}',
    'en/quests.json': '{"q":"Q"}',
    'pt_BR/quests.json': '{}',
  };
  const { translator, fetched } = served(files, {
    languages: ['en', 'pt_BR'],
    language: 'en',
    files: '{language}/{domain}.json',
    domains: ['quests'],
  });
  const { gui } = play();
  const label = gui.add(new Label(translator.t('a')));
  expect(label.text).toBe('');
  await translator.ready;
  expect([label.text, fetched]).toEqual(['A', ['en/main.json']]);
  const quest = gui.add(new Label(translator.t('quests:q')));
  await expect.poll(() => quest.text).toBe('Q');
  const switching = translator.setLanguage('pt-BR');
  expect([translator.language, label.text]).toEqual(['en', 'A']);
  await switching;
  expect([label.text, quest.text, fetched.sort()]).toEqual(['Á', 'Q', Object.keys(files).sort()]);
});

test('a file that fails keeps the language, is tried again, and at the start is only reported', async () => {
  const files = { 'en.json': '{"a":"A"}', 'de.json': '{\n"a": true}' };
  const { translator, errors } = served(files, {
    languages: ['en', 'de', 'pl'],
    language: 'pl',
    files: '{language}.json',
  });
  await translator.ready;
  expect([translator.translate('a'), errors]).toEqual(['A', ['pl.json: there is no such file.']]);
  await translator.setLanguage('en');
  await expect(translator.setLanguage('de')).rejects.toThrow('de.json:2: a = true is not a message.');
  files['pl.json'] = '{"a":"Ą"}';
  expect(translator.language).toBe('en');
  await Promise.all([translator.setLanguage('pl'), translator.setLanguage('en')]);
  expect(translator.language).toBe('en');
  await translator.setLanguage('pl');
  expect(translator.translate('a')).toBe('Ą');
});

test('one CSV file tells which languages there are', async () => {
  const { translator } = served(
    { 'all.csv': 'key;en;pl\nplay;Play;Graj' },
    { language: ['fr', 'pl'], files: 'all.csv', read: parseCsvCatalogs },
  );
  await translator.ready;
  expect([translator.languages, translator.translate('play'), translator.nameOf('pl')]).toEqual([
    ['en', 'pl'],
    'Graj',
    'Polski',
  ]);
  expect(() => new Translator({ files: 'all.csv' })).toThrow('Give { read: parseCsvCatalogs }');
});

test.each([
  ['semicolons, and commas in the text', 'Title, v2;;\n\nkey;en;pl\na;"Yes, go\non";Żółw\n;;\n'],
  ['a hint for Excel, and a byte-order mark', '\ufeffsep=;\r\nKey;EN;PL\r\na;"Yes, go\r\non";Żółw\r\n'],
  ['UTF-16 with tabs', Buffer.from('\ufeffid\ten\tpl\tmax\r\na\t"Yes, go\non"\tŻółw\t9\r\n', 'utf16le')],
  ['the keys last', 'pl,en,key\nŻółw,"Yes, go\non",a'],
  ['row numbers, and spaces', 'No,key ,en, pl,\r1, a,"Yes, go\ron", Żółw ,\r'],
])('CSV with %s reads like a clean one', (_, data) => {
  expect(parseCsvCatalogs(data)).toEqual({ en: { a: 'Yes, go\non' }, pl: { a: 'Żółw' } });
});

test.each([
  ['key,words\na,b', 't.csv: it has no header.'],
  ['key,en\na,"1\n2"\nb,"open\nc,d', 't.csv:4: a quote in this row is never closed'],
  ['key,en\na,Yes, go', 't.csv:2: this row has more cells than the header.'],
  ['key,en\na,1\na,2', 't.csv:3: the key "a" is on line 2 too.'],
  [Buffer.from('key,fr\na,été', 'latin1'), 't.csv:2: this line is not valid UTF-8 text.'],
])('a bad CSV is refused with its cause: %j', (data, message) => {
  expect(() => parseCsvCatalogs(data, { file: 't.csv' })).toThrow(message);
});

test('nothing in a catalog is evaluated, and arguments stay text, in a rich label too', () => {
  const { gui } = play();
  const { t } = of({ en: { hi: '[b]{name}[/b] {constructor} ${1+1} {other}', broken: '[b]{name}' } });
  const name = '[color=red]{other}\\';
  const rich = gui.add(new RichLabel(t('hi', { name, other: 'x' })));
  expect(rich.spans).toEqual([{ bold: true, text: name }, { text: ' {constructor} ${1+1} x' }]);
  expect([new RichLabel(t('broken', { name })).plainText, `${t('toString')}`]).toEqual([`[b]${name}`, 'toString']);
});

test('a right-to-left name is isolated in its sentence', () => {
  expect(of({ en: { hi: '{name}: {n}' } }).translate('hi', { name: 'ليلى', n: 3 })).toBe('\u2068ليلى\u2069: 3');
});

test("the live GUI follows the language and the arguments, the library's own words too", async () => {
  const { gui, texts } = play(500, 400);
  const translator = of({
    en: { n: { one: '{count} {thing}', other: '{count} {thing}s' }, coin: 'coin', level: 'Level {value}' },
    he: {
      n: { other: '{count}' },
      level: 'שלב {value}',
      gesso: { yes: 'כן', cancel: 'ביטול', pressKey: 'הקש', key: { Space: 'רווח' } },
    },
  });
  const { t } = translator;
  const count = new Observable(1);
  translator.attachTo(gui);
  class Own extends ConfirmDialog {
    static CancelButton = Button.styled({ custom_text: 'Mine' });
  }
  for (const widget of [
    new Label(t('n', { count, thing: t('coin') })),
    new Slider({ text: t('level'), step: 1 }),
    new KeyBinder({ value: 'Space' }),
  ])
    gui.add(widget);
  for (const dialog of [
    new YesNoDialog(),
    new ConfirmDialog({ confirmText: 'Go' }),
    new Own(),
    new ProgressDialog({ cancelable: true }),
  ])
    void dialog.open(gui);
  count.value = 2;
  gui.frame();
  expect(texts()).toEqual(['2 coins', 'Level 0', 'Space', 'Yes', 'No', 'Go', 'Cancel', 'OK', 'Mine', '0%', 'Cancel']);
  await translator.setLanguage('he');
  gui.frame();
  expect(texts()).toEqual(['2', 'שלב 0', 'רווח', 'כן', 'No', 'Go', 'ביטול', 'OK', 'Mine', '0%', 'ביטול']);
  expect([gui.isRightToLeft, await translator.missingKeys()]).toEqual([
    true,
    ['coin', 'gesso.no', 'gesso.ok', 'n.one', 'n.two'],
  ]);
});

test('the pseudo-locales lengthen and mark every message, and leave tags and arguments alone', async () => {
  const translator = of({ en: { hi: '[b]Nice[/b] to see you, {name}' } }, { language: 'en-XA' });
  expect(translator.translate('hi', { name: 'Ann' })).toBe('«[b]Ñîçé[/b] tö šéé ýöû, Ann öööö»');
  await translator.setLanguage('ar-XB');
  expect([translator.direction, translator.translate('nothing')]).toEqual(['rtl', 'nothing']);
});

test('another library can be the source, and arguments still stay text', async () => {
  const loaded = new Set();
  const backend = {
    load: async (language) => loaded.add(language),
    translate: (key, { name, count }, language) =>
      loaded.has(language) && key === 'hi' ? `[i]${language}[/i] ${name} ${count + 1}` : undefined,
  };
  const translator = new Translator({
    languages: ['en', 'de'],
    language: 'en',
    backend,
    catalogs: { en: { own: 'Own' } },
  });
  const label = play().gui.add(new RichLabel(translator.t('hi', { name: '[b]', count: 1 })));
  await translator.ready;
  expect(label.plainText).toBe('en [b] 2');
  await translator.setLanguage('de');
  expect([label.plainText, translator.translate('own')]).toEqual(['de [b] 2', 'Own']);
});

test("the guide lists each of the library's texts", () => {
  const guide = readFileSync(new URL('../../../docs/translation.md', import.meta.url), 'utf8');
  expect(Object.keys(libraryTexts).filter((key) => !guide.includes(`\`${key}\``))).toEqual([]);
});

test('headings name languages as people write them, and nothing else does', () => {
  const languagesIn = (header) => Object.keys(parseCsvCatalogs(`${header}\n`));
  expect(['Key,Id,Shared Comments,English(en),French(fr)', 'key,English,de,new,No,id,fil'].map(languagesIn)).toEqual([
    ['en', 'fr'],
    ['en', 'de', 'id', 'fil'],
  ]);
});

test('any name is a placeholder, any number a count, and a lone "other" no plural', async () => {
  const translator = of({
    en: { n_zero: 'none', n_one: '{имя} {a.b}', n_other: 'many', kind: { sword: 's', other: 'o' } },
  });
  expect([0, '1', 1n].map((count) => translator.translate('n', { count, имя: 'x', 'a.b': 'y' }))).toEqual([
    'none',
    'x y',
    'x y',
  ]);
  expect([
    await translator.missingKeys(),
    new Translator({ languages: ['en', 'no'], language: 'nb-NO' }).language,
  ]).toEqual([[], 'no']);
});

test("the browser's language does not flash up before one that is asked for at the start", async () => {
  const fetch = async (url) => (
    url === 'de.json' && (await new Promise((done) => setTimeout(done, 20))),
    new Response(`{"a":"${url}"}`)
  );
  const translator = new Translator({
    languages: ['en', 'de'],
    language: 'en',
    files: '{language}.json',
    assets: new AssetStore({ fetch }),
  });
  const shown = new Set();
  translator.t('a').subscribe((text) => shown.add(text));
  void translator.setLanguage('de');
  await translator.ready;
  expect([...shown]).toEqual(['de.json']);
});
