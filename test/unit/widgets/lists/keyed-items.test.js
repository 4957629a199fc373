import { Form, GridView, ListView } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { changesOf, play } from '../../../support/controls.js';

const itemsOf = (length, from = 0) =>
  Array.from({ length }, (_, index) => ({ id: from + index, name: `#${from + index}` }));

function build(options, Type = ListView) {
  const screen = play(200, 100, { theme: null });
  const list = screen.gui.add(new Type({ items: itemsOf(100), itemKey: ({ id }) => id, itemHeight: 20, ...options }));
  screen.gui.frame();
  return { ...screen, list, changes: changesOf(list) };
}

const idsOf = (items) => items.map(({ id }) => id);

test('the default label shows a string, or a name', () => {
  expect(build().texts()).toEqual(['#0', '#1', '#2', '#3', '#4']);
  expect(build({ items: ['a', 'b'], itemKey: undefined }).texts()).toEqual(['a', 'b']);
  expect(build({ itemText: ({ id }) => `${id * 2}` }).texts()[4]).toBe('8');
});

test('bindItem and activate are given the item', () => {
  const activated = [];
  const { list, type, texts } = build({
    bindItem: (label, index, { name }) => (label.text = `${index}${name}`),
    onActivate: ({ item }) => activated.push(item.id),
  });
  list.focusIndex(3);
  type('Enter');
  expect([texts()[3], activated]).toEqual(['3#3', [3]]);
});

describe.each([
  ['sorting', (items) => items.reverse()],
  ['filtering', (items) => items.filter(({ id }) => id % 2 === 0)],
  ['insertion', (items) => [...itemsOf(500, 1000), ...items]],
  ['newer copies', (items) => items.slice(7).map((item) => ({ ...item }))],
])('after %s', (_, change) => {
  test('the same items are selected', () => {
    const { list, changes } = build({ selectionMode: 'multiple' });
    list.selectedIndices = [10, 40];
    list.items = change([...list.items]);
    expect(idsOf(list.selectedItems).sort()).toEqual([10, 40]);
    expect(changes).toEqual(['10,40 code', `${list.selectedIndices} code`]);
  });

  test.each([20, null])('the item at the top of the view stays there, with an itemHeight of %s', (itemHeight) => {
    const { list, wheel } = build({ itemHeight });
    list.scrollToIndex(40, 'start');
    wheel(list, 5);
    const before = list.widgetOf(40).rect.y;
    list.items = change([...list.items]);
    expect(list.widgetOf(idsOf(list.items).indexOf(40)).rect.y).toBe(before);
  });

  test('a field in a row keeps focus and its text, and stays in view', () => {
    const { gui, list } = build({ selectionMode: 'none', createItem: () => new Form(), bindItem: () => {} });
    list.scrollToIndex(42, 'end');
    const field = list.widgetOf(42);
    field.focus();
    field.text = 'typed';
    list.items = change([...list.items]);
    expect(list.widgetOf(idsOf(list.items).indexOf(42))).toBe(field);
    expect([gui.focused === field, field.text, !!field.visibleRect]).toEqual([true, 'typed', true]);
  });
});

test('the focused item stays in view where the items are set twice before a frame', () => {
  const { gui, list } = build();
  list.focusIndex(3);
  gui.frame();
  const reversed = list.items.toReversed();
  list.items = reversed.slice(1);
  list.items = reversed.slice(2);
  gui.frame();
  expect(list.items[list.focusedIndex].id).toBe(3);
  expect(gui.focused.visibleRect).not.toBeNull();
});

test('a view at its start stays there', () => {
  const { list, texts } = build();
  list.items = [...itemsOf(1, 500), ...list.items];
  expect(texts()[0]).toBe('#500');
});

test('when the focused item goes, the next that is left takes focus and nothing is selected', () => {
  const { gui, list } = build();
  list.selectedIndex = 3;
  list.focusIndex(3);
  list.items = list.items.filter(({ id }) => id !== 3 && id !== 4 && id !== 0);
  gui.frame();
  expect([list.items[list.focusedIndex].id, list.selectedItems]).toEqual([5, []]);
});

test('an array that is sorted in place and set again is followed too', () => {
  const items = itemsOf(5);
  const { list } = build({ items }, GridView);
  list.selectedItems = [{ id: 1 }];
  list.items = items.reverse();
  expect(list.selectedIndex).toBe(3);
});

test.each([
  [(list) => (list.items = [{ id: 1 }, { id: 1 }]), /two items have the key 1/],
  [(list) => (list.items = [{}]), /an item has no key/],
  [(list) => (list.items = 'abc'), /is not a list/],
  [(list) => (list.itemCount = 3), /Set items, and the count follows/],
])('a bad value is named, and changes nothing: %#', (act, message) => {
  const { list, texts } = build();
  list.selectedIndex = 2;
  expect(() => act(list)).toThrow(message);
  expect([list.itemCount, list.selectedIndex, texts()[0]]).toEqual([100, 2, '#0']);
});

test('a subclass that keeps its own data under the name "items" works as it did', () => {
  class Inventory extends ListView {
    constructor() {
      super({ itemHeight: 20, bindItem: (label, index) => (label.text = this.items[index]) });
      this.items = ['key', 'key'];
    }
  }
  const { gui, texts } = play(200, 100);
  const inventory = gui.add(new Inventory());
  expect(inventory.itemCount).toBe(0);
  inventory.itemCount = inventory.items.push('map');
  expect(texts()).toEqual(['key', 'key', 'map']);
});
