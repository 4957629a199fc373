import type { Description } from '../../core/description.js';
import type { Handlers } from '../../core/event-types.js';
import type { WidgetState } from '../../core/node.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, ResolvedStateStyle, StateStyles, Styles } from '../../core/style/types.js';
import type { Color } from '../../paint/color.js';
import { Button, type ButtonOptions } from '../controls/button.js';
import { type ChangeSource, sourceOf } from '../controls/change.js';
import {
  CHECKED_STATES,
  type CheckedBackgroundStyles,
  NO_STAND_INS,
  standsOut,
  WHILE_CHECKED,
  withStandIns,
} from '../parts/alternate-looks.js';
import type { ToggleEvents, ToggleMethods } from './toggle-events.js';
import type { TextSource } from '../../core/readable.js';

export interface ToggleButtonStyles extends CheckedBackgroundStyles {
  checked: boolean;
  checkedTextColor: Color;
}

export interface ToggleButtonOptions extends ButtonOptions, Partial<ToggleButtonStyles>, Handlers<ToggleEvents> {}

export interface ToggleButton extends Omit<ToggleButtonStyles, 'checked'>, ToggleMethods {}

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

  declare readonly eventTypes: ToggleEvents;

  #state: WidgetState = this.isEnabled ? 'base' : 'off';

  constructor(text?: TextSource, options?: ToggleButtonOptions);
  constructor(options?: ToggleButtonOptions);
  constructor(text?: TextSource | ToggleButtonOptions, options?: ToggleButtonOptions) {
    super(text as string, options);
    this.on('click', (event) => this.#check(!this.checked, sourceOf(event)), { first: true });
  }

  get checked(): boolean {
    return this.resolveStyle('checked').value as boolean;
  }

  set checked(checked: boolean) {
    this.#check(checked, 'code');
  }

  toggle(): void {
    this.checked = !this.checked;
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.doChangeState(this.#state);
  }

  protected override doChangeState(state: WidgetState): void {
    this.#state = state;
    super.doChangeState(this.checked && state !== 'off' && !this.#hasCheckedLook ? 'down' : state);
  }

  protected override doDescribe(): Description {
    return { ...super.doDescribe(), pressed: this.checked };
  }

  /** @internal */
  protected override $pickStateStyles(): readonly ResolvedStateStyle[] {
    return withStandIns(this.resolveStateStyles(), this.checked ? WHILE_CHECKED : NO_STAND_INS);
  }

  /** @internal */
  protected override $pickTextColor(state: WidgetState): string {
    // The base constructor asks too, before this class's private members exist.
    const usual = super.$pickTextColor(state);
    if (!this.checked || this.checkedTextColor === null || !standsOut(this.resolveStateStyles(), WHILE_CHECKED))
      return usual;
    return this.resolveStyle('checkedTextColor').precedence >= this.resolveStyle(usual).precedence
      ? 'checkedTextColor'
      : usual;
  }

  get #hasCheckedLook(): boolean {
    return standsOut(this.resolveStateStyles(), WHILE_CHECKED);
  }

  #check(wanted: boolean, source: ChangeSource): void {
    const previous = this.checked;
    this.setStyles({ checked: wanted });
    const { checked } = this;
    if (checked === previous) return;
    this.emit('toggle', { checked, source });
    this.emit('change', { value: checked, previous, source });
  }
}
