import { Draggable, DropTarget, GridView, HBox, ItemSlot, Label, ScrollPane } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { beside, block, columnOf, play, TOUCH } from '../../../support/controls.js';
import { pointOf, record } from '../../../support/gui.js';

function itemOf(data, options) {
  const item = new Draggable({ data, ...options });
  item.add(new Label(data));
  return item;
}

/** Four slots: a sword, nothing, a hat, and one that takes only hats. */
function build() {
  const screen = play();
  const row = screen.gui.add(new HBox({ alignment: 'center' }));
  const slots = [{}, {}, {}, { accepts: (data) => data === 'hat' }].map((options) => row.add(new ItemSlot(options)));
  const [sword, hat] = [slots[0].add(itemOf('axe')), slots[2].add(itemOf('hat'))];
  return { ...screen, slots, sword, hat, held: () => slots.map(({ child }) => child?.data ?? '-').join(' ') };
}

test.each([undefined, TOUCH])('a drag moves, swaps or is refused (%o)', (pointer) => {
  const { gui, slots, sword, hat, held, drag } = build();
  const moves = [
    [sword, slots[1]],
    [sword, slots[2]],
    [sword, slots[3]],
    [hat, slots[3]],
    [hat, sword],
    [hat, [2, 2]],
  ];
  const seen = moves.map((move) => (drag(...move, pointer), held()));
  expect(seen).toEqual(['- axe hat -', '- hat axe -', '- hat axe -', '- - axe hat', '- - axe hat', '- - axe hat']);
  expect([gui.childCount, hat.child.parent === hat]).toEqual([1, true]);
});

test('the child follows the pointer, its room is kept, and targets show what they make of it', () => {
  const { slots, sword, down, move } = build();
  const [{ rect }, start] = [sword, pointOf(sword.child)];
  down(sword);
  const states = [1, 3].map((index) => (move(slots[index]), slots.map(({ dropState }) => dropState ?? '-').join(' ')));
  expect(states).toEqual(['- accept - -', '- - - reject']);
  expect([pointOf(sword.child), sword.rect]).toEqual([{ ...start, x: pointOf(slots[3]).x }, rect]);
});

test.each([
  ['Escape', ({ type }) => type('Escape')],
  ['a cancelled pointer', ({ gui }) => gui.input.pointerCancel()],
  ['hiding it', ({ sword }) => sword.hide()],
])('%s cancels a drag', (_, cancel) => {
  const screen = build();
  const { gui, slots, sword, held, down, move, up } = screen;
  const targets = [];
  sword.on('putDown', ({ dropTarget }) => targets.push(dropTarget));
  down(sword);
  move(slots[1]);
  cancel(screen);
  up(slots[1]);
  expect([held(), targets, slots[1].dropState, gui.childCount]).toEqual(['axe - hat -', [null], null, 1]);
});

test('a click is no drag, and both ends can veto', () => {
  const { slots, sword, hat, held, click, drag } = build();
  const log = record({ sword }, ['click', 'pickUp']);
  click(sword);
  hat.on('pickUp', (event) => event.preventDefault());
  drag(hat, slots[3]);
  slots[1].on('drop', (event) => event.preventDefault());
  drag(sword, slots[1]);
  expect([held(), log]).toEqual(['axe - hat -', ['sword click', 'sword pickUp']]);
});

test('keys and pads pick up, move and put down, and a refusal leaves it in hand', () => {
  const { sword, held, type, pad } = build();
  type('Tab', 'Enter', 'ArrowRight', 'Enter');
  expect([held(), sword.isFocused]).toEqual(['- axe hat -', true]);
  pad('A', 'Right', 'Right', 'A');
  expect(sword.isCarried).toBe(true);
  pad('Left', 'A', 'A', 'Left', 'B');
  expect([held(), sword.isCarried, sword.isFocused]).toEqual(['- hat axe -', false, true]);
});

test('a plain target only reports, and a ghost can stand in for the child', () => {
  const { gui, down, move, up, texts } = play();
  const dropped = [];
  const item = itemOf('gem', { createGhost: () => new Label('ghost') });
  const target = new DropTarget({ sizeHint: [50, 50], onDrop: ({ data }) => dropped.push(data) });
  gui.add(columnOf([item, target]));
  down(item);
  move(target);
  expect(texts()).toEqual(['gem', 'ghost']);
  up(target);
  expect([dropped, texts(), target.child]).toEqual([['gem'], ['gem'], null]);
});

test('a pane scrolls under a drag near its edge, and a finger must rest before it drags', () => {
  const { gui, down, move, up, drag, wait } = play(200, 200);
  const [pane, item] = [gui.add(new ScrollPane()), itemOf('gem')];
  pane.add(columnOf([block(1, 100), item, block(1, 900)]));
  drag(item, beside(item, 0, -30), TOUCH);
  expect(pane.scrollY).toBe(30);
  down(item, TOUCH);
  wait(520);
  move([100, 184], TOUCH);
  wait(200);
  expect([item.isCarried, pane.scrollY]).toEqual([true, 90]);
  up([100, 184], TOUCH);
  wait(200);
  expect(pane.scrollY).toBe(90);
});

describe('in a grid view', () => {
  function grid(options) {
    const screen = play(200, 150);
    const drops = [];
    function createItem() {
      const pocket = new DropTarget({ onDrop: ({ data }) => drops.push([data, view.indexOf(pocket)]) });
      pocket.add(itemOf('x'));
      return pocket;
    }
    const bindItem = ({ child }, index) => (child.data = index);
    const view = screen.gui.add(
      new GridView({ itemCount: 300, itemWidth: 50, itemHeight: 50, createItem, bindItem, ...options }),
    );
    return { ...screen, view, drops };
  }

  test('a pad carries an item to a cell far out of view', () => {
    const { view, drops, pad } = grid({ selectionMode: 'none' });
    pad('Down', 'Right', 'A', 'Right', ...Array(7).fill('Down'), 'A');
    expect([drops, view.focusedIndex]).toEqual([[[1, 23]], 23]);
  });

  test('a click selects, and a drop has the data that was picked up', () => {
    const { view, drops, click, down, move, up } = grid();
    const [from, to] = [view.widgetOf(1), view.widgetOf(3)];
    click(from);
    down(from);
    move(to);
    from.child.data = 'rebound';
    up(to);
    expect([view.selectedIndex, drops]).toEqual([1, [[1, 3]]]);
  });
});

test('a stray right click does not end a drag', () => {
  const { slots, sword, held, down, move, up } = build();
  down(sword);
  move(slots[2]);
  down(slots[2], { button: 2 });
  up(slots[2], { button: 2 });
  move(slots[1]);
  up(slots[1]);
  expect(held()).toBe('- axe hat -');
});

test('a pen that swipes over an item scrolls its pane', () => {
  const { gui, drag } = play(200, 200);
  const [pane, item] = [gui.add(new ScrollPane()), itemOf('gem')];
  pane.add(columnOf([block(1, 100), item, block(1, 900)]));
  drag(item, beside(item, 0, -30), { pointerType: 'pen', pointerId: 3 });
  expect(pane.scrollY).toBe(30);
});

test('a child that leaves in mid-drag ends the drag, and is not put back', () => {
  const { slots, sword, down, move } = build();
  down(sword);
  move(slots[1]);
  sword.child.removeFromParent();
  expect({ child: sword.child, isCarried: sword.isCarried }).toEqual({ child: null, isCarried: false });
});

test('a new `accepts` counts for what is held over the target already', () => {
  const { slots, sword, down, move } = build();
  down(sword);
  move(slots[1]);
  slots[1].accepts = () => false;
  expect(slots[1].dropState).toBe('reject');
});

test('createGhost can be set later', () => {
  const { sword, texts } = build();
  sword.createGhost = () => new Label('ghost');
  sword.pickUp();
  expect(texts()).toContain('ghost');
});

test('a ghost keeps its own transform', () => {
  const { sword } = build();
  sword.pickUp();
  expect(sword.child.parent.transform).toBe(null);
});
