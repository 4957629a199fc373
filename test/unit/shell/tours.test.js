import {
  bind,
  KeyBinder,
  Screen,
  Slider,
  Button,
  Dropdown,
  Form,
  Label,
  Observable,
  ScreenStack,
  ScrollBox,
  Spacer,
  Tour,
  VBox,
  YesNoDialog,
} from 'gesso-gui';
import { expect, test } from 'vitest';
import { play, reduceMotion } from '../../support/controls.js';

function withMenu() {
  const screen = play(500, 500);
  const column = screen.gui.add(new VBox({ cellPadding: 20, alignment: 'top left', padding: 20 }));
  const clicked = [];
  const [a, b, c] = [...'abc'].map((text) =>
    column.pack(new Button(text, { helpId: text, onClick: () => clicked.push(text) })),
  );
  const warnings = [];
  const start = (pages, more) => {
    const tour = new Tour({ pages, onWarning: (message) => warnings.push(message), ...more });
    return Object.assign(tour, { outcome: tour.start(screen.gui) });
  };
  /** Nothing else is painted just beside a widget. */
  const isLit = ({ rect }) => screen.pixel(rect.x - 3, rect.y + 10)[3] < 80;
  return { ...screen, column, a, b, c, clicked, warnings, start, isLit };
}

test('pages light their targets, block all else, and go back and forth', async () => {
  const { gui, a, b, c, start, isLit, click, find, clicked, type, texts } = withMenu();
  b.focus();
  const tour = start([
    { target: a, title: 'Hi', text: 'One' },
    { target: ['a', () => c], text: 'Two', side: 'right' },
  ]);
  expect([[a, b, c].map(isLit), texts().slice(3)]).toEqual([
    [true, false, false],
    ['Hi', 'One', '1 of 2', 'Skip', 'Next'],
  ]);
  click(a);
  type('Enter');
  click(b);
  expect([[a, b, c].map(isLit), texts().slice(3), clicked]).toEqual([
    [true, false, true],
    ['Two', '2 of 2', 'Back', 'Done'],
    [],
  ]);
  click(find('Back'));
  expect(tour.pageIndex.value).toBe(0);
  for (const text of ['Next', 'Done']) click(find(text));
  expect([await tour.outcome, gui.focused, gui.childCount, gui.frame(9000) && gui.frame(9001)]).toEqual([
    'finished',
    b,
    1,
    false,
  ]);
});

test('the light follows layout and scrolling, and a target is scrolled into view', () => {
  const { column, start, isLit } = withMenu();
  const box = column.pack(new ScrollBox({ sizeHint: [200, 150] }));
  const list = box.add(new VBox({ padding: 20 }));
  list.pack(new Spacer({ minHeight: 400 }));
  const far = list.pack(new Button('far'));
  list.pack(new Spacer({ minHeight: 400 }));
  start([{ target: far, text: 'There', side: 'right' }]);
  const { rect } = far;
  expect([!!far.visibleRect, isLit(far)]).toEqual([true, true]);
  box.scrollY += 60;
  column.padding = 50;
  expect([isLit(far), isLit({ rect })]).toEqual([true, false]);
});

test('a page can go on by itself, and another waits for the real thing, by mouse or keys', async () => {
  const { gui, a, b, c, start, wait, click, find, clicked, type } = withMenu();
  const tour = start([
    { text: 'Wait', duration: 100 },
    { target: a, text: 'Click', waitFor: 'click', side: 'right' },
    { target: c, text: 'Press', waitFor: 'click', side: 'right' },
  ]);
  wait(100);
  click(b);
  a.click();
  wait(40);
  expect([tour.pageIndex.value, find('Next'), clicked.splice(0)]).toEqual([1, undefined, ['a']]);
  click(a);
  wait(20);
  const visited = ['Tab', 'ArrowUp', 'ArrowUp', 'Tab', 'Tab', 'Tab', 'Tab'].map(
    (key) => (type(key), gui.focused?.text),
  );
  expect([visited.includes('c'), visited.filter((text) => text === 'a' || text === 'b')]).toEqual([true, []]);
  c.focus();
  type('Enter');
  wait(20);
  expect([await tour.outcome, clicked]).toEqual(['finished', ['a', 'c']]);
});

test("a target's list and dialog can be used, and a page can wait for the game", async () => {
  const { gui, column, a, start, wait, click, find, type } = withMenu();
  const dropdown = column.pack(new Dropdown({ choices: ['x', 'y'] }));
  const dialog = new YesNoDialog('Sure?');
  const score = new Observable(0);
  a.on('click', async () => (await dialog.open(gui)) && score.value++);
  const tour = start([
    { target: dropdown, text: 'Pick', waitFor: 'change' },
    { target: a, text: 'Score', waitFor: (done) => score.subscribe(done), side: 'right' },
  ]);
  click(dropdown);
  type('Escape');
  click(dropdown);
  click(find('y'));
  wait(20);
  click(a);
  click(dialog.yesButton);
  await expect.poll(() => score.value).toBe(1);
  wait(20);
  expect([dropdown.value, await tour.outcome]).toEqual(['y', 'finished']);
});

test.each([false, true])('a demonstration taps and types, and the typing is undone (reduced motion: %s)', (reduces) => {
  const { gui, column, b, start, wait, clicked } = withMenu();
  if (reduces) reduceMotion(gui);
  const field = column.pack(new Form('Ash'));
  const tour = start([
    { target: b, text: 'Look', demo: 'point' },
    { target: b, text: 'Tap', demo: 'tap' },
    { target: field, text: 'Type', demo: { type: 'Bö👍🏽' } },
  ]);
  wait(2000);
  tour.next();
  expect(clicked).toEqual([]);
  wait(2000);
  tour.next();
  const typed = new Set(Array.from({ length: 120 }, () => (wait(20), field.text)));
  tour.stop();
  expect([clicked, [...typed], field.text]).toEqual([['b'], ['Ash', 'B', 'Bö', 'Bö👍🏽'], 'Ash']);
});

test.each([
  ['is missing', () => ({ target: 'nothing', waitFor: 'click' }), 'a target is not showing. It has: "nothing".'],
  ['is disabled', ({ a }) => (a.disable(), { target: a, waitFor: 'click' }), 'its target is disabled.'],
  ['lacks the event', ({ a }) => ({ target: a, waitFor: 'change' }), 'no target has the event "change".'],
  [
    'goes away',
    ({ a }) => ({ target: a, waitFor: 'click', onShow: () => void a.parent.parent.after(40, () => a.hide()) }),
    'a target is not showing.',
  ],
])('a target that %s gives a warning, and a way on', async (_, page, warning) => {
  const parts = withMenu();
  const tour = parts.start([{ text: 'Use it', ...page(parts) }]);
  parts.wait(2000);
  parts.click(parts.find('Done'));
  expect([await tour.outcome, parts.warnings]).toEqual([
    'finished',
    [expect.stringContaining(`Page 1 of the tour: ${warning}`)],
  ]);
});

test('skipping puts the screens and focus back and is remembered, and stopping is not', async () => {
  const { gui, type, wait, find } = play(500, 500);
  const screens = gui.add(new ScreenStack());
  screens.define('title', () => {
    const column = new VBox();
    for (const text of ['Play', 'Options']) column.pack(new Button(text));
    return column;
  });
  screens.define('options', () => new Label('Volume', { helpId: 'volume', alignment: 'top' }));
  void screens.push('title');
  find('Options').parent.focus();
  const remember = new Observable(false);
  const tour = new Tour({
    screens,
    remember,
    pages: [{ text: 'Hi' }, { path: ['title', 'options'], target: 'volume', text: 'Here' }],
  });
  const stopped = tour.startOnce(gui);
  tour.next();
  tour.back();
  expect(screens.current).toBe('title');
  tour.stop();
  expect([await stopped, remember.value, gui.focused?.text]).toEqual(['stopped', false, 'Options']);
  const skipped = tour.startOnce(gui);
  tour.next();
  expect(screens.current).toBe('options');
  type('Escape');
  wait(20);
  expect([await skipped, screens.current, gui.focused.text, remember.value, await tour.startOnce(gui)]).toEqual([
    'skipped',
    'title',
    'Options',
    true,
    null,
  ]);
});

test('a page that throws, or a GUI that goes, ends the tour', async () => {
  const { gui, start } = withMenu();
  const broken = start([{ text: 'A' }, { text: 'B', onShow: () => JSON.parse('') }]);
  expect(() => broken.next()).toThrow();
  expect([await broken.outcome, gui.childCount]).toEqual(['stopped', 1]);
  const cut = start([{ text: 'A' }]);
  gui.destroy();
  expect(await cut.outcome).toBe('stopped');
  expect(() => new Tour({ pages: [{ text: 'A', waitFor: 'click' }] })).toThrow('pages[0]');
});

test('typing in a demonstration reaches no bound value, and what the player types stays', async () => {
  const { column, start, wait, player } = withMenu();
  const name = new Observable('Old');
  const field = column.pack(bind(new Form(), name));
  const tour = start([{ target: field, text: 'Type', demo: { type: 'Bo' }, waitFor: 'change' }]);
  wait(2500);
  expect([field.text, name.value]).toEqual(['Bo', 'Old']);
  player.click(field);
  player.type('b\n');
  wait(40);
  expect([await tour.outcome, field.text, name.value]).toEqual(['finished', 'Bob', 'Bob']);
});

test('a tap counts for the page that waits for it, a drag is let finish, and a key binder has its Escape', () => {
  const { column, a, start, wait, down, move, up, player } = withMenu();
  const [slider, binder] = [column.pack(new Slider()), column.pack(new KeyBinder())];
  const pages = [
    { target: a, demo: 'tap', waitFor: 'click' },
    { target: slider, waitFor: 'change' },
    { target: binder, waitFor: 'change' },
  ];
  const tour = start(pages.map((page) => ({ text: 'Try', ...page })));
  wait(2000);
  down(slider);
  wait(100);
  move([400, slider.rect.y + 5]);
  up([400, slider.rect.y + 5]);
  wait(20);
  player.click(binder);
  player.press('Escape');
  expect([slider.value, binder.isListening, tour.pageIndex.value]).toEqual([100, false, 2]);
});

test('a target under a dialog is not waited for', () => {
  const { gui, a, start, wait, warnings, player } = withMenu();
  void new YesNoDialog('Sure?').open(gui);
  start([{ target: a, text: 'Click', waitFor: 'click' }]);
  wait(700);
  expect([warnings, player.sees('Done')]).toEqual([[expect.stringContaining('its target is under')], true]);
});

test("a guard's dialog opens over the tour, and stopping leaves the game's own change of screen", async () => {
  const { gui, player } = play(500, 500);
  const screens = gui.add(new ScreenStack({ transition: 'none' }));
  for (const name of ['title', 'over']) screens.define(name, () => new Label(name));
  screens.define('edit', () => new Screen({ guard: () => new YesNoDialog('Leave?').open(gui) }));
  void screens.restore(['title', 'edit']);
  const tour = new Tour({ screens, pages: [{ text: 'Here', path: ['title'] }] });
  void tour.start(gui);
  player.click('Yes');
  await player.wait();
  expect(screens.current).toBe('title');
  void screens.replace('over');
  tour.stop();
  expect(screens.current).toBe('over');
});
