import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const { open } = useBrowser();

test('every sound is audible, unclipped, short, and starts and ends in silence', async () => {
  const page = await open('');
  const measured = await page.evaluate(async () => {
    const results = [];
    for (const set of ['soft', 'retro', 'glass']) {
      for (const [name, sound] of Object.entries(Gesso.sounds[set])) {
        const context = new OfflineAudioContext(1, 44_100, 44_100);
        sound.playInto(context.destination);
        const levels = (await context.startRendering()).getChannelData(0).map(Math.abs);
        const last = levels.findLastIndex((level) => level > 0);
        const peak = levels.reduce((most, level) => Math.max(most, level));
        results.push({ name: `${set}.${name}`, peak, seconds: last / 44_100, edge: Math.max(levels[0], levels[last]) });
      }
    }
    return results;
  });
  expect(measured).toHaveLength(18);
  for (const { name, peak, seconds, edge } of measured) {
    expect(peak, name).toBeGreaterThan(0.02);
    expect(peak, name).toBeLessThan(0.9);
    expect(seconds, name).toBeLessThan(0.8);
    expect(edge, name).toBeLessThan(0.005);
  }
});

test('a theme is silent until it is given sounds', async () => {
  const page = await open('<canvas width="200" height="100"></canvas>', () => {
    const { start } = AudioScheduledSourceNode.prototype;
    window.tones = 0;
    AudioScheduledSourceNode.prototype.start = function (...args) {
      window.tones++;
      start.apply(this, args);
    };
    window.gui = new Gesso.Gui(canvas);
    window.gui.add(new Gesso.Button('Play'));
  });
  await page.mouse.click(100, 50);
  await page.evaluate(() => window.nextFrames());
  expect(await page.evaluate(() => window.tones)).toBe(0);
  await page.evaluate(() => void (window.gui.theme = Gesso.sounds.withSounds(window.gui.theme)));
  await page.mouse.click(100, 50);
  await page.waitForFunction(() => window.tones > 0);
});
