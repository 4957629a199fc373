import { Button } from 'gesso-gui';
import { expect, test } from 'vitest';
import { beside, play, TOUCH } from '../../support/controls.js';

test.each([
  { pointer: 'mouse', apart: 4, doubles: 1 },
  { pointer: 'mouse', apart: 30, doubles: 0 },
  { pointer: 'touch', apart: 30, doubles: 1 },
  { pointer: 'touch', apart: 90, doubles: 0 },
])('two quick clicks by $pointer, $apart pixels apart, make $doubles double clicks', ({ pointer, apart, doubles }) => {
  const { gui, click } = play();
  let count = 0;
  const button = gui.add(new Button({ alignment: 'fill', onDoubleClick: () => count++ }));
  for (const dx of [0, apart]) click(beside(button, dx), pointer === 'touch' ? TOUCH : {});
  expect(count).toBe(doubles);
});
