import type { Node } from '../node.js';
import { sameValue } from './plain-data.js';
import type { ResolvedStateStyle, ResolvedStyle } from './types.js';
import { stronger } from './values.js';

const fromInstance = (value: unknown): ResolvedStyle => ({ value, origin: 'instance', precedence: Infinity });

/** The instance wins. `node.values` has the same values, without their origins. */
export function resolveStyle(node: Node, name: string): ResolvedStyle {
  const own = node.ownStyles?.[name];
  if (own !== undefined) return fromInstance(own);
  const shared = node.sheet.styles.get(name)!;
  const ownerName = node.forwarding?.names[name];
  return ownerName ? stronger(shared, resolveStyle(node.styleOwner!, ownerName)) : shared;
}

/** The state styles that have a value. Widgets that are styled alike get the same list, which makes it a cache key. */
export function resolveStateStyles(node: Node): readonly ResolvedStateStyle[] {
  const { sheet, ownStyles, info, extras } = node;
  if (!extras.hasStateStyles) return sheet.stateStyles;
  if (extras.stateStyles) return extras.stateStyles;
  let styles = sheet.stateStyles;
  for (const name in ownStyles) {
    const { state, attribute = '' } = info.styleOf(name)!;
    if (!state || ownStyles[name] === undefined) continue;
    const others = styles.filter((other) => other.state !== state || other.attribute !== attribute);
    styles = [...others, { ...fromInstance(ownStyles[name]), state, attribute }];
  }
  if (styles !== sheet.stateStyles) {
    const recent = sheet.recentStateStyles;
    const same = recent.length === styles.length && styles.every((style, index) => sameValue(style, recent[index]));
    styles = same ? recent : (sheet.recentStateStyles = styles);
  }
  return (node.ownExtras.stateStyles = styles);
}

/**
 * The value of a style that `yields`. It is never a subclass's field of that name, and it is the library's default where
 * a subclass has declared a style of that name for itself.
 */
export function yieldingStyle(node: Node, name: string): unknown {
  const yielded = node.info.yieldedStyles?.get(name);
  return yielded ? yielded.fallback.value : node.values[name];
}
