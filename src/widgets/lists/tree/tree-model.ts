import type { Widget } from '../../../core/widget.js';
import { demand } from '../../../errors.js';
import { checkItems, type KeyedItems } from '../keyed-items.js';
import type { TreeItemState } from './tree-item.js';

/** How a tree finds what is under an item. */
export interface TreeReaders<Item> {
  /** The default is the item's `children`. Nothing means a leaf, or children that are yet to be loaded. */
  childrenOf?: (item: Item) => readonly Item[] | null | undefined;
  /** Fetches the children of an item for which `childrenOf` gives nothing, when it is first opened. */
  loadChildren?: (item: Item) => readonly Item[] | Promise<readonly Item[]>;
  /** With `loadChildren`: whether an item whose children are not known yet may have some. The default is that all may. */
  hasChildren?: (item: Item) => boolean;
}

/** A row's place in the tree. `parent` is the row of its parent, or -1. */
interface Place extends Omit<TreeItemState, 'fold'> {
  readonly parent: number;
}

/** Which items of a tree are open, and the rows that this comes to. It goes by keys, so newer copies of items stay open. */
export class TreeModel {
  readonly openKeys = new Set<unknown>();
  readonly loaded = new Map<unknown, readonly unknown[]>();
  readonly loads = new Map<unknown, Promise<void>>();
  readonly #tree: Widget;
  readonly #items: KeyedItems;
  readonly #readers: TreeReaders<unknown>;
  /** By the list of rows that they are for, since one that has a repeated key is thrown away. */
  readonly #places = new WeakMap<readonly unknown[], readonly Place[]>();

  constructor(tree: Widget, items: KeyedItems, readers: TreeReaders<unknown>) {
    this.#tree = tree;
    this.#items = items;
    this.#readers = readers;
  }

  /** Undefined where they are not known. */
  childrenOf(item: unknown): readonly unknown[] | undefined {
    const { childrenOf = (parent) => (Object(parent) as { children?: unknown[] }).children } = this.#readers;
    const children = childrenOf(item) ?? this.loaded.get(this.#items.keyOf(item));
    if (children !== undefined) demand(this.#tree, 'the children of an item', children, checkItems);
    return children;
  }

  foldOf(item: unknown): TreeItemState['fold'] {
    const key = this.#items.keyOf(item);
    const children = this.childrenOf(item);
    const { loadChildren, hasChildren = () => true } = this.#readers;
    if (children ? !children.length : !loadChildren || !hasChildren(item)) return 'leaf';
    if (this.loads.has(key)) return 'loading';
    return children && this.openKeys.has(key) ? 'open' : 'closed';
  }

  placeOf(index: number): Place {
    return this.#places.get(this.#items.shown)![index]!;
  }

  /** Each item before its open descendants. It keeps a list of what is left to do, since a tree may be very deep. */
  rowsOf(roots: readonly unknown[]): readonly unknown[] {
    const rows: unknown[] = [];
    const places: Place[] = [];
    const opened = new Set<unknown>();
    const pending = [{ siblings: roots, next: 0, parent: -1 }];
    while (pending.length) {
      const group = pending.at(-1)!;
      if (group.next === group.siblings.length) {
        pending.pop();
        continue;
      }
      const item = group.siblings[group.next++];
      const key = this.#items.keyOf(item);
      places.push({
        level: pending.length,
        position: group.next,
        setSize: group.siblings.length,
        parent: group.parent,
      });
      rows.push(item);
      if (!this.openKeys.has(key)) continue;
      // An item that holds itself would go on for ever.
      if (opened.has(key)) throw this.#items.keyError(key);
      opened.add(key);
      pending.push({ siblings: this.childrenOf(item) ?? [], next: 0, parent: rows.length - 1 });
    }
    this.#places.set(rows, places);
    return rows;
  }

  /** The keys of all items with known children, and of each item's parent. */
  survey(roots: readonly unknown[]): { branches: unknown[]; parents: Map<unknown, unknown> } {
    const branches: unknown[] = [];
    const parents = new Map<unknown, unknown>();
    const seen = new Set(roots);
    // The loop also visits what it adds.
    for (const item of seen) {
      const children = this.childrenOf(item) ?? [];
      if (children.length) branches.push(this.#items.keyOf(item));
      for (const child of children) {
        const key = this.#items.keyOf(child);
        if (parents.has(key) || seen.has(child)) throw this.#items.keyError(key);
        parents.set(key, this.#items.keyOf(item));
        seen.add(child);
      }
    }
    return { branches, parents };
  }
}
