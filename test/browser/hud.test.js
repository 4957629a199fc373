import { describe, expect, test } from 'vitest';
import { touchscreenOf, useBrowser } from '../support/browser.js';
import { countLateFrames } from '../support/in-step.js';

const { visit, open } = useBrowser();

const GAME = '<canvas style="display: block; width: 400px; height: 300px"></canvas>';

describe('an overlay in step with the game', () => {
  test.each([
    ['a transform, changed in every frame', { every: 1 }],
    ['a transform, changed in every fourth frame', { every: 4 }],
    ['a transform, in a loop that asks for its next frame first', { every: 1, asksFirst: true }],
    ['a point of a WorldLayer', { every: 1, inWorld: true }],
    ['a point of a WorldLayer, in a loop that asks first', { every: 1, inWorld: true, asksFirst: true }],
    ['a point of a WorldLayer, with gui.frame() in the loop', { every: 1, inWorld: true, callsFrame: true }],
  ])('%s shows in the frame of the change', async (_, options) => {
    const page = await open(GAME);
    expect(await page.evaluate(countLateFrames, options)).toEqual({ frames: 24, late: 0 });
  });

  test('a tween and a game that changes later in the frame are painted together, once', async () => {
    const page = await open(GAME);
    const paints = await page.evaluate(async () => {
      const gui = new Gesso.OverlayGui(canvas);
      const [first, second] = ['top', 'bottom'].map((alignment) => gui.add(new Gesso.Label('x', { alignment })));
      Gesso.animate(first, { x: 100 }, { duration: 1e5 });
      let count = 0;
      Gesso.debug.watchFrames(gui, () => count++);
      for (let frame = 0; frame < 25; frame++) {
        await nextFrames(1);
        if (frame === 5) count = 0;
        second.transform = { x: frame };
      }
      return count;
    });
    expect(paints).toBeLessThanOrEqual(20);
  });

  test("a change from the page's own ResizeObserver raises no error", async () => {
    const page = await open(GAME);
    const text = await page.evaluate(async () => {
      const label = new Gesso.OverlayGui(canvas).add(new Gesso.Label(''));
      new ResizeObserver(() => (label.text = `${canvas.clientWidth}`)).observe(canvas);
      for (const width of [300, 200]) {
        await nextFrames(4);
        canvas.style.width = `${width}px`;
      }
      await nextFrames(4);
      return label.text;
    });
    expect(text).toBe('200');
  });

  test('it asks for no frames once nothing moves, and leaves no element behind', async () => {
    const page = await open(GAME);
    const result = await page.evaluate(async () => {
      const elements = document.querySelectorAll('*').length;
      const gui = new Gesso.OverlayGui(canvas);
      gui
        .add(new Gesso.WorldLayer({ project: (point) => point }))
        .floatText('7', { at: { x: 50, y: 90 }, duration: 200 });
      await new Promise((done) => setTimeout(done, 800));
      const before = framesRequested;
      await nextFrames(10);
      const requests = framesRequested - before;
      gui.destroy();
      return { requests, elements: document.querySelectorAll('*').length - elements };
    });
    expect(result).toEqual({ requests: 0, elements: 0 });
  });
});

describe.each(['OverlayGui', 'SharedGui'])('a click that a %s consumes', (kind) => {
  async function listening(options) {
    const page = await open(`<div>${GAME}</div>`, null, options);
    await page.evaluate((name) => {
      window.log = [];
      const listen = (target, who) => {
        for (const type of 'pointerdown pointerup mousedown mouseup click wheel touchstart touchend'.split(' '))
          target.addEventListener(type, () => log.push(`${who} ${type}`), { capture: true });
      };
      listen(canvas, 'canvas');
      const gui = new Gesso[name](canvas);
      listen(canvas, 'canvas');
      listen(canvas.parentNode, 'parent');
      document.body.addEventListener('click', () => log.push('bubbled click'));
      gui.add(new Gesso.Button('Pause', { onClick: () => log.push('button') }));
    }, kind);
    const heard = (start) => page.evaluate((who) => [...new Set(log.filter((entry) => entry.startsWith(who)))], start);
    return { page, heard };
  }

  test('is heard by no listener on the canvas, and by one that captures on an ancestor', async () => {
    const { page, heard } = await listening();
    await page.mouse.click(200, 150);
    await page.mouse.wheel(0, 10);
    await expect.poll(() => heard('parent')).toHaveLength(6);
    expect([...(await heard('canvas')), ...(await heard('b'))]).toEqual(['button']);
    await page.mouse.click(20, 20);
    expect(await heard('canvas')).toHaveLength(5);
  });

  test('is not heard there as a touch either', async () => {
    const { page, heard } = await listening({ hasTouch: true });
    const touch = await touchscreenOf(page);
    await touch('touchStart', [1, 200, 150]);
    await touch('touchEnd');
    expect([...(await heard('canvas')), ...(await heard('b'))]).toEqual(['button']);
  });
});

describe('the mirror', () => {
  test('is left alone while things move, and catches up at rest', async () => {
    const page = await open(GAME);
    const result = await page.evaluate(async () => {
      const gui = new Gesso.Gui(canvas);
      const button = gui.add(new Gesso.Button('Slide', { alignment: 'top left' }));
      const layer = gui.add(new Gesso.WorldLayer({ project: (point) => point }));
      const at = { x: 0, y: 200 };
      layer.add(new Gesso.Label('Goblin'), { at });
      layer.add(new Gesso.Label('Treasure'), { at, accessible: true });
      const region = document.querySelector('[role=region]');
      let changes = 0;
      new MutationObserver(() => changes++).observe(region, { subtree: true, attributes: true, childList: true });
      // The GUI's clock is given, so that a slow machine cannot make a pause of a frame.
      for (let step = 1; step <= 50; step++) {
        if (step === 20) changes = 0;
        button.transform = { x: (at.x = 2 * step) };
        layer.floatText(step, { at, duration: 200 });
        gui.frame(16 * step);
        await new Promise((done) => setTimeout(done, 16));
      }
      const whileMoving = changes;
      gui.frame(1100);
      await new Promise((done) => setTimeout(done, 300));
      return {
        whileMoving,
        text: region.textContent,
        x: region.querySelector('[role=button]').getBoundingClientRect().x,
      };
    });
    expect(result).toEqual({ whileMoving: 0, text: 'SlideTreasure', x: 100 });
  });
});

test.each(['Gui', 'SharedGui'])('a %s draws its bitmaps again after a lost context', async (kind) => {
  const page = await open(GAME);
  const color = await page.evaluate((name) => {
    const scratch = [];
    const createCanvas = (width, height) => scratch[scratch.push(new OffscreenCanvas(width, height)) - 1];
    const gui = new Gesso[name](canvas, { platform: { createCanvas } });
    const paint = () => (gui.draw ? gui.draw() : gui.frame());
    gui.add(new Gesso.Background({ color: 'red', radius: 8, cacheAsBitmap: true }));
    paint();
    for (const each of [...scratch, canvas]) each.getContext('2d').reset();
    (gui.draw ? scratch[0] : canvas).dispatchEvent(new Event('contextrestored'));
    paint();
    return [...canvas.getContext('2d').getImageData(50, 50, 1, 1).data];
  }, kind);
  expect(color).toEqual([255, 0, 0, 255]);
});

test.each(['TextureGui', 'WorkerGui'])('a %s paints again after a lost context', async (kind) => {
  const page = await open(GAME);
  const colors = await page.evaluate(async (name) => {
    let surface, gui;
    if (name === 'TextureGui') {
      surface = new OffscreenCanvas(200, 100);
      gui = new Gesso.TextureGui(surface, { element: canvas, pick: () => null });
    } else {
      // Both ends are in the page, so that the test can reach the worker's canvas.
      const handle = await new Promise((postMessage) => Gesso.connectWorker(canvas, { postMessage }));
      surface = handle.canvas;
      gui = new Gesso.WorkerGui(handle);
    }
    gui.add(new Gesso.Background({ color: 'red', radius: 8, cacheAsBitmap: true }));
    const context = surface.getContext('2d');
    const colorLater = async () => (await nextFrames(), gui.frame(), [...context.getImageData(50, 50, 1, 1).data]);
    await colorLater();
    context.reset();
    const whileLost = await colorLater();
    surface.dispatchEvent(new Event('contextrestored'));
    return [whileLost, await colorLater()];
  }, kind);
  expect(colors).toEqual([
    [0, 0, 0, 0],
    [255, 0, 0, 255],
  ]);
});

test.each([1, 1.5])('at ratio %d, random motion comes to rest as a fresh build is', async (ratio) => {
  const page = await open(
    `<script type="module">import * as random from '/random-gui.js'; Object.assign(window, random)</script>`,
  );
  const differences = await page.evaluate((pixelRatio) => {
    const createCanvas = (width, height) => new OffscreenCanvas(width, height);
    return Array.from({ length: 6 }).flatMap((_, run) => {
      const subject = window.createRandomGui(Gesso, createCanvas, { pixelRatio, overflow: 'clip' });
      for (let step = 0; step < 10; step++) {
        subject.move(pixelRatio * 1e6 + run * 100 + step);
        const difference = subject.compare();
        if (difference) return `run ${run}, step ${step}: ${difference}`;
      }
      return [];
    });
  }, ratio);
  expect(differences).toEqual([]);
});

describe('the examples', () => {
  async function example(name) {
    const page = await visit(`/${name}.html`, { viewport: { width: 480, height: 360 } });
    await page.waitForFunction('window.layer');
    return page;
  }

  test('PixiJS gets no press, release, wheel turn or hover under the HUD, and all of those beside it', async () => {
    const page = await example('hud');
    await page.evaluate(() => {
      window.log = [];
      for (const type of ['pointerover', 'pointerdown', 'pointerup', 'pointertap', 'wheel'])
        window.app.stage.children[0].on(type, () => log.push(type));
    });
    async function heardAt(x, y) {
      await page.mouse.click(x, y);
      await page.mouse.wheel(0, 10);
      return page.evaluate(() => nextFrames().then(() => [...new Set(log.splice(0))]));
    }
    const { x, y } = await page.evaluate(() => findByText('Heal').rect);
    expect(await heardAt(x + 10, y + 8)).toEqual([]);
    expect(await page.evaluate(() => window.battle.hero.health)).toBeGreaterThan(50);
    // Without the example's hit area, Pixi hovers under the HUD, but still gets no click.
    await page.evaluate(() => void (window.app.stage.hitArea = null));
    expect(await heardAt(x + 12, y + 8)).toEqual(['pointerover']);
    expect(await heardAt(100, 180)).toEqual(
      expect.arrayContaining(['pointerdown', 'pointerup', 'pointertap', 'wheel']),
    );
  });

  test('over three.js, each plate stands where three.js projects its monster', async () => {
    const page = await example('hud-three');
    const misses = await page.evaluate(async () => {
      const { layer, battle, camera } = window;
      await nextFrames(5);
      await new Promise((done) => setTimeout(done));
      return battle.monsters.flatMap(({ x, y }, index) => {
        const { rect, isHidden } = layer.children[index];
        const point = camera.position.clone().set(x, 52, y).project(camera);
        const miss = Math.hypot(
          rect.x + rect.width / 2 - 240 * (1 + point.x),
          rect.y + rect.height - 180 * (1 - point.y),
        );
        return isHidden ? [] : [miss];
      });
    });
    expect(misses.length).toBeGreaterThan(4);
    expect(Math.max(...misses)).toBeLessThan(1);
  });
});
