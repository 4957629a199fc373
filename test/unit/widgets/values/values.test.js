import { Background, BarFill, Button, FillBar, HBox, Joystick, Part, ProgressBar, Slider, Stepper } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { beside, changesOf, columnOf, play, TOUCH } from '../../../support/controls.js';
import { BLUE, claimOf, RED, record } from '../../../support/gui.js';

describe.each([Slider, Stepper, FillBar, ProgressBar])('the range of a $themeKey', (Ranged) => {
  test('values clamp for good, and nonsense is refused', () => {
    const ranged = new Ranged({ min: 10, max: 20, value: 99 });
    const changes = changesOf(ranged);
    ranged.max = 200;
    ranged.value = -5;
    ranged.setRange(300, 400);
    expect(() => (ranged.value = NaN)).toThrow('value = NaN is not a finite number');
    expect(() => (ranged.min = 500)).toThrow('min = 500 is above max = 400');
    expect(() => (ranged.step = 0)).toThrow('step = 0');
    expect(() => new Ranged({ min: 2, max: 1 })).toThrow('min = 2 is above max = 1');
    expect([changes, ranged.min, ranged.value]).toEqual([['10 code', '300 code'], 300, 300]);
    ranged.setRange(5, 5);
    expect([ranged.value, ranged.fraction]).toEqual([5, 0]);
  });
});

describe('Slider', () => {
  /** The grip's middle runs from 10 to 110. */
  class Plain extends Slider {
    static Grip = Part.styled({ custom_size_hint: [20, 20] });
    static custom_alignment = 'fill';
  }

  test('a press on the track jumps, one on the grip does not, and a drag goes on outside', () => {
    const { gui, click, down, move, up } = play(120, 20, { theme: null });
    const changes = changesOf(gui.add(new Plain()));
    click([60, 10]);
    down([66, 10]);
    for (const at of [
      [76, 10],
      [500, 90],
    ])
      move(at);
    up([500, 90]);
    move([20, 10]);
    click([20, 10], { button: 2 });
    expect(changes).toEqual(['50 player', '60 player', '100 player']);
  });

  test('a vertical one has min at the bottom, and takes only the arrows along it', () => {
    const { gui, click, type } = play(60, 120, { theme: null });
    const row = gui.add(new HBox());
    const [slider, button] = [row.pack(new Plain({ orientation: 'vertical' })), row.add(new Button('B'))];
    click([10, 30], TOUCH);
    type('Tab', 'ArrowUp', 'ArrowRight');
    expect([slider.value, button.isFocused]).toEqual([85, true]);
  });

  test('steps carry no rounding noise, and max is reached between two', () => {
    const { gui, type, pad } = play();
    const slider = gui.add(new Slider({ min: -100, max: -99.55, step: 0.1 }));
    slider.value = -100;
    const changes = changesOf(slider);
    type('Tab', 'ArrowRight', 'ArrowRight', 'End');
    pad('Left');
    type('Home');
    expect(changes.map(parseFloat)).toEqual([-99.9, -99.8, -99.55, -99.6, -100]);
  });

  test('with no steps, its caption has room for every value', () => {
    const slider = play().gui.add(new Slider({ min: 0.5, max: 2.5, text: '{value}' }));
    const widths = Array.from({ length: 40 }, (_, at) => ((slider.value = 0.5 + at * 0.053), slider.rect.width));
    expect(new Set(widths).size).toBe(1);
  });

  test('with no caption it moves with no layout, and with one its track holds still', () => {
    const { gui, texts } = play();
    const [bare, captioned] = [new Slider(), new Slider({ text: '{percent}% of {max}' })];
    gui.add(columnOf([bare, captioned]));
    const claim = claimOf(captioned);
    const log = record({ bare }, ['repack']);
    bare.value = captioned.value = 99.9;
    expect([texts(), claimOf(captioned), log]).toEqual([['99% of 100'], claim, []]);
  });
});

test('a stepper repeats while held, and stops at its end', () => {
  const { gui, down, up, wait, texts, type } = play();
  const stepper = gui.add(new Stepper({ max: 2, step: 0.25 }));
  const plus = stepper.children.at(-1);
  down(plus);
  const seen = [380, 20, 60, 2000].map((time) => (wait(time), texts()[0]));
  up(plus);
  type('Tab', 'ArrowLeft');
  expect([seen, stepper.value]).toEqual([['0.25', '0.50', '0.75', '2.00'], 1.75]);
});

describe('FillBar', () => {
  class Health extends FillBar {
    static Base = Background.styled({ custom_color: 'blue' });
    static Fill = BarFill.styled({ custom_base_color: 'red' });
    static custom_alignment = 'fill';
  }

  test.each([
    ['right', 0.3, 'RBRB'],
    ['left', 0.3, 'BRBR'],
    ['up', 0.3, 'BBRR'],
    ['down', 0.3, 'RRBB'],
    ['clockwise', 0.25, 'BRBB'],
    ['counterclockwise', 0.75, 'RBRR'],
    ['clockwise', 0, 'BBBB'],
    ['clockwise', 1, 'RRRR'],
  ])('filling %s to %d covers the corners %s', (fillDirection, value, wanted) => {
    const { gui, pixel } = play(100, 100, { theme: null });
    gui.add(new Health({ fillDirection, value }));
    const corners = [
      [10, 10],
      [90, 10],
      [10, 90],
      [90, 90],
    ].map((at) => pixel(...at));
    expect(corners).toEqual([...wanted].map((letter) => (letter === 'R' ? RED : BLUE)));
  });

  test('the least value above min shows', () => {
    const { gui, pixel } = play(100, 10, { theme: null });
    gui.add(new Health({ value: 0.0001 }));
    expect([pixel(0, 5), pixel(1, 5)]).toEqual([RED, BLUE]);
  });
});

describe('ProgressBar', () => {
  test('categories are summed by weight', () => {
    const { gui, texts } = play();
    const bar = gui.add(new ProgressBar());
    bar.setCategory('art', { weight: 3, max: 40 });
    bar.setCategory('sound', { max: 12 });
    bar.setCategory('art', { value: 20 });
    expect([bar.value, texts()[0]]).toEqual([37.5, '38%']);
    bar.setCategory('art', { value: 999 });
    bar.removeCategory('sound');
    expect(bar.value).toBe(100);
    expect(() => bar.setCategory('art', { weight: -1 })).toThrow('weight is not a size');
  });

  test('an indeterminate one sweeps only while it shows, and has no figure', () => {
    const { gui, texts } = play();
    const bar = gui.add(new ProgressBar({ indeterminate: true }));
    expect([gui.frame(100), gui.frame(200), texts()]).toEqual([true, true, []]);
    bar.indeterminate = false;
    expect([gui.frame(300), gui.frame(400)]).toEqual([true, false]);
  });
});

describe('Joystick', () => {
  test('one finger steers while another fires', () => {
    const { gui, down, move, up, click } = play();
    const row = gui.add(new HBox());
    const [stick, fire] = [row.add(new Joystick({ deadZone: 0.2 })), row.add(new Button('Fire'))];
    const log = record({ fire }, ['click']);
    down(beside(stick, 5), TOUCH);
    expect(stick.value).toEqual({ x: 0, y: 0 });
    move(beside(stick, 300, -400), TOUCH);
    click(fire, { ...TOUCH, pointerId: 3 });
    expect([stick.value, log]).toEqual([{ x: 0.6, y: -0.8 }, ['fire click']]);
    up(fire, TOUCH);
    expect([stick.value, log.length]).toEqual([{ x: 0, y: 0 }, 1]);
  });

  test('a focusable one takes the arrows and the stick between accept and back', () => {
    const { gui, type, stick } = play();
    const joystick = gui.add(new Joystick({ focusable: true, deadZone: 0 }));
    const values = [];
    joystick.on('change', ({ value }) => values.push([value.x, value.y]));
    type('Tab', 'ArrowLeft', 'Enter', 'ArrowUp');
    stick(0.75, 0);
    type('Escape');
    stick(0, 1);
    expect(values).toEqual([
      [0, -1],
      [0, 0],
      [0.75, 0],
      [0, 0],
    ]);
  });
});
