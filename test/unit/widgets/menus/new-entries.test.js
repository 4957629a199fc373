import { Dropdown, Menu, Observable, RadialMenu } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { play } from '../../../support/controls.js';

describe.each([Menu, RadialMenu])('%o', (Class) => {
  function focusAfter(items, before = ['Sell', 'Use', 'Inspect']) {
    const { gui, find, wait } = play();
    const menu = new Class({ items: before });
    menu.open(gui, { x: 200, y: 150 });
    find('Use').parent.focus();
    menu.items = items;
    wait(50);
    return gui.focused.text;
  }

  test('focus stays on an entry that stays', () => {
    expect(focusAfter(['Drop', 'Inspect', 'Sell', 'Use'])).toBe('Use');
  });

  test('focus stays on a value whose label changes', () => {
    expect(focusAfter(['Drop', 'Sell', { label: 'Used', value: 1 }], ['Sell', { label: 'Use', value: 1 }])).toBe(
      'Used',
    );
  });

  test('focus goes to the entry that takes the place of one that has gone', () => {
    expect(focusAfter(['Sell', 'Inspect'])).toBe('Inspect');
  });
});

test('a menu shows its entries in their new order', () => {
  const { gui, find } = play();
  const menu = new Menu({ items: ['A', 'B', '-', 'C'] });
  menu.open(gui, { x: 10, y: 10 });
  gui.frame();
  menu.items = ['C', '-', 'A', 'D', 'B'];
  expect(['A', 'B', 'C', 'D'].sort((a, b) => find(a).rect.y - find(b).rect.y)).toEqual(['C', 'A', 'D', 'B']);
});

test('a submenu stays open with its focus, and shows its new entries', () => {
  const { gui, type, wait, player } = play();
  const menu = new Menu({ items: [{ label: 'Give', items: ['Ash', 'Birch'] }] });
  menu.open(gui, { x: 10, y: 10 });
  type('Home', 'ArrowRight', 'End');
  menu.items = ['Use', { label: 'Give', items: ['Ash', 'Birch', 'Cedar'] }];
  wait(50);
  expect({ focused: gui.focused.text, seesNew: player.sees('Cedar') }).toEqual({ focused: 'Birch', seesNew: true });
});

describe('an open dropdown', () => {
  test('it keeps its focus and its scroll through new choices and a new value', () => {
    const { gui, type, wait } = play();
    const choices = Array.from({ length: 40 }, (_, index) => `Server ${index}`);
    const dropdown = gui.add(new Dropdown({ choices, alignment: 'top' }));
    dropdown.open();
    type('End', 'ArrowUp', 'ArrowUp');
    wait(500);
    const place = () => ({ text: gui.focused.text, y: gui.focused.rect.y });
    const before = place();
    dropdown.choices = [...choices];
    dropdown.value = 'Server 3';
    wait(500);
    expect(place()).toEqual(before);
  });

  test('its list follows a live label', () => {
    const { gui, player } = play();
    const label = new Observable('EU (12)');
    gui.add(new Dropdown({ choices: ['US', { label, value: 'eu' }], alignment: 'top' })).open();
    label.value = 'EU (13)';
    expect(player.sees('EU (13)')).toBe(true);
  });
});
