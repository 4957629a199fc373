/* global screens, settings, tour */
import { expect, test } from 'vitest';
import { clickText, pressKeys, shows } from '../support/browser.js';
import { useEngine } from '../support/engine.js';

const { visit } = useEngine();

const until = (page, text) =>
  page.waitForFunction((wanted) => window.screens && !screens.isTransitioning && findByText(wanted), text);

async function choose(page, ...texts) {
  for (const text of texts) {
    await until(page, text);
    await clickText(page, text);
  }
}

test('a setting that is chosen with the mouse is kept over a reload', async () => {
  const page = await visit('/shell.html');
  await choose(page, 'Skip', 'Options', 'Calm', 'Brisk');
  await page.reload();
  await until(page, 'Options');
  expect(await page.evaluate(() => ({ pace: settings.get('pace'), tours: tour.isRunning }))).toEqual({
    pace: 'brisk',
    tours: false,
  });
});

test("by keys, in the browser's language: play, pause, help, a guard, and then an idle GUI", async () => {
  const page = await visit('/shell.html', { locale: 'pl-PL', reducedMotion: 'reduce' });
  await until(page, 'Witaj');
  await pressKeys(page, 'Escape', 'ArrowDown', 'F1', 'Enter');
  expect(await shows(page, 'Rozpoczyna nową grę.')).toBe(true);
  await pressKeys(page, 'F1', 'Enter', 'Enter', 'Enter', 'Escape', 'ArrowDown', 'ArrowDown', 'Enter');
  await until(page, 'Zakończyć tę grę?');
  await pressKeys(page, 'Enter');
  await until(page, 'Rekord: 2 latarnie');
  expect(await page.evaluate(() => gui.focused.text)).toBe('Graj');
  const requestsWhileIdle = async () => {
    await nextFrames(10);
    const before = framesRequested;
    await nextFrames(10);
    return framesRequested - before;
  };
  expect(await page.evaluate(requestsWhileIdle)).toBe(0);
});
