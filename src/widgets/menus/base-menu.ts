import type { Description } from '../../core/description.js';
import type { GuiEvent, GuiMouseEvent, Handlers } from '../../core/event-types.js';
import { without } from '../../core/options.js';
import { textOf } from '../../core/readable.js';
import { stopAll } from '../../core/stops.js';
import type { Widget } from '../../core/widget.js';
import { checkChoice, demand } from '../../errors.js';
import type { Point } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { onTouchHold } from '../../kit/holds.js';
import { consume } from '../../kit/input.js';
import { checkWidget } from '../../kit/tree.js';
import { Popup, type PopupEvents, type PopupOptions } from '../popups/popup.js';
import { demandItems, type MenuEntry, type MenuItems } from './menu-entry.js';
import type { MenuItem } from './menu-item.js';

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

/** A press that opens a menu must move this far before its release chooses. */
const LEAST_SLIDE = 6;

/** Opens on the press of a mouse, so that it can slide on to an entry. A finger may yet mean to scroll. */
export function onMenuClick(widget: Widget, open: () => unknown): () => void {
  return stopAll([
    widget.on('mousePress', ({ button, pointerType }) => button === 0 && pointerType === 'mouse' && open()),
    widget.on('click', ({ source }) => source !== 'mouse' && open()),
  ]);
}

/** What Menu and RadialMenu share: entries, how they open, and choosing by press, slide and release. */
export abstract class BaseMenu<Value = string> extends Popup<Value> {
  static override events: readonly string[] = ['select'];
  static override ownOptions: readonly string[] = ['items'];

  declare readonly eventTypes: MenuEvents<Value>;
  onSelect?(event: SelectEvent<Value>): unknown;

  #items: MenuItems<Value>;
  #lit: MenuItem | null = null;
  #slide = 0;

  constructor(options: MenuOptions<Value> = {}) {
    super(without(options, 'items'));
    demandItems(this, (this.#items = options.items ?? []));
    this.on('mouseDrag', ({ dx, dy }) => (this.#slide += Math.hypot(dx, dy)));
  }

  /** They are read each time that it opens, and when they are set. */
  get items(): MenuItems<Value> {
    return this.#items;
  }

  set items(items: MenuItems<Value>) {
    demandItems(this, items);
    this.#items = items;
    if (this.isOpen) this.$buildItems();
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

  /** @internal */
  protected get $litItem(): MenuItem | null {
    return this.#lit;
  }

  /** Whether a release now ends a slide. @internal */
  protected get $hasSlid(): boolean {
    return this.#slide > LEAST_SLIDE;
  }

  /** @internal */
  protected $buildItems(): void {
    this.#lit = null;
  }

  /** @internal */
  protected override $prepareToOpen(anchor: Widget): void {
    demandItems(this, this.#items);
    super.$prepareToOpen(anchor);
    this.#slide = 0;
    this.$buildItems();
  }

  /** Makes an item light up when keys bring focus to it. A menu that a pointer opens starts with none lit. @internal */
  protected $followFocus(item: MenuItem): MenuItem {
    item.on(
      'focus',
      () => (item.autofocus || !/mouse|touch|pen/.test(Gui.of(this)?.input.device ?? '')) && this.$lightItem(item),
    );
    return item;
  }

  /** @internal */
  protected $lightItem(item: MenuItem | null): void {
    if (item === this.#lit) return;
    this.#lit?.$light(false);
    (this.#lit = item)?.$light(true);
    item?.focus();
  }

  /** @internal */
  protected $chooseEntry(entry: MenuEntry<Value>): void {
    const { anchor } = this;
    if (!anchor) return;
    const value = 'value' in entry ? (entry.value as Value) : (textOf(entry.label) as Value);
    this.close(value);
    this.emit('select', { value, entry, anchor });
    entry.onSelect?.();
  }

  protected override doDescribe(): Description {
    return { role: 'menu' };
  }
}
