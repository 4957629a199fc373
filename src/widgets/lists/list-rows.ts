import type { KeyEvent } from '../../core/event-types.js';
import type { Widget } from '../../core/widget.js';
import { Gui } from '../../gui/gui.js';
import type { SelectionModel } from '../../kit/selection-model.js';
import { settleLayout } from '../../kit/settle.js';
import { descendantsOf } from '../../kit/tree.js';
import { VirtualRows } from '../../kit/virtual-rows.js';
import type { ScrollPane } from '../scrolling/scroll-pane.js';
import type { ListItem } from './list-item.js';
import { relayFocusToContent } from './relay-focus.js';

/** Tab looks this far for a row with a control, and then leaves the list. Each row that it passes must be bound. */
const MOST_ROWS_SKIPPED = 200;

/** What the rows need from their list. */
export interface RowOwner {
  readonly pane: ScrollPane;
  readonly selection: SelectionModel;
  createCell(): ListItem;
  bindCell(cell: ListItem, index: number): void;
}

const isUsable = ({ focusable, isEnabled, isHidden }: Widget) => focusable === true && isEnabled && !isHidden;

export const firstControlIn = (cell: Widget): Widget | undefined => descendantsOf(cell).find(isUsable);

/** The cells of a list: which are checked, and how focus goes through them. */
export class ListRows extends VirtualRows<ListItem> {
  readonly #selection: SelectionModel;
  #selects = true;
  /** The cell whose text field the pointer has last been over. */
  #opened: Widget | null = null;

  constructor({ pane, selection, createCell, bindCell }: RowOwner) {
    super(pane, { createCell, bindCell, onCellsChange: () => this.markCells() });
    this.#selection = selection;
    this.on('attachChild', ({ child }) => this.#watch(child as ListItem));
    this.on('keyDown', (event) => {
      if (event.key === 'Tab' && !event.defaultPrevented && !this.#selects) this.#reachNextControl(event);
    });
  }

  /** Whether items can be selected. */
  get selects(): boolean {
    return this.#selects;
  }

  set selects(selects: boolean) {
    if (selects === this.#selects) return;
    this.#selects = selects;
    // They have another role now.
    for (const cell of this.cells.values()) cell.redraw();
    this.repack();
  }

  markCells(): void {
    const focused = Gui.of(this)?.focused ?? null;
    for (const [index, cell] of this.cells) {
      cell.checked = this.#selection.has(index);
      cell.focusable = this.#focusableOf(cell, index, focused);
    }
  }

  /**
   * With a selection, only one cell and the controls in it can take focus, so that the keys come back to that item and
   * Tab passes through the list. With none, controls stand for their cells.
   */
  #focusableOf(cell: ListItem, index: number, focused: Widget | null): boolean | null {
    const isStop = index === this.tabStop && (this.#selects || !firstControlIn(cell));
    if (isStop || cell === focused) return true;
    const admitsFocus = !this.#selects || cell === this.#opened || cell.contains(focused);
    return admitsFocus ? null : false;
  }

  #watch(cell: ListItem): void {
    cell.on('focus', () => {
      const index = this.indexOf(cell);
      if (index >= 0) this.activeIndex = index;
    });
    relayFocusToContent(cell);
    // A text field must be open to focus before the press that gives it.
    cell.on('mouseEnter', () => {
      if (!descendantsOf(cell).some(({ focusOnClick }) => focusOnClick)) return;
      this.#opened = cell;
      this.markCells();
      settleLayout(this);
    });
  }

  /** Tab goes only to widgets that exist, so the next row with a control is given a cell first. */
  #reachNextControl({ target, shiftKey }: KeyEvent): void {
    const from = this.indexOf(target);
    if (from < 0 || ![...this.cells.values()].some(firstControlIn)) return;
    for (let distance = 1; distance <= MOST_ROWS_SKIPPED; distance++) {
      const index = shiftKey ? from - distance : from + distance;
      if (index < 0 || index >= this.itemCount) return;
      const cell = this.cells.get(index) ?? this.reach(index);
      if (cell && firstControlIn(cell)) return;
    }
  }
}
