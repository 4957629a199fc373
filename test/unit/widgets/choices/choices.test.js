import { Button, Dropdown, KeyBinder, Label, Selector, Tabs } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { changesOf, columnOf, play, TOUCH } from '../../../support/controls.js';
import { claimOf } from '../../../support/gui.js';

const LEVELS = ['Easy', { label: 'Locked', value: 0, disabled: true }, 'Normal', 'Nightmare'];

describe.each([Selector, Dropdown])('the choices of a $themeKey', (Chooser) => {
  test('it starts on the first, or on its text, and keeps its size', () => {
    const { gui, texts } = play();
    const [plain, asking] = [new Chooser({ choices: LEVELS }), new Chooser({ choices: LEVELS, text: 'Pick' })];
    gui.add(columnOf([plain, asking]));
    expect([texts(), asking.value, asking.selectedIndex]).toEqual([['Easy', 'Pick'], null, -1]);
    const claim = claimOf(plain);
    plain.selectedIndex = 99;
    expect([plain.value, claimOf(plain)]).toEqual(['Nightmare', claim]);
  });

  test('new choices keep the value if they can, and bad ones change nothing', () => {
    const chooser = new Chooser({ choices: [1, 2], value: 2 });
    const changes = changesOf(chooser);
    chooser.choices = [2, 3];
    chooser.choices = [4];
    expect(() => (chooser.choices = [5, 5])).toThrow('choices[1] = 5 repeats a value');
    expect(() => (chooser.choices = [{ value: 1 }])).toThrow('has a label that is not a string');
    expect(() => (chooser.value = 9)).toThrow('value = 9 is not one of its choices');
    chooser.choices = [];
    expect(changes).toEqual(['4 code', 'null code']);
  });
});

test('a selector skips what is disabled, and goes round only if it loops', () => {
  const { gui, click, type, pad } = play();
  const selector = gui.add(new Selector({ choices: LEVELS }));
  const changes = changesOf(selector);
  click(selector.children.at(-1), TOUCH);
  click(selector);
  type('Tab', 'ArrowRight', 'ArrowRight');
  selector.loop = false;
  pad('Left', 'A');
  expect(changes).toEqual(['Normal player', 'Nightmare player', 'Easy player', 'Normal player']);
});

describe('Dropdown', () => {
  function build(options) {
    const screen = play();
    const dropdown = screen.gui.add(new Dropdown({ choices: LEVELS, alignment: 'top', ...options }));
    return { ...screen, dropdown, changes: changesOf(dropdown) };
  }

  test.each([undefined, TOUCH])('two clicks choose, and the game gets neither half of the second (%o)', (pointer) => {
    const { gui, dropdown, changes, click, down, up, find } = build();
    click(dropdown, pointer);
    const { x, y } = find('Nightmare').rect;
    expect([down([x + 2, y + 2], pointer), up([x + 2, y + 2], pointer)]).toEqual([true, true]);
    expect([changes, gui.childCount, gui.input.hasKeys]).toEqual([['Nightmare player'], 1, false]);
  });

  test('one press can slide to a choice', () => {
    const { dropdown, changes, down, move, up, find } = build();
    down(dropdown);
    const row = find('Normal');
    move(row);
    up(row);
    expect([changes, dropdown.isOpen]).toEqual([['Normal player'], false]);
  });

  test('a press on it, or outside, closes it and does nothing else', () => {
    const { dropdown, changes, click } = build();
    const states = [dropdown, dropdown, dropdown, [5, 290]].map((at) => [click(at), dropdown.isOpen]);
    expect([states.join(' '), changes]).toEqual(['true,true true,false true,true true,false', []]);
  });

  test('keys and pads start on the value, and get focus back', () => {
    const { dropdown, changes, type, pad } = build({ value: 'Normal' });
    type('Tab', 'Enter', 'ArrowUp', 'Enter');
    pad('A', 'Down', 'B', 'A', 'Up', 'A');
    expect([changes, dropdown.isFocused]).toEqual([['Easy player', 'Nightmare player'], true]);
  });

  test('typing finds a choice, open or closed, whatever its accents', () => {
    const { changes, type, wait } = build({ choices: ['Oak', 'Élan', 'New Age', 'New York', 'Nile'] });
    type('Tab', 'e');
    wait(1100);
    type('n', 'n', 'n');
    wait(1100);
    type('Enter', ...'new y', 'Enter');
    expect(changes.map((change) => change.slice(0, -7))).toEqual(['Élan', 'New Age', 'New York', 'Nile', 'New York']);
  });

  test('a long list flips, stays on the screen, and shows the value', () => {
    const choices = Array.from({ length: 200 }, (_, at) => `Choice ${at}`);
    const { gui, dropdown, texts } = build({ choices, value: 'Choice 150', alignment: 'bottom right' });
    dropdown.open();
    const list = gui.children.at(-1).firstChild;
    const { x, y, width, height } = list.rect;
    expect([y >= 0, y + height <= dropdown.rect.y, x + width <= 400]).toEqual([true, true, true]);
    expect(texts(list)).toContain('Choice 150');
  });
});

describe('KeyBinder', () => {
  function build(options) {
    const screen = play();
    const [jump, use] = [new KeyBinder({ value: 'Space', ...options }), new KeyBinder({ value: 'KeyE' })];
    screen.gui.add(columnOf([jump, use]));
    return { ...screen, jump, use, changes: changesOf(jump) };
  }

  test('it takes any key or pad button, which does nothing else', () => {
    const { jump, changes, type, pad, click, texts } = build();
    for (const key of ['Tab', 'Enter', 'ArrowDown', { key: 'Shift', code: 'ShiftLeft' }]) {
      jump.focus();
      expect(type('Enter', key)).toBe(true);
    }
    expect(texts()[0]).toBe('Left Shift');
    pad('A', 'B');
    expect([jump.isFocused, jump.isListening]).toEqual([true, false]);
    click(jump);
    type({ key: 'z', code: 'KeyW' });
    expect([changes.join().replaceAll(' player', ''), texts()[0]]).toEqual([
      'Tab,Enter,ArrowDown,ShiftLeft,PadB,KeyW',
      'Z',
    ]);
  });

  test('Escape, a click, time and the back button of another device cancel', () => {
    const { jump, use, changes, type, click, wait, pad } = build({ device: 'keyboard' });
    const ways = [() => type('Escape'), () => click(use), () => wait(5000), () => pad('B'), () => pad('X')];
    const listening = ways.map((cancel) => (click(jump), cancel(), jump.isListening));
    expect([listening, use.isListening, changes]).toEqual([[false, false, false, false, true], false, []]);
  });

  test('with modifiers allowed, one that is released alone is a key', () => {
    const { gui, jump, changes, type } = build({ allowModifiers: true });
    const control = { key: 'Control', code: 'ControlLeft', ctrlKey: true };
    jump.listen();
    gui.input.keyDown(control);
    type({ key: 's', code: 'KeyS', ctrlKey: true });
    gui.input.keyUp(control);
    jump.listen();
    type(control);
    expect(changes).toEqual(['Ctrl+KeyS player', 'ControlLeft player']);
  });

  test('a conflict is reported, can be refused, and shows on both', () => {
    const { jump, use, type, texts } = build();
    jump.once('conflict', (event) => event.others[0] === use && event.preventDefault());
    const values = [1, 2].map(() => (jump.listen(), type('e'), jump.value));
    expect([values, texts(), use.conflicts.length]).toEqual([['Space', 'KeyE'], ['E (!)', 'E (!)'], 1]);
    expect(() => (use.value = 'w')).toThrow('Did you mean "KeyW"?');
    use.group = 'driving';
    expect(texts()).toEqual(['E', 'E']);
  });
});

describe('Tabs', () => {
  function build() {
    const screen = play();
    const tabs = screen.gui.add(new Tabs());
    for (const name of ['A', 'B', 'C']) tabs.addTab(name, new Button(`In ${name}`));
    return { ...screen, tabs, changes: changesOf(tabs) };
  }

  test('clicks, arrows and shoulder buttons switch, past a disabled tab', () => {
    const { gui, tabs, changes, click, type, pad } = build();
    click(tabs.getTab('C'));
    tabs.getTab('B').disable();
    type('Tab', 'ArrowLeft');
    expect(gui.focused.text).toBe('A');
    type('Tab');
    pad('RB');
    expect([changes, gui.focused.text]).toEqual([['C player', 'A player', 'C player'], 'In C']);
  });

  test('removing the shown tab shows a neighbour, and mistakes change nothing', () => {
    const { tabs, changes, texts } = build();
    expect(() => tabs.addTab('A', new Label())).toThrow('is taken');
    expect(() => tabs.addTab('D', Label)).toThrow('is not a widget');
    expect(() => (tabs.value = 'D')).toThrow('is not one of its tabs');
    tabs.removeTab('A');
    expect(texts()).toEqual(['B', 'C', 'In B']);
    for (const name of ['C', 'B']) tabs.removeTab(name);
    expect(changes).toEqual(['B code', 'null code']);
  });
});
