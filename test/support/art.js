import { existsSync, readFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { AssetStore, Image } from 'gesso-gui';
import { setup } from './gui.js';

const PALETTE = { r: '#ff0000', g: '#00ff00', b: '#0000ff', y: '#ffff00', m: '#ff00ff', w: '#ffffff', k: '#000000' };
const LETTERS = new Map(Object.entries(PALETTE).map(([letter, color]) => [`${color}ff`, letter]));

/** An image with one pixel for each letter. A dot is clear. */
export function imageOf(...rows) {
  const canvas = createCanvas(rows[0].length, rows.length);
  const context = canvas.getContext('2d');
  rows.forEach((row, y) =>
    [...row].forEach((letter, x) => {
      context.fillStyle = PALETTE[letter] ?? '#0000';
      context.fillRect(x, y, 1, 1);
    }),
  );
  return canvas;
}

export const pngOf = (...rows) => imageOf(...rows).toBuffer('image/png');

/** A GUI's pixels as rows of letters. A colour that is not in the palette, as a blend is not, is "?". */
export function lettersOf({ canvas, pixels }) {
  const data = Buffer.from(pixels());
  const letterAt = (at) => (data[at + 3] ? (LETTERS.get(`#${data.toString('hex', at, at + 4)}`) ?? '?') : '.');
  return Array.from({ length: canvas.height }, (_, y) =>
    Array.from({ length: canvas.width }, (_, x) => letterAt(4 * (y * canvas.width + x))).join(''),
  );
}

/** How a picture is drawn at a size, by default its own. */
export function drawn(image, width = image.width, height = image.height, { pixelRatio, smooth = true } = {}) {
  const screen = setup(width, height, { pixelRatio });
  screen.gui.add(new Image({ image, smooth, fit: 'stretch', alignment: 'fill' }));
  return lettersOf(screen);
}

export const decodeImage = (bytes) => loadImage(Buffer.from(bytes));

/** A store over files in memory, the URLs that it asked for, and the errors that it reported. */
export function storeOf(files, options) {
  const [asked, reports] = [[], []];
  const fetch = async (url) => {
    const file = files[url];
    asked.push(url);
    if (file === undefined) return new Response(null, { status: 404 });
    return new Response(file.constructor === Object ? JSON.stringify(file) : await file);
  };
  const onError = (error, name) => reports.push([name, error.message]);
  return { assets: new AssetStore({ fetch, decodeImage, onError, ...options }), asked, reports };
}

/** The same text as editors save it. */
export const SAVED_FORMS = Object.entries({
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'CRLF line ends': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 and no mark': (text) => Buffer.from(text, 'utf16le'),
});

/** A BMFont with a 2 by 3 "A" and a 1 by 3 "B", which kern, and a space. */
export const BMFONT_TEXT = `info face="Test Bits" size=-4 smooth=0
common lineHeight=4 base=3 pages=1 packed=0
page id=0 file="bits.png"
chars count=3
char id=65 x=0 y=0 width=2 height=3 xoffset=0 yoffset=0 xadvance=4 page=0
char id=66 x=2 y=0 width=1 height=3 xoffset=0 yoffset=1 xadvance=2 page=0
char id=32 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=1 page=0
kernings count=1
kerning first=65 second=66 amount=-1
`;
export const BMFONT_XML = `<?xml version="1.0"?>\n<font>\n${BMFONT_TEXT.replace(/=(-?\d+)/g, '="$1"').replace(/.+/g, '<$& />')}</font>`;
export const BMFONT_ROWS = ['www', 'w.w', 'ww.'];

const urlOf = (name) => new URL(`../files/${name}`, import.meta.url);

/** A small file of a kind that a game maker's tool writes. */
export const fileOf = (name) => readFileSync(urlOf(name));

/** A store over those files. */
export const storeOfFiles = () =>
  storeOf(new Proxy({}, { get: (_, name) => (existsSync(urlOf(name)) ? fileOf(name) : undefined) }));

/** BMFONT_TEXT as JSON. */
export function bmfontJson() {
  const recordOf = (line) =>
    Object.fromEntries([...line.matchAll(/(\w+)=("[^"]*"|\S+)/g)].map(([, key, value]) => [key, JSON.parse(value)]));
  const records = (name) =>
    BMFONT_TEXT.split('\n')
      .filter((line) => line.startsWith(`${name} `))
      .map(recordOf);
  const [[info], [common]] = [records('info'), records('common')];
  return { info, common, pages: ['bits.png'], chars: records('char'), kernings: records('kerning') };
}

/** BMFONT_TEXT in version 3 of the binary format. */
export function bmfontBinary({ packed = 0 } = {}) {
  const { chars, kernings } = bmfontJson();
  const words = (...numbers) => Buffer.from(new Int16Array(numbers).buffer);
  const block = (type, ...parts) => {
    const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
    return Buffer.concat([Buffer.from([type]), words(content.length, 0), content]);
  };
  return Buffer.concat([
    Buffer.from('BMF\x03'),
    block(1, words(-4), Buffer.alloc(12), 'Test Bits\0'),
    block(2, words(4, 3, 3, 3, 1), [packed, 0, 0, 0, 0]),
    block(3, 'bits.png\0'),
    block(
      4,
      ...chars.map((char) =>
        words(char.id, 0, char.x, char.y, char.width, char.height, char.xoffset, char.yoffset, char.xadvance, 0),
      ),
    ),
    block(5, ...kernings.map(({ first, second, amount }) => words(first, 0, second, 0, amount))),
  ]);
}
