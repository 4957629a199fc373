import type { GuiEvent } from '../../core/event-types.js';
import type { ChangeEvent, ChangeEvents, ChangeSource } from '../controls/change.js';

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
