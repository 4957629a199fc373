import { Observable, RichLabel, Translator } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { fileOf } from '../../support/art.js';
import { translatorOf } from '../../support/catalogs.js';

const reading = (catalog, options) => translatorOf('a.json', { content: JSON.stringify(catalog), ...options });

test('a plain key that ends in _other is kept', async () => {
  const { say, translator } = await translatorOf('other-suffix.en.json');
  expect([say('tab_other'), say('gender', { context: 'other' })]).toEqual(['Other', 'Non-binary']);
  expect(await translator.missingKeys('de')).toEqual(['gender_male', 'gender_other', 'tab_other', 'tab_weapons']);
});

describe('i18next', () => {
  test.each([
    ['day', { count: 1 }, '1 day'],
    ['day', { count: 3 }, '3 days'],
    ['welcome', {}, 'Welcome to Mole Run'],
    ['hero', { context: 'female' }, 'Heroine'],
    ['hero', { context: 'robot' }, 'Hero'],
    ['raw', { name: 'Al' }, 'Hi Al'],
    ['price', { n: 2 }, '2.00'],
    ['place', { count: 21, ordinal: true }, '21st'],
    ['place', { count: 11, ordinal: true }, '11th'],
  ])('%s with %o is "%s"', async (key, args, expected) => {
    const { say, errors } = await translatorOf('i18next.en.json');
    expect([say(key, args), errors]).toEqual([expected, []]);
  });

  test('numbered keys beside a plain one are not taken for its plural forms', async () => {
    const { say } = await reading(
      { level: 'Poziom {count}', level_0: 'Las', level_1: 'Góry', level_2: 'Morze' },
      { language: 'pl' },
    );
    expect([say('level', { count: 5 }), say('level_1')]).toEqual(['Poziom 5', 'Góry']);
  });

  test('missingKeys counts the forms of an old plural as one key', async () => {
    const catalogs = {
      en: { day: 'day', day_plural: 'days' },
      ru: { day_0: 'день', day_1: 'дня', day_2: 'дней' },
      de: {},
    };
    const translator = new Translator({ catalogs, language: 'en' });
    expect([await translator.missingKeys('ru'), await translator.missingKeys('de')]).toEqual([[], ['day']]);
  });

  test('messages that name each other come to an end', async () => {
    const { say } = await reading({ loop: 'a$t(loop)', wide: '$t(wide)'.repeat(100) });
    expect(say('loop')).toBe(`${'a'.repeat(11)}loop`);
    expect(say('wide').length).toBeLessThan(100_000);
  });

  test('an argument is never read as a message, an option or markup', async () => {
    const catalog = { secret: 'no', hi: '[b]{{name}}[/b]', outer: '$t(hi, {"name": "{{who}}"})' };
    const { translator } = await reading(catalog);
    const who = '$t(secret)", "x": "[i]{{who}}';
    expect(new RichLabel(translator.t('outer', { who })).plainText).toBe(who);
  });

  test('a live context changes the text, and a nested key is first looked for in its own domain', () => {
    const translator = new Translator({ language: 'en', domains: ['quests'], catalogs: { en: { name: 'Main' } } });
    translator.add('en', { name: 'Quest', name_hard: 'Trial', title: 'The $t(name)' }, 'quests');
    const context = new Observable('');
    const text = translator.t('quests:title', { context });
    expect(text.value).toBe('The Quest');
    context.value = 'hard';
    expect(text.value).toBe('The Trial');
  });
});

describe('a file that is wrapped in its language', () => {
  test('has its keys with and without the wrapping', async () => {
    const { say } = await translatorOf('wrapped.de.json', { language: 'de' });
    expect([say('quit'), say('de.quit')]).toEqual(['Beenden', 'Beenden']);
  });

  test.each([
    [{ de: { translation: { quit: 'Beenden' } } }],
    [{ translation: { quit: 'Beenden' } }],
    [{ de_DE: { quit: 'Beenden' } }],
    [{ en: { quit: 'Quit' }, de: { quit: 'Beenden' } }],
  ])('may be %j', async (catalog) => {
    const { say, translator } = await reading(catalog, { language: 'de' });
    expect([say('quit'), await translator.missingKeys('fr')]).toEqual(['Beenden', ['quit']]);
  });

  test('is not one that only has a group with the name of its language', async () => {
    const { say } = await reading({ de: { name: 'Deutsch' }, menu: { play: 'Los' } }, { language: 'de' });
    expect([say('name'), say('de.name')]).toEqual(['name', 'Deutsch']);
  });
});

describe('syntax that could be plain text', () => {
  test.each([
    ['wrapped.de.json', 'de', 'percentBraces', 'erase', { file: 'A' }, '%A löschen?', 'A löschen?'],
    ['printf.en.json', 'en', 'printf', 'found', { count: 3 }, 'You found %s coins', 'You found 3 coins'],
    ['printf.en.json', 'en', 'printf', 'gave', { who: 'Al', what: 'tea' }, '%1$s gave %2$s', 'Al gave tea'],
  ])('in %s (%s) needs %s, and one warning says so', async (name, language, option, key, args, without, read) => {
    async function outcome(value) {
      const { say, errors } = await translatorOf(name, { language, syntax: { [option]: value } });
      return [say(key, args), ...errors];
    }
    expect(await outcome(undefined)).toEqual([without, expect.stringContaining(`{ syntax: { ${option}: true } }`)]);
    expect(await outcome(false)).toEqual([without]);
    expect(await outcome(true)).toEqual([read]);
  });

  test.each([
    ['%2$s, %1$s', { a: 'x', b: 'y' }, 'y, x'],
    ['%02d:%02d', { minutes: 3, seconds: 7.9 }, '03:07'],
    ['%.1f%% %+d', { share: 12.34, gain: 4 }, '12.3% +4'],
    ['%(name)s has %(n)d', { n: 1200, name: 'Al' }, 'Al has 1200'],
    ['%s and %s', { only: '%d' }, '%d and %s'],
  ])('printf writes "%s" with %o as "%s"', async (message, args, expected) => {
    expect((await reading({ text: message }, { syntax: { printf: true } })).say('text', args)).toBe(expected);
  });

  test('percentages, prices, markup and faces give no warning', async () => {
    const texts = [
      '50% damage',
      '+{n}% speed',
      '100%sure',
      '20%d',
      '${price}',
      '[b]a[/b] <3 >_<',
      'a@b.c | Menu',
      '{n, percent}',
    ];
    expect((await reading({ texts })).errors).toEqual([]);
  });
});

test("Chrome's messages are read, with their placeholders", async () => {
  expect((await translatorOf('chrome.en.json')).say('play')).toBe('Play');
  const placeholders = { user: { content: '$1' }, game: { content: 'Mole Run' } };
  const { say } = await reading({ hi: { message: 'Hi $USER$, $GAME$ is $$$2', placeholders } });
  expect(say('hi', { user: 'Al', 2: 5 })).toBe('Hi Al, Mole Run is $5');
});

test.each([
  ['{count, plural, one{# life} other{# lives}}', /ICU MessageFormat.*parseIcuCatalogs/],
  ['<b>Go</b>', /HTML or XML tags/],
  ['Hi { $name }', /Fluent/],
  ['{0:N2} gold', /\.NET or Python/],
  ['Hi __name__', /early i18next/],
  ['no apples | one apple | {count} apples', /divided by bars/],
  ['See @:menu.play', /Vue I18n/],
  ['{{name, uppercase}}', /unknown format "uppercase"/],
])('"%s" is named once, unless warnings are off', async (text, message) => {
  const catalog = { first: text, second: text };
  expect((await reading(catalog)).errors).toEqual([expect.stringMatching(message)]);
  expect((await reading(catalog, { syntax: { warnings: false } })).errors).toEqual([]);
});

test.each([
  ['gettext.de.po', /it is a gettext PO file.*read: parsePoCatalogs/],
  ['messages.de.properties', /it is Java .properties.*`read`/],
  ['messages.de.yaml', /it is YAML.*`read`/],
  ['messages.de.ftl', /it is Fluent.*`read`/],
])('%s is refused by the name of its format, whatever the file is called', async (name, message) => {
  expect((await translatorOf(name)).errors).toEqual([expect.stringMatching(message)]);
  expect((await translatorOf('a.txt', { content: fileOf(name) })).errors).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['<?xml version="1.0"?>\n<resources><string name="a">A</string></resources>', /Android/],
  ['<xliff version="1.2"></xliff>', /XLIFF/],
  ['/* Menu */\n"play" = "Play";', /Apple's .strings/],
  [Buffer.from('de120495000000000100', 'hex'), /compiled gettext MO/],
  ['key,en\nplay,Play', /parseCsvCatalogs/],
  ['// Menu\n{\n  play: "Play"\n}', /:3: expected a key in double quotes/],
])('another format is named: %#', async (content, message) => {
  expect((await translatorOf('a.json', { content })).errors).toEqual([expect.stringMatching(message)]);
});

test('repeated keys are read if they agree', async () => {
  const content = '{ "menu": { "a": "A" },\n "menu": { "a": "A", "b": "B" }, "menu.b": "B" }';
  const { say, errors } = await translatorOf('a.json', { content });
  expect([say('menu.a'), say('menu.b'), errors]).toEqual(['A', 'B', []]);
  const other = await translatorOf('a.json', { content: content.replace('"A", "b"', '"Z", "b"') });
  expect(other.errors).toEqual(['en/a.json:2: the key "menu" is on line 1 too. Keep one.']);
});
