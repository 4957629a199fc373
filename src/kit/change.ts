import type { ClickEvent, GuiEvent, WidgetEvents } from '../core/event-types.js';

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

/** Who a click counts as, for the change that it makes. */
export const sourceOf = ({ source }: ClickEvent): ChangeSource => (source === 'code' ? 'code' : 'player');
