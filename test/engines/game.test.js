/* global screens, settings */
import { expect, test } from 'vitest';
import { clickText, pressKeys, shows } from '../support/browser.js';
import { useEngine } from '../support/engine.js';

const { visit } = useEngine();

const on = (page, name) =>
  page.waitForFunction((wanted) => window.screens?.current === wanted && !screens.isTransitioning, name);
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
