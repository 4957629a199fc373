import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { repeatOnHold } from '../../kit/holds.js';
import { RangeModel } from '../../kit/range-model.js';
import { setEnabled } from '../../kit/tree.js';
import { modelOf } from '../../kit/value-model.js';
import { iconButtonOf } from '../controls/icon-button.js';
import { ControlParts } from '../foundation/control-parts.js';
import type { Control } from '../foundation/control.js';
import { CAPTION_LOOK, FIELD_LOOK } from '../foundation/field-look.js';
import { RangeControl, type RangedOptions } from './range-control.js';

/** A number between a minus and a plus, which repeat while they are held. */
export class Stepper extends RangeControl {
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

  readonly #buttons: readonly [backward: Control, forward: Control];

  constructor(options?: Live<RangedOptions, 'foreground'>) {
    super(options);
    this.#buttons = ControlParts.of(this).addArrows(new.target);
    const range = modelOf(this, RangeModel);
    const [backward, forward] = this.#buttons;
    repeatOnHold(backward, () => range.stepBy(-1, 'player'));
    repeatOnHold(forward, () => range.stepBy(1, 'player'));
    range.listenToKeys();
  }

  protected override doRestyle(): void {
    super.doRestyle();
    const [backward, forward] = this.#buttons;
    setEnabled(backward, this.value !== this.min);
    setEnabled(forward, this.value !== this.max);
  }

  protected override doDescribe(): Description {
    return { ...super.doDescribe(), role: 'spinbutton' };
  }
}
