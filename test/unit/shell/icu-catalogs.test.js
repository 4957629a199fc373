import { parseIcuCatalogs, RichLabel, Translator } from 'gesso-gui';
import { expect, test } from 'vitest';
import { fileOf, SAVED_FORMS } from '../../support/art.js';
import { translatorOf } from '../../support/catalogs.js';

const read = parseIcuCatalogs;
const reading = (catalog, options) => translatorOf('a.json', { content: JSON.stringify(catalog), read, ...options });

test.each([['plain UTF-8', (text) => text], ...SAVED_FORMS])(
  'plurals and selects are read, with %s',
  async (_, save) => {
    const { say, errors } = await translatorOf('a.json', { content: save(`${fileOf('icu-plural.en.json')}`), read });
    const texts = [say('lives', { count: 0 }), say('lives', { count: 3 }), say('won', { who: 'she' })];
    expect([texts, errors]).toEqual([['No lives', '3 lives', 'She won'], []]);
  },
);

test('without its reader, an error names ICU and the reader', async () => {
  const { errors } = await translatorOf('icu-plural.en.json');
  expect(errors).toEqual([expect.stringMatching(/"lives" has ICU MessageFormat syntax.*parseIcuCatalogs/)]);
});

const ARB = {
  '@@locale': 'de',
  gold: '{amount} Gold seit {day}',
  '@gold': { description: 'Loot', placeholders: { amount: { format: 'decimalPattern' }, day: { format: 'yMd' } } },
};

test('an ARB file gives its language and number formats, and a format that is not read is reported', () => {
  const errors = [];
  const catalogs = read(JSON.stringify(ARB), { onError: (error) => errors.push(error.message) });
  const translator = new Translator({ catalogs, language: 'de' });
  expect(translator.translate('gold', { amount: 1200, day: 'Montag' })).toBe('1.200 Gold seit Montag');
  expect(errors).toEqual([expect.stringContaining('has Flutter\'s format "yMd"')]);
});

test('a message is markup, its arguments are text, and one with no argument stays', async () => {
  const { translator } = await reading({ hi: '{n, plural, other{[b]{name}[/b] {value}}}' });
  expect(new RichLabel(translator.t('hi', { n: 2, name: '[i]{n}' })).plainText).toBe('[i]{n} {value}');
});

test("a fallback message follows its own language's plural rules", () => {
  const catalogs = read({ en: { lives: '{n, plural, one{# life} other{# lives}}' }, ru: { play: 'Играть' } });
  expect(new Translator({ catalogs, language: 'ru' }).translate('lives', { n: 21 })).toBe('21 lives');
});

test("the translator's number formats and pseudo-locale apply", async () => {
  const formats = { money: { style: 'currency', currency: 'EUR' } };
  const { say, translator } = await reading({ pay: 'Pay {n, number, money} to {name}' }, { formats });
  await translator.setLanguage('en-XA');
  expect(say('pay', { n: 2, name: 'Ann' })).toBe('«Páý €2.00 tö Ann ööö»');
});

test.each([
  ['{n, plural, one{a}', /not valid ICU MessageFormat/],
  ['{n, plural, one{a}}', /the plural of "n" has no "other"/],
  ['{n, plural, eins{a} other{b}}', /eins/],
  ['{n, spellout}', /browsers have no "spellout" format/],
  ['{n, number, ::nonsense}', /nonsense/],
])('"%s" is reported with its line and left out, or with no onError refuses the file', async (bad, message) => {
  const content = JSON.stringify({ good: 'Good', bad }, null, 1);
  const { say, errors } = await translatorOf('a.json', { content, read });
  expect([say('good'), say('bad')]).toEqual(['Good', 'bad']);
  expect(errors).toEqual([expect.stringMatching(message)]);
  expect(() => read(content, { file: 'a', language: 'en' })).toThrow(/^a:3: the message "bad"/);
});

test("FormatJS's rich text tags are reported once", async () => {
  const { errors } = await reading({ a: '<b>{n}</b>', b: '<i>Go</i>' });
  expect(errors).toEqual([expect.stringContaining('"a" has tags in angle brackets')]);
});
