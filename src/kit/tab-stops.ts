import { whileAttached } from '../core/event-tools.js';
import { type Node, NODE } from '../core/node.js';
import type { Widget } from '../core/widget.js';

export interface SharedTabStop {
  /** The same object for all that share the stop, or null for none just now. */
  group(): object | null;
  /** Whether Tab enters the group here. Where none says so, it enters at the first that it comes to. */
  isChosen(): boolean;
}

const sharers = /*#__PURE__*/ new WeakMap<Widget, SharedTabStop>();

/** What a widget shares its Tab stop through, if anything. */
export const tabGroupOf = (widget: Widget | null): object | null => (widget && sharers.get(widget)?.group()) ?? null;

function pickTabStops(order: Node[], focused: Node | null): Node[] {
  const rankOf = (node: Node) => (node === focused ? 2 : Number(sharers.get(node.widget)!.isChosen()));
  const groups = order.map(({ widget }) => tabGroupOf(widget));
  const stops = new Map<object | null, Node>();
  order.forEach((node, index) => {
    const group = groups[index]!;
    const best = stops.get(group);
    if (group && (!best || rankOf(node) > rankOf(best))) stops.set(group, node);
  });
  return order.filter((node, index) => !groups[index] || stops.get(groups[index]!) === node);
}

/** Makes a widget one Tab stop with the others of its group, as radio buttons are. The arrows still reach each of them. */
export function shareTabStop(widget: Widget, rules: SharedTabStop): void {
  sharers.set(widget, rules);
  whileAttached(widget[NODE], (stage) => {
    stage.pickTabStops = pickTabStops;
    return () => {};
  });
}
