import { FillBar, Slider, Stepper } from 'gesso-gui';
import { expect, test } from 'vitest';
import { beside, play } from '../../../support/controls.js';
import { RED } from '../../../support/gui.js';

test.each([
  [() => new Stepper({ min: 0, max: 2.5, step: 1, value: 2.5 }), '2.5'],
  [() => new Stepper({ min: 0, max: 2.5, step: 1, value: 2 }), '2'],
  [() => new Slider({ min: -1, max: 0.95, step: 0.1, value: 0.95, text: '{value}' }), '0.95'],
  [() => new Slider({ max: 12.5, value: 12.5, text: '{value} of {max}' }), '12.5 of 12.5'],
])('a caption is never rounded past the end of its range: %#', (make, caption) => {
  const { gui, texts } = play();
  gui.add(make());
  expect(texts()).toEqual([caption]);
});

test.each([1, 2, 3, 4, 5, 6].flatMap((thickness) => ['right', 'up'].map((way) => [thickness, way])))(
  'a bar that is %i thick shows its fill going %s',
  (thickness, fillDirection) => {
    const { gui, pixel } = play();
    const bar = gui.add(new FillBar({ value: 1, thickness, length: 60, fillColor: '#f00', fillDirection }));
    expect(pixel(...beside(bar, 0).map(Math.floor))).toEqual(RED);
  },
);
