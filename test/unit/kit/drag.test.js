import * as ui from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { beside, block, columnOf, play, TOUCH } from '../../support/controls.js';

describe.each(['Slider', 'Stepper'])('a finger on a %s in a scroll box', (name) => {
  function build() {
    const screen = play();
    const control = new ui[name]({ value: 10, alignment: 'fill horz' });
    const box = screen.gui.add(new ui.ScrollBox());
    box.add(columnOf([block(10, 200), control, block(10, 600)]));
    const [x, y] = beside(control, control.rect.width / 2 - 18);
    return { ...screen, control, box, x, y };
  }

  test('scrolls when it swipes up, and changes no value', () => {
    const { down, move, up, control, box, x, y } = build();
    down([x, y], TOUCH);
    for (let way = 5; way <= 100; way += 5) move([x, y - way], TOUCH);
    up([x, y - 100], TOUCH);
    expect({ value: control.value, scrolled: box.scrollY > 50 }).toEqual({ value: 10, scrolled: true });
  });

  test('changes the value when it taps', () => {
    const { click, control, x, y } = build();
    click([x, y], TOUCH);
    expect(control.value).toBeGreaterThan(10);
  });
});

test('a finger that slides along a slider in a scroll box keeps it, wherever it goes next', () => {
  const { gui, down, move } = play();
  const slider = new ui.Slider({ value: 50, alignment: 'fill horz' });
  const box = gui.add(new ui.ScrollBox());
  box.add(columnOf([block(10, 200), slider, block(10, 600)]));
  const [x, y] = beside(slider, 0);
  down([x, y], TOUCH);
  move([x + 20, y], TOUCH);
  move([x + 400, y - 100], TOUCH);
  expect({ value: slider.value, scrollY: box.scrollY }).toEqual({ value: 100, scrollY: 0 });
});

test.each(['Slider', 'Joystick'])('a second button does not end the drag of a %s', (name) => {
  const { gui, down, move, up } = play();
  const control = gui.add(new ui[name]());
  down(control);
  const before = control.value;
  down(control, { button: 2 });
  up(control, { button: 2 });
  move(beside(control, 30));
  expect(control.value).not.toEqual(before);
});

test.each(['fontScale', 'uiScale'])('a slider that sets %s holds still under a pointer that does', (setting) => {
  const { gui } = play(800, 400);
  const row = gui.add(new ui.HBox({ alignment: 'top left' }));
  row.pack(new ui.Label('The size of everything'));
  const slider = row.pack(
    new ui.Slider({ min: 1, max: 2, step: 0.05, onChange: ({ value }) => (gui[setting] = value) }),
  );
  const [x, y] = beside(slider, 14 - slider.rect.width / 2);
  gui.input.pointerDown({ x, y });
  const seen = new Set();
  for (let shake = 0; shake < 10; shake++) {
    // The pointer is at rest on the canvas, which is not the same place in a GUI whose scale changes.
    gui.input.pointerMove(gui.fromCanvas(x + 60, y + (shake % 2)));
    seen.add(slider.value);
  }
  expect([...seen]).toEqual([1.45]);
});
