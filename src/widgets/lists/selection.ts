export type SelectionMode = 'none' | 'single' | 'multiple';

/** Indices in ascending order. It is never changed, so events can carry it. */
export type Selection = readonly number[];

export const NOTHING_SELECTED: Selection = /*#__PURE__*/ Object.freeze([]);

export function isSelected(selection: Selection, index: number): boolean {
  let low = 0;
  for (let high = selection.length; low < high;) {
    const middle = (low + high) >> 1;
    if (selection[middle]! < index) low = middle + 1;
    else high = middle;
  }
  return selection[low] === index;
}

export const selectionOf = (indices: Iterable<number>): Selection => [...new Set(indices)].sort((a, b) => a - b);

export const selectionBetween = (a: number, b: number): Selection =>
  Array.from({ length: Math.abs(a - b) + 1 }, (_, step) => Math.min(a, b) + step);

export const selectionToggled = (selection: Selection, index: number): Selection =>
  isSelected(selection, index)
    ? selection.filter((other) => other !== index)
    : [...selection, index].sort((a, b) => a - b);
