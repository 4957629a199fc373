import { Button, Label, Observable, Popup, Screen, ScreenStack, Toast, Window, WindowBar } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { all, block, play } from '../../../support/controls.js';

describe('Window', () => {
  test.each([
    ['the instance', () => new Window({ alignment: 'top left' }), undefined],
    ['a subclass', () => new (Window.styled({ custom_alignment: 'top left' }))(), undefined],
    ['the theme', () => new Window(), { version: 1, widgets: { Window: { alignment: 'top left' } } }],
  ])('it takes its alignment from %s, and still fits its content', (_, make, theme) => {
    const window = play(400, 300, { theme }).gui.add(make());
    const content = window.add(block(100, 120));
    expect(window.rect).toMatchObject({ x: 0, y: 0 });
    expect(content.visibleRect.height).toBe(120);
  });

  test('it can be dragged from where its alignment put it', () => {
    const { gui, drag } = play();
    const window = gui.add(new Window({ title: 'Bag', alignment: 'top left', size: [150, 100] }));
    drag([50, 20], [90, 50]);
    expect({ x: window.rect.x, alignment: window.alignment }).toEqual({ x: 40, alignment: 'top left' });
  });

  test('its bar keeps the styles of its class', () => {
    const Bar = WindowBar.styled({ custom_cursor: 'grab', custom_accessible_name: 'Handle' });
    const window = play().gui.add(new (Window.styled({ Bar }))({ title: 'Bag' }));
    const { cursor, accessibleName } = all(window).find((widget) => widget instanceof Bar);
    expect({ cursor, accessibleName }).toEqual({ cursor: 'grab', accessibleName: 'Handle' });
  });
});

test("a popup's own theme beats that of its anchor", () => {
  const anchor = play().gui.add(new Button('Open', { theme: { version: 1, widgets: { Popup: { gap: 1 } } } }));
  const popup = new Popup({ theme: { version: 1, widgets: { Popup: { gap: 9 } } } });
  popup.open(anchor);
  expect(popup.gap).toBe(9);
});

test("a toast's `collapsed` is its user's", () => {
  const { gui } = play();
  const collapsed = new Observable(true);
  const toast = new Toast('Saved', { collapsed });
  toast.open(gui);
  expect(toast.collapsed).toBe(true);
  collapsed.value = false;
  expect(toast.collapsed).toBe(false);
});

test.each([[{ modal: true }], [{ overlay: true, modal: false }], [{ collapsed: true }]])(
  'a screen keeps %o after being covered',
  (options) => {
    const screens = play().gui.add(new ScreenStack({ transition: 'none' }));
    const screen = new Screen(options);
    screens.define('mine', () => screen);
    screens.define('other', () => new Label('Other'));
    screens.push('mine');
    screens.push('other');
    screens.pop();
    for (const name in options) expect(screen[name], name).toBe(options[name]);
  },
);
