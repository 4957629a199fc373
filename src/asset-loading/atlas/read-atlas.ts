import { isPlainObject } from '../../errors.js';
import { decodeText, type FileData, MEGABYTE, signatureOf } from '../../files/decode.js';
import { FileError } from '../../files/file-error.js';
import { parsedJson, parseJson } from '../../files/json.js';
import type { Warn } from '../../files/warnings.js';
import { isLibgdxAtlas, readLibgdxAtlas } from './read-libgdx.js';
import { readJsonAtlas } from './read-json.js';
import { readStarling } from './read-starling.js';
import type { AtlasSheet } from './sheet.js';

export const LARGEST_ATLAS = 8 * MEGABYTE;

const EXPORT_AGAIN = 'Export it as TexturePacker or Aseprite JSON, Starling XML, or a libGDX or Spine .atlas.';
const LOAD_THE_ATLAS = 'Load the .atlas file that lies beside it.';
/** A format shows itself near the start of its file. */
const HEAD_LENGTH = 2000;

/** What else people have, by its sign, with its name and the way out. */
const OTHER_FORMATS: readonly (readonly [RegExp, string, string])[] = [
  [/<plist|^bplist/, 'a Cocos2d or SpriteKit plist', EXPORT_AGAIN],
  [/"ATLAS"\s*:\s*\{\s*"SPRITES"/, 'an Adobe Animate texture atlas (spritemap)', EXPORT_AGAIN],
  [/com\.badlogic\.gdx/, 'the styles of a libGDX skin', LOAD_THE_ATLAS],
  [/"skeleton"\s*:/, 'a Spine skeleton', LOAD_THE_ATLAS],
  [/"SubTexture"\s*:/, 'a DragonBones atlas', EXPORT_AGAIN],
  [/"frames"\s*:\s*\[\s*\[/, 'an EaselJS sprite sheet', EXPORT_AGAIN],
  [/^\[gd_resource|"sprites"\s*:[^]*"region"/, 'a Godot resource or sprite sheet', EXPORT_AGAIN],
  [/^fileFormatVersion:|^:format=\d/m, 'a Unity sprite sheet', EXPORT_AGAIN],
  [/<sprite n=/, "TexturePacker's generic XML", EXPORT_AGAIN],
  [/background(-position)?\s*:/, 'a CSS sprite sheet', EXPORT_AGAIN],
  [/<tileset |"tilecount"\s*:/, 'a Tiled tileset', 'Cut its image with gridAtlas().'],
  [/^info face=|<info face=|^BMF/, 'a bitmap font', 'Use loadBitmapFont().'],
];

function refusalOf(head: string, file: string): FileError | undefined {
  const [, name, wayOut] = OTHER_FORMATS.find(([sign]) => sign.test(head)) ?? [];
  return name ? new FileError(file, null, `it is ${name}, which is not read as an atlas. ${wayOut}`) : undefined;
}

/** The start of a file, in whatever form it was given. */
function headOf(data: FileData | object, text: string | undefined): string {
  if (!isPlainObject(data)) return text?.slice(0, HEAD_LENGTH) ?? signatureOf(data, 8);
  try {
    return JSON.stringify(data).slice(0, HEAD_LENGTH);
  } catch {
    return '';
  }
}

/** Tells the format by the content. */
export function readAtlas(data: FileData | object, file: string, warn: Warn): AtlasSheet {
  let text: string | undefined;
  try {
    if (isPlainObject(data)) return readJsonAtlas(parsedJson(data), file, warn);
    text = decodeText(data as FileData, file, LARGEST_ATLAS);
    if (/^\s*</.test(text)) return readStarling(text, file);
    if (isLibgdxAtlas(text, file)) return readLibgdxAtlas(text, file, warn);
    return readJsonAtlas(parseJson(text, file, { mergesRepeats: true }), file, warn);
  } catch (error) {
    // Only a file that cannot be read is searched for signs, so that no frame's name is taken for one.
    throw (error instanceof FileError && refusalOf(headOf(data, text), file)) || error;
  }
}
