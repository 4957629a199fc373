import { setImmediate } from 'node:timers/promises';
import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import * as ui from 'gesso-gui';
import { expect, test } from 'vitest';
import '../support/gui.js';
import { createRandomGui } from '../support/random-gui.js';
import { themes } from '../support/themes.js';

// For a longer search: PROPERTY_RUNS=500 PROPERTY_SEED=7 npx vitest run fresh-build
const numRuns = Number(process.env.PROPERTY_RUNS ?? 15);
const seed = Number(process.env.PROPERTY_SEED ?? 1);
const edits = fc.array(fc.noShrink(fc.noBias(fc.integer())), { maxLength: 50, size: 'max' });

test.each([
  [1, 'clip'],
  [1, 'scale'],
  [1.25, 'scale'],
  [1.5, 'clip'],
  [2, 'clip'],
])(
  'after random edits at ratio %d with overflow "%s", layout and pixels equal a fresh build',
  async (pixelRatio, overflow) => {
    const property = fc.asyncProperty(edits, async (seeds) => {
      const subject = createRandomGui({ ...ui, themes }, createCanvas, { pixelRatio, overflow });
      for (const edit of seeds) {
        subject.edit(edit);
        expect(subject.compare()).toBeNull();
      }
      // The memory of native canvases is freed only between turns of the event loop.
      await setImmediate();
    });
    await fc.assert(property, { numRuns, seed: seed + pixelRatio * 100 + overflow.length });
  },
  0,
);

test.each([
  [1, 'scale'],
  [1.25, 'clip'],
  [2, 'clip'],
])(
  'after random motion at ratio %d with overflow "%s" has come to rest, layout and pixels equal a fresh build',
  async (pixelRatio, overflow) => {
    const seedLists = fc.array(fc.noShrink(fc.noBias(fc.integer())), { maxLength: 16, size: 'max' });
    const property = fc.asyncProperty(seedLists, async (seeds) => {
      const subject = createRandomGui({ ...ui, themes }, createCanvas, { pixelRatio, overflow });
      for (const motion of seeds) {
        subject.move(motion);
        expect(subject.compare()).toBeNull();
      }
      await setImmediate();
    });
    await fc.assert(property, { numRuns, seed: seed + pixelRatio * 100 });
  },
  0,
);
