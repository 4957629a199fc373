/* global batches */
import { expect, test } from 'vitest';
import { clickText, pressKeys, shows, useBrowser, violationsIn } from '../support/browser.js';

const { visit, open } = useBrowser();

/** Chromium's accessibility tree as "role name" lines, once the mirror has caught up. */
async function spoken(page) {
  await page.evaluate(() => nextFrames().then(() => new Promise((done) => setTimeout(done, 150))));
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  function linesOf({ ignored, role, name, value, properties = [], childIds = [] }) {
    const flags = properties.filter((flag) => ['disabled', 'focused', 'modal'].includes(flag.name) && flag.value.value);
    const line = [role?.value, name?.value, value?.value, ...flags.map((flag) => `(${flag.name})`)]
      .filter(Boolean)
      .join(' ');
    if (!ignored && ['button', 'heading', 'StaticText', 'slider'].includes(role.value)) return [line];
    const children = childIds.flatMap((id) => linesOf(byId.get(id)));
    return !ignored && ['dialog', 'group'].includes(role.value) ? [line, ...children] : children;
  }
  return linesOf(nodes[0]);
}

async function violations(page) {
  await spoken(page);
  return violationsIn(page);
}

const MENU = [
  'heading DUSKWARD',
  'StaticText Ride until the stars come out',
  'button Play',
  'button Continue (disabled)',
  'button How to play',
  'button Quit',
];

test("Chromium lists the menu's roles and names, and under a dialog only the dialog's", async () => {
  const page = await visit('/menu.html');
  expect(await spoken(page)).toEqual(MENU);
  await pressKeys(page, 'Tab', 'ArrowUp', 'Enter');
  // What focus has left stays for a moment, so that a screen reader can follow.
  const settled = () => expect.poll(() => spoken(page), { timeout: 10_000 });
  await settled().toEqual([
    'dialog Really quit? (modal)',
    'StaticText Really quit?',
    'StaticText The hills will wait for you.',
    'button Yes (focused)',
    'button No',
  ]);
  await pressKeys(page, 'Escape');
  await settled().toEqual([...MENU.slice(0, -1), 'button Quit (focused)']);
});

test('axe-core finds no violation in the menu, or in its dialog', async () => {
  const page = await visit('/menu.html');
  expect(await violations(page)).toEqual([]);
  await clickText(page, 'Quit');
  expect(await violations(page)).toEqual([]);
});

test('a screen reader can focus and activate what it finds, and the game hears nothing of it', async () => {
  const page = await visit('/menu.html');
  await page.evaluate(() => addEventListener('click', () => (window.leaked = true)));
  await page.getByRole('button', { name: 'How to play' }).focus();
  expect(await page.evaluate(() => gui.focused.text)).toBe('How to play');
  for (const name of ['Continue', 'Quit', 'Play', 'Yes'])
    await page.getByRole('button', { name, exact: true, includeHidden: true }).dispatchEvent('click');
  expect([await shows(page, 'Thanks for playing'), await page.evaluate(() => window.leaked)]).toEqual([
    true,
    undefined,
  ]);
});

test('a custom widget describes itself, and its value follows', async () => {
  const page = await visit('/dial.html');
  await pressKeys(page, 'Tab', 'ArrowUp');
  expect(await spoken(page)).toContain('slider Music 75 (focused)');
});

function scoreboard() {
  window.gui = new Gesso.Gui(canvas, { designSize: [200, 100], scaling: 'letterbox' });
  const column = gui.add(new Gesso.VBox());
  window.score = column.add(new Gesso.Label('Score 1'));
  window.button = column.add(new Gesso.Button('<img src=x>', { padding: { left: 40 }, alignment: 'fill' }));
}

test('each node lies over its widget, through scaling, scrolling and moves of the canvas', async () => {
  const style = 'display: block; width: 400px; height: 300px; border: 4px solid; padding: 6px; margin: 0 0 2000px 30px';
  const page = await open(`<p style="height: 100px; margin: 0"></p><canvas style="${style}"></canvas>`, scoreboard);
  const boxAfter = async (change) => (
    await page.evaluate(change),
    await spoken(page),
    page.getByRole('button').boundingBox()
  );
  const box = { x: 30 + 10 + 80, y: 100 + 10 + 50 + 100, width: 320, height: 100 };
  expect(await boxAfter(() => {})).toEqual(box);
  expect(await boxAfter(() => scrollTo(0, 60))).toEqual({ ...box, y: box.y - 60 });
  expect(
    await boxAfter(
      () => (scrollTo(0, 0), nextFrames().then(() => (document.querySelector('p').style.height = '120px'))),
    ),
  ).toEqual({ ...box, y: box.y + 20 });
});

test('the mirror changes only where the GUI did, outside the frame, and text stays text', async () => {
  const page = await open('<canvas width="400" height="200"></canvas>', scoreboard);
  expect([await spoken(page), await page.locator('img').count()]).toEqual([
    ['StaticText Score 1', 'button <img src=x>'],
    0,
  ]);
  const inFrame = await page.evaluate(() => {
    window.log = [];
    const observer = new MutationObserver((records) => log.push(...records.map(({ target }) => target.textContent)));
    observer.observe(canvas.nextElementSibling, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    for (let score = 2; score < 10; score++) ((window.score.text = `Score ${score}`), gui.frame());
    return observer.takeRecords().length;
  });
  await page.mouse.move(200, 150);
  await spoken(page);
  expect([inFrame, await page.evaluate(() => log)]).toEqual([0, ['Score 9']]);
});

test('what is behind a dialog becomes inert, even while it keeps gaining widgets', async () => {
  const page = await open('<canvas width="400" height="300"></canvas>', () => {
    const gui = new Gesso.Gui(canvas);
    const log = gui.add(new Gesso.Stack());
    setInterval(() => log.add(new Gesso.Label('Tick')), 50);
    new Gesso.OkDialog('Saved').open(gui);
  });
  await expect.poll(() => page.locator('[inert]').count(), { timeout: 10_000 }).toBe(1);
  expect(await spoken(page)).not.toContain('StaticText Tick');
});

test('announcements go to live regions', async () => {
  const page = await open('<canvas></canvas>', scoreboard);
  await page.evaluate(
    () => (gui.announce('Saved'), gui.announce('Saved'), gui.announce('Low health', { interrupt: true })),
  );
  const said = (manner) => page.locator(`[aria-live=${manner}] > *`).allTextContents();
  expect([await said('polite'), await said('assertive')]).toEqual([['Saved', 'Saved'], ['Low health']]);
});

test('the GUI follows prefers-reduced-motion', async () => {
  const page = await open('<canvas></canvas>', scoreboard, { reducedMotion: 'reduce' });
  expect(
    await page.evaluate(
      () => (gui.on('motionChange', (event) => (window.told = event.reducedMotion)), gui.reducedMotion),
    ),
  ).toBe(true);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.waitForFunction(() => window.told === false && !gui.reducedMotion);
});

test('a large screen reaches the page in order over several tasks, and one change touches one element', async () => {
  const page = await open('<canvas width="800" height="600"></canvas>', () => {
    const { Button, Gui, HBox, VBox } = Gesso;
    const column = (window.gui = new Gui(canvas, { theme: null })).add(new VBox());
    window.batches = [];
    const changes = { subtree: true, childList: true, attributes: true };
    const count = () => document.querySelectorAll('[role=button]').length;
    new MutationObserver((records) => batches.push([count(), records.length])).observe(document.body, changes);
    for (let row = 0; row < 25; row++) {
      const line = column.add(new HBox());
      for (let col = 0; col < 40; col++) line.add(new Button(`${row * 40 + col}`, { fontSize: 6, alignment: 'fill' }));
    }
  });
  await page.waitForFunction(() => batches.at(-1)?.[0] === 1000);
  const counts = await page.evaluate(() => batches.map(([count]) => count));
  expect(Math.max(...counts.map((count, index) => count - (counts[index - 1] ?? 0)))).toBeLessThanOrEqual(400);
  expect(await spoken(page)).toEqual(Array.from({ length: 1000 }, (_, index) => `button ${index}`));
  const { x, y, width, height } = await page.getByRole('button', { name: '999' }).boundingBox();
  expect({ x, y, width, height }).toEqual(await page.evaluate(() => findByText('999').rect));

  await page.evaluate(() => ((batches.length = 0), (findByText('999').text = '000')));
  await page.waitForFunction(() => batches.length);
  expect(await page.evaluate(() => batches)).toEqual([[1000, 1]]);
});
