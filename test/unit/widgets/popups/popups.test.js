import { Button, Dropdown, Label, OkDialog, Popup, ScrollPane, Toast, Tooltip, Window } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { beside, block, columnOf, play, TOUCH } from '../../../support/controls.js';
import { record, rectOf } from '../../../support/gui.js';
import { themes } from '../../../support/themes.js';

describe('Popup', () => {
  function build(alignment, options, content = block(100, 60)) {
    const screen = play(400, 300, { theme: null });
    const anchor = screen.gui.add(new Button({ sizeHint: [40, 20], alignment }));
    const popup = new Popup(options);
    popup.add(content);
    return { ...screen, anchor, popup, response: popup.open(anchor) };
  }

  test.each([
    ['center', {}, [180, 160]],
    ['center', { side: 'top', anchorAlignment: 'center', gap: 4 }, [150, 76]],
    ['center', { side: 'left', anchorAlignment: 'end' }, [80, 100]],
    ['bottom', {}, [180, 220]],
    ['right', { side: 'right' }, [260, 140]],
    ['top right', {}, [294, 20]],
  ])('beside an anchor at the %s with %o it lies at %j', (alignment, options, corner) => {
    expect(rectOf(build(alignment, options).popup)).toEqual([...corner, 100, 60]);
  });

  test('content that is too tall scrolls, and never shrinks the GUI', () => {
    const { gui, popup } = build('top', {}, block(100, 5000));
    expect([rectOf(popup), gui.rect.height]).toEqual([[180, 20, 100, 274], 300]);
  });

  test('it follows a scrolling anchor, closes when that is out of view, and asks for no frames meanwhile', async () => {
    const { gui } = play(400, 300, { theme: null });
    const pane = gui.add(new ScrollPane());
    const anchor = pane.add(columnOf([block(1, 100), block(1, 20), block(1, 900)])).children[1];
    const popup = new Popup({ sizeHint: [50, 50] });
    const response = popup.open(anchor);
    pane.scrollY = 40;
    expect([popup.rect.y, gui.frame(), gui.frame()]).toEqual([80, true, false]);
    pane.scrollY = 200;
    gui.frame();
    expect([await response, gui.childCount]).toEqual([undefined, 1]);
  });

  test.each([
    ['Escape', ({ type }) => type('Escape')],
    ['back', ({ pad }) => pad('B')],
    ['a press outside', ({ down }) => down([2, 2], { button: 2 })],
    ['hiding its anchor', ({ anchor }) => anchor.hide()],
    ['destroying the GUI', ({ gui }) => gui.destroy()],
  ])('%s closes it once', async (_, act) => {
    for (const exclusive of [true, false]) {
      const screen = build('center', { exclusive });
      const log = record({ popup: screen.popup }, ['close']);
      screen.click(screen.popup);
      expect(log).toEqual([]);
      act(screen);
      screen.gui.frame();
      expect([log, await screen.response]).toEqual([['popup close'], undefined]);
    }
  });

  test('only an exclusive one keeps the closing press from the game', () => {
    expect([true, false].map((exclusive) => build('center', { exclusive }).down([2, 2]))).toEqual([true, false]);
  });

  test('Escape and outside presses close a dropdown, its popup and their dialog one at a time', () => {
    for (const act of [({ type }) => type('Escape'), ({ click }) => click([2, 2])]) {
      const screen = play(500, 400);
      const [dialog, popup] = [new OkDialog('Hi', { dismissOnOutsideClick: true }), new Popup()];
      const dropdown = popup.add(new Dropdown({ choices: [1, 2] }));
      dialog.open(screen.gui);
      popup.open(dialog.okButton);
      dropdown.open();
      const seen = [1, 2, 3].map(() => (act(screen), [dialog, popup, dropdown].filter(({ isOpen }) => isOpen).length));
      expect(seen).toEqual([2, 1, 0]);
    }
  });

  test("it takes its anchor's theme, and refuses an anchor in no GUI", () => {
    const { anchor, popup, gui } = build('center');
    anchor.theme = themes.pixel;
    gui.frame();
    expect(popup.theme.name).toBe('pixel');
    expect(() => new Popup().open(new Button('Lost'))).toThrow('cannot open beside Button "Lost"');
  });
});

describe('Tooltip', () => {
  function build(widget = new Button('Potion')) {
    const screen = play();
    const tip = new Tooltip('Heals');
    return {
      ...screen,
      tip,
      widget: screen.gui.add(widget),
      stop: tip.attachTo(widget),
    };
  }

  test('it waits for hover, goes on a press, and leaves a slow click alone', () => {
    const { tip, widget, move, down, up, wait } = build();
    const clicks = record({ widget }, ['click']);
    move(widget);
    const seen = [480, 20].map((time) => (wait(time), tip.isOpen));
    down(widget);
    wait(900);
    up(widget);
    expect([seen, tip.isOpen, clicks]).toEqual([[false, true], false, ['widget click']]);
  });

  test('focus by keys shows it, and Escape hides it without being consumed', () => {
    const { tip, widget, type, wait } = build();
    type('Tab');
    wait(500);
    expect([tip.isOpen, type('Escape'), tip.isOpen, widget.isFocused]).toEqual([true, false, false, true]);
  });

  test('a long press shows it until the finger lifts, and is no click', () => {
    const { tip, widget, down, up, wait } = build();
    const clicks = record({ widget }, ['click']);
    down(widget, TOUCH);
    wait(520);
    expect(tip.isOpen).toBe(true);
    up(widget, TOUCH);
    expect([tip.isOpen, clicks]).toEqual([false, []]);
  });

  test('it keeps nothing from the game, and can be taken off', () => {
    const { tip, widget, stop, move, click, wait } = build(new Label('Gold', { alignment: 'center' }));
    move(widget);
    wait(1000);
    expect([tip.isOpen, widget.accessibleDescription, click(tip), click(widget)]).toEqual([
      true,
      'Heals',
      false,
      false,
    ]);
    stop();
    move([1, 1]);
    move(widget);
    wait(1000);
    expect([tip.isOpen, widget.accessibleDescription]).toEqual([false, null]);
  });
});

test('toasts wait their turn, go by themselves, and let clicks through', () => {
  const { gui, texts, wait, click } = play();
  const toasts = [...'abcde'].map((text, at) => new Toast(text, { duration: at ? 1000 : 500 }));
  for (const toast of toasts) toast.open(gui);
  expect(click(toasts[0])).toBe(false);
  const seen = [0, 500, 500, 500].map((time) => (wait(time), texts().join('')));
  expect([seen, gui.childCount]).toEqual([['abcd', 'bcde', 'e', ''], 0]);
});

describe('Window', () => {
  function build() {
    const screen = play();
    const window = screen.gui.add(new Window({ title: 'Bag', position: { x: 50, y: 40 }, size: [200, 150] }));
    window.add(block(72, 40));
    return { ...screen, window, title: screen.find('Bag') };
  }

  test('its title drags it, as far as the edge', () => {
    const { window, title, drag } = build();
    drag(title, beside(title, 30, 20), TOUCH);
    expect(rectOf(window)).toEqual([80, 60, 200, 150]);
    drag(title, [900, -900]);
    expect([rectOf(window), window.position]).toEqual([[200, 0, 200, 150], { x: 200, y: 0 }]);
  });

  test('its edges resize it down to its claim, and the far edge holds still', () => {
    const { gui, window, drag, move } = build();
    move([245, 185]);
    expect(gui.activeCursor).toBe('nwse-resize');
    drag([245, 185], [265, 195]);
    expect(rectOf(window)).toEqual([50, 40, 220, 160]);
    drag([51, 100], [390, 100]);
    expect(rectOf(window)).toEqual([170, 40, 100, 160]);
  });

  test('content that is too tall scrolls, and does not shrink the GUI', () => {
    const { gui, window } = build();
    window.size = null;
    window.add(block(72, 100));
    expect(window.child.visibleRect.height).toBe(100);
    window.add(block(72, 2000));
    expect([window.rect.height, gui.rect.width]).toEqual([300, 400]);
  });

  test('keys move it, resize it and close it', () => {
    const { window, type } = build();
    type('Tab', 'Enter', 'ArrowRight', 'Enter', 'ArrowDown', 'Escape');
    expect(rectOf(window)).toEqual([66, 40, 200, 166]);
    window.once('close', (event) => event.preventDefault());
    expect([1, 2].map(() => (type('Escape'), window.isAttached))).toEqual([true, false]);
  });

  test('a press raises it, and still clicks', () => {
    const { gui, window, click } = build();
    const button = window.add(new Button('Go', { alignment: 'top left' }));
    const log = record({ button }, ['click', 'detach']);
    gui.add(new Window({ position: { x: 200, y: 100 }, size: [100, 100] }));
    click(button);
    expect([window.contains(gui.widgetAt(220, 150)), log]).toEqual([true, ['button click']]);
  });
});
