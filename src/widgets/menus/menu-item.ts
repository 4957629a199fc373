import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Alignment } from '../../geometry/alignment.js';
import { CompoundControl } from '../controls/compound.js';
import { CAPTION_LOOK } from '../parts/field-look.js';
import { Mark } from '../parts/mark.js';
import { Label } from '../text/label.js';
import type { MenuEntry } from './menu-entry.js';

/** A row of a menu. Its menu lights one row at a time, which then shows its `over` look. */
export class MenuItem extends CompoundControl {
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
    if (hasTickRoom) this.$attachPart(new Mark({ shape: checked ? 'check' : null }), 'before');
    if (items) this.$attachPart(new Mark({ shape: 'right', padding: { left: 12 } }), 'after');
    else if (hint)
      this.#hint = this.$attachPart(new Label(hint, { alignment: 'right', padding: { left: 20 } }), 'after');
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
    const state = !this.isEnabled ? 'off' : this.#isLit ? 'over' : 'base';
    super.doChangeState(state);
    if (this.#hint)
      this.forwardStyles(this.#hint, { color: this.$pickTextColor(state), fontName: 'fontName', fontSize: 'fontSize' });
  }

  /** Being lit shows focus. */
  protected override doShapeFocus(): null {
    return null;
  }

  protected override doDescribe(): Description {
    return { ...this.#description, name: this.text, description: this.#hint?.text };
  }
}
