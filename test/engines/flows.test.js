import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { centreOf, clickText, colorAt, PAD, plugInPad, pressKeys, shows } from '../support/browser.js';
import { engine, useEngine } from '../support/engine.js';
import { bundleWithFonts, fontFile } from '../support/fonts.js';
import { LIME, RED } from '../support/gui.js';
import { countLateFrames } from '../support/in-step.js';

const { visit, open, files } = useEngine();

const PLAYS = [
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
].filter(
  // The driver of WebKitGTK has no touch screen.
  ([device]) => device !== 'touch' || engine !== 'webkit',
);

test.each(PLAYS)('the example menu is finished by %s', async (device, play) => {
  const page = await visit('/menu.html', { hasTouch: device === 'touch' });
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
  // A worker may describe its GUI once before it has heard the canvas's size.
  await page.waitForFunction(() => document.querySelector('[role=button]')?.getBoundingClientRect().width > 179);
  const { x, y } = await page.evaluate(() => document.querySelector('[role=button]').getBoundingClientRect().toJSON());
  await page.mouse.click(x + 20, y + 20);
  await page.waitForFunction(() => document.body.textContent.includes('Crates: 2'));
  expect(
    await page.evaluate(() => [...document.querySelectorAll('[role=button]')].map(({ textContent }) => textContent)),
  ).toEqual(['Add a crate', 'Clear']);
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

const oneField = () => {
  window.gui = new Gesso.Gui(window.canvas);
  const column = gui.add(new Gesso.VBox());
  window.button = column.pack(new Gesso.Button('Back'));
  window.field = column.pack(new Gesso.Form({ text: 'hello' }));
  window.field.focus();
  window.field.select(5);
};

test('Shift+Tab goes from a field to the widget before it', async () => {
  const page = await open('<canvas></canvas>', oneField);
  await page.keyboard.down('Shift');
  await pressKeys(page, 'Tab');
  await page.keyboard.up('Shift');
  expect(await page.evaluate(() => button.isFocused)).toBe(true);
});

test('a Tab that the browser gives no name is still one', async () => {
  const page = await open('<canvas></canvas>', oneField);
  await page.evaluate(() => {
    const details = { key: 'Unidentified', code: 'Tab', shiftKey: true, bubbles: true, cancelable: true };
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', details));
  });
  expect(await page.evaluate(() => button.isFocused)).toBe(true);
});

test('the caret follows the arrows in a shadow root', async () => {
  const page = await open('<canvas></canvas><div></div>', () => {
    document.querySelector('div').attachShadow({ mode: 'open' }).append(canvas);
  });
  await page.evaluate(oneField);
  await pressKeys(page, 'ArrowLeft');
  await page.keyboard.down('Shift');
  await pressKeys(page, 'ArrowLeft', 'ArrowLeft');
  await page.keyboard.up('Shift');
  await expect.poll(() => page.evaluate(() => window.field.selection)).toEqual({ start: 2, end: 4 });
});

test("a style sheet's font is used once it has loaded", async () => {
  files.set('/late.ttf', sleep(600, fontFile('DejaVuSansMono-Bold')));
  const page = await open(
    '<style>@font-face { font-family: Late; src: url(/late.ttf) }</style><canvas></canvas>',
    () => {
      const options = { fontName: 'Late, serif', fontSize: 40, alignment: 'center' };
      window.label = new Gesso.Gui(canvas).add(new Gesso.Label('iiiiiiiiii', options));
    },
  );
  // Each letter of this font is 0.6 of its size wide.
  await expect.poll(() => page.evaluate(() => window.label.rect.width), { timeout: 10_000 }).toBeGreaterThan(235);
});

test('where letters cannot be spaced, text is as wide as it is drawn', async () => {
  const page = await open('<canvas></canvas>', () => {
    delete CanvasRenderingContext2D.prototype.letterSpacing;
    const gui = new Gesso.Gui(canvas);
    window.log = [0, 12].map((letterSpacing) => gui.add(new Gesso.Label('Spaced', { letterSpacing })).claimedWidth);
  });
  const [plain, spaced] = await page.evaluate(() => log);
  expect(spaced).toBe(plain);
});
