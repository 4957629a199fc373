import { Button, Frame, Label, OkDialog, Popup, Screen, ScreenStack, ScrollBox, Tabs, Toast, Window } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { play } from '../../../support/controls.js';
import { Grouper } from '../../../support/gui.js';

const PARENTS = {
  Frame: (gui, child) => gui.add(new Frame()).add(child),
  Tabs: (gui, child) => gui.add(new Tabs()).addTab('Bag', child),
  ScrollBox: (gui, child) => gui.add(new ScrollBox()).add(child),
  "a game's container": (gui, child) => gui.add(new Grouper()).add(child),
  Popup(gui, child) {
    const popup = new Popup();
    popup.add(child);
    popup.open(gui, { x: 10, y: 10 });
  },
};

function stackWith(make, options = { transition: 'none' }) {
  const game = play();
  const screens = game.gui.add(new ScreenStack(options));
  screens.define('play', () => new Label('Playing'));
  screens.define('top', make);
  screens.push('play');
  return { ...game, screens, result: screens.push('top') };
}

function screenAround(child, options) {
  const screen = new Screen(options);
  screen.add(child);
  return screen;
}

describe.each([Window, OkDialog])('%o', (Closable) => {
  test.each(Object.keys(PARENTS))('it closes in %s', (name) => {
    const { gui, wait } = play();
    const widget = new Closable();
    PARENTS[name](gui, widget);
    wait(50);
    expect({ closed: widget.close(), parent: widget.parent }).toEqual({ closed: true, parent: null });
    wait(50);
  });

  test('as a screen it pops, and can be pushed again', () => {
    const widget = new Closable();
    const { screens, wait } = stackWith(() => widget, {});
    wait(500);
    expect({ closed: widget.close(), current: screens.current }).toEqual({ closed: true, current: 'play' });
    screens.push('top');
    wait(500);
    expect(widget.isAttached).toBe(true);
  });

  test("it stays while its screen's guard refuses", () => {
    const widget = new Closable();
    stackWith(() => screenAround(widget, { guard: () => false }));
    expect({ closed: widget.close(), isAttached: widget.isAttached }).toEqual({ closed: false, isAttached: true });
  });
});

test('Escape leaves a window that is a screen', () => {
  const bag = new Window();
  const use = bag.add(new Button('Use'));
  const { screens, type } = stackWith(() => bag);
  use.focus();
  type('Escape');
  expect(screens.current).toBe('play');
});

test("a dialog's response is the result of its screen", async () => {
  const dialog = new OkDialog('Saved');
  const { click, result } = stackWith(() => dialog);
  click(dialog.okButton);
  expect(await result).toBe(true);
});

test.each([
  ['a screen', () => screenAround(new Label('Bag'), { overlay: true })],
  ['the widget that is a screen', () => new Label('Bag')],
])('%s that is removed from its parent leaves the path', async (_, make) => {
  const made = make();
  const { screens, player, wait, result } = stackWith(() => made, {});
  wait(50);
  made.removeFromParent();
  wait(500);
  expect({ path: screens.path, texts: player.texts() }).toEqual({ path: [{ name: 'play' }], texts: ['Playing'] });
  expect(await result).toBeUndefined();
});

test('a toast that is removed makes room for one that waits', () => {
  const { gui } = play();
  const toasts = Array.from({ length: 5 }, () => new Toast('Saved'));
  for (const toast of toasts) toast.open(gui);
  toasts[0].removeFromParent();
  expect({ firstIsOpen: toasts[0].isOpen, lastIsHidden: toasts[4].isHidden }).toEqual({
    firstIsOpen: false,
    lastIsHidden: false,
  });
});

test('a right click does not end the drag of a window', () => {
  const { gui, down, up, move } = play();
  const window = gui.add(new Window({ title: 'Bag', position: { x: 50, y: 50 }, size: [150, 100] }));
  down([100, 70]);
  down([100, 70], { button: 2 });
  up([100, 70], { button: 2 });
  move([180, 70]);
  expect(window.rect.x).toBe(130);
});
