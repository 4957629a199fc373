/* global screens, settings */
import { expect, test } from 'vitest';
import { centreOf, clickText, PAD, plugInPad, pressKeys, shows, useBrowser } from '../support/browser.js';

const { visit } = useBrowser();

const on = (page, name) =>
  page.waitForFunction((wanted) => window.screens?.current === wanted && !screens.isTransitioning, name);
const hero = (page) => page.evaluate(() => Object.values(screens.path[1].params.hero));
const ARROWS = { u: 'ArrowUp', d: 'ArrowDown', l: 'ArrowLeft', r: 'ArrowRight' };

test('the game is won by keys, from its tutorial to its record', async () => {
  const page = await visit('/game.html', { reducedMotion: 'reduce' });
  await on(page, 'title');
  await pressKeys(page, 'ArrowDown', 'Enter');
  await page.waitForFunction(() => findByText('1 of 3'));
  await pressKeys(page, 'Enter', 'Enter', 'Enter', ARROWS.r, ARROWS.r);
  await on(page, 'talk');
  await pressKeys(page, 'Escape');

  // The potions, the key, the embers and the keeper.
  const goals = [
    [2, 3],
    [9, 1],
    [9, 6],
    [8, 9],
    [1, 9],
    [5, 8],
    [3, 1],
  ];
  for (const [x, y] of goals) {
    const look = () =>
      page.evaluate(
        (goal) => {
          const cellar = screens.path[1].params;
          return (
            screens.current === 'play' && [cellar.wayTo(goal), cellar.health.value < 4 && cellar.bag.includes('potion')]
          );
        },
        { x, y },
      );
    for (let seen; (seen = await look())?.[0];) {
      if (seen[1]) {
        await pressKeys(page, 'b');
        await clickText(page, 'Drink a potion');
        await pressKeys(page, 'Escape');
      }
      await pressKeys(page, ARROWS[seen[0][0]]);
    }
  }
  expect([await shows(page, 'The fire is lit!'), await page.evaluate(() => settings.get('fewestSteps') > 40)]).toEqual([
    true,
    true,
  ]);
});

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
