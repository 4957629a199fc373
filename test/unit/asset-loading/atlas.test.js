import { AnimatedImage, gridAtlas, loadAtlas, parseAtlas } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { drawn, imageOf, lettersOf, pngOf, SAVED_FORMS, storeOf } from '../../support/art.js';
import { setup } from '../../support/gui.js';

const box = (x, y, w, h) => ({ x, y, w, h });
// On the left is "rgb" over "ymw", and on the right the same turned a quarter clockwise.
const PAGE = ['rgbyr', 'ymwmg', 'kkkwb'];
const UPRIGHT = ['rgb', 'ymw'];
const TRIMMED = ['.....', '.rgb.', '.ymw.'];
const page = imageOf(...PAGE);
const trim = { trimmed: true, spriteSourceSize: box(1, 1, 3, 2), sourceSize: { w: 5, h: 3 } };
const FRAMES = {
  'plain.png': { frame: box(0, 0, 3, 2) },
  'turned.png': { frame: box(3, 0, 3, 2), rotated: true },
  'both.png': { frame: box(3, 0, 3, 2), rotated: true, ...trim },
};
const listed = Object.entries(FRAMES).map(([filename, frame]) => ({ filename, ...frame }));
const HASH = JSON.stringify({ frames: FRAMES, meta: { image: 'page.png', scale: '1' } }, null, 1);
const STARLING = `<?xml version="1.0" encoding="UTF-8"?>
<!-- A <comment> -->
<TextureAtlas imagePath="page.png">
  <SubTexture name="plain.png" x="0" y="0" width="3" height="2"/>
  <SubTexture name='turned.png' x="3" y="0" width="2" height="3" rotated="true"></SubTexture>
  <SubTexture name="both.png" x="3" y="0" width="2" height="3" rotated="true"
    frameX="-1" frameY="-1" frameWidth="5" frameHeight="3"/>
</TextureAtlas>`;
const everything = (atlas) => ['plain', 'turned.png', 'both'].map((name) => drawn(atlas.image(name)));

test.each([
  ['a JSON hash', HASH],
  ['a JSON array', { frames: listed }],
  ['JSON with comments and trailing commas', `// Ours\n${HASH.replace(/\n}$/, ',\n}')}`],
  ['Starling XML', STARLING],
  ...SAVED_FORMS.flatMap(([name, save]) => [
    [`JSON with ${name}`, save(HASH)],
    [`XML with ${name}`, save(STARLING)],
  ]),
])('rotated and trimmed frames are drawn upright and whole, from %s', (_, data) => {
  expect(everything(parseAtlas(data, page))).toEqual([UPRIGHT, UPRIGHT, TRIMMED]);
});

test('a scaled atlas takes fewer GUI pixels, and keeps all its own', () => {
  const image = parseAtlas({ frames: { a: { frame: box(0, 0, 4, 2) } }, meta: { scale: '2' } }, page).image('a');
  expect([image.width, image.height, drawn(image, 2, 1, { pixelRatio: 2 })]).toEqual([2, 1, ['rgby', 'ymwm']]);
});

test('scale9Borders make a nine-slice', () => {
  const atlas = parseAtlas({ frames: { a: { frame: box(0, 0, 3, 3), scale9Borders: box(1, 1, 1, 1) } } }, page);
  expect(drawn(atlas.image('a'), 5, 4)).toEqual(['rgggb', 'ymmmw', 'ymmmw', 'kkkkk']);
});

test('a grid is cut row by row, around its margin and spacing', () => {
  const options = { cellWidth: 1, cellHeight: 1, margin: 1, spacing: 1, names: ['first'] };
  const atlas = gridAtlas(imageOf('kkkkk', 'krkgk', 'kkkkk', 'kbkyk', 'kkkkk'), options);
  expect(atlas.names.map((name) => `${name} ${drawn(atlas.image(name))}`)).toEqual(['first r', '1 g', '2 b', '3 y']);
});

describe('Aseprite', () => {
  const tag = (name, direction, rest) => ({ name, from: 0, to: 2, direction, ...rest });
  const atlas = parseAtlas(
    {
      frames: [0, 1, 2].map((x) => ({
        filename: `hero ${x}.aseprite`,
        frame: box(x, 0, 1, 1),
        duration: 100 * (x + 1),
      })),
      meta: {
        frameTags: [
          tag('walk', 'forward'),
          tag('back', 'reverse'),
          tag('sway', 'pingpong'),
          tag('once', 'forward', { repeat: '1' }),
        ],
      },
    },
    page,
  );

  function play(name, times) {
    const screen = setup(1, 1);
    const ends = [];
    screen.gui.frame(0);
    const image = screen.gui.add(
      new AnimatedImage({ animation: atlas.animation(name), onEnd: () => ends.push('end') }),
    );
    const at = (time) => (screen.gui.frame(time), lettersOf(screen)[0]);
    return { image, at, ends, shown: [0, ...times].map(at).join('') };
  }

  test('tags play in their direction, each frame for its duration', () => {
    expect(play('walk', [99, 100, 299, 300, 600, 60_150]).shown).toBe('rrggbrg');
    expect(play('back', [300, 500]).shown).toBe('bgr');
    expect(play('sway', [100, 300, 600, 800]).shown).toBe('rgbgr');
  });

  test('a tag that repeats stops on its last frame, and can be rewound', () => {
    const { shown, ends, image, at } = play('once', [599, 5000, 6000]);
    expect([shown, ends]).toEqual(['rbbb', ['end']]);
    image.rewind();
    expect(at(6000) + at(6100)).toBe('rg');
  });

  test('it rests while it is paused or hidden', () => {
    const { image, at } = play('walk', []);
    image.playing = false;
    expect(at(0) + at(150)).toBe('rr');
    image.playing = true;
    image.hide();
    at(150);
    at(500);
    image.unhide();
    expect(at(500) + at(600)).toBe('rg');
  });

  test('a slice with a centre is a nine-slice', () => {
    const slices = [{ name: 'panel', keys: [{ frame: 0, bounds: box(2, 0, 3, 3), center: box(1, 1, 1, 1) }] }];
    const sheet = parseAtlas({ frames: { all: { frame: box(0, 0, 5, 3) } }, meta: { slices } }, page);
    expect(drawn(sheet.image('panel'), 5, 3)).toEqual(['byyyr', 'wmmmg', 'kwwwb']);
  });
});

describe('loadAtlas', () => {
  test("it falls back to the atlas's own name, or takes an override", async () => {
    const { assets } = storeOf({
      'art/ui.xml': STARLING,
      'art/ui.png': pngOf(...PAGE),
      'art/blue.png': pngOf(...Array(3).fill('bbbbb')),
    });
    expect(drawn((await loadAtlas('art/ui.xml', { assets })).image('plain'))).toEqual(UPRIGHT);
    expect(drawn((await loadAtlas('art/ui.xml', { assets, image: 'blue.png' })).image('plain'))).toEqual([
      'bbb',
      'bbb',
    ]);
  });

  test('it joins the packs of both kinds of multi-pack', async () => {
    const one = (name) => [{ filename: name, frame: box(0, 0, 1, 1) }];
    const { assets } = storeOf({
      'r.png': pngOf('r'),
      'g.png': pngOf('g'),
      'all.json': { textures: ['r', 'g'].map((name) => ({ image: `${name}.png`, frames: one(name) })) },
      'r.json': { frames: one('r'), meta: { image: 'r.png', related_multi_packs: ['g.json'] } },
      'g.json': { frames: one('g'), meta: { image: 'g.png', related_multi_packs: ['r.json'] } },
    });
    for (const file of ['all.json', 'r.json']) {
      const atlas = await loadAtlas(file, { assets });
      expect(atlas.names.map((name) => name + drawn(atlas.image(name)))).toEqual(['rr', 'gg']);
    }
  });
});

test.each([
  [HASH.replace('"rotated"', '"rotatd"'), /^ui:\d+: frames.turned.png.rotatd .*Did you mean "rotated"/],
  [HASH.replace('"w": 3', '"w": -3'), /^ui:7: frames.plain.png.frame.w is -3/],
  [HASH.replace('"w": 3', '"w": 9'), /^ui:3: .*reaches outside its image, which is 5 by 3/],
  [HASH.replace('"plain.png"', '"__proto__"'), /^ui:3: "__proto__"/],
  [HASH.replace('"frames"', '"frame"'), /has no "frames". Is "frame" a misspelling/],
  [HASH.replace('"meta"', '"animations": { "a": ["plane.png"] }, "meta"'), /animations.a.0 .*Did you mean "plain.png"/],
  [STARLING.replace('width=', 'widht='), /^ui:4: .*Is "widht" a misspelling/],
  [STARLING.replace('turned', 'plain'), /^ui:5: .*name of an earlier frame/],
  [STARLING.replace('</TextureAtlas>', ''), /^ui:3: .*cut short/],
  [' '.repeat(9 * 2 ** 20), /limit of 8 MB/],
])('a mistake in a file is named: %#', (data, message) => {
  expect(() => parseAtlas(data, page, { file: 'ui' })).toThrow(message);
});

test('a wrong name gets the nearest one', () => {
  expect(() => parseAtlas(HASH, page).image('plane')).toThrow(/Did you mean "plain"/);
});
