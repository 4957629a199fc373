import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Live, StateStyles, Styles } from '../../core/style/types.js';
import type { Alignment } from '../../geometry/alignment.js';
import type { Color } from '../../paint/color.js';
import { CHECKED_STATES, type CheckedBackgroundStyles } from '../foundation/alternate-looks.js';
import { Control, type ControlOptions } from '../foundation/control.js';
import { CAPTION_LOOK } from '../foundation/field-look.js';
import { StateLook } from '../foundation/state-look.js';

export interface ItemStyles extends CheckedBackgroundStyles {
  checked: boolean;
  checkedTextColor: Color;
}

export interface ItemOptions extends ControlOptions, Partial<ItemStyles> {}

export interface Item extends ItemStyles {}

/** A row of a list or a menu, or a tab. Its owner checks it, and a click by itself changes nothing. */
export class Item extends (Control as typeof Control & Customs<ItemStyles>) {
  static override themeKey = 'Item';
  static override themeDefaults: ThemeDefaults = {
    Item: {
      ...CAPTION_LOOK,
      text_alignment: 'left',
      content_padding: { horz: 12, vert: 7 },
      base_radius: 6,
      fade_duration: 90,
      over_color: '$control_off',
      checked_color: '$accent',
      checked_text_color: '$on_accent',
    },
  };
  static override styles: Styles = {
    checked: { type: 'boolean', default: false, affects: 'group' },
    checkedTextColor: { type: 'color', default: null, affects: 'group' },
  };
  static override stateStyles: StateStyles = CHECKED_STATES;
  static override custom_alignment: Alignment | (string & {}) = 'fill';

  constructor(options?: Live<ItemOptions, 'foreground'>) {
    super(options);
    new StateLook(this, {
      checked: () => this.checked,
      textColor: (usual) => (this.checked && this.checkedTextColor !== null ? 'checkedTextColor' : usual),
    });
  }
}
