import type { GuiEvent } from '../../core/event-types.js';
import type { AddedProperty } from '../../core/style/added-property.js';
import type { ChangeEvent, ChangeEvents, ChangeSource } from '../../kit/change.js';
import { styleAlias } from '../../kit/styles.js';

export interface ToggleEvent extends GuiEvent {
  readonly checked: boolean;
  readonly source: ChangeSource;
}

export interface ToggleEvents extends ChangeEvents<boolean> {
  /** It comes just before `change`, which every control has. */
  toggle: ToggleEvent;
}

export interface ToggleMethods {
  onToggle?(event: ToggleEvent): unknown;
  onChange?(event: ChangeEvent<boolean>): unknown;
}

/** On a toggle, `value` is another name for `checked`. */
export const VALUE_IS_CHECKED: Readonly<Record<string, AddedProperty>> = {
  value: /*#__PURE__*/ styleAlias('value', 'checked'),
};
