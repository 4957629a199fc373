import { show, suggest } from '../../errors.js';
import type { JsonFile } from '../../files/json.js';
import type { Warn } from '../../files/warnings.js';
import type { Insets } from '../../geometry/insets.js';
import type { Rect, Size } from '../../geometry/rect.js';
import { stemOf } from './frame-names.js';
import { Field } from './json-field.js';
import {
  type AtlasSheet,
  LONGEST_SIDE,
  type SheetAnimation,
  type SheetFrame,
  type SheetPage,
  type SheetSlice,
} from './sheet.js';

const MOST_TAGGED_FRAMES = 1e6;

/** The borders around the centre of a nine-slice. */
function bordersAround(field: Field | undefined, size: Size): Insets | undefined {
  if (!field) return undefined;
  const { x, y, width, height } = field.rect();
  const [right, bottom] = [size.width - x - width, size.height - y - height];
  if (right < 0 || bottom < 0) throw field.fail(`reaches outside its image, which is ${size.width} by ${size.height}.`);
  return { left: x, top: y, right, bottom };
}

/** Aseprite counts its inner padding into a frame's rectangle, and not into the size of the art. */
function withoutInnerPadding(rect: Rect, art: Size | undefined): Rect {
  const padding = art ? (rect.width - art.width) / 2 : 0;
  if (!art || padding <= 0 || !Number.isInteger(padding) || rect.height - art.height !== 2 * padding) return rect;
  return { x: rect.x + padding, y: rect.y + padding, width: art.width, height: art.height };
}

function readFrame(name: string, field: Field): SheetFrame {
  const trimmed = field.optional('spriteSourceSize')?.rect(-LONGEST_SIDE);
  const rect = withoutInnerPadding(field.get('frame').rect(), trimmed);
  const size = field.optional('sourceSize')?.size ?? rect;
  const sides = field.optional('borders');
  const side = (key: string) => sides!.get(key).number(0);
  return {
    name,
    rect,
    size: { width: size.width, height: size.height },
    turns: field.optional('rotated')?.boolean ? 1 : 0,
    offset: trimmed ?? { x: 0, y: 0 },
    duration: field.optional('duration')?.number(1, 1e9),
    borders: sides
      ? { left: side('left'), top: side('top'), right: side('right'), bottom: side('bottom') }
      : bordersAround(field.optional('scale9Borders'), size),
    fail: (problem) => field.fail(problem),
  };
}

function readPage(frames: Field, meta: Field | undefined): SheetPage {
  const scale = meta?.optional('scale')?.number(0.001, 1000) ?? 1;
  const named = Array.isArray(frames.value)
    ? frames.items.map((item, index): [string, Field] => [item.optional('filename')?.string || `${index}`, item])
    : frames.entries;
  return {
    image: meta?.optional('image')?.string || null,
    scale: scale === 1 ? null : scale,
    frames: named.map(([name, field]) => readFrame(name, field)),
  };
}

const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

function readTag(tag: Field, names: readonly string[]): SheetAnimation {
  const from = tag.get('from').number(0, names.length - 1);
  const frames = names.slice(from, tag.get('to').number(from, names.length - 1) + 1);
  const field = tag.optional('direction');
  const direction = field?.string ?? 'forward';
  if (!DIRECTIONS.includes(direction)) throw field!.fail(`is ${show(direction)}. ${suggest(direction, DIRECTIONS)}`);
  if (direction.endsWith('reverse')) frames.reverse();
  const passes = tag.optional('repeat')?.number(0, 65_535) || undefined;
  const name = tag.get('name').string;
  if (!direction.startsWith('pingpong') || frames.length < 2) return { name, frames, repeat: passes };
  const round = [...frames, ...frames.slice(1, -1).reverse()];
  // Aseprite counts each way as one pass.
  return { name, frames: round, repeat: passes && (passes * (frames.length - 1) + 1) / round.length };
}

function readSlice(slice: Field, names: readonly string[]): SheetSlice[] {
  const [key] = slice.get('keys').items;
  if (!key) return [];
  const bounds = key.get('bounds').rect(-LONGEST_SIDE);
  const frame = names[Math.floor(key.optional('frame')?.number(0, names.length - 1) ?? 0)];
  if (frame === undefined) throw slice.fail('has no frame to lie in.');
  return [{ name: slice.get('name').string, frame, bounds, borders: bordersAround(key.optional('center'), bounds) }];
}

/** Of several with one name, the last keeps it, and the others are numbered. Exact repeats count as one. */
function withOwnNames<Item extends { name: string }>(items: readonly Item[], noun: string, warn: Warn): Item[] {
  const distinct = [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
  const lasts = new Map(distinct.map((item) => [item.name, item]));
  const counts = new Map<string, number>();
  return distinct.map((item) => {
    if (lasts.get(item.name) === item) return item;
    counts.set(item.name, (counts.get(item.name) ?? 0) + 1);
    const name = `${item.name} (${counts.get(item.name)})`;
    const outcome = `That name gives the last, and ${show(name)} the first. Rename one.`;
    warn(noun, `the ${noun} ${show(item.name)} is repeated with other content. ${outcome}`);
    return { ...item, name };
  });
}

/** Aseprite numbers a slice's frame within its own sprite, and does not say which sprite that is. */
function warnOfSeveralSprites(
  slice: SheetSlice,
  names: readonly string[],
  tags: readonly SheetAnimation[],
  warn: Warn,
): void {
  const titleOf = (name: string) => stemOf(name).replace(/\d/g, '');
  // Frames that are named after their tags differ in title within one sprite.
  const namedByTag = new Set(tags.flatMap((tag) => tag.frames.filter((frame) => frame.includes(tag.name))));
  if (new Set(names.filter((name) => !namedByTag.has(name)).map(titleOf)).size < 2) return;
  warn(
    'sprites',
    `it seems to hold several sprites, and does not say which one a slice belongs to. The slice ${show(slice.name)} is cut ` +
      `from ${show(slice.frame)}. Export each sprite that has slices by itself.`,
  );
}

/** Reads the JSON of TexturePacker (hash, array or multi-pack) and of Aseprite. */
export function readJsonAtlas(json: JsonFile, file: string, warn: Warn): AtlasSheet {
  const root = new Field(file, json);
  const meta = root.optional('meta');
  const textures = root.optional('frames') ? undefined : root.optional('textures');
  const pages = textures?.items.map((page) => readPage(page.get('frames'), page)) ?? [
    readPage(root.get('frames'), meta),
  ];
  const names = pages.flatMap(({ frames }) => frames.map(({ name }) => name));
  const tags = meta?.optional('frameTags');
  if (tags && tags.items.length * names.length > MOST_TAGGED_FRAMES) throw tags.fail('has too many tags and frames.');
  const listed = root.optional('animations')?.entries ?? [];
  const related = meta?.optional('related_multi_packs')?.items.map(({ string }) => string) ?? [];
  const known = new Set(names);
  const readFrames = (list: Field) => {
    if (!list.items.length) throw list.fail('has no frames.');
    return list.items.map((item) => {
      // In a multi-pack, the frame may be in another file.
      if (known.has(item.string) || related.length) return item.string;
      throw item.fail(`is ${show(item.string)}, which is not a frame. ${suggest(item.string, known)}`);
    });
  };
  const tagged = tags?.items.map((tag) => readTag(tag, names)) ?? [];
  const slices = meta?.optional('slices')?.items.flatMap((slice) => readSlice(slice, names)) ?? [];
  if (slices[0]) warnOfSeveralSprites(slices[0], names, tagged, warn);
  return {
    pages,
    slices: withOwnNames(slices, 'slice', warn),
    animations: [
      ...withOwnNames(tagged, 'tag', warn),
      ...listed.map(([name, frames]) => ({ name, frames: readFrames(frames) })),
    ],
    related,
  };
}
