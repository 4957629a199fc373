import { createCanvas } from '@napi-rs/canvas';
import {
  Background,
  Button,
  Form,
  Gui,
  HBox,
  Label,
  Mover,
  Part,
  ScrollBox,
  ScrollPane,
  Viewport,
  VScrollBar,
} from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { beside, block, columnOf, play, TOUCH } from '../../../support/controls.js';
import { claimOf, CLEAR, record, rectOf, RED } from '../../../support/gui.js';

const rows = (count) =>
  columnOf(Array.from({ length: count }, (_, at) => new Button(`${at}`, { sizeHint: [50, 50], alignment: 'fill' })));

/** A pane of 100 by 100 at the corner, over 1,000 pixels of rows. */
function build(options, Type = ScrollPane) {
  const screen = play(200, 200, { theme: null });
  const pane = screen.gui.add(new Type({ sizeHint: [100, 100], alignment: 'top left', ...options }));
  return { ...screen, pane, column: pane.add(rows(20)) };
}

test('offsets clamp against layout that has yet to run, and events say who scrolled', () => {
  const { pane, column, wheel } = build();
  const log = [];
  pane.on('scroll', ({ scrollY, source }) => log.push(`${scrollY} ${source}`));
  column.pack(block(1, 500));
  pane.scrollY = Infinity;
  wheel(pane, -30);
  column.clear();
  expect([pane.scrollY, log]).toEqual([0, ['1400 code', '1370 player', '0 code']]);
  expect(() => (pane.scrollY = NaN)).toThrow('scrollY = NaN');
});

test('an offset that is set before attaching holds', () => {
  const box = new ScrollBox();
  box.add(block(1, 1000));
  box.scrollY = 120;
  expect(play().gui.add(box).scrollY).toBe(120);
});

test('scrolling lays nothing out, and what is clipped is neither drawn nor hit', () => {
  const { gui, pane, column, pixel } = build({}, ScrollBox);
  const drawn = [];
  class Row extends Background {
    doDraw(painter) {
      drawn.push(column.children.indexOf(this));
      super.doDraw(painter);
    }
  }
  column.clear();
  for (let at = 0; at < 100; at++) column.pack(new Row({ color: 'red', sizeHint: [0, 50] }));
  gui.frame();
  const log = record({ gui, pane, column, bar: pane.vbar, row: column.firstChild }, ['repack']);
  drawn.length = 0;
  pane.scrollY = 525;
  expect([pixel(10, 99), pixel(10, 100), gui.widgetAt(10, 110) === null]).toEqual([RED, CLEAR, true]);
  expect([log, [...new Set(drawn)]]).toEqual([[], [10, 11, 12]]);
});

test('the wheel moves an outer pane only when the inner one is at its end', () => {
  const { gui, wheel } = play(100, 100, { theme: null });
  const [outer, inner] = [gui.add(new ScrollPane()), new ScrollPane({ sizeHint: [0, 80] })];
  outer.add(columnOf([inner, block(1, 500)]));
  inner.add(block(1, 130));
  const seen = [30, 30, 10, -5].map((delta) => (wheel([50, 10], delta), `${inner.scrollY} ${outer.scrollY}`));
  expect(seen).toEqual(['30 0', '50 0', '50 10', '45 10']);
});

test('a drag goes on in the outer pane', () => {
  const { gui, drag } = play(100, 100, { theme: null });
  const [outer, inner] = [gui.add(new ScrollPane()), new ScrollPane({ sizeHint: [0, 80] })];
  outer.add(columnOf([inner, block(1, 500)]));
  inner.add(block(1, 100));
  drag([50, 70], [50, 20], TOUCH);
  expect([inner.scrollY, outer.scrollY]).toEqual([20, 30]);
});

test('a wheel that turns one way moves a pane that scrolls only the other', () => {
  const { pane, wheel } = build({ scrollDirection: 'horizontal' });
  pane.add(block(500, 10));
  wheel(pane, 30);
  expect(pane.scrollX).toBe(30);
});

describe('dragging', () => {
  test.each([
    ['up', [20, 40], 45],
    ['down, where there is no room', [20, 99], 0],
    ['off the pane in one move', [20, -300], 385],
  ])('a press on a button that turns into a drag %s is no click', (_, to, scrollY) => {
    const { pane, column, drag } = build();
    const log = record({ column }, ['click']);
    drag([20, 85], to, TOUCH);
    expect([pane.scrollY, log]).toEqual([scrollY, []]);
  });

  test('dragScroll leaves the mouse out', () => {
    const { pane, drag } = build({ dragScroll: 'touch' });
    drag([20, 85], [20, 10]);
    expect(pane.scrollY).toBe(0);
  });

  function fling({ down, move, up, wait }, pause = 0) {
    down([20, 90], TOUCH);
    for (const y of [70, 50, 30, 10]) {
      wait(20);
      move([20, y], TOUCH);
    }
    wait(pause);
    up([20, 10], TOUCH);
  }

  test('a quick drag coasts to a stop, and one that rested does not', () => {
    const ends = [0, 200].map((pause) => {
      const screen = build();
      fling(screen, pause);
      screen.wait(3000);
      return screen.pane.scrollY;
    });
    // One pixel a millisecond, for the 325 ms of the decay, less what is too slow to show.
    expect(ends).toEqual([399, 80]);
  });

  test('a tap stops the coasting, and presses nothing', () => {
    const screen = build();
    const log = record({ column: screen.column }, ['click']);
    fling(screen);
    screen.wait(100);
    screen.click([20, 20], TOUCH);
    const { scrollY } = screen.pane;
    screen.wait(500);
    expect([screen.pane.scrollY, log]).toEqual([scrollY, []]);
  });
});

test('focus scrolls into view, and the right stick and page keys scroll', () => {
  const { gui, pane, type, stick, wait } = build();
  type('Tab', 'ArrowDown', 'ArrowDown');
  expect([gui.focused.text, pane.scrollY]).toEqual(['2', 56]);
  type('PageDown');
  wait(50);
  stick(0, 0, 0, 1);
  expect(pane.scrollY).toBe(56 + 88 + 60);
});

test('a pane takes focus only while it overflows with nothing focusable inside', () => {
  const { gui, pane, type } = build();
  pane.add(block(1, 50));
  expect(type('Tab')).toBe(false);
  pane.add(block(1, 500));
  const seen = ['Tab', 'ArrowDown', 'End', 'Home'].map((key) => (type(key), pane.scrollY));
  expect([gui.focused === pane, seen]).toEqual([true, [0, 40, 400, 0]]);
});

test('a pane leaves focus to a pane inside it that takes its own', () => {
  const { gui, pane, type } = build();
  const inner = pane.add(new ScrollPane({ sizeHint: [0, 300] }));
  inner.add(block(1, 500));
  type('Tab');
  expect([gui.focused === inner, pane.focusable]).toEqual([true, null]);
});

test('a log sticks to its bottom until the player scrolls up', () => {
  const { pane, column, wheel } = build({ stickToBottom: true });
  const grow = () => (column.pack(block(1, 50)), pane.scrollY);
  const seen = [grow(), (wheel(pane, -10), grow()), (wheel(pane, 999), grow())];
  expect(seen).toEqual([950, 940, 1050]);
});

describe('bars', () => {
  class Bar extends VScrollBar {
    static Grip = Part.styled({ custom_size_hint: [10, 10] });
    static Backward = Button.styled({ custom_size_hint: [10, 10] });
    static Forward = Button.styled({ custom_size_hint: [10, 10] });
    static custom_min_grip_length = 0;
  }
  class Box extends ScrollBox {
    static VBar = Bar;
  }

  test('the grip shows how much is in view, and drags', () => {
    const { pane, drag } = build({}, Box);
    const grip = pane.vbar.firstChild;
    pane.add(block(1, 400));
    expect(rectOf(grip)).toEqual([90, 10, 10, 20]);
    drag(grip, beside(grip, 80, 30));
    expect([pane.scrollY, rectOf(grip)]).toEqual([150, [90, 40, 10, 20]]);
    pane.vbar.scaleGrip = false;
    expect(grip.rect.height).toBe(10);
  });

  test('holding the track pages until the grip is under the pointer', () => {
    const { pane, down, wait } = build({}, Box);
    down([95, 50]);
    expect(pane.scrollY).toBe(88);
    wait(3000);
    expect(pane.scrollY).toBe(440);
  });

  test('an arrow takes focus from a field once, and repeats until its release', () => {
    const { gui, pane, down, up, wait } = build({}, Box);
    const [field, arrow] = [gui.add(new Form({ alignment: 'bottom' })), pane.vbar.children.at(-1)];
    field.focus();
    const log = record({ field, arrow }, ['unfocus', 'mousePress']);
    down(arrow);
    wait(480);
    up(arrow);
    wait(500);
    expect([log, pane.scrollY]).toEqual([['field unfocus', 'arrow mousePress'], 120]);
  });

  test('they show always, when needed or never, and one can call for the other', () => {
    const { gui } = play();
    const box = gui.add(new ScrollBox({ scrollDirection: 'both', innerPadding: 0 }));
    const shown = (scrollBars, width, height) => {
      Object.assign(box, { scrollBars }).add(block(width, height));
      return [box.hbar, box.vbar].map(({ visibleRect }) => +!!visibleRect).join('');
    };
    const cases = [
      ['auto', 400, 300],
      ['auto', 9, 301],
      ['auto', 400, 301],
      ['always', 9, 9],
      ['never', 999, 999],
    ];
    expect(cases.map((each) => shown(...each))).toEqual(['00', '01', '11', '11', '00']);
  });

  test('wrapped text that grows until a bar narrows it settles, with no flicker', () => {
    const { gui } = play(160, 120);
    const box = gui.add(new ScrollBox());
    const label = box.add(new Label({ wrap: true }));
    const shown = Array.from({ length: 40 }, () => {
      label.text += 'word ';
      gui.frame();
      expect([gui.frame(), box.vbar.isHidden]).toEqual([false, box.maxScrollY === 0]);
      return +!box.vbar.isHidden;
    });
    expect(shown.join('')).toMatch(/^0+1+$/);
  });
});

test('a viewport claims nothing, and centres on a point', () => {
  const { gui } = play(100, 100);
  const viewport = gui.add(new Viewport());
  viewport.add(block(500, 500));
  viewport.centerOn(200, 490);
  expect([claimOf(viewport), viewport.scrollX, viewport.scrollY]).toEqual([[0, 0], 150, 400]);
});

test('a mover keeps its child inside, and moves it with no layout', () => {
  const { gui } = play(100, 100);
  const mover = gui.add(new HBox()).add(new Mover());
  const child = mover.add(block(20, 40));
  mover.jumpFraction(0.5, 1);
  const log = record({ mover, child }, ['repack']);
  mover.pan(500, -10);
  expect([rectOf(child), mover.position, log]).toEqual([[80, 50, 20, 40], { x: 80, y: 50 }, []]);
});

test("a viewport follows its GUI's mousePan", () => {
  class EdgeGui extends Gui {
    static events = ['mousePan'];
  }
  const gui = new EdgeGui(createCanvas(100, 100));
  const viewport = gui.add(new Viewport({ panSpeed: 200 }));
  viewport.add(block(500, 500));
  gui.emit('mousePan', { directionX: 1, directionY: -1, dt: 250 });
  expect([viewport.scrollX, viewport.scrollY]).toEqual([50, 0]);
});

test('a box whose content takes no focus offers its own, for as long as `focusable` is left to it', () => {
  const { gui } = play();
  const box = gui.add(new ScrollBox());
  box.add(block(10, 900));
  expect([null, null, false, null].map((focusable) => (Object.assign(box, { focusable }), box.focus()))).toEqual([
    true,
    true,
    false,
    true,
  ]);
});
