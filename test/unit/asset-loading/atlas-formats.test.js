import { Frame, loadAtlas, parseAtlas, Spacer } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { drawn, fileOf, imageOf, pngOf, SAVED_FORMS, storeOf, storeOfFiles } from '../../support/art.js';
import { claimOf, setup } from '../../support/gui.js';

const box = (x, y, w, h) => ({ x, y, w, h });

/** What a frame with this background claims round a square. */
function claimAround(side, options) {
  const frame = new Frame(options);
  frame.add(new Spacer({ sizeHint: [side, side] }));
  return claimOf(setup(100, 100).gui.add(frame));
}

async function loaded(name) {
  const { assets, reports } = storeOfFiles();
  return { atlas: await loadAtlas(name, { assets }), reports };
}

const framesOf = (atlas, name) =>
  atlas.animation(name).frames.map(({ image }) => atlas.names.find((each) => atlas.image(each) === image));

describe('libGDX and Spine', () => {
  const OLD = `
page.png
size: 5,3
format: RGBA8888
filter: Linear,Linear
repeat: none
turned
  rotate: true
  xy: 0, 0
  size: 3, 2
  orig: 3, 2
  offset: 0, 0
  index: -1
trimmed
  rotate: false
  xy: 2, 0
  size: 2, 1
  orig: 4, 4
  offset: 1, 1
  index: -1
`;
  const NEW = 'page.png\nsize:5,3\nturned\nbounds:0,0,3,2\nrotate:90\ntrimmed\nbounds:2,0,2,1\noffsets:1,1,4,4\n';
  // "rgb" over "ymw", turned counter-clockwise.
  const page = imageOf('bwrg.', 'gm...', 'ry...');

  test.each([['the old form', OLD], ['the new form', NEW], ...SAVED_FORMS.map(([name, save]) => [name, save(OLD)])])(
    'rotation is counter-clockwise and offsets count from the bottom, with %s',
    (_, data) => {
      const atlas = parseAtlas(data, page);
      expect(drawn(atlas.image('turned'))).toEqual(['rgb', 'ymw']);
      expect(drawn(atlas.image('trimmed'))).toEqual(['....', '....', '.rg.', '....']);
    },
  );

  test.each([
    [180, imageOf('wmy', 'bgr')],
    [270, imageOf('yr', 'mg', 'wb')],
  ])('Spine may turn a region by %i degrees', (degrees, image) => {
    const atlas = parseAtlas(`a.png\nart\nbounds:0,0,3,2\nrotate:${degrees}`, image);
    expect(drawn(atlas.image('art'))).toEqual(['rgb', 'ymw']);
  });

  test.each([
    ['gdx-old.atlas', [22, 22]],
    ['gdx-new.atlas', [24, 26]],
  ])('in %s, split gives the borders, and pad or else split the padding', async (name, padded) => {
    const baseImage = (await loaded(name)).atlas.image('button');
    expect([baseImage.width, baseImage.height]).toEqual([8, 8]);
    expect(claimAround(0, { baseImage, contentPadding: 0 })).toEqual([4, 6]);
    expect(claimAround(20, { baseImage })).toEqual(padded);
  });

  test('regions with an index are an animation, in the order of the indices', () => {
    const text = `a.png\n${[10, 2, 1].map((index, x) => `run\nbounds:${x},0,1,1\nindex:${index}\n`).join('')}`;
    const atlas = parseAtlas(text, imageOf('rgb'));
    expect(framesOf(atlas, 'run')).toEqual(['run_1', 'run_2', 'run_10']);
    expect(atlas.image('run')).toBe(atlas.image('run_10'));
  });

  test('each page has its own image and scale, and a name may hold a colon', async () => {
    const text = 'a.png\nscale:2\nui:dot\nbounds:0,0,2,2\n\nb.png\nsize:1,1\nspot\nbounds:0,0,1,1\norigin:3,4\n';
    const { assets } = storeOf(
      { 'art/ui.atlas': text, 'art/a.png': pngOf('rr', 'rr'), 'art/b.png': pngOf('g') },
      { paths: 'art' },
    );
    expect(drawn(await assets.loadImage('ui.atlas#ui:dot'))).toEqual(['r']);
    expect(drawn(await assets.loadImage('ui.atlas#spot'))).toEqual(['g']);
  });

  test.each([
    ['Nearest,Nearest', true],
    ['Linear,Linear', false],
  ])('with the filter %s, enlarging keeps hard edges: %s', (filter, isHard) => {
    const art = parseAtlas(`a.png\nfilter:${filter}\nart\nbounds:0,0,2,1`, imageOf('rb')).image('art');
    expect(drawn(art, 8, 1)[0] === 'rrrrbbbb').toBe(isHard);
  });

  test('a dotted name that ends in "atlas" still finds its JSON or its image', async () => {
    const json = { frames: { a: { frame: box(0, 0, 1, 1) } } };
    const { assets } = storeOf({ 'ui/atlas.json': json, 'ui/atlas.png': pngOf('r') });
    expect((await loadAtlas('ui.atlas', { assets })).names).toEqual(['a']);
    await assets.preload(['ui.atlas']);
    expect(drawn(await assets.loadImage('ui.atlas'))).toEqual(['r']);
    await expect(loadAtlas('gone.atlas', { assets })).rejects.toThrow(/^gone.atlas: there is no such file/);
  });

  test.each([
    [NEW.replace('size:5,3', 'pma:true'), /premultiplied alpha/],
    [NEW.replace('trimmed', 'turned'), /two regions are called "turned"/],
  ])('what is doubtful is reported: %#', (text, message) => {
    const errors = [];
    parseAtlas(text, page, { onError: (error) => errors.push(error.message) });
    expect(errors).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    [NEW.replace('0,0,3,2', '0,0,3'), /^ui:4: bounds is "0,0,3", and should be 4 numbers/],
    [NEW.replace('rotate:90', 'rotate:45'), /^ui:3: "turned" has rotate: "45"/],
    [NEW.replace('rotate', 'rotat'), /^ui:5: .*Did you mean "rotate"/],
    [NEW.replace('trimmed\n', ''), /^ui:6: "turned" has "bounds" twice/],
    [NEW.replace('2,0,2,1', '4,0,2,1'), /^ui:6: "trimmed" reaches outside its image/],
    [OLD.replace('  size: 3, 2\n', ''), /^ui:7: "turned" has no "size"/],
    [`${NEW}cut`, /^ui:9: "cut" is neither the name of an image nor a region/],
  ])('a mistake is named: %#', (text, message) => {
    expect(() => parseAtlas(text, page, { file: 'ui' })).toThrow(message);
  });
});

describe('animations by prefix', () => {
  test('a numbered run leaves out the other frames that start so', async () => {
    expect(framesOf((await loaded('prefix-animation.json')).atlas, 'coin')).toEqual(['coin_1.png', 'coin_2.png']);
  });

  test.each([
    ['torch', 'torchOff torch10 torch2 torch1', 'torch1 torch2 torch10'],
    ['torch', 'torchOff torch2 torch', 'torch torch2'],
    ['torch', 'torchOff torch', 'torch'],
    ['fly', 'flyer fly_up fly_down', 'fly_down fly_up'],
    ['walk', 'walkB walkA', 'walkA walkB'],
    ['p1', 'p10_1 p1_1 p1_2', 'p1_1 p1_2'],
    ['hero/', 'hero/b hero/a', 'hero/a hero/b'],
  ])('"%s" among %s is %s', (prefix, names, expected) => {
    const frames = Object.fromEntries(names.split(' ').map((name) => [name, { frame: box(0, 0, 1, 1) }]));
    expect(framesOf(parseAtlas({ frames }, imageOf('r')), prefix).join(' ')).toBe(expected);
  });
});

describe('Aseprite', () => {
  test('inner padding neither moves nor crops the art', () => {
    const page = imageOf('......', '.rggb.', '.ywwm.', '.ywwm.', '.bggr.', '......');
    expect(drawn(parseAtlas(fileOf('inner-padding.json'), page).image('box'))).toEqual([
      'rggb',
      'ywwm',
      'ywwm',
      'bggr',
    ]);
  });

  test('a repeated tag is reported, and both can be played', async () => {
    const { atlas, reports } = await loaded('repeated-tag.json');
    expect(reports).toEqual([['repeated-tag.json', expect.stringMatching(/the tag "blink" is repeated/)]]);
    expect(framesOf(atlas, 'blink')).toEqual(['c']);
    expect(framesOf(atlas, 'blink (1)')).toEqual(['a', 'b']);
  });

  test('a slice in a sheet of several sprites is reported', async () => {
    const { reports } = await loaded('two-sprite-slices.json');
    expect(reports).toEqual([['two-sprite-slices.json', expect.stringMatching(/several sprites.*"cursor-tip"/)]]);
  });

  test('a slice in one sprite whose frames are named after their tags is not', () => {
    const sheet = JSON.parse(fileOf('two-sprite-slices.json'));
    sheet.meta.frameTags = ['tree', 'cursor'].map((name, from) => ({ name, from, to: from }));
    const errors = [];
    parseAtlas(sheet, imageOf(...Array(8).fill('r'.repeat(16))), { onError: (error) => errors.push(error) });
    expect(errors).toEqual([]);
  });
});

test.each([
  ['repeated-frame.xml', ['wall.png', 'door.png']],
  ['repeated-meta-key.json', ['a']],
])('the repeats in %s agree, so it is read', async (name, names) => {
  const { atlas, reports } = await loaded(name);
  expect({ names: atlas.names, reports }).toEqual({ names, reports: [] });
});

test('a repeated key with another value is refused, with both lines', () => {
  const text = `${fileOf('repeated-meta-key.json')}`.replace('"1.0", "image"', '"2.0", "image"');
  expect(() => parseAtlas(text, imageOf('r'), { file: 'ui' })).toThrow('ui:3: the key "version" is on line 2 too.');
});

test.each([
  [fileOf('cocos.plist'), /it is a Cocos2d or SpriteKit plist.*TexturePacker or Aseprite JSON/],
  [fileOf('animate-spritemap.json'), /it is an Adobe Animate.*libGDX/],
  [JSON.parse(fileOf('animate-spritemap.json')), /it is an Adobe Animate/],
  ['{ com.badlogic.gdx.graphics.Color: {} }', /libGDX skin.*Load the .atlas/],
  ['{ "skeleton": { "spine": "4.1" }, "bones": [] }', /Spine skeleton/],
  [fileOf('opaque-page.fnt'), /Use loadBitmapFont/],
])('another format is refused by its name: %#', (data, message) => {
  expect(() => parseAtlas(data, imageOf('r'))).toThrow(message);
});
