import { bind, Observable } from 'gesso-gui';
import { expect, test } from 'vitest';
import { PinField } from '../../../examples/pin-field-widget.js';
import { changesOf, play, TOUCH } from '../../support/controls.js';
import { drawnText } from '../../support/gui.js';

function build(options) {
  const screen = play();
  const pin = screen.gui.add(new PinField({ accessibleName: 'Code', ...options }));
  const box = (index) => [pin.rect.x + index * 54 + 22, pin.rect.y + 20];
  return { ...screen, pin, box };
}

test('keys type digits, and no more than there are boxes', () => {
  const { pin, type } = build();
  const changes = changesOf(pin);
  type('Tab', ...'1a2345', 'Enter');
  expect(changes).toEqual(['1234 player']);
});

test.each([
  ['the mouse', undefined],
  ['a finger', TOUCH],
])('%s picks the box to type into', (_, pointer) => {
  const { pin, box, click, type } = build({ text: '134' });
  click(box(1), pointer);
  type('2');
  expect(pin.text).toBe('1234');
});

test('a paste keeps its digits', () => {
  const { gui, pin } = build();
  pin.focus();
  gui.input.textInput({ text: '12-34-56' });
  expect(pin.text).toBe('1234');
});

test('a pad types on the on-screen keyboard, and Start submits', () => {
  const sent = [];
  const { pin, pad } = build({ onSubmit: ({ text }) => sent.push(text) });
  pin.focus();
  pad('A', 'A', 'Right', 'A', 'A', 'X', 'Down', 'A', 'Start');
  expect(sent).toEqual(['126']);
});

test('a screen reader finds a text box, and hears only dots', () => {
  const { gui, player, pin } = build();
  player.focus({ role: 'textbox', name: 'Code' });
  gui.input.textInput({ text: '12' });
  expect({ text: pin.text, said: pin.doDescribe().valueText }).toEqual({ text: '12', said: '••' });
});

test('the digits are drawn only when the mask is off', () => {
  const screen = build({ text: '12' });
  expect(drawnText(screen)).toEqual([]);
  screen.pin.password = false;
  expect(drawnText(screen).map(({ text }) => text)).toEqual(['1', '2']);
});

test('it can be bound', () => {
  const { pin, type } = build();
  const code = new Observable('1');
  bind(pin, code);
  type('Tab', '2', 'Enter');
  expect(code.value).toBe('12');
});
