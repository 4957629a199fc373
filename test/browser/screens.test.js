import { expect, test } from 'vitest';
import {
  clickText,
  PAD,
  plugInPad,
  pressKeys,
  shows,
  touchscreenOf,
  useBrowser,
  violationsIn,
} from '../support/browser.js';

const { visit } = useBrowser();

async function centreByRole(page, role, name) {
  const { x, y, width, height } = await page.getByRole(role, { name, exact: true }).boundingBox();
  return [x + width / 2, y + height / 2];
}

test('the options are set by keys, mouse and pad, and the game sees nothing of a choice in a dropdown', async () => {
  const page = await visit('/options.html');
  await pressKeys(page, 'Tab', 'ArrowDown', 'e', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowRight');
  await clickText(page, 'Subtitles');
  expect(await violationsIn(page)).toEqual([]);

  await page.evaluate(() => {
    window.log = [];
    for (const type of ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'])
      addEventListener(type, () => log.push(type));
  });
  await clickText(page, 'Video');
  await page.mouse.click(...(await centreByRole(page, 'combobox', 'Resolution')));
  await page.mouse.click(...(await centreByRole(page, 'option', '2560 × 1440')));
  expect(await page.evaluate(() => log)).toEqual([]);

  const tap = await plugInPad(page);
  await tap(PAD.down, PAD.right, PAD.down, PAD.left, PAD.rb, PAD.down, PAD.up);
  await page.getByRole('button', { name: 'Jump' }).dispatchEvent('click');
  await page.keyboard.press('e');
  const chosen = {
    name: 'Ashe',
    difficulty: 'Hard',
    players: 3,
    subtitles: false,
    resolution: '2560 × 1440',
    music: 65,
    jump: 'KeyE',
    use: 'Space',
  };
  expect(await page.evaluate(() => window.settings)).toMatchObject(chosen);
});

test('the inventory is managed by mouse, touch, keys and screen reader', async () => {
  const page = await visit('/inventory.html', { hasTouch: true });
  const holderOf = (name) => page.getByRole('group', { name }).getByRole('button').textContent();
  const [sword, hand] = [await centreByRole(page, 'button', 'Sword'), await centreByRole(page, 'button', 'Hand')];
  await page.mouse.move(...sword);
  await page.getByRole('tooltip').waitFor({ state: 'attached' });
  await page.mouse.down();
  await page.mouse.move(...hand, { steps: 3 });
  await page.mouse.up();
  expect(await holderOf('Hand')).toBe('Sword');

  const touch = await touchscreenOf(page);
  await touch('touchStart', [1, ...hand]);
  await touch('touchMove', [1, ...(await centreByRole(page, 'group', 'Sell'))]);
  await touch('touchEnd');
  expect(await shows(page, 'Gold: 40')).toBe(true);

  for (const name of ['Shield', 'Arm']) await page.getByRole('button', { name, exact: true }).dispatchEvent('click');
  expect(await holderOf('Arm')).toBe('Shield');

  await page.getByRole('button', { name: 'Potion' }).focus();
  await pressKeys(page, 'Enter', 'ArrowDown', 'Enter');
  expect(await holderOf('Pocket 8')).toBe('Potion');
  await pressKeys(page, 'Shift+F10', 'Enter');
  expect([await shows(page, 'You feel better.'), await violationsIn(page)]).toEqual([true, []]);
});

test('the chat opens on a key, completes, keeps markup as text, and sticks to its end', async () => {
  const page = await visit('/chat.html', { reducedMotion: 'reduce' });
  await page.getByRole('combobox').waitFor({ state: 'attached' });
  await page.evaluate(() => Array.from({ length: 30 }, (_, at) => window.say('Bot', `${at}`)));
  await page.keyboard.type('t/wh');
  await pressKeys(page, 'Tab');
  await page.keyboard.type(' [b]hi\n');
  const messages = page.getByRole('group', { name: 'Messages' });
  await expect.poll(() => messages.textContent()).toMatch(/Bot 29You \/whisper \[b\]hi$/);
  const [pane, first, last] = await Promise.all(
    [messages, messages.getByText('ferry'), messages.getByText('/whisper [b]hi')].map((each) => each.boundingBox()),
  );
  expect([first.y + first.height < pane.y, last.y + last.height <= pane.y + pane.height]).toEqual([true, true]);
  expect(await violationsIn(page)).toEqual([]);
});

test('a million rows are flung, jumped through and joined, with only those in view in the page', async () => {
  const page = await visit('/servers.html', { hasTouch: true });
  await page.getByRole('option').first().waitFor({ state: 'attached' });
  const touch = await touchscreenOf(page);
  await touch('touchStart', [1, 300, 500]);
  await touch('touchMove', [1, 300, 200]);
  await touch('touchEnd');
  expect(await page.evaluate(() => [window.list.scrollY >= 300, window.list.selectedIndex])).toEqual([true, -1]);

  await page.keyboard.press('Tab');
  await page.keyboard.type('99x9999\n');
  await pressKeys(page, 'ArrowDown');
  const last = page.getByRole('option', { selected: true });
  await expect.poll(() => last.getAttribute('aria-posinset')).toBe('1000000');
  expect([(await page.getByRole('option').count()) < 16, await violationsIn(page)]).toEqual([true, []]);
  await pressKeys(page, 'Enter');
  await page.getByRole('dialog', { name: /Joining \w+ 1000000/ }).waitFor({ state: 'attached' });
});

test('each control in the gallery has its role, and a name', async () => {
  const page = await visit('/gallery.html', { viewport: { width: 1200, height: 1500 }, reducedMotion: 'reduce' });
  await page.getByRole('slider', { name: 'Amount' }).waitFor({ state: 'attached' });
  const tree = await page.getByRole('region').ariaSnapshot();
  const wanted = [
    'checkbox "Subtitles" [checked]',
    'switch "Music" [checked]',
    'radio "Normal" [checked]',
    'spinbutton "Level"',
    'combobox "Tree": Alder',
    'slider "Amount"',
    'slider "Hue"',
    'spinbutton "Players"',
    'progressbar "Loading"',
    'meter "Cooldown"',
    'textbox "Title"',
    'tab "List" [selected]',
    'listbox "Rows"',
    'option "Row 1"',
    'scrollbar',
  ];
  expect([wanted.filter((line) => !tree.includes(line)), await violationsIn(page)]).toEqual([[], []]);
  await page.getByRole('button', { name: 'Menu' }).dispatchEvent('click');
  await page.getByRole('menuitem', { name: 'Give to' }).dispatchEvent('click');
  await page.getByRole('menuitem', { name: 'Ash' }).waitFor({ state: 'attached' });
  expect(await violationsIn(page)).toEqual([]);
});
