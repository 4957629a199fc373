import { clamp } from '../geometry/numbers.js';
import { type FontTables, tagAt } from './font-tables.js';

/** The first and last of a run of code points. */
export type CodeRange = readonly [first: number, last: number];

/** What tells a font from the others of its family. */
export interface FontTraits {
  readonly family: string | undefined;
  readonly weight: number;
  /** The least and the greatest weight of a variable font. */
  readonly weightRange: readonly [number, number] | undefined;
  readonly isItalic: boolean;
  /** The characters that it has, in order. */
  readonly coverage: readonly CodeRange[];
}

const ITALIC_BIT = 1;
const MAC_BOLD_BIT = 1;
const MAC_ITALIC_BIT = 2;
const MAC_PLATFORM = 1;
/** The ids of the typographic family, and of the older one, which may hold the weight's name too. */
const FAMILY_IDS = [16, 1];

/** The places of `count` records. */
export const recordsAt = (start: number, count: number, size: number): number[] =>
  Array.from({ length: Math.min(count, 0xffff) }, (_, index) => start + index * size);

function familyOf(name: DataView): string | undefined {
  const records = recordsAt(6, name.getUint16(2), 12).filter((at) => name.getUint16(at) !== MAC_PLATFORM);
  const [record] = FAMILY_IDS.flatMap((id) => records.filter((at) => name.getUint16(at + 6) === id));
  if (record === undefined) return undefined;
  const units = recordsAt(name.getUint16(4) + name.getUint16(record + 10), name.getUint16(record + 8) >> 1, 2);
  return units.map((at) => String.fromCharCode(name.getUint16(at))).join('');
}

function weightRangeOf(fvar: DataView): [number, number] | undefined {
  const axes = recordsAt(fvar.getUint16(4), fvar.getUint16(8), fvar.getUint16(10));
  const axis = axes.find((at) => tagAt(fvar, at) === 'wght');
  const weightAt = (at: number) => clamp(fvar.getInt32(at) / 0x10000, 1, 1000);
  return axis === undefined ? undefined : [weightAt(axis + 4), weightAt(axis + 12)];
}

function coverageOf(cmap: DataView): CodeRange[] {
  const subtables = recordsAt(4, cmap.getUint16(2), 8).map((at) => cmap.getUint32(at + 4));
  const [all, basic] = [12, 4].map((format) => subtables.find((at) => cmap.getUint16(at) === format));
  if (all)
    return recordsAt(all + 16, cmap.getUint32(all + 12), 12).map((at) => [cmap.getUint32(at), cmap.getUint32(at + 4)]);
  if (!basic) return [];
  const listLength = cmap.getUint16(basic + 6);
  // The list of starts follows that of ends. The last segment only marks the end.
  return recordsAt(basic + 14, listLength / 2 - 1, 2).map((at) => [
    cmap.getUint16(at + listLength + 2),
    cmap.getUint16(at),
  ]);
}

/** Null if the font lacks a table that every font has, or is damaged. */
export function traitsOf(tables: FontTables): FontTraits | null {
  try {
    const [head, cmap, os2, name, fvar] = ['head', 'cmap', 'OS/2', 'name', 'fvar'].map(tables);
    if (!head || !cmap) return null;
    const macStyle = head.getUint16(44);
    return {
      family: name && familyOf(name),
      weight: Math.min(1000, os2?.getUint16(4) ?? 0) || (macStyle & MAC_BOLD_BIT ? 700 : 400),
      weightRange: fvar && weightRangeOf(fvar),
      isItalic: !!(os2 ? os2.getUint16(62) & ITALIC_BIT : macStyle & MAC_ITALIC_BIT),
      coverage: coverageOf(cmap),
    };
  } catch {
    return null;
  }
}

/** The share of the characters in `ranges` that `others` has too. */
export function shareCovered(ranges: readonly CodeRange[], others: readonly CodeRange[]): number {
  let [total, shared, next] = [0, 0, 0];
  for (const [first, last] of ranges) {
    total += last - first + 1;
    while (next < others.length && others[next]![1] < first) next++;
    for (let index = next; index < others.length && others[index]![0] <= last; index++)
      shared += Math.min(last, others[index]![1]) - Math.max(first, others[index]![0]) + 1;
  }
  return total ? shared / total : 1;
}
