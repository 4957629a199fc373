import { describe, expect, test } from 'vitest';
import { pressKeys, touchscreenOf, useBrowser } from '../support/browser.js';

const { open, files } = useBrowser();
const CANVAS = '<main><canvas style="width: 400px; height: 300px"></canvas></main><input id="after">';

/** Two fields, the first in the top left corner and focused by a click. `log` has what the game hears. */
async function fields(options, guiOptions, pageOptions) {
  const page = await open(CANVAS, null, pageOptions);
  await page.evaluate(
    ([own, settings]) => {
      const column = (window.gui = new Gesso.Gui(canvas, settings)).add(new Gesso.VBox({ alignment: 'top left' }));
      window.field = column.pack(new Gesso.Form({ placeholder: 'Name', ...own }));
      window.other = column.pack(new Gesso.Form({ placeholder: 'Other' }));
      window.log = [];
      for (const target of [window, canvas])
        for (const type of ['keydown', 'keyup', 'keypress', 'input'])
          target.addEventListener(type, ({ key }) => log.push(`${type} ${key}`));
    },
    [options, guiOptions],
  );
  if (!pageOptions) await page.mouse.click(170, 18);
  const state = () => page.evaluate(() => `${window.field.text} ${Object.values(window.field.selection)}`);
  return { page, state, cdp: await page.context().newCDPSession(page) };
}

describe.each([true, false])('with screenReader %s', (screenReader) => {
  test('typing, selecting, the clipboard and undo work, and the game hears none of it', async () => {
    const { page, state } = await fields({}, { screenReader });
    await page.keyboard.type('one two');
    await pressKeys(page, 'Control+Shift+ArrowLeft', 'Control+x', 'Home', 'Control+v');
    await expect.poll(state).toBe('twoone  3,3');
    await pressKeys(page, 'Control+z', 'Control+z', 'x', 'Enter');
    expect([await state(), await page.evaluate(() => log)]).toEqual(['one x 5,5', []]);
  });

  test.each([
    ['a cut', (page) => pressKeys(page, 'Control+x')],
    ['a key', (page) => pressKeys(page, '!')],
    [
      'a composition',
      async (page, cdp) => {
        await cdp.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
        await cdp.send('Input.insertText', { text: '二' });
      },
    ],
  ])('undoing %s brings back a selection that the browser had yet to report', async (_, edit) => {
    const { page, state, cdp } = await fields({}, { screenReader });
    await page.evaluate(() => addEventListener('selectionchange', (event) => event.stopPropagation(), true));
    await page.keyboard.type('one two');
    await pressKeys(page, 'Control+Shift+ArrowLeft');
    await edit(page, cdp);
    await pressKeys(page, 'Control+z');
    expect(await state()).toBe('one two 4,7');
  });

  test('Tab goes from field to field and out, and Escape gives the keys back', async () => {
    const { page } = await fields({}, { screenReader });
    await pressKeys(page, 'a', 'Tab', 'b', 'Tab', 'c');
    const texts = () => [
      window.field.text,
      window.other.text,
      document.getElementById('after').value,
      gui.input.hasKeys,
    ];
    expect(await page.evaluate(texts)).toEqual(['a', 'b', 'c', false]);
    await page.mouse.click(170, 18);
    await page.evaluate(() => (log.length = 0));
    await pressKeys(page, 'Escape', 'w');
    expect(await page.evaluate(() => log.includes('keydown w'))).toBe(true);
    // A field that focus has left stays for a moment, so that a screen reader can follow.
    await expect.poll(() => page.locator('input').count(), { timeout: 10_000 }).toBe(1);
  });
});

test('a composition is underlined, Backspace changes only it, and the limit waits for its end', async () => {
  const { page, state, cdp } = await fields({ text: 'a', maxLength: 3, textColor: '#00ff00' });
  const compose = (text) =>
    cdp.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  const underline = () =>
    page.evaluate(async () => {
      await nextFrames();
      const rows = Array.from({ length: 8 }, (_, at) => canvas.getContext('2d').getImageData(24, 25 + at, 30, 1).data);
      return rows.some((row) => row.every((byte, at) => byte === (at % 2 ? 255 : 0)));
    });
  await compose('にほんご');
  expect([await state(), await underline()]).toEqual(['aにほんご 5,5', true]);
  await cdp.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Backspace',
    code: 'Backspace',
    windowsVirtualKeyCode: 229,
  });
  await compose('にほん');
  expect(await state()).toBe('aにほん 4,4');
  await cdp.send('Input.insertText', { text: '日本語' });
  expect([await state(), await underline(), await page.locator('input:focus').inputValue()]).toEqual([
    'a日本 3,3',
    false,
    'a日本',
  ]);
  expect(await page.evaluate(() => log)).toEqual([]);
});

test("a phone's keyboard comes up on the tap, sends no usable key, and replaces a whole word", async () => {
  const { page, state, cdp } = await fields({ inputMode: 'email' }, {}, { hasTouch: true });
  const touch = await touchscreenOf(page);
  await touch('touchStart', [1, 100, 18]);
  expect(await page.locator('input:focus').count()).toBe(0);
  await touch('touchEnd');
  expect(await page.locator('input:focus').getAttribute('inputmode')).toBe('email');
  await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Unidentified', windowsVirtualKeyCode: 229 });
  await cdp.send('Input.insertText', { text: 'helo you' });
  expect(await state()).toBe('helo you 8,8');
  await cdp.send('Input.imeSetComposition', {
    text: 'hello',
    selectionStart: 5,
    selectionEnd: 5,
    replacementStart: 0,
    replacementEnd: 4,
  });
  await cdp.send('Input.insertText', { text: 'hello' });
  expect(await state()).toBe('hello you 5,5');
  await touch('touchStart', [1, 170, 18]);
  await touch('touchEnd');
  await page.keyboard.type('!');
  expect(await state()).toBe('hello you! 10,10');
});

test('the native field lies over the widget, follows code, and hides a password', async () => {
  const { page } = await fields({ password: true });
  await page.evaluate(() => (window.field.text = 'secret'));
  const native = page.locator('input:focus');
  expect([await native.inputValue(), await native.getAttribute('type'), await native.boundingBox()]).toEqual([
    'secret',
    'password',
    await page.evaluate(() => window.field.rect),
  ]);
  await page.keyboard.press('Tab');
  await expect.poll(() => page.getByRole('textbox', { name: 'Name' }).textContent()).toBe('••••••');
  await page.evaluate(() => gui.destroy());
  expect(await page.locator('input').count()).toBe(1);
});

test('several lines break at Enter, and Up and Home go by the wrapped lines', async () => {
  const { page, state } = await fields({ multiline: true });
  await page.keyboard.type('aaaaaaaaaaaa bbbbbbbbbbbb\nc');
  await pressKeys(page, 'ArrowUp', 'Home', 'X');
  expect(await state()).toBe('aaaaaaaaaaaa Xbbbbbbbbbbbb\nc 14,14');
});

test('a field in a worker is typed into', async () => {
  const start = ({ data }) => {
    const field = new Gesso.WorkerGui(data).add(
      new Gesso.Form({ alignment: 'top left', filter: (text) => text.toUpperCase() }),
    );
    field.on('submit', ({ text }) => postMessage(text));
    postMessage('ready');
  };
  files.set('/worker.js', `importScripts('/gesso.js'); onmessage = ${start}`);
  const page = await open(CANVAS, () => {
    const worker = Object.assign(new Worker('/worker.js'), { onmessage: ({ data }) => (window.said = data) });
    Gesso.connectWorker(canvas, worker);
  });
  await page.getByRole('textbox').nth(1).waitFor({ state: 'attached' });
  await page.mouse.click(100, 18);
  await page.locator('input:focus').waitFor({ state: 'attached' });
  await page.keyboard.type('quick\n');
  await expect.poll(() => page.evaluate(() => window.said)).toBe('QUICK');
});
