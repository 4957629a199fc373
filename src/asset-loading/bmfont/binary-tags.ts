import { bytesOf, viewOf } from '../../files/decode.js';
import { FileError } from '../../files/file-error.js';
import { Tag } from '../../files/tags.js';

const VERSION = 3;
const BLOCK_HEADER = 5;
const CHAR_LENGTH = 20;
const KERNING_LENGTH = 10;
/** Tools disagree on the end from which the bits of a flag byte count, so `smooth` and `packed` are looked for at both. */
const END_BITS = 0x81;

type Attributes = Record<string, string | number>;

const namesIn = (view: DataView, start: number) =>
  new TextDecoder().decode(bytesOf(view).subarray(start)).match(/[^\0]+/g) ?? [];

function* recordsOf(type: number, block: DataView): Generator<[name: string, Attributes]> {
  const unsigned = (at: number) => block.getUint16(at, true);
  const signed = (at: number) => block.getInt16(at, true);
  const character = (at: number) => block.getInt32(at, true);
  if (type === 1) {
    yield [
      'info',
      { size: signed(0), smooth: block.getUint8(2) & END_BITS ? 1 : 0, face: namesIn(block, 14)[0] ?? '' },
    ];
  } else if (type === 2) {
    yield ['common', { lineHeight: unsigned(0), base: unsigned(2), packed: block.getUint8(10) & END_BITS }];
  } else if (type === 3) {
    for (const [id, file] of namesIn(block, 0).entries()) yield ['page', { id, file }];
  } else if (type === 4) {
    for (let at = 0; at < block.byteLength; at += CHAR_LENGTH) {
      const place = { x: unsigned(at + 4), y: unsigned(at + 6), width: unsigned(at + 8), height: unsigned(at + 10) };
      const metrics = { xoffset: signed(at + 12), yoffset: signed(at + 14), xadvance: signed(at + 16) };
      yield ['char', { id: character(at), ...place, ...metrics, page: block.getUint8(at + 18) }];
    }
  } else if (type === 5) {
    for (let at = 0; at < block.byteLength; at += KERNING_LENGTH)
      yield ['kerning', { first: character(at), second: character(at + 4), amount: signed(at + 8) }];
  }
}

/** The records of BMFont's binary format, as the tags that its text format has. */
export function* binaryTags(bytes: Uint8Array, file: string): Generator<Tag> {
  const fail = (problem: string) => new FileError(file, null, `it is in BMFont's binary format, but ${problem}`);
  if (bytes[3] !== VERSION) throw fail(`not in version ${VERSION}. Export it again, or as text.`);
  const whole = viewOf(bytes);
  try {
    // Some tools pad a file with zeros, and no block has the type 0.
    for (let at = 4; bytes[at];) {
      const start = at + BLOCK_HEADER;
      const length = whole.getUint32(at + 1, true);
      if (start + length > bytes.length) throw new RangeError();
      const block = viewOf(bytes.subarray(start, start + length));
      for (const [name, attributes] of recordsOf(bytes[at]!, block)) {
        const tag = new Tag(name, file, null);
        for (const key in attributes) tag.attributes.set(key, `${attributes[key]}`);
        yield tag;
      }
      at = start + length;
    }
  } catch (error) {
    throw error instanceof RangeError ? fail('it is damaged or cut short.') : error;
  }
}
