import type { GuiEvent } from '../core/event-types.js';
import { NODE, type Node } from '../core/node.js';
import type { Widget } from '../core/widget.js';
import type { Gui } from '../gui/gui.js';

/** What a player's input turns into. `shortcut` is seen only by filters. */
const INPUT =
  /^(mouse(Press|Release|Drag|Hold|Scroll)|(double|triple|outside)Click|click|longPress|dragStart|key(Down|Up)|action|stickMove|textInput|shortcut)$/;

/** The fields that some of those events have. */
export interface InputEvent extends GuiEvent {
  readonly action?: string | null;
  readonly key?: string;
  readonly repeat?: boolean;
  readonly source?: string;
  readonly x?: number;
  readonly y?: number;
}

/** Returns whether the event goes on: to all on its way, to none, or to those that a function picks. */
export type InputFilter = (event: InputEvent) => boolean | ((widget: Widget) => boolean);

/** Shows `filter` all input before any handler has it, until the returned function is called. The newest filter is first. */
export function filterInput(gui: Gui, filter: InputFilter): () => void {
  const { filters } = gui[NODE].stage!;
  const pick = (event: InputEvent, nodes: readonly Node[]) => {
    const passes = !INPUT.test(event.type) || event.source === 'code' || filter(event);
    return passes === true ? nodes : nodes.filter(({ widget }) => passes && passes(widget));
  };
  filters.add(pick);
  return () => void filters.delete(pick);
}

/** Whether the GUI would move focus for this key. */
export const movesFocus = ({ action, key }: InputEvent): boolean =>
  key === 'Tab' || /^(up|down|left|right)$/.test(action ?? '');
