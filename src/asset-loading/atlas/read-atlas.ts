import { isPlainObject, nearest } from '../../errors.js';
import { decodeText, type FileData, MEGABYTE } from '../../files/decode.js';
import { FileError } from '../../files/file-error.js';
import { parsedJson, parseJson } from '../../files/json.js';
import type { Tag } from '../../files/tags.js';
import { parseXml } from '../../files/xml.js';
import { readJsonAtlas } from './read-json.js';
import { type AtlasSheet, LONGEST_SIDE, type SheetFrame } from './sheet.js';

export const LARGEST_ATLAS = 8 * MEGABYTE;

function readSubTexture(tag: Tag): SheetFrame {
  const rotated = /^(true|1)$/i.test(tag.attributes.get('rotated')?.trim() ?? '');
  // Unlike JSON, it gives the size as it lies on the page.
  const [across, down] = [tag.number('width', undefined, 0), tag.number('height', undefined, 0)];
  const [width, height] = rotated ? [down, across] : [across, down];
  const size = { width: tag.number('frameWidth', 0, 0) || width, height: tag.number('frameHeight', 0, 0) || height };
  if (Math.max(size.width, size.height) > LONGEST_SIDE) throw tag.fail(`is over ${LONGEST_SIDE} pixels long.`);
  return {
    name: tag.string('name'),
    rect: { x: tag.number('x', undefined, 0), y: tag.number('y', undefined, 0), width, height },
    rotated,
    size,
    offset: { x: -tag.number('frameX', 0), y: -tag.number('frameY', 0) },
    fail: (problem) => tag.fail(`"${tag.string('name')}" ${problem}`),
  };
}

function readStarling(text: string, file: string): AtlasSheet {
  const [root, ...tags] = parseXml(text, file);
  if (root?.name !== 'TextureAtlas')
    throw new FileError(file, null, 'it is XML, but has no <TextureAtlas> at its root.');
  const stray = tags.find(({ name }) => name !== 'SubTexture' && (name === 'sprite' || nearest(name, ['SubTexture'])));
  if (stray) throw stray.fail('is not an element of a Starling atlas. Did you mean "SubTexture"?');
  const frames = tags.filter(({ name }) => name === 'SubTexture').map(readSubTexture);
  const page = {
    image: root.attributes.get('imagePath') || null,
    scale: root.number('scale', 0, 0.001) || null,
    frames,
  };
  return { pages: [page], slices: [], animations: [], related: [] };
}

/** Tells the format by the content. */
export function readAtlas(data: FileData | object, file: string): AtlasSheet {
  if (isPlainObject(data)) return readJsonAtlas(parsedJson(data), file);
  const text = decodeText(data as FileData, file, LARGEST_ATLAS);
  return /^\s*</.test(text) ? readStarling(text, file) : readJsonAtlas(parseJson(text, file), file);
}
