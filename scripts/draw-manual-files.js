// Makes the images and sounds in site/public/, which the manual's listings load in place of a reader's own.
// The atlas and the bitmap font there are text files that say where each frame and glyph lies. This draws them at those places.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createCanvas, GlobalFonts, Path2D } from '@napi-rs/canvas';
import { fillRound } from './fill-round.js';
import { filesOfListings } from './manual.js';

const INK = '#1a1024';
const GOLD = ['#ffeaa0', '#e9a52c'];
const GLEAM = '#ffffff8c';
const SAMPLES_PER_SECOND = 16_000;

const pathOf = (file) => resolve(import.meta.dirname, '../site/public', file);

/** `draw` works in GUI pixels, and the file has `scale` pixels for each. */
function saveImage(file, [width, height], draw, scale = 1) {
  const canvas = createCanvas(width * scale, height * scale);
  const context = canvas.getContext('2d');
  context.scale(scale, scale);
  context.lineCap = 'round';
  context.lineJoin = 'round';
  draw(context);
  writeFileSync(pathOf(file), canvas.toBuffer('image/png'));
}

function drawAt(context, { x, y, scale = 1 }, draw) {
  context.save();
  context.translate(x, y);
  context.scale(scale, scale);
  draw(context);
  context.restore();
}

function fillPath(context, path, color) {
  context.fillStyle = color;
  context.fill(new Path2D(path));
}

function strokePath(context, path, color, width) {
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke(new Path2D(path));
}

function fillOutlined(context, path, color) {
  strokePath(context, path, INK, 5);
  fillPath(context, path, color);
}

/** 36 by 36, with corners of 12. */
const button =
  ([light, face, shade]) =>
  (context) => {
    fillRound(context, [0, 0, 36, 36], 10, INK);
    fillRound(context, [2, 2, 32, 32], 8, shade);
    fillRound(context, [2, 2, 32, 29], 8, light);
    fillRound(context, [2, 4, 32, 27], 8, face);
  };

/** 60 by 60, with corners of 20. Each edge has one stud, which repeats where the edge is tiled. */
function panel(context) {
  fillRound(context, [0, 0, 60, 60], 12, INK);
  fillRound(context, [2, 2, 56, 56], 10, '#b9793c');
  fillRound(context, [2, 4, 56, 54], 10, '#85502a');
  fillRound(context, [12, 12, 36, 36], 5, INK);
  fillRound(context, [14, 14, 32, 32], 3, '#33243f');
  for (const along of [5, 53]) {
    fillRound(context, [28.5, along + 0.5, 3, 3], 1.5, '#dba55c');
    fillRound(context, [along - 0.5, 28.5, 3, 3], 1.5, '#dba55c');
  }
  for (const x of [0, 44]) {
    for (const y of [0, 44]) {
      fillRound(context, [x, y, 16, 16], 6, INK);
      fillRound(context, [x + 2, y + 2, 12, 12], 4, ...GOLD);
      fillRound(context, [x + 6, y + 6, 4, 4], 2, '#9a5f14');
    }
  }
}

function potion(context) {
  fillOutlined(context, 'M27 4h10v10h-10z', '#b9793c');
  fillOutlined(context, 'M26 14h12v10a19 19 0 1 1 -12 0z', '#cfe6f5');
  fillPath(context, 'M16.5 37h31a16.3 16.3 0 1 1 -31 0z', '#e23d62');
  fillPath(context, 'M16.5 37q15.5 -5 31 0q-15.5 5 -31 0z', '#ff8fa3');
  fillOutlined(context, 'M24 13h16v3h-16z', '#eef8ff');
  strokePath(context, 'M21 44q1 6 6 9', GLEAM, 3);
}

function gem(context) {
  fillOutlined(context, 'M18 11h28l13 15l-27 31l-27 -31z', '#2bb7e0');
  fillPath(context, 'M18 11h14l-11 15h-16z', '#8ceaff');
  fillPath(context, 'M32 11l11 15h-22z', '#d5f8ff');
  fillPath(context, 'M21 26h22l-11 31z', '#55d3f5');
  fillPath(context, 'M43 26h16l-27 31z', '#1879b8');
}

function shield(context) {
  fillOutlined(context, 'M32 5q11 7 23 7q1 35 -23 47q-24 -12 -23 -47q12 0 23 -7z', '#f2c14e');
  fillPath(context, 'M32 11q9 5 18 6q-1 26 -18 36q-17 -10 -18 -36q9 -1 18 -6z', '#4f7fe6');
  fillPath(context, 'M32 11q9 5 18 6q-1 26 -18 36z', '#3459b8');
  fillPath(context, 'M32 19l3 8l8 3l-8 3l-3 10l-3 -10l-8 -3l8 -3z', '#fff3d6');
}

/** 24 by 24. A coin that is turning shows only a share of its width. */
const coin = (share) => (context) => {
  const oval = (radius) => {
    const across = radius * share;
    return `M12 ${12 - radius}a${across} ${radius} 0 0 0 0 ${2 * radius}a${across} ${radius} 0 0 0 0 ${-2 * radius}z`;
  };
  strokePath(context, oval(10), INK, 3);
  fillPath(context, oval(10), '#ffd95e');
  fillPath(context, oval(7), '#e9a52c');
  strokePath(context, 'M12 8.5v7', '#fff3c4', 2.5 * share);
};

const FRAMES = {
  button: button(['#62d08a', '#237d4a', '#14502f']),
  'button-over': button(['#8be8ab', '#298a53', '#185c37']),
  'button-down': button(['#14502f', '#1c683d', '#1c683d']),
  potion,
  gem,
  shield,
  coin_1: coin(1),
  coin_2: coin(0.7),
  coin_3: coin(0.25),
  coin_4: coin(0.7),
};

function saveAtlas() {
  const { frames, meta } = JSON.parse(readFileSync(pathOf('art/ui.json'), 'utf8'));
  saveImage('art/ui.png', [meta.size.w, meta.size.h], (context) => {
    for (const [name, draw] of Object.entries(FRAMES))
      drawAt(context, { ...frames[name].frame, scale: meta.scale }, draw);
  });
}

/** 200 by 96. */
const sign = (word) => (context) => {
  for (const x of [40, 160]) strokePath(context, `M${x} 3v24`, '#8d93ad', 4);
  fillRound(context, [0, 20, 200, 76], 14, INK);
  fillRound(context, [3, 23, 194, 70], 11, '#b9793c');
  fillRound(context, [3, 26, 194, 67], 11, '#85502a');
  strokePath(context, 'M4 42H196M4 80H196', '#6b3d1e', 2);
  for (const x of [36, 156]) fillRound(context, [x, 29, 8, 8], 4, ...GOLD);
  context.font = '32px Title';
  context.textAlign = 'center';
  context.fillStyle = GOLD[0];
  context.fillText(word, 100, 72);
};

/** The line that a pen follows for each glyph, in a cell of 36 by 52. */
const GLYPHS = {
  0: 'M9 18a9 9 0 0 1 18 0v14a9 9 0 0 1 -18 0z',
  1: 'M11 16l9 -7v32',
  2: 'M9 16c1 -10 18 -9 18 1c0 8 -12 14 -18 24h18',
  3: 'M10 9h16l-9 12c14 1 13 20 0 20q-5 0 -8 -4',
  4: 'M15 9l-7 22h20M24 21v20',
  5: 'M26 9h-14l-2 13c20 -5 22 19 7 19q-5 0 -8 -3',
  6: 'M22 9q-13 8 -13 23a9 9 0 0 0 18 0a9 9 0 0 0 -18 0',
  7: 'M9 9h18l-12 32',
  8: 'M18 23a7 7 0 0 1 0 -14a7 7 0 0 1 0 14a9 9 0 0 0 0 18a9 9 0 0 0 0 -18',
  9: 'M14 41q13 -8 13 -23a9 9 0 0 0 -18 0a9 9 0 0 0 18 0',
  '+': 'M9 26h18M18 17v18',
  x: 'M10 23l16 18M26 23l-16 18',
};

/** The glyphs are white, so that a label's colour tints them. */
const glyph = (path) => (context) => {
  drawAt(context, { x: 0, y: 3 }, () => strokePath(context, path, '#585868', 13));
  strokePath(context, path, '#585868', 13);
  strokePath(context, path, '#ffffff', 8);
};

function saveBitmapFont() {
  const font = readFileSync(pathOf('fonts/score.fnt'), 'utf8');
  const size = /scaleW=(\d+) scaleH=(\d+)/.exec(font).slice(1).map(Number);
  saveImage('fonts/score.png', size, (context) => {
    for (const [, code, x, y] of font.matchAll(/^char id=(\d+) x=(\d+) y=(\d+)/gm)) {
      const path = GLYPHS[String.fromCodePoint(Number(code))];
      if (path) drawAt(context, { x: Number(x), y: Number(y) }, glyph(path));
    }
  });
}

/** Saves pitches, in hertz, that sound together and die away, as a 16-bit mono WAV. */
function saveSound(file, pitches, seconds) {
  const count = Math.round(seconds * SAMPLES_PER_SECOND);
  const samples = Buffer.alloc(2 * count);
  for (let index = 0; index < count; index++) {
    const phase = (2 * Math.PI * index) / SAMPLES_PER_SECOND;
    const wave = pitches.reduce((sum, pitch) => sum + Math.sin(phase * pitch), 0) / pitches.length;
    const loudness = (1 - index / count) ** 3;
    samples.writeInt16LE(Math.round(12_000 * wave * loudness), 2 * index);
  }

  const format = Buffer.alloc(16);
  format.writeUInt16LE(1, 0); // Uncompressed
  format.writeUInt16LE(1, 2); // Channels
  format.writeUInt32LE(SAMPLES_PER_SECOND, 4);
  format.writeUInt32LE(2 * SAMPLES_PER_SECOND, 8); // Bytes a second
  format.writeUInt16LE(2, 12); // Bytes a sample
  format.writeUInt16LE(16, 14); // Bits a sample
  writeFileSync(pathOf(file), chunkOf('RIFF', Buffer.from('WAVE'), chunkOf('fmt ', format), chunkOf('data', samples)));
}

function chunkOf(name, ...parts) {
  const content = Buffer.concat(parts);
  const header = Buffer.alloc(8, name);
  header.writeUInt32LE(content.length, 4);
  return Buffer.concat([header, content]);
}

GlobalFonts.registerFromPath(filesOfListings().get('fonts/Title.ttf'), 'Title');

saveImage('button.png', [36, 36], button(['#86b0ff', '#3a64c4', '#22397a']));
saveImage('art/panel.png', [60, 60], panel);
for (const [name, word] of Object.entries({ sign: 'Tavern', 'sign.de': 'Gasthaus' })) {
  saveImage(`art/${name}.png`, [200, 96], sign(word));
  saveImage(`art/${name}@2x.png`, [200, 96], sign(word), 2);
}
saveAtlas();
saveBitmapFont();
saveSound('sounds/click.wav', [660, 1320], 0.06);
saveSound('sounds/chime.wav', [784, 1175], 0.2);
