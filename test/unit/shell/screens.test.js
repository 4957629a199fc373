import { Button, Label, Screen, ScreenStack, VBox, YesNoDialog } from 'gesso-gui';
import { expect, test } from 'vitest';
import { play, reduceMotion } from '../../support/controls.js';

const flush = () => new Promise((done) => setTimeout(done));

/** Screens a, b and c, each with the buttons "<name>1", "<name>2" and "<name> on", which pushes the next. */
function withScreens(stackOptions = { transition: 'none' }, screenOptions = {}) {
  const parts = play();
  const screens = parts.gui.add(new ScreenStack(stackOptions));
  const log = [];
  for (const [name, next] of ['ab', 'bc', 'ca']) {
    screens.define(name, () => {
      const screen = new Screen(screenOptions[name]);
      const column = screen.add(new VBox());
      for (const text of [`${name}1`, `${name}2`]) column.pack(new Button(text));
      column.pack(new Button(`${name} on`, { onClick: () => screens.push(next) }));
      for (const type of ['enter', 'leave', 'pause', 'resume'])
        screen.on(type, ({ params, result }) => log.push([name, type, params ?? result ?? []].flat().join(' ')));
      return screen;
    });
  }
  void screens.push('a');
  log.length = 0;
  return { ...parts, screens, log, names: () => screens.path.map(({ name }) => name).join('') };
}

test('push, pop and replace carry parameters and results, and tell each screen', async () => {
  const { screens, log, names, texts } = withScreens();
  const answer = screens.push('b', 7);
  expect([screens.current, texts()]).toEqual(['b', ['b1', 'b2', 'b on']]);
  expect([await screens.pop('yes'), await answer]).toEqual([true, 'yes']);
  const replaced = screens.push('b');
  void screens.replace('c');
  expect([await replaced, names()]).toEqual([undefined, 'ac']);
  expect(log).toEqual([
    'a pause',
    'b enter 7',
    'b leave yes',
    'a resume yes',
    'a pause',
    'b enter',
    'b leave',
    'c enter',
  ]);
  void screens.push('b');
  expect([await screens.popTo('a'), await screens.pop(), names(), screens.childCount]).toEqual([true, false, 'a', 1]);
});

test('Escape and the pad pop, but leave the bottom screen, and one that says so, to the game', () => {
  const { screens, type, pad, names } = withScreens(undefined, { c: { dismissOnBack: false } });
  void screens.push('b');
  void screens.push('a');
  expect([type('Escape'), names()]).toEqual([true, 'ab']);
  pad('B');
  expect([names(), type('Escape')]).toEqual(['a', false]);
  void screens.push('c');
  expect([type('Escape'), names()]).toEqual([false, 'ac']);
});

test.each(['none', 'slide'])('each screen remembers its focus, with the transition %s', (transition) => {
  const { gui, type, wait, click, find } = withScreens({ transition });
  const after = (...keys) => (type(...keys), wait(300), gui.focused?.text);
  expect([after('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter'), after('ArrowDown'), after('Escape')]).toEqual([
    'b1',
    'b2',
    'a on',
  ]);
  click(find('a on'));
  wait(300);
  expect(gui.focused).toBe(null);
});

test('a guard can ask the player, and Escape in its dialog closes only that', async () => {
  const parts = withScreens(undefined, { b: { guard: () => new YesNoDialog('Discard changes?').open(parts.gui) } });
  const { screens, type, click, find, names } = parts;
  void screens.push('b');
  type('Escape');
  expect([!!find('Discard changes?'), await screens.pop(), await screens.push('c')]).toEqual([true, false, undefined]);
  type('Escape');
  await flush();
  expect([find('Discard changes?'), names()]).toEqual([undefined, 'ab']);
  const popping = screens.pop();
  click(find('Yes'));
  expect([await popping, names()]).toEqual([true, 'a']);
});

test('beforeNavigate can refuse any change, and a guard that rejects blocks nothing later', async () => {
  const { screens, names } = withScreens(undefined, { b: { guard: () => Promise.reject(new Error('broken')) } });
  const seen = [];
  screens.once('beforeNavigate', (event) => (seen.push(event.kind, event.from, event.to), event.preventDefault()));
  expect([await screens.push('b'), seen, names()]).toEqual([undefined, ['push', 'a', 'b'], 'a']);
  void screens.push('b');
  await expect(screens.pop()).rejects.toThrow('broken');
  void screens.push('c');
  expect(names()).toBe('abc');
});

test('no input during a transition pushes again, and afterwards the GUI is idle', () => {
  const { gui, screens, click, find, type, pad, wait, names, texts } = withScreens({ transition: 'fade' });
  gui.addShortcut('P', () => screens.push('c'));
  const { x, y } = find('a on').rect;
  for (const time of [0, 60, 100]) {
    click([x + 5, y + 5]);
    type('ArrowUp', 'Enter', 'p', 'Escape');
    pad('A');
    void screens.push('b');
    wait(time);
  }
  expect([names(), screens.isTransitioning]).toEqual(['ab', true]);
  wait(100);
  expect([screens.isTransitioning, texts(), gui.frame(9000)]).toEqual([false, ['b1', 'b2', 'b on'], false]);
  type('p');
  expect(names()).toBe('abc');
});

test.each([
  ['ltr', [-200, 200]],
  ['rtl', [200, -200]],
])('a slide goes the way of the text: %s', (layoutDirection, halfway) => {
  const { screens, wait } = withScreens({ transition: 'slide', transitionDuration: 200, layoutDirection });
  void screens.push('b');
  wait(100);
  expect(screens.children.map(({ rect }) => rect.x)).toEqual(halfway);
});

test('reduced motion has no transition, and code may change again during one', () => {
  const { gui, screens, names } = withScreens({ transition: 'zoom' });
  void screens.push('b');
  void screens.replace('c');
  void screens.pop();
  reduceMotion(gui);
  void screens.push('b');
  expect([names(), screens.isTransitioning, screens.childCount]).toEqual(['ab', false, 2]);
});

test('under an overlay a screen shows, dimmed, and takes no input', () => {
  const { gui, screens, click, find, type, texts, names, pixel } = withScreens(undefined, {
    b: { overlay: true, alignment: 'bottom right' },
  });
  const under = find('a on');
  void screens.push('b');
  expect([click(under), names(), texts().length, pixel(1, 1)[3], gui.focused.text]).toEqual([true, 'ab', 6, 128, 'b1']);
  void screens.push('c');
  expect(texts()).toEqual(['c1', 'c2', 'c on']);
  type('Escape', 'Escape');
  expect([names(), pixel(1, 1)[3], gui.focused.text]).toEqual(['a', 0, 'a1']);
});

test('a path survives JSON, and restoring keeps the screens that it shares', async () => {
  const first = withScreens();
  void first.screens.push('b', { level: 3 });
  void first.screens.push('c');
  const { screens, log, texts } = withScreens({ transition: 'slide' });
  const bottom = screens.currentScreen;
  expect(await screens.restore(JSON.parse(JSON.stringify(first.screens.path)))).toBe(true);
  expect([screens.path, screens.firstChild === bottom, texts()]).toEqual([
    first.screens.path,
    true,
    ['c1', 'c2', 'c on'],
  ]);
  expect(log).toEqual(['a pause', 'b enter [object Object]', 'b pause', 'c enter']);
  expect(() => screens.restore(['a', 'gone'])).toThrow('"gone" is not one of its screens');
});

test('a screen that fails to be made changes nothing, a plain widget can be used again, and a handler may navigate', async () => {
  const { screens, names, texts } = withScreens();
  const kept = new Label('Kept');
  screens.define('k', () => kept);
  screens.define('x', () => undefined);
  screens.define('r', () => new Screen({ onEnter: () => screens.replace('k') }));
  expect(() => screens.restore(['a', 'k', 'x'])).toThrow('is not a widget');
  expect([names(), screens.childCount, kept.parent]).toEqual(['a', 1, null]);
  void screens.push('k');
  void screens.pop();
  void screens.push('r');
  await flush();
  expect([names(), texts()]).toEqual(['ak', ['Kept']]);
});

test('Escape goes to the inner of two stacks first', () => {
  const { screens, type, names } = withScreens();
  const inner = new ScreenStack({ transition: 'none' });
  inner.define('page', (number) => new Label(`${number}`));
  screens.define('w', () => inner);
  void screens.push('w');
  for (const number of [1, 2]) void inner.push('page', number);
  type('Escape');
  expect([inner.path.length, names()]).toEqual([1, 'aw']);
  type('Escape');
  expect(names()).toBe('a');
});

test('a guard can ask with a screen of its own', async () => {
  const parts = withScreens(undefined, { b: { guard: () => parts.screens.push('c') } });
  const { screens, type, names } = parts;
  void screens.push('b');
  type('Escape', 'Escape');
  await flush();
  expect(names()).toBe('ab');
  const popping = screens.pop();
  expect([await screens.popTo('a'), await screens.pop(true), await popping, names()]).toEqual([false, true, true, 'a']);
});

test('a player on keys keeps focus on going back to a screen that never had it', () => {
  const { gui, screens, type } = withScreens();
  void screens.restore(['a', 'b', 'c']);
  type('ArrowDown', 'Escape');
  expect(gui.focused.text).toBe('b1');
});

test("an inner stack's guard is asked, and promises settle when a stack goes", async () => {
  const { gui, screens } = withScreens();
  const inner = new ScreenStack();
  inner.define('page', () => new Screen({ guard: () => false }));
  screens.define('w', () => inner);
  const results = [screens.push('w'), inner.push('page')];
  expect(await screens.pop()).toBe(false);
  gui.destroy();
  expect(await Promise.all(results)).toEqual([undefined, undefined]);
});
