import { Button, ScrollBox, ScrollPane } from 'gesso-gui';
import { FittedScrollBox, scrollControllerOf } from 'gesso-gui/kit';
import { describe, expect, test } from 'vitest';
import { beside, block, columnOf, play, TOUCH } from '../../../support/controls.js';

describe('a stray right click', () => {
  test.each([
    ['the grip', (box) => box.vbar.firstChild, 40],
    ['the content', (box) => box.pane, -40],
  ])('does not end a drag of %s', (_, partOf, distance) => {
    const { gui, down, move, up } = play();
    const box = gui.add(new ScrollBox());
    box.add(block(10, 900));
    const part = partOf(box);
    const [start, middle, end] = [0, 1, 2].map((steps) => beside(part, 0, steps * distance));
    down(start);
    move(middle);
    const { scrollY } = box;
    down(middle, { button: 2 });
    up(middle, { button: 2 });
    move(end);
    expect(box.scrollY).toBeGreaterThan(scrollY);
  });
});

describe('a finger on the bar of a strip in a page', () => {
  function build() {
    const screen = play();
    const page = screen.gui.add(new ScrollPane());
    const strip = new ScrollBox({ scrollDirection: 'horizontal' });
    strip.add(block(2000, 150));
    page.add(columnOf([strip, block(10, 900)]));
    const targets = { grip: beside(strip.hbar.firstChild, 0), track: beside(strip.hbar, 100) };
    return { ...screen, targets, offsets: () => ({ page: page.scrollY, strip: strip.scrollX }) };
  }

  test.each(['grip', 'track'])('scrolls the page when it swipes up from the %s', (name) => {
    const { targets, drag, offsets } = build();
    const [x, y] = targets[name];
    drag([x, y], [x + 4, y - 60], TOUCH);
    expect(offsets()).toEqual({ page: 60, strip: 0 });
  });

  test('drags the grip along the bar', () => {
    const { targets, drag, offsets } = build();
    const [x, y] = targets.grip;
    drag([x, y], [x + 60, y], TOUCH);
    expect(offsets().page).toBe(0);
    expect(offsets().strip).toBeGreaterThan(200);
  });

  test('pages when it taps the track', () => {
    const { targets, click, offsets } = build();
    click(targets.track, TOUCH);
    expect(offsets()).toEqual({ page: 0, strip: 350 });
  });
});

test('a pane keeps the `focusable` that its user set, when it no longer needs it itself', () => {
  const { gui, wait } = play();
  const pane = gui.add(new ScrollPane());
  pane.add(block(10, 900));
  wait(20);
  pane.focusable = true;
  pane.add(block(10, 10));
  wait(20);
  expect(pane.focusable).toBe(true);
});

test('a box is empty once its child has left by itself', () => {
  const box = play().gui.add(new ScrollBox());
  box.add(block(10, 900)).removeFromParent();
  expect({ child: box.child, maxScrollY: box.maxScrollY }).toEqual({ child: null, maxScrollY: 0 });
});

test("a box shares its pane's controller, and a widget does not scroll by having a scrollTo", () => {
  const box = new ScrollBox();
  expect(scrollControllerOf(box).owner).toBe(box.pane);
  expect(scrollControllerOf(Object.assign(new Button(), { scrollTo() {} }))).toBe(null);
});

test("an overhang lets a fitted box's bar lie outside it", () => {
  const box = play().gui.add(new FittedScrollBox({ padding: 40 }));
  box.add(block(10, 900));
  box.overhang = 40;
  expect(box.pane.rect.width).toBe(box.rect.width);
  expect(() => (box.overhang = -1)).toThrow('overhang = -1');
});
