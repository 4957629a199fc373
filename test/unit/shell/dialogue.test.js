import { DialogueBox, Observable } from 'gesso-gui';
import { expect, test } from 'vitest';
import { play, TOUCH } from '../../support/controls.js';

const LONG = Array.from({ length: 60 }, (_, index) => `word${index}`).join(' ');

function talk(width = 500) {
  const screen = play(width, 400);
  return { ...screen, box: screen.gui.add(new DialogueBox()) };
}

/** The words that have been typed onto the page that shows, once it has been turned to. */
function turnPage({ box, wait }) {
  let typed = '';
  const stop = box.on('reveal', ({ text }) => (typed += text));
  box.advance();
  wait(20_000);
  stop();
  return typed.trim().split(' ');
}

const WAYS = {
  mouse: ({ click, box }) => click(box),
  touch: ({ click, box }) => click(box, TOUCH),
  keyboard: ({ player }) => player.press('Enter'),
  gamepad: ({ player }) => player.press('PadA'),
};

test.each(Object.entries(WAYS))('by %s, one press ends the typing and the next the line', async (_, press) => {
  const screen = talk();
  const { box, player } = screen;
  let isDone = false;
  void box.say('The bridge is out.', { speaker: 'Mira' }).then(() => (isDone = true));
  await player.wait(50);
  expect([box.label.isRevealing, player.sees('Mira')]).toEqual([true, true]);
  press(screen);
  await player.wait(600);
  expect([box.label.isRevealing, isDone]).toEqual([false, false]);
  press(screen);
  await player.wait(0);
  expect(isDone).toBe(true);
});

test('a long line is cut into pages, which together hold every word once', () => {
  const screen = talk();
  const { box, wait } = screen;
  let first = '';
  const stop = box.on('reveal', ({ text }) => (first += text));
  void box.say(LONG);
  wait(20_000);
  stop();
  const words = first.trim().split(' ');
  const { pageCount } = box;
  expect(pageCount).toBeGreaterThan(2);
  for (let page = 1; page < pageCount; page++) words.push(...turnPage(screen));
  expect(words.join(' ')).toBe(LONG);
  expect(box.page).toBe(pageCount - 1);
});

test('a change of size makes the pages anew, and keeps the place', () => {
  const screen = talk();
  const { box, gui, wait } = screen;
  void box.say(LONG);
  wait(20_000);
  const [firstWord] = turnPage(screen);
  const { pageCount } = box;
  gui.resize(300, 400);
  wait(20_000);
  expect(box.pageCount).toBeGreaterThan(pageCount);
  const page = box.page;

  const fresh = talk(300);
  void fresh.box.say(LONG);
  fresh.wait(20_000);
  const pages = Array.from({ length: page }, () => turnPage(fresh));
  expect(pages.at(-1)).toContain(firstWord);
});

test('a change of language keeps the share of the line that has been read', () => {
  const screen = talk();
  const { box, wait } = screen;
  const line = new Observable(LONG);
  void box.say(line);
  wait(20_000);
  turnPage(screen);
  turnPage(screen);
  const [share, count] = [box.page / box.pageCount, box.pageCount];
  line.value = LONG.replaceAll('word', 'langesWort');
  expect(box.pageCount).toBeGreaterThan(count);
  expect(Math.abs(box.page / box.pageCount - share)).toBeLessThanOrEqual(1 / box.pageCount);
});

test('choices come after the last page, and a pad picks one', async () => {
  const { box, player } = talk();
  const answer = box.ask('Take the ferry?', ['Yes', { label: 'Not today', value: false }]);
  await player.wait(20);
  expect(player.sees('Yes')).toBe(false);
  await player.wait(2000);
  player.press('PadRight', 'PadA');
  expect(await answer).toBe(false);
  expect(player.sees('Yes')).toBe(false);
});

test("a screen reader's click goes past all the pages", async () => {
  const { box, player } = talk();
  const said = box.say(LONG).then(() => 'done');
  player.activate(box);
  expect(await said).toBe('done');
});

test('closing, or a new line, ends the one that waits', async () => {
  const { box, player } = talk();
  const first = box.ask('One?', ['Yes']);
  const second = box.ask('Two?', ['Yes']);
  expect(await first).toBeUndefined();
  box.close();
  expect(await second).toBeUndefined();
  expect(player.texts()).toEqual([]);
});

test('wrong markup is refused, and the line before it goes on', async () => {
  const { box } = talk();
  void box.say('Hello');
  await expect(box.say('[shaek]Hi[/shaek]')).rejects.toThrow(/shaek.*shake/);
  expect(box.label.plainText).toBe('Hello');
});
