import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { brotliCompressSync, constants } from 'node:zlib';
import { buildSync } from 'esbuild';

export const fontPath = (name) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
export const fontFile = (name) => readFileSync(fontPath(name));

/** The built library with `gesso-gui/fonts`, as a script that defines `Gesso`. */
export function bundleWithFonts() {
  const stdin = {
    contents: `export * from 'gesso-gui'; export * from 'gesso-gui/fonts';`,
    resolveDir: import.meta.dirname,
  };
  return buildSync({ stdin, bundle: true, globalName: 'Gesso', write: false }).outputFiles[0].text;
}

function base128(number) {
  const bytes = [number & 127];
  while ((number >>= 7)) bytes.unshift((number & 127) | 128);
  return Buffer.from(bytes);
}

/** Packs a TrueType font as WOFF2, with no table transformed. */
export function woff2Of(ttf) {
  const tables = Array.from({ length: ttf.readUInt16BE(4) }, (_, index) => {
    const at = 12 + 16 * index;
    const start = ttf.readUInt32BE(at + 8);
    return { tag: ttf.toString('latin1', at, at + 4), data: ttf.subarray(start, start + ttf.readUInt32BE(at + 12)) };
  });
  const [TAG_FOLLOWS, GLYPHS_AS_THEY_ARE] = [0x3f, 0xc0];
  const directory = tables.flatMap(({ tag, data }) => [
    Buffer.from([TAG_FOLLOWS | (tag === 'glyf' || tag === 'loca' ? GLYPHS_AS_THEY_ARE : 0)]),
    Buffer.from(tag, 'latin1'),
    base128(data.length),
  ]);
  const params = { [constants.BROTLI_PARAM_QUALITY]: 1 };
  const packed = brotliCompressSync(Buffer.concat(tables.map(({ data }) => data)), { params });
  const unpadded = Buffer.concat([Buffer.alloc(48), ...directory, packed]);
  const file = Buffer.concat([unpadded], 4 * Math.ceil(unpadded.length / 4));
  file.write('wOF2\0\x01\0\0', 'latin1');
  file.writeUInt32BE(file.length, 8);
  file.writeUInt16BE(tables.length, 12);
  file.writeUInt32BE(ttf.length, 16);
  file.writeUInt32BE(packed.length, 20);
  return file;
}

/** Makes a font like a colour emoji font, with bitmap tables and no outlines, by giving two tables new tags and contents. */
export function withBitmapsOnly(ttf) {
  const file = Buffer.from(ttf);
  const entries = Array.from({ length: file.readUInt16BE(4) }, (_, index) => {
    const entry = Buffer.from(file.subarray(12 + 16 * index, 28 + 16 * index));
    const tag = { glyf: 'CBDT', loca: 'CBLC' }[entry.toString('latin1', 0, 4)];
    if (!tag) return entry;
    entry.write(tag, 'latin1');
    // Version 3, with no sizes.
    file.write('\0\x03\0\0\0\0\0\0', entry.readUInt32BE(8), 'latin1');
    return entry;
  });
  Buffer.concat(entries.sort(Buffer.compare)).copy(file, 12);
  return file;
}

/** The font with another content for one of its tables, which is put at the end. */
export function withTable(ttf, tag, content) {
  const start = 4 * Math.ceil(ttf.length / 4);
  const file = Buffer.concat([Buffer.concat([ttf], start), content]);
  const entry = file.indexOf(tag, 12, 'latin1');
  file.writeUInt32BE(start, entry + 8);
  file.writeUInt32BE(content.length, entry + 12);
  return file;
}

/** Big-endian words of 16 bits. A string is a tag. */
export const wordsOf = (...items) =>
  Buffer.concat(
    items.map((item) =>
      typeof item === 'string' ? Buffer.from(item) : Buffer.from(new Int16Array([item]).buffer).swap16(),
    ),
  );
