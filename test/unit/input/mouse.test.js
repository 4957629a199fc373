import { Background, Bin, Board, Button, EventLogger, HBox, Label, Spacer, Stack, VBox, Widget } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { errorsOf, Grouper, record, setup } from '../../support/gui.js';

/** Two solid halves, each 100 by 100. */
function halves(leftOptions) {
  const parts = setup();
  const box = parts.gui.add(new HBox());
  return {
    ...parts,
    box,
    left: box.add(new Spacer({ solid: true, ...leftOptions })),
    right: box.add(new Spacer({ solid: true })),
  };
}

const OUTSIDE = [-20, 50];

describe('routing', () => {
  test('a click goes from the innermost widget out, with local coordinates, until it is stopped', () => {
    const { gui, box, right, click } = halves();
    const seen = [];
    for (const widget of [gui, box, right]) {
      widget.on('click', (event) => {
        seen.push([
          event.target === right,
          event.currentTarget === widget,
          event.x,
          event.localX,
          event.source,
          event.shiftKey,
        ]);
        if (widget === box) event.stopPropagation();
      });
    }
    click([130, 10], { shiftKey: true });
    expect(seen).toEqual([
      [true, true, 130, 30, 'mouse', true],
      [true, true, 130, 130, 'mouse', true],
    ]);
  });

  test('a whole click sends its events in order', () => {
    const { left, move, click } = halves();
    const log = record({ left }, ['mouseEnter', 'mouseMotion', 'mousePress', 'mouseRelease', 'click', 'mouseLeave']);
    const states = [];
    left.on('rollover', ({ previous, state }) => states.push(`${previous}>${state}`));
    move([5, 5]);
    click([5, 5]);
    move(OUTSIDE);
    expect(log.join()).toBe(
      'left mouseEnter,left mouseMotion,left mousePress,left mouseRelease,left click,left mouseLeave',
    );
    expect(states).toEqual(['base>over', 'over>down', 'down>over', 'over>base']);
  });

  test('a press that leaves the widget does not click, even if it comes back', () => {
    const { left, right, down, move, up } = halves();
    const log = record({ left, right }, ['click', 'mouseDragEnter', 'mouseDragLeave']);
    down(left);
    move(right);
    expect([left.rolloverState, right.rolloverState]).toEqual(['base', 'base']);
    move(left);
    up(left);
    expect(log).toEqual(['left mouseDragLeave', 'right mouseDragEnter', 'right mouseDragLeave', 'left mouseDragEnter']);
  });

  test('an ancestor that a press is kept from is neither down nor clicked', () => {
    const { box, left, down, up } = halves({ onMousePress: (event) => event.stopPropagation() });
    const log = record({ box, left }, ['click']);
    down(left);
    expect(box.rolloverState).toBe('base');
    up(left);
    expect([log, box.rolloverState]).toEqual([['left click'], 'over']);
  });

  test('other buttons press and release, but neither click nor spoil a click', () => {
    const { left, down, up, click } = halves();
    const log = record({ left }, ['mousePress', 'click']);
    down(left, { button: 2 });
    expect(left.rolloverState).toBe('over');
    up(left, { button: 2 });
    down(left);
    click(left, { button: 2 });
    up(left);
    expect(log).toEqual(['left mousePress', 'left mousePress', 'left mousePress', 'left click']);
  });

  test('a drag reports how far it moved', () => {
    const moves = [];
    const { down, move } = halves({ onMouseDrag: ({ dx, dy }) => moves.push([dx, dy]) });
    down([10, 10]);
    move([15, 8]);
    move([16, 8]);
    expect(moves).toEqual([
      [5, -2],
      [1, 0],
    ]);
  });

  test('the wheel bubbles with its deltas', () => {
    const { gui, box } = halves();
    const seen = [];
    box.on('mouseScroll', ({ deltaX, deltaY, localX }) => seen.push([deltaX, deltaY, localX]));
    expect([gui.input.wheel({ x: 150, y: 5, deltaY: 30 }), seen]).toEqual([true, [[0, 30, 150]]]);
  });

  test('propagateMouseEvents = false keeps events from the children', () => {
    const { gui, box, left, click } = halves();
    const log = record({ box, left }, ['click']);
    box.propagateMouseEvents = false;
    click(left);
    expect([log, gui.widgetAt(5, 5) === box]).toEqual([['box click'], true]);
  });

  test('a disabled widget gets nothing, and still keeps the press from the game', () => {
    const { left, click } = halves({ disabled: true });
    const log = record({ left }, ['mouseEnter', 'mousePress', 'click']);
    expect([click(left), log, left.rolloverState]).toEqual([true, [], 'base']);
  });

  test('hover follows the layout under a pointer that stands still', () => {
    const { gui, box, left, right, move } = halves();
    move([50, 50]);
    const log = record({ left, right }, ['mouseEnter', 'mouseLeave']);
    box.setCellSize(left, 10);
    gui.frame();
    expect([log, right.rolloverState]).toEqual([['left mouseLeave', 'right mouseEnter'], 'over']);
  });

  test('a widget that dodges the pointer does not hang the frame', () => {
    const { gui, left, move } = halves({ onMouseEnter: () => left.hide(), onMouseLeave: () => left.unhide() });
    const errors = errorsOf(gui);
    move(left);
    gui.frame();
    expect(errors).toEqual([]);
  });

  test('the innermost cursor applies', () => {
    const { gui, box, left, right, move } = halves({ cursor: 'pointer' });
    box.cursor = 'help';
    const cursorAt = (at) => (move(at), gui.activeCursor);
    expect([left, right, OUTSIDE].map(cursorAt)).toEqual(['pointer', 'help', null]);
  });

  test('input that is not a position is refused', () => {
    const { gui } = halves();
    expect(() => gui.input.pointerDown({ x: NaN, y: 0 })).toThrow(/x = NaN is not a finite number/);
    expect(() => gui.input.pointerMove()).toThrow(/x = undefined/);
    expect(() => gui.input.wheel({ x: 0, y: 0, deltaY: Infinity })).toThrow(/deltaY = Infinity/);
  });

  test('EventLogger writes a line for each event', () => {
    const { gui, click } = setup();
    const lines = [];
    gui.add(new EventLogger({ log: (line) => lines.push(line) }));
    click([3, 4]);
    expect(lines).toContain('Gui > EventLogger: mousePress x=3 y=4 button=0');
  });
});

describe('time', () => {
  test('a second click within 500 ms is a double click, and a third starts again', () => {
    const { gui, left, right, click } = halves();
    const log = record({ left, right }, ['doubleClick']);
    const clickAt = (time, widget = left) => (gui.frame(time), click(widget), log.splice(0).length);
    expect([clickAt(0), clickAt(500), clickAt(600), clickAt(1101), clickAt(1200, right)]).toEqual([0, 1, 0, 0, 0]);
  });

  test('a hold repeats each frame until the release, on the given clock alone', () => {
    const holds = [];
    const { gui, left, down, up } = halves({ onMouseHold: ({ dt, duration }) => holds.push([dt, duration]) });
    gui.frame(1000);
    down(left);
    gui.frame(1016);
    gui.frame(1050);
    up(left);
    gui.frame(1100);
    expect(holds).toEqual([
      [16, 16],
      [34, 50],
    ]);
  });

  test('real time rules until a time is given', () => {
    let now = 0;
    const { gui, click } = setup(50, 50, { platform: { now: () => now } });
    const log = record({ gui }, ['doubleClick']);
    for (now of [0, 600, 700]) click([5, 5]);
    expect(log).toHaveLength(1);
  });
});

describe('grabbing', () => {
  function grabbed() {
    const parts = halves({ grabMouseOnClick: true });
    parts.down(parts.left);
    const { left, right } = parts;
    return { ...parts, log: record({ left, right }, ['mouseDrag', 'mouseRelease', 'mouseCancel', 'click']) };
  }

  test('events keep coming outside the widget and the canvas, and a release there is no click', () => {
    const { left, right, move, up, log } = grabbed();
    expect([move(right), move(OUTSIDE), left.rolloverState, up(right)]).toEqual([true, true, 'down', true]);
    expect(log).toEqual(['left mouseDrag', 'left mouseDrag', 'left mouseRelease']);
    expect([left.rolloverState, right.rolloverState]).toEqual(['base', 'over']);
  });

  test.each([
    ['hide', ({ box }) => (box.hide(), box.unhide())],
    ['disable', ({ left }) => (left.disable(), left.enable())],
    ['detach', ({ box, left }) => (box.remove(left), box.addFront(left))],
    ['cancel', ({ gui }) => gui.input.pointerCancel()],
    ['cancelPresses', ({ gui }) => gui.input.cancelPresses()],
  ])('a grab ends on %s', (_, end) => {
    const parts = grabbed();
    end(parts);
    parts.move(OUTSIDE);
    expect([parts.log, parts.left.rolloverState]).toEqual([['left mouseCancel'], 'base']);
  });

  test('a press whose release was lost does not spoil the next click', () => {
    const { right, click, log } = grabbed();
    click(right);
    expect(log).toEqual(['left mouseCancel', 'right mouseRelease', 'right click']);
  });
});

describe('several pointers', () => {
  const finger = (pointerId) => ({ pointerId, pointerType: 'touch' });

  test('one finger holds while another taps, and neither leaves a hover', () => {
    const { left, right, down, up, click } = halves();
    const log = record({ left, right }, ['click']);
    down(left, finger(7));
    click(right, finger(8));
    expect([left.rolloverState, right.rolloverState]).toEqual(['down', 'base']);
    up(left, finger(7));
    expect([log, left.rolloverState]).toEqual([['right click', 'left click'], 'base']);
  });

  test('a pressed widget ignores other pointers', () => {
    const { left, down, click } = halves();
    down(left, finger(7));
    const log = record({ left }, ['mousePress', 'mouseRelease', 'click']);
    expect([click(left, finger(8)), log, left.rolloverState]).toEqual([true, [], 'down']);
  });
});

describe('what is solid', () => {
  class Listening extends Widget {
    onMousePress() {}
  }

  test.each([
    ['bare containers and labels', () => new VBox().add(new Label('Score')).parent, false],
    ['a widget that only watches the hover', () => new Spacer({ onMouseEnter() {} }), false],
    ['an empty background', () => new Background(), false],
    ['a background made not solid', () => new Background({ color: 'red', solid: false }), false],
    ['a background', () => new Background({ color: 'red' }), true],
    ['a label with a background', () => new Label('x', { backgroundColor: 'red' }), true],
    ['a button with no look', () => new Button({ alignment: 'fill' }), true],
    ['a click handler', () => new Spacer({ onClick() {} }), true],
    ['a press method', () => new Listening(), true],
  ])('whether input is consumed by %s', (_, make, consumed) => {
    const { gui, move, down, up } = setup();
    gui.add(make());
    const at = [5, 5];
    expect([move(at), down(at), up(at), gui.input.wheel({ x: 5, y: 5, deltaY: 1 })]).toEqual(Array(4).fill(consumed));
  });

  test('a HUD on top lets clicks through to the button under it', () => {
    const { gui } = setup();
    const button = gui.add(new Button('Go'));
    const label = gui.add(new Bin()).add(new Label('HUD'));
    expect([gui.widgetAt(100, 50) === button, gui.widgetAt(1, 1) === label]).toEqual([true, true]);
  });

  test('a release goes where its press went', () => {
    const { gui, down, move, up } = setup();
    const button = gui.add(new Button({ sizeHint: [20, 20], onMousePress: () => gui.remove(button) }));
    expect([down([1, 1]), move(button), up(button)]).toEqual([false, false, false]);
    expect([down(button), move([1, 1]), up([1, 1]), move([1, 1])]).toEqual([true, true, true, false]);
  });
});

describe('hit testing', () => {
  test('the highest layer wins, then the latest child', () => {
    const { gui } = setup();
    const stack = gui.add(new Stack());
    const [, second] = [1, 1, 0].map((layer) => stack.add(new Spacer({ solid: true }), layer));
    expect(gui.widgetAt(5, 5)).toBe(second);
  });

  test('it follows transforms and clips', () => {
    const { gui } = setup();
    const pane = gui.add(new Grouper());
    const bar = pane.add(new Spacer({ minWidth: 80, minHeight: 10, alignment: 'center' }));
    pane.group = { transform: { rotation: Math.PI / 2 }, clip: { x: 0, y: 0, width: 200, height: 60 } };
    expect(
      [
        [100, 15],
        [130, 50],
        [100, 80],
      ].map((at) => gui.widgetAt(...at) === bar),
    ).toEqual([true, false, false]);
    expect(bar.toLocal(100, 15).x).toBeCloseTo(5);
  });

  test('a child outside its parent is still hit', () => {
    const { gui } = setup();
    const board = gui.add(new Board({ alignment: 'top left' }));
    const child = board.add(new Spacer({ minWidth: 10, minHeight: 10 }), { left: 90, top: 40, claim: false });
    expect([gui.widgetAt(95, 45) === child, gui.widgetAt(50, 20)]).toEqual([true, null]);
  });

  test('isUnderMouse gives a widget and its children another shape', () => {
    class Triangle extends Bin {
      isUnderMouse(x, y) {
        return x < y;
      }
    }
    const { gui } = setup();
    const child = gui.add(new Triangle({ padding: { left: 100 } })).add(new Spacer());
    expect([gui.widgetAt(110, 90) === child, gui.widgetAt(190, 10)]).toEqual([true, null]);
  });

  test('doFindChildrenNearMouse limits the children that are tried', () => {
    class FirstOnly extends Stack {
      doFindChildrenNearMouse() {
        return [this.firstChild];
      }
    }
    const { gui } = setup();
    const stack = gui.add(new FirstOnly());
    const [first] = [stack.add(new Spacer()), stack.add(new Spacer())];
    expect(gui.widgetAt(5, 5)).toBe(first);
  });

  test('every child of a long, scattered board is found', () => {
    const { gui } = setup();
    const board = gui.add(new Board());
    const pins = Array.from({ length: 200 }, (_, index) => (index * 73) % 200).map((at) => ({
      left: (at % 20) * 10,
      top: Math.floor(at / 20) * 10,
    }));
    const children = pins.map((pin) => board.add(new Spacer({ minWidth: 10, minHeight: 10 }), pin));
    expect(pins.map(({ left, top }) => children.indexOf(gui.widgetAt(left, top + 9.9)))).toEqual(
      pins.map((_, index) => index),
    );
  });
});
