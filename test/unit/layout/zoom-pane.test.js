import { Background, Button, Joystick, Label, ZoomPane } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { block, play, reduceMotion, TOUCH } from '../../support/controls.js';
import { CLEAR, drawnText, pointOf, record, RED } from '../../support/gui.js';

const SECOND_FINGER = { pointerType: 'touch', pointerId: 3 };

function map(options) {
  const screen = play(400, 300);
  const pane = screen.gui.add(new ZoomPane({ innerPadding: 0, ...options }));
  pane.add(block(2000, 2000, { color: null }));
  screen.wait(16);
  return { ...screen, pane };
}

function expectNear(point, { x, y }) {
  expect(Math.hypot(point.x - x, point.y - y)).toBeLessThan(1);
}

describe('pinch', () => {
  test('any widget can take it, and it ends the presses of both fingers', () => {
    const { gui, down, move, up } = play();
    const steps = [];
    const button = gui.add(
      new Button({ alignment: 'fill', onPinch: ({ scale, x, dx }) => steps.push({ scale, x, dx }) }),
    );
    const log = record({ button }, ['click', 'mouseCancel', 'dragStart']);
    down([100, 100], TOUCH);
    down([200, 100], SECOND_FINGER);
    expect(move([300, 100], SECOND_FINGER)).toBe(true);
    up([100, 100], TOUCH);
    move([350, 100], SECOND_FINGER);
    up([350, 100], SECOND_FINGER);
    expect(steps).toEqual([{ scale: 2, x: 200, dx: 50 }]);
    expect(log).toEqual(['button mouseCancel']);
  });

  test("a trackpad's arrives too, in place of the wheel", () => {
    const { gui, wheel } = play();
    const log = record({ area: gui.add(new Background()) }, ['pinch', 'mouseScroll']);
    wheel([50, 50], -10, { ctrlKey: true });
    wheel([50, 50], -10);
    expect(log).toEqual(['area pinch', 'area mouseScroll']);
  });

  test('a thumb on a joystick is no part of one', () => {
    const { gui, down, move } = play();
    const log = record({ gui }, ['pinch']);
    const stick = gui.add(new Joystick({ alignment: 'left' }));
    down(stick, TOUCH);
    down([300, 100], SECOND_FINGER);
    move([350, 100], SECOND_FINGER);
    expect(log).toEqual([]);
  });
});

describe('the view', () => {
  test('the wheel keeps the point under the pointer, and stops at the limits', () => {
    const { pane, wheel } = map({ maxZoom: 3, minZoom: 0.5 });
    const under = pane.toMap(320, 40);
    for (const deltaY of [-100, -100, 250, -5000]) {
      wheel([320, 40], deltaY);
      expectNear(pane.toMap(320, 40), under);
    }
    expect(pane.zoom).toBe(3);
    wheel([320, 40], 5000);
    expect(pane.zoom).toBe(0.5);
  });

  test('the points under two fingers stay under them', () => {
    const { pane, down, move } = map();
    const [first, second] = [pane.toMap(100, 150), pane.toMap(200, 150)];
    down([100, 150], TOUCH);
    down([200, 150], SECOND_FINGER);
    move([260, 150], SECOND_FINGER);
    move([60, 150], TOUCH);
    expect(pane.zoom).toBeCloseTo(2);
    expectNear(pane.toMap(60, 150), first);
    expectNear(pane.toMap(260, 150), second);
  });

  test('a drag that starts on a button pans, and does not click', () => {
    const { pane, drag } = map({ zoom: 2 });
    const log = record({ button: pane.add(new Button('A'), { x: 1000, y: 1000 }) }, ['click']);
    drag([200, 150], [140, 110]);
    expect(pane.center).toEqual({ x: 1030, y: 1020 });
    expect(log).toEqual([]);
  });

  test.each([false, true])('a quick drag coasts, unless motion is reduced: %s', (isReduced) => {
    const { gui, pane, down, move, up, wait } = map();
    if (isReduced) reduceMotion(gui);
    down([300, 150]);
    for (const x of [270, 240, 210]) {
      wait(16);
      move([x, 150]);
    }
    up([210, 150]);
    wait(3000);
    expect(pane.center.x > 1300).toBe(!isReduced);
    expect(gui.frame()).toBe(false);
  });

  test('it keeps within its bounds, and centres a map that is smaller than itself', () => {
    const { pane, drag } = map();
    drag([10, 10], [3000, 3000]);
    expect(pane.toMap(0, 0)).toEqual({ x: 0, y: 0 });
    pane.bounds = { x: 500, y: 500, width: 100, height: 1000 };
    expect(pane.center).toEqual({ x: 550, y: 650 });
  });

  test('with nothing to focus on it, keys, the right stick and the triggers move it', () => {
    const { gui, pane, type, player, stick, wait } = map();
    const sources = new Set();
    pane.on('viewChange', ({ source }) => sources.add(source));
    type('Tab', 'ArrowRight', '+');
    expect(gui.focused).toBe(pane);
    expect(pane).toMatchObject({ zoom: 1.25, center: { x: 1060, y: 1000 } });
    stick(0, 0, 0, 1);
    wait(100);
    // The pad is read again, as it is in each frame of a page.
    stick(0, 0, 0, 1);
    stick(0, 0, 0, 0);
    expect(pane.center.y).toBeGreaterThan(1050);
    player.hold('PadRT');
    wait(600);
    player.release('PadRT');
    wait(600);
    expect(pane.zoom).toBeCloseTo(2.5, 0);
    expect([...sources]).toEqual(['player']);
    expect(gui.frame()).toBe(false);
  });

  test('zoomToFit goes on fitting as the pane changes size', () => {
    const { gui, pane } = map({ minZoom: 0.01 });
    pane.zoomToFit();
    expect(pane.zoom).toBe(0.15);
    gui.resize(200, 400);
    expect(pane.zoom).toBe(0.1);
  });

  test('once it is at rest, its text is drawn as text, to the same pixels as with no motion', () => {
    const [moved, still] = [map(), map()];
    for (const { pane } of [moved, still]) pane.add(new Label('Sharp'), { x: 1000, y: 1000 });
    for (let step = 0; step < 12; step++) {
      moved.wheel([200, 150], -40);
      moved.wait(16);
    }
    moved.wait(250);
    still.pane.zoom = moved.pane.zoom;
    expect(Buffer.from(moved.pixels()).equals(Buffer.from(still.pixels()))).toBe(true);
    expect(drawnText(moved).map(({ text }) => text)).toEqual(['Sharp']);
  });
});

describe('links', () => {
  function tree() {
    const screen = map();
    const node = (text, x, y) => screen.pane.add(new Button(text), { x, y });
    const [root, near, far] = [node('root', 1000, 1000), node('near', 1120, 1000), node('far', 1700, 1300)];
    return { ...screen, root, near, far, link: screen.pane.link(root, far, { color: 'red', thickness: 6 }) };
  }

  test('a pad follows one past a nearer child, and focus comes into view', () => {
    const { gui, root, far, pad, wait } = tree();
    root.focus();
    pad('Right');
    expect(gui.focused).toBe(far);
    wait(400);
    expect(far.visibleRect).toEqual(far.rect);
  });

  test('it is drawn between the centres, follows a move, and goes with its child', () => {
    const { pane, root, near, far, link, pixel, pad, gui } = tree();
    expect(pixel(340, 210)).toEqual(RED);
    pane.move(far, { x: 1000, y: 1400 });
    expect([pixel(340, 210), pixel(200, 250)]).toEqual([CLEAR, RED]);
    far.removeFromParent();
    expect(link.parent).toBeNull();
    root.focus();
    pad('Right');
    expect(gui.focused).toBe(near);
  });

  test('centerOn glides to a child', () => {
    const { pane, far, wait } = tree();
    pane.centerOn(far, { zoom: 2 });
    wait(300);
    expectNear(pointOf(far), { x: 200, y: 150 });
    expect(pane.zoom).toBe(2);
  });

  test('bad values are refused, and change nothing', () => {
    const { pane, root } = tree();
    expect(() => pane.link(root, new Button())).toThrow(/is not on its map/);
    expect(() => pane.link(root, root)).toThrow(/two different children/);
    expect(() => pane.add(new Button(), { x: 1 })).toThrow(/is not a point/);
    expect(() => (pane.zoom = 0)).toThrow(/above 0/);
    expect(pane.nodes).toHaveLength(4);
    expect(pane.zoom).toBe(1);
  });
});
