import { inset } from '../../geometry/insets.js';
import type { Node } from '../node.js';
import type { Stage } from '../stage.js';
import { camelCase } from './declaration.js';
import { resolveStyle, yieldingStyle } from './read.js';
import type { WhenRule } from './when-rules.js';
import { writePlain } from './write.js';

export function ruleHolds(rule: WhenRule, { view, margins, pointerKind }: Stage): boolean {
  const { width, height } = inset(view.width, view.height, margins);
  const shape = width > height ? 'landscape' : 'portrait';
  const { minWidth = 0, maxWidth = width, minHeight = 0, maxHeight = height } = rule;
  const { orientation = shape, pointer = pointerKind } = rule;
  const fits = width >= minWidth && width <= maxWidth && height >= minHeight && height <= maxHeight;
  return fits && orientation === shape && pointer === pointerKind;
}

/**
 * Gives a widget the styles of the rules that hold, as if they were the instance's, and gives it back its own where a
 * rule has stopped holding. A rule beats what comes from its own source, or from a weaker one.
 */
export function applyWhen(node: Node): void {
  const rules = (node.stage && (yieldingStyle(node, 'when') as readonly WhenRule[] | null)) ?? [];
  const { precedence } = resolveStyle(node, 'when');
  const before = node.extras.covered ?? new Map<string, unknown>();
  const values = new Map(before);
  const covered = new Map<string, unknown>();
  for (const { styles } of rules.filter((rule) => ruleHolds(rule, node.stage!))) {
    for (const key in styles) {
      const name = camelCase(key);
      const own = before.has(name) ? before.get(name) : node.ownStyles?.[name];
      if (precedence < (own === undefined ? node.sheet.styles.get(name)!.precedence : Infinity)) continue;
      covered.set(name, own);
      values.set(name, styles[key]);
    }
  }
  node.ownExtras.covered = null;
  values.forEach((value, name) => writePlain(node, name, node.info.styles.get(name)!, value));
  node.ownExtras.covered = covered;
}

/** The view or the pointer has changed. */
export function applyEveryWhen({ root }: Stage): void {
  root.walk((node) => node.extras.covered && applyWhen(node));
}
