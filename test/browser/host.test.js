import { createCanvas, loadImage } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { colorAt, useBrowser } from '../support/browser.js';
import { BLUE, CLEAR, LIME, RED, stripes } from '../support/gui.js';

const { open, files } = useBrowser();

const CANVAS = '<canvas width="300" height="200" style="display: block"></canvas>';

/** A button at 21, 31, that is 101 by 41, and logs to `log`. */
function oneButton() {
  window.log = [];
  window.gui = new Gesso.Gui(canvas, { theme: null });
  const colors = { baseColor: 'red', overColor: 'lime', downColor: 'blue' };
  window.button = new Gesso.Button({
    ...colors,
    sizeHint: [101, 41],
    padding: { left: 21, top: 31 },
    alignment: 'top left',
  });
  gui.add(button).on('click', ({ localX, localY }) => log.push(`click ${Math.round(localX)} ${Math.round(localY)}`));
}

const takeLog = (page) => page.evaluate(() => log.splice(0));

async function sizes(page) {
  await page.evaluate(() => nextFrames(5));
  return page.evaluate(() => ({
    css: [canvas.clientWidth, canvas.clientHeight],
    pixels: [canvas.width, canvas.height],
    gui: [gui.rect.width, gui.rect.height],
  }));
}

describe.each([1, 1.5, 2])('at pixel ratio %d', (deviceScaleFactor) => {
  test('a real mouse hovers, presses and clicks, and the GUI paints by itself', async () => {
    const page = await open(CANVAS, oneButton, { deviceScaleFactor });
    const look = async () => [await colorAt(page, 50, 50), await page.evaluate(() => canvas.style.cursor)];
    expect(await look()).toEqual([RED, '']);
    await page.mouse.move(31, 51);
    expect(await look()).toEqual([LIME, 'pointer']);
    await page.mouse.down();
    expect(await look()).toEqual([BLUE, 'pointer']);
    await page.mouse.up();
    await page.mouse.move(200, 150);
    expect([await look(), await takeLog(page)]).toEqual([[RED, ''], ['click 10 20']]);
  });

  test('edges are sharp on the screen, and a canvas with no CSS size keeps its size', async () => {
    const page = await open(CANVAS, oneButton, { deviceScaleFactor });
    const pixels = [300 * deviceScaleFactor, 200 * deviceScaleFactor];
    expect(await sizes(page)).toEqual({ css: [300, 200], gui: [300, 200], pixels });
    const context = createCanvas(...pixels).getContext('2d');
    context.drawImage(await loadImage(await page.screenshot()), 0, 0);
    const colors = new Uint32Array(context.getImageData(0, 0, ...pixels).data.buffer);
    const span = (from, to) => Math.round(to * deviceScaleFactor) - Math.round(from * deviceScaleFactor);
    expect([new Set(colors).size, colors.filter((color) => color === 0xff0000ff).length]).toEqual([
      2,
      span(21, 122) * span(31, 72),
    ]);
  });
});

describe('size', () => {
  test('zooming redraws sharply, with the same layout and CSS size', async () => {
    const page = await open(CANVAS, oneButton);
    const session = await page.context().newCDPSession(page);
    for (const ratio of [2, 1.25, 1.5, 1]) {
      // A zoom also changes the size of the viewport, and Chromium updates media queries only when that does.
      await session.send('Emulation.setDeviceMetricsOverride', {
        width: Math.round(800 / ratio),
        height: 400,
        deviceScaleFactor: ratio,
        mobile: false,
      });
      await page.waitForFunction((wanted) => gui.pixelRatio === wanted, ratio);
      expect(await sizes(page)).toEqual({ css: [300, 200], gui: [300, 200], pixels: [300 * ratio, 200 * ratio] });
      expect([await colorAt(page, 121, 50), await colorAt(page, 123, 50)]).toEqual([RED, CLEAR]);
    }
  });

  test.each([
    ['width: 50vw; height: 50vh', [400, 300], [250, 200]],
    ['width: 75%', [600, 400], [375, 250]],
    ['height: 50vh', [450, 300], [300, 200]],
    ['max-width: 45vw', [300, 200], [225, 150]],
  ])('a canvas with "%s" follows the window', async (css, before, after) => {
    const page = await open(`<canvas width="300" height="200" style="${css}"></canvas>`, oneButton, {
      deviceScaleFactor: 2,
    });
    const expected = (size) => ({ css: size, gui: size, pixels: size.map((length) => 2 * length) });
    expect(await sizes(page)).toEqual(expected(before));
    await page.setViewportSize({ width: 500, height: 400 });
    expect([await sizes(page), await colorAt(page, 50, 50)]).toEqual([expected(after), RED]);
  });

  test('the size can be set by gui.resize, or by the attributes as on any canvas', async () => {
    const page = await open(CANVAS, oneButton, { deviceScaleFactor: 2 });
    await page.evaluate(() => (canvas.width = 400));
    expect([await sizes(page), await colorAt(page, 50, 50)]).toEqual([
      { css: [400, 200], gui: [400, 200], pixels: [800, 400] },
      RED,
    ]);
    expect(await page.evaluate(() => (gui.resize(250, 150), gui.rect.width))).toBe(250);
    expect(await sizes(page)).toEqual({ css: [250, 150], gui: [250, 150], pixels: [500, 300] });
  });

  test('the page may rewrite the style of the canvas, or give it a class', async () => {
    const page = await open(`<style>.square { aspect-ratio: 1 }</style>${CANVAS}`, oneButton, { deviceScaleFactor: 2 });
    for (let count = 0; count < 2; count++)
      await page.evaluate(() => ((canvas.style.cssText = 'border: 1px solid'), nextFrames()));
    expect((await sizes(page)).css).toEqual([300, 200]);
    await page.evaluate(() => (canvas.className = 'square'));
    expect((await sizes(page)).css).toEqual([300, 300]);
  });

  test('under CSS zoom it is sharp, and clicks hit what is seen', async () => {
    const page = await open(`<div style="zoom: 2">${CANVAS}</div>`, oneButton);
    await page.mouse.click(62, 102);
    expect([(await sizes(page)).pixels, await takeLog(page)]).toEqual([[600, 400], ['click 10 20']]);
  });

  test('a second GUI on one canvas is refused until the first is destroyed', async () => {
    const page = await open(CANVAS, oneButton);
    await expect(page.evaluate(oneButton)).rejects.toThrow(/another GUI is using this canvas/);
    await page.evaluate(() => gui.destroy());
    await page.evaluate(oneButton);
    expect(await colorAt(page, 50, 50)).toEqual(RED);
  });

  test('a canvas may join the page, or be shown, after its GUI is made', async () => {
    const page = await open('', () => (window.canvas = document.createElement('canvas')), { deviceScaleFactor: 2 });
    await page.evaluate(oneButton);
    await page.evaluate(() => ((canvas.hidden = true), document.body.append(canvas), nextFrames()));
    await page.evaluate(() => (canvas.hidden = false));
    expect([await sizes(page), await colorAt(page, 50, 50)]).toEqual([
      { css: [300, 150], gui: [300, 150], pixels: [600, 300] },
      RED,
    ]);
  });
});

describe('pointers', () => {
  test.each(['content-box', 'border-box'])(
    'clicks and taps hit what is seen on a scaled, bordered, padded, scrolled %s canvas',
    async (sizing) => {
      const style = `display: block; box-sizing: ${sizing}; width: 300px; height: 200px; border: 10px solid; padding: 20px`;
      const body = `<div style="margin: 500px 0 2000px 40px; transform: scale(0.5); transform-origin: 0 0"><canvas style="${style}"></canvas></div>`;
      const page = await open(body, oneButton, { hasTouch: true });
      await page.evaluate(() => scrollTo(0, 400));
      // The GUI's 31, 51 is 30 px in from the corner, all at half size.
      const seen = [40 + (30 + 31) / 2, 100 + (30 + 51) / 2];
      await page.mouse.click(...seen);
      await page.touchscreen.tap(...seen);
      await page.mouse.click(seen[0] - 6, seen[1]);
      expect(await takeLog(page)).toEqual(['click 10 20', 'click 10 20']);
      expect(await page.evaluate(() => gui.rect.width)).toBe(sizing === 'border-box' ? 240 : 300);
    },
  );

  test('hover clears when the pointer leaves from a widget at the edge', async () => {
    const page = await open(CANVAS, oneButton);
    await page.evaluate(() => (button.alignment = 'fill'));
    await page.mouse.move(299, 100);
    expect(await colorAt(page, 50, 50)).toEqual(LIME);
    await page.mouse.move(400, 100);
    expect(await colorAt(page, 50, 50)).toEqual(RED);
  });

  test('a grab follows the mouse outside the canvas, and ends when the window loses focus', async () => {
    const page = await open(CANVAS, oneButton);
    await page.evaluate(() => {
      button.grabMouseOnClick = true;
      for (const type of ['mouseDrag', 'mouseRelease', 'mouseCancel'])
        button.on(type, ({ x }) => log.push(`${type} ${x}`));
    });
    const dragOut = async () => {
      await page.mouse.move(50, 50);
      await page.mouse.down();
      await page.mouse.move(600, 50);
    };
    await dragOut();
    await page.mouse.up();
    await dragOut();
    await page.evaluate(() => dispatchEvent(new Event('blur')));
    await page.mouse.up();
    expect(await takeLog(page)).toEqual(['mouseDrag 600', 'mouseRelease 600', 'mouseDrag 600', 'mouseCancel 600']);
  });

  test('a second button that goes down and up during a press does not spoil the click', async () => {
    const page = await open(CANVAS, oneButton);
    await page.evaluate(() => void button.on('mousePress', (event) => log.push(`press ${event.button}`)));
    await page.mouse.move(31, 51);
    await page.mouse.down();
    await page.mouse.down({ button: 'right' });
    await page.mouse.up();
    await page.mouse.up({ button: 'right' });
    expect([await takeLog(page), await colorAt(page, 50, 50)]).toEqual([['press 0', 'press 2', 'click 10 20'], LIME]);
  });

  test('the game sees no part of a click that the GUI consumed, even on a widget that then goes', async () => {
    const page = await open(CANVAS, () => {
      for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'])
        canvas.addEventListener(type, () => log.push(type));
    });
    await page.evaluate(oneButton);
    await page.evaluate(() => void button.on('mousePress', () => gui.remove(button)));
    await page.mouse.click(50, 50);
    expect(await takeLog(page)).toEqual([]);
    await page.mouse.click(50, 50);
    expect(await takeLog(page)).toEqual(['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']);
  });

  test('wheel deltas in pixels, lines and pages all become pixels, and the page scrolls only beside the widgets', async () => {
    const page = await open(`${CANVAS}<div style="height: 3000px"></div>`, oneButton);
    await page.evaluate(() => {
      button.on('mouseScroll', ({ deltaY }) => log.push(deltaY));
      for (const deltaMode of [1, 2])
        canvas.dispatchEvent(new WheelEvent('wheel', { clientX: 50, clientY: 50, deltaY: 2, deltaMode }));
    });
    await page.mouse.move(50, 50);
    await page.mouse.wheel(0, 120);
    await page.waitForFunction(() => log.length === 3);
    expect([await takeLog(page), await page.evaluate(() => nextFrames().then(() => scrollY))]).toEqual([
      [32, 400, 120],
      0,
    ]);
    await page.mouse.move(250, 150);
    await page.mouse.wheel(0, 120);
    await page.waitForFunction(() => scrollY > 0);
  });
});

describe('frames', () => {
  const framesOver = (page, count) =>
    page.evaluate(async (frames) => {
      await nextFrames();
      framesRequested = 0;
      await nextFrames(frames);
      return framesRequested;
    }, count);

  test('an idle GUI asks for none, even while a button is held or the mouse moves within it', async () => {
    const page = await open(CANVAS, oneButton);
    expect(await framesOver(page, 10)).toBe(0);
    await page.mouse.move(50, 50);
    await page.mouse.down();
    expect(await framesOver(page, 10)).toBe(0);
    await page.mouse.move(60, 55, { steps: 5 });
    expect(await page.evaluate(() => framesRequested)).toBe(0);
  });

  test('many changes ask for one', async () => {
    const page = await open(CANVAS, oneButton);
    const requested = await page.evaluate(async () => {
      framesRequested = 0;
      for (let count = 0; count < 100; count++) button.text = `${count}`;
      await nextFrames(5);
      return framesRequested;
    });
    expect(requested).toBe(1);
  });

  test('a hold and a slow repeating event run by themselves, and the GUI is idle after', async () => {
    const page = await open(CANVAS, oneButton);
    await page.evaluate(() => void button.on('mouseHold', () => log.push('hold')));
    await page.mouse.move(50, 50);
    await page.mouse.down();
    await page.waitForFunction(() => log.length > 3);
    await page.mouse.up();
    await page.evaluate(
      () =>
        new Promise(
          (done) => (button.once('enable', () => done(button.stopEvent('enable'))), button.startEvent('enable', 120)),
        ),
    );
    expect(await framesOver(page, 10)).toBe(0);
  });
});

describe('things that load late', () => {
  test('an image element', async () => {
    let deliver;
    files.set('/late.png', new Promise((resolve) => (deliver = resolve)));
    const page = await open(CANVAS, () => {
      window.gui = new Gesso.Gui(canvas);
      window.picture = gui.add(new Gesso.Image({ image: Object.assign(new Image(), { src: '/late.png' }) }));
      gui.add(new Gesso.Image({ image: Object.assign(new Image(), { src: '/missing.png' }) }));
    });
    expect(await colorAt(page, 150, 100)).toEqual(CLEAR);
    deliver(stripes(40, 20, 'red').toBuffer('image/png'));
    await page.evaluate(() => window.picture.image.decode());
    expect([await colorAt(page, 150, 100), await page.evaluate(() => window.picture.claimedWidth)]).toEqual([RED, 40]);
  });

  test('a web font', async () => {
    const page = await open(`<style>@font-face { font-family: Late; src: url(/mono.ttf) }</style>${CANVAS}`, () => {
      window.gui = new Gesso.Gui(canvas);
      window.label = gui.add(new Gesso.Label('iiiiiiii', { fontName: 'Late, serif', fontSize: 20 }));
      gui.frame();
      window.before = [window.label.claimedWidth, canvas.toDataURL()];
    });
    await page.waitForFunction(() => window.label.claimedWidth > window.before[0] * 1.5);
    const matchesFreshBuild = await page.evaluate(async () => {
      await nextFrames();
      const other = Object.assign(document.createElement('canvas'), { width: 300, height: 200 });
      const fresh = new Gesso.Gui(other);
      fresh.add(new Gesso.Label('iiiiiiii', { fontName: 'Late', fontSize: 20 }));
      fresh.frame();
      return other.toDataURL() === canvas.toDataURL();
    });
    expect(matchesFreshBuild).toBe(true);
  });
});

describe('lifecycle', () => {
  test('two GUIs share a page, and one outlives the other', async () => {
    const page = await open(CANVAS + CANVAS, oneButton);
    await page.evaluate(() => ((window.first = gui), (window.canvas = document.querySelectorAll('canvas')[1])));
    await page.evaluate(oneButton);
    await page.mouse.move(50, 50);
    expect([await colorAt(page, 50, 50), await page.evaluate(() => window.first.firstChild.rolloverState)]).toEqual([
      RED,
      'over',
    ]);
    await page.evaluate(() => window.first.destroy());
    await page.mouse.click(31, 251);
    expect([await takeLog(page), await colorAt(page, 50, 50)]).toEqual([['click 10 20'], LIME]);
  });

  test.each(['Gui', 'OverlayGui', 'SharedGui', 'PanningGui', 'TextureGui'])(
    '100 of %s leave no listener, observer, node or timer, and the canvas as it was',
    async (kind) => {
      const page = await open(CANVAS, null, { deviceScaleFactor: 2 });
      const result = await page.evaluate(async (kind) => {
        const live = new Set();
        function track(owner, start, stop, keyOf) {
          const [begin, end] = [owner[start], owner[stop]];
          owner[start] = function (...args) {
            const handle = begin.apply(this, args);
            live.add(keyOf(this, args, handle));
            return handle;
          };
          owner[stop] = function (...args) {
            live.delete(keyOf(this, args, args[0]));
            return end.apply(this, args);
          };
        }
        const ids = new Map();
        const idOf = (thing) => ids.get(thing) ?? ids.set(thing, ids.size).get(thing);
        const html = document.documentElement.outerHTML;
        navigator.getGamepads = () => [{ buttons: [], axes: [] }];
        track(
          EventTarget.prototype,
          'addEventListener',
          'removeEventListener',
          (target, [type, listener]) => `${idOf(target)} ${type} ${idOf(listener)}`,
        );
        for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver])
          track(prototype, 'observe', 'disconnect', (observer) => observer);
        track(window, 'setTimeout', 'clearTimeout', (_, __, handle) => `timeout ${handle}`);

        track(window, 'requestAnimationFrame', 'cancelAnimationFrame', (_, __, handle) => `frame ${handle}`);
        // A timer that has run is no longer waiting.
        for (const [name, kindOfTimer] of [
          ['setTimeout', 'timeout'],
          ['requestAnimationFrame', 'frame'],
        ]) {
          const start = window[name];
          window[name] = (callback, delay) => {
            const handle = start(() => (live.delete(`${kindOfTimer} ${handle}`), callback()), delay);
            return handle;
          };
        }

        let most = 0;
        for (let count = 0; count < 100; count++) {
          const gui =
            kind === 'TextureGui'
              ? new Gesso[kind](new OffscreenCanvas(9, 9), { element: canvas, pick() {} })
              : new Gesso[kind](canvas);
          gui.add(new Gesso.Image({ image: new Image() })).startEvent('enable', 5000);
          new Gesso.OkDialog('Hi').open(gui);
          gui.frame();
          if (count % 25 === 0) await nextFrames();
          gui.add(new Gesso.Button('Go'));
          most = Math.max(most, live.size);
          gui.destroy();
        }
        return {
          tracked: most > 10,
          left: [...live].map(String),
          restored: document.documentElement.outerHTML.replace('block;"', 'block"') === html,
        };
      }, kind);
      expect(result).toEqual({ tracked: true, left: [], restored: true });
    },
  );
});
