import { Button, Spacer, VBox } from 'gesso-gui';
import { expect, test } from 'vitest';
import { record, Scroller, setup } from '../../support/gui.js';

const FINGER = { pointerType: 'touch', pointerId: 5 };

function list(options) {
  const parts = setup();
  const scroller = parts.gui.add(new Scroller());
  const button = scroller.add(new VBox()).add(new Button({ alignment: 'fill', ...options }));
  parts.gui.frame(0);
  return { ...parts, scroller, button };
}

test('quick taps are a double and then a triple click', () => {
  const { button, click } = list();
  const log = record({ button }, ['doubleClick', 'tripleClick']);
  const counts = [5, 6, 7].map((pointerId) => (click([9, 9], { ...FINGER, pointerId }), log.length));
  expect([counts, log, button.rolloverState]).toEqual([
    [0, 1, 2],
    ['button doubleClick', 'button tripleClick'],
    'base',
  ]);
});

test('a long press comes once, survives a tremble, and is no click', () => {
  const { gui, button, down, move, up } = list();
  const log = record({ button }, ['longPress', 'click']);
  down([50, 50], FINGER);
  move([53, 52], FINGER);
  const counts = [499, 500, 1500].map((time) => (gui.frame(time), log.length));
  up([53, 52], FINGER);
  expect([counts, log]).toEqual([[0, 1, 1], ['button longPress']]);
});

test('a press that moves is not long, and a slow one still clicks where nobody listens for that', () => {
  const { gui, button, down, move, up } = list();
  const log = record({ button }, ['click']);
  down([50, 50], FINGER);
  gui.frame(2000);
  up([50, 50], FINGER);
  button.on('longPress', () => log.push('long'));
  down([50, 50], FINGER);
  move([80, 50], FINGER);
  gui.frame(4000);
  expect(log).toEqual(['button click']);
});

test("a press on a list's button that turns into a drag is the list's, and no click", () => {
  const { scroller, button, down, move, up } = list();
  const log = record({ scroller, button }, ['mouseCancel', 'mouseDrag', 'click']);
  down([50, 50], FINGER);
  move([50, 55], FINGER);
  expect([button.rolloverState, log.splice(0)]).toEqual(['down', ['button mouseDrag', 'scroller mouseDrag']]);
  move([50, 61], FINGER);
  expect(button.rolloverState).toBe('base');
  move([50, 300], FINGER);
  move([50, 50], FINGER);
  expect([up([50, 50], FINGER), log]).toEqual([true, ['button mouseCancel', ...Array(3).fill('scroller mouseDrag')]]);
});

test.each([
  ['a drag that the list does not want', {}, [90, 50]],
  ['a widget that grabs', { grabMouseOnClick: true }, [50, 90]],
])('%s keeps the press', (_, options, to) => {
  const { button, down, move } = list(options);
  down([50, 50], FINGER);
  move(to, FINGER);
  expect(button.rolloverState).toBe('down');
});

test('a cancelled finger leaves nothing behind', () => {
  const { gui, button, down } = list();
  const log = record({ button }, ['mouseCancel', 'longPress', 'click']);
  down([50, 50], FINGER);
  expect(gui.input.pointerCancel(FINGER)).toBe(true);
  gui.frame(900);
  expect([log, button.rolloverState]).toEqual([['button mouseCancel'], 'base']);
});

test('a drag starts though its first move leaves the widget, however short that is', () => {
  const { gui, down, move } = setup();
  const starts = [];
  gui.add(new Spacer({ minWidth: 20, minHeight: 20, alignment: 'top left', onDragStart: ({ dx }) => starts.push(dx) }));
  for (const [from, to] of [
    [10, 150],
    [19, 21],
  ]) {
    down([from, 10]);
    move([to, 10]);
  }
  expect(starts).toEqual([140, 2]);
});
