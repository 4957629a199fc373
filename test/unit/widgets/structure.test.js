import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import * as ui from 'gesso-gui';
import * as kit from 'gesso-gui/kit';
import { expect, test } from 'vitest';

const exported = Object.values({ ...ui, ...kit });
const widgets = exported.filter((value) => value.prototype instanceof ui.Widget);
const ancestorsOf = (Class) =>
  Class === ui.Widget ? [] : [Object.getPrototypeOf(Class), ...ancestorsOf(Object.getPrototypeOf(Class))];

test('no exported widget has more than five ancestors', () => {
  expect(widgets.filter((Class) => ancestorsOf(Class).length > 5).map(({ name }) => name)).toEqual([]);
});

test('every ancestor of an exported widget is exported', () => {
  const hidden = widgets.flatMap(ancestorsOf).filter((Class) => !exported.includes(Class));
  expect(hidden.map(({ name }) => name)).toEqual([]);
});

test("stock widgets share at most ten members that a game's widget cannot have", () => {
  const folder = resolve(import.meta.dirname, '../../../src/widgets');
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const members = files.flatMap((name) => readFileSync(resolve(folder, name), 'utf8').match(/(?<=\.)\$\w+/g) ?? []);
  expect(members.length).toBeGreaterThan(0);
  expect(new Set(members).size).toBeLessThanOrEqual(10);
});
