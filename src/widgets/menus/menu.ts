import type { ActionEvent, KeyEvent } from '../../core/event-types.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import type { Rect } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { unmirrored } from '../../kit/direction.js';
import { consume, isByPointer } from '../../kit/input.js';
import { liveStyle, setOwnerDefaults } from '../../kit/styles.js';
import { Typeahead } from '../../kit/typeahead.js';
import { HRule } from '../display/rule.js';
import { contentInsetsOf } from '../foundation/readers.js';
import { adaptPopup } from '../popups/popup-rules.js';
import { BaseMenu, type MenuOptions } from './base-menu.js';
import { MenuColumn } from './menu-column.js';
import { DIVIDER, type MenuEntry } from './menu-entry.js';
import { type MenuEntryLook, MenuItem } from './menu-item.js';
import { MenuRows } from './menu-rows.js';

/** Long enough to cut across other rows on the way to a submenu. */
const SUBMENU_DELAY_MS = 250;

/** A list of entries to choose one from. Its promise gives that entry's value. */
export class Menu<Value = string> extends BaseMenu<Value> {
  static override themeKey = 'Menu';
  static override themeDefaults: ThemeDefaults = { Menu: { content_padding: 5, size_hint: [120, 0] } };
  static override custom_wrap_focus: boolean = true;

  static Item: WidgetClass<MenuItem> = MenuItem;

  readonly #rows: MenuRows<Value>;
  readonly #column = new MenuColumn();
  readonly #typeahead = new Typeahead();
  #parentMenu: Menu<Value> | null = null;
  #submenu: Menu<Value> | null = null;
  #stopWaiting: (() => void) | undefined;

  constructor(options?: Live<MenuOptions<Value>, 'items'>) {
    super(options);
    this.#rows = new MenuRows(this, {
      createItem: () => this.#createItem(),
      arrange: (items) => this.#arrange(items),
      looksOf: (entries) => this.#looksOf(entries),
      activate: (item, event) => this.#choose(item, !isByPointer(event)),
    });
    adaptPopup(this, { partOf: () => this.#parentMenu, place: (room, usual) => this.#levelWith(room.anchor, usual()) });
    this.on('keyDown', (event) => this.#takeKey(event));
    this.on('action', (event) => this.#takeAction(event));
    this.on('close', () => {
      this.#stopWaiting?.();
      this.#submenu?.close();
    });
  }

  /** The rows of a menu that describes itself as a list box are options, and it opens on the one that is checked. */
  get #isListBox(): boolean {
    return this.doDescribe()?.role === 'listbox';
  }

  /** A submenu's first row lines up with the row that opened it. */
  #levelWith(anchor: Rect, rect: Rect): Rect {
    const isLevel = this.#parentMenu && rect.y === Math.round(anchor.y);
    return isLevel ? { ...rect, y: Math.max(0, rect.y - contentInsetsOf(this).top) } : rect;
  }

  #looksOf(entries: readonly MenuEntry<Value>[]): MenuEntryLook[] {
    const hasTickRoom = entries.some(({ checked }) => checked !== undefined);
    const role = this.#isListBox ? 'option' : undefined;
    return entries.map(() => ({ hasTickRoom, role }));
  }

  #createItem(): MenuItem {
    const item = new (this.constructor as typeof Menu).Item();
    for (const type of ['mouseMotion', 'mouseDrag', 'mousePress'] as const) item.on(type, () => this.#point(item));
    for (const type of ['mouseLeave', 'mouseDragLeave'] as const) {
      item.on(type, () => {
        if (this.#rows.lit === item && this.#submenu?.anchor !== item) this.#rows.light(null);
      });
    }
    item.on('mouseRelease', () => this.#rows.hasSlid && this.#choose(item, false));
    return item;
  }

  #arrange(items: readonly MenuItem[]): void {
    if (this.#isListBox) {
      for (const item of items) setOwnerDefaults(item, { autofocus: this.#rows.entryOf(item)?.checked || undefined });
    }
    let next = 0;
    const createDivider = () => new HRule({ padding: { vert: 4 }, accessibleRole: 'separator' });
    this.#column.arrange(this.items.map((given) => (given === DIVIDER ? createDivider() : items[next++]!)));
    this.add(this.#column);

    const submenu = this.#submenu;
    if (!submenu?.isOpen) return;
    const entry = this.#rows.entryOf(submenu.anchor);
    if (entry?.items?.length && !entry.disabled) submenu.items = entry.items;
    else submenu.close();
  }

  #point(item: MenuItem): void {
    const parent = this.#parentMenu;
    if (parent) {
      parent.#stopWaiting?.();
      parent.#rows.light(this.anchor as MenuItem);
    }
    if (item === this.#rows.lit) return;
    this.#rows.light(item);
    this.#stopWaiting?.();
    if (this.#submenu?.isOpen || this.#rows.entryOf(item)?.items)
      this.#stopWaiting = Gui.of(this)?.after(SUBMENU_DELAY_MS, () => this.#showSubmenu(this.#rows.lit));
  }

  #choose(item: MenuItem, entersSubmenu: boolean): void {
    const entry = this.#rows.entryOf(item);
    if (!entry) return;
    if (!entry.items) return this.#rootMenu.#rows.choose(entry);
    this.#showSubmenu(item);
    if (entersSubmenu) this.#submenu?.focus();
  }

  get #rootMenu(): Menu<Value> {
    return this.#parentMenu ? this.#parentMenu.#rootMenu : this;
  }

  /** Closes any other. */
  #showSubmenu(item: MenuItem | null): void {
    this.#stopWaiting?.();
    if (item && this.#submenu?.anchor === item) return;
    this.#submenu?.close();
    const items = this.#rows.entryOf(item)?.items;
    if (!items || !item?.isAttached) return;
    const submenu = (this.#submenu = new (this.constructor as typeof Menu)<Value>());
    submenu.#parentMenu = this;
    submenu.items = items;
    // What its class says of these is meant for the menu at the root.
    submenu.setStyles({
      side: 'right',
      anchorAlignment: 'start',
      matchWidth: false,
      variant: liveStyle(this, 'variant'),
    });
    submenu.on('close', () => {
      if (this.isOpen && !Gui.of(this)?.focused) item.focus();
    });
    void submenu.open(item);
  }

  #takeKey(event: KeyEvent): void {
    const item = this.#itemForKey(event);
    if (!item) return;
    consume(event);
    this.#rows.light(item);
  }

  #itemForKey(event: KeyEvent): MenuItem | undefined {
    const { items, lit } = this.#rows;
    const enabled = items.filter(({ isEnabled }) => isEnabled);
    // With none lit, the first arrow shows where focus is.
    if (event.key === 'Home' || (!lit && event.action === 'down')) return enabled[0];
    if (event.key === 'End' || (!lit && event.action === 'up')) return enabled.at(-1);
    const labels = items.map((item) => (item.isEnabled ? item.text : null));
    const typed = this.#typeahead.take(event, labels, lit ? items.indexOf(lit) : -1);
    return typed === null ? undefined : items[typed];
  }

  #takeAction(event: ActionEvent): void {
    const { target } = event;
    const action = unmirrored(this, event.action);
    if (action === 'up' || action === 'down') this.#submenu?.close();
    if (action !== 'left' && action !== 'right') return;
    consume(event);
    if (action === 'left') (this.#parentMenu ? this : this.#submenu)?.close();
    else if (this.#rows.entryOf(target)?.items) this.#choose(target as MenuItem, true);
  }
}
