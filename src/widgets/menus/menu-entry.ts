import { checkImage } from '../../pictures/image.js';
import type { Widget } from '../../core/widget.js';
import { checkBoolean, checkFields, checkFunction, checkString, demand, UsageError } from '../../errors.js';
import type { ImageSource } from '../../platform.js';
import { checkText, type TextSource } from '../../core/readable.js';

export interface MenuEntry<Value = string> {
  readonly label: TextSource;
  /** What the menu responds with. The default is the label. */
  readonly value?: Value;
  readonly onSelect?: () => unknown;
  readonly disabled?: boolean;
  /** With true or false it has a place for a tick. Choosing it does not change this. */
  readonly checked?: boolean;
  /** Shown at the end of the row, as a shortcut is. */
  readonly hint?: TextSource;
  readonly helpId?: string;
  readonly image?: ImageSource;
  /** A submenu. */
  readonly items?: MenuItems<Value>;
}

/** A string is an entry with that label, except `'-'`, which is a dividing line. */
export type MenuItems<Value = string> = readonly (MenuEntry<Value> | string)[];

export const DIVIDER = '-';
const DEEPEST = 16;

export const entryOf = <Value>(item: MenuEntry<Value> | string): MenuEntry<Value> =>
  typeof item === 'string' ? { label: item } : item;

export function demandItems(menu: Widget, items: unknown, name = 'items', depth = 0): void {
  demand(menu, name, items, () =>
    Array.isArray(items) ? undefined : 'is not a list. Give one such as ["Use", "Drop"].',
  );
  if (depth > DEEPEST) throw new UsageError(menu, `submenus go round in a cycle, or over ${DEEPEST} deep.`);
  const anything = () => undefined;
  const fields = {
    label: checkText,
    value: anything,
    onSelect: checkFunction,
    disabled: checkBoolean,
    checked: checkBoolean,
    hint: checkText,
    helpId: checkString,
    image: checkImage,
    items: anything,
  };
  for (const [index, item] of (items as MenuItems).entries()) {
    if (typeof item === 'string') continue;
    demand(
      menu,
      `${name}[${index}]`,
      item,
      () => checkFields(item, fields) ?? (item.label === undefined ? 'has no label. Give one.' : undefined),
    );
    if (item.items !== undefined) demandItems(menu, item.items, `${name}[${index}].items`, depth + 1);
  }
}
