import type { ClickEvent, GuiEvent, WidgetEvents } from '../../core/event-types.js';

/** Who made a change. Cues play only for the player's. */
export type ChangeSource = 'player' | 'code';

export interface ChangeEvent<Value> extends GuiEvent {
  readonly value: Value;
  readonly previous: Value;
  readonly source: ChangeSource;
}

export interface ChangeEvents<Value> extends WidgetEvents {
  change: ChangeEvent<Value>;
}

export const sourceOf = ({ source }: ClickEvent): ChangeSource => (source === 'code' ? 'code' : 'player');

export const isByPointer = ({ source }: ClickEvent): boolean => ['mouse', 'touch', 'pen'].includes(source);

/** Says that a key or an action has been dealt with, so that neither the GUI nor an ancestor acts on it. */
export function consume(event: GuiEvent): void {
  event.preventDefault();
  event.stopPropagation();
}
