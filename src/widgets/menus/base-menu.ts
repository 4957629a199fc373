import type { Description } from '../../core/description.js';
import type { GuiEvent, GuiMouseEvent, Handlers } from '../../core/event-types.js';
import { without } from '../../core/options.js';
import { stopAll } from '../../core/stops.js';
import type { Live } from '../../core/style/types.js';
import type { Widget } from '../../core/widget.js';
import { checkChoice, demand } from '../../errors.js';
import type { Point } from '../../geometry/rect.js';
import { onTouchHold } from '../../kit/holds.js';
import { consume } from '../../kit/input.js';
import { checkWidget } from '../../kit/tree.js';
import { Popup, type PopupEvents, type PopupOptions } from '../popups/popup.js';
import { demandItems, type MenuEntry, type MenuItems } from './menu-entry.js';
import { refreshRows } from './menu-rows.js';

export interface SelectEvent<Value = string> extends GuiEvent {
  readonly value: Value;
  readonly entry: MenuEntry<Value>;
  /** The widget that the menu was opened for. */
  readonly anchor: Widget;
}

export interface MenuEvents<Value = string> extends PopupEvents<Value> {
  /** An entry was chosen, here or in a submenu. The menu has closed. */
  select: SelectEvent<Value>;
}

export interface MenuOptions<Value = string> extends PopupOptions<Value>, Handlers<MenuEvents<Value>> {
  items?: MenuItems<Value>;
}

/** Opens on the press of a mouse, so that it can slide on to an entry. A finger may yet mean to scroll. */
export function onMenuClick(widget: Widget, open: () => unknown): () => void {
  return stopAll([
    widget.on('mousePress', ({ button, pointerType }) => button === 0 && pointerType === 'mouse' && open()),
    widget.on('click', ({ source }) => source !== 'mouse' && open()),
  ]);
}

/** A popup with entries, and the ways to open it. A subclass shows the entries through a MenuRows. */
export abstract class BaseMenu<Value = string> extends Popup<Value> {
  static override events: readonly string[] = ['select'];
  static override ownOptions: readonly string[] = ['items'];

  declare readonly eventTypes: MenuEvents<Value>;
  onSelect?(event: SelectEvent<Value>): unknown;

  #items: MenuItems<Value>;

  constructor(options: Live<MenuOptions<Value>, 'items'> = {}) {
    super(without(options, 'items'));
    this.#items = options.items ?? [];
    demandItems(this, this.#items);
  }

  /** They are read each time that it opens, and when they are set. An entry with the same label or value then keeps focus. */
  get items(): MenuItems<Value> {
    return this.#items;
  }

  set items(items: MenuItems<Value>) {
    demandItems(this, items);
    this.#items = items;
    if (this.isOpen) refreshRows(this);
  }

  /** With no entries, it stays closed. */
  override open(anchor: Widget, at?: Point): Promise<Value | undefined> {
    return this.#items.length ? super.open(anchor, at) : Promise.resolve(undefined);
  }

  /**
   * Opens it from a widget: as a context menu on a right click, a long press, the menu key, Shift+F10 or the pad's X,
   * or on any click. Returns a function that ends this.
   */
  attachTo(widget: Widget, trigger: 'context' | 'click' = 'context'): () => void {
    demand(this, 'widget', widget, checkWidget);
    demand(this, 'trigger', trigger, (value) => checkChoice(value, ['context', 'click']));
    if (trigger === 'click') return onMenuClick(widget, () => this.open(widget));
    const openAt = (event: GuiMouseEvent) => {
      event.stopPropagation();
      return this.open(widget, event);
    };
    return stopAll([
      widget.on('mousePress', (event) => event.button === 2 && openAt(event)),
      onTouchHold(widget, openAt),
      widget.on('keyDown', (event) => {
        const { key, shiftKey } = event;
        if (event.defaultPrevented || !(key === 'ContextMenu' || key === 'PadX' || (key === 'F10' && shiftKey))) return;
        consume(event);
        const { x, y, height } = event.target.rect;
        return this.open(widget, event.target === widget ? undefined : { x, y: y + height });
      }),
    ]);
  }

  protected override doDescribe(): Description {
    return { role: 'menu' };
  }
}
