import type { AddedProperty } from '../../core/style/added-property.js';
import type { Widget } from '../../core/widget.js';
import { type Check, checkFunction, demand, show, UsageError } from '../../errors.js';
import type { TextSource } from '../../core/readable.js';
import { optInProperty } from '../../kit/opt-in-property.js';
import type { ListItem } from './list-item.js';

/** How a list reads the game's items. */
export interface ItemReaders<Item> {
  /** What tells an item from the others, and stays the same when it is replaced by a newer copy. The default is the item itself. */
  itemKey?: (item: Item) => unknown;
  /** The words of the default label. The default is the item's `name`, `text` or `label`, or else the item as a string. */
  itemText?: (item: Item) => TextSource;
}

/** What a Table or a TreeView changes about the list that it extends. */
export interface Arrangement {
  /** The rows that the game's items come to. It may throw, and then nothing changes. */
  arrange(items: readonly unknown[]): readonly unknown[];
  /** Sets what a cell shows besides its content. */
  dress?(cell: ListItem, index: number): void;
}

/** Makes the list show another number of rows. `newIndexOf` gives -1 for a row that is gone. */
type MoveRows = (count: number, newIndexOf: (index: number) => number) => void;

export const checkItems: Check = (value) => (Array.isArray(value) ? undefined : 'is not a list. Give an array.');

function usualTextOf(item: unknown): TextSource {
  const { name, text, label } = Object(item) as Record<string, TextSource | undefined>;
  return name ?? text ?? label ?? String(item);
}

/** The items of a list, and the row that each is in. */
export class KeyedItems {
  /** As the game gave them. Null while the list goes by `itemCount`. */
  given: readonly unknown[] | null = null;
  /** One for each row. */
  shown: readonly unknown[] = [];
  arrangement: Arrangement = { arrange: (items) => items };
  readonly keyOf: (item: unknown) => unknown;
  readonly textOf: (item: unknown) => TextSource;
  /** Whether the list was made with an option for items. */
  readonly isDeclared: boolean;
  readonly #list: Widget;
  readonly #moveRows: MoveRows;
  /** As they were when the items were set, since the game may have changed those in place since. */
  #keys: readonly unknown[] = [];
  #indices = new Map<unknown, number>();

  constructor(list: Widget, options: ItemReaders<never> & { items?: unknown }, moveRows: MoveRows) {
    const { items, itemKey, itemText } = options;
    for (const [name, value] of Object.entries({ itemKey, itemText }))
      if (value !== undefined) demand(list, name, value, checkFunction);
    this.keyOf = (itemKey as KeyedItems['keyOf'] | undefined) ?? ((item) => item);
    this.textOf = (itemText as KeyedItems['textOf'] | undefined) ?? usualTextOf;
    this.isDeclared = (items ?? itemKey ?? itemText) !== undefined;
    this.#list = list;
    this.#moveRows = moveRows;
    keyedItems.set(list, this);
  }

  /** The row of the item that has the same key, or -1. */
  indexOf(item: unknown): number {
    return this.#indices.get(this.keyOf(item)) ?? -1;
  }

  set(items: readonly unknown[]): void {
    demand(this.#list, 'items', items, checkItems);
    const given = [...items];
    const shown = this.arrangement.arrange(given);
    const keys = shown.map((item) => this.keyOf(item));
    const indices = new Map<unknown, number>();
    keys.forEach((key, index) => {
      if (key === undefined || indices.has(key)) throw this.keyError(key);
      indices.set(key, index);
    });
    const oldKeys = this.#keys;
    Object.assign(this, { given, shown });
    this.#keys = keys;
    this.#indices = indices;
    this.#moveRows(shown.length, (index) => indices.get(oldKeys[index]) ?? -1);
  }

  /** Works the rows out again, after the rule for them has changed. */
  rearrange(): void {
    this.set(this.given ?? []);
  }

  keyError(key: unknown): UsageError {
    const problem = key === undefined ? 'an item has no key' : `two items have the key ${show(key)}`;
    return new UsageError(this.#list, `${problem}. Give itemKey a function that returns another value for each.`);
  }
}

const keyedItems = /*#__PURE__*/ new WeakMap<Widget, KeyedItems>();

/** Every list has these. */
export const keyedItemsOf = (list: Widget): KeyedItems => keyedItems.get(list)!;

/**
 * Games have long kept their data under these names in subclasses of ListView. So in a subclass, they are the list's only
 * if it was made with an option for items.
 */
export function itemsProperty<List extends Widget>(
  name: string,
  get: (list: List, items: KeyedItems) => unknown,
  set: (list: List, items: KeyedItems, value: readonly unknown[]) => void,
): AddedProperty {
  return optInProperty<List, unknown>(name, (list) => !!keyedItems.get(list)?.isDeclared, {
    get: (list) => get(list, keyedItemsOf(list)),
    set: (list, value) => {
      demand(list, name, value, checkItems);
      set(list, keyedItemsOf(list), value as readonly unknown[]);
    },
  });
}
