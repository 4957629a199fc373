import { Button, Frame, Label, OkDialog, Popup, Window } from 'gesso-gui';
import { expect, test } from 'vitest';
import { play } from '../../../support/controls.js';
import { record } from '../../../support/gui.js';

test('reading the box changes nothing', () => {
  const frame = play().gui.add(new Frame());
  const child = frame.add(new Label('Map'));
  const log = record({ child }, ['attach', 'detach']);
  expect(frame.box.child).toBe(child);
  expect(frame.box.rect).toEqual(child.rect);
  expect(child.parent).toBe(frame);
  expect(log).toEqual([]);
});

test('styling the box keeps focus', () => {
  const frame = play().gui.add(new Frame());
  const button = frame.add(new Button('Use'));
  button.focus();
  frame.box.padding = 3;
  expect(button.isFocused).toBe(true);
});

test('what is added to the box is the child', () => {
  const frame = new Frame();
  const label = frame.box.add(new Label('Map'));
  expect(frame.child).toBe(label);
});

test.each([Frame, Popup, OkDialog, Window])('%o has no child once that has removed itself', (Class) => {
  const holder = new Class();
  holder.add(new Label('Map')).removeFromParent();
  expect(holder.child).toBeNull();
});
