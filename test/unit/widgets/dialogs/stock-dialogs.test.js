import { ConfirmDialog, MessageDialog, OkDialog, ProgressDialog, PromptDialog } from 'gesso-gui';
import { expect, test } from 'vitest';
import { play } from '../../../support/controls.js';
import { record } from '../../../support/gui.js';

test('a dangerous confirmation starts on Cancel, and its texts change while it is open', async () => {
  const { gui, type, texts } = play();
  const dialog = new ConfirmDialog('Sure?', { dangerous: true });
  const response = dialog.open(gui);
  Object.assign(dialog, { text: 'Delete it?', confirmText: 'Delete', cancelText: 'Keep' });
  expect(texts()).toEqual(['Delete it?', 'Delete', 'Keep']);
  type('Enter');
  expect(await response).toBe(false);
});

test('a prompt types over its text, stays open for bad text, and gives undefined if cancelled', async () => {
  const { gui, type, click, texts } = play();
  const dialog = new PromptDialog('Name?', { field: { text: 'Ash', validate: (text) => (text ? null : 'Give one') } });
  const response = dialog.open(gui);
  dialog.text = 'Your name?';
  type('Backspace');
  click(dialog.confirmButton);
  expect(texts()).toEqual(['Your name?', 'OK', 'Cancel', 'Give one']);
  type('B', 'o', 'Enter');
  const second = dialog.open(gui);
  type('Escape');
  expect([await response, await second]).toEqual(['Bo', undefined]);
});

test('a message closes after its timeout, which starts afresh each time that it opens', () => {
  const { gui, wait } = play();
  const dialog = new MessageDialog('Bye', { timeout: 1000 });
  dialog.open(gui);
  wait(600);
  dialog.close();
  dialog.open(gui);
  expect([980, 20].map((time) => (wait(time), dialog.isOpen))).toEqual([true, false]);
  dialog.open(gui);
  dialog.timeout = null;
  wait(2000);
  expect(dialog.isOpen).toBe(true);
});

test('progress closes at its maximum, and only a cancelable one gives way to Escape', async () => {
  const { gui, type, texts, wait } = play();
  const dialog = new ProgressDialog('Loading', { bar: { max: 10, text: '{value}/{max}' } });
  const first = dialog.open(gui);
  type('Escape');
  dialog.bar.setCategory('none', { max: 0 });
  dialog.bar.setCategory('art');
  wait(20);
  expect(dialog.isOpen).toBe(true);
  dialog.value = 10;
  wait(20);
  Object.assign(dialog, { value: 4, cancelable: true });
  const second = dialog.open(gui);
  expect(new Set(texts())).toEqual(new Set(['Loading', '4/10', 'Cancel']));
  type('Escape');
  expect([await first, await second]).toEqual([true, false]);
});

test('content that is too tall for the screen scrolls, with the buttons in view', () => {
  const { gui, wheel } = play();
  const log = record({ gui }, ['overflow']);
  const dialog = new OkDialog('word '.repeat(400), { title: 'Terms' });
  dialog.open(gui);
  const { y } = dialog.content.rect;
  wheel(dialog, 50);
  expect([dialog.rect.height, dialog.content.rect.y, !!dialog.okButton.visibleRect, log]).toEqual([
    268,
    y - 50,
    true,
    [],
  ]);
  gui.resize(400, 3000);
  expect(dialog.content.visibleRect).toEqual(dialog.content.rect);
});
