import type { Node } from '../core/node.js';
import { snakeCase } from '../core/style/declaration.js';
import { resolveStyle } from '../core/style/read.js';
import type { StyleOrigin } from '../core/style/types.js';
import { stronger } from '../core/style/values.js';
import type { Widget } from '../core/widget.js';
import { nodeOf } from './facts.js';

export interface StyleFact {
  readonly name: string;
  readonly value: unknown;
  readonly origin: StyleOrigin;
  /** In words: `'instance'`, `'class MenuButton'`, `'theme entry Button.primary'` or `'default'`. */
  readonly source: string;
}

function classGiving({ widget }: Node, name: string): string {
  const key = `custom_${snakeCase(name)}`;
  let type = widget.constructor as typeof Widget;
  while (!Object.hasOwn(type, key) || type[key as 'custom_padding'] === undefined)
    type = Object.getPrototypeOf(type) as typeof Widget;
  return (Object.hasOwn(type, 'themeKey') ? type.themeKey : type.name) || `${type.themeKey}.styled`;
}

/** The strongest entry that has the style, which is the one that the sheet took. */
function entryGiving({ info, sheet, stage, values }: Node, name: string): string | undefined {
  const { schemes } = sheet.theme!;
  const flat = schemes.get(stage?.colorScheme ?? null) ?? schemes.get(null)!;
  for (const { themeKey, themeDefaults } of [...info.levels].reverse()) {
    const tables = [flat.extendsBuiltIn ? themeDefaults : {}, ...flat.layers.map(({ entries }) => entries)];
    const has = (entry: string) =>
      tables.some((table) => (table?.[entry] as Record<string, unknown> | undefined)?.[snakeCase(name)] !== undefined);
    const entry = themeKey && [`${themeKey}.${values.variant}`, themeKey].find(has);
    if (entry) return entry;
  }
  return undefined;
}

function sourceOf(node: Node, name: string): string {
  if (node.extras.covered?.has(name)) return `a "when" rule from ${sourceOf(node, 'when')}`;
  if (node.ownStyles?.[name] !== undefined) return 'instance';
  const own = node.sheet.styles.get(name)!;
  const [owner, ownerName] = [node.styleOwner!, node.forwarding?.names[name]];
  if (ownerName && resolveStyle(owner, ownerName).origin !== 'default') {
    const forwarded = resolveStyle(owner, ownerName);
    if (stronger(own, forwarded).origin === forwarded.origin)
      return `${sourceOf(owner, ownerName)}, through ${ownerName} of ${owner.info.name}`;
  }
  if (own.origin === 'class') return `class ${classGiving(node, name)}`;
  return own.origin === 'theme' ? `theme entry ${entryGiving(node, name)}` : 'default';
}

/** Each style that has a value, with where that came from. */
export function listStyles(widget: Widget): StyleFact[] {
  const node = nodeOf('listStyles', widget);
  return [...node.info.styles.keys()].flatMap((name) => {
    const { value, origin } = resolveStyle(node, name);
    const isSecret = name === 'text' && node.values.password;
    return value === undefined
      ? []
      : { name, value: isSecret ? '(hidden)' : value, origin, source: sourceOf(node, name) };
  });
}
