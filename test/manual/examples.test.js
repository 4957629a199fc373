import { expect, test } from 'vitest';
import { centreOf, clickText, colorAt, shows, useBrowser } from '../support/browser.js';

const { visit } = useBrowser();

test('every example that the index lists starts without an error, and shows its text on a phone', async () => {
  const index = await visit('/');
  const links = await index.evaluate(() => [...document.links].map(({ search }) => search.slice(1)));
  const paths = links.filter(Boolean).map((name) => `/${name}.html`);
  expect(paths.length).toBeGreaterThanOrEqual(4);
  for (const path of paths) {
    const page = await visit(path, { viewport: { width: 390, height: 700 } });
    await expect.poll(() => page.getByRole('region').textContent(), { timeout: 30_000 }).toMatch(/\w{4}/);
    await page.close();
  }
});

test('the menu asks before it quits, and only clicks beside the buttons reach the game', async () => {
  const page = await visit('/menu.html');
  await clickText(page, 'Quit');
  await page.mouse.click(20, 20);
  await clickText(page, 'No');
  await page.mouse.click(20, 20);
  await clickText(page, 'Play');
  expect(await shows(page, 'Fireworks: 1')).toBe(true);
  for (const text of ['Menu', 'Quit', 'Yes']) await clickText(page, text);
  expect(await shows(page, 'Thanks for playing')).toBe(true);
});

test('a subclassed button reports its click', async () => {
  const page = await visit('/buttons.html');
  for (const text of ['Craft', 'Locked']) await clickText(page, text);
  expect(await shows(page, 'You clicked Craft.')).toBe(true);
});

test('the dial turns when it is dragged', async () => {
  const page = await visit('/dial.html');
  const [x, y] = await centreOf(page, 'Music');
  await page.mouse.move(x, y - 78);
  await page.mouse.down();
  await page.mouse.move(x, y + 22, { steps: 4 });
  expect(await shows(page, 'Music: 20%')).toBe(true);
});

test('the gallery switches to each theme, and keeps what it shows', async () => {
  const page = await visit('/gallery.html', { viewport: { width: 1200, height: 760 }, reducedMotion: 'reduce' });
  const press = async (role, name) => {
    const { x, y, width, height } = await page.getByRole(role, { name }).boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
  };
  await press('link', 'pay now');
  const looks = new Set();
  for (const name of ['Sci-fi', 'Fantasy', 'Pixel', 'Contrast', 'Light', 'Dark']) {
    await page.getByRole('button', { name }).first().dispatchEvent('click');
    looks.add(String(await page.evaluate(() => window.colorAt(600, 20, undefined, { pixelRatio: 1 }))));
  }
  expect(looks.size).toBe(6);
  await expect.poll(() => page.getByRole('region').textContent()).toContain('You chose to pay.');
});

test('an example runs beside its source, with the files that it imports', async () => {
  const page = await visit('/source.html?shell', { viewport: { width: 1200, height: 700 } });
  await page.frameLocator('iframe').getByRole('button', { name: 'Skip' }).waitFor({ state: 'attached' });
  expect(await page.locator('pre').textContent()).toContain('new ScreenStack(');
  await page.getByRole('link', { name: 'shell-settings.ts' }).click();
  await expect.poll(() => page.locator('pre').textContent()).toContain('new Settings(');
});

test('a screen reader can work the widgets that are built on the kit', async () => {
  const page = await visit('/kit.html');
  for (const [name, value] of [
    ['Rating', '4'],
    ['Highest', '75'],
  ]) {
    const slider = page.getByRole('slider', { name });
    await slider.focus();
    await page.keyboard.press('ArrowRight');
    await expect.poll(() => slider.getAttribute('aria-valuenow')).toBe(value);
  }
  const ready = page.getByRole('switch');
  await ready.evaluate((element) => element.click());
  await expect.poll(() => ready.getAttribute('aria-checked')).toBe('false');
});

test("the PIN field takes typing and composition through the page's own field", async () => {
  const page = await visit('/pin-field.html');
  await page.getByRole('textbox').focus();
  await page.waitForSelector('input:focus');
  await page.keyboard.type('04');
  await page.keyboard.insertText('51');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.getByRole('region').textContent()).toMatch(/open/i);
});

test('the menu that is dressed from a libGDX skin loads all of its art, and works', async () => {
  const page = await visit('/skin.html', { viewport: { width: 800, height: 600 } });
  await page.waitForFunction('window.gui');
  const [x, y] = await centreOf(page, 'Set sail');
  const [red, green, blue] = await colorAt(page, x - 60, y);
  expect(green).toBeGreaterThan(Math.max(red, blue) + 40);
  await clickText(page, 'Set sail');
  expect(await shows(page, 'Fair winds, Ash!')).toBe(true);
});
