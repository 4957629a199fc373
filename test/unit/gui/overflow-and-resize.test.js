import { Spacer } from 'gesso-gui';
import { expect, test } from 'vitest';
import { play } from '../../support/controls.js';

test.each([
  { outcome: 'cures it', minWidth: 100, scales: [] },
  { outcome: 'lessens it', minWidth: 400, scales: [0.75] },
  { outcome: 'leaves it', minWidth: 600, scales: [0.5] },
])('where a resize handler $outcome, overflow tells only of what is left', ({ minWidth, scales }) => {
  const { gui, wait } = play(800, 300);
  const page = gui.add(new Spacer({ minWidth: 600 }));
  wait(20);
  const heard = [];
  gui.on('resize', () => (page.minWidth = minWidth));
  gui.on('overflow', ({ scale }) => heard.push(scale));
  gui.resize(300, 800);
  wait(20);
  expect(heard).toEqual(scales);
});
