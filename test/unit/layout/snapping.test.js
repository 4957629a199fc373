import { Button, HBox, PageIndicator, Pager, ScrollBox, VBox } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { block, columnOf, play, reduceMotion, TOUCH } from '../../support/controls.js';
import { pointOf } from '../../support/gui.js';

function endsOf(pane) {
  const log = [];
  pane.on('scrollEnd', ({ scrollX, scrollY, source }) => log.push(`${scrollX || scrollY} ${source}`));
  return log;
}

function pager(options) {
  const screen = play(300, 200, options);
  const page = screen.gui.add(new VBox());
  const pane = page.add(new Pager());
  for (let count = 0; count < 4; count++) pane.add(block(10, 10));
  const dots = page.pack(new PageIndicator({ pane }));
  screen.wait(16);
  return { ...screen, pane, dots, ends: endsOf(pane) };
}

/** Drags a finger by `dx` over `time`, and holds it still for `pause` before it lets go. */
function swipe({ down, move, up, wait }, dx, time, pause = 0) {
  down([150, 80], TOUCH);
  for (let step = 1; step <= 4; step++) {
    wait(time / 4);
    move([150 + (dx * step) / 4, 80], TOUCH);
  }
  if (pause) wait(pause);
  up([150 + dx, 80], TOUCH);
}

describe('a Pager', () => {
  test.each([
    ['a flick', (screen) => swipe(screen, -60, 64)],
    ['a hard flick', (screen) => swipe(screen, -140, 32)],
    ['a slow drag past the middle', (screen) => swipe(screen, -160, 400, 300)],
    ['one notch of the wheel', ({ wheel }) => wheel([150, 80], 40)],
    ['an arrow', ({ pane, type }) => pane.focus() && type('ArrowRight')],
    ["a pad's shoulder button", ({ pane, pad }) => pane.focus() && pad('RB')],
    ['the right stick', ({ pane, stick, wait }) => (pane.focus(), stick(0, 0, 1, 0), wait(64), stick(0, 0, 0, 0))],
    ['a tap on a dot', ({ dots, click }) => click([pointOf(dots).x - 14, pointOf(dots).y])],
    ['an arrow on the dots', ({ dots, type }) => dots.focus() && type('ArrowRight')],
  ])('%s turns one page, and ends once', (_, act) => {
    const screen = pager();
    act(screen);
    screen.wait(1000);
    expect(screen.ends).toEqual(['300 player']);
    expect(screen.pane.snapIndex).toBe(1);
    expect(screen.gui.frame()).toBe(false);
  });

  test('a short, slow drag holds while the finger is down, and then goes back', () => {
    const screen = pager();
    const { down, move, up, wait, pane } = screen;
    down([150, 80], TOUCH);
    move([100, 80], TOUCH);
    wait(600);
    expect(pane.scrollX).toBe(50);
    up([100, 80], TOUCH);
    wait(600);
    expect(screen.ends).toEqual(['0 player']);
  });

  test('code glides by snapIndex, and lands on a page at once by scrollTo', () => {
    const { pane, wait, ends } = pager();
    pane.snapIndex = 2;
    wait(100);
    expect(pane.scrollX).toBeGreaterThan(0);
    expect(pane.scrollX).toBeLessThan(600);
    wait(300);
    pane.scrollTo(280, 0);
    expect(ends).toEqual(['600 code', '300 code']);
    expect(() => (pane.snapIndex = -1)).toThrow(/snapIndex = -1/);
    expect(pane.snapCount).toBe(4);
  });

  test('it stays on its page when the phone turns', () => {
    const { gui, pane, wait } = pager();
    pane.snapIndex = 3;
    wait(400);
    for (const width of [200, 500]) {
      gui.resize(width, 300);
      wait(400);
      expect(pane.scrollX).toBe(3 * width);
    }
  });

  test('from right to left, the left arrow goes on, and under reduced motion it arrives at once', () => {
    const { gui, pane, type } = pager({ layoutDirection: 'rtl' });
    reduceMotion(gui);
    pane.focus();
    type('ArrowLeft');
    expect(pane.pages[1].rect.x).toBe(0);
  });

  test('a screen reader is told the page', () => {
    const { pane, player, wait } = pager();
    pane.snapIndex = 2;
    wait(400);
    expect(player.find({ role: 'slider', name: 'Pages' }).doDescribe().valueText).toBe('Page 3 of 4');
  });
});

describe('snapping to children', () => {
  function carousel(scrollSnap) {
    const screen = play(300, 200);
    const box = screen.gui.add(new ScrollBox({ scrollDirection: 'horizontal', scrollSnap, innerPadding: 0 }));
    const row = box.add(new HBox({ cellPadding: 20 }));
    for (let count = 0; count < 8; count++) row.pack(new Button(`${count}`, { sizeHint: [100, 0] }));
    screen.wait(16);
    return { ...screen, box, cards: row.children };
  }

  test('a pad centres each card that it focuses', () => {
    const { cards, pad, wait } = carousel('center');
    cards[0].focus();
    pad('Right', 'Right', 'Right');
    wait(500);
    expect(pointOf(cards[3]).x).toBe(150);
  });

  test('a fling passes several, and rests at the start of one', () => {
    const screen = carousel('children');
    swipe(screen, -80, 64);
    screen.wait(1000);
    expect(screen.box.scrollX % 120).toBe(0);
    expect(screen.box.scrollX).toBeGreaterThan(120);
  });

  test('the grip of a bar drags freely, and snaps when it is let go', () => {
    const { box, down, move, up, wait } = carousel('children');
    const { y } = pointOf(box.hbar);
    down([40, y]);
    move([90, y]);
    wait(500);
    expect(box.scrollX % 120).not.toBe(0);
    up([90, y]);
    wait(600);
    expect(box.scrollX).toBe(120);
  });
});

test('a pane that does not snap sends scrollEnd once the wheel is still', () => {
  const { gui, wheel, wait } = play();
  const box = gui.add(new ScrollBox());
  box.add(columnOf([block(10, 2000)]));
  const ends = endsOf(box);
  for (let count = 0; count < 3; count++) {
    wheel(box, 30);
    wait(50);
  }
  expect(ends).toEqual([]);
  wait(200);
  expect(ends).toEqual(['90 player']);
});
