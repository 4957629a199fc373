import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Widget } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import { refreshState } from '../../kit/frames.js';
import { setOwnerDefaults } from '../../kit/styles.js';
import { toolsOf } from '../../kit/tools.js';
import { setEnabled } from '../../kit/tree.js';
import { ControlParts } from '../foundation/control-parts.js';
import { Control } from '../foundation/control.js';
import { CAPTION_LOOK } from '../foundation/field-look.js';
import { Mark } from '../foundation/mark.js';
import { Label } from '../text/label.js';
import type { MenuEntry } from './menu-entry.js';

export interface MenuEntryLook {
  /** Keeps the row in line with those that have ticks. */
  readonly hasTickRoom?: boolean;
  /** For a row of a list box. Its `checked` then says that it is selected. */
  readonly role?: 'option';
}

interface ShownEntry {
  readonly isDisabled: boolean;
  readonly description: Description;
  readonly parts: readonly Widget[];
  readonly hint: Label | null;
}

const shownEntries = /*#__PURE__*/ new WeakMap<MenuItem, ShownEntry>();
const litItems = /*#__PURE__*/ new WeakSet<MenuItem>();

/** A row of a menu. Its menu lights one row at a time, which then shows its `over` look. */
export class MenuItem extends Control {
  static override themeKey = 'MenuItem';
  static override themeDefaults: ThemeDefaults = {
    MenuItem: {
      ...CAPTION_LOOK,
      text_alignment: 'left',
      content_padding: { horz: 10, vert: 7 },
      base_radius: 6,
      over_color: '$accent',
      over_text_color: '$on_accent',
    },
  };
  static override custom_alignment: Alignment | (string & {}) = 'fill';

  protected override doRestyle(): void {
    super.doRestyle();
    this.doChangeState();
  }

  protected override doChangeState(): void {
    super.doChangeState(!this.isEnabled ? 'off' : litItems.has(this) ? 'over' : 'base');
  }

  /** Being lit shows focus. */
  protected override doShapeFocus(): null {
    return null;
  }

  protected override doDescribe(): Description {
    const shown = shownEntries.get(this);
    return { role: 'menuitem', ...shown?.description, name: this.text, description: shown?.hint?.text };
  }
}

function describeEntry({ checked, items }: MenuEntry<unknown>, role: MenuEntryLook['role']): Description {
  if (role) return { role, selected: !!checked };
  return { role: checked === undefined ? 'menuitem' : 'menuitemcheckbox', checked, hasPopup: items && 'menu' };
}

/** Makes an item show an entry, in place of any that it showed. Returns the item. */
export function showMenuEntry<Item extends MenuItem>(
  item: Item,
  entry: MenuEntry<unknown>,
  { hasTickRoom = false, role }: MenuEntryLook = {},
): Item {
  const { label, checked, image, items, helpId, disabled = false } = entry;
  const earlier = shownEntries.get(item);
  item.text = label;
  setOwnerDefaults(item, { image, helpId });
  if (disabled !== (earlier?.isDisabled ?? false)) setEnabled(item, !disabled);

  for (const part of earlier?.parts ?? []) if (part.parent === item) toolsOf(item).detachChild(part);
  const controlParts = ControlParts.of(item);
  const hint = entry.hint && !items ? new Label(entry.hint, { alignment: 'right', padding: { left: 20 } }) : null;
  const parts: Widget[] = [];
  if (hasTickRoom) parts.push(controlParts.add(new Mark({ shape: checked ? 'check' : null }), { side: 'before' }));
  if (items) parts.push(controlParts.add(new Mark({ shape: 'right', padding: { left: 12 } }), { side: 'after' }));
  if (hint) parts.push(controlParts.add(hint, { side: 'after', matchesCaption: true }));

  shownEntries.set(item, { isDisabled: disabled, description: describeEntry(entry, role), parts, hint });
  toolsOf(item).restyle();
  item.redraw();
  return item;
}

/** A lit item shows its `over` look. */
export function lightMenuItem(item: MenuItem, isLit: boolean): void {
  if (isLit === litItems.has(item)) return;
  if (isLit) litItems.add(item);
  else litItems.delete(item);
  refreshState(item);
}
