import { unzlibSync } from 'fflate';
import { MEGABYTE, signatureOf, viewOf } from '../files/decode.js';

// opentype.js cannot unpack WOFF2, gives up on a font if any one table is unusual, and skips some kerning. So the few
// tables that every font needs to be registered and kerned are read here.

/** Gives a table by its tag. Reading past the end of one throws a RangeError. */
export type FontTables = (tag: string) => DataView | undefined;

const LARGEST_UNPACKED = 128 * MEGABYTE;
/** WOFF2 names the usual tables by number. These are the ones that are read or transformed. */
const WOFF2_TAGS: Readonly<Record<number, string>> = {
  0: 'cmap',
  1: 'head',
  5: 'name',
  6: 'OS/2',
  10: 'glyf',
  11: 'loca',
  47: 'fvar',
};
const TAG_FOLLOWS = 63;

export const tagAt = (view: DataView, at: number): string =>
  signatureOf(new Uint8Array(view.buffer, view.byteOffset + at, 4), 4);

function partOf(bytes: Uint8Array, start: number, length: number): Uint8Array {
  if (start + length > bytes.length) throw new RangeError('A table lies outside the file.');
  return bytes.subarray(start, start + length);
}

function sfntTables(bytes: Uint8Array): FontTables {
  const view = viewOf(bytes);
  const tables = new Map<string, DataView>();
  for (let index = 0, at = 12; index < view.getUint16(4); index++, at += 16)
    tables.set(tagAt(view, at), viewOf(partOf(bytes, view.getUint32(at + 8), view.getUint32(at + 12))));
  return (tag) => tables.get(tag);
}

function woffTables(bytes: Uint8Array): FontTables {
  const view = viewOf(bytes);
  const tables = new Map<string, { packed: Uint8Array; length: number }>();
  for (let index = 0, at = 44; index < view.getUint16(12); index++, at += 20) {
    const packed = partOf(bytes, view.getUint32(at + 4), view.getUint32(at + 8));
    tables.set(tagAt(view, at), { packed, length: view.getUint32(at + 12) });
  }
  return (tag) => {
    const { packed, length = 0 } = tables.get(tag) ?? {};
    if (!packed || length > LARGEST_UNPACKED) return undefined;
    return viewOf(packed.length < length ? unzlibSync(packed, { out: new Uint8Array(length) }) : packed);
  };
}

async function woff2Tables(bytes: Uint8Array): Promise<FontTables> {
  const view = viewOf(bytes);
  let at = 48;
  function readLength(): number {
    for (let length = 0; ;) {
      const byte = view.getUint8(at++);
      length = length * 128 + (byte & 127);
      if (byte < 128) return length;
    }
  }

  const places = new Map<string | undefined, [start: number, length: number]>();
  let total = 0;
  for (let index = 0; index < view.getUint16(12); index++) {
    const flags = view.getUint8(at++);
    const hasOwnTag = (flags & 63) === TAG_FOLLOWS;
    const tag = hasOwnTag ? tagAt(view, at) : WOFF2_TAGS[flags & 63];
    if (hasOwnTag) at += 4;
    // The top two bits name a transform. "None" is 3 for the tables of glyphs, and 0 for the others.
    const isTransformed = flags >> 6 !== (tag === 'glyf' || tag === 'loca' ? 3 : 0);
    const originalLength = readLength();
    const length = isTransformed ? readLength() : originalLength;
    places.set(tag, [total, length]);
    total += length;
  }
  if (total > LARGEST_UNPACKED) throw new RangeError('It is too large.');
  const packed = partOf(bytes, at, view.getUint32(20));
  // Brotli's dictionary is large, so only a game that loads a WOFF2 fetches it.
  const { decompress } = await import('brotli/decompress');
  const unpacked = decompress(packed, total);
  return (tag) => (places.has(tag) ? viewOf(partOf(unpacked, ...places.get(tag)!)) : undefined);
}

/** The tables of a TTF, OTF, WOFF or WOFF2. Null if the file is damaged. */
export async function tablesOf(bytes: Uint8Array): Promise<FontTables | null> {
  try {
    const signature = signatureOf(bytes, 4);
    if (signature === 'wOF2') return await woff2Tables(bytes);
    return signature === 'wOFF' ? woffTables(bytes) : sfntTables(bytes);
  } catch {
    return null;
  }
}
