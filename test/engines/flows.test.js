import { launch } from 'puppeteer-core';
import { expect, test } from 'vitest';
import { findOnPath } from '../../scripts/chromium.js';
import { centreOf, clickText, colorAt, PAD, plugInPad, pressKeys, shows, useBrowser } from '../support/browser.js';
import { bundleWithFonts } from '../support/fonts.js';
import { LIME, RED } from '../support/gui.js';
import { countLateFrames } from '../support/in-step.js';

/** Puppeteer drives a stock Firefox. This gives it the few calls of Playwright's that the support code makes. */
async function launchFirefox() {
  const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox', 'firefox-esr']);
  if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
  const browser = await launch({ browser: 'firefox', executablePath });
  return {
    close: () => browser.close(),
    async newPage({ viewport, deviceScaleFactor = 1 }) {
      const page = await browser.newPage();
      await page.setViewport({ ...viewport, deviceScaleFactor });
      return Object.assign(page, { addInitScript: page.evaluateOnNewDocument });
    },
  };
}

const { visit, open, files } = useBrowser(launchFirefox);

test.each([
  [
    'mouse',
    async (page) => {
      for (const text of ['Play', 'Menu', 'Quit', 'No', 'Quit', 'Yes']) await clickText(page, text);
    },
  ],
  [
    'touch',
    async (page) => {
      for (const text of ['Play', 'Menu', 'Quit', 'Yes']) await page.touchscreen.tap(...(await centreOf(page, text)));
    },
  ],
  [
    'keyboard',
    (page) => pressKeys(page, 'Tab', 'Enter', 'Escape', 'ArrowDown', 'ArrowUp', 'Enter', 'Escape', ' ', 'Enter'),
  ],
  ['gamepad', async (page) => (await plugInPad(page))(PAD.down, PAD.up, PAD.a, PAD.b, PAD.a, PAD.a)],
])('the example menu is finished by %s', async (device, play) => {
  const page = await visit('/menu.html');
  await play(page);
  const facts = await page.evaluate(() => [gui.input.device, gui.firstChild.getState('game').firstChild.text]);
  expect([await shows(page, 'Thanks for playing'), facts]).toEqual([true, [device, 'Fireworks: 0']]);
  await page.waitForFunction(() => document.querySelector('[role=heading]')?.textContent === 'Thanks for playing');
});

function oneButton() {
  window.gui = new Gesso.Gui(canvas, { theme: null });
  window.button = gui.add(
    new Gesso.Button({ baseColor: 'red', overColor: 'lime', sizeHint: [100, 40], alignment: 'top left' }),
  );
  button.on('mouseMotion', ({ x, y }) => (window.log = [x, y].map(Math.round)));
}

test.each(['transform: scale(2); transform-origin: 0 0', 'zoom: 2'])(
  'under "%s", at ratio 2, the mouse hits what is seen and the canvas keeps its size',
  async (css) => {
    const page = await open(
      `<div style="${css}"><canvas style="display: block; border: 5px solid; padding: 5px"></canvas></div>`,
      oneButton,
      { deviceScaleFactor: 2 },
    );
    expect(await colorAt(page, 99, 39)).toEqual(RED);
    await page.mouse.move(2 * (10 + 90), 2 * (10 + 30));
    expect([await colorAt(page, 99, 39), await page.evaluate(() => [...log, gui.rect.width])]).toEqual([
      LIME,
      [90, 30, 300],
    ]);
  },
);

test('Tab goes in and out of the canvas', async () => {
  const page = await open('<input id="before"><canvas></canvas><input id="after">', oneButton);
  await page.focus('#before');
  await pressKeys(page, 'Tab');
  expect(await page.evaluate(() => [button.isFocused, document.activeElement.role])).toEqual([true, 'button']);
  await pressKeys(page, 'Tab');
  expect(await page.evaluate(() => [button.isFocused, document.activeElement.id])).toEqual([false, 'after']);
});

test.each(['shared', 'worker'])('the %s example takes a click', async (name) => {
  const page = await visit(`/${name}.html`);
  const { x, y } = await (await page.waitForSelector('[role=button]')).boundingBox();
  await page.mouse.click(x + 20, y + 20);
  await page.waitForFunction(() => document.body.textContent.includes('Crates: 2'));
  expect(await page.$$eval('[role=button]', (buttons) => buttons.map(({ textContent }) => textContent))).toEqual([
    'Add a crate',
    'Clear',
  ]);
});

test('a label in a loaded font is as tall as the file says, as in Chromium and Node', async () => {
  files.set('/with-fonts.js', bundleWithFonts());
  const page = await open('<canvas></canvas><script defer src="/with-fonts.js"></script>');
  const heights = await page.evaluate(async () => {
    const { family } = await Gesso.loadFont('mono.ttf');
    const gui = new Gesso.Gui(canvas);
    return [11, 13, 100].map((fontSize) => gui.add(new Gesso.Label('x', { fontName: family, fontSize })).claimedHeight);
  });
  expect(heights).toEqual([13, 16, 117]);
});

test('a field is typed into, selected in and undone, and a dropdown is chosen from', async () => {
  const page = await visit('/options.html');
  await clickText(page, 'Ash');
  await pressKeys(page, 'End', 'e', 'n', 'ArrowLeft', 'Backspace', 'x');
  await page.keyboard.down('Control');
  await pressKeys(page, 'z');
  await page.keyboard.up('Control');
  await pressKeys(page, 'Enter');
  for (const text of ['Video', '1920 × 1080', '2560 × 1440']) await clickText(page, text);
  expect(await page.evaluate(() => window.settings)).toMatchObject({ name: 'Ashn', resolution: '2560 × 1440' });
});

test.each([{ every: 4 }, { every: 1, inWorld: true }])(
  'an overlay paints in the frame of a change (%j)',
  async (options) => {
    const page = await open('<canvas></canvas>');
    expect(await page.evaluate(countLateFrames, options)).toEqual({ frames: 24, late: 0 });
  },
);

test('no part of a click on an overlay reaches the game or bubbles up', async () => {
  const page = await open('<div><canvas></canvas></div>', () => {
    window.log = [];
    for (const type of ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click']) {
      canvas.addEventListener(type, () => log.push(type), { capture: true });
      document.body.addEventListener(type, () => log.push(`bubbled ${type}`));
    }
    new Gesso.OverlayGui(canvas).add(new Gesso.Button('Pause', { onClick: () => log.push('button') }));
  });
  await page.mouse.click(150, 75);
  expect(await page.evaluate(() => log)).toEqual(['button']);
});
