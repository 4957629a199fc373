import { Button, HBox, Label, OkDialog, VBox } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { record, Scroller, setup } from '../../support/gui.js';

function menu() {
  const parts = setup(300, 300);
  const box = parts.gui.add(new VBox());
  const [a, b, c] = [...'abc'].map((text) => box.add(new Button(text)));
  const clicks = [];
  box.on('click', ({ target, source }) => clicks.push(`${target.text} ${source}`));
  return { ...parts, input: parts.gui.input, box, a, b, c, clicks };
}

describe('activating', () => {
  test.each([
    ['Enter', 1],
    [' ', 0],
  ])('"%s" shows the down look, and clicks once however long it is held', (key, clicksOnPress) => {
    const { input, a, clicks } = menu();
    a.focus();
    expect([input.keyDown({ key }), input.keyDown({ key, repeat: true }), a.rolloverState, clicks.length]).toEqual([
      true,
      true,
      'down',
      clicksOnPress,
    ]);
    expect([input.keyUp({ key }), a.rolloverState, clicks]).toEqual([true, 'base', ['a keyboard']]);
  });

  test('a held Shift does not get in the way, and shows in the click', () => {
    const { b, type } = menu();
    const shifts = [];
    b.on('click', ({ shiftKey }) => shifts.push(shiftKey));
    type(...['ArrowDown', 'ArrowDown', 'Enter'].map((key) => ({ key, shiftKey: true })));
    expect(shifts).toEqual([true]);
  });

  test('moving focus while Space is down clicks nothing', () => {
    const { input, type, a, clicks } = menu();
    a.focus();
    input.keyDown({ key: ' ' });
    type('ArrowDown');
    expect([a.rolloverState, input.keyUp({ key: ' ' }), clicks]).toEqual(['base', true, []]);
  });

  test("a key that was down before the menu took focus stays the game's", () => {
    const { input, a, clicks } = menu();
    input.keyDown({ key: ' ' });
    a.focus();
    expect([input.keyDown({ key: ' ', repeat: true }), input.keyUp({ key: ' ' }), clicks]).toEqual([false, false, []]);
  });

  test('the Enter that opens a dialog does not answer it', () => {
    const { gui, input, a } = menu();
    const dialog = new OkDialog();
    a.on('click', () => void dialog.open(gui));
    a.focus();
    expect([
      input.keyDown({ key: 'Enter' }),
      input.keyDown({ key: 'Enter', repeat: true }),
      input.keyUp({ key: 'Enter' }),
      dialog.isOpen,
    ]).toEqual([true, true, true, true]);
  });
});

describe('what reaches the game', () => {
  test('with only a HUD showing, every key does, though its buttons still click', () => {
    const { gui, type, click } = setup();
    const hud = gui.add(new HBox({ focusable: false }));
    hud.add(new Label('Score'));
    const log = record({ pause: hud.add(new Button('Pause')) }, ['click']);
    click(hud.children[1]);
    expect([['ArrowUp', ' ', 'Enter', 'Tab', 'Escape'].some((key) => type(key)), log, gui.input.hasKeys]).toEqual([
      false,
      ['pause click'],
      false,
    ]);
  });

  test('with focus, the keys that mean nothing to the GUI do', () => {
    const { a, type } = menu();
    a.focus();
    expect(
      ['w', 'F5', 'Escape', { key: 'ArrowLeft', altKey: true }, { key: 'Tab', ctrlKey: true }].some((key) => type(key)),
    ).toBe(false);
  });
});

describe('key and action events', () => {
  test('they bubble from the focused widget, and preventDefault takes the key', () => {
    const { gui, box, a, type } = menu();
    a.focus();
    const log = record({ a, box }, ['keyDown', 'action', 'keyUp']);
    box.on('action', (event) => event.action === 'down' && event.preventDefault());
    box.on('keyDown', (event) => event.key === 'x' && event.preventDefault());
    expect([type('ArrowDown'), gui.focused.text]).toEqual([true, 'a']);
    expect(log.join()).toBe('a keyDown,box keyDown,a action,box action,a keyUp,box keyUp');
    expect([type('x'), type('y')]).toEqual([true, false]);
  });

  test('actions can be bound to other keys', () => {
    const { gui, input, type } = menu();
    input.bindings = { down: ['KeyS'] };
    expect([type('ArrowDown'), type({ key: 'o', code: 'KeyS' }), gui.focused.text, input.bindings.up]).toEqual([
      false,
      true,
      'a',
      ['ArrowUp', 'PadUp'],
    ]);
    expect(() => (input.bindings = { down: ['Dwon'], up: [] })).toThrow(/down has an item, at 0, that is not a key/);
    expect(() => (input.bindings = { bak: [] })).toThrow(/Did you mean "back"/);
    expect(() => input.keyDown({})).toThrow(/key = undefined is not a string/);
  });

  test('the GUI reports the device that was used last', () => {
    const { gui, input, move, click, type } = menu();
    const devices = [input.device];
    gui.on('deviceChange', ({ device }) => devices.push(device));
    move([1, 1]);
    type('x', 'y');
    move([1, 1]);
    click([5, 5], { pointerType: 'touch', pointerId: 2 });
    input.gamepads([{ buttons: [{ pressed: true }], axes: [] }]);
    expect(devices).toEqual([null, 'mouse', 'keyboard', 'touch', 'gamepad']);
  });
});

describe('shortcuts', () => {
  test.each([
    ['Ctrl+S', { key: 's', ctrlKey: true }, true],
    ['Ctrl+S', { key: 'S', ctrlKey: true, shiftKey: true }, false],
    ['Ctrl+S', { key: 's' }, false],
    ['Ctrl+S', { key: 'ы', code: 'KeyS', ctrlKey: true }, true],
    ['Ctrl+S', { key: 'o', code: 'KeyS', ctrlKey: true }, false],
    ['Mod+S', { key: 's', metaKey: true }, true],
    ['Ctrl++', { key: '+', ctrlKey: true, shiftKey: true }, true],
    ['?', { key: '?', shiftKey: true }, true],
    ['Shift+1', { key: '!', code: 'Digit1', shiftKey: true }, true],
    ['Space', { key: ' ' }, true],
    ['back', { key: 'Escape' }, true],
    ['nextTab', { key: 'PageDown' }, true],
  ])('"%s" and %j', (keys, stroke, fires) => {
    const { gui, type } = setup();
    let count = 0;
    gui.addShortcut(keys, () => count++);
    expect([type(stroke), count]).toEqual([fires, +fires]);
  });

  test('one clicks its widget, and rests while that is hidden, disabled, detached or under a modal', () => {
    const { gui, box, a, type, clicks } = menu();
    const remove = a.addShortcut('F2');
    gui.addShortcut('F3', () => {});
    const dialog = new OkDialog();
    const steps = [
      [() => a.hide(), () => a.unhide()],
      [() => a.disable(), () => a.enable()],
      [() => box.remove(a), () => box.add(a)],
      [() => dialog.open(gui), () => (expect(type('F3')).toBe(false), dialog.close())],
    ];
    expect(steps.flat().map((step) => (step(), type('F2')))).toEqual([
      false,
      true,
      false,
      true,
      false,
      true,
      false,
      true,
    ]);
    remove();
    expect([type('F2'), clicks]).toEqual([false, Array(4).fill('a keyboard')]);
  });

  test('one key opens a modal pause menu and closes it again', () => {
    const { gui, type } = setup();
    const pause = gui.add(new VBox({ modal: true, hidden: true }));
    pause.add(new Button('Resume', { onClick: () => pause.hide() })).addShortcut('back');
    gui.addShortcut('back', () => pause.unhide());
    expect([1, 2, 3].map(() => (type('Escape'), gui.focused?.text))).toEqual(['Resume', undefined, 'Resume']);
  });

  test('the one nearest the focus wins, then that of any widget, then that of the GUI', () => {
    const { gui, a, b, type } = menu();
    const log = [];
    for (const [name, widget] of Object.entries({ a, b, gui })) widget.addShortcut('X', () => log.push(name));
    for (const step of [() => {}, () => a.focus(), () => (a.hide(), b.hide())]) (step(), type('x'));
    expect(log).toEqual(['b', 'a', 'gui']);
  });

  test.each([
    ['Control+S', /Did you mean "Ctrl\+S"/],
    ['ctlr+Esc', /Did you mean "Ctrl\+Escape"/],
    ['Up', /Did you mean "ArrowUp"/],
    ['Shift', /is not a key. Give one such as/],
  ])('"%s" is refused', (keys, message) => {
    expect(() => new Button().addShortcut(keys)).toThrow(message);
  });
});

describe('gamepads', () => {
  const [A, B, START, DOWN] = [0, 1, 9, 13];
  const pad = (pressed = [], axes = [0, 0, 0, 0], extra) => ({
    buttons: Array.from({ length: 17 }, (_, index) => ({ pressed: pressed.includes(index) })),
    axes,
    ...extra,
  });

  function padded(parts = menu()) {
    let time = 0;
    /** Shows the pads to the GUI, `wait` ms later, and returns the text that has focus. */
    const poll = (pads, wait = 16) => {
      parts.gui.frame((time += wait));
      parts.gui.input.gamepads([pads].flat());
      return parts.gui.focused?.text;
    };
    poll(pad());
    return { ...parts, poll };
  }

  test('the first press only focuses, and the next clicks on its release', () => {
    const { poll, a, clicks } = padded();
    expect([poll(pad([A])), poll(pad()), poll(pad([A])), a.rolloverState, clicks.length]).toEqual([
      'a',
      'a',
      'a',
      'down',
      0,
    ]);
    poll(pad());
    expect(clicks).toEqual(['a gamepad']);
  });

  test('a held direction repeats after a delay', () => {
    const { poll } = padded();
    expect([0, 399, 1, 109, 1].map((wait) => poll(pad([DOWN]), wait)).join('')).toBe('aabbc');
  });

  test('the stick has a dead zone, and a wobble at its edge is one push', () => {
    const { poll, a } = padded();
    a.focus();
    expect([0.3, 0.6, 0.45, 0.6, 0.1, 0.9].map((y) => poll(pad([], [0.2, y]))).join('')).toBe('abbbbc');
  });

  test('a button that is held when a menu opens does not activate it', () => {
    const { gui, poll } = padded(setup(300, 300));
    poll(pad([A]));
    const dialog = new OkDialog();
    dialog.open(gui);
    for (const pads of [pad([A]), pad(), [pad(), pad([A])], [pad(), pad()]]) poll(pads, 500);
    expect(dialog.isOpen).toBe(true);
    poll(pad([B]));
    expect(dialog.isOpen).toBe(false);
  });

  test('several pads share the menu, in any slots, and unplugging one is no release', () => {
    const { poll, a, clicks } = padded();
    a.focus();
    poll([null, pad(), pad()]);
    expect(poll([null, pad([DOWN]), pad([DOWN])])).toBe('c');
    poll([null, pad(), pad([A])]);
    poll([null, pad(), pad([], [], { connected: false })]);
    expect(clicks).toEqual([]);
  });

  test('the shoulders are the tab actions, and any button can be a shortcut', () => {
    const { gui, poll } = padded();
    const log = [];
    gui.on('action', ({ action, device }) => log.push(`${action} ${device}`));
    gui.addShortcut('PadStart', () => log.push('start'));
    for (const button of [4, 5, START]) poll(pad([button]));
    expect(log).toEqual(['previousTab gamepad', 'nextTab gamepad', 'start']);
  });

  test('the right stick scrolls, unless the layout of the pad is unknown', () => {
    const parts = setup();
    const scroller = parts.gui.add(new Scroller());
    scroller.add(new Button('a', { sizeHint: [9, 9] })).focus();
    const { poll } = padded(parts);
    const offsetAfter = (...state) => (poll(pad([], ...state), 50), scroller.offset);
    expect([
      offsetAfter([0, 0, 0, 0.15]),
      offsetAfter([0, 0, 0, 1]),
      offsetAfter([0, 0, 0, -1], { mapping: '' }),
    ]).toEqual([0, 60, 60]);
  });
});

test('pedals that rest at -1 are no stick, and a pad of unknown layout whose stick starts in the middle has one', () => {
  const { gui, input, a } = menu();
  gui.frame();
  const pedals = { mapping: '', axes: [0, -1, -1], buttons: [] };
  input.gamepads([pedals, { mapping: '', axes: [0, 0], buttons: [] }]);
  expect([input.device, input.hasKeys]).toEqual([null, false]);
  input.gamepads([pedals, { mapping: '', axes: [0, 1], buttons: [] }]);
  expect([input.device, gui.focused]).toEqual(['gamepad', a]);
});
