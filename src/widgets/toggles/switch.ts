import type { Description } from '../../core/description.js';
import type { WidgetClass } from '../../core/widget.js';
import { Checkbox } from './checkbox.js';
import { SwitchIndicator } from './indicators.js';

export interface Switch {
  /** Another name for `checked`. */
  value: boolean;
}

/** A checkbox that looks like a sliding switch. */
export class Switch extends Checkbox {
  static override themeKey = 'Switch';
  static override Indicator: WidgetClass = SwitchIndicator;

  protected override doDescribe(): Description {
    return { ...super.doDescribe(), role: 'switch' };
  }
}
