import { nearest, show } from '../../errors.js';
import { linesOf } from '../../files/decode.js';
import { FileError } from '../../files/file-error.js';
import type { Warn } from '../../files/warnings.js';
import type { Insets } from '../../geometry/insets.js';
import { type AtlasSheet, LONGEST_SIDE, type SheetAnimation, type SheetFrame, type SheetPage } from './sheet.js';

// The text format of libGDX and Spine. A line with a name starts a page or a region, and `key: values` lines follow it.

const PAGE_KEYS = ['size', 'format', 'filter', 'repeat', 'pma', 'scale'];
const REGION_KEYS = ['xy', 'bounds', 'rotate', 'orig', 'offset', 'offsets', 'split', 'pad', 'index'];
const MOST_PAGES = 1024;
const ENTRY = /^(\w+)\s*:(.*)$/;
const IMAGE_FILE = /\.[a-z]\w{1,4}$/i;

/** A name, and the entries under it. */
class Block {
  readonly name: string;
  readonly #file: string;
  readonly #line: number;
  readonly #entries = new Map<string, { text: string; line: number }>();

  constructor(name: string, file: string, line: number) {
    this.name = name;
    this.#file = file;
    this.#line = line;
  }

  /** A game may add keys of its own, so only one that is nearly a known one counts as a mistake. */
  add(key: string, text: string, line: number): void {
    const isKnown = PAGE_KEYS.includes(key) || REGION_KEYS.includes(key);
    const meant = !isKnown && key.length > 4 && nearest(key, REGION_KEYS, 1);
    if (meant) throw new FileError(this.#file, line, `${show(key)} is not a known key. Did you mean "${meant}"?`);
    if (!isKnown) return;
    if ((this.text(key) ?? text) !== text)
      throw new FileError(this.#file, line, `${show(this.name)} has "${key}" twice. Is a region's name missing?`);
    this.#entries.set(key, { text, line });
  }

  text(key: string): string | undefined {
    return this.#entries.get(key)?.text;
  }

  numbers(key: string, count: number, least = 0): number[] | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    const numbers = entry.text.split(',', count + 1).map((part) => (part.trim() ? Number(part) : NaN));
    const most = key === 'index' ? Number.MAX_SAFE_INTEGER : LONGEST_SIDE;
    if (numbers.length === count && numbers.every((number) => number >= least && number <= most)) return numbers;
    const wanted = `${count > 1 ? `${count} numbers` : 'a number'} from ${least} to ${most}`;
    throw new FileError(this.#file, entry.line, `${key} is ${show(entry.text)}, and should be ${wanted}.`);
  }

  fail(problem: string): FileError {
    return new FileError(this.#file, this.#line, `${show(this.name)} ${problem}`);
  }
}

function* blocksOf(text: string, file: string): Generator<Block> {
  let block: Block | undefined;
  for (const [content, line] of linesOf(text)) {
    const [, key = '', values = ''] = ENTRY.exec(content) ?? [];
    // A name may have a colon in it too.
    const isEntry = key && (PAGE_KEYS.includes(key) || REGION_KEYS.includes(key) || /^[-\d\s,.]+$/.test(values));
    // Entries before the first page are a header, which says nothing of the images.
    if (isEntry) block?.add(key, values.trim(), line);
    else {
      if (block) yield block;
      block = new Block(content, file, line);
    }
  }
  if (block) yield block;
}

/** The file's angle is counter-clockwise. */
function turnsOf(block: Block): number {
  const rotate = block.text('rotate')?.toLowerCase() ?? 'false';
  const quarters = ['0', '90', '180', '270'].indexOf(rotate.replace('true', '90').replace('false', '0'));
  if (quarters < 0) throw block.fail(`has rotate: ${show(rotate)}. Give true, false, 90, 180 or 270.`);
  return (4 - quarters) % 4;
}

function insetsOf(numbers: readonly number[]): Insets {
  const [left = 0, right = 0, top = 0, bottom = 0] = numbers;
  return { left, top, right, bottom };
}

function readRegion(block: Block): { frame: SheetFrame; index: number } {
  const bounds = block.numbers('bounds', 4) ?? [...block.numbers('xy', 2)!, ...(block.numbers('size', 2) ?? [])];
  if (bounds.length < 4) throw block.fail('has no "size".');
  const [x, y, width, height] = bounds as [number, number, number, number];
  const [left = 0, bottom = 0, fullWidth, fullHeight] = block.numbers('offsets', 4, -LONGEST_SIDE) ?? [
    ...(block.numbers('offset', 2, -LONGEST_SIDE) ?? [0, 0]),
    ...(block.numbers('orig', 2) ?? []),
  ];
  const size = { width: Math.max(0, fullWidth ?? 0) || width, height: Math.max(0, fullHeight ?? 0) || height };
  const split = block.numbers('split', 4, -LONGEST_SIDE)?.map((length) => Math.max(0, length));
  const pad = block.numbers('pad', 4, -LONGEST_SIDE);
  // As in libGDX, content keeps clear of the border on a side with no padding of its own.
  const padding = split?.map((border, side) => (pad && pad[side]! >= 0 ? pad[side]! : border));
  const [index = -1] = block.numbers('index', 1, -1) ?? [];
  const frame = {
    // The packer made the index from such an ending.
    name: index < 0 ? block.name : `${block.name}_${index}`,
    alias: block.name,
    rect: { x, y, width, height },
    turns: turnsOf(block),
    size,
    // The file counts up from the bottom.
    offset: { x: left, y: size.height - height - bottom },
    borders: split && insetsOf(split),
    padding: padding && insetsOf(padding),
    fail: (problem: string) => block.fail(problem),
  };
  return { frame, index };
}

function readPage(block: Block, warn: Warn): SheetPage & { frames: SheetFrame[] } {
  if (!IMAGE_FILE.test(block.name) && !block.text('filter'))
    throw block.fail('is neither the name of an image nor a region with "bounds" or "xy".');
  if (block.text('pma') === 'true')
    warn('pma', 'its images have premultiplied alpha, so soft edges look dark. Export it with that turned off.');
  const [scale = 1] = block.numbers('scale', 1, 0.001) ?? [];
  // The second filter is the one for enlarging.
  const smooth = !/(^|,)\s*Nearest$/.test(block.text('filter') ?? '');
  return { image: block.name, scale: scale === 1 ? null : scale, smooth, frames: [] };
}

export const isLibgdxAtlas = (text: string, file: string): boolean =>
  !/^\s*([[{]|\/[/*]|$)/.test(text) && (/\.atlas$/i.test(file) || /^[ \t]*(xy|bounds|filter) ?:/m.test(text));

export function readLibgdxAtlas(text: string, file: string, warn: Warn): AtlasSheet {
  const pages: ReturnType<typeof readPage>[] = [];
  const places = new Map<string, string>();
  const runs = new Map<string, { name: string; index: number }[]>();
  for (const block of blocksOf(text, file)) {
    if (block.text('bounds') === undefined && block.text('xy') === undefined) {
      if (pages.push(readPage(block, warn)) > MOST_PAGES) throw block.fail(`is past the limit of ${MOST_PAGES} pages.`);
      continue;
    }
    if (!pages.length) throw block.fail('comes before the name of any image.');
    const { frame, index } = readRegion(block);
    const place = JSON.stringify([pages.length, frame.rect]);
    if (places.has(frame.name)) {
      const problem = `two regions are called ${show(frame.name)}. The first is used, as in libGDX. Rename one.`;
      if (places.get(frame.name) !== place) warn('repeat', problem);
      continue;
    }
    places.set(frame.name, place);
    pages.at(-1)!.frames.push(frame);
    if (index < 0) continue;
    if (!runs.has(block.name)) runs.set(block.name, []);
    runs.get(block.name)!.push({ name: frame.name, index });
  }
  if (!places.size) throw new FileError(file, null, 'it has no regions. The file may have been cut short.');
  const animations = [...runs].map(([name, run]): SheetAnimation => ({
    name,
    frames: run.sort((a, b) => a.index - b.index).map((each) => each.name),
  }));
  return { pages, slices: [], animations, related: [] };
}
