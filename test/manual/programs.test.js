// Plays each chapter and recipe in Chromium. With DRAW_PICTURES=1 it runs every program that has a picture, and saves those.
// The guides' programs are otherwise run by site.test.js.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { filesOfListings, listingsOfManual, pageOfTutorial, pagesOfManual } from '../../scripts/manual.js';
import { useBrowser } from '../support/browser.js';
import { bundleProgram, saveProject } from '../support/manual.js';

const { visit, files } = useBrowser();
for (const [url, path] of filesOfListings()) files.set(`/${url}`, readFileSync(path));
const listings = listingsOfManual();
const isLesson = (page) => /^(tutorial|recipes)\/(?!README)/.test(page);
const programs = listings.filter(
  ({ page, pictures }) => pictures.length && (isLesson(page) || process.env.DRAW_PICTURES),
);
/** Long enough for a line of dialogue to be typed. */
const settleTimeOf = ({ code }) => (code.includes('DialogueBox') ? 2200 : 350);

/** Finds widgets as a screen reader does, and presses them with the real mouse. */
function playerOf(page) {
  const named = (name) =>
    page
      .getByRole('region')
      .getByLabel(name, { exact: true })
      .or(page.getByText(name, { exact: true }))
      .last();
  const sees = (name) => named(name).waitFor({ state: 'attached' });
  async function middleOf(name) {
    await sees(name);
    // A screen that is on its way in takes no input.
    await page.waitForTimeout(400);
    const { x, y, width, height } = await named(name).boundingBox();
    return [x + width / 2, y + height / 2];
  }
  return {
    page,
    sees,
    middleOf,
    loses: (name) => named(name).waitFor({ state: 'detached' }),
    click: async (name) => page.mouse.click(...(await middleOf(name))),
    press: (key) => page.keyboard.press(key),
  };
}

async function flyToStar({ page, sees }) {
  await page.mouse.click(420, 160);
  await sees(/^Stars: [1-9]/);
}

/** What the text of each chapter and recipe says that its program does. */
const CLAIMS = {
  async 'tutorial/1-menu.md'({ click, loses }) {
    await click('Quit');
    await click('Yes');
    await loses('Play');
  },
  async 'tutorial/2-layout.md'({ page }) {
    const widthOf = async (name) => (await page.getByRole('button', { name }).boundingBox()).width;
    expect(await widthOf('Options')).toBeLessThan(await widthOf('Play'));
  },
  async 'tutorial/3-buttons.md'({ page }) {
    expect(await page.getByRole('button', { name: 'Continue' }).boundingBox()).toMatchObject({
      height: expect.closeTo(52),
    });
  },
  async 'tutorial/4-screens.md'({ click, sees }) {
    for (const name of ['Back', 'Play', 'Pause', 'Give up']) await click(name);
    await sees('Star Courier');
  },
  async 'tutorial/5-hud.md'(player) {
    await flyToStar(player);
    await player.press('Escape');
    await player.sees('Resume');
  },
  async 'tutorial/6-widget.md'({ page }) {
    await page.mouse.click(100, 120);
    await expect
      .poll(async () => Number(await page.getByRole('meter').getAttribute('aria-valuenow')))
      .toBeLessThan(100);
  },
  async 'tutorial/7-shipping.md'(player) {
    await player.click('Play');
    await player.middleOf('Pause');
    await flyToStar(player);
  },
  async 'recipes/pause-menu.md'({ press, sees }) {
    await press('Escape');
    await sees('Time: 1');
    await press('Escape');
    await sees('Resume');
  },
  async 'recipes/inventory.md'({ page, middleOf, sees }) {
    async function drag(from, to) {
      await page.mouse.move(...(await middleOf(from)));
      await page.mouse.down();
      await page.mouse.move(...(await middleOf(to)), { steps: 4 });
      await page.mouse.up();
    }
    await drag('Axe', 'Hand');
    await sees('Holding: Axe');
    await drag('Potion', 'Hand');
    await sees('Holding: Axe');
    await drag('Axe', 'Pocket 8');
    await sees('Unarmed');
  },
  async 'recipes/shop.md'({ page, click, sees }) {
    for (const name of ['Short sword', 'Buy', 'Pay']) await click(name);
    await sees('10 gold');
    expect(await page.getByRole('button', { name: 'Buy' }).isDisabled()).toBe(true);
  },
  async 'recipes/dialogue.md'({ click, sees }) {
    await click('Goodbye');
    await sees('Talk to Mira');
  },
  async 'recipes/name-plates.md'({ page }) {
    const inkAtOgre = () =>
      page.evaluate(() => {
        const overlay = document.querySelectorAll('canvas')[1];
        return overlay.getContext('2d').getImageData(240, 0, 80, 240).data.some(Boolean);
      });
    expect(await inkAtOgre()).toBe(true);
    for (let hit = 0; hit < 4; hit++) await page.mouse.click(280, 140);
    await expect.poll(inkAtOgre, { timeout: 5000 }).toBe(false);
  },
  async 'recipes/rebinding.md'({ page, press, sees }) {
    await page.getByRole('button', { name: /Jump/ }).first().dispatchEvent('click');
    await press('KeyK');
    await sees('Press K to jump.');
    await page.reload();
    await sees('Press K to jump.');
  },
  async 'recipes/phone.md'({ page, click, middleOf }) {
    await click('Your name');
    await page.keyboard.type('Wren');
    await page.setViewportSize({ width: 640, height: 300 });
    await expect.poll(async () => (await middleOf('Play'))[0]).toBeGreaterThan(400);
    await page.keyboard.type('!');
    expect(await page.locator('input').inputValue()).toBe('Wren!');
  },
  async 'recipes/languages.md'({ click, sees }) {
    await click(/^polski$/i);
    await click('Zerwij jabłko');
    await sees('2 jabłka');
  },
  async 'recipes/pixi.md'({ page, click }) {
    await click('Stop');
    await expect.poll(() => page.getByRole('slider').getAttribute('aria-valuenow')).toBe('0');
  },
  async 'recipes/phaser.md'({ page, click, sees }) {
    await page.mouse.click(400, 200, { delay: 100 });
    await sees('Kicks: 1');
    await click('Restart');
    await sees('Kicks: 0');
    expect(await page.locator('canvas').count()).toBe(2);
  },
  async 'recipes/three.md'({ page, click }) {
    await click('Move');
    await expect.poll(() => page.getByRole('switch').getAttribute('aria-checked')).toBe('false');
  },
  async 'recipes/react.md'({ page, click, sees }) {
    expect(await page.getByRole('region').count()).toBe(1);
    for (let point = 0; point < 2; point++) await click('Score a point');
    await sees('Score: 2');
    await page.getByText('Reset from React').click();
    await sees('Score: 0');
  },
  async 'recipes/vite.md'({ click, sees }) {
    await click('Credits');
    await sees('Made by us');
  },
};

async function countColors(png) {
  const image = await loadImage(png);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return new Set(new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer)).size;
}

test('every chapter and recipe has a program, and a test of what it does', () => {
  const pages = pagesOfManual().filter(isLesson);
  expect(programs.map(({ page }) => page).filter(isLesson)).toEqual(pages);
  expect(Object.keys(CLAIMS).sort()).toEqual(pages);
});

test.each(programs.map((program) => [basename(program.pictures[0].path), program]))('%s', async (_, program) => {
  files.set('/program.js', await bundleProgram(program));
  files.set('/program.html', `${pageOfTutorial().replace('main.ts', 'program.js')}<link rel="icon" href="data:,">`);
  let page;
  for (const { path, width, height } of program.pictures) {
    page = await visit('/program.html', { viewport: { width, height } });
    await page.getByRole('region').waitFor({ state: 'attached' });
    await page.waitForTimeout(settleTimeOf(program));
    const picture = await page.screenshot();
    expect(await countColors(picture)).toBeGreaterThan(20);
    if (process.env.DRAW_PICTURES) writeFileSync(path, picture);
    expect(existsSync(path), 'Run "npm run pictures"').toBe(true);
  }
  page.setDefaultTimeout(15_000);
  await CLAIMS[program.page]?.(playerOf(page));
});

test("the tutorial's own test passes, fails where the text says, and its game builds", () => {
  const cwd = saveProject(listings.findLast(({ page }) => page === 'tutorial/7-shipping.md'));
  const run = (tool, ...args) =>
    execFileSync(process.execPath, [resolve(import.meta.dirname, '../../node_modules', tool), ...args], {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  // Or the checkout's own configuration would be found.
  writeFileSync(join(cwd, 'vite.config.js'), 'export default {};');
  run('vitest/vitest.mjs', 'run');
  expect(readFileSync(join(cwd, 'screens.html'), 'utf8')).toContain('Pictures: 24. Problems: 0.');
  run('vite/bin/vite.js', 'build', '--base=./');
  expect(readFileSync(join(cwd, 'dist/index.html'), 'utf8')).toMatch(/src="\.\/assets\/.*\.js"/);

  const file = join(cwd, 'screens.test.ts');
  writeFileSync(file, readFileSync(file, 'utf8').replace('[1, 1.25]', '[2]'));
  expect(() => run('vitest/vitest.mjs', 'run')).toThrow(/Star Courier/);
});

test("Vite's hot reload keeps the open screen", async () => {
  const root = saveProject(programs.find(({ page }) => page === 'recipes/vite.md'));
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  const { click, sees } = playerOf(page);
  await click('Credits');
  await sees('Made by us');
  const file = join(root, 'screens.ts');
  writeFileSync(file, readFileSync(file, 'utf8').replace('Made by us', 'Made by you'));
  await sees('Made by you');
  await click('Back');
  await sees('Credits');
});
