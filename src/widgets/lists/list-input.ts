import type { ActionEvent, ClickEvent, GuiMouseEvent, KeyEvent } from '../../core/event-types.js';
import { unmirrored } from '../../kit/direction.js';
import { onTouchHold } from '../../kit/holds.js';
import { consume, isByPointer } from '../../kit/input.js';
import type { SelectionModel } from '../../kit/selection-model.js';
import type { SelectionMode } from '../../kit/selection.js';
import { firstControlIn, type ListRows } from './list-rows.js';

/** What the player's input needs from a list. */
export interface OperatedList {
  readonly rows: ListRows;
  readonly selection: SelectionModel;
  mode(): SelectionMode;
  focusIndex(index: number): boolean;
  activate(index: number): void;
}

/** Moves focus and the selection of a list, and activates its items, for pointers, keys and pads. */
export class ListInput {
  readonly #list: OperatedList;
  /** Whether Shift is held with the key in hand, which its action does not say. */
  #isShiftHeld = false;

  constructor(list: OperatedList) {
    const { rows } = list;
    this.#list = list;
    rows.on('mousePress', (event) => {
      if (event.button === 2) this.#pickForMenu(event);
    });
    onTouchHold(rows, (event) => this.#pickForMenu(event));
    rows.on('click', (event) => this.#click(event));
    rows.on('doubleClick', ({ target }) => {
      const index = rows.indexByClick(target);
      if (index >= 0) list.activate(index);
    });
    rows.on('keyDown', (event) => this.#takeKey(event));
    rows.on('action', (event) => this.#takeAction(event));
  }

  get #isMultiple(): boolean {
    return this.#list.mode() === 'multiple';
  }

  /** A context menu is for the item that it was opened on. */
  #pickForMenu({ target }: GuiMouseEvent): void {
    const { rows, selection } = this.#list;
    const index = rows.indexOf(target);
    if (index < 0 || selection.has(index)) return;
    rows.activeIndex = index;
    selection.pick(index, 'player');
  }

  #click(event: ClickEvent): void {
    const list = this.#list;
    const index = list.rows.indexByClick(event.target);
    if (index < 0) return;
    list.rows.activeIndex = index;
    if (list.rows.focusedIndex >= 0) list.focusIndex(index);
    const toggle = event.source !== 'mouse' || event.ctrlKey || event.metaKey;
    list.selection.pick(index, 'player', { extend: event.shiftKey, toggle });
    if (!isByPointer(event) && !this.#isMultiple) list.activate(index);
  }

  #takeKey(event: KeyEvent): void {
    const { rows, selection } = this.#list;
    const { key, target } = event;
    const from = rows.indexOf(target);
    if (from < 0 || event.defaultPrevented) return;
    this.#isShiftHeld = event.shiftKey;
    const to = rows.indexByKey(key, from);
    const isSelectAll = key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey);
    if (this.#isMultiple && key === 'Enter' && target.parent === rows) this.#list.activate(from);
    else if (this.#isMultiple && isSelectAll) selection.selectAll('player');
    else if (to !== null) this.#goTo(to);
    else return;
    consume(event);
  }

  /** The arrows otherwise go by geometry, which knows neither the items out of view nor how to enter a row. */
  #takeAction(event: ActionEvent): void {
    const { rows } = this.#list;
    const from = rows.indexOf(event.target);
    if (from < 0 || event.defaultPrevented) return;
    const to = rows.indexByAction(event.action, from);
    if (to !== null) this.#goTo(to);
    if (to !== null || this.#crossCellEdge(event, from)) consume(event);
  }

  /** Right goes from a cell to a control in it, and left comes back. Returns whether focus moved. */
  #crossCellEdge({ action, target }: ActionEvent, index: number): boolean {
    const { rows } = this.#list;
    const cell = rows.cells.get(index)!;
    const way = unmirrored(rows, action);
    if (way === 'right' && target === cell) return cell.foreground?.focus() ?? false;
    const leaves = way === 'left' && rows.selects && target === firstControlIn(cell);
    return leaves && this.#list.focusIndex(index);
  }

  #goTo(index: number): void {
    if (!this.#list.focusIndex(index)) return;
    if (!this.#isMultiple || this.#isShiftHeld) this.#list.selection.pick(index, 'player', { extend: true });
  }
}
