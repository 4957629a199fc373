import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { WidgetClass } from '../../core/widget.js';
import type { Control } from '../controls/control.js';
import { repeatOnHold } from '../controls/holds.js';
import { iconButtonOf } from '../controls/icon-button.js';
import { CAPTION_LOOK, FIELD_LOOK } from '../parts/field-look.js';
import { Ranged, type RangedOptions } from './ranged.js';

/** A number between a minus and a plus, which repeat while they are held. */
export class Stepper extends Ranged {
  static override themeKey = 'Stepper';
  static override themeDefaults: ThemeDefaults = {
    Stepper: { ...CAPTION_LOOK, ...FIELD_LOOK, content_padding: 4, size_hint: [0, 38] },
  };
  static override custom_text: string = '{value}';
  static override custom_step: number | null = 1;
  static override custom_cursor: string | null = null;
  static override custom_propagate_mouse_events: boolean = true;

  static Backward: WidgetClass<Control> = /*#__PURE__*/ iconButtonOf('minus');
  static Forward: WidgetClass<Control> = /*#__PURE__*/ iconButtonOf('plus');

  readonly #buttons: readonly Control[];

  constructor(options?: RangedOptions) {
    super(options);
    this.#buttons = this.$attachArrows(new.target);
    this.#buttons.forEach((button, index) => {
      repeatOnHold(button, () => this.$stepBy(index ? 1 : -1));
    });
    this.$listenToKeys(() => false);
  }

  protected override doRestyle(): void {
    super.doRestyle();
    const ends = [this.min, this.max];
    this.#buttons.forEach((button, index) => (this.value === ends[index] ? button.disable() : button.enable()));
  }

  protected override doDescribe(): Description {
    return { ...super.doDescribe(), role: 'spinbutton' };
  }
}
