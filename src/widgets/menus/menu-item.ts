import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Alignment } from '../../geometry/alignment.js';
import { ControlParts } from '../foundation/control-parts.js';
import { Control } from '../foundation/control.js';
import { CAPTION_LOOK } from '../foundation/field-look.js';
import { Mark } from '../foundation/mark.js';
import { Label } from '../text/label.js';
import type { MenuEntry } from './menu-entry.js';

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

  #isLit = false;
  #hint: Label | null = null;
  #description: Description = { role: 'menuitem' };

  /** `hasTickRoom` keeps it in line with the rows that have ticks. @internal */
  $showEntry(entry: MenuEntry<unknown>, hasTickRoom: boolean, role?: 'option'): this {
    const { label, checked, hint, image, items, helpId } = entry;
    Object.assign(this, { text: label, image, helpId });
    if (entry.disabled) this.disable();
    if (hasTickRoom) ControlParts.of(this).add(new Mark({ shape: checked ? 'check' : null }), { side: 'before' });
    if (items) ControlParts.of(this).add(new Mark({ shape: 'right', padding: { left: 12 } }), { side: 'after' });
    else if (hint)
      this.#hint = ControlParts.of(this).add(new Label(hint, { alignment: 'right', padding: { left: 20 } }), {
        side: 'after',
        matchesCaption: true,
      });
    this.#description = role
      ? { role, selected: !!checked }
      : {
          role: checked === undefined ? 'menuitem' : 'menuitemcheckbox',
          checked,
          hasPopup: items && 'menu',
        };
    return this;
  }

  /** @internal */
  $light(isLit: boolean): void {
    this.#isLit = isLit;
    this.doChangeState();
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.doChangeState();
  }

  protected override doChangeState(): void {
    super.doChangeState(!this.isEnabled ? 'off' : this.#isLit ? 'over' : 'base');
  }

  /** Being lit shows focus. */
  protected override doShapeFocus(): null {
    return null;
  }

  protected override doDescribe(): Description {
    return { ...this.#description, name: this.text, description: this.#hint?.text };
  }
}
