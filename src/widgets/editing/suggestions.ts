import type { Description } from '../../core/description.js';
import type { KeyEvent } from '../../core/event-types.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Widget } from '../../core/widget.js';
import { type Check, demand } from '../../errors.js';
import { Gui } from '../../gui/gui.js';
import { VBox } from '../containers/vbox.js';
import { lightMenuItem, MenuItem, showMenuEntry } from '../menus/menu-item.js';
import { Popup } from '../popups/popup.js';

/** A list, of which those that start with the text are offered, or a function that gives those to offer. */
export type Suggestions = readonly string[] | ((text: string) => readonly string[]);

const MOST_OFFERED = 50;

export const checkSuggestions: Check = (value) =>
  typeof value === 'function' || (Array.isArray(value) && value.every((item) => typeof item === 'string'))
    ? undefined
    : 'is not a list of strings. Give one, or a function that returns one.';

/** Offers ways to complete a field's text. Focus stays in the field. */
export class SuggestionList extends Popup<string> {
  static override themeKey = 'SuggestionList';
  static override themeDefaults: ThemeDefaults = { SuggestionList: { content_padding: 5 } };
  static override custom_exclusive: boolean = false;
  static override custom_match_width: boolean = true;
  static override custom_max_height: number | null = 220;
  static override custom_focusable: boolean | null = false;
  static override custom_preserve_focus: boolean = true;

  #items: MenuItem[] = [];
  #lit = -1;

  /** Opens, changes or closes, to suit the text. */
  offer(field: Widget, text: string, suggestions: Suggestions): void {
    const start = text.toLowerCase();
    const found =
      typeof suggestions === 'function'
        ? suggestions(text)
        : suggestions.filter((item) => start && item.toLowerCase().startsWith(start));
    demand(field, 'the result of suggestions', found, (value) =>
      checkSuggestions(typeof value === 'function' ? null : value),
    );
    const offered = found.filter((item) => item !== text).slice(0, MOST_OFFERED);
    if (!offered.length) return this.close();
    const column = this.add(new VBox({ defaultCellSize: 0 }));
    this.#lit = -1;
    this.#items = offered.map((label, index) => {
      const item = column.add(showMenuEntry(new MenuItem({ ellipsis: true }), { label }, { role: 'option' }));
      item.on('mouseMotion', () => this.#light(index));
      item.on('click', () => this.close(label));
      return item;
    });
    void this.open(field);
  }

  /** Returns whether the key was for the list. */
  takeKey({ key, shiftKey }: KeyEvent): boolean {
    if (!this.isOpen) return false;
    const count = this.#items.length;
    const chosen = this.#items[key === 'Tab' && !shiftKey ? Math.max(0, this.#lit) : key === 'Enter' ? this.#lit : -1];
    if (chosen || key === 'Escape') this.close(chosen?.text);
    else if (key === 'ArrowDown' || key === 'ArrowUp') {
      this.#light(key === 'ArrowDown' ? (this.#lit + 1) % count : (Math.max(0, this.#lit) + count - 1) % count);
      const item = this.#items[this.#lit]!;
      item.scrollIntoView();
      Gui.of(this)?.announce(item.text, { interrupt: true });
    } else return false;
    return true;
  }

  protected override doDescribe(): Description {
    return { role: 'listbox', name: this.anchor?.accessibleName ?? undefined };
  }

  #light(index: number): void {
    this.#lit = index;
    this.#items.forEach((item, at) => lightMenuItem(item, at === index));
  }
}
