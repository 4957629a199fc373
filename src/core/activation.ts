import { rectInGui } from './coordinates.js';
import type { ClickEvent, Modifiers } from './event-types.js';
import { route } from './events.js';
import { modifiersIn } from './modifiers.js';
import type { Node } from './node.js';

/** Clicks a widget without a pointer. */
export function activate(node: Node, source: ClickEvent['source'], held: Partial<Modifiers> = {}): void {
  if (node.disabled) return;
  const { x, y, width, height } = rectInGui(node);
  route(node.path(), 'click', {
    source,
    x: x + width / 2,
    y: y + height / 2,
    localX: 0,
    localY: 0,
    ...modifiersIn(held),
  });
}
