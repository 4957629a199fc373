import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const { open } = useBrowser();
const RANDOM_GUI = `<script type="module">import * as random from '/random-gui.js'; Object.assign(window, random)</script>`;

test.each([1, 1.5, 2])('after random edits at ratio %d, layout and pixels equal a fresh build', async (deviceRatio) => {
  const page = await open(RANDOM_GUI);
  const differences = await page.evaluate((pixelRatio) => {
    const found = [];
    for (let run = 0; run < 12; run++) {
      const subject = window.createRandomGui(Gesso, (width, height) => new OffscreenCanvas(width, height), {
        pixelRatio,
        overflow: run % 3 ? 'clip' : 'scale',
      });
      for (let step = 0; step < 30; step++) {
        subject.edit(pixelRatio * 1e6 + run * 100 + step);
        const difference = subject.compare();
        if (difference) found.push(`run ${run}, step ${step}: ${difference}`);
      }
    }
    return found;
  }, deviceRatio);
  expect(differences).toEqual([]);
});

test('after random edits, the mirror equals that of a fresh build', async () => {
  const page = await open(RANDOM_GUI);
  const differences = await page.evaluate(() => {
    // Otherwise each fresh build would take the page's focus from the GUI that it is compared with.
    HTMLElement.prototype.focus = () => {};
    const timeouts = new Set();
    window.setTimeout = (callback) => (timeouts.add(callback), callback);
    window.clearTimeout = (callback) => timeouts.delete(callback);
    const outline = (element) => {
      // An id differs from one GUI to the next, so what it names is given by its place.
      const placeOf = (id) =>
        [...element.closest('[role=region]').querySelectorAll('*')].findIndex((each) => each.id === id);
      const attributes = [...element.attributes]
        .map(({ name, value }) => `${name}=${name === 'id' || name === 'aria-controls' ? placeOf(value) : value}`)
        .sort();
      return `${attributes} ${element.children.length ? `[${[...element.children].map(outline).join('\n')}]` : element.textContent}`;
    };
    const compareMirrors = (...canvases) => {
      // One timer writes the mirror, and starts the one that makes what is behind a modal inert.
      for (let round = 0; round < 2; round++) for (const callback of [...timeouts]) callback();
      const [got, want] = canvases.map((each) => outline(each.nextElementSibling.firstChild));
      canvases[1].remove();
      const [gotLines, wantLines] = [got.split('\n'), want.split('\n')];
      const line = gotLines.findIndex((text, index) => text !== wantLines[index]);
      return got === want ? null : `${gotLines[line]}\nbut a fresh build has\n${wantLines[line]}`;
    };
    const createCanvas = (width, height) =>
      document.body.appendChild(Object.assign(document.createElement('canvas'), { width, height }));
    return Array.from({ length: 12 }).flatMap((_, run) => {
      const subject = window.createRandomGui(Gesso, createCanvas, {
        overflow: run % 3 ? 'clip' : 'scale',
        keys: 'none',
        screenReader: true,
      });
      for (let step = 0; step < 30; step++) {
        subject.edit(run * 100 + step);
        const difference = subject.compare(compareMirrors);
        if (difference) return `run ${run}, step ${step}: ${difference}`;
      }
      subject.gui.destroy();
      return [];
    });
  });
  expect(differences).toEqual([]);
});
