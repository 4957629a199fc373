import type { Description } from '../../../core/description.js';
import type { ClickEvent, GuiEvent, Handlers } from '../../../core/event-types.js';
import type { Claim } from '../../../core/node.js';
import { without } from '../../../core/options.js';
import type { Live } from '../../../core/style/types.js';
import type { Widget, WidgetClass } from '../../../core/widget.js';
import {
  type Check,
  checkBoolean,
  checkChoice,
  checkFields,
  checkPositive,
  checkString,
  demand,
} from '../../../errors.js';
import { inset, insetsOf } from '../../../geometry/insets.js';
import { Gui } from '../../../gui/gui.js';
import { type ChangeSource, sourceOf } from '../../../kit/change.js';
import { ownSizeOf } from '../../../kit/layout.js';
import { settleLayout } from '../../../kit/settle.js';
import { setOwnerDefaults } from '../../../kit/styles.js';
import { contentInsetsOf } from '../../foundation/readers.js';
import { HScrollBar, VScrollBar } from '../../scrolling/scroll-bar.js';
import { ScrollPane } from '../../scrolling/scroll-pane.js';
import { keyedItemsOf } from '../keyed-items.js';
import type { ListItem } from '../list-item.js';
import { ListView, type ListViewEvents, type ListViewOptions } from '../list-view.js';
import { checkColumns, ColumnLayout, minWidthOf, type TableColumn } from './columns.js';
import { sortedBy, type TableSort } from './sorting.js';
import { TableHeader, TableHeading } from './table-header.js';
import { RowCells, TableCell, TableRow } from './table-row.js';

export interface SortEvent extends GuiEvent {
  readonly sort: TableSort | null;
  readonly source: ChangeSource;
}

export interface ColumnResizeEvent extends GuiEvent {
  readonly key: string;
  readonly width: number;
  readonly source: ChangeSource;
}

export interface TableEvents<Item = unknown> extends ListViewEvents<Item> {
  sort: SortEvent;
  columnResize: ColumnResizeEvent;
}

export interface TableOptions<Item = unknown>
  extends
    Omit<ListViewOptions<Widget, Item>, 'createItem' | 'bindItem' | 'itemCount' | 'itemText'>,
    Handlers<TableEvents<Item>> {
  columns?: readonly TableColumn<Item>[];
  sort?: TableSort | null;
  /** These options of a list are the columns' business. */
  createItem?: never;
  bindItem?: never;
  itemText?: never;
  /** The count is that of `items`. */
  itemCount?: never;
}

class TablePane extends ScrollPane {
  protected override doDescribe(): Description {
    return { role: 'rowgroup' };
  }
}

// A grid may hold only rows, and a screen reader scrolls it by moving through those.

class MuteHBar extends HScrollBar {
  protected override doDescribe(): Description {
    return { role: 'none' };
  }
}

class MuteVBar extends VScrollBar {
  protected override doDescribe(): Description {
    return { role: 'none' };
  }
}

/**
 * Items in rows and their fields in columns, under a header. Only the rows in view have widgets.
 *
 * @example
 * new Table({
 *   items: [{ name: 'Rope', price: 6 }],
 *   columns: [
 *     { key: 'name', title: 'Item' },
 *     { key: 'price', title: 'Price', alignment: 'right' },
 *   ],
 * });
 */
export class Table<Item = unknown> extends ListView<Widget, Item> {
  static override themeKey = 'Table';
  static override claimsHeightOnDemand = true;
  static override events: readonly string[] = ['sort', 'columnResize'];
  static override ownOptions: readonly string[] = ['columns', 'sort'];
  static override custom_scroll_direction: 'vertical' | 'horizontal' | 'both' = 'both';

  static override Pane: WidgetClass<ScrollPane> = TablePane;
  static override HBar: WidgetClass<HScrollBar> = MuteHBar;
  static override VBar: WidgetClass<VScrollBar> = MuteVBar;
  static override Item: WidgetClass<ListItem> = TableRow;
  /** The title of a column. */
  static Heading: WidgetClass<TableHeading> = TableHeading;
  /** The label in a column that has no `createCell`. */
  static Cell: WidgetClass<TableCell> = TableCell;

  declare readonly eventTypes: TableEvents<Item>;
  onSort?(event: SortEvent): unknown;
  onColumnResize?(event: ColumnResizeEvent): unknown;

  readonly #header: TableHeader;
  #layout = new ColumnLayout([]);
  #sort: TableSort | null = null;
  /** That of the alphabet by which the rows were last sorted. */
  #language: string | undefined;

  constructor(options: Live<TableOptions<Item>, 'columns' | 'sort' | 'items' | 'itemKey'> = {}) {
    const { Heading, Cell } = new.target;
    super({ ...(without(options, 'columns', 'sort') as ListViewOptions<Widget, Item>), items: [] });
    this.createItem = () => new RowCells(Cell);
    this.bindItem = (cells: Widget, index: number) => (cells as RowCells).bind(this.#layout, this.itemAt(index));
    keyedItemsOf(this).arrangement = { arrange: (items) => this.#sorted(items, this.#sort) };
    this.#header = new TableHeader({
      Heading,
      sortBy: (column, click) => this.#sortByClick(column, click),
      resize: ({ key }, width) => this.#resize(key, width, 'player'),
      scrollSideways: (distance) => this.pane.scrollBy(distance, 0),
    });
    this.attachChild(this.#header, { silent: true });
    // Tab and screen readers go by the order of the children.
    this.moveChild(this.#header, this.getContent()!);
    this.pane.on('repack', () => this.#followRows());
    this.pane.on('scroll', () => this.#followRows());
    this.whileAttached(() => Gui.of(this)!.on('settle', () => this.#followLanguage()));

    const { columns = [], sort = null, items = [] } = options;
    this.columns = columns;
    demand(this, 'sort', sort, this.#checkSort);
    this.#sort = sort && { key: sort.key, descending: !!sort.descending };
    this.items = items;
    this.#showColumns();
  }

  /** Setting it makes the cells anew, and forgets resized widths. The order stays if its column does. */
  get columns(): readonly TableColumn<Item>[] {
    return this.#layout.columns;
  }

  set columns(columns: readonly TableColumn<Item>[]) {
    demand(this, 'columns', columns, checkColumns);
    this.#layout = new ColumnLayout([...columns] as TableColumn[]);
    this.#showColumns();
    if (this.#sort) this.#setSort(this.#checkSort(this.#sort) ? null : this.#sort, 'code');
  }

  /** With null, the rows are in the order of `items`. */
  get sort(): TableSort | null {
    return this.#sort;
  }

  set sort(sort: TableSort | null) {
    demand(this, 'sort', sort, this.#checkSort);
    this.#setSort(sort, 'code');
  }

  /** The item in a row, as the rows are sorted now. */
  itemAt(index: number): Item | undefined {
    return keyedItemsOf(this).shown[index] as Item | undefined;
  }

  /** The label or the game's widget that shows a row's value in a column just now, or null. */
  cellOf(index: number, key: string): Widget | null {
    const at = this.#placeOf(key);
    return (this.widgetOf(index) as RowCells | null)?.contents[at] ?? null;
  }

  /** In pixels, as it is laid out now. */
  getColumnWidth(key: string): number {
    const at = this.#placeOf(key);
    settleLayout(this);
    return this.#header.widthOf(at);
  }

  /** Gives a column a width in pixels, as dragging its edge does. */
  setColumnWidth(key: string, width: number): void {
    demand(this, 'width', width, checkPositive);
    this.#resize(key, width, 'code');
  }

  protected override doRestyle(): void {
    super.doRestyle();
    // The header's top corners follow the table's, just inside its outline.
    const [left = 0, right = left] = [this.baseRadius ?? 0].flat().map((radius) => Math.max(0, radius - 1));
    setOwnerDefaults(this.#header, { baseRadius: [left, right, 0, 0] });
  }

  protected override doClaim(): Claim {
    const claim = super.doClaim();
    return { ...claim, height: claim.height + this.#header.claimedHeight };
  }

  protected override doClaimHeight(width: number): number {
    return super.doClaimHeight(width) + this.#header.claimedHeight;
  }

  protected override doResizeChildren(width: number, height: number): void {
    super.doResizeChildren(width, height);
    const inside = inset(width, height, contentInsetsOf(this));
    const { claimedHeight } = this.#header;
    this.placeChild(this.#header, { ...inside, height: claimedHeight });
    const rest = { ...inside, y: inside.y + claimedHeight, height: Math.max(0, inside.height - claimedHeight) };
    this.placeChild(this.getContent()!, rest);
  }

  protected override doDescribe(): Description {
    const multiselectable = this.selectionMode === 'multiple' || undefined;
    return { role: 'grid', name: '', rowCount: this.itemCount + 1, multiselectable };
  }

  readonly #checkSort: Check = (value) => {
    if (value === null) return undefined;
    const keys = this.#layout.columns.map(({ key }) => key);
    const problem = checkFields(value, { key: checkString, descending: checkBoolean });
    const unknown = problem ? undefined : checkChoice((value as TableSort).key, keys, 'the key of a column');
    return problem ?? (unknown && `is wrong: key ${unknown}`);
  };

  #placeOf(key: string): number {
    const keys = this.#layout.columns.map((column) => column.key);
    demand(this, 'key', key, (value) => checkChoice(value, keys, 'the key of a column'));
    return keys.indexOf(key);
  }

  #showColumns(): void {
    this.#header.show(this.#layout, this.#sort);
    setOwnerDefaults(this.pane.child!, { sizeHint: [this.#layout.leastWidth, 0] });
    this.refresh();
  }

  #followRows(): void {
    const { pane } = this;
    this.#header.follow(insetsOf(pane.innerPadding).left, ownSizeOf(pane.child!).width, pane.scrollX);
  }

  #followLanguage(): void {
    if (this.#sort && this.#language !== Gui.of(this)?.locale?.language) keyedItemsOf(this).rearrange();
  }

  #sorted(items: readonly unknown[], sort: TableSort | null): readonly unknown[] {
    this.#language = Gui.of(this)?.locale?.language;
    const column = this.#layout.columns.find(({ key }) => key === sort?.key);
    return column ? sortedBy(items, column, !!sort!.descending, this.#language) : items;
  }

  #sortByClick({ key }: TableColumn, click: ClickEvent): void {
    this.#setSort({ key, descending: this.#sort?.key === key && !this.#sort.descending }, sourceOf(click));
  }

  #setSort(wanted: TableSort | null, source: ChangeSource): void {
    const before = this.#sort;
    const sort = (this.#sort = wanted && { key: wanted.key, descending: !!wanted.descending });
    try {
      keyedItemsOf(this).rearrange();
    } catch (error) {
      // The game's `compare` or `value` has thrown, and the rows are as they were.
      this.#sort = before;
      throw error;
    }
    this.#header.show(this.#layout, sort);
    if (sort?.key !== before?.key || sort?.descending !== before?.descending) this.emit('sort', { sort, source });
  }

  #resize(key: string, wanted: number, source: ChangeSource): void {
    const at = this.#placeOf(key);
    const { columns } = this.#layout;
    const width = Math.round(Math.max(minWidthOf(columns[at]!), wanted));
    if (this.#layout.resized.get(key) === width) return;
    const resized = new Map(this.#layout.resized).set(key, width);
    // The columns before it keep their widths, or its edge would slide away from under the pointer.
    if (source === 'player')
      columns.slice(0, at).forEach((column, earlier) => resized.set(column.key, this.#header.widthOf(earlier)));
    this.#layout = new ColumnLayout(columns, resized);
    this.#showColumns();
    this.emit('columnResize', { key, width, source });
  }
}
