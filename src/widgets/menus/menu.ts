import type { ActionEvent, KeyEvent } from '../../core/event-types.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { WidgetClass } from '../../core/widget.js';
import type { Rect } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { unmirrored } from '../../kit/direction.js';
import { consume, isByPointer } from '../../kit/input.js';
import { Typeahead } from '../../kit/typeahead.js';
import { VBox } from '../containers/vbox.js';
import { HRule } from '../display/rule.js';
import { contentInsetsOf } from '../foundation/readers.js';
import type { FloatingLayer } from '../popups/floating-layer.js';
import { BaseMenu, type MenuOptions } from './base-menu.js';
import { DIVIDER, entryOf, type MenuEntry } from './menu-entry.js';
import { MenuItem } from './menu-item.js';

/** Long enough to cut across other rows on the way to a submenu. */
const SUBMENU_DELAY_MS = 250;

/** A list of entries to choose one from. Its promise gives that entry's value. */
export class Menu<Value = string> extends BaseMenu<Value> {
  static override themeKey = 'Menu';
  static override themeDefaults: ThemeDefaults = { Menu: { content_padding: 5, size_hint: [120, 0] } };
  static override custom_wrap_focus: boolean = true;

  static Item: WidgetClass<MenuItem> = MenuItem;

  readonly #rows = new Map<MenuItem, MenuEntry<Value>>();
  readonly #typeahead = new Typeahead();
  #parentMenu: Menu<Value> | null = null;
  #submenu: Menu<Value> | null = null;
  #stopWaiting: (() => void) | undefined;

  constructor(options?: MenuOptions<Value>) {
    super(options);
    this.on('keyDown', (event) => this.#takeKey(event));
    this.on('action', (event) => this.#takeAction(event));
    this.on('close', () => {
      this.#stopWaiting?.();
      this.#submenu?.close();
    });
  }

  /** @internal */
  protected get $itemRole(): 'option' | undefined {
    return undefined;
  }

  /** @internal */
  protected override get $sharedLayer(): FloatingLayer | null {
    return (this.#parentMenu?.parent as FloatingLayer | undefined) ?? null;
  }

  /** A submenu's first row lines up with the row that opened it. @internal */
  override $floatIn(screen: Rect, scale: number): Rect {
    const rect = super.$floatIn(screen, scale);
    const isLevel = this.#parentMenu && rect.y === Math.round(this.$anchorRect.y);
    return isLevel ? { ...rect, y: Math.max(0, rect.y - contentInsetsOf(this).top) } : rect;
  }

  /** @internal */
  protected override $buildItems(): void {
    super.$buildItems();
    this.#rows.clear();
    const column = new VBox({ defaultCellSize: 0 });
    const hasTicks = this.items.some((item) => entryOf(item).checked !== undefined);
    for (const given of this.items) {
      if (given === DIVIDER) {
        column.add(new HRule({ padding: { vert: 4 }, accessibleRole: 'separator' }));
        continue;
      }
      const entry = entryOf(given);
      const item = this.$followFocus(
        new (this.constructor as typeof Menu).Item().$showEntry(entry, hasTicks, this.$itemRole),
      );
      if (this.$itemRole && entry.checked) item.autofocus = true;
      this.#rows.set(column.add(item), entry);
      for (const type of ['mouseMotion', 'mouseDrag', 'mousePress'] as const) item.on(type, () => this.#point(item));
      for (const type of ['mouseLeave', 'mouseDragLeave'] as const)
        item.on(type, () => this.$litItem === item && this.#submenu?.anchor !== item && this.$lightItem(null));
      item.on('mouseRelease', () => this.$hasSlid && this.#choose(item, false));
      item.on('click', (event) => this.#choose(item, !isByPointer(event)));
    }
    this.add(column);
  }

  /** @internal */
  protected override $chooseEntry(entry: MenuEntry<Value>): void {
    if (this.#parentMenu) this.#parentMenu.$chooseEntry(entry);
    else super.$chooseEntry(entry);
  }

  #point(item: MenuItem): void {
    const parent = this.#parentMenu;
    if (parent) {
      parent.#stopWaiting?.();
      parent.$lightItem(this.anchor as MenuItem);
    }
    if (item === this.$litItem) return;
    this.$lightItem(item);
    this.#stopWaiting?.();
    if (this.#submenu?.isOpen || this.#rows.get(item)?.items)
      this.#stopWaiting = Gui.of(this)?.after(SUBMENU_DELAY_MS, () => this.#showSubmenu(this.$litItem));
  }

  #choose(item: MenuItem, entersSubmenu: boolean): void {
    const entry = this.#rows.get(item)!;
    if (!entry.items) return this.$chooseEntry(entry);
    this.#showSubmenu(item);
    if (entersSubmenu) this.#submenu?.focus();
  }

  /** Closes any other. */
  #showSubmenu(item: MenuItem | null): void {
    this.#stopWaiting?.();
    if (item && this.#submenu?.anchor === item) return;
    this.#submenu?.close();
    const items = item && this.#rows.get(item)?.items;
    if (!items || !item.isAttached) return;
    const submenu = (this.#submenu = new (this.constructor as typeof Menu)<Value>());
    submenu.#parentMenu = this;
    Object.assign(submenu, {
      items,
      side: 'right',
      anchorAlignment: 'start',
      matchWidth: false,
      variant: this.variant,
    });
    submenu.on('close', () => this.isOpen && (Gui.of(this)?.focused ?? null) === null && item.focus());
    void submenu.open(item);
  }

  #takeKey(event: KeyEvent): void {
    const items = [...this.#rows.keys()];
    const labels = items.map((item) => (item.isEnabled ? item.text : null));
    const enabled = items.filter(({ isEnabled }) => isEnabled);
    const byEnd = event.key === 'Home' ? enabled[0] : event.key === 'End' ? enabled.at(-1) : undefined;
    // With none lit, the first key shows where focus is.
    const byFirst =
      this.$litItem || !/^(up|down)$/.test(event.action ?? '') ? undefined : enabled.at(event.action === 'up' ? -1 : 0);
    const item = byEnd ?? byFirst ?? items[this.#typeahead.take(event, labels, items.indexOf(this.$litItem!)) ?? -1];
    if (!item) return;
    consume(event);
    this.$lightItem(item);
  }

  #takeAction(event: ActionEvent): void {
    const { target } = event;
    const action = unmirrored(this, event.action);
    if (action === 'up' || action === 'down') this.#submenu?.close();
    if (action !== 'left' && action !== 'right') return;
    consume(event);
    if (action === 'left') (this.#parentMenu ? this : this.#submenu)?.close();
    else if (this.#rows.get(target as MenuItem)?.items) this.#choose(target as MenuItem, true);
  }
}
