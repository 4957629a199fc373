import { Button, Deck, Frame, HBox, Label, ListView, Spacer, VBox } from 'gesso-gui';
import { expect, test } from 'vitest';
import { FONT, Grouper, setup } from '../../support/gui.js';

/** Subclasses that count the calls of their hooks. */
function counted(...classes) {
  const calls = {};
  const subclasses = classes.map((Base) => {
    class Counted extends Base {}
    for (const hook of ['doClaim', 'doResizeChildren', 'doDraw']) {
      if (hook === 'doDraw' && !['Button', 'Label'].includes(Base.name)) continue;
      Counted.prototype[hook] = function (...args) {
        calls[`${Base.name}.${hook}`] = (calls[`${Base.name}.${hook}`] ?? 0) + 1;
        return Base.prototype[hook].apply(this, args);
      };
    }
    return Counted;
  });
  const take = () => {
    const taken = { ...calls };
    for (const key in calls) delete calls[key];
    return taken;
  };
  return [take, ...subclasses];
}

function buttonGrid() {
  const parts = setup(1000, 600);
  const [take, Column, Row, Cell] = counted(VBox, HBox, Button);
  const column = parts.gui.add(new Column({ cellPadding: 2 }));
  const buttons = Array.from({ length: 20 }).flatMap(() => {
    const row = column.add(new Row({ cellPadding: 2 }));
    const options = { alignment: 'fill', baseColor: 'navy', overColor: 'red', fontName: FONT, fontSize: 10 };
    return Array.from({ length: 20 }, () => row.add(new Cell('00', options)));
  });
  parts.gui.frame();
  return { ...parts, take, buttons };
}

test('the first frame claims, places and draws each widget once', () => {
  const { take } = buttonGrid();
  expect(take()).toMatchObject({
    'HBox.doClaim': 20,
    'Button.doClaim': 400,
    'Button.doResizeChildren': 400,
    'Button.doDraw': 400,
  });
});

test('an idle frame does nothing, and says so', () => {
  const { gui, take } = buttonGrid();
  take();
  expect([gui.frame(), take()]).toEqual([false, {}]);
});

test('a hover from corner to corner repaints two buttons, with no layout', () => {
  const { gui, move, take, buttons } = buttonGrid();
  move(buttons[0]);
  gui.frame();
  take();
  move(buttons[399]);
  expect([gui.frame(), take()]).toEqual([true, { 'Button.doDraw': 2 }]);
});

test('a new text of the same size goes no further than its label', () => {
  const { gui, take, buttons } = buttonGrid();
  take();
  buttons[50].text = '11';
  gui.frame();
  expect(take()).toEqual({ 'Button.doDraw': 1 });
});

test('hundreds of scattered changes do not repaint the far corner', () => {
  const { gui, take, buttons } = buttonGrid();
  take();
  for (const button of [...buttons.slice(0, 200), buttons[399]]) button.text = '11';
  gui.frame();
  expect(take()['Button.doDraw']).toBeLessThan(260);
});

test('setting a style to the value that it has does nothing', () => {
  const { gui, buttons } = buttonGrid();
  buttons[0].sizeHint = [5, 5];
  gui.frame();
  Object.assign(buttons[0], { text: '00', sizeHint: [5, 5], baseColor: 'navy' });
  expect(gui.frame()).toBe(false);
});

test('5,000 rows added one by one cost one layout', () => {
  const { gui } = setup(100, 100, { overflow: 'clip' });
  const [take, Column, Row] = counted(VBox, Spacer);
  const column = gui.add(new Column());
  gui.frame();
  take();
  for (let count = 0; count < 5000; count++) column.pack(new Row({ minHeight: 10 }));
  gui.frame();
  expect(take()).toEqual({
    'VBox.doClaim': 1,
    'VBox.doResizeChildren': 1,
    'Spacer.doClaim': 5000,
    'Spacer.doResizeChildren': 5000,
  });
});

test('a claim stops rising where it is unchanged, and siblings that only move are not laid out', () => {
  const { gui } = setup();
  const [take, Outer, Inner, Leaf] = counted(Frame, HBox, Spacer);
  const inner = gui.add(new Outer()).add(new Inner({ sizeHint: [150, 50] }));
  const [first, second] = [inner.pack(new Leaf({ minWidth: 10 })), inner.pack(new Leaf({ minWidth: 10 }))];
  gui.frame();
  take();
  first.minWidth = 30;
  expect(second.rect.x).toBe(55);
  expect(take()).toEqual({
    'Spacer.doClaim': 1,
    'Spacer.doResizeChildren': 1,
    'HBox.doClaim': 1,
    'HBox.doResizeChildren': 1,
  });
});

test('scrolling by a group causes no layout, and draws only the rows that show', () => {
  const { gui } = setup(100, 100);
  const [take, Column, Row] = counted(VBox, Label);
  const pane = gui.add(new Grouper());
  const column = pane.add(new Column({ defaultCellSize: 20 }));
  const rows = Array.from({ length: 1000 }, () => column.add(new Row('x', { fontName: FONT })));
  gui.frame();
  take();
  pane.group = { clip: { x: 0, y: 0, width: 100, height: 60 }, transform: { y: -4000 } };
  gui.frame();
  expect([take(), rows[201].rect.y, gui.widgetAt(5, 25) === rows[201]]).toEqual([{ 'Label.doDraw': 3 }, 20, true]);
});

test('filling and clearing a deck touches each child a few times, not once for each sibling', () => {
  let calls = 0;
  class Counting extends Deck {
    setGroup(...args) {
      calls++;
      super.setGroup(...args);
    }
    slotOf(child) {
      calls++;
      return super.slotOf(child);
    }
  }
  const deck = new Counting();
  for (let index = 0; index < 500; index++) deck.addState(`${index}`, new Spacer());
  deck.clear();
  expect(calls).toBeLessThan(500 * 5);
});

/** The device pixels that the next frame clears, which are those that it repaints. */
function damagedArea({ gui, canvas }) {
  const context = canvas.getContext('2d');
  let area = 0;
  context.clearRect = (x, y, width, height) => {
    area += width * height;
    Object.getPrototypeOf(context).clearRect.call(context, x, y, width, height);
  };
  gui.frame();
  delete context.clearRect;
  return area;
}

test('a hover damages the area of two buttons, and a new text less than that of one', () => {
  const parts = buttonGrid();
  const { buttons } = parts;
  const [first, last] = [buttons[0], buttons[399]].map(({ rect }) => rect.width * rect.height);
  parts.move(buttons[0]);
  parts.gui.frame();
  parts.move(buttons[399]);
  expect(damagedArea(parts)).toBe(first + last);
  buttons[50].text = '11';
  const area = damagedArea(parts);
  expect([area > 0, area < first / 2]).toEqual([true, true]);
});

test('a text of another width claims its button, row and column once, and paints that button alone', () => {
  const { gui, take, buttons } = buttonGrid();
  take();
  buttons[50].text = '111';
  gui.frame();
  expect(take()).toMatchObject({ 'Button.doClaim': 1, 'HBox.doClaim': 1, 'VBox.doClaim': 1, 'Button.doDraw': 1 });
});

test('a resize claims nothing again', () => {
  const { gui, take } = buttonGrid();
  take();
  gui.resize(900, 500);
  gui.frame();
  expect(take()).toEqual({
    'VBox.doResizeChildren': 1,
    'HBox.doResizeChildren': 20,
    'Button.doResizeChildren': 400,
    'Button.doDraw': 400,
  });
});

test.each([10_000, 1_000_000])('scrolling a list of %i by one row binds one row', (itemCount) => {
  const { gui } = setup(200, 200);
  const bound = [];
  const bindItem = (row, index) => (row.text = `${bound.push(index)}`);
  const list = gui.add(new ListView({ itemCount, itemHeight: 20, bindItem }));
  list.scrollY = 100_000;
  gui.frame();
  bound.length = 0;
  list.scrollY += 20;
  gui.frame();
  expect(bound).toEqual([5010]);
});

test("measuring and painting leave the canvas's own settings as they were", () => {
  const { gui, canvas } = setup();
  const context = canvas.getContext('2d');
  Object.assign(context, { font: '33px serif', textAlign: 'right', globalAlpha: 0.2 });
  gui.add(new Button('Play', { baseColor: 'navy', opacity: 0.5 }));
  gui.frame();
  expect([context.font, context.textAlign, context.globalAlpha.toFixed(1)]).toEqual(['33px serif', 'right', '0.2']);
});
