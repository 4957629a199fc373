import { describe, expect, test } from 'vitest';
import { pressKeys, touchscreenOf, useBrowser } from '../support/browser.js';

const { open, files } = useBrowser();
const CANVAS = '<canvas style="display: block; width: 800px; height: 600px"></canvas>';
const TOUCH = { hasTouch: true };

/** Chromium has no keyboard to show, so this makes the visual viewport as short as one would. */
const showKeyboard = (page, height) =>
  page.evaluate((covered) => {
    Object.defineProperty(visualViewport, 'height', { value: innerHeight - covered, configurable: true });
    visualViewport.dispatchEvent(new Event('resize'));
    return nextFrames();
  }, height);

describe("a phone's keyboard", () => {
  function twoFields() {
    window.gui = new Gesso.Gui(canvas);
    window.high = gui.add(new Gesso.Form({ alignment: 'top' }));
    window.low = gui.add(new Gesso.Form({ alignment: 'bottom' }));
  }
  const bottomOf = (page, name) => page.evaluate((key) => window[key].rect.y + window[key].rect.height, name);

  test('does not cover the field, which can still be tapped, and the GUI goes back when it closes', async () => {
    const page = await open(CANVAS, twoFields, TOUCH);
    await page.touchscreen.tap(400, 590);
    await showKeyboard(page, 250);
    expect(await bottomOf(page, 'low')).toBe(338);
    await page.touchscreen.tap(400, 330);
    await page.keyboard.type('hi');
    expect([await page.evaluate(() => window.low.text), await bottomOf(page, 'low')]).toEqual(['hi', 338]);
    await showKeyboard(page, 0);
    expect(await bottomOf(page, 'low')).toBe(600);
  });

  test('moves nothing for a field that is in view, and follows focus', async () => {
    const page = await open(CANVAS, twoFields, TOUCH);
    await page.touchscreen.tap(400, 10);
    await showKeyboard(page, 250);
    expect(await bottomOf(page, 'low')).toBe(600);
    await pressKeys(page, 'Tab');
    await expect.poll(() => bottomOf(page, 'low')).toBe(338);
    await page.evaluate(() => window.low.unfocus());
    await expect.poll(() => bottomOf(page, 'low')).toBe(600);
  });

  test('comes up within the tap for a field in a worker, and only for a field', async () => {
    const start = ({ data }) => {
      const gui = new Gesso.WorkerGui(data);
      gui.add(new Gesso.Button('Go', { alignment: 'bottom left' }));
      gui.add(new Gesso.Form({ alignment: 'top left' })).on('submit', ({ text }) => postMessage(text));
    };
    files.set('/worker.js', `importScripts('/gesso.js'); onmessage = ${start}`);
    const connect = () => {
      const worker = Object.assign(new Worker('/worker.js'), { onmessage: ({ data }) => (window.said = data) });
      Gesso.connectWorker(canvas, worker);
      window.focusAtRelease = [];
      addEventListener('pointerup', () => window.focusAtRelease.push(document.activeElement.localName));
    };
    const page = await open(CANVAS, connect, TOUCH);
    await page.getByRole('textbox').waitFor({ state: 'attached' });
    await page.touchscreen.tap(20, 590);
    await page.touchscreen.tap(100, 18);
    expect(await page.evaluate(() => window.focusAtRelease.map((name) => name === 'input'))).toEqual([false, true]);
    await page.locator('input[role=textbox]:focus').waitFor({ state: 'attached' });
    await page.keyboard.type('quick\n');
    await expect.poll(() => page.evaluate(() => window.said)).toBe('quick');
    await expect.poll(() => page.locator('input').count()).toBe(1);
  });
});

test("a finger on a joystick is in none of the game's lists of touches", async () => {
  const start = () => {
    window.heard = [];
    canvas.style.touchAction = 'none';
    const note = ({ type, touches, targetTouches }) =>
      window.heard.push([type, touches.item(0)?.clientX, touches.length, targetTouches.length].join(' '));
    for (const type of ['touchstart', 'touchmove', 'touchend']) canvas.addEventListener(type, note);
    new Gesso.OverlayGui(canvas).add(new Gesso.Joystick({ alignment: 'left' }));
  };
  const page = await open(CANVAS, start, TOUCH);
  const touch = await touchscreenOf(page);
  const stick = [1, 50, 300];
  await touch('touchStart', stick);
  await touch('touchStart', stick, [2, 500, 100]);
  await touch('touchMove', stick, [2, 540, 100]);
  await touch('touchEnd', [2, 540, 100]);
  expect(await page.evaluate(() => window.heard)).toEqual(['touchstart 500 1 1', 'touchmove 540 1 1', 'touchend  0 0']);
});

test.each(['Gui', 'OverlayGui', 'SharedGui'])(
  'a destroyed %s leaves no canvas of its own with pixels',
  async (kind) => {
    const page = await open(CANVAS);
    const [before, after] = await page.evaluate(async (name) => {
      const made = [];
      const create = document.createElement.bind(document);
      document.createElement = (tag) => (tag === 'canvas' ? made[made.push(create(tag)) - 1] : create(tag));
      const large = () => made.filter(({ width, height }) => width * height > 1).length;
      const gui = new Gesso[name](canvas);
      gui.add(new Gesso.Frame({ cacheAsBitmap: true })).add(new Gesso.Button('Play'));
      if (gui.draw) gui.draw();
      await nextFrames();
      const alive = large();
      gui.destroy();
      return [alive, large()];
    }, kind);
    expect(before).toBeGreaterThan(0);
    expect(after).toBe(0);
  },
);

test('a browser that cannot draw in a worker is told what to use', async () => {
  const page = await open(CANVAS, () => void delete HTMLCanvasElement.prototype.transferControlToOffscreen);
  await expect(page.evaluate(() => Gesso.connectWorker(canvas, { postMessage() {} }))).rejects.toThrow(
    /Safari before 16\.4\. Use a Gui/,
  );
});
