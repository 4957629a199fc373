/* global window */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { serveExamples } from '../../scripts/example-server.js';
import { fontFile } from './fonts.js';

/** With no graphics card, compositing on the CPU is quicker than through an emulated one. */
const QUICK_FLAGS = ['--disable-gpu-compositing'];

/** Runs in the page before its own scripts. */
function installProbes() {
  const request = window.requestAnimationFrame.bind(window);
  // A ResizeObserver loop is reported only here.
  window.addEventListener(
    'error',
    ({ error, message }) =>
      error ||
      setTimeout(() => {
        throw new Error(message);
      }),
  );
  window.framesRequested = 0;
  window.requestAnimationFrame = (callback) => (window.framesRequested++, request(callback));
  window.nextFrames = async (count = 3) => {
    while (count--) await new Promise(request);
  };
  /** The colour at a point in GUI coordinates, once the GUI has had time to paint by itself. */
  window.colorAt = async (
    x,
    y,
    canvas = window.canvas ?? window.document.querySelector('canvas'),
    gui = window.gui,
  ) => {
    await window.nextFrames();
    return [...canvas.getContext('2d').getImageData(x * gui.pixelRatio, y * gui.pixelRatio, 1, 1).data];
  };
  window.findByText = (text, widget = window.gui) => {
    if (widget.isHidden) return undefined;
    return widget.text === text
      ? widget
      : widget.children.map((child) => window.findByText(text, child)).findLast(Boolean);
  };
}

/** Starts a browser and the example server for one test file. Any error in a page fails the test. */
export function useBrowser(launch = () => launchChromium(QUICK_FLAGS)) {
  const files = new Map();
  let browser, server, url;
  const pages = [];
  const errors = [];

  beforeAll(async () => {
    files.set('/gesso.js', readFileSync(new URL('../../dist/gesso.min.js', import.meta.url)));
    for (const name of ['random-gui.js', 'random-controls.js'])
      files.set(`/${name}`, readFileSync(new URL(name, import.meta.url)));
    files.set('/mono.ttf', fontFile('DejaVuSansMono-Bold'));
    ({ server, url } = await serveExamples(0, files));
    browser = await launch(files);
  });
  afterEach(async () => {
    await Promise.all(pages.splice(0).map((page) => page.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  async function visit(path, options) {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 }, ...options });
    pages.push(page);
    page.on('pageerror', (error) => errors.push(error.message));
    await page.addInitScript(installProbes);
    await page.goto(url + path);
    return page;
  }

  /** Opens a page that holds `body`, with the library as the global `Gesso`, and runs `start` in it. */
  async function open(body, start, options) {
    const script = '<script src="/gesso.js"></script><script>window.canvas = document.querySelector("canvas")</script>';
    files.set('/test.html', `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">${body}${script}`);
    const page = await visit('/test.html', options);
    if (start) await page.evaluate(start);
    await page.evaluate(() => window.nextFrames());
    return page;
  }

  return { files, visit, open, errors };
}

/** The centre of the topmost widget that shows this text, for a GUI at the corner of the page. */
export function centreOf(page, text) {
  return page.evaluate((wanted) => {
    const { x, y, width, height } = window.findByText(wanted).rect;
    return [x + width / 2, y + height / 2];
  }, text);
}

export const clickText = async (page, text) => page.mouse.click(...(await centreOf(page, text)));
export const shows = (page, text) => page.evaluate((wanted) => !!window.findByText(wanted), text);
export const colorAt = (page, ...point) => page.evaluate(([x, y]) => window.colorAt(x, y), point);

/** Plugs in a simulated standard pad, and returns a function that taps its buttons by index. */
export async function plugInPad(page) {
  await page.evaluate(() => {
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false }));
    window.pad = { connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons };
    window.navigator.getGamepads = () => [null, window.pad];
    window.dispatchEvent(new Event('gamepadconnected'));
  });
  return (...indices) =>
    page.evaluate(async (all) => {
      for (const index of all) {
        // Down for just one poll, since on a slow machine a direction that is held for more would repeat.
        for (const pressed of [true, false]) {
          await window.nextFrames(1);
          window.pad.buttons[index].pressed = pressed;
        }
        await window.nextFrames();
      }
    }, indices);
}

export const PAD = { a: 0, b: 1, rb: 5, up: 12, down: 13, left: 14, right: 15 };

export async function pressKeys(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Real touches through the DevTools protocol. Each point is `[id, x, y]`. */
export async function touchscreenOf(page) {
  const session = await page.context().newCDPSession(page);
  return async (type, ...points) => {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([id, x, y]) => ({ id, x, y })) });
    await page.evaluate(() => window.nextFrames());
  };
}

/** What axe-core finds wrong with the page as it stands. */
export async function violationsIn(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const results = await page.evaluate(() => window.axe.run());
  expect(results.passes.length).toBeGreaterThan(10);
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}
