// Draws the art of examples/skin.html, and packs it as libGDX's packer would.
import { writeFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';
import { fillRound } from './fill-round.js';

/** Pixels of the page in a GUI pixel. */
const SCALE = 2;
const PAGE = { width: 256, height: 192 };
const GAP = 2;
const INK = '#4a2a14';

/** A raised key. A pressed one has sunk by `drop`. */
const key = ([light, middle, dark], drop = 0) => ({
  size: [36, 44],
  split: [13, 13, 14, 16],
  pad: [20, 20, 9 + drop, 14 - drop],
  draw(context) {
    fillRound(context, [0, drop, 36, 44 - drop], 12, INK);
    fillRound(context, [2, 2 + drop, 32, 40 - drop], 10, dark);
    fillRound(context, [2, 2 + drop, 32, 35], 10, light, middle);
    fillRound(context, [7, 4 + drop, 22, 3], 1.5, '#ffffff66');
  },
});

const keys = (name, plain, bright) => ({
  [name]: key(plain),
  [`${name}-over`]: key(bright),
  [`${name}-down`]: key(plain, 3),
});

/** A hollow in the panel. */
const well = (side, radius, colors, rim = INK) => ({
  size: [side, side],
  split: Array(4).fill(Math.min(radius + 1, side / 2 - 1)),
  draw(context) {
    fillRound(context, [0, 0, side, side], radius, rim);
    fillRound(context, [2, 2, side - 4, side - 4], radius - 2, colors[0]);
    fillRound(context, [2, 4, side - 4, side - 6], radius - 2, colors[1]);
  },
});

const knob = (light, middle) => ({
  size: [26, 26],
  draw(context) {
    fillRound(context, [0, 0, 26, 26], 13, INK);
    fillRound(context, [2, 2, 22, 22], 11, '#a85f14');
    fillRound(context, [2, 2, 22, 19], 11, light, middle);
    fillRound(context, [8, 5, 10, 3], 1.5, '#ffffff99');
  },
});

const panel = {
  size: [80, 80],
  split: [30, 30, 30, 32],
  pad: [32, 32, 28, 34],
  draw(context) {
    fillRound(context, [0, 0, 80, 80], 22, INK);
    fillRound(context, [2, 2, 76, 76], 20, '#7d4a22');
    fillRound(context, [2, 2, 76, 72], 20, '#b9793c');
    fillRound(context, [11, 11, 58, 55], 12, INK);
    fillRound(context, [13, 13, 54, 51], 10, '#e3c890');
    fillRound(context, [13, 16, 54, 48], 10, '#fbecc6');
    for (const x of [8, 67]) for (const y of [8, 63]) fillRound(context, [x, y, 5, 5], 2.5, '#ffe9a8', '#c98f2c');
  },
};

const SAND = ['#d8bd86', '#fffaf0'];
const LEAF = ['#5fc878', '#2a8a4a'];
const REGIONS = {
  panel,
  ...keys('button', ['#ffd972', '#f5b23c', '#b8741a'], ['#ffe9a3', '#ffc654', '#c9821f']),
  ...keys('green', ['#35a058', '#1f7a40', '#135230'], ['#3fb465', '#24884a', '#175e37']),
  'button-off': key(['#dfd3b8', '#cdbf9f', '#a3957a']),
  field: { ...well(30, 9, SAND), pad: [12, 12, 9, 8] },
  'field-over': { ...well(30, 9, SAND, '#b8741a'), pad: [12, 12, 9, 8] },
  check: well(26, 8, SAND),
  'check-on': well(26, 8, LEAF),
  track: well(14, 7, ['#8a6538', '#b08a55']),
  'track-fill': well(14, 7, LEAF),
  knob: knob('#ffd972', '#f5b23c'),
  'knob-over': knob('#ffe9a3', '#ffc654'),
};

const canvas = createCanvas(PAGE.width * SCALE, PAGE.height * SCALE);
const context = canvas.getContext('2d');
const inPixels = (lengths) => lengths.map((length) => length * SCALE).join();
const lines = ['skin@2x.png', `size:${canvas.width},${canvas.height}`, 'filter:Linear,Linear'];
let [x, y, rowHeight] = [GAP, GAP, 0];

for (const [name, { size, split, pad, draw }] of Object.entries(REGIONS)) {
  if (x + size[0] > PAGE.width) [x, y, rowHeight] = [GAP, y + rowHeight + GAP, 0];
  context.setTransform(SCALE, 0, 0, SCALE, x * SCALE, y * SCALE);
  draw(context);
  lines.push(name, `bounds:${inPixels([x, y, ...size])}`);
  if (split) lines.push(`split:${inPixels(split)}`);
  if (pad) lines.push(`pad:${inPixels(pad)}`);
  x += size[0] + GAP;
  rowHeight = Math.max(rowHeight, size[1]);
}

writeFileSync('examples/skin@2x.png', canvas.toBuffer('image/png'));
writeFileSync('examples/skin@2x.atlas', `${lines.join('\n')}\n`);
