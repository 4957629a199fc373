/* global screens */
import { expect, test } from 'vitest';
import { centreOf, clickText, PAD, plugInPad, pressKeys, useBrowser } from '../support/browser.js';

const { visit } = useBrowser();

const on = (page, name) =>
  page.waitForFunction((wanted) => window.screens?.current === wanted && !screens.isTransitioning, name);
const hero = (page) => page.evaluate(() => Object.values(screens.path[1].params.hero));

test('on a phone a tap walks, and a pad steps, opens the bag and pauses', async () => {
  const page = await visit('/game.html', { viewport: { width: 390, height: 700 }, hasTouch: true });
  const tap = async (text) => page.touchscreen.tap(...(await centreOf(page, text)));
  await on(page, 'title');
  await tap('Play');
  await page.waitForFunction(() => findByText('Skip'));
  await tap('Skip');
  // The map is 11 tiles of 32 pixels, in the middle of its rect.
  const { x, y, width, height } = await page.getByRole('application', { name: 'The cellar' }).boundingBox();
  await page.touchscreen.tap(x + width / 2 - 3 * 32, y + height / 2 - 2 * 32);
  await expect.poll(() => hero(page), { timeout: 10_000 }).toEqual([2, 3]);
  const pad = await plugInPad(page);
  await pad(PAD.left, 3);
  await on(page, 'bag');
  await page.getByRole('button', { name: 'potion', exact: true }).waitFor({ state: 'attached' });
  await pad(PAD.b);
  await on(page, 'play');
  await pad(9);
  await on(page, 'pause');
  expect(await hero(page)).toEqual([1, 3]);
});

test("the inspector's panel explains, edits and logs, and its fields keep their keys", async () => {
  const page = await visit('/game.html', { viewport: { width: 1100, height: 640 }, reducedMotion: 'reduce' });
  await on(page, 'title');
  await pressKeys(page, 'F8');
  const panel = page.getByRole('complementary', { name: 'Gesso inspector' });
  const sees = (text) => panel.getByText(text).first().waitFor();
  await clickText(page, 'Play');
  await sees('44 tall: its size hint');
  await panel.getByLabel('sizeHint').fill('0 90');
  await panel.getByLabel('padding').fill('-1');
  await pressKeys(page, 'ArrowDown');
  await sees('90 tall: its size hint');
  expect([await panel.getByRole('alert').textContent(), await page.evaluate(() => gui.focused)]).toEqual([
    expect.stringContaining('padding'),
    null,
  ]);

  await panel.getByRole('button', { name: 'Styles' }).click();
  await sees('theme entry Button.primary');
  await panel.getByRole('button', { name: 'Events' }).click();
  await clickText(page, 'Options');
  await sees('click Button "Options"');
  await panel.getByRole('button', { name: 'Lint' }).click();
  await sees('No problems found.');
  await sees('Last frame:');
  await panel.getByRole('button', { name: 'Close' }).click();
  expect(await panel.count()).toBe(0);
});
