import type { Widget } from '../core/widget.js';
import { type Check, checkFunction, demand, UsageError } from '../errors.js';
import type { ChangeSource } from './change.js';
import {
  checkIndex,
  isSelected,
  NOTHING_SELECTED,
  type Selection,
  selectionBetween,
  type SelectionMode,
  selectionOf,
  selectionToggled,
  selectionWithin,
} from './selection.js';
import { ValueModel } from './value-model.js';

export interface SelectionModelOptions {
  /** How many items there are. If it depends on something that is no style, call `refresh()` when that changes. */
  readonly count: () => number;
  /** The default is `'single'`. */
  readonly mode?: () => SelectionMode;
  /** What errors call the value. */
  readonly name?: string;
}

/** How a pick treats what is selected already. Both count only where several can be selected. */
export interface PickOptions {
  /** Selects from the anchor to the item, as Shift does. */
  readonly extend?: boolean;
  /** Adds the item or takes it away, as Ctrl does. */
  readonly toggle?: boolean;
}

const MOST_SELECTED = { none: 0, single: 1, multiple: Infinity };

const checkIndices: Check = (value) =>
  Array.isArray(value) && value.every(Number.isInteger) ? undefined : 'is not a list of indices. Give whole numbers.';

/** Which of a number of items are selected, as indices in ascending order. What stops fitting the count or the mode is dropped. */
export class SelectionModel extends ValueModel<readonly number[]> {
  readonly #count: () => number;
  readonly #mode: () => SelectionMode;
  readonly #name: string;
  #indices = NOTHING_SELECTED;
  /** Where a pick that extends starts. */
  #anchor = 0;

  constructor(owner: Widget, { count, mode = () => 'single', name = 'selection' }: SelectionModelOptions) {
    demand(owner, 'count', count, checkFunction);
    demand(owner, 'mode', mode, checkFunction);
    super(owner, { initial: NOTHING_SELECTED });
    this.#count = count;
    this.#mode = mode;
    this.#name = name;
  }

  /** Setting it leaves out indices that are out of range. More of them than the mode allows is an error. */
  override get value(): readonly number[] {
    // What is dropped is forgotten, so that more items or a freer mode later do not bring it back.
    this.#indices = selectionWithin(this.#indices, this.#count(), MOST_SELECTED[this.#mode()]);
    return this.#indices;
  }

  has(index: number): boolean {
    return isSelected(this.value, index);
  }

  /** Does what a click or an arrow on an item should in the present mode. */
  pick(index: number, source: ChangeSource, { extend = false, toggle = false }: PickOptions = {}): void {
    demand(this.owner, 'index', index, checkIndex);
    const mode = this.#mode();
    const last = this.#count() - 1;
    if (mode === 'none' || index > last) return;
    const isMultiple = mode === 'multiple';
    if (!isMultiple || !extend) this.#anchor = index;
    if (isMultiple && toggle && !extend) this.#select(selectionToggled(this.value, index), source);
    else this.#select(selectionBetween(Math.min(this.#anchor, last), index), source);
  }

  /**
   * Keeps the same items selected when they change places. `newIndexOf` gives -1 for one that is gone. Call it inside
   * `edit`, together with the change of the count.
   */
  moveItems(newIndexOf: (index: number) => number): void {
    this.#indices = selectionOf(this.#indices.map((index) => newIndexOf(index)).filter((index) => index >= 0));
    const anchor = newIndexOf(this.#anchor);
    this.#anchor = anchor >= 0 ? anchor : (this.#indices[0] ?? 0);
  }

  /** It does nothing unless several can be selected. */
  selectAll(source: ChangeSource): void {
    const count = this.#count();
    if (count && this.#mode() === 'multiple') this.#select(selectionBetween(0, count - 1), source);
  }

  protected override equals(a: readonly number[], b: readonly number[]): boolean {
    return a === b || (a.length === b.length && a.every((index, at) => index === b[at]));
  }

  protected override store(indices: readonly number[]): void {
    demand(this.owner, this.#name, indices, checkIndices);
    const count = this.#count();
    const mode = this.#mode();
    const selection = selectionOf(indices.filter((index) => index >= 0 && index < count));
    if (selection.length > MOST_SELECTED[mode])
      throw new UsageError(this.owner, `cannot select ${selection.length} items while selectionMode is "${mode}".`);
    this.#indices = selection;
    this.#anchor = selection[0] ?? this.#anchor;
  }

  /** These indices are in order already, and there may be millions. */
  #select(selection: Selection, source: ChangeSource): void {
    this.edit(() => (this.#indices = selection), source);
  }
}
