import { Button, Form, GridView, HBox, Label, ListView, Spacer } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { all, changesOf, columnOf, play, TOUCH } from '../../../support/controls.js';
import { rectOf } from '../../../support/gui.js';

function build(options, Type = ListView) {
  const screen = play(200, 100, { theme: null });
  const bindItem = (label, index) => (label.text = `${index}`);
  const list = screen.gui.add(new Type({ itemCount: 1_000_000, itemHeight: 20, bindItem, ...options }));
  return { ...screen, list, changes: changesOf(list) };
}

test('a million items have only the widgets in view, to the last pixel', () => {
  let made = 0;
  const { list, texts, wheel } = build({ createItem: () => (made++, new Label()) });
  expect(texts()).toEqual(['0', '1', '2', '3', '4']);
  for (let turn = 0; turn < 50; turn++) wheel(list, 12_345);
  list.scrollY = Infinity;
  expect([texts().at(-1), list.widgetOf(999_999).rect.y, list.widgetOf(0), made]).toEqual(['999999', 80, null, 6]);
});

test('scrolling binds only the items that come into view', () => {
  const bound = [];
  const { gui, list } = build({ bindItem: (_, index) => bound.push(index) });
  list.scrollY = 30;
  gui.frame();
  expect(bound).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

test.each([
  ['start', 0],
  ['center', 40],
  ['end', 80],
  ['nearest', 80],
])('scrollToIndex puts an item at the %s', (position, y) => {
  const { list } = build();
  list.scrollToIndex(500_000, position);
  expect(list.widgetOf(500_000).rect.y).toBe(y);
});

describe('measured heights', () => {
  const heightOf = (index) => 10 + ((index * 7) % 5) * 12;
  const measured = (options) =>
    build({
      itemHeight: null,
      createItem: () => new Spacer(),
      bindItem: (spacer, index) => (spacer.minHeight = heightOf(index)),
      ...options,
    });

  test('rows tile, and hold still as those above them are measured', () => {
    const { list, wheel } = measured();
    list.scrollToIndex(700_000, 'start');
    expect(list.widgetOf(700_000).rect.y).toBe(0);
    for (let turn = 0; turn < 40; turn++) {
      const rows = all(list).filter((widget) => widget instanceof Spacer && widget.visibleRect);
      const tops = rows.map(({ rect }) => rect.y);
      const first = list.indexOf(rows[0]);
      expect(tops.slice(1)).toEqual(rows.slice(0, -1).map((_, at) => tops[at] + heightOf(first + at)));
      wheel(list, -17);
      expect(list.widgetOf(first).rect.y).toBe(tops[0] + 17);
    }
  });

  test('the end is reached exactly, and a log sticks to it', () => {
    const { list } = measured({ itemCount: 1000, stickToBottom: true });
    for (const itemCount of [1000, 1001, 1009]) {
      list.itemCount = itemCount;
      const { y, height } = list.widgetOf(itemCount - 1).rect;
      expect(y + height).toBe(100);
    }
  });

  test('dragging the grip to the end shows the last row', () => {
    const { gui, list, drag } = measured({ itemCount: 500, estimatedItemHeight: 12 });
    gui.theme = undefined;
    drag(list.vbar.firstChild, [195, 500]);
    expect(list.widgetOf(499).visibleRect).toEqual(list.widgetOf(499).rect);
  });

  test('scrolling to the far end shows the whole of the last row', () => {
    const { list } = measured({ itemCount: 1000, estimatedItemHeight: 12 });
    list.scrollY = Infinity;
    const { y, height } = list.widgetOf(999).rect;
    expect(y + height).toBe(100);
  });
});

test('focus stays on its item however far that is scrolled away', () => {
  const { gui, list, type, wheel, texts, changes } = build();
  type('Tab', 'ArrowDown');
  const { focused } = gui;
  wheel(list, 50_000);
  expect([texts()[0], list.focusedIndex, gui.focused === focused]).toEqual(['2500', 1, true]);
  type('ArrowDown');
  expect(texts()).toContain('2');
  type('End', 'PageUp', 'Home');
  expect(changes.map((change) => parseInt(change))).toEqual([1, 2, 999_999, 999_996, 0]);
});

test('it is one stop for Tab, and the arrows leave it at its ends', () => {
  const { gui, list, type } = build({ itemCount: 3, sizeHint: [0, 60] });
  gui.remove(list);
  const after = gui.add(columnOf([list, new Button('After')])).children[1];
  type('Tab', 'Tab');
  expect(after.isFocused).toBe(true);
  type('ArrowUp', 'End');
  expect(list.focusedIndex).toBe(2);
  type('ArrowDown');
  expect(after.isFocused).toBe(true);
});

test('when items go, selection and focus keep to those that are left', () => {
  const { list, changes, texts } = build();
  list.selectedIndex = 900;
  list.focusIndex(900);
  list.itemCount = 3;
  expect([texts(), changes, list.focusedIndex]).toEqual([['0', '1', '2'], ['900 code', ' code'], 2]);
  list.itemCount = 0;
  expect([texts(), list.focusIndex(0)]).toEqual([[], false]);
  expect(() => (list.itemCount = 1.5)).toThrow('itemCount = 1.5 is not a count');
});

test('a double click and accept activate', () => {
  const activated = [];
  const { list, click, pad } = build({ onActivate: ({ index }) => activated.push(index) });
  click(list.widgetOf(3));
  click(list.widgetOf(3));
  pad('Down', 'Up', 'A');
  expect(activated).toEqual([3, 2]);
});

test('several can be selected by mouse, touch and keys', () => {
  const { list, click, type, changes } = build({ selectionMode: 'multiple', itemCount: 5 });
  click(list.widgetOf(1));
  click(list.widgetOf(3), { shiftKey: true });
  click(list.widgetOf(2), { ctrlKey: true });
  click(list.widgetOf(0), TOUCH);
  type('Tab', ' ', 'ArrowDown', { key: 'a', ctrlKey: true });
  expect(changes.map((change) => change.split(' ')[0])).toEqual(['1', '1,2,3', '1,3', '0,1,3', '1,3', '0,1,2,3,4']);
});

test('a control in a row has its own clicks, and the arrows reach it and come back', () => {
  const joined = [];
  const createItem = () => {
    const row = new HBox();
    row.add(new Label('Server'));
    row.pack(new Button('Join', { onClick: () => joined.push(list.indexOf(row)) }));
    return row;
  };
  const { gui, list, click, type, changes } = build({ createItem, bindItem() {} });
  click(list.widgetOf(2).children[1]);
  type('Tab', 'ArrowRight', 'Enter', 'ArrowLeft');
  expect([joined, changes, gui.focused === list.widgetOf(0).parent]).toEqual([[2, 0], [], true]);
});

test('a grid fits its columns to its width, and the arrows go both ways', () => {
  const { gui, list, type } = build({ itemWidth: 60, itemCount: 8, cellPadding: 10 }, GridView);
  expect(rectOf(list.widgetOf(4).parent)).toEqual([70, 30, 60, 20]);
  const seen = ['Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowDown'].map(
    (key) => (type(key), list.focusedIndex),
  );
  gui.resize(130, 100);
  expect([seen, list.focusedIndex, rectOf(list.widgetOf(7).parent)]).toEqual([[0, 1, 2, 2, 5, 7], 7, [70, 90, 60, 20]]);
});

describe('rows that hold a button', () => {
  function joinable() {
    const createItem = () => columnOf([new Button('Join', { alignment: 'right' })]);
    return build({ itemCount: 500, createItem, bindItem() {} });
  }

  test('the keys come back to the row that was clicked', () => {
    const { gui, list, click, type } = joinable();
    click([10, 70]);
    type('ArrowDown');
    expect([list.focusedIndex, gui.focused.text]).toEqual([3, '']);
  });

  test('when the focused row goes, the last one takes focus, and not its button', () => {
    const { gui, list } = joinable();
    list.focusIndex(401);
    list.itemCount = 100;
    expect([list.focusedIndex, gui.focused.text]).toEqual([99, '']);
  });

  test('focus follows a selection that code sets, and a right click selects', () => {
    const { list, click } = joinable();
    list.focusIndex(3);
    list.selectedIndex = 496;
    expect(list.focusedIndex).toBe(496);
    click([10, 70], { button: 2 });
    expect(list.selectedIndex).toBe(495);
  });
});

test('a click focuses a text field in any row', () => {
  const { list, click } = build({ createItem: () => new Form(), bindItem() {} });
  click(list.widgetOf(3), TOUCH);
  expect(list.widgetOf(3).isFocused).toBe(true);
});

test('an item that is too tall for its row does not cover the next', () => {
  const { gui, list } = build({ createItem: () => new Spacer({ minHeight: 50 }), bindItem() {} });
  expect([list.widgetOf(1).visibleRect.height, list.indexOf(gui.widgetAt(5, 25))]).toEqual([20, 1]);
});

test('a grid loses its bar once the room that the bar takes would let all of it fit', () => {
  const { gui } = play(200, 100);
  const options = { itemWidth: 48, itemHeight: 30, cellPadding: 0, innerPadding: 0, contentPadding: 0, bindItem() {} };
  const grid = gui.add(new GridView({ ...options, itemCount: 40 }));
  expect(grid.maxScrollY).toBeGreaterThan(0);
  grid.itemCount = 12;
  expect(grid.maxScrollY).toBe(0);
});
