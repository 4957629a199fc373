import { Label, Tabs } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { changesOf, play } from '../../../support/controls.js';

function build() {
  const screen = play();
  const tabs = screen.gui.add(new Tabs());
  for (const name of ['Guild', 'Bag', 'Map']) tabs.addTab(name, new Label(`${name} page`));
  screen.wait(20);
  return { ...screen, tabs };
}

describe.each(['disabled', 'hidden', 'collapsed'])('a tab that is %s', (lock) => {
  test('is passed over when the open one is removed', () => {
    const { tabs } = build();
    tabs.getTab('Bag')[lock] = true;
    tabs.removeTab('Guild');
    expect(tabs.value).toBe('Map');
  });

  test('leaves the others within reach of the keys while it is open', () => {
    const { gui, tabs, type } = build();
    tabs.getTab('Guild')[lock] = true;
    type('Tab');
    expect(gui.focused.text).toBe('Bag');
    type('Enter');
    expect(tabs.value).toBe('Bag');
  });
});

test('the first tab of an empty strip that is on show is a change', () => {
  const { tabs } = build();
  for (const name of tabs.names.reverse()) tabs.removeTab(name);
  const changes = changesOf(tabs);
  tabs.addTab('Shop', new Label());
  expect(changes).toEqual(['Shop code']);
});

test('a tab that its user keeps from focus stays so when it is opened', () => {
  const { tabs } = build();
  tabs.getTab('Bag').focusable = false;
  tabs.value = 'Bag';
  expect(tabs.getTab('Bag').focusable).toBe(false);
});

test("a page's name follows its tab's text", () => {
  const { tabs, player } = build();
  tabs.getTab('Guild').text = 'Clan';
  expect(player.sees({ role: 'tabpanel', name: 'Clan' })).toBe(true);
});
