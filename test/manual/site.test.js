import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { listingsOfManual } from '../../scripts/manual.js';
import { serveSite } from '../../site/server.js';

const OUT = resolve(import.meta.dirname, '../../site/out');
let server, browser, page, url;

beforeAll(async () => {
  server = await serveSite(0);
  [url] = server.resolvedUrls.local;
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
});
afterAll(async () => {
  await browser?.close();
  await server?.close();
});

async function openBySearch(words, title) {
  await page.goto(url);
  await page.getByRole('button', { name: 'Search' }).click();
  await page
    .getByRole('combobox', { name: /search/i })
    .or(page.locator('#tsd-search-input'))
    .pressSequentially(words);
  await page.locator('#tsd-search-results a', { hasText: title }).first().click();
}

test('a search finds a recipe, whose example runs, can be edited, and shows a mistake', async () => {
  await openBySearch('shop', /A shop$/);
  await page.getByRole('button', { name: 'Run and edit' }).click();
  const example = page.frameLocator('.live iframe');
  await example.getByText('100 gold').waitFor({ state: 'attached' });

  async function append(line) {
    await page.locator('.cm-content').click();
    await page.keyboard.press('Control+End');
    await page.keyboard.insertText(`\n${line}`);
  }
  await append('gold.value = 777;');
  await example.getByText('777 gold').waitFor({ state: 'attached' });
  await append("buy.alignment = 'centre';");
  await expect.poll(() => page.locator('.problem').textContent(), { timeout: 15_000 }).toMatch(/Did you mean "center"/);
});

test("a class's page has its inherited members, its example, and its styles with their defaults", async () => {
  await openBySearch('Slider', /\.Slider$/);
  const content = page.locator('.col-content');
  for (const member of ['value', 'setRange', 'removeFromParent'])
    await content.locator(`h3[id="${member.toLowerCase()}"]`).waitFor();
  expect(await content.locator('tr', { hasText: 'custom_max' }).first().innerText()).toMatch(/^max\s+custom_max\s+100/);
  expect(await content.locator('pre').first().innerText()).toContain('new Slider(');
});

/** Runs in the page before its scripts. A GUI on a texture has a canvas that is not in the document. */
function noteCanvases() {
  window.paintedCanvases = new Set();
  for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
    const { getContext } = prototype;
    prototype.getContext = function (kind, options) {
      if (kind === '2d') window.paintedCanvases.add(this);
      return getContext.call(this, kind, options);
    };
  }
}

/** Runs in the page. The most colours that any one canvas has. */
function countColorsPainted() {
  const counts = [...window.paintedCanvases].map((canvas) => {
    if (!canvas.width || !canvas.height) return 0;
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });
  return Math.max(0, ...counts);
}

test('every example that the site offers to run does so without an error, and each that has a picture paints', async () => {
  const live = JSON.parse(readFileSync(join(OUT, 'live/listings.json'), 'utf8'));
  const offered = new Set(live.map(({ code }) => code));
  const pictured = new Set(listingsOfManual().flatMap(({ code, pictures }) => (pictures.length ? code : [])));
  expect([...pictured].filter((code) => !offered.has(code))).toEqual([]);

  await page.addInitScript(noteCanvases);
  const problems = [];
  for (const { files, entry } of live.filter(({ name, entry: main }) => name === main)) {
    await page.goto(`${url}live/run.html`);
    const reported = await page.evaluate(
      async ([given, main]) => {
        const texts = [];
        const running = window.runProgram(given, main, (text) => texts.push(text));
        // A program may wait for the player.
        const shown = new Promise((done) => setInterval(() => document.querySelector('[role=region]') && done(), 20));
        await Promise.race([running, shown]);
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        return texts;
      },
      [files, entry],
    );
    if (pictured.has(files[entry])) {
      await expect
        .poll(() => page.evaluate(countColorsPainted), { timeout: 15_000, message: files[entry] })
        .toBeGreaterThan(20);
    }
    problems.push(...reported.map((text) => `${text} in:\n${files[entry]}`));
  }
  expect(problems).toEqual([]);
}, 240_000);

test("every link and picture in the site's manual leads to a file", () => {
  const pages = ['index.html', ...readdirSync(join(OUT, 'documents')).map((name) => `documents/${name}`)];
  const dead = pages.flatMap((path) =>
    [...readFileSync(join(OUT, path), 'utf8').matchAll(/(?:href|src)="(?!https?:|#|data:)([^"#?]+)/g)]
      .filter(([, target]) => !existsSync(resolve(OUT, dirname(path), decodeURI(target))))
      .map(([, target]) => `${path}: ${target}`),
  );
  expect(pages.length).toBeGreaterThan(60);
  expect(dead).toEqual([]);
});
