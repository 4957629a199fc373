import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

// Each file is as large as its kind may be, and all of the cheapest thing to write.

const PROGRAM = String.raw`
  import * as ui from 'gesso-gui';
  const filled = (start, unit, end = '', megabytes = 16) =>
    start + unit.repeat((megabytes * 2 ** 20 - start.length - end.length) / unit.length) + end;
  const image = new (class Page { width = 1; height = 1; })();
  const font = 'common lineHeight=1\npage id=0 file=a\nchar id=65 x=0 y=0 width=1 height=1 xoffset=0 yoffset=0 xadvance=1\n';
  const settings = () => new ui.Settings({ name: 'game', options: { volume: { type: 'number', default: 1 } } });
  const saved = (unit) => filled('{"format":1,"name":"game","version":1,"values":{"list":[', unit, ']}}');
  const plurals = Object.fromEntries(Array.from({ length: 60_000 }, (_, index) => ['key' + index, { one: 'a', other: 'b' }]));
  const cases = {
    'blank lines in a font': () => ui.parseBitmapFont(filled(font, '\r\n'), image, { name: 'A' }),
    'empty elements in an atlas': () => ui.parseAtlas(filled('<TextureAtlas>', '<a/>', '</TextureAtlas>', 8), image),
    'rows that Excel leaves empty': () => ui.parseCsvCatalogs(filled('key,en\n', ',,,,,,,,,,,,,,\r\n')),
    'blank lines in CSV': () => ui.parseCsvCatalogs(filled('key,en\n', '\n')),
    'one row of CSV': () => ui.parseCsvCatalogs(filled('key,en\n', ',')),
    'digits in settings': () => settings().import(saved('0,')),
    'objects in settings': () => settings().import(saved('{},')),
    'digits in a catalog': () => ui.parseCatalogs(filled('{"a":[', '0,', ']}'), { language: 'en' }),
    'many plurals': () => new ui.Translator({ language: 'en', catalogs: { en: plurals } }).missingKeys('en'),
  };
  const outcomes = {};
  for (const [name, run] of Object.entries(cases)) {
    try {
      await run();
      outcomes[name] = 'read';
    } catch (error) {
      outcomes[name] = error.name;
    }
  }
  console.log(JSON.stringify(outcomes));
`;

test('the largest files are read or refused within a heap of 512 MB', async () => {
  const args = ['--max-old-space-size=512', '--input-type=module', '--eval', PROGRAM];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  expect(JSON.parse(stdout)).toEqual({
    'blank lines in a font': 'read',
    'empty elements in an atlas': 'read',
    'rows that Excel leaves empty': 'read',
    'blank lines in CSV': 'FileError',
    'one row of CSV': 'FileError',
    'digits in settings': 'read',
    'objects in settings': 'FileError',
    'digits in a catalog': 'FileError',
    'many plurals': 'read',
  });
});
