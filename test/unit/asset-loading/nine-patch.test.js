import { deflateSync, gzipSync } from 'node:zlib';
import { Frame, Spacer } from 'gesso-gui';
import { expect, test } from 'vitest';
import { drawn, imageOf, pngOf, storeOf, storeOfFiles } from '../../support/art.js';
import { claimOf, setup } from '../../support/gui.js';

const PATCH = ['..k...', '.rgbb.', 'kywmm.', '.bgrrk', '.kk...'];

/** What a frame with this background claims round a square of 20. */
function claimWith(baseImage) {
  const frame = new Frame({ baseImage });
  frame.add(new Spacer({ sizeHint: [20, 20] }));
  return claimOf(setup(100, 100).gui.add(frame));
}

async function loaded(name, bytes) {
  const { assets, reports } = storeOf({ [name]: bytes });
  return { picture: await assets.loadImage(name), reports: reports.map(([, message]) => message) };
}

test('the guides are cut off, and give the borders', async () => {
  const panel = await storeOfFiles().assets.loadImage('panel.9.png');
  expect([panel.width, panel.height]).toEqual([8, 8]);
  expect(claimWith(panel)).toEqual([26, 26]);
});

test('the top and left guides mark what stretches, and the others the content', async () => {
  const { picture } = await loaded('a.9.png', pngOf(...PATCH));
  expect(drawn(picture, 6, 4)).toEqual(['rgggbb', 'ywwwmm', 'ywwwmm', 'bgggrr']);
  expect(claimWith(picture)).toEqual([22, 22]);
});

test.each(['a.9@2x.png', 'a@2x.9.png'])('%s takes half its pixels', async (name) => {
  expect((await loaded(name, pngOf(...PATCH))).picture.width).toBe(2);
});

const COLORS = { '.': [1, 2, 3, 0], k: [0, 0, 0, 255], w: [255, 255, 255, 255] };
const GREY_PATCH = [
  '...kk......',
  ...Array.from({ length: 9 }, (_, y) => `${y === 2 ? 'k' : '.'}wwwwwwwww.`),
  '...........',
];
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** gzip ends with the same checksum, and then a length. */
const checksumOf = (bytes) => gzipSync(bytes).subarray(-8, -4).reverse();

/** GREY_PATCH as optimisers write a PNG. `samplesOf` gives the samples of a letter. */
function encoded({ type, depth, samplesOf, chunks = {}, isInterlaced = false }) {
  const packed = (letters) => {
    const bits = letters
      .flatMap(samplesOf)
      .map((sample) => sample.toString(2).padStart(depth, '0'))
      .join('');
    return [0, ...bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2))];
  };
  const data = (isInterlaced ? PASSES : [[0, 0, 1, 1]]).flatMap(([left, top, stepX, stepY]) =>
    GREY_PATCH.filter((_, y) => y % stepY === top).flatMap((row) =>
      packed([...row].filter((_, x) => x % stepX === left)),
    ),
  );
  const header = [0, 0, 0, 11, 0, 0, 0, 11, depth, type, 0, 0, +isInterlaced];
  const all = Object.entries({ IHDR: header, ...chunks, IDAT: deflateSync(Buffer.from(data)), IEND: [] });
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    ...all.flatMap(([name, content]) => {
      const body = Buffer.concat([Buffer.from(name), Buffer.from(content)]);
      return [Buffer.from([0, 0, 0, content.length]), body, checksumOf(body)];
    }),
  ]);
}

test.each([
  [
    'a palette of two bits',
    {
      type: 3,
      depth: 2,
      samplesOf: (letter) => '.kw'.indexOf(letter),
      chunks: { PLTE: [0, 0, 0, 0, 0, 0, 255, 255, 255], tRNS: [0] },
    },
  ],
  ['grey with alpha', { type: 4, depth: 8, samplesOf: (letter) => COLORS[letter].slice(2) }],
  [
    'one clear colour',
    { type: 2, depth: 8, samplesOf: (letter) => COLORS[letter].slice(0, 3), chunks: { tRNS: [0, 1, 0, 2, 0, 3] } },
  ],
  ['16 bits', { type: 6, depth: 16, samplesOf: (letter) => COLORS[letter].map((value) => value * 257) }],
  ['interlacing', { type: 6, depth: 8, samplesOf: (letter) => COLORS[letter], isInterlaced: true }],
])('the guides are found in a PNG with %s', async (_, form) => {
  const { picture, reports } = await loaded('a.9.png', encoded(form));
  expect(reports).toEqual([]);
  expect(claimWith(picture)).toEqual([27, 28]);
});

test('the guides are found round art that makes an encoder use its filters', async () => {
  const canvas = imageOf(...Array(66).fill('.'.repeat(66)));
  const context = canvas.getContext('2d');
  for (let y = 1; y < 65; y++) {
    for (let x = 1; x < 65; x++) {
      context.fillStyle = `rgb(${x * 3}, ${(x * y) % 256}, ${y < 30 ? y * 4 : (x + y) * 2})`;
      context.fillRect(x, y, 1, 1);
    }
  }
  context.fillStyle = 'black';
  context.fillRect(11, 0, 40, 1);
  context.fillRect(0, 6, 1, 50);
  expect(claimWith((await loaded('a.9.png', canvas.toBuffer('image/png'))).picture)).toEqual([44, 34]);
});

test('an image with such a name and no guides stays whole, and is reported', async () => {
  const { picture, reports } = await loaded('level.9.png', pngOf('rgb', 'rgb', 'rgb'));
  expect(drawn(picture)).toEqual(['rgb', 'rgb', 'rgb']);
  expect(reports).toEqual([expect.stringMatching(/no frame of black guides/)]);
});

test('several parts to stretch are reported', async () => {
  const { reports } = await loaded('a.9.png', pngOf('.k.k.', 'krgb.', '.....'));
  expect(reports).toEqual([expect.stringMatching(/several parts to stretch/)]);
});
