import { isPlainObject, nearest, show, suggest } from '../../errors.js';
import { FileError } from '../../files/file-error.js';
import type { JsonFile, JsonPath } from '../../files/json.js';
import type { Insets } from '../../geometry/insets.js';
import type { Rect, Size } from '../../geometry/rect.js';
import {
  type AtlasSheet,
  LONGEST_SIDE,
  type SheetAnimation,
  type SheetFrame,
  type SheetPage,
  type SheetSlice,
} from './sheet.js';

const MOST_TAGGED_FRAMES = 1e6;

/** A place in a JSON file, which reads its value as one type or says what is wrong there. */
class Field {
  readonly value: unknown;
  readonly #file: string;
  readonly #json: JsonFile;
  readonly #path: JsonPath;

  constructor(file: string, json: JsonFile, path: JsonPath = [], value = json.value) {
    this.#file = file;
    this.#json = json;
    this.#path = path;
    this.value = value;
  }

  fail(problem: string): FileError {
    return new FileError(this.#file, this.#json.lineOf(this.#path), `${this.#path.join('.') || 'the file'} ${problem}`);
  }

  /** Exporters add keys of their own, so only one that is nearly `key` counts as a mistake. */
  optional(key: string): Field | undefined {
    const object = this.#object;
    if (Object.hasOwn(object, key)) return object[key] === null ? undefined : this.#child(key);
    const near =
      key.length > 6 && Object.keys(object).find((other) => other !== 'animation' && nearest(other, [key], 1));
    if (near) throw this.#child(near).fail(`is not a known key. Did you mean "${key}"?`);
    return undefined;
  }

  get(key: string): Field {
    const field = this.optional(key);
    if (field) return field;
    const near = key.length > 2 && nearest(key, Object.keys(this.#object));
    throw this.fail(`has no "${key}".${near && near !== key ? ` Is "${near}" a misspelling of it?` : ''}`);
  }

  get entries(): [string, Field][] {
    return this.#json.keysOf(this.#object).map((key) => [key, this.#child(key)]);
  }

  get items(): Field[] {
    if (!Array.isArray(this.value)) throw this.#wrong('a list');
    return this.value.map((_, index) => this.#child(index));
  }

  get string(): string {
    if (typeof this.value !== 'string' && typeof this.value !== 'number') throw this.#wrong('a string');
    return `${this.value}`;
  }

  get boolean(): boolean {
    if (!/^(true|false|0|1)$/.test(JSON.stringify(this.value).replaceAll('"', ''))) throw this.#wrong('true or false');
    return /true|1/.test(JSON.stringify(this.value));
  }

  /** Exporters write some numbers as strings. */
  number(least: number, most = LONGEST_SIDE): number {
    const value = typeof this.value === 'string' && this.value.trim() ? Number(this.value) : this.value;
    if (typeof value === 'number' && value >= least && value <= most) return value;
    throw this.#wrong(`a number from ${least} to ${most}`);
  }

  get size(): Size {
    return { width: this.get('w').number(0), height: this.get('h').number(0) };
  }

  rect(least = 0): Rect {
    return { x: this.get('x').number(least), y: this.get('y').number(least), ...this.size };
  }

  get #object(): Record<string, unknown> {
    if (!isPlainObject(this.value)) throw this.#wrong('an object');
    return this.value;
  }

  #child(key: string | number): Field {
    return new Field(
      this.#file,
      this.#json,
      [...this.#path, key],
      (this.value as Record<string, unknown>)[key] ?? null,
    );
  }

  #wrong(wanted: string): FileError {
    return this.fail(`is ${show(this.value)}, and should be ${wanted}.`);
  }
}

/** The borders around the centre of a nine-slice. */
function bordersAround(field: Field | undefined, size: Size): Insets | undefined {
  if (!field) return undefined;
  const { x, y, width, height } = field.rect();
  const [right, bottom] = [size.width - x - width, size.height - y - height];
  if (right < 0 || bottom < 0) throw field.fail(`reaches outside its image, which is ${size.width} by ${size.height}.`);
  return { left: x, top: y, right, bottom };
}

function readFrame(name: string, field: Field): SheetFrame {
  const rect = field.get('frame').rect();
  const size = field.optional('sourceSize')?.size ?? rect;
  const sides = field.optional('borders');
  const side = (key: string) => sides!.get(key).number(0);
  return {
    name,
    rect,
    size: { width: size.width, height: size.height },
    rotated: field.optional('rotated')?.boolean ?? false,
    offset: field.optional('spriteSourceSize')?.rect(-LONGEST_SIDE) ?? { x: 0, y: 0 },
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

/** Reads the JSON of TexturePacker (hash, array or multi-pack) and of Aseprite. */
export function readJsonAtlas(json: JsonFile, file: string): AtlasSheet {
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
  return {
    pages,
    slices: meta?.optional('slices')?.items.flatMap((slice) => readSlice(slice, names)) ?? [],
    animations: [
      ...(tags?.items.map((tag) => readTag(tag, names)) ?? []),
      ...listed.map(([name, frames]) => ({ name, frames: readFrames(frames) })),
    ],
    related,
  };
}
