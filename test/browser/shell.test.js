/* global screens, settings, tour, translator */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { clickText, useBrowser, violationsIn } from '../support/browser.js';

const { visit } = useBrowser();

const until = (page, text) =>
  page.waitForFunction((wanted) => window.screens && !screens.isTransitioning && findByText(wanted), text);

async function choose(page, ...texts) {
  for (const text of texts) {
    await until(page, text);
    await clickText(page, text);
  }
}

test('the first run has a tour, and after a reload the settings are kept and the tour is not shown', async () => {
  const page = await visit('/shell.html');
  await choose(page, 'Next', 'Options');
  await until(page, 'Robin');
  expect(await violationsIn(page)).toEqual([]);
  await choose(page, 'Next', 'Done', 'Options', 'Calm', 'Brisk', 'Look', 'Dark', 'Light', 'Game', 'English', 'العربية');
  await until(page, 'الخيارات');

  await page.reload();
  await until(page, 'العب');
  const state = () => [
    gui.isRightToLeft,
    tour.isRunning,
    ...['pace', 'theme', 'name'].map((name) => settings.get(name)),
  ];
  expect(await page.evaluate(state)).toEqual([true, false, 'brisk', 'light', 'Ash']);
  await page.locator('[lang=ar]').getByRole('button', { name: 'العب' }).waitFor({ state: 'attached' });
  expect(await page.evaluate(() => Promise.all(['pl', 'ar'].map((tag) => translator.missingKeys(tag))))).toEqual([
    [],
    [],
  ]);
});

test('a URL parameter is not saved, another tab keeps in step, and a file moves the settings', async () => {
  const page = await visit('/shell.html?theme=contrast');
  await choose(page, 'Skip', 'Options');
  const [other] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open('shell.html'))]);
  await other.waitForFunction(() => window.settings);
  await other.evaluate(() => settings.set('name', 'Zoë'));
  await other.close();
  await until(page, 'Zoë');

  const [download] = await Promise.all([page.waitForEvent('download'), choose(page, 'Export')]);
  const buffer = readFileSync(await download.path());
  expect(JSON.parse(buffer).values).toEqual({ sawTour: true, name: 'Zoë' });
  await page.evaluate(() => settings.set('name', 'Other'));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), choose(page, 'Import')]);
  await chooser.setFiles({ name: download.suggestedFilename(), mimeType: 'application/json', buffer });
  await until(page, 'Zoë');
});
