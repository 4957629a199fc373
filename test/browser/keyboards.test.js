import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const { open } = useBrowser();
const CANVAS = '<canvas style="display: block; width: 400px; height: 300px"></canvas>';
const onPlatform = (name) =>
  `<script>Object.defineProperty(navigator, 'platform', { value: '${name}' })</script>${CANVAS}`;
const [MAC, WINDOWS] = ['MacIntel', 'Win32'].map(onPlatform);
const [ALT, META] = [1, 4];

/** Sends the events of any keyboard, which Playwright's own American one cannot. */
async function keyboardOf(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, key, code, modifiers = 0) =>
    session.send('Input.dispatchKeyEvent', { type, key, code, modifiers });
  async function tap(...stroke) {
    await send('keyDown', ...stroke);
    await send('keyUp', ...stroke);
  }
  return { send, tap };
}

test.each([
  ['a Mac', MAC, { clicks: 0, isOpen: true }],
  ['Windows', WINDOWS, { clicks: 1, isOpen: false }],
])('Ctrl+click on %s', async (_, body, expected) => {
  const page = await open(body, () => {
    window.clicks = 0;
    const item = new Gesso.Gui(canvas).add(new Gesso.Button('Potion', { onClick: () => window.clicks++ }));
    (window.menu = new Gesso.Menu({ items: [{ label: 'Drop' }] })).attachTo(item);
  });
  await page.keyboard.down('Control');
  await page.mouse.click(200, 150);
  expect(await page.evaluate(() => ({ clicks: window.clicks, isOpen: window.menu.isOpen }))).toEqual(expected);
});

test.each([
  ['a Mac, where Option types it', MAC, ['[']],
  ['Windows, where Alt makes it another', WINDOWS, []],
])('a shortcut for a character on %s', async (_, body, expected) => {
  const page = await open(body, () => {
    window.heard = [];
    const gui = new Gesso.Gui(canvas);
    gui.add(new Gesso.Button('Go'));
    gui.addShortcut('[', () => window.heard.push('['));
  });
  await (await keyboardOf(page)).tap('[', 'Digit5', ALT);
  expect(await page.evaluate(() => window.heard)).toEqual(expected);
});

test('on a Mac, a key that came up under Command is released with it', async () => {
  const page = await open(MAC, () => {
    window.released = [];
    const gui = new Gesso.Gui(canvas);
    gui.add(new Gesso.Button('Go')).focus();
    gui.on('keyUp', ({ code }) => void window.released.push(code));
  });
  const { send } = await keyboardOf(page);
  await send('keyDown', 'Meta', 'MetaLeft', META);
  await send('keyDown', 'k', 'KeyK', META);
  await send('keyUp', 'Meta', 'MetaLeft');
  expect(await page.evaluate(() => window.released)).toEqual(['KeyK', 'MetaLeft']);
});

describe('a key binder', () => {
  const addBinder = () => void (window.binder = new Gesso.Gui(canvas).add(new Gesso.KeyBinder({ value: 'KeyW' })));
  const captionIn = (page) => expect.poll(() => page.getByRole('button').textContent());
  const withLayoutMap = (letter) =>
    `<script>navigator.keyboard.getLayoutMap = async () => new Map([['KeyW', '${letter}']])</script>${CANVAS}`;

  test("names a key as the browser's map of the layout does, until an event says otherwise", async () => {
    const page = await open(withLayoutMap('z'), addBinder);
    await captionIn(page).toBe('Z');
    await page.evaluate(() => window.binder.focus());
    await (await keyboardOf(page)).tap(',', 'KeyW');
    await captionIn(page).toBe(',');
  });

  test('keeps the code as its value, and the name over a reload', async () => {
    const page = await open(withLayoutMap('w'), addBinder);
    await page.evaluate(() => ((window.binder.value = null), window.binder.listen()));
    await (await keyboardOf(page)).tap('z', 'KeyW');
    await captionIn(page).toBe('Z');
    expect(await page.evaluate(() => window.binder.value)).toBe('KeyW');
    await page.reload();
    await page.evaluate(addBinder);
    await captionIn(page).toBe('Z');
  });

  test('does without stored names that are damaged', async () => {
    const page = await open(`<script>localStorage['gesso-key-names'] = '{"KeyW": 7'</script>${CANVAS}`, addBinder);
    await captionIn(page).toBe('W');
  });
});

test('a key that the GUI leaves reaches listeners on the canvas, and so passes the window twice on its way down', async () => {
  const page = await open(CANVAS, () => {
    window.heard = [];
    addEventListener('keydown', () => window.heard.push('capture'), true);
    addEventListener('keydown', () => window.heard.push('window'));
    canvas.addEventListener('keydown', () => window.heard.push('canvas'));
    new Gesso.Gui(canvas).add(new Gesso.Button('Play')).focus();
  });
  await page.keyboard.press('m');
  expect((await page.evaluate(() => window.heard)).sort()).toEqual(['canvas', 'capture', 'capture', 'window']);
});

test.each([
  ['a button', 'new Gesso.Button("Play")', false],
  ['a scroll box', 'new Gesso.ScrollBox()', false],
  ['a widget that listens for the wheel', 'new Gesso.Button("Map", { onMouseScroll() {} })', true],
  ['a scroll box that does', 'new Gesso.ScrollBox({ onMouseScroll() {} })', true],
])('Ctrl+wheel over %s goes to the page only if nothing uses it', async (_, widget, isKept) => {
  const page = await open(CANVAS);
  await page.evaluate(`{
    addEventListener('wheel', (event) => (window.wheel = event), true);
    const widget = new Gesso.Gui(canvas).add(${widget});
    if (widget instanceof Gesso.ScrollBox) widget.add(new Gesso.Button('Tall', { sizeHint: [0, 900] }));
    nextFrames();
  }`);
  await page.mouse.move(200, 150);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => window.wheel?.defaultPrevented)).toBe(isKept);
});
