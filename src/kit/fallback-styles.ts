import { NODE } from '../core/node.js';
import { demandValues } from '../core/style/write.js';
import type { Widget } from '../core/widget.js';
import { setOwnerDefaults, sharedStyleOf, watchStyles } from './styles.js';

type StyleValues = Readonly<Record<string, unknown>>;

interface Fallback {
  value: unknown;
  /** What the stock class gives, which is no choice of the user's. */
  stock: unknown;
  /** The owner default that is in force on its behalf. */
  applied: unknown;
}

const fallbacksOf = /*#__PURE__*/ new WeakMap<Widget, Map<string, Fallback>>();

function apply(widget: Widget, fallbacks: Map<string, Fallback>): void {
  for (const [name, fallback] of fallbacks) {
    const shared = sharedStyleOf(widget, name);
    const isUnset = shared.origin === 'default' || shared.value === fallback.stock;
    const value = isUnset ? fallback.value : undefined;
    if (value === fallback.applied) continue;
    const ofOwner = widget[NODE].extras.ownerDefaults?.get(name);
    if (ofOwner && ofOwner.value !== fallback.applied) continue;
    fallback.applied = value;
    setOwnerDefaults(widget, { [name]: value });
  }
}

/**
 * Gives a widget styles that hold only where nobody has chosen any: not the instance, its owner's defaults, its class or
 * the theme. `undefined` takes one away. `stock` has the values of the stock class, which do not count as a choice.
 */
export function setFallbackStyles(widget: Widget, styles: StyleValues, stock: StyleValues = {}): void {
  demandValues(widget[NODE], styles);
  const fallbacks = fallbacksOf.get(widget) ?? new Map<string, Fallback>();
  if (!fallbacksOf.has(widget)) {
    fallbacksOf.set(widget, fallbacks);
    // The theme is known only in a GUI, and may change.
    watchStyles(widget, () => apply(widget, fallbacks));
  }
  for (const [name, value] of Object.entries(styles))
    fallbacks.set(name, { value, stock: stock[name], applied: fallbacks.get(name)?.applied });
  apply(widget, fallbacks);
}
