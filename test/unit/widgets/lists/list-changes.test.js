import {
  Button,
  Dropdown,
  Form,
  GridView,
  HBox,
  Label,
  ListView,
  Observable,
  OkDialog,
  Popup,
  Tooltip,
} from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { changesOf, columnOf, play } from '../../../support/controls.js';

const showIndex = (widget, index) => (widget.text = `${index}`);

function build(options, Type = ListView, [width, height] = [400, 300]) {
  const screen = play(width, height);
  const list = screen.gui.add(new Type({ itemCount: 300, itemHeight: 40, bindItem: showIndex, ...options }));
  screen.wait(20);
  return { ...screen, list };
}

const shows = (list, index) => !!list.widgetOf(index)?.visibleRect;

describe("the player's place", () => {
  const grid = (options) => build({ itemCount: 2000, itemWidth: 64, itemHeight: 64, ...options }, GridView, [600, 300]);

  test.each([
    ['fewer columns', 300, 64],
    ['more columns', 1500, 64],
    ['fewer columns of measured rows', 300, null],
    ['more columns of measured rows', 1500, null],
  ])('is kept with %s', (_, width, itemHeight) => {
    const { gui, list } = grid({ itemHeight });
    list.scrollToIndex(1600, 'start');
    const { y } = list.widgetOf(1600).parent.rect;
    gui.resize(width, 300);
    expect(list.widgetOf(1600).parent.rect.y).toBe(y);
  });

  test('does not creep over many resizes', () => {
    const { gui, list, wait } = grid();
    list.scrollToIndex(1000, 'start');
    const { scrollY } = list;
    for (const width of [530, 460, 390, 250, 460, 900, 600]) {
      gui.resize(width, 300);
      wait(20);
    }
    expect(list.scrollY).toBe(scrollY);
  });

  test.each([{ itemHeight: 90 }, { itemHeight: 30 }, { itemHeight: null }, { cellPadding: 20 }])(
    'is kept after %o',
    (styles) => {
      const { list } = build();
      list.scrollY = 40 * 200;
      Object.assign(list, styles);
      expect(list.widgetOf(200).parent.rect.y).toBe(5);
    },
  );

  test('keeps the focused item in view', () => {
    const { gui, list } = grid();
    list.focusIndex(1007);
    gui.resize(160, 300);
    expect({ shows: shows(list, 1007), focus: list.focusedIndex }).toEqual({ shows: true, focus: 1007 });
  });

  test('stays at the end of a log', () => {
    const { list } = build({ stickToBottom: true });
    list.itemHeight = 80;
    expect(list.scrollY).toBe(list.maxScrollY);
  });

  test('leaves the end of a log for scrollToIndex', () => {
    const { list } = build({ stickToBottom: true });
    list.scrollToIndex(10);
    expect(shows(list, 10)).toBe(true);
  });
});

describe('a row that is in use', () => {
  test("never gives its dropdown's choice to another item", () => {
    const picked = [];
    const onChange = ({ target }) => picked.push(list.indexOf(target));
    const createItem = () => new Dropdown({ choices: ['Red', 'Blue'], onChange });
    const { list, click, type, wait } = build({ itemCount: 14, stickToBottom: true, createItem, bindItem() {} });
    const dropdown = list.widgetOf(8);
    click(dropdown);
    for (let added = 0; added < 6; added++) {
      list.itemCount++;
      wait(20);
    }
    if (dropdown.isOpen) type('End', 'Enter');
    expect(picked.filter((index) => index !== 8)).toEqual([]);
  });

  test('closes a popup that code opened beside it when it scrolls away', () => {
    const { list, wait } = build();
    const popup = new Popup({ exclusive: false });
    popup.add(new Label('Details'));
    popup.open(list.widgetOf(2));
    list.scrollY = 4000;
    wait(20);
    expect(popup.isOpen).toBe(false);
  });

  test('gets focus back from a dialog', () => {
    const { gui, list, type, wait } = build({ onActivate: () => new OkDialog('Details').open(gui) });
    list.focusIndex(100);
    type('Enter');
    list.scrollY = 0;
    wait(500);
    type('Escape');
    wait(500);
    expect(list.focusedIndex).toBe(100);
  });

  test('stays its item under a dialog that a click opened', () => {
    const createItem = () => new Button({ onClick: () => new OkDialog('Delete?').open(gui) });
    const { gui, list, click, wait } = build({ createItem });
    const button = list.widgetOf(2);
    click(button);
    list.scrollY = 4000;
    wait(500);
    expect(list.indexOf(button)).toBe(2);
  });

  test('keeps a field that is being typed in', () => {
    const { list, click, player, wheel } = build({
      createItem: () => new Form(),
      bindItem: (field) => (field.text = ''),
    });
    const field = list.widgetOf(2);
    click(field);
    player.type('abc');
    wheel(list.vbar, 4000);
    expect({ isSame: list.widgetOf(2) === field, text: field.text }).toEqual({ isSame: true, text: 'abc' });
  });
});

describe('a tooltip', () => {
  test.each([
    ['the content', (label) => label],
    ['a part of the content', (label) => columnOf([new Label('Axe'), label])],
  ])('on %s follows the pad from row to row', (_, wrap) => {
    const tip = new Tooltip('+13 damage');
    function createItem() {
      const label = new Label('?');
      tip.attachTo(label);
      return wrap(label);
    }
    const { list, pad, wait } = build({ createItem, bindItem() {} });
    pad('Down', 'Down');
    wait(600);
    expect(list.indexOf(tip.anchor)).toBe(1);
    list.unfocus();
    expect(tip.isOpen).toBe(false);
  });
});

describe('the selection', () => {
  function selected(options) {
    const screen = build({ selectionMode: 'multiple', ...options });
    screen.list.selectedIndices = [1, 2, 30];
    return { ...screen, changes: changesOf(screen.list) };
  }

  test.each([
    ['none', ' code'],
    ['single', '1 code'],
  ])('is cut down for the mode %s, and does not come back', (mode, change) => {
    const { list, changes, wait } = selected();
    list.selectionMode = mode;
    list.selectionMode = 'multiple';
    wait(20);
    expect(changes).toEqual([change]);
  });

  test('follows a mode that a theme sets', () => {
    const themeOf = (mode) => ({ version: 1, extends: 'dark', widgets: { ListView: { selection_mode: mode } } });
    const { list, changes, wait } = selected({ selectionMode: undefined, theme: themeOf('multiple') });
    list.theme = themeOf('single');
    wait(20);
    expect({ changes, isChecked: list.widgetOf(2).parent.checked }).toEqual({
      changes: ['1 code'],
      isChecked: false,
    });
  });

  test('and focus follow a live count', () => {
    const itemCount = new Observable(300);
    const { list, changes, wait } = selected({ itemCount });
    list.focusIndex(30);
    itemCount.value = 20;
    wait(20);
    expect({ changes, focus: list.focusedIndex }).toEqual({ changes: ['1,2 code'], focus: 19 });
  });

  test("can be set by a subclass as the player's", () => {
    class Picker extends ListView {
      pickLast() {
        this.setValueAsPlayer([this.itemCount - 1]);
      }
    }
    const { list } = build({}, Picker);
    const changes = changesOf(list);
    list.pickLast();
    expect(changes).toEqual(['299 player']);
  });
});

describe('Tab in a list of controls', () => {
  function tabs(count, { gui, type }, key = 'Tab') {
    return Array.from({ length: count }, () => {
      type(key);
      return gui.focused?.text;
    });
  }
  const buttons = (options) =>
    build({ selectionMode: 'none', createItem: () => new Button(), ...options }, ListView, [200, 100]);

  test('goes on below the view, and back above it', () => {
    const screen = buttons();
    expect(tabs(10, screen)).toEqual([...'0123456789']);
    expect(tabs(9, screen, { key: 'Tab', shiftKey: true })).toEqual([...'876543210']);
  });

  test('skips rows whose controls are disabled', () => {
    const bindItem = (button, index) => Object.assign(button, { text: `${index}`, disabled: index % 10 > 0 });
    expect(tabs(3, buttons({ bindItem }))).toEqual(['0', '10', '20']);
  });

  test('visits each control of a row, and leaves after the last row', () => {
    function createItem() {
      const row = new HBox();
      row.add(new Button());
      row.add(new Button());
      return row;
    }
    const bindItem = ({ children }, index) => children.forEach((button, at) => (button.text = `${index}${'ab'[at]}`));
    const visited = tabs(11, buttons({ itemCount: 5, createItem, bindItem }));
    expect(visited).toEqual(['0a', '0b', '1a', '1b', '2a', '2b', '3a', '3b', '4a', '4b', undefined]);
  });
});

describe('createItem and bindItem', () => {
  test('a new bindItem binds the rows again', () => {
    const { list } = build();
    list.bindItem = (label, index) => (label.text = `Item ${index}`);
    expect(list.widgetOf(1).text).toBe('Item 1');
  });

  test('a new createItem replaces the widgets, and keeps focus', () => {
    const { list } = build();
    list.focusIndex(50);
    list.createItem = () => new Button();
    expect(list.widgetOf(50)).toBeInstanceOf(Button);
    expect({ text: list.widgetOf(50).text, focus: list.focusedIndex }).toEqual({ text: '50', focus: 50 });
  });

  test('what is no function is refused', () => {
    expect(() => (build().list.bindItem = 3)).toThrow('bindItem = 3');
  });

  test("a subclass's own method of that name is left alone", () => {
    class Mine extends ListView {
      bindItem() {
        throw new Error('The library called it.');
      }
    }
    expect(build({}, Mine).list.widgetOf(1).text).toBe('1');
  });

  test('a row whose content was taken away gets new content when it is next bound', () => {
    const { list } = build();
    list.widgetOf(1).removeFromParent();
    list.refresh();
    expect(list.widgetOf(1).text).toBe('1');
  });

  test('a cell that was taken away is replaced', () => {
    const { list } = build();
    list.widgetOf(1).parent.removeFromParent();
    expect(shows(list, 1)).toBe(true);
  });
});

test("a list leaves its pane's own name alone", () => {
  const { list, wait } = build();
  list.pane.accessibleName = 'Saves';
  list.cellPadding = 2;
  wait(20);
  expect(list.pane.accessibleName).toBe('Saves');
});
