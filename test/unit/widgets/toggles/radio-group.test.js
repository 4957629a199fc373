import { bind, Button, Observable, RadioButton, RadioGroup, VBox } from 'gesso-gui';
import { expect, test } from 'vitest';
import { changesOf, play } from '../../../support/controls.js';

function withLooseButtons(value) {
  const screen = play();
  const column = screen.gui.add(new VBox());
  const group = new RadioGroup({ value });
  const build = (texts = ['Easy', 'Hard']) => {
    column.clear();
    const buttons = texts.map((text) => column.pack(new RadioButton(text, { group })));
    screen.wait(20);
    return buttons;
  };
  return { ...screen, column, group, build };
}

test.each(['Easy', 'Hard'])('a group that outlives its buttons keeps %s for the new ones', (value) => {
  const { group, build } = withLooseButtons(value);
  const changes = changesOf(group);
  build();
  const buttons = build();
  expect(group.buttons).toEqual(buttons);
  expect({ checked: buttons.find(({ checked }) => checked)?.text, changes }).toEqual({ checked: value, changes: [] });
});

test('a group whose checked button has gone reports that it has no value', () => {
  const { group, build, wait } = withLooseButtons('Hard');
  const [, hard] = build();
  const changes = changesOf(group);
  hard.removeFromParent();
  wait(20);
  expect(changes).toEqual(['null code']);
});

test('a group still sets the buttons of a screen that is closed', () => {
  const { group, build, column } = withLooseButtons('Hard');
  const [easy] = build();
  column.removeFromParent();
  group.value = 'Easy';
  expect(easy.checked).toBe(true);
});

test('a checked button that joins a group on show is a change, and what is bound follows', () => {
  const { gui, wait } = play();
  const source = new Observable('a');
  const group = gui.add(bind(new RadioGroup(), source));
  const column = group.add(new VBox());
  column.pack(new RadioButton('a'));
  wait(20);
  column.pack(new RadioButton('b', { checked: true }));
  expect({ value: group.value, bound: source.value }).toEqual({ value: 'b', bound: 'b' });
});

test.each([
  ['the same choices', (group) => (group.choices = ['a', 'b', 'c']), 'b'],
  ['choices in another order', (group) => (group.choices = ['b', 'c', 'a']), 'b'],
  ['choices without it', (group) => (group.choices = ['a', 'c']), 'c'],
  ['another orientation', (group) => (group.orientation = 'horizontal'), 'b'],
])('focus stays with its choice, or its place, after %s', (_, change, focused) => {
  const { gui, wait } = play();
  const group = gui.add(new RadioGroup({ choices: ['a', 'b', 'c'] }));
  group.buttons[1].focus();
  wait(20);
  change(group);
  wait(20);
  expect(gui.focused.text).toBe(focused);
});

test.each([
  ['Medium', ['Medium', 'After', 'Medium', 'Before']],
  [null, ['Low', 'After', 'High', 'Before']],
])('with %s checked, a group is one Tab stop', (value, expected) => {
  const { gui, player } = play();
  const column = gui.add(new VBox());
  column.pack(new Button('Before')).focus();
  column.pack(new RadioGroup({ choices: ['Low', 'Medium', 'High'], value }));
  column.pack(new Button('After'));
  expect(['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab'].map((key) => (player.press(key), gui.focused.text))).toEqual(
    expected,
  );
});

test('arrows move focus through a group without checking, and Tab leaves from there', () => {
  const { gui, player } = play();
  const column = gui.add(new VBox());
  const group = column.pack(new RadioGroup({ choices: ['Low', 'Medium', 'High'], value: 'Medium' }));
  column.pack(new Button('After'));
  const visited = ['Tab', 'ArrowUp', 'Tab'].map((key) => (player.press(key), gui.focused.text));
  expect([visited, group.value]).toEqual([['Medium', 'Low', 'After'], 'Medium']);
});
