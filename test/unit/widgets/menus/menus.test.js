import { Button, Menu, RadialMenu } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { beside, play, TOUCH } from '../../../support/controls.js';

const RIGHT = { button: 2 };

function build(Type, items, alignment = 'center') {
  const screen = play(500, 400);
  const chosen = [];
  const menu = new Type({ items, onSelect: ({ value }) => chosen.push(value) });
  const button = screen.gui.add(new Button('Item', { alignment }));
  menu.attachTo(button);
  return { ...screen, menu, button, chosen };
}

describe('Menu', () => {
  const ITEMS = [
    'Use',
    { label: 'Give', items: ['Ash', { label: 'Birch', value: 7 }] },
    '-',
    { label: 'Sell', disabled: true },
    'Drop',
  ];

  test('the release of a right click chooses nothing, and a click then does', () => {
    const { menu, button, chosen, click, find } = build(Menu, ITEMS);
    click(button, RIGHT);
    click(find('Sell'));
    expect(menu.isOpen).toBe(true);
    click(find('Drop'));
    expect([chosen, menu.isOpen]).toEqual([['Drop'], false]);
  });

  test.each([RIGHT, TOUCH])('one press opens it, slides through a submenu and chooses (%o)', (pointer) => {
    const { gui, button, chosen, down, move, up, wait, find } = build(Menu, ITEMS, 'top left');
    down(button, pointer);
    wait(520);
    move(find('Give'), pointer);
    wait(260);
    const birch = find('Birch');
    move(birch, pointer);
    up(birch, pointer);
    expect([chosen, gui.childCount]).toEqual([[7], 1]);
  });

  test('a submenu survives a short cut across another row, and not a rest on it', () => {
    const { button, click, move, wait, find } = build(Menu, ITEMS, 'top left');
    click(button, RIGHT);
    click(find('Give'));
    const seen = [100, 400].map((time) => {
      move(find('Use'));
      wait(time);
      const ash = find('Ash');
      if (ash) move(ash);
      wait(400);
      return !!find('Ash');
    });
    expect(seen).toEqual([true, false]);
  });

  test('keys go round, in and out, and give focus back', async () => {
    const { gui, menu, button, type, pad } = build(Menu, ITEMS);
    const keys = [
      'Tab',
      'ContextMenu',
      'ArrowUp',
      'ArrowUp',
      'ArrowRight',
      'ArrowDown',
      'ArrowLeft',
      'Enter',
      'Escape',
      'd',
      'Escape',
    ];
    expect(keys.map((key) => (type(key), gui.focused.text)).join(' ')).toBe(
      'Item Use Drop Give Ash Birch Give Ash Give Drop Item',
    );
    pad('X');
    const response = menu.open(button);
    pad('Down', 'A', 'A');
    expect([await response, button.isFocused]).toEqual(['Ash', true]);
  });

  test("an entry's handler runs once the menu has closed", () => {
    const seen = [];
    const { menu, button, type } = build(Menu, [{ label: 'Go', onSelect: () => seen.push(menu.isOpen) }]);
    button.focus();
    type({ key: 'F10', shiftKey: true }, 'Enter');
    expect(seen).toEqual([false]);
  });

  test('bad entries are refused by their place', () => {
    const loop = [{ label: 'a' }];
    loop[0].items = loop;
    expect(() => new Menu({ items: [{ label: 'a', items: [{ lable: 'b' }] }] })).toThrow(
      /items\[0\].items\[0\].*Did you mean "label"/,
    );
    expect(() => new Menu({ items: loop })).toThrow('cycle');
  });
});

describe('RadialMenu', () => {
  const ITEMS = ['North', 'East', 'South', 'West'];

  test('the direction of a slide chooses, and the middle cancels', () => {
    const { menu, button, chosen, drag, click } = build(RadialMenu, ITEMS);
    drag(button, beside(button, -30, 4), RIGHT);
    click(button, RIGHT);
    expect(menu.isOpen).toBe(true);
    click(button);
    expect([chosen, menu.isOpen]).toEqual([['West'], false]);
  });

  test('the angle of the stick picks, and the pick outlasts its release', () => {
    const { menu, button, chosen, stick, pad } = build(RadialMenu, [...'abcdefgh']);
    menu.open(button);
    stick(0.7, 0.6);
    stick(0, 0);
    pad('A');
    expect(chosen).toEqual(['d']);
  });

  test('the arrows pick too', () => {
    const { button, chosen, type } = build(RadialMenu, ITEMS);
    button.focus();
    type('ContextMenu', 'ArrowDown', 'Enter');
    expect(chosen).toEqual(['South']);
  });

  test.each([
    [250, 200],
    [0, 0],
    [499, 200],
    [250, 399],
    [30, 380],
  ])('at %d, %d its items are on the screen and apart', (x, y) => {
    const labels = ['Attack', 'Talk', 'Trade', 'Flee', 'Wait', 'Look'];
    const { gui, menu, find } = build(RadialMenu, labels);
    menu.open(gui, { x, y });
    const items = labels.map((label) => find(label).parent);
    const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    expect(items.map(({ visibleRect }) => visibleRect)).toEqual(items.map(({ rect }) => rect));
    expect(items.map((a) => items.filter((b) => meet(a.rect, b.rect)).length)).toEqual(labels.map(() => 1));
  });
});
