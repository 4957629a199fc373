import { unzlibSync } from 'fflate';
import { signatureOf, viewOf } from '../../files/decode.js';

// A store has no canvas in Node, and needs a nine-patch's guides before any GUI draws it. So they come from the bytes.

export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export interface PngPixels {
  readonly width: number;
  readonly height: number;
  at(x: number, y: number): Rgba;
}

const MOST_PIXELS = 2 ** 24;
const PALETTE = 3;
/** By colour type: grey, none, RGB, palette, grey with alpha, none, RGBA. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

type Pass = readonly [left: number, top: number, stepX: number, stepY: number];

const WHOLE: readonly Pass[] = [[0, 0, 1, 1]];
const INTERLACED: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** By their types. The image's data may lie in many chunks, and is joined. */
function chunksOf(bytes: Uint8Array): Map<string, Uint8Array> {
  const chunks = new Map<string, Uint8Array>();
  const data = new Uint8Array(bytes.length);
  let dataLength = 0;
  for (let at = 8; at + 12 <= bytes.length;) {
    const type = signatureOf(bytes.subarray(at + 4), 4);
    const content = bytes.subarray(at + 8, at + 8 + viewOf(bytes).getUint32(at));
    if (type === 'IDAT') {
      data.set(content, dataLength);
      dataLength += content.length;
    } else if (['IHDR', 'PLTE', 'tRNS'].includes(type)) chunks.set(type, content);
    at += 12 + content.length;
  }
  return chunks.set('IDAT', data.subarray(0, dataLength));
}

function predict(filter: number, left: number, above: number, corner: number): number {
  if (filter === 1) return left;
  if (filter === 2) return above;
  if (filter === 3) return (left + above) >> 1;
  if (filter !== 4) return 0;
  const distance = (value: number) => Math.abs(left + above - corner - value);
  if (distance(left) <= distance(above) && distance(left) <= distance(corner)) return left;
  return distance(above) <= distance(corner) ? above : corner;
}

/** Each row starts with the number of its filter, and holds differences from what that predicts. */
function unfilter(rows: Uint8Array, stride: number, pixelBytes: number): void {
  for (let start = 0; start < rows.length; start += stride) {
    for (let at = start + 1; at < start + stride; at++) {
      const hasLeft = at - start > pixelBytes;
      const left = hasLeft ? rows[at - pixelBytes]! : 0;
      const corner = hasLeft && start ? rows[at - stride - pixelBytes]! : 0;
      rows[at]! += predict(rows[start]!, left, start ? rows[at - stride]! : 0, corner);
    }
  }
}

/** Throws for bytes that are no PNG, or a huge one. */
export function readPng(bytes: Uint8Array): PngPixels {
  const chunks = chunksOf(bytes);
  const header = viewOf(chunks.get('IHDR')!);
  const [width, height] = [header.getUint32(0), header.getUint32(4)];
  const [depth, type] = [header.getUint8(8), header.getUint8(9)];
  const channels = CHANNELS[type]!;
  if (width * height > MOST_PIXELS || depth > 16) throw new RangeError('It is too large.');

  let length = 0;
  const passes = (header.getUint8(12) ? INTERLACED : WHOLE).map(([left, top, stepX, stepY]) => {
    const cols = Math.ceil((width - left) / stepX);
    const stride = cols > 0 ? 1 + Math.ceil((cols * channels * depth) / 8) : 0;
    const start = length;
    length += stride * Math.max(0, Math.ceil((height - top) / stepY));
    return { left, top, stepX, stepY, stride, start, end: length };
  });
  const data = unzlibSync(chunks.get('IDAT')!, { out: new Uint8Array(length) });
  for (const { start, end, stride } of passes)
    unfilter(data.subarray(start, end), stride, Math.ceil((channels * depth) / 8));

  function samplesAt(x: number, y: number): number[] {
    const pass = passes.find(({ left, top, stepX, stepY }) => x % stepX === left && y % stepY === top)!;
    const row = pass.start + ((y - pass.top) / pass.stepY) * pass.stride + 1;
    return Array.from({ length: channels }, (_, channel) => {
      const bit = (((x - pass.left) / pass.stepX) * channels + channel) * depth;
      const byte = data[row + (bit >> 3)]!;
      if (depth === 16) return (byte << 8) | data[row + (bit >> 3) + 1]!;
      return (byte >> (8 - depth - (bit % 8))) & (2 ** depth - 1);
    });
  }

  const [palette, transparency] = [chunks.get('PLTE'), chunks.get('tRNS')];
  function at(x: number, y: number): Rgba {
    const samples = samplesAt(x, y);
    if (type === PALETTE) {
      const [red = 0, green = 0, blue = 0] = palette!.subarray(3 * samples[0]!);
      return [red, green, blue, transparency?.[samples[0]!] ?? 255];
    }
    const values = samples.map((sample) => (255 * sample) / (2 ** depth - 1));
    const hasAlpha = channels % 2 === 0;
    // With no alpha channel, one colour may be named as clear.
    const isClear =
      !hasAlpha &&
      transparency &&
      samples.every((sample, index) => sample === viewOf(transparency).getUint16(2 * index));
    const alpha = hasAlpha ? values.pop()! : isClear ? 0 : 255;
    const [red = 0, green = red, blue = red] = values;
    return [red, green, blue, alpha];
  }

  return { width, height, at };
}
