import type { Check } from '../errors.js';

export type SelectionMode = 'none' | 'single' | 'multiple';

/** Indices in ascending order. It is never changed, so events can carry it. */
export type Selection = readonly number[];

export const NOTHING_SELECTED: Selection = /*#__PURE__*/ Object.freeze([]);

/** Where an index is, or would go. */
function placeOf(selection: Selection, index: number): number {
  let low = 0;
  for (let high = selection.length; low < high;) {
    const middle = (low + high) >> 1;
    if (selection[middle]! < index) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const isSelected = (selection: Selection, index: number): boolean =>
  selection[placeOf(selection, index)] === index;

export const selectionOf = (indices: Iterable<number>): Selection => [...new Set(indices)].sort((a, b) => a - b);

export function selectionBetween(a: number, b: number): Selection {
  const selection = new Array<number>(Math.abs(a - b) + 1);
  for (let at = 0, first = Math.min(a, b); at < selection.length; at++) selection[at] = first + at;
  return selection;
}

export function selectionToggled(selection: Selection, index: number): Selection {
  const at = placeOf(selection, index);
  const has = selection[at] === index;
  return selection.slice(0, at).concat(has ? [] : [index], selection.slice(has ? at + 1 : at));
}

/** The first `most` of the indices below `count`. It is the same list if all of them fit. */
export function selectionWithin(selection: Selection, count: number, most: number): Selection {
  const length = Math.min(most, placeOf(selection, count));
  return length === selection.length ? selection : selection.slice(0, length);
}

export const checkIndex: Check = (value) =>
  Number.isInteger(value) && (value as number) >= 0 ? undefined : 'is not an index. Give a whole number from 0.';
