import { nearest } from '../../errors.js';
import { FileError } from '../../files/file-error.js';
import type { Tag } from '../../files/tags.js';
import { parseXml } from '../../files/xml.js';
import { type AtlasSheet, LONGEST_SIDE, type SheetFrame } from './sheet.js';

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
    turns: rotated ? 1 : 0,
    size,
    offset: { x: -tag.number('frameX', 0), y: -tag.number('frameY', 0) },
    fail: (problem) => tag.fail(`"${tag.string('name')}" ${problem}`),
  };
}

/** Reads the XML of Starling and Sparrow. */
export function readStarling(text: string, file: string): AtlasSheet {
  const tags = parseXml(text, file);
  const root = tags.next().value;
  if (root?.name !== 'TextureAtlas')
    throw new FileError(file, null, 'it is XML, but has no <TextureAtlas> at its root.');
  const frames: SheetFrame[] = [];
  for (const tag of tags) {
    if (tag.name === 'SubTexture') frames.push(readSubTexture(tag));
    else if (tag.name === 'sprite' || (tag.name.length > 7 && nearest(tag.name, ['SubTexture'])))
      throw tag.fail('is not an element of a Starling atlas. Did you mean "SubTexture"?');
  }
  const page = {
    image: root.attributes.get('imagePath') || null,
    scale: root.number('scale', 0, 0.001) || null,
    frames,
  };
  return { pages: [page], slices: [], animations: [], related: [] };
}
