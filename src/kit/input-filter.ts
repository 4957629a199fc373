import { hasTrait, INPUT } from '../core/event-table.js';
import type { GuiEvent } from '../core/event-types.js';
import { NODE, type Node } from '../core/node.js';
import type { Widget } from '../core/widget.js';
import type { Gui } from '../gui/gui.js';

/** An event by which the player acts, with the fields that some of those have. Only filters see the type `shortcut`. */
export interface PlayerEvent extends GuiEvent {
  readonly action?: string | null;
  readonly key?: string;
  readonly repeat?: boolean;
  readonly source?: string;
  readonly x?: number;
  readonly y?: number;
}

/** Returns whether the event goes on: to all on its way, to none, or to those that a function picks. */
export type InputFilter = (event: PlayerEvent) => boolean | ((widget: Widget) => boolean);

/** Shows `filter` all input before any handler has it, until the returned function is called. The newest filter is first. */
export function filterInput(gui: Gui, filter: InputFilter): () => void {
  const { filters } = gui[NODE].stage!;
  const pick = (event: PlayerEvent, nodes: readonly Node[]) => {
    const passes = !hasTrait(event.type, INPUT) || event.source === 'code' || filter(event);
    return passes === true ? nodes : nodes.filter(({ widget }) => passes && passes(widget));
  };
  filters.add(pick);
  return () => void filters.delete(pick);
}

/** Whether the GUI would move focus for this key. */
export const movesFocus = ({ action, key }: PlayerEvent): boolean =>
  key === 'Tab' || /^(up|down|left|right)$/.test(action ?? '');
