import { AssetStore, Background, Button, Frame, Image, nineSlice, Spacer } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { drawn, lettersOf, pngOf, storeOf } from '../../support/art.js';
import { claimOf, setup } from '../../support/gui.js';

test.each([
  ['game:ui.button', ['mods/ui/button.png', 'assets/ui/button.png']],
  ['game:ui/v1.2/button.webp', ['mods/ui/v1.2/button.webp', 'assets/ui/v1.2/button.webp']],
  ['logo', ['art/logo.png']],
  ['./logo.png?v=2', ['./logo.png?v=2']],
  ['/avatar/7', ['/avatar/7']],
])('%s is looked for at %j', (name, urls) => {
  expect(new AssetStore({ paths: { game: ['mods', 'assets/'], '': 'art' } }).urlsOf(name)).toEqual(urls);
});

test('an unknown domain gets the nearest one', () => {
  expect(() => new AssetStore({ paths: { game: 'a' } }).image('gmae:logo')).toThrow(/Did you mean "game"/);
});

test('an image loads once, when a widget first needs it, and the widgets repack', async () => {
  const { assets, asked } = storeOf({ 'base/logo.png': pngOf('rrr', 'rrr', 'rrr') }, { paths: ['mods', 'base'] });
  const image = assets.image('logo');
  await Promise.resolve();
  expect(asked).toEqual([]);
  const { gui } = setup();
  const frame = new Frame({ baseImage: nineSlice(image, { insets: 1, padding: 5 }) });
  frame.add(new Spacer());
  const widgets = [new Image({ image }), new Button({ image: assets.image('logo') }), frame].map((widget) =>
    gui.add(widget),
  );
  expect(widgets.map(claimOf).slice(0, 2).join(' ')).toBe('0,0 0,0');
  await expect.poll(() => widgets.map(claimOf).join(' ')).toBe('3,3 3,3 10,10');
  expect([await assets.loadImage('logo'), asked]).toEqual([image, ['mods/logo.png', 'base/logo.png']]);
});

test('a file loads once, however its path is spelt', async () => {
  const { assets, asked } = storeOf({ 'art/a.png': pngOf('r') }, { paths: 'art' });
  await Promise.all(['a', './art/a.png', './art/ui/../a.png'].map((name) => assets.loadImage(name)));
  expect(asked).toEqual(['art/a.png']);
});

test.each([
  ['ui.gone', /^art\/ui\/gone.png: there is no such file/],
  ['broken', /^art\/broken.png: it cannot be decoded/],
  ['page', /^art\/page.png: there is no such file/],
  ['sheet#coim', /art\/sheet.json: .*Did you mean "coin"/],
])('%s is a checkerboard, and is reported once', async (name, message) => {
  const files = {
    'art/broken.png': 'not a picture',
    'art/page.png': '<!DOCTYPE html><title>The game</title>',
    'art/sheet.json': { frames: { coin: { frame: { x: 0, y: 0, w: 1, h: 1 } } } },
    'art/sheet.png': pngOf('y'),
  };
  const { assets, reports } = storeOf(files, { paths: 'art' });
  const screen = setup(32, 32);
  for (const Widget of [Image, Background]) screen.gui.add(new Widget({ image: assets.image(name) }));
  await expect.poll(() => lettersOf(screen)[0]).toBe('mmmmmmmmkkkkkkkk'.repeat(2));
  assets.language = 'de';
  await expect(assets.loadImage(name)).rejects.toThrow();
  expect(reports).toEqual([[name, expect.stringMatching(message)]]);
});

describe('variants', () => {
  const variants = { themes: ['pixel'], languages: ['de', 'de-CH'], pixelRatios: [2, 3] };

  test.each([
    [{ pixelRatio: 1, language: 'fr' }, 'a.png'],
    [{ pixelRatio: 1.25, language: 'de-AT' }, 'a.de@2x.png'],
    [{ pixelRatio: 4, language: 'de-CH', theme: 'pixel' }, 'a.pixel.de-CH@3x.png'],
  ])('for %j the best is %s', (wanted, url) => {
    expect(new AssetStore({ variants, ...wanted }).urlsOf('a')[0]).toBe(url);
  });

  test("they follow the GUI's ratio and theme and the language, and keep the size", async () => {
    const files = {
      'a.png': pngOf('k'),
      'a@2x.png': pngOf('rg', 'by'),
      'a.de.png': pngOf('w'),
      'a.pixel.png': pngOf('m'),
    };
    const { assets } = storeOf(files, { variants, language: 'en' });
    const screen = setup(1, 1, { pixelRatio: 2 });
    const shown = () => lettersOf(screen).join(' ');
    assets.follow(screen.gui);
    const image = screen.gui.add(new Image({ image: assets.image('a') }));
    await expect.poll(shown).toBe('rg by');
    expect(claimOf(image)).toEqual([1, 1]);
    assets.language = 'de';
    await expect.poll(shown).toBe('ww ww');
    screen.gui.theme = { version: 1, name: 'ours', extends: { version: 1, name: 'pixel' } };
    await expect.poll(shown).toBe('mm mm');
  });

  test('a slow variant does not replace a later choice', async () => {
    let arrive;
    const files = { 'a.png': pngOf('r'), 'a.de.png': new Promise((resolve) => (arrive = resolve)) };
    const { assets } = storeOf(files, { variants: { languages: ['de'] }, language: 'en' });
    const image = await assets.loadImage('a');
    assets.language = 'de';
    const slow = assets.loadImage('a');
    assets.language = 'en';
    arrive(pngOf('b'));
    await slow;
    expect(drawn(image)).toEqual(['r']);
  });
});

test('a preload tells its progress, and names every failure once the rest have loaded', async () => {
  const { assets } = storeOf({ 'a.png': pngOf('r'), 'song.ogg': 'la' });
  const steps = [];
  const preload = assets.preload(['a', 'b', 'song.ogg', () => assets.loadBytes('c.bin')], {
    onProgress: (step) => steps.push(step),
  });
  await expect(preload).rejects.toThrow(/b.png: there is no such file.*\nc.bin: there is no such file/);
  expect(steps).toEqual([1, 2, 3, 4].map((done) => ({ done, total: 4, fraction: done / 4 })));
  expect(assets.image('a').width).toBe(1);
});
