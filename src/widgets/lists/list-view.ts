import type { GuiEvent, Handlers } from '../../core/event-types.js';
import { without } from '../../core/options.js';
import type { AddedProperty } from '../../core/style/added-property.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { checkFunction, checkPositive, demand, UsageError } from '../../errors.js';
import type { ChangeEvent, ChangeSource } from '../../kit/change.js';
import { functionOption } from '../../kit/function-option.js';
import type { RowPosition } from '../../kit/row-window.js';
import type { ScrollEvents } from '../../kit/scroll-styles.js';
import { SelectionModel } from '../../kit/selection-model.js';
import type { SelectionMode } from '../../kit/selection.js';
import { settleLayout } from '../../kit/settle.js';
import { setOwnerDefaults } from '../../kit/styles.js';
import { checkWidget } from '../../kit/tree.js';
import { VirtualRows } from '../../kit/virtual-rows.js';
import { FIELD_LOOK } from '../foundation/field-look.js';
import { ScrollFrame, type ScrollFrameOptions } from '../scrolling/scroll-frame.js';
import type { ScrollPane } from '../scrolling/scroll-pane.js';
import { Label } from '../text/label.js';
import { type ItemReaders, itemsProperty, KeyedItems } from './keyed-items.js';
import { ListInput } from './list-input.js';
import { ListItem, ListPane } from './list-item.js';
import { ListRows } from './list-rows.js';

export interface ListViewStyles {
  itemCount: number;
  /** With null, each row is measured when it comes into view. */
  itemHeight: number | null;
  /** What a row that has not been measured counts as. */
  estimatedItemHeight: number;
  /** The gap between items. */
  cellPadding: number;
  selectionMode: SelectionMode;
}

export interface ActivateEvent<Item = unknown> extends GuiEvent {
  readonly index: number;
  /** In a list that has `items`. */
  readonly item: Item;
}

export interface ListViewEvents<Item = unknown> extends ScrollEvents {
  /** The value is the selected indices. */
  change: ChangeEvent<readonly number[]>;
  /** An item was double-clicked, or accepted by a key, a pad or a screen reader. */
  activate: ActivateEvent<Item>;
}

/** Only a list that has `items` passes one. */
type ItemArgument<Item> = unknown extends Item ? [item?: Item] : [item: Item];

export interface ListViewOptions<Content extends Widget = Label, Item = unknown>
  extends ScrollFrameOptions, Partial<ListViewStyles>, ItemReaders<Item>, Handlers<ListViewEvents<Item>> {
  /** The game's data, in place of `itemCount`. */
  items?: readonly Item[];
  /** Makes a widget that will show many items in turn. The default is a label. */
  createItem?: () => Content;
  /** Makes a widget show an item. It must set all that differs between items. */
  bindItem?: (widget: Content, index: number, ...item: ItemArgument<Item>) => unknown;
}

/** What a list forwards to its rows. */
export const ROW_STYLES = {
  itemCount: 'itemCount',
  itemHeight: 'itemHeight',
  estimatedItemHeight: 'estimatedItemHeight',
  cellPadding: 'cellPadding',
};

type ItemMaker = () => Widget;
type ItemBinder = (widget: never, index: number, item?: never) => unknown;

/** The options that are no styles. */
const OWN_OPTIONS = ['createItem', 'bindItem', 'items', 'itemKey', 'itemText'] as const;
export type OwnListOptions = (typeof OWN_OPTIONS)[number];

export interface ListView<Content extends Widget = Label, Item = unknown> extends Omit<ListViewStyles, 'itemCount'> {
  /** When it is set again, the selection, focus and the place in view go with their items. A repeated key is an error. */
  items: readonly Item[];
  /** Setting it leaves out items that have no row. */
  selectedItems: readonly Item[];
  /** Setting it replaces the widgets of all items. */
  createItem?(): Content;
  /** Setting it binds the items in view again. */
  bindItem?(widget: Content, index: number, item?: Item): unknown;
}

/**
 * Very many items, of which only those in view have widgets.
 *
 * @example
 * new ListView({ items: ['Ash', 'Birch'], sizeHint: [200, 160], onActivate: ({ item }) => console.log(item) });
 */
export class ListView<Content extends Widget = Label, Item = unknown> extends (ScrollFrame as typeof ScrollFrame &
  WideCustoms<ListViewStyles>) {
  static override themeKey = 'ListView';
  static override themeDefaults: ThemeDefaults = {
    ListView: { ...FIELD_LOOK, over_outline: '$line', base_radius: 8, content_padding: 1, inner_padding: 4 },
  };
  static override events: readonly string[] = ['change', 'activate'];
  static override ownOptions: readonly string[] = OWN_OPTIONS;
  static override styles: Styles = {
    itemCount: { ...VirtualRows.styles.itemCount! },
    itemHeight: { type: checkPositive, default: null },
    estimatedItemHeight: { type: checkPositive, default: 32 },
    cellPadding: { type: 'size', default: 0 },
    selectionMode: { type: ['none', 'single', 'multiple'], default: 'single' },
  };

  static override addedProperties: Readonly<Record<string, AddedProperty>> = {
    items: /*#__PURE__*/ itemsProperty(
      'items',
      (_, { given }) => given ?? [],
      (_, items, value) => items.set(value),
    ),
    selectedItems: /*#__PURE__*/ itemsProperty<ListView>(
      'selectedItems',
      (list, { given, shown }) => (given ? list.selectedIndices.map((index) => shown[index]) : []),
      (list, items, value) => (list.selectedIndices = value.map((item) => items.indexOf(item))),
    ),
    createItem: /*#__PURE__*/ functionOption<ListView, ItemMaker>('createItem', {
      get: (list) => list.#createItem,
      set: (list, createItem) => {
        list.#createItem = createItem;
        list.#rows.refresh();
      },
    }),
    bindItem: /*#__PURE__*/ functionOption<ListView, ItemBinder>('bindItem', {
      get: (list) => list.#bindItem,
      set: (list, bindItem) => {
        list.#bindItem = bindItem;
        list.#rows.refresh();
      },
    }),
  };

  static override Pane: WidgetClass<ScrollPane> = ListPane;
  /** The cell behind each item, which is checked while the item is selected. */
  static Item: WidgetClass<ListItem> = ListItem;

  declare readonly eventTypes: ListViewEvents<Item>;
  onChange?(event: ChangeEvent<readonly number[]>): unknown;
  onActivate?(event: ActivateEvent<Item>): unknown;

  readonly #selection = new SelectionModel(this, {
    count: () => this.itemCount,
    mode: () => this.selectionMode,
    name: 'selectedIndices',
  });
  readonly #rows: ListRows;
  readonly #items: KeyedItems;
  #createItem: ItemMaker | undefined;
  #bindItem: ItemBinder | undefined;
  /** What made the content of each cell. */
  readonly #makers = new WeakMap<ListItem, ItemMaker | undefined>();

  constructor(options: Live<ListViewOptions<Content, Item>, OwnListOptions> = {}) {
    super(without(options, ...OWN_OPTIONS));
    const { createItem, bindItem, items } = options;
    for (const [name, value] of Object.entries({ createItem, bindItem }))
      if (value !== undefined) demand(this, name, value, checkFunction);
    this.#createItem = createItem;
    this.#bindItem = bindItem as ItemBinder | undefined;
    this.#items = new KeyedItems(this, options, (count, newIndexOf) => this.#moveRows(count, newIndexOf));
    const { Item: Cell } = new.target;
    this.#rows = new ListRows({
      pane: this.pane,
      selection: this.#selection,
      createCell: () => this.#withContent(new Cell()),
      bindCell: (cell, index) => this.#bind(cell, index),
    });
    this.forwardStyles(this.pane.add(this.#rows), ROW_STYLES);
    this.on('change', () => this.#rows.markCells(), { first: true });
    new ListInput({
      rows: this.#rows,
      selection: this.#selection,
      mode: () => this.selectionMode,
      focusIndex: (index) => this.focusIndex(index),
      activate: (index) => this.emit('activate', { index, item: this.#items.shown[index] as Item }),
    });
    if (items !== undefined) this.#items.set(items);
  }

  /** Setting it binds the items in view again, and drops from the selection those that are gone. */
  get itemCount(): number {
    return this.resolveStyle('itemCount').value as number;
  }

  set itemCount(itemCount: number) {
    const { given, shown } = this.#items;
    if (given && typeof itemCount === 'number' && itemCount !== shown.length)
      throw new UsageError(
        this,
        `itemCount = ${itemCount} disagrees with its items. Set items, and the count follows.`,
      );
    this.#selection.edit(() => {
      const { focusedIndex } = this.#rows;
      this.setStyles({ itemCount });
      this.refresh();
      if (this.itemCount && focusedIndex >= this.itemCount) this.focusIndex(this.itemCount - 1);
    });
  }

  /** In ascending order. Indices that are out of range are left out. */
  get selectedIndices(): readonly number[] {
    return this.#selection.value;
  }

  set selectedIndices(indices: readonly number[]) {
    this.#select(indices, 'code');
  }

  /** The first that is selected, or -1. */
  get selectedIndex(): number {
    return this.#selection.value[0] ?? -1;
  }

  set selectedIndex(index: number) {
    this.selectedIndices = [Math.min(index, this.itemCount - 1)];
  }

  /** The item that has focus or holds it, or -1. */
  get focusedIndex(): number {
    return this.#rows.focusedIndex;
  }

  /** Binds the items in view again, after the data has changed. */
  refresh(): void {
    this.#rows.refresh();
  }

  /** The widget that shows an item just now, or null. */
  widgetOf(index: number): Content | null {
    settleLayout(this);
    return (this.#rows.cells.get(index)?.foreground as Content | undefined) ?? null;
  }

  /** The item that a widget, or one that it is inside, shows just now, or -1. */
  indexOf(widget: Widget): number {
    return this.#rows.indexOf(widget);
  }

  scrollToIndex(index: number, position: RowPosition = 'nearest'): void {
    this.#rows.scrollToIndex(index, position);
  }

  /** Scrolls to an item and focuses it. Returns whether it could. */
  focusIndex(wanted: number): boolean {
    return this.#rows.focusIndex(wanted);
  }

  /** Sets `selectedIndices`, and reports the change as the player's. */
  protected setValueAsPlayer(indices: readonly number[]): void {
    this.#select(indices, 'player');
  }

  protected override doRestyle(): void {
    super.doRestyle();
    const { pane, selectionMode } = this;
    this.#rows.selects = selectionMode !== 'none';
    setOwnerDefaults(pane, { accessibleName: this.accessibleName ?? undefined });
    if (pane instanceof ListPane && pane.selectionMode !== selectionMode) {
      pane.selectionMode = selectionMode;
      pane.redraw();
    }
  }

  /** Focus follows the selection, and has arrived by the time of `change`. */
  #select(indices: readonly number[], source: ChangeSource): void {
    this.#selection.edit(() => {
      this.#selection.set(indices, source);
      const [first] = this.#selection.value;
      if (first === undefined) return;
      if (this.#rows.focusedIndex >= 0) this.focusIndex(first);
      else this.#rows.activeIndex = first;
    }, source);
  }

  #moveRows(itemCount: number, newIndexOf: (index: number) => number): void {
    this.#selection.edit(() => {
      this.#selection.moveItems(newIndexOf);
      this.#rows.moveItems(itemCount, newIndexOf);
      this.setStyles({ itemCount });
    });
  }

  /** Gives a cell new content if `createItem` has changed, or if the game has taken its content away. */
  #withContent(cell: ListItem): ListItem {
    const create = this.#createItem;
    if (cell.foreground && this.#makers.get(cell) === create) return cell;
    const content = create ? create() : new (cell.constructor as typeof ListItem).Foreground();
    demand(this, 'the result of createItem', content, checkWidget);
    cell.foreground = content;
    this.#makers.set(cell, create);
    return cell;
  }

  #bind(cell: ListItem, index: number): void {
    const bind = this.#bindItem;
    const content = this.#withContent(cell).foreground;
    // Its place in the list is part of what a screen reader says.
    cell.redraw();
    const { given, shown, textOf, arrangement } = this.#items;
    if (!given) return void bind?.(content as never, index);
    // `resetStyle` or `setStyles` may have given it another count.
    if (index >= shown.length) return;
    arrangement.dress?.(cell, index);
    if (bind) bind(content as never, index, shown[index] as never);
    else if (content instanceof Label) content.text = textOf(shown[index]);
  }
}
