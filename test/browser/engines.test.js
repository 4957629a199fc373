import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadImage } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import {
  centreOf,
  clickText,
  colorAt,
  PAD,
  plugInPad,
  pressKeys,
  shows,
  touchscreenOf,
  useBrowser,
} from '../support/browser.js';
import { RED } from '../support/gui.js';

const { visit, open } = useBrowser();

/** Opens an example, and waits for its menu. */
async function example(name, options) {
  const page = await visit(`/${name}.html`, { viewport: { width: 640, height: 480 }, ...options });
  await page.getByRole('button').first().waitFor({ state: 'attached' });
  return page;
}

/** The centre of a button in the page, by way of the mirror. */
async function centreOfButton(page, name) {
  const { x, y, width, height } = await page.getByRole('button', { name, exact: true }).boundingBox();
  return [x + width / 2, y + height / 2];
}

const says = (page, text) => page.getByText(text).waitFor({ state: 'attached' });

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

describe('an overlay', () => {
  const GAME =
    '<div style="margin: 40px; transform: scale(0.5); transform-origin: 0 0"><canvas style="width: 400px; height: 300px; border: 8px solid; margin: 20px"></canvas></div>';

  function overlay() {
    window.log = [];
    const types =
      'pointerdown pointermove pointerup mousedown mousemove mouseup click contextmenu wheel touchstart touchmove touchend';
    for (const type of types.split(' ')) {
      canvas.addEventListener(type, ({ changedTouches }) =>
        log.push(type + (changedTouches ? [...changedTouches].map(({ clientX }) => clientX) : '')),
      );
    }
    window.gui = new Gesso.OverlayGui(canvas);
    window.button = gui.add(new Gesso.Button({ sizeHint: [100, 100], alignment: 'top left', baseColor: 'red' }));
  }

  const [ON_BUTTON, ON_GAME] = [
    [70, 70],
    [200, 150],
  ];
  const heard = async (page) =>
    [...new Set(await page.evaluate(() => nextFrames().then(() => log.splice(0))))].sort().join(' ');

  test("it follows the size, place and visibility of the game's canvas, whatever the page's rules for canvases", async () => {
    const page = await open(
      `<style>canvas { background: blue; margin: 5px; max-width: 500px }</style><p style="margin: 0"></p>${GAME}`,
      overlay,
    );
    const changes = [
      () => {},
      () => (canvas.style.width = '450px'),
      () => (canvas.style.marginLeft = '90px'),
      () => (document.querySelector('p').style.height = '33px'),
      () => (canvas.style.transform = 'translate(9px) scale(1.5)'),
      () => (canvas.style.display = 'none'),
    ];
    for (const change of changes) {
      await page.evaluate(change);
      const [game, ours] = await page.evaluate(() =>
        nextFrames(6).then(() =>
          [canvas, gui.canvas].map((each) => Object.values(each.getBoundingClientRect().toJSON()).map(Math.round)),
        ),
      );
      expect(ours).toEqual(game);
    }
    const result = await page.evaluate(async () => [
      gui.rect.width,
      getComputedStyle(gui.canvas).backgroundColor,
      await window.colorAt(5, 5, gui.canvas),
    ]);
    expect(result).toEqual([450, 'rgba(0, 0, 0, 0)', RED]);
  });

  test('the game gets no mouse or wheel event that the GUI consumes, and all the rest', async () => {
    const page = await open(GAME, overlay);
    for (const [at, events] of [
      [ON_BUTTON, ''],
      [ON_GAME, 'click contextmenu mousedown mousemove mouseup pointerdown pointermove pointerup wheel'],
    ]) {
      await page.mouse.click(...at);
      await page.mouse.click(...at, { button: 'right' });
      await page.mouse.wheel(0, 10);
      expect(await heard(page)).toBe(events);
    }
  });

  test('a later one lies on top, and gets input first', async () => {
    const page = await open(GAME, overlay);
    await page.evaluate(() => {
      window.upper = new Gesso.OverlayGui(canvas);
      window.upper.add(
        new Gesso.Button({ sizeHint: [50, 50], alignment: 'top left', onClick: () => log.push('upper') }),
      );
      button.on('click', () => log.push('lower'));
    });
    await page.mouse.click(...ON_BUTTON);
    await page.mouse.click(95, 95);
    expect(
      await page.evaluate(() => [log, [...document.querySelectorAll('canvas')].at(-1) === window.upper.canvas]),
    ).toEqual([['upper', 'lower'], true]);
  });

  test('the game gets no part of a click that destroys the GUI', async () => {
    const page = await open(GAME, overlay);
    await page.evaluate(() => void button.on('click', () => gui.destroy()));
    await page.mouse.click(...ON_BUTTON);
    expect(await heard(page)).toBe('');
    await page.mouse.click(...ON_BUTTON);
    expect(await heard(page)).toContain('click');
  });

  test('a drag stays with whoever it began with, and one that ends outside leaves nothing stuck', async () => {
    const page = await open(GAME, overlay);
    await drag(page, ON_BUTTON, ON_GAME);
    expect(await heard(page)).toBe('');
    await drag(page, ON_GAME, ON_BUTTON);
    expect(
      await page.evaluate(() =>
        ['pointermove', 'pointerup', 'click'].map((type) => log.filter((entry) => entry === type).length),
      ),
    ).toEqual([4, 1, 1]);
    await drag(page, ON_GAME, [700, 500]);
    await page.mouse.move(...ON_BUTTON);
    expect(await page.evaluate(() => button.rolloverState)).toBe('over');
  });

  test("the game gets the touch events of its own fingers, and none of the GUI's", async () => {
    const page = await open(GAME, overlay, { hasTouch: true });
    await page.touchscreen.tap(...ON_BUTTON);
    expect(await heard(page)).toBe('');
    await page.evaluate(() => (canvas.style.touchAction = 'none'));
    const touch = await touchscreenOf(page);
    await touch('touchStart', [1, ...ON_BUTTON], [2, ...ON_GAME]);
    await touch('touchMove', [1, 95, 70], [2, 230, 150]);
    await touch('touchEnd');
    expect(await heard(page)).toBe('pointerdown pointermove pointerup touchend230 touchmove230 touchstart200');
  });
});

test('over three.js, the orbit controls get every drag and wheel but those on the menu', async () => {
  const page = await example('three');
  const view = () => page.evaluate(() => window.camera.position.toArray().join());
  const before = await view();
  await clickText(page, 'Add a crate');
  await page.mouse.wheel(0, 200);
  await drag(page, await centreOf(page, 'Clear'), [500, 300]);
  expect([await shows(page, 'Crates: 2'), await view()]).toEqual([true, before]);
  await drag(page, [500, 300], await centreOf(page, 'Add a crate'));
  expect([await shows(page, 'Crates: 2'), (await view()) === before]).toEqual([true, false]);
});

test('over Phaser, the game gets the clicks, taps and keys that the menu does not use', async () => {
  const page = await example('phaser', { hasTouch: true });
  const ball = () =>
    page.evaluate(() => nextFrames().then(() => [window.ball.x, window.ball.y, window.ball.radius].map(Math.round)));
  await page.setViewportSize({ width: 800, height: 600 });
  await page.waitForFunction(() => gui.canvas.getBoundingClientRect().top === 75 && gui.rect.width === 800);
  const [x, y] = await centreOf(page, 'Add a crate');
  await page.mouse.click(x, y + 75);
  await page.touchscreen.tap(x, y + 75);
  await pressKeys(page, 'ArrowDown', 'Space');
  expect([await shows(page, 'Crates: 4'), await ball()]).toEqual([true, [520, 240, 24]]);
  await page.mouse.click(400, 375);
  await pressKeys(page, 'Space');
  expect(await ball()).toEqual([400, 300, 28]);
});

test('on a 3D surface, rays reach the buttons, and the texture is uploaded only when it changes', async () => {
  const page = await example('texture');
  const uploadsOver = (frames) =>
    page.evaluate(
      async (count) => [
        (await nextFrames(), window.texture.version),
        (await nextFrames(count), window.texture.version),
      ],
      frames,
    );
  const [start, still] = await uploadsOver(6);
  const onScreen = await page.evaluate(
    ([x, y]) => {
      const { sign, camera } = window;
      const { width, height } = sign.geometry.parameters;
      const point = sign
        .localToWorld(
          sign.position.clone().set((x / gui.rect.width - 0.5) * width, (0.5 - y / gui.rect.height) * height, 0),
        )
        .project(camera);
      return [((point.x + 1) / 2) * innerWidth, ((1 - point.y) / 2) * innerHeight];
    },
    await centreOf(page, 'Add a crate'),
  );
  await page.mouse.click(...onScreen);
  await page.mouse.click(630, 470);
  await pressKeys(page, 'Tab', 'Enter');
  await says(page, 'Crates: 3');
  expect([still, (await uploadsOver(1))[0] > start]).toEqual([start, true]);
});

test("on the game's own canvas, the menu shows over the scene and takes only its own clicks", async () => {
  const page = await example('shared', { deviceScaleFactor: 1.5 });
  await clickText(page, 'Add a crate');
  await page.mouse.click(500, 300);
  expect([await shows(page, 'Crates: 2'), await page.evaluate(() => window.scene.bursts.map(({ x }) => x))]).toEqual([
    true,
    [500],
  ]);
  expect([await colorAt(page, 26, 100), (await colorAt(page, 500, 470))[3]]).toEqual([[0x19, 0x20, 0x3c, 255], 255]);
});

test('on a small canvas that CSS enlarges, a shared GUI works in the pixels of the game', async () => {
  const page = await open('<canvas width="160" height="90" style="width: 640px"></canvas>', () => {
    window.gui = new Gesso.SharedGui(canvas);
    gui.add(new Gesso.Background({ color: 'red', onClick: ({ x, y }) => (window.log = [x, y]) }));
  });
  await page.mouse.click(400, 200);
  expect(await page.evaluate(() => [log, gui.rect.width, canvas.width])).toEqual([[100, 50], 160, 160]);
});

test('in a worker, the menu paints and takes mouse, keys, pad and screen reader', async () => {
  const page = await example('worker', { deviceScaleFactor: 2 });
  const before = await page.screenshot();
  await page.mouse.click(...(await centreOfButton(page, 'Add a crate')));
  await page.mouse.click(400, 300);
  await says(page, 'The game got a press at 400, 300.');
  await pressKeys(page, 'Tab');
  await page.waitForFunction(() => document.activeElement.textContent === 'Add a crate');
  await pressKeys(page, 'Space');
  await (
    await plugInPad(page)
  )(PAD.a);
  await page.getByRole('button', { name: 'Add a crate' }).dispatchEvent('click');
  await says(page, 'Crates: 5');
  expect([before.equals(await page.screenshot()), await page.locator('canvas').evaluate(({ width }) => width)]).toEqual(
    [false, 1280],
  );
  await page.evaluate(() => window.disconnect());
  expect(await page.getByRole('region').count()).toBe(0);
});

test('in Node, the example writes a PNG', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'gesso-png-'));
  execFileSync(process.execPath, ['examples/png.js', join(folder, 'menu.png')]);
  expect((await loadImage(join(folder, 'menu.png'))).width).toBe(960);
  rmSync(folder, { recursive: true });
});

describe('scaling', () => {
  test('clicks hit what is seen in each mode', async () => {
    const page = await example('scaling', { viewport: { width: 1100, height: 800 } });
    for (const [name, text] of [
      ['integer', '2.00×'],
      ['fit', '2.29×'],
      ['UI 75%', '1.72×'],
    ]) {
      await page.mouse.click(...(await centreOfButton(page, name)));
      await says(page, text);
    }
    expect(await page.evaluate(() => [gui.scaling, gui.uiScale])).toEqual(['fit', 0.75]);
  });

  test('the example pauses, ignores clicks meanwhile, and resumes', async () => {
    const page = await example('scaling');
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await page.mouse.click(...(await centreOfButton(page, 'Pause for 2 s')));
    await page.mouse.click(...(await centreOfButton(page, 'fit')));
    const facts = () => page.evaluate(() => [gui.state, gui.scaling]);
    expect(await facts()).toEqual(['paused', 'letterbox']);
    await page.clock.runFor(2000);
    expect(await facts()).toEqual(['running', 'letterbox']);
  });

  test('fullscreen enlarges a fixed canvas, and puts it back', async () => {
    const page = await open('<div><canvas width="400" height="200"></canvas></div>', () => {
      window.gui = new Gesso.Gui(canvas);
      gui.add(new Gesso.Button('Toggle', { onClick: () => Gesso.setFullscreen(gui, !Gesso.isFullscreen(gui)) }));
    });
    await clickText(page, 'Toggle');
    await page.waitForFunction(
      () => Gesso.isFullscreen(gui) && gui.rect.width === innerWidth && gui.rect.height === innerWidth / 2,
    );
    await page.evaluate(() => document.exitFullscreen());
    await page.waitForFunction(() => gui.rect.width === 400);
    expect(await page.evaluate(() => [Gesso.isFullscreen(gui), canvas.style.position])).toEqual([false, '']);
  });

  test('layout keeps clear of a notch, unless told not to', async () => {
    const page = await open('<canvas style="position: fixed; width: 100%; height: 100%"></canvas>');
    await (
      await page.context().newCDPSession(page)
    ).send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 40, left: 20 } });
    const results = await page.evaluate(() =>
      [true, false].map((safeArea) => {
        const made = new Gesso.Gui(canvas, { safeArea, uiScale: 2 });
        const result = [made.rect, made.safeInsets.top];
        made.destroy();
        return result;
      }),
    );
    expect(results).toEqual([
      [{ x: 10, y: 20, width: 390, height: 280 }, 20],
      [{ x: 0, y: 0, width: 400, height: 300 }, 20],
    ]);
  });
});

test('a click gives PanningGui the real pointer lock, and unlock() ends it', async () => {
  const page = await example('panning');
  await page.evaluate(() => {
    window.log = [];
    for (const type of ['lock', 'unlock']) gui.on(type, () => log.push([type, document.pointerLockElement?.tagName]));
    gui.on('lock', () => gui.unlock());
  });
  await page.mouse.click(400, 300);
  await page.waitForFunction(() => log.length === 2);
  expect(await page.evaluate(() => log)).toEqual([
    ['lock', 'CANVAS'],
    ['unlock', undefined],
  ]);
});

test('under pointer lock, PanningGui draws a cursor that clicks, and pans at the edges', async () => {
  const page = await example('panning');
  // Under a real lock that lasts, the headless shell floods the page with moves of its own. So this one is simulated.
  await page.evaluate(() => {
    const setLock = (value) => {
      Object.defineProperty(document, 'pointerLockElement', { value, configurable: true });
      document.dispatchEvent(new Event('pointerlockchange'));
    };
    const element = document.querySelector('canvas');
    element.requestPointerLock = async () => setLock(element);
    document.exitPointerLock = () => setLock(null);
  });
  await page.mouse.click(400, 300);
  await page.waitForFunction(() => gui.isLocked);
  const moveTo = (x, y) =>
    page.evaluate(
      ([toX, toY]) => {
        const at = gui.pointerPosition;
        document.querySelector('canvas').dispatchEvent(
          new PointerEvent('pointermove', {
            pointerId: 1,
            pointerType: 'mouse',
            movementX: toX - at.x,
            movementY: toY - at.y,
          }),
        );
      },
      [x, y],
    );
  const white = async (x, y) =>
    (await page.evaluate(([atX, atY]) => window.colorAt(atX + 2, atY + 8), [x, y])).join() === '255,255,255,255';

  await moveTo(300, 200);
  expect([await white(300, 200), await white(400, 300), await page.evaluate(() => window.terrain.camera.x)]).toEqual([
    true,
    false,
    0,
  ]);
  await moveTo(...(await centreOf(page, 'Add a crate')).map(Math.round));
  await page.mouse.down();
  await page.mouse.up();
  expect(await shows(page, 'Crates: 2')).toBe(true);
  await moveTo(5000, 200);
  await page.waitForFunction(() => window.terrain.camera.x > 20);
  await moveTo(300, 200);
  await page.evaluate(() => gui.unlock());
  await says(page, 'Click to lock');
  const idle = await page.evaluate(
    async () => (
      await nextFrames(),
      (framesRequested = 0),
      await nextFrames(5),
      [framesRequested, window.terrain.camera.y]
    ),
  );
  expect([await white(300, 200), idle]).toEqual([false, [0, 0]]);
});
