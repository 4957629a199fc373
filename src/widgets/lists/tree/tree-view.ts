import type { Description } from '../../../core/description.js';
import type { ActionEvent, ClickEvent, GuiEvent, Handlers, KeyEvent } from '../../../core/event-types.js';
import { without } from '../../../core/options.js';
import type { Live, Styles } from '../../../core/style/types.js';
import type { Widget, WidgetClass } from '../../../core/widget.js';
import { checkFunction, demand } from '../../../errors.js';
import type { ChangeSource } from '../../../kit/change.js';
import { unmirrored } from '../../../kit/direction.js';
import { afterLayout } from '../../../kit/frames.js';
import { consume, isByPointer } from '../../../kit/input.js';
import { Typeahead } from '../../../kit/typeahead.js';
import type { ScrollPane } from '../../scrolling/scroll-pane.js';
import type { Label } from '../../text/label.js';
import { checkItems, keyedItemsOf } from '../keyed-items.js';
import { type ListItem, ListPane } from '../list-item.js';
import type { ListRows } from '../list-rows.js';
import { ListView, type ListViewEvents, type ListViewOptions, type OwnListOptions } from '../list-view.js';
import { TreeItem } from './tree-item.js';
import { TreeModel, type TreeReaders } from './tree-model.js';

export interface FoldEvent<Item = unknown> extends GuiEvent {
  readonly item: Item;
  readonly expanded: boolean;
  readonly source: ChangeSource;
}

export interface TreeViewEvents<Item = unknown> extends ListViewEvents<Item> {
  /** One item has been opened or closed. */
  fold: FoldEvent<Item>;
}

export interface TreeViewStyles {
  /** How far each level lies in from the one above. */
  indent: number;
}

export interface TreeViewOptions<Item = unknown, Content extends Widget = Label>
  extends
    Omit<ListViewOptions<Content, Item>, 'itemCount'>,
    TreeReaders<Item>,
    Partial<TreeViewStyles>,
    Handlers<TreeViewEvents<Item>> {
  /** The count is that of the rows that show. */
  itemCount?: never;
}

const READERS = ['childrenOf', 'loadChildren', 'hasChildren'] as const;

class TreePane extends ListPane {
  protected override doDescribe(): Description {
    return { role: 'tree', multiselectable: this.selectionMode === 'multiple' || undefined };
  }
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameters
export interface TreeView<Item = unknown, Content extends Widget = Label> extends TreeViewStyles {}

/** Items that hold other items, and fold. `items` are those at the top. Only the rows in view have widgets. */
export class TreeView<Item = unknown, Content extends Widget = Label> extends ListView<Content, Item> {
  static override themeKey = 'TreeView';
  static override events: readonly string[] = ['fold'];
  static override ownOptions: readonly string[] = READERS;
  static override styles: Styles = { indent: { type: 'size', default: 20 } };
  declare static custom_indent?: number;

  static override Pane: WidgetClass<ScrollPane> = TreePane;
  /** It must extend TreeItem. */
  static override Item: WidgetClass<ListItem> = TreeItem;

  declare readonly eventTypes: TreeViewEvents<Item>;
  onFold?(event: FoldEvent<Item>): unknown;

  readonly #items = keyedItemsOf(this);
  readonly #model: TreeModel;
  readonly #loadChildren: TreeReaders<Item>['loadChildren'];
  readonly #typeahead = new Typeahead();
  #shownIndent = 0;
  /** The two clicks of a double click on an arrow have each folded already. */
  #wasLastClickOnArrow = false;

  constructor(options: Live<TreeViewOptions<Item, Content>, OwnListOptions | keyof TreeReaders<Item>> = {}) {
    super({ ...(without(options, ...READERS) as ListViewOptions<Content, Item>), items: [] });
    for (const name of READERS) if (options[name] !== undefined) demand(this, name, options[name], checkFunction);
    const { childrenOf, loadChildren, hasChildren, items = [] } = options;
    const model = (this.#model = new TreeModel(this, this.#items, {
      childrenOf,
      loadChildren,
      hasChildren,
    } as TreeReaders<unknown>));
    this.#loadChildren = loadChildren;
    this.#items.arrangement = {
      arrange: (roots) => model.rowsOf(roots),
      dress: (cell, index) => {
        const { level, position, setSize } = model.placeOf(index);
        const fold = model.foldOf(this.itemAt(index));
        if (cell instanceof TreeItem) cell.showPlace({ level, position, setSize, fold }, this.indent);
      },
    };
    const rows = this.pane.child as ListRows;
    // On each row, so that a click on an arrow can be kept from the list, which would select by it.
    rows.on('attachChild', ({ child }) => child.on('click', (event) => this.#click(rows, event)));
    rows.on('action', (event) => this.#takeArrow(rows, event), { first: true });
    rows.on('keyDown', (event) => this.#takeLetter(event));
    this.on('activate', ({ item, defaultPrevented }) => {
      if (!this.#wasLastClickOnArrow && !defaultPrevented) this.#toggleAsPlayer(item);
    });
    this.items = items;
  }

  /** The item in a row, as the tree is folded now. */
  itemAt(index: number): Item | undefined {
    return this.#items.shown[index] as Item | undefined;
  }

  isExpanded(item: Item): boolean {
    return this.#model.foldOf(item) === 'open';
  }

  /** Opens an item. The promise waits for `loadChildren`. If that fails, it rejects and the item stays closed. */
  expand(item: Item): Promise<void> {
    return this.#expand(item, 'code') ?? Promise.resolve();
  }

  collapse(item: Item): void {
    this.#collapse(item, 'code');
  }

  /** Opens every item whose children are known. */
  expandAll(): void {
    this.#setOpen(this.#model.survey(this.items).branches, true);
  }

  collapseAll(): void {
    this.#leaveRows((index) => this.#model.placeOf(index).parent >= 0, 'code');
    this.#setOpen([...this.#model.openKeys], false);
  }

  /** Opens an item's ancestors and scrolls to it. Returns its row, or -1 if it is not among the known items. */
  revealItem(item: Item): number {
    const { parents } = this.#model.survey(this.items);
    const ancestors: unknown[] = [];
    for (let key = this.#items.keyOf(item); parents.has(key);) ancestors.push((key = parents.get(key)));
    this.#setOpen(ancestors, true);
    const index = this.#items.indexOf(item);
    if (index >= 0) this.scrollToIndex(index);
    return index;
  }

  protected override doRestyle(): void {
    super.doRestyle();
    if (this.indent !== this.#shownIndent) this.refresh();
    this.#shownIndent = this.indent;
  }

  /** If the new rows have a repeated key, it throws and nothing is changed. */
  #setOpen(keys: readonly unknown[], isOpen: boolean): void {
    const { openKeys } = this.#model;
    const changed = keys.filter((key) => openKeys.has(key) !== isOpen);
    const apply = (opens: boolean) => changed.forEach((key) => (opens ? openKeys.add(key) : openKeys.delete(key)));
    apply(isOpen);
    try {
      this.#items.rearrange();
    } catch (error) {
      apply(!isOpen);
      throw error;
    }
  }

  /** Returns a promise only if it has to wait. */
  #expand(item: Item, source: ChangeSource): Promise<void> | undefined {
    const model = this.#model;
    const key = this.#items.keyOf(item);
    if (model.foldOf(item) !== 'closed') return model.loads.get(key);
    if (!model.childrenOf(item)) return this.#load(item, source);
    this.#setOpen([key], true);
    this.emit('fold', { item, expanded: true, source });
    return undefined;
  }

  #load(item: Item, source: ChangeSource): Promise<void> {
    const { loads, loaded } = this.#model;
    const key = this.#items.keyOf(item);
    const fetchChildren = async () => this.#loadChildren!(item);
    const loading = fetchChildren()
      .finally(() => {
        // The player may have closed it meanwhile.
        isWanted = loads.get(key) === loading;
        if (isWanted) loads.delete(key);
        this.refresh();
      })
      .then((children) => {
        demand(this, 'the result of loadChildren', children, checkItems);
        loaded.set(key, [...children]);
        return isWanted ? this.#expand(item, source) : undefined;
      });
    let isWanted = true;
    loads.set(key, loading);
    this.refresh();
    return loading;
  }

  #collapse(item: Item, source: ChangeSource): void {
    const model = this.#model;
    const key = this.#items.keyOf(item);
    if (model.loads.delete(key)) this.refresh();
    if (model.foldOf(item) !== 'open') return;
    const top = this.#items.indexOf(item);
    if (top >= 0) this.#leaveRows((index) => this.#isUnder(index, top), source);
    this.#setOpen([key], false);
    this.emit('fold', { item, expanded: false, source });
  }

  #isUnder(index: number, top: number): boolean {
    let row = this.#model.placeOf(index).parent;
    while (row > top) row = this.#model.placeOf(row).parent;
    return row === top;
  }

  /** Focus, and a single selection, go up from rows that are about to be hidden to the nearest that will still show. */
  #leaveRows(willHide: (index: number) => boolean, source: ChangeSource): void {
    const heirOf = (index: number) => {
      let row = index;
      while (row >= 0 && willHide(row)) row = this.#model.placeOf(row).parent;
      return row;
    };
    const { focusedIndex, selectedIndex } = this;
    if (heirOf(focusedIndex) !== focusedIndex) this.focusIndex(heirOf(focusedIndex));
    if (this.selectionMode !== 'single' || heirOf(selectedIndex) === selectedIndex) return;
    if (source === 'player') this.setValueAsPlayer([heirOf(selectedIndex)]);
    else this.selectedIndex = heirOf(selectedIndex);
  }

  #toggleAsPlayer(item: Item): void {
    if (this.#model.foldOf(item) !== 'closed') return this.#collapse(item, 'player');
    // Nobody waits for this promise, so a failure goes where those of handlers go.
    this.#expand(item, 'player')?.catch((error: unknown) =>
      afterLayout(this, () => {
        throw error;
      }),
    );
  }

  #click(rows: ListRows, event: ClickEvent): void {
    const index = rows.indexByClick(event.target);
    const cell = rows.cells.get(index);
    this.#wasLastClickOnArrow = isByPointer(event) && cell instanceof TreeItem && cell.isOnArrow(event);
    // Where several can be selected, accept picks the row and does not activate it. A screen reader has nothing else.
    const isReaderPick = event.source === 'screenReader' && this.selectionMode === 'multiple' && index >= 0;
    if (this.#wasLastClickOnArrow) consume(event);
    if (this.#wasLastClickOnArrow || isReaderPick) this.#toggleAsPlayer(this.itemAt(index)!);
  }

  /** Right opens and then goes in. Left closes and then goes out. Where neither can, focus moves on as in a list. */
  #takeArrow(rows: ListRows, event: ActionEvent): void {
    const index = rows.indexOf(event.target);
    if (event.defaultPrevented || event.target !== rows.cells.get(index)) return;
    const item = this.itemAt(index)!;
    const fold = this.#model.foldOf(item);
    const { parent } = this.#model.placeOf(index);
    const way = unmirrored(this, event.action);
    const isOpening = fold === 'open' || fold === 'loading';
    if (way === 'right' ? fold === 'closed' : way === 'left' && isOpening) this.#toggleAsPlayer(item);
    else if (way === 'right' && fold === 'open') this.#goTo(index + 1);
    else if (way === 'left' && parent >= 0) this.#goTo(parent);
    else return;
    consume(event);
  }

  #takeLetter(event: KeyEvent): void {
    this.#wasLastClickOnArrow = false;
    if (event.key.length !== 1 || !(event.target instanceof TreeItem)) return;
    const labels = this.#items.shown.map((item) => String(this.#items.textOf(item)));
    const index = this.#typeahead.take(event, labels, this.focusedIndex);
    if (index !== null) this.#goTo(index);
  }

  #goTo(index: number): void {
    if (this.focusIndex(index) && this.selectionMode === 'single') this.setValueAsPlayer([index]);
  }
}
