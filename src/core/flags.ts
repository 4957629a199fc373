import { checkBoolean, demand } from '../errors.js';
import { whileAttached } from './event-tools.js';
import { guard } from './events.js';
import { setOwnState } from './inherited.js';
import { type Node, NODE } from './node.js';
import { isReadable } from './readable.js';
import { type AddedProperty, defineField, isOfGameClass } from './style/added-property.js';

// A widget's own `hidden`, `disabled` and `collapsed`. They are no styles, but they follow live values as styles do.

export const FLAGS = { hidden: 'selfHidden', disabled: 'selfDisabled', collapsed: 'collapsed' } as const;

export type Flag = keyof typeof FLAGS;

const tiesOf = /*#__PURE__*/ new WeakMap<Node, Partial<Record<Flag, () => void>>>();

/** It goes through the methods, which a subclass may have overridden. */
function applyFlag(node: Node, name: Flag, value: unknown): void {
  const { widget } = node;
  demand(widget, name, value, checkBoolean);
  if (name === 'collapsed') setOwnState(node, name, value as boolean);
  else if (name === 'hidden') widget[value ? 'hide' : 'unhide']();
  else widget[value ? 'disable' : 'enable']();
}

/** Ties a flag to a live value, or for a plain one unties it. Returns the value that the flag should have now. */
export function tieFlag(node: Node, name: Flag, given: unknown = false): boolean {
  const isLive = isReadable(given);
  const value = isLive ? given.value : given;
  demand(node.widget, name, value, checkBoolean);
  tiesOf.get(node)?.[name]?.();
  if (isLive) {
    const update = () => guard(node.stage, node, () => applyFlag(node, name, given.value));
    const untie = whileAttached(node, () => {
      update();
      return given.subscribe(update);
    });
    tiesOf.set(node, { ...tiesOf.get(node), [name]: untie });
  }
  return value as boolean;
}

export function flagProperty(name: Flag): AddedProperty {
  return {
    configurable: true,
    get() {
      return this[NODE].extras[FLAGS[name]];
    },
    set(value = false) {
      if (checkBoolean(value) && !isReadable(value) && isOfGameClass(this)) defineField(this, name, value);
      else applyFlag(this[NODE], name, tieFlag(this[NODE], name, value));
    },
  };
}
