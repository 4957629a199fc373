import type { ClickEvent } from '../../core/event-types.js';
import { textOf } from '../../core/readable.js';
import type { Widget } from '../../core/widget.js';
import { checkFunction, demand } from '../../errors.js';
import { Gui } from '../../gui/gui.js';
import { toolsOf } from '../../kit/tools.js';
import { adaptPopup } from '../popups/popup-rules.js';
import type { BaseMenu } from './base-menu.js';
import { demandItems, DIVIDER, entryOf, type MenuEntry } from './menu-entry.js';
import { lightMenuItem, type MenuEntryLook, type MenuItem, showMenuEntry } from './menu-item.js';

export interface MenuRowsRules<Value> {
  /** Makes an item, and adds any handlers to it. Its `click` and `focus` are seen to. */
  createItem(): MenuItem;
  /** Puts the items, one for each entry, in the menu. Keep attached those that were there, so that they keep focus. */
  arrange(items: readonly MenuItem[]): void;
  /** How each entry is shown. It may throw to refuse them. By default, only one that is checked has room for a tick. */
  looksOf?(entries: readonly MenuEntry<Value>[]): readonly MenuEntryLook[];
  /** An item was clicked. The default is to choose its entry. */
  activate?(item: MenuItem, event: ClickEvent): void;
  /** Another item has been lit, or none. */
  onLight?(item: MenuItem | null): void;
}

/** A press that opens a menu must move this far before its release chooses. */
const LEAST_SLIDE = 6;

const refreshers = /*#__PURE__*/ new WeakMap<Widget, () => void>();

/** Shows a menu's new entries. */
export const refreshRows = (menu: Widget): void => refreshers.get(menu)?.();

const hasSameLabel = (a: MenuEntry<unknown>, b: MenuEntry<unknown>) => textOf(a.label) === textOf(b.label);
const hasSameValue = (a: MenuEntry<unknown>, b: MenuEntry<unknown>) => 'value' in a && a.value === b.value;

/** The ways in which a new entry may be an old one, the surest first. */
const MATCHES = [
  (a: MenuEntry<unknown>, b: MenuEntry<unknown>) => hasSameValue(a, b) && hasSameLabel(a, b),
  hasSameLabel,
  hasSameValue,
];

/** The items of a menu: one for each entry, of which one is lit. An entry that stays keeps its item, and so focus. */
export class MenuRows<Value = string> {
  readonly #menu: BaseMenu<Value>;
  readonly #rules: MenuRowsRules<Value>;
  #entries = new Map<MenuItem, MenuEntry<Value>>();
  #lit: MenuItem | null = null;
  #slide = 0;

  constructor(menu: BaseMenu<Value>, rules: MenuRowsRules<Value>) {
    for (const name of ['createItem', 'arrange'] as const)
      demand(menu, `rules.${name}`, (rules as MenuRowsRules<Value> | undefined)?.[name], checkFunction);
    this.#menu = menu;
    this.#rules = rules;
    refreshers.set(menu, () => this.#refresh());
    adaptPopup(menu, { prepare: () => this.#startAfresh() });
    menu.on('mouseDrag', ({ dx, dy }) => (this.#slide += Math.hypot(dx, dy)));
  }

  get items(): MenuItem[] {
    return [...this.#entries.keys()];
  }

  get lit(): MenuItem | null {
    return this.#lit;
  }

  /** Whether the press that opened the menu has moved, so that its release should choose. */
  get hasSlid(): boolean {
    return this.#slide > LEAST_SLIDE;
  }

  /** Null for anything but one of its items. */
  entryOf(item: Widget | null): MenuEntry<Value> | null {
    return this.#entries.get(item as MenuItem) ?? null;
  }

  /** Lights an item and gives it focus, or with null lights none. */
  light(item: MenuItem | null): void {
    if (item === this.#lit) return;
    if (this.#lit) lightMenuItem(this.#lit, false);
    this.#lit = item;
    if (item) lightMenuItem(item, true);
    this.#rules.onLight?.(item);
    item?.focus();
  }

  /** Closes the menu with the entry's value, and emits `select`. */
  choose(entry: MenuEntry<Value>): void {
    const menu = this.#menu;
    const { anchor } = menu;
    if (!anchor) return;
    const value = 'value' in entry ? (entry.value as Value) : (textOf(entry.label) as Value);
    menu.close(value);
    toolsOf(menu).emit('select', { value, entry, anchor });
    entry.onSelect?.();
  }

  #startAfresh(): void {
    demandItems(this.#menu, this.#menu.items);
    this.#slide = 0;
    this.#lit = null;
    this.#entries.clear();
    this.#refresh();
  }

  #refresh(): void {
    const entries = this.#menu.items.filter((item) => item !== DIVIDER).map(entryOf);
    const looks = this.#rules.looksOf?.(entries) ?? entries.map(({ checked }) => ({ hasTickRoom: checked }));
    const focusedAt = this.items.findIndex((item) => item.isFocused);
    const focused = this.items[focusedAt];
    const items = this.#match(entries).map((item) => item ?? this.#createItem());
    this.#entries = new Map(items.map((item, index) => [item, entries[index]!]));
    items.forEach((item, index) => showMenuEntry(item, entries[index]!, looks[index]));
    this.#rules.arrange(items);

    const isUsable = (item: MenuItem) => this.#entries.has(item) && item.isEnabled;
    const wasLit = this.#lit;
    if (wasLit && !isUsable(wasLit)) this.light(null);
    if (!focused || isUsable(focused)) return;
    // Focus goes to what has taken the entry's place, or failing that to the nearest before it.
    const heir = items.slice(focusedAt).find(isUsable) ?? items.filter(isUsable).at(-1);
    if (heir && wasLit === focused) this.light(heir);
    else heir?.focus();
  }

  /** For each entry, the item that showed it before, if any did. */
  #match(entries: readonly MenuEntry<Value>[]): (MenuItem | undefined)[] {
    const spare = new Map(this.#entries);
    const items = entries.map((): MenuItem | undefined => undefined);
    for (const matches of MATCHES) {
      entries.forEach((entry, index) => {
        if (items[index]) return;
        for (const [item, old] of spare) {
          if (!matches(entry, old)) continue;
          items[index] = item;
          spare.delete(item);
          return;
        }
      });
    }
    return items;
  }

  #createItem(): MenuItem {
    const item = this.#rules.createItem();
    item.on('focus', () => {
      // A menu that a pointer opens starts with none lit.
      const isByPointer = ['mouse', 'touch', 'pen'].includes(Gui.of(item)?.input.device ?? '');
      if (item.autofocus || !isByPointer) this.light(item);
    });
    item.on('click', (event) => {
      const entry = this.entryOf(item);
      if (!entry) return;
      if (this.#rules.activate) this.#rules.activate(item, event);
      else this.choose(entry);
    });
    return item;
  }
}
