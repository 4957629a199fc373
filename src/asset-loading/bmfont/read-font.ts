import { isPlainObject, nearest } from '../../errors.js';
import { bytesOf, decodeText, type FileData, linesOf, MEGABYTE, signatureOf, tooLarge } from '../../files/decode.js';
import { FileError } from '../../files/file-error.js';
import { parseJson } from '../../files/json.js';
import { Tag } from '../../files/tags.js';
import { parseXml } from '../../files/xml.js';
import type { Rect } from '../../geometry/rect.js';
import { binaryTags } from './binary-tags.js';
import { jsonTags } from './json-tags.js';

export const LARGEST_FONT = 16 * MEGABYTE;
const LARGEST_LENGTH = 4096;
const MOST_PAGES = 1024;
/** Looking for a misspelling is slow, and a file with more strange tags than this is no font. */
const MOST_UNKNOWN_NAMES = 100;
const TAGS = ['info', 'common', 'page', 'pages', 'char', 'chars', 'kerning', 'kernings', 'font'];
const PAIR = /\s(\w+)[ \t]*=[ \t]*(?:"("(?=")|[^"]*)"|(\S*))/g;

/** Where a glyph lies on its page, and how it is set. */
export interface SheetGlyph extends Rect {
  readonly page: number;
  readonly left: number;
  readonly top: number;
  readonly advance: number;
}

/** What every form of a BMFont file comes down to. */
export interface FontSheet {
  readonly face: string | undefined;
  readonly size: number;
  readonly lineHeight: number;
  readonly base: number;
  readonly smooth: boolean;
  /** The names of the images, by their ids. */
  readonly pages: ReadonlyMap<number, string>;
  readonly glyphs: ReadonlyMap<string, SheetGlyph>;
  readonly kernings: ReadonlyMap<string, number>;
}

function* textTags(text: string, file: string): Generator<Tag> {
  for (const [content, line] of linesOf(text)) {
    if (!content.includes('=')) continue;
    const tag = new Tag(/^\w*/.exec(content)![0], file, line);
    for (const [, name, quoted, bare] of content.matchAll(PAIR)) tag.attributes.set(name!, quoted ?? bare!);
    yield tag;
  }
}

/** Tells the form by the content. */
function tagsOf(data: FileData | object, file: string): Iterable<Tag> {
  if (isPlainObject(data)) return jsonTags(data, file);
  if (signatureOf(data, 3) === 'BMF') {
    const bytes = bytesOf(data as ArrayBuffer);
    if (bytes.length > LARGEST_FONT) throw tooLarge(file, LARGEST_FONT);
    return binaryTags(bytes, file);
  }
  if (['\0\x01\0\0', 'OTTO', 'wOFF', 'wOF2'].includes(signatureOf(data, 4)))
    throw new FileError(file, null, 'it is a TTF, OTF or WOFF font. Use loadFont() from gesso-gui/fonts.');
  const text = decodeText(data as FileData, file, LARGEST_FONT);
  if (/^\s*</.test(text)) return parseXml(text, file);
  if (/^\s*(\{|\/[/*])/.test(text) && !/^common /m.test(text))
    return jsonTags(parseJson(text, file, { mergesRepeats: true }).value, file);
  return textTags(text, file);
}

function length(tag: Tag, name: string, fallback?: number, least = -LARGEST_LENGTH): number {
  const value = tag.number(name, fallback, least);
  if (value > LARGEST_LENGTH) throw tag.fail(`has ${name}=${value}, which is above the limit of ${LARGEST_LENGTH}.`);
  return value;
}

function characterOf(tag: Tag, name: string): string {
  // BMFont gives -1 to the glyph for invalid characters, which some converters write without its sign.
  const id = tag.attributes.get(name) === '4294967295' ? -1 : tag.number(name);
  if (id > 0x10ffff || !Number.isInteger(id)) throw tag.fail(`has ${name}=${id}, which is not a Unicode character.`);
  return id < 0 ? '' : String.fromCodePoint(id);
}

const readGlyph = (tag: Tag): SheetGlyph => ({
  x: tag.number('x', undefined, 0),
  y: tag.number('y', undefined, 0),
  width: length(tag, 'width', undefined, 0),
  height: length(tag, 'height', undefined, 0),
  page: tag.number('page', 0),
  left: length(tag, 'xoffset'),
  top: length(tag, 'yoffset'),
  advance: length(tag, 'xadvance'),
});

export function readFont(data: FileData | object, file: string): FontSheet {
  const pages = new Map<number, string>();
  const glyphs = new Map<string, SheetGlyph>();
  const kernings = new Map<string, number>();
  /** The first glyph on each page, to blame if there is no such page. */
  const pageUsers = new Map<number, Tag>();
  const unknownNames = new Set<string>();
  let info: Tag | undefined;
  let common: Tag | undefined;

  for (const tag of tagsOf(data, file)) {
    if (tag.name === 'info') info ??= tag;
    else if (tag.name === 'common') common ??= tag;
    else if (tag.name === 'page') pages.set(tag.number('id'), tag.string('file'));
    else if (tag.name === 'distanceField') throw tag.fail('fonts need a shader. Export a plain bitmap font.');
    else if (tag.name === 'kerning')
      kernings.set(characterOf(tag, 'first') + characterOf(tag, 'second'), length(tag, 'amount'));
    else if (tag.name === 'char') {
      const glyph = readGlyph(tag);
      glyphs.set(characterOf(tag, 'id'), glyph);
      if (!pageUsers.has(glyph.page)) pageUsers.set(glyph.page, tag);
    } else if (tag.attributes.size && !TAGS.includes(tag.name) && unknownNames.size < MOST_UNKNOWN_NAMES) {
      const meant = !unknownNames.has(tag.name) && nearest(tag.name, TAGS);
      if (meant) throw tag.fail(`is not a BMFont tag. Did you mean "${meant}"?`);
      unknownNames.add(tag.name);
    }
    if (Math.max(pages.size, pageUsers.size) > MOST_PAGES) throw tag.fail(`is past the limit of ${MOST_PAGES} pages.`);
  }

  if (!common || !glyphs.size) {
    const lacking = `it has no "${common ? 'char' : 'common'}" tag`;
    throw new FileError(file, null, `it is not a BMFont text or XML file, nor a JSON or binary one: ${lacking}.`);
  }
  if (common.number('packed', 0)) throw common.fail('says that glyphs share channels. Export it with packing off.');
  for (const [id, tag] of pageUsers)
    if (!pages.has(id)) throw tag.fail(`is on page ${id}, which the file does not list.`);
  const lineHeight = length(common, 'lineHeight', undefined, 1);
  return {
    face: info?.attributes
      .get('face')
      ?.replace(/["',\\]/g, '')
      .trim(),
    // A negative size is the height of the letters, and a positive one that of the line.
    size: Math.abs(info?.number('size', 0) ?? 0) || lineHeight,
    lineHeight,
    base: Math.min(lineHeight, length(common, 'base', lineHeight, 0)),
    smooth: info?.attributes.get('smooth') !== '0',
    pages,
    glyphs,
    kernings,
  };
}
