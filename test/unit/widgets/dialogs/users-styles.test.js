import {
  Button,
  ConfirmDialog,
  Dialog,
  Observable,
  OkDialog,
  ProgressBar,
  ProgressDialog,
  PromptDialog,
} from 'gesso-gui';
import { expect, test } from 'vitest';
import { play } from '../../../support/controls.js';

test('a button keeps the autofocus that its user gave it', () => {
  const { gui, wait } = play();
  const dialog = new ConfirmDialog('Delete?');
  dialog.cancelButton.autofocus = true;
  dialog.open(gui);
  wait(50);
  expect(gui.focused.text).toBe('Cancel');
});

test('a button keeps the variant that its user gave it, through `dangerous`', () => {
  const { gui, wait } = play();
  const dialog = new ConfirmDialog('Delete?', { dangerous: true });
  dialog.confirmButton.variant = 'quiet';
  dialog.open(gui);
  wait(50);
  dialog.dangerous = false;
  wait(50);
  expect(dialog.confirmButton.variant).toBe('quiet');
});

test.each([
  ['the instance', () => new Dialog({ modal: false }), undefined],
  ['a subclass', () => new (Dialog.styled({ custom_modal: false }))(), undefined],
  ['the theme', () => new Dialog(), { version: 1, widgets: { Dialog: { modal: false } } }],
])('a dialog is not modal where %s says so', (_, make, theme) => {
  const dialog = make();
  dialog.open(play(400, 300, { theme }).gui);
  expect(dialog.modal).toBe(false);
});

test('a row of buttons that its user has collapsed stays so', () => {
  const { gui, wait } = play();
  const dialog = new OkDialog('Wait');
  dialog.buttons.collapsed = true;
  dialog.addButton(new Button('More'));
  dialog.open(gui);
  wait(50);
  expect(dialog.buttons.collapsed).toBe(true);
});

test("a prompt's field is named by the message until its user names it", () => {
  const dialog = new PromptDialog('Name?');
  dialog.open(play().gui);
  dialog.text = 'Your name?';
  expect(dialog.field.accessibleName).toBe('Your name?');
  dialog.field.accessibleName = 'Hero';
  dialog.text = 'Try again';
  expect(dialog.field.accessibleName).toBe('Hero');
});

test('a progress bar keeps the alignment of its class', () => {
  const Bar = ProgressBar.styled({ custom_alignment: 'left' });
  expect(new (ProgressDialog.styled({ Bar }))().bar.alignment).toBe('left');
});

test.each(['hidden', 'collapsed'])('the backdrop follows a live `%s`', (name) => {
  const { gui, pixel } = play();
  const isAway = new Observable(true);
  const dims = () => pixel(1, 1)[3] > 0;
  new Dialog('Hello', { [name]: isAway }).open(gui);
  expect(dims()).toBe(false);
  isAway.value = false;
  expect(dims()).toBe(true);
  isAway.value = true;
  expect(dims()).toBe(false);
});
