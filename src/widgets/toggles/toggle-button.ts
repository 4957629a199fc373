import type { Description } from '../../core/description.js';
import type { Handlers } from '../../core/event-types.js';
import type { TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Live, StateStyles, Styles } from '../../core/style/types.js';
import { sourceOf } from '../../kit/change.js';
import { CheckedModel } from '../../kit/checked-model.js';
import type { Color } from '../../paint/color.js';
import { Button, type ButtonOptions } from '../controls/button.js';
import {
  CHECKED_STATES,
  type CheckedBackgroundStyles,
  standsOut,
  WHILE_CHECKED,
} from '../foundation/alternate-looks.js';
import { StateLook } from '../foundation/state-look.js';
import { type ToggleEvents, type ToggleMethods, VALUE_IS_CHECKED } from './toggle-events.js';

export interface ToggleButtonStyles extends CheckedBackgroundStyles {
  checked: boolean;
  checkedTextColor: Color;
}

export interface ToggleButtonOptions extends ButtonOptions, Partial<ToggleButtonStyles>, Handlers<ToggleEvents> {
  /** Another name for `checked`. */
  value?: boolean;
}

export interface ToggleButton extends Omit<ToggleButtonStyles, 'checked'>, ToggleMethods {
  /** Another name for `checked`. */
  value: boolean;
}

/** A button that each click checks or unchecks. With no look for being checked, it stays down. */
export class ToggleButton extends (Button as typeof Button & Customs<ToggleButtonStyles>) {
  static override themeKey = 'ToggleButton';
  static override themeDefaults: ThemeDefaults = {
    ToggleButton: {
      checked_color: '$accent',
      checked_gradient: '$sheen_down',
      checked_shadow: null,
      checked_over_color: '$accent',
      checked_over_gradient: '$sheen',
      checked_text_color: '$on_accent',
    },
  };
  static override events: readonly string[] = ['toggle', 'change'];
  static override styles: Styles = {
    checked: { type: 'boolean', default: false, affects: 'paint' },
    checkedTextColor: { type: 'color', default: null, affects: 'paint' },
  };
  static override stateStyles: StateStyles = CHECKED_STATES;
  static override ownOptions: readonly string[] = ['value'];
  static override addedProperties = VALUE_IS_CHECKED;

  declare readonly eventTypes: ToggleEvents;

  readonly #checked = new CheckedModel(this);

  constructor(text?: TextSource, options?: Live<ToggleButtonOptions, 'foreground'>);
  constructor(options?: Live<ToggleButtonOptions, 'foreground'>);
  constructor(
    text?: TextSource | Live<ToggleButtonOptions, 'foreground'>,
    options?: Live<ToggleButtonOptions, 'foreground'>,
  ) {
    super(text as string, options);
    new StateLook(this, {
      checked: () => this.checked,
      state: (own) => (this.checked && own !== 'off' && !this.#hasCheckedLook ? 'down' : own),
      textColor: (usual) => (this.#showsCheckedColorOver(usual) ? 'checkedTextColor' : usual),
    });
    this.on('click', (event) => this.#checked.takeClick(sourceOf(event)), { first: true });
  }

  get checked(): boolean {
    return this.#checked.value;
  }

  set checked(checked: boolean) {
    this.#checked.set(checked);
  }

  toggle(): void {
    this.checked = !this.checked;
  }

  /** Sets `checked`, and reports the change as the player's. */
  protected setValueAsPlayer(checked: boolean): void {
    this.#checked.set(checked, 'player');
  }

  protected override doDescribe(): Description {
    return { ...super.doDescribe(), pressed: this.checked };
  }

  get #hasCheckedLook(): boolean {
    return standsOut(this.resolveStateStyles(), WHILE_CHECKED);
  }

  #showsCheckedColorOver(usual: string): boolean {
    if (!this.checked || this.checkedTextColor === null || !this.#hasCheckedLook) return false;
    return this.resolveStyle('checkedTextColor').precedence >= this.resolveStyle(usual).precedence;
  }
}
