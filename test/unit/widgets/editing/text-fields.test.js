import { Background, Button, EditableLabel, Form, KeyboardKey } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { all, changesOf, columnOf, play, TOUCH } from '../../../support/controls.js';
import { BLUE, drawnText, record, RED } from '../../../support/gui.js';

const ctrl = (key, shiftKey) => ({ key, ctrlKey: true, shiftKey });
const shift = (key) => ({ key, shiftKey: true });
const FAMILY = '👨‍👩‍👧';

function build(text, options) {
  const screen = play();
  const field = new Form(text, options);
  const after = screen.gui.add(columnOf([field, new Button('After')], { alignment: 'top left' })).children[1];
  field.focus();
  const caret = all(field).find((widget) => widget instanceof Background);
  /** The text with "|" at the caret, or brackets round the selection. */
  const shown = () => {
    const [{ start, end }, { text }] = [field.selection, field];
    return text.slice(0, start) + (start < end ? `[${text.slice(start, end)}]` : '|') + text.slice(end);
  };
  const pointAt = (offset) => {
    field.select(offset);
    return [caret.rect.x, caret.rect.y + 5];
  };
  return { ...screen, field, after, caret, shown, pointAt };
}

test.each([
  ['', [...'a b'], 'a b|'],
  [`a${FAMILY}`, ['Backspace'], 'a|'],
  ['e\u0301x', ['Home', 'ArrowRight'], 'e\u0301|x'],
  ['🇫🇷🇩🇪', ['Home', 'Delete'], '|🇩🇪'],
  ['one, two three', [ctrl('ArrowLeft'), ctrl('ArrowLeft', true)], 'one, [two ]three'],
  ['one two', [ctrl('Backspace')], 'one |'],
  ['abc', [shift('ArrowLeft'), shift('ArrowLeft'), 'ArrowRight'], 'abc|'],
  ['abc', [ctrl('a'), ctrl('x'), ctrl('v'), ctrl('v')], 'abcabc|'],
  ['', [...'one two', ctrl('z')], 'one |'],
  ['', [...'one', ctrl('z'), ctrl('z', true)], 'one|'],
  ['', [{ key: '@', ctrlKey: true, altKey: true }], '@|'],
  ['אבג', ['ArrowRight'], 'אב|ג'],
])('%j with the keys %j is %j, and the game gets none of them', (text, keys, wanted) => {
  const { type, shown } = build(text);
  expect([keys.map((key) => type(key)).every(Boolean), shown()]).toEqual([true, wanted]);
});

test('letters do not set off shortcuts, and other combinations do', () => {
  const { gui, type } = build('');
  const ran = [];
  for (const keys of ['S', 'Ctrl+S', 'F5']) gui.addShortcut(keys, () => ran.push(keys));
  type('s', ctrl('s'), 'F5');
  expect(ran).toEqual(['Ctrl+S', 'F5']);
});

test('every edit is an editText, and finishing is a change', () => {
  const { field, type } = build('');
  const log = [];
  for (const name of ['editText', 'change', 'submit'])
    field.on(name, ({ text, value, source }) => log.push(`${name} ${text ?? value} ${source}`));
  type('a', 'Enter', 'b', 'Escape');
  field.text = 'x\r\ny';
  expect(log).toEqual([
    'editText a player',
    'change a player',
    'submit a player',
    'editText ab player',
    'change ab player',
    'editText x y code',
    'change x y code',
  ]);
});

test('the pointer selects by character, word and paragraph', () => {
  const { shown, pointAt, click, drag, wait } = build('one two three');
  const [inOne, inTwo] = [pointAt(1), pointAt(5)];
  drag(inTwo, inOne);
  const seen = [shown()];
  wait(600);
  for (let count = 0; count < 3; count++) seen.push((click(inTwo), shown()));
  expect(seen).toEqual(['o[ne t]wo three', 'one t|wo three', 'one [two] three', '[one two three]']);
});

test('a click finds every offset in text of mixed directions', () => {
  const { field, pointAt, click, wait } = build('ab אבגד cd');
  // Offsets 3 and 7 are each at two places.
  const offsets = [0, 1, 2, 4, 5, 6, 8, 9, 10];
  const points = offsets.map(pointAt);
  expect(points[3][0]).toBeGreaterThan(points[5][0]);
  expect(points.map((at) => (wait(600), click(at), field.selection.start))).toEqual(offsets);
});

test('a tap places the caret, and a long press selects a word', () => {
  const { field, shown, pointAt, click, down, wait } = build('one two');
  const [inOne, inTwo] = [pointAt(1), pointAt(5)];
  field.unfocus();
  click(inOne, TOUCH);
  expect([shown(), field.isFocused]).toEqual(['o|ne two', true]);
  down(inTwo, TOUCH);
  wait(520);
  expect(shown()).toBe('one [two]');
});

test('the caret stays in view in a field that keeps its size', () => {
  const { field, caret, type } = build('');
  const { rect } = field;
  type(...'a long line that cannot fit in the field');
  expect([caret.visibleRect, field.rect]).toEqual([caret.rect, rect]);
});

test('an editable label grows with its text', () => {
  const { gui, type } = play();
  const label = gui.add(new EditableLabel('Sir', { alignment: 'center' }));
  const { width } = label.rect;
  type('Tab', ...' Reginald');
  expect(label.rect.width).toBeGreaterThan(width * 3);
});

test('the caret blinks for a while, and then asks for no frames', () => {
  const { gui, wait } = build('a');
  // By then the field's own look has faded in.
  wait(200);
  expect([gui.frame(300), gui.frame(600)]).toEqual([false, true]);
  wait(13_000);
  expect([gui.frame(14_000), gui.frame(14_600)]).toEqual([false, false]);
});

test('in several lines, Up and Down keep their column, and leave at the ends', () => {
  const { after, shown, type } = build('1234\n1\n1234', { multiline: true });
  const seen = ['ArrowLeft', 'ArrowUp', 'ArrowUp', 'Home', 'Enter', ctrl('End'), 'ArrowDown'].map(
    (key) => (type(key), shown().replaceAll('\n', '/')),
  );
  expect(seen.slice(1, 5)).toEqual(['1234/1|/1234', '123|4/1/1234', '|1234/1/1234', '/|1234/1/1234']);
  expect(after.isFocused).toBe(true);
});

test('End stays on a wrapped line, and the field scrolls to the caret', () => {
  const { caret, type } = build('word '.repeat(40), { multiline: true });
  expect(caret.visibleRect).toEqual(caret.rect);
  type(ctrl('Home'));
  const { y } = caret.rect;
  type('End');
  expect([caret.rect.y, caret.rect.x > 100]).toEqual([y, true]);
});

describe('rules', () => {
  test('maxLength counts graphemes, and cuts what is added rather than what was there', () => {
    const { gui, field, shown } = build('az', { maxLength: 4 });
    gui.input.textInput({ text: `a${FAMILY}😀😁z`, anchor: FAMILY.length + 5 });
    expect(shown()).toBe(`a${FAMILY}😀|z`);
    field.text = 'far too long';
    gui.input.keyDown({ key: 'Backspace' });
    expect(field.text).toBe('far too lon');
  });

  test('a refused key leaves the selection, and a read-only field its text', () => {
    const { field, type, shown } = build('12', { filter: (text) => text.replace(/\D/g, '') });
    type(ctrl('a'), 'x');
    expect(shown()).toBe('[12]');
    type('3');
    field.readOnly = true;
    type('4', 'Backspace', ctrl('z'));
    expect(shown()).toBe('3|');
  });

  test('a composition waits for the rules, and is one step to undo', () => {
    const { gui, field, type } = build('', { maxLength: 2 });
    gui.input.textInput({ text: 'nihongo', composition: [0, 7] });
    expect(field.text).toBe('nihongo');
    gui.input.textInput({ text: '日本語' });
    expect(field.text).toBe('日本');
    type(ctrl('z'));
    expect(field.text).toBe('');
    expect(() => gui.input.textInput({ text: 'a', anchor: 2 })).toThrow('anchor = 2 is not in the text');
  });

  test('a password is never drawn, copied or named', () => {
    const screen = build(`p${FAMILY}w`, { password: true });
    const other = build('safe');
    other.type(ctrl('a'), ctrl('c'));
    screen.type(ctrl('a'), ctrl('c'));
    other.type(ctrl('v'));
    expect([drawnText(screen)[0].text, other.field.text, `${screen.field}`]).toEqual([
      '•••',
      'safe',
      'Gui > VBox > Form',
    ]);
  });
});

test('Focused shows after a click, and the placeholder while there is no text', () => {
  class Field extends Form {
    static Base = Background.styled({ custom_color: 'red' });
    static Focused = Background.styled({ custom_color: 'blue' });
  }
  const screen = play(100, 30, { theme: null });
  const field = screen.gui.add(new Field({ placeholder: 'Hi', alignment: 'fill' }));
  expect([screen.pixel(90, 2), drawnText(screen)[0].text]).toEqual([RED, 'Hi']);
  screen.click(field);
  expect(screen.pixel(90, 2)).toEqual(BLUE);
});

test('bad text is not submitted, and the message shows until it is mended', () => {
  const { field, type, texts } = build('', { validate: (text) => (text.length < 2 ? 'Too short' : null) });
  const log = record({ field }, ['submit']);
  const seen = ['a', 'Enter', 'b', 'Enter'].map((key) => (type(key), texts().includes('Too short')));
  expect([seen, log]).toEqual([[false, true, false, false], ['field submit']]);
});

test('suggestions are taken by keys or a click, with focus left in the field', () => {
  const { gui, field, type, click, find, texts } = build('', { suggestions: ['Ash', 'Aspen', 'Birch'] });
  type('a');
  expect(texts()).toEqual(['After', 'Ash', 'Aspen']);
  type('ArrowUp', 'Enter');
  expect([field.text, gui.childCount]).toEqual(['Aspen', 1]);
  type(ctrl('a'), 'b');
  click(find('Birch'));
  expect(field.text).toBe('Birch');
  type('Backspace', 'Escape');
  expect([field.text, field.isFocused, gui.childCount]).toEqual(['Birc', true, 1]);
});

test('a pad types a name on the on-screen keyboard', () => {
  const { gui, field, pad } = build('');
  const changes = changesOf(field);
  pad('A', 'Down', 'A', 'Right', 'A', 'A', 'X', 'Y', 'Up', 'Up', 'A');
  expect([field.text, changes]).toEqual(['As 2', []]);
  pad('Start');
  expect([changes, gui.focused === field, gui.childCount]).toEqual([['As 2 player'], true, 1]);
});

test('leaving during a composition applies the rules, and gives the keys back', () => {
  const { gui, field, after, click } = build('', { maxLength: 3, suggestions: ['x'] });
  const changes = changesOf(field);
  gui.input.textInput({ text: 'にほんご', composition: [0, 4] });
  click(after);
  expect([changes, gui.input.hasKeys]).toEqual([['にほん player'], false]);
});

test('taking a suggestion is a step of its own to undo', () => {
  const { field, type } = build('', { suggestions: ['Ash'] });
  type('a', 's', 'Tab', ctrl('z'));
  expect(field.text).toBe('as');
});

test("a pad's back button closes the keyboard, and then leaves the field", () => {
  const { gui, field, pad } = build('', { inputMode: 'numeric' });
  pad('A', 'Down', 'Right', 'A', 'B');
  expect([field.text, field.isFocused]).toEqual(['5', true]);
  pad('B');
  expect(gui.input.hasKeys).toBe(false);
});

test('on a small screen the keyboard shows whole', () => {
  const { gui, field } = build('');
  gui.resize(340, 250);
  field.openKeyboard();
  const keys = all(gui).filter((widget) => widget instanceof KeyboardKey);
  expect(keys.map(({ visibleRect }) => visibleRect)).toEqual(keys.map(({ rect }) => rect));
});
