import { parsePoCatalogs, Translator } from 'gesso-gui';
import { expect, test } from 'vitest';
import { SAVED_FORMS } from '../../support/art.js';
import { translatorOf } from '../../support/catalogs.js';

const POLISH = String.raw`# A comment
msgid ""
msgstr ""
"Language: pl\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && "
"(n%100<10 || n%100>=20) ? 1 : 2);\n"

#: menu.c:1
msgid "Open"
msgstr "Otwórz"

msgctxt "shop"
msgid "Open"
msgstr "Otwarte"

msgctxt "sea"
msgid "Open"
msgstr ""

#, c-format
msgid "%d coin"
msgid_plural "%d coins"
msgstr[0] "%d moneta"
msgstr[1] "%d monety"
msgstr[2] "%d monet"

msgid ""
"Say \"hi\" "
"to {name}."
msgstr "Powiedz\n"
"\"cześć\" \\n [b]{name}[/b]."

#, fuzzy
msgid "One key"
msgid_plural "{count} keys"
msgstr[0] "Zły"
msgstr[1] "Złe"

#, fuzzy
#~ msgid "Old"
#~ msgstr "Stary"
msgid "$5"
msgstr "5 zł"
`;

const sayIn = (data, language = 'pl') => {
  const translator = new Translator({ language, catalogs: parsePoCatalogs(data) });
  return (key, args) => translator.translate(key, args);
};

const CASES = [
  ['Open', {}, 'Otwórz'],
  ['Open', { context: 'shop' }, 'Otwarte'],
  ['Open', { context: 'sea' }, 'Open'],
  ['%d coin', { count: 1 }, '1 moneta'],
  ['%d coin', { count: 22 }, '22 monety'],
  ['%d coin', { coins: 12 }, '12 monet'],
  ['Say "hi" to {name}.', { name: 'Al' }, 'Powiedz\n"cześć" \\n [b]Al[/b].'],
  ['One key', { count: 3 }, '3 keys'],
  ['Old', {}, 'Old'],
  ['$5', {}, '5 zł'],
];

test.each(CASES)('"%s" with %o is %j', (key, args, expected) => {
  expect(sayIn(POLISH)(key, args)).toBe(expected);
});

test.each([
  ...SAVED_FORMS,
  ['no blank lines', (text) => text.replace(/\n+/g, '\n')],
  ['indents', (text) => text.replaceAll('\n', ' \n\t')],
  ['no Plural-Forms', (text) => text.replace(/"Plural-Forms.*\n.*\n/, '')],
])('it reads alike with %s', (_, save) => {
  const say = sayIn(save(POLISH));
  expect(CASES.map(([key, args]) => say(key, args))).toEqual(CASES.map(([, , expected]) => expected));
});

test('the charset of its header is followed', () => {
  const text =
    'msgid ""\nmsgstr "Language: de\\nContent-Type: text/plain; charset=ISO-8859-1\\n"\nmsgid "Menu"\nmsgstr "Menü"';
  expect(sayIn(Buffer.from(text, 'latin1'), 'de')('Menu')).toBe('Menü');
});

test('a translator reads it with no warning', async () => {
  const { say, errors } = await translatorOf('gettext.de.po', { language: 'de', read: parsePoCatalogs });
  expect([say('Play'), errors]).toEqual(['Spielen', []]);
  expect((await translatorOf('a.po', { content: POLISH, language: 'pl', read: parsePoCatalogs })).errors).toEqual([]);
});

test("what is not translated falls back to the default language's translation, and is missing", async () => {
  const english = parsePoCatalogs('msgid "One key"\nmsgstr "A key"\nmsgid "Open"\nmsgstr ""', { language: 'en' });
  const translator = new Translator({ language: 'pl', catalogs: { ...english, ...parsePoCatalogs(POLISH) } });
  expect(translator.translate('One key')).toBe('A key');
  expect(await translator.missingKeys('pl')).toEqual(['One key', 'Open_sea']);
  expect(await translator.missingKeys('en')).toEqual([]);
});

test.each([
  ['n != 1', [1, 0, 1, 1]],
  ['n>1', [0, 0, 1, 1]],
  ['0', [0, 0, 0, 0]],
  ['!n ? 2 : n/2*2 == n', [2, 0, 1, 0]],
  ['n - 1 - 1 > 0 || n + 1 == 1 && 1', [1, 0, 0, 1]],
])('the formula %s gives the forms %j for 0 to 3', (formula, forms) => {
  const header = `msgid ""\nmsgstr "Language: pl\\nPlural-Forms: nplurals=3; plural=${formula};\\n"`;
  const say = sayIn(`${header}\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "0"\nmsgstr[1] "1"\nmsgstr[2] "2"`);
  expect([0, 1, 2, 3].map((count) => Number(say('a', { count })))).toEqual(forms);
});

test.each([
  [
    POLISH.replace('(n==1', '(globalThis.x=1'),
    /^a.po:2: the formula in Plural-Forms cannot be read: "g" is out of place/,
  ],
  [POLISH.replace('"Otwórz"', '"Otwórz'), /^a.po:11: this string is not closed/],
  [POLISH.replace('msgstr "Otwórz"', 'msgtr "Otwórz"'), /^a.po:11: expected msgid, msgstr/],
  [POLISH.replace('msgstr "Otwórz"', ''), /^a.po:13: msgctxt cannot follow msgid/],
  [POLISH.replace('msgstr[1] "%d monety"', ''), /msgstr\[2\] cannot follow msgstr\[0\]/],
  [POLISH.replace('msgctxt "shop"', ''), /^a.po:14: the msgid "Open" is on line 10 too/],
  [POLISH.replace('msgstr "5 zł"', ''), /cut short/],
  [POLISH.replace('Language: pl', 'Language: '), /names no Language/],
  ['{ "a": "b" }', /^a.po:1: expected msgid/],
])('a mistake is named: %#', (text, message) => {
  expect(() => parsePoCatalogs(text, { file: 'a.po' })).toThrow(message);
});
