import type { ActionEvent, ClickEvent, GuiEvent, GuiMouseEvent, Handlers, KeyEvent } from '../../core/event-types.js';
import { without } from '../../core/options.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import {
  type Check,
  checkChoice,
  checkFunction,
  checkNumber,
  checkPositive,
  demand,
  UsageError,
} from '../../errors.js';
import { clamp } from '../../geometry/numbers.js';
import { Gui } from '../../gui/gui.js';
import type { ChangeEvent, ChangeSource } from '../../kit/change.js';
import { unmirrored } from '../../kit/direction.js';
import { onTouchHold } from '../../kit/holds.js';
import { consume, isByPointer } from '../../kit/input.js';
import { ancestryOf, descendantsOf } from '../../kit/tree.js';
import { FIELD_LOOK } from '../foundation/field-look.js';
import { ScrollFrame, type ScrollFrameOptions } from '../scrolling/scroll-frame.js';
import type { ScrollPane } from '../scrolling/scroll-pane.js';
import type { ScrollEvents } from '../scrolling/scroll-styles.js';
import type { Label } from '../text/label.js';
import { ListBody } from './list-body.js';
import { ListItem, ListPane } from './list-item.js';
import { indexByArrow, indexByKey } from './list-keys.js';
import {
  isSelected,
  NOTHING_SELECTED,
  type Selection,
  selectionBetween,
  type SelectionMode,
  selectionOf,
  selectionToggled,
} from './selection.js';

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

export interface ActivateEvent extends GuiEvent {
  readonly index: number;
}

export interface ListViewEvents extends ScrollEvents {
  /** The value is the selected indices. */
  change: ChangeEvent<readonly number[]>;
  /** An item was double-clicked, or accepted by a key, a pad or a screen reader. */
  activate: ActivateEvent;
}

export interface ListViewOptions<Content extends Widget = Label>
  extends ScrollFrameOptions, Partial<ListViewStyles>, Handlers<ListViewEvents> {
  /** Makes a widget that will show many items in turn. The default is a label. */
  createItem?: () => Content;
  /** Makes a widget show an item. It must set all that differs between items. */
  bindItem?: (widget: Content, index: number) => unknown;
}

const MOST_ITEMS = 10_000_000;
const SHARES_ABOVE = { nearest: null, start: 0, center: 0.5, end: 1 };

const firstControlIn = (cell: Widget) =>
  descendantsOf(cell).find(({ focusable, isEnabled, isHidden }) => focusable && isEnabled && !isHidden);

export const checkItemCount: Check = (value) =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MOST_ITEMS
    ? undefined
    : 'is not a count. Give a whole number from 0 to 10,000,000.';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface ListView<Content extends Widget = Label> extends Omit<ListViewStyles, 'itemCount'> {}

/** Very many items, of which only those in view have widgets. */
export class ListView<Content extends Widget = Label> extends (ScrollFrame as typeof ScrollFrame &
  WideCustoms<ListViewStyles>) {
  static override themeKey = 'ListView';
  static override themeDefaults: ThemeDefaults = {
    ListView: { ...FIELD_LOOK, over_outline: '$line', base_radius: 8, content_padding: 1, inner_padding: 4 },
  };
  static override events: readonly string[] = ['change', 'activate'];
  static override ownOptions: readonly string[] = ['createItem', 'bindItem'];
  static override styles: Styles = {
    itemCount: { type: checkItemCount, default: 0 },
    itemHeight: { type: checkPositive, default: null },
    estimatedItemHeight: { type: checkPositive, default: 32 },
    cellPadding: { type: 'size', default: 0 },
    selectionMode: { type: ['none', 'single', 'multiple'], default: 'single' },
  };

  static override Pane: WidgetClass<ScrollPane> = ListPane;
  /** The cell behind each item, which is checked while the item is selected. */
  static Item: WidgetClass<ListItem> = ListItem;

  declare readonly eventTypes: ListViewEvents;
  onChange?(event: ChangeEvent<readonly number[]>): unknown;
  onActivate?(event: ActivateEvent): unknown;

  readonly #body: ListBody;
  #selection = NOTHING_SELECTED;
  /** The item that has focus, or had it last. */
  #active = 0;
  /** Where a selection with Shift starts. */
  #anchor = 0;
  /** Whether Shift is held with the key in hand, which its action does not say. */
  #extends = false;
  #opened: Widget | null = null;

  constructor(options: ListViewOptions<Content> = {}) {
    super(without(options, 'createItem', 'bindItem'));
    const { createItem, bindItem } = options;
    for (const [name, value] of Object.entries({ createItem, bindItem }))
      if (value !== undefined) demand(this, name, value, checkFunction);
    const { Item: Cell } = new.target;
    this.#body = this.pane.add(
      new ListBody({
        pane: this.pane,
        shape: () => ({
          count: this.itemCount,
          itemWidth: this.$leastItemWidth,
          itemHeight: this.itemHeight,
          estimate: this.estimatedItemHeight,
          gap: this.cellPadding,
        }),
        make: () => Object.assign(new Cell(), createItem && { foreground: createItem() }),
        bind: (cell, index) => bindItem?.(cell.foreground as Content, index),
        onFill: () => this.#markCells(),
      }),
    );

    this.#body.on('attachChild', ({ child }) => {
      child.on('focus', () => this.#makeActive(this.indexOf(child)));
      // A text field must be open to focus before the press that gives it.
      child.on('mouseEnter', () => descendantsOf(child).some(({ focusOnClick }) => focusOnClick) && this.#open(child));
    });
    // A context menu is for the item that it was opened on.
    this.#body.on('mousePress', (event) => event.button === 2 && this.#pickForMenu(event));
    onTouchHold(this.#body, (event) => this.#pickForMenu(event));
    this.#body.on('click', (event) => this.#click(event));
    this.#body.on('doubleClick', (event) => this.#activate(this.#ownIndexOf(event.target)));
    this.#body.on('keyDown', (event) => this.#takeKey(event));
    this.#body.on('action', (event) => this.#takeAction(event));
  }

  /** Setting it binds the items in view again, and drops from the selection those that are gone. */
  get itemCount(): number {
    return this.resolveStyle('itemCount').value as number;
  }

  set itemCount(itemCount: number) {
    const { focusedIndex } = this;
    this.setStyles({ itemCount });
    this.refresh();
    const count = this.itemCount;
    this.#active = clamp(this.#active, 0, count - 1);
    if (count && focusedIndex >= count) this.focusIndex(count - 1);
    if (this.#selection.at(-1)! >= count)
      this.#select(
        this.#selection.filter((index) => index < count),
        'code',
      );
  }

  /** In ascending order. Indices that are out of range are left out. */
  get selectedIndices(): readonly number[] {
    return this.#selection;
  }

  set selectedIndices(indices: readonly number[]) {
    demand(this, 'selectedIndices', indices, () =>
      Array.isArray(indices) && indices.every(Number.isInteger)
        ? undefined
        : 'is not a list of indices. Give whole numbers.',
    );
    const count = this.itemCount;
    const selection = selectionOf(indices.filter((index) => index >= 0 && index < count));
    const most = { none: 0, single: 1, multiple: Infinity }[this.selectionMode];
    if (selection.length > most)
      throw new UsageError(
        this,
        `cannot select ${selection.length} items while selectionMode is "${this.selectionMode}".`,
      );
    this.#active = this.#anchor = selection[0] ?? this.#active;
    if (selection.length && this.focusedIndex >= 0) this.focusIndex(this.#active);
    this.#select(selection, 'code');
  }

  /** The first that is selected, or -1. */
  get selectedIndex(): number {
    return this.#selection[0] ?? -1;
  }

  set selectedIndex(index: number) {
    this.selectedIndices = [Math.min(index, this.itemCount - 1)];
  }

  /** The item that has focus or holds it, or -1. */
  get focusedIndex(): number {
    const focused = Gui.of(this)?.focused;
    return focused ? this.#body.indexOf(focused) : -1;
  }

  /** Binds the items in view again, after the data has changed. */
  refresh(): void {
    this.#body.invalidate();
  }

  /** The widget that shows an item just now, or null. */
  widgetOf(index: number): Content | null {
    void this.rect;
    return (this.#body.cells.get(index)?.foreground as Content | undefined) ?? null;
  }

  /** The item that a widget, or one that it is inside, shows just now, or -1. */
  indexOf(widget: Widget): number {
    return this.#body.indexOf(widget);
  }

  scrollToIndex(index: number, position: keyof typeof SHARES_ABOVE = 'nearest'): void {
    demand(this, 'index', index, checkNumber);
    demand(this, 'position', position, (value) => checkChoice(value, Object.keys(SHARES_ABOVE)));
    // This ends any coasting.
    this.scrollBy(0, 0);
    this.#body.goal = { index: Math.max(0, Math.floor(index)), share: SHARES_ABOVE[position] };
    this.#body.repack();
  }

  /** Scrolls to an item and focuses it. Returns whether it could. */
  focusIndex(wanted: number): boolean {
    this.scrollToIndex(wanted);
    const index = (this.#active = this.#body.pinned = clamp(Math.floor(wanted), 0, this.itemCount - 1));
    void this.rect;
    const cell = this.#body.cells.get(index);
    this.#markCells();
    const took = !!cell?.focus();
    this.#body.pinned = -1;
    return took;
  }

  /** With null, each item has a row to itself. @internal */
  protected get $leastItemWidth(): number | null {
    return null;
  }

  protected override doRestyle(): void {
    super.doRestyle();
    if (this.pane instanceof ListPane) this.pane.selectionMode = this.selectionMode;
    this.pane.accessibleName = this.accessibleName;
    this.pane.redraw();
    this.#body.repack();
  }

  /**
   * With a selection, only one cell and the controls in it can take focus, so that the keys come back to that item and
   * Tab passes through the list. With none, controls stand for their cells.
   */
  #markCells(): void {
    const { cells, firstShown } = this.#body;
    const stop = cells.has(this.#active) ? this.#active : firstShown;
    const [setSize, selects] = [this.itemCount, this.selectionMode !== 'none'];
    const focused = Gui.of(this)?.focused ?? null;
    for (const [index, cell] of cells as Map<number, ListItem>) {
      const place = { position: index + 1, setSize, selects };
      if (!sameValue(place, cell.$placeInSet)) cell.redraw();
      const isStop = cell === focused || (index === stop && (selects || !firstControlIn(cell)));
      const isOpen = !selects || cell === this.#opened || cell.contains(focused);
      Object.assign(cell, {
        $placeInSet: place,
        checked: isSelected(this.#selection, index),
        focusable: isStop || (isOpen && null),
      });
    }
  }

  #makeActive(index: number): void {
    this.#active = index;
    this.#markCells();
  }

  #open(cell: Widget): void {
    this.#opened = cell;
    this.#markCells();
    void this.rect;
  }

  #pickForMenu({ target }: GuiMouseEvent): void {
    const index = this.indexOf(target);
    if (index < 0 || isSelected(this.#selection, index)) return;
    this.#makeActive(index);
    this.#pick(index, false, false);
  }

  /** -1 for a control inside an item, whose clicks are its own. A draggable has no use for them. */
  #ownIndexOf(target: Widget): number {
    const inner = ancestryOf(target).find(
      (widget) => (widget.focusable && !('isCarried' in widget)) || widget.parent === this.#body,
    );
    return inner?.parent === this.#body ? this.indexOf(inner) : -1;
  }

  #activate(index: number): void {
    if (index >= 0) this.emit('activate', { index });
  }

  #click(event: ClickEvent): void {
    const index = this.#ownIndexOf(event.target);
    if (index < 0) return;
    const byPointer = isByPointer(event);
    this.#makeActive(index);
    if (this.focusedIndex >= 0) this.focusIndex(index);
    this.#pick(index, event.shiftKey, event.source !== 'mouse' || event.ctrlKey || event.metaKey);
    if (!byPointer && this.selectionMode !== 'multiple') this.#activate(index);
  }

  #pick(index: number, extend: boolean, toggle: boolean): void {
    const isMultiple = this.selectionMode === 'multiple';
    if (this.selectionMode === 'none') return;
    if (!isMultiple || !extend) this.#anchor = index;
    const from = Math.min(this.#anchor, this.itemCount - 1);
    this.#select(
      isMultiple && toggle && !extend ? selectionToggled(this.#selection, index) : selectionBetween(from, index),
      'player',
    );
  }

  #takeKey(event: KeyEvent): void {
    const from = this.indexOf(event.target);
    if (from < 0 || event.defaultPrevented) return;
    const { key, target } = event;
    const isMultiple = this.selectionMode === 'multiple';
    const to = indexByKey(key, from, this.#body.rowsInPage * this.#body.columns, this.itemCount);
    this.#extends = event.shiftKey;
    if (isMultiple && key === 'Enter' && target.parent === this.#body) this.#activate(from);
    else if (isMultiple && key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey))
      this.#select(selectionBetween(0, this.itemCount - 1), 'player');
    else if (to !== null) this.#goTo(to);
    else return;
    consume(event);
  }

  /** The arrows otherwise go by geometry, which knows neither the items out of view nor how to enter a row. */
  #takeAction(event: ActionEvent): void {
    const { target } = event;
    const action = unmirrored(this, event.action);
    const from = this.indexOf(target);
    const cell = this.#body.cells.get(from);
    if (!cell || event.defaultPrevented) return;
    const to = indexByArrow(action, from, this.#body.columns, this.itemCount);
    if (to !== null) this.#goTo(to);
    const enters = () => action === 'right' && target === cell && cell.foreground.focus();
    const leaves = () =>
      action === 'left' && target === firstControlIn(cell) && this.selectionMode !== 'none' && this.focusIndex(from);
    if (to !== null || enters() || leaves()) consume(event);
  }

  #goTo(index: number): void {
    if (this.focusIndex(index) && (this.selectionMode !== 'multiple' || this.#extends)) this.#pick(index, true, false);
  }

  #select(value: Selection, source: ChangeSource): void {
    const previous = this.#selection;
    if (value.length === previous.length && value.every((index, at) => index === previous[at])) return;
    this.#selection = value;
    this.#markCells();
    this.emit('change', { value, previous, source });
  }
}
