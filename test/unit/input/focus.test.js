import { Board, Button, Deck, Grid, HBox, Label, OkDialog, Spacer, VBox, YesNoDialog } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { BLUE, CLEAR, LIME, record, RED, Scroller, setup } from '../../support/gui.js';

const SHIFT_TAB = { key: 'Tab', shiftKey: true };
const ARROWS = { u: 'ArrowUp', d: 'ArrowDown', l: 'ArrowLeft', r: 'ArrowRight' };

function stage(...size) {
  const parts = setup(...(size.length ? size : [400, 300]));
  const named = {};
  return {
    ...parts,
    named,
    button: (text, options) => (named[text] = new Button(text, { sizeHint: [40, 20], ...options })),
    /** The text that has focus after each key. Arrows are u, d, l and r. */
    visit: (...keys) => keys.map((key) => (parts.type(ARROWS[key] ?? key), parts.gui.focused?.text ?? '-')).join(''),
  };
}

function menu(options) {
  const parts = stage();
  const box = parts.gui.add(new VBox({ alignment: 'center', cellPadding: 10, ...options }));
  for (const text of 'abc') box.pack(parts.button(text));
  return { ...parts, box };
}

describe('focus()', () => {
  test('moves focus, with one event each way', () => {
    const { gui, named } = menu();
    const log = record(named, ['focus', 'unfocus']);
    expect([gui.focused, named.a.focus(), named.b.focus(), named.b.focus(), named.b.isFocused]).toEqual([
      null,
      true,
      true,
      true,
      true,
    ]);
    named.a.unfocus();
    gui.unfocus();
    expect([log, gui.focused]).toEqual([['a focus', 'a unfocus', 'b focus', 'b unfocus'], null]);
  });

  test('on a container goes to the first inside it, or the one with autofocus', () => {
    const { gui, box, named } = menu();
    expect([box.focus(), gui.focused.text]).toEqual([true, 'a']);
    named.c.autofocus = true;
    expect([box.focus(), gui.focused.text]).toEqual([true, 'c']);
  });

  test('is refused by what a player could not reach', () => {
    const { gui, named } = menu();
    named.a.hide();
    named.b.disable();
    expect([named.a, named.b, new Button(), gui.add(new Label('x'))].map((widget) => widget.focus())).toEqual([
      false,
      false,
      false,
      false,
    ]);
  });

  test('a handler may send it elsewhere', () => {
    const { gui, named } = menu();
    named.a.focus();
    named.a.once('unfocus', () => named.c.focus());
    named.b.focus();
    expect(gui.focused.text).toBe('c');
  });
});

describe('Tab', () => {
  test('goes through the tree, skips what is disabled, and leaves at either end', () => {
    const { gui, named, visit, type } = menu();
    named.b.disable();
    expect(visit('Tab', 'Tab')).toBe('ac');
    expect([type('Tab'), gui.focused]).toEqual([false, null]);
    expect(visit(SHIFT_TAB, SHIFT_TAB, SHIFT_TAB)).toBe('ca-');
  });

  test('follows tabOrder', () => {
    const { named, visit } = menu();
    named.a.tabOrder = 1;
    expect(visit('Tab', 'Tab', 'Tab')).toBe('bca');
  });
});

describe('arrows', () => {
  test('the first focuses the first widget, and an edge holds', () => {
    const { visit, type } = menu();
    expect([visit(...'udddl'), type('ArrowDown')]).toEqual(['abccc', true]);
  });

  test('they wrap within a container that asks', () => {
    expect(menu({ wrapFocus: true }).visit(...'dudl')).toBe('acaa');
  });

  test('a far widget in line beats a near one that is not', () => {
    const { gui, button, visit } = stage();
    const board = gui.add(new Board());
    for (const [text, left, top] of [
      ['a', 0, 0],
      ['b', 60, 25],
      ['c', 10, 250],
    ])
      board.add(button(text), { left, top });
    expect(visit(...'ddr')).toBe('acb');
  });

  test('reversing retraces the steps', () => {
    const { gui, button, named, visit } = stage();
    const grid = gui.add(new Grid());
    [...'abc'].forEach((text, col) => grid.add(0, col, button(text)));
    for (const [row, text] of [
      [1, 'w'],
      [2, 'x'],
    ])
      grid.add(row, 0, button(text, { alignment: 'fill' }), { colSpan: 3 });
    named.c.focus();
    expect(visit(...'dduu')).toBe('wxwc');
    named.w.focus();
    expect(visit('u')).toBe('b');
  });

  test('explicit neighbours win, null blocks, and one that is disabled is passed over', () => {
    const { named, visit } = menu();
    named.a.neighbors = { right: named.c, down: null };
    named.a.focus();
    expect(visit(...'drl')).toBe('aca');
    named.a.neighbors = { down: named.c };
    named.c.disable();
    expect(visit('d')).toBe('b');
    expect(() => (named.a.neighbors = { next: named.b })).toThrow(/unknown key "next"/);
  });

  test('a list is scrolled into view and walked to its end before focus leaves it', () => {
    const { gui, button, named, visit } = stage(100, 80);
    const page = gui.add(new VBox());
    const list = page.add(new Scroller()).add(new VBox({ defaultCellSize: 30, alignment: 'fill top' }));
    for (const text of 'abcde') list.add(button(text, { alignment: 'fill' }));
    page.pack(button('z'));
    expect([visit(...'dddd'), named.d.rect.y]).toEqual(['abcd', 30]);
    expect([visit(...'dduuuuu'), named.a.rect.y]).toEqual(['ezedcba', 0]);
    named.z.focus();
    expect(visit('u')).toBe('b');
  });
});

describe('when the focused widget goes', () => {
  test.each([
    ['removed', ({ box, named }) => box.remove(named.b), 'c'],
    ['collapsed', ({ named }) => (named.b.collapsed = true), 'c'],
    ['hidden', ({ named }) => named.b.hide(), 'c'],
    ['disabled', ({ named }) => named.b.disable(), 'c'],
    ['made unfocusable', ({ named }) => (named.b.focusable = false), 'c'],
    [
      'removed with the one after it',
      ({ box, named }) => [named.b, named.c].forEach((child) => box.remove(child)),
      'a',
    ],
    ['moved within the GUI', ({ box, named }) => (box.remove(named.b), box.packFront(named.b)), 'b'],
    ['hidden with all the rest', ({ box }) => box.hide(), undefined],
  ])('%s', (_, change, text) => {
    const parts = menu();
    parts.named.b.focus();
    change(parts);
    expect(parts.gui.focused?.text).toBe(text);
  });

  test('a list that is built again keeps the place', () => {
    const { gui, box, named, button } = menu();
    named.c.focus();
    box.clear();
    for (const text of 'xyz') box.pack(button(text));
    expect(gui.focused.text).toBe('z');
  });

  test.each([
    ['the game', undefined],
    ['the widget that had it', 'a'],
  ])('a menu that came up over others gives focus back to %s', (_, text) => {
    const { gui, named, button } = menu();
    named[text]?.focus();
    gui.frame();
    const popup = gui.add(new VBox());
    popup.add(button('x')).focus();
    popup.hide();
    expect(gui.focused?.text).toBe(text);
  });

  test('a new screen starts at its first widget, even when the change comes from a key', () => {
    const { gui, button, named, type } = stage();
    const deck = gui.add(new Deck());
    for (const texts of ['abc', 'xyz']) {
      const box = deck.addState(texts, new VBox());
      for (const text of texts) box.add(button(text, { onClick: () => (deck.state = 'xyz') }));
    }
    named.c.focus();
    type('Enter');
    expect(gui.focused.text).toBe('x');
  });
});

describe('dialogs', () => {
  test('focus enters, stays inside, and returns', async () => {
    const { gui, named, visit, type } = menu();
    named.b.focus();
    const answer = new YesNoDialog('Sure?').open(gui);
    expect([gui.focused.text, named.a.focus()]).toEqual(['Yes', false]);
    gui.unfocus();
    expect(visit(...'udrr', 'Tab', 'Tab', SHIFT_TAB)).toBe('YesYesNoNoYesNoYes');
    type(' ');
    expect([await answer, gui.focused.text]).toEqual([true, 'b']);
  });

  test('Escape closes only the top one, and focus goes back down the stack', async () => {
    const { gui, named, visit } = menu();
    const log = record({ gui }, ['action']);
    named.c.focus();
    const first = new YesNoDialog().open(gui);
    visit('r');
    const second = new OkDialog().open(gui);
    log.length = 0;
    expect([visit('Escape', 'Escape'), await first, await second, log]).toEqual(['Noc', undefined, undefined, []]);
  });

  test('one that closes under another hands on where focus was', () => {
    const { gui, named } = menu();
    named.b.focus();
    const dialogs = [new YesNoDialog(), new OkDialog()];
    const focusAfter = (step) => (step(), gui.focused.text);
    const steps = [
      ...dialogs.map((dialog) => () => dialog.open(gui)),
      ...dialogs.map((dialog) => () => dialog.close()),
    ];
    expect(steps.map(focusAfter)).toEqual(['Yes', 'OK', 'OK', 'b']);
  });

  test('one that follows another at once still returns focus to the menu', () => {
    const { gui, named, visit } = menu();
    named.c.focus();
    const first = new YesNoDialog();
    first.open(gui);
    first.yesButton.on('click', () => void new OkDialog().open(gui));
    expect(visit('Enter', 'Enter')).toBe('OKc');
  });

  test('one that an unfocus handler opens gets focus, even if the handler reads the layout', () => {
    const { gui, named } = menu();
    named.a.focus();
    named.a.once('unfocus', () => (new OkDialog().open(gui), gui.rect));
    new YesNoDialog().open(gui);
    expect(gui.focused.text).toBe('OK');
  });

  test('one opened by the mouse takes the keys only while it is open', () => {
    const { gui, click, type } = menu();
    const dialog = new OkDialog({ dismissOnBack: false });
    dialog.open(gui);
    click([1, 1]);
    expect([type('Escape'), type('w'), dialog.isOpen, gui.input.hasKeys, gui.focused.text]).toEqual([
      true,
      false,
      true,
      true,
      'OK',
    ]);
    click(dialog.okButton);
    expect([gui.focused, type(' ')]).toEqual([null, false]);
  });

  test('a handler can choose where focus starts, and where it goes after', () => {
    const { gui, named, visit } = menu();
    const dialog = new YesNoDialog({ onOpen: () => dialog.noButton.focus(), onDetach: () => named.c.focus() });
    named.a.on('click', () => void dialog.open(gui));
    expect(visit('d', 'Enter', 'Enter')).toBe('aNoc');
  });
});

test('any modal keeps the pointer from what is under it, and leaves an Escape that nothing takes to the game', () => {
  const { gui, named, button, click, type } = menu();
  const modal = gui.add(new VBox({ modal: true, alignment: 'top left' }));
  const log = record({ a: named.a, x: modal.add(button('x')), modal }, ['click', 'outsideClick']);
  expect([click(named.a), click(named.x), type('Escape'), gui.widgetAt(200, 150)]).toEqual([true, true, false, null]);
  expect(log).toEqual(['modal outsideClick', 'x click', 'modal click']);
});

describe('the mouse', () => {
  test('a click does not take the keys, and gives them back if the GUI had them', () => {
    const { gui, named, click, type } = menu();
    named.a.focus();
    click(named.b);
    expect([gui.focused, type(' ')]).toEqual([null, false]);
  });

  test('a field takes focus on a click, and a click elsewhere gives one unfocus, then one press', () => {
    const { gui, click } = setup();
    const box = gui.add(new HBox());
    const [field, arrow] = [
      box.add(new Spacer({ focusable: true, focusOnClick: true })),
      box.add(new Button({ alignment: 'fill' })),
    ];
    const log = record({ field, arrow }, ['focus', 'unfocus', 'mousePress']);
    click(field);
    click(arrow);
    expect(log).toEqual(['field focus', 'field mousePress', 'field unfocus', 'arrow mousePress']);
  });
});

describe('the focus look', () => {
  const box = { sizeHint: [40, 20], baseColor: 'red', focusRingColor: 'lime', focusOnClick: true };

  test('is a ring, for keys and not for the mouse, and leaves no trace', () => {
    const { gui, pixel, click, type, inked } = setup();
    const button = gui.add(new Button(box));
    click(button);
    expect([button.isFocused, pixel(77, 50)]).toEqual([true, CLEAR]);
    type('ArrowDown');
    expect([pixel(77, 50), pixel(79, 50), pixel(80, 50)]).toEqual([LIME, CLEAR, RED]);
    button.unfocus();
    expect(inked()).toEqual([80, 40, 120, 60]);
  });

  test('a focus background takes the place of the ring', () => {
    const { gui, pixel } = setup();
    gui.add(new Button({ ...box, focusColor: 'blue' })).focus();
    expect([pixel(77, 50), pixel(80, 50)]).toEqual([CLEAR, BLUE]);
  });
});
