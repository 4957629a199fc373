import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { DOCS, pagesOfManual } from '../../scripts/manual.js';
import { deadLinksIn, linksIn } from '../support/links.js';

const ROOT = resolve(DOCS, '..');
const PAGES = [
  ...['README.md', 'CONTRIBUTING.md', 'starter/README.md', 'test/reference/README.md'].map((path) => join(ROOT, path)),
  ...pagesOfManual().map((path) => join(DOCS, path)),
];

test('every link leads to a file, and to a heading in it', () => {
  expect(PAGES.flatMap(deadLinksIn)).toEqual([]);
});

test('every page and picture of the manual is linked to', () => {
  const linked = new Set(
    PAGES.flatMap((page) => linksIn(page).map((link) => resolve(dirname(page), link.split('#')[0]))),
  );
  const files = readdirSync(DOCS, { recursive: true }).filter((path) => /\.(md|png)$/.test(path));
  expect(files.filter((path) => !linked.has(join(DOCS, path)))).toEqual([]);
});

test("the index of widgets names each one that is not another's part", async () => {
  const ui = await import('gesso-gui');
  const widgets = Object.entries(ui).filter(
    ([, type]) => type?.prototype instanceof ui.Widget && !(type.prototype instanceof ui.Gui),
  );
  const manual = ['widgets.md', 'styling.md'].map((page) => readFileSync(join(DOCS, page), 'utf8')).join();
  expect(widgets.length).toBeGreaterThan(100);
  expect(widgets.map(([name]) => name).filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});
