import { parseCsvCatalogs, Translator } from 'gesso-gui';
import { expect, test } from 'vitest';
import { fileOf } from '../../support/art.js';
import { translatorOf } from '../../support/catalogs.js';

const read = parseCsvCatalogs;

test.each([
  [fileOf('godot-blank-corner.csv')],
  ['name,en,es,_notes\nPLAY,Play,Jugar,A verb'],
  [',,en,es\n,PLAY,Play,Jugar'],
  ['es,en,\nJugar,Play,PLAY'],
])('the keys need no heading of their own: %#', (data) =>
  expect(read(data)).toEqual({ en: { PLAY: 'Play' }, es: { PLAY: 'Jugar' } }),
);

test('a row of texts is not taken for the header', () => {
  expect(() => read('PLAY,Play,Jugar\nNOPE,no,de')).toThrow('it has no header');
});

test('repeated rows add up where they do not disagree', () => {
  expect(read(fileOf('repeated-row.csv')).fr).toEqual({ Play: 'Jouer', Back: 'Retour' });
});

test('keys that start with $ or @ are kept, unlike those of JSON', async () => {
  const { say } = await translatorOf('dollar-keys.csv', { read });
  expect([say('$PLAY'), say('@quit')]).toEqual(['Play', 'Quit']);
  expect(new Translator({ language: 'en', catalogs: { en: { $PLAY: 'Play' } } }).has('$PLAY')).toBe(false);
});

test('escapes need an option, and a warning says so', async () => {
  const plain = await translatorOf('godot-escapes.csv', { read });
  expect(plain.say('INTRO')).toBe('First line\\nSecond line');
  expect(plain.errors).toEqual([expect.stringContaining('{ syntax: { escapes: true } }')]);
  const { say, errors } = await translatorOf('godot-escapes.csv', { read, syntax: { escapes: true } });
  expect([say('INTRO'), errors]).toEqual(['First line\nSecond line', []]);
});

test("Godot's context column is read, and its plural column is reported", async () => {
  const content = 'keys,?context,?plural,en\nOpen,,,Open\nOpen,shop,,Trading\nCoin,,Coins,Coin';
  const { say, errors } = await translatorOf('a.csv', { read, content });
  expect([say('Open'), say('Open', { context: 'shop' })]).toEqual(['Open', 'Trading']);
  expect(errors).toEqual([expect.stringContaining('?plural column is not read')]);
});

test.each([
  ['excel-cp1252.csv', 'windows-1252', 'Menü'],
  ['excel-sjis.csv', 'shift_jis', 'はい'],
])('%s is read with its encoding, and refused with that advice without', (name, encoding, text) => {
  expect(Object.values(read(fileOf(name), { encoding })).flatMap(Object.values)).toContain(text);
  expect(() => read(fileOf(name))).toThrow(/"CSV UTF-8" in Excel.*the encoding option/);
});

test('a translator passes its encoding on, and a file in UTF-8 stays right', async () => {
  for (const content of [Buffer.from('key,en\na,\x935 \x80\x94', 'latin1'), Buffer.from('key,en\na,“5 €”')]) {
    const { say } = await translatorOf('a.csv', { read, content, encoding: 'windows-1252' });
    expect(say('a')).toBe('“5 €”');
  }
});

test('an unknown encoding is named', () => {
  expect(() => read('key,en', { encoding: 'ansi' })).toThrow('encoding = "ansi" is not an encoding');
});
