import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { createCanvas } from '@napi-rs/canvas';
import { checkScreens } from 'gesso-gui/testing';
import { addScreens } from './screens.js';

/** Opens some screens, one over the other. */
const open =
  (...path) =>
  (gui) =>
    addScreens(gui).restore(path);

test('every screen works on a desktop and on a phone', async () => {
  const { problems } = await checkScreens({
    createCanvas,
    screens: {
      title: open('title'),
      options: open('title', 'options'),
      play: open('title', 'play'),
      pause: open('title', 'play', 'pause'),
    },
    fontScales: [1, 1.5],
    writePage: (html) => writeFileSync('screens.html', html),
  });
  assert.deepEqual(problems, []);
});
