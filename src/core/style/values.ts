import type { Node } from '../node.js';
import type { WidgetStyles } from '../widget-styles.js';
import type { Sheet } from './sheet.js';
import type { ResolvedStyle, StyleOrigin } from './types.js';

const SHARED = /*#__PURE__*/ Symbol('shared');

/**
 * The value in force of each style of a widget, so that reading one is a plain property access. Widgets that are styled
 * alike share one. A widget with values from an instance has its own, whose prototype is the shared one.
 */
export interface Values extends Readonly<WidgetStyles> {
  readonly [name: string]: unknown;
  readonly [SHARED]: Values;
}

type Names = Readonly<Record<string, string>>;

const RANK: Record<StyleOrigin, number> = { default: 0, theme: 1, class: 2, instance: 3 };

/** Between a widget's other sources and a forwarded style, the more deliberate one wins. */
export const stronger = (own: ResolvedStyle, forwarded: ResolvedStyle): ResolvedStyle =>
  RANK[forwarded.origin] >= RANK[own.origin] ? forwarded : own;

export function sharedValues(styles: Iterable<[string, ResolvedStyle]>, under?: Values): Values {
  const values = Object.create(under ?? Object.prototype) as Record<string | symbol, unknown>;
  for (const [name, { value }] of styles) values[name] = value;
  return (values[SHARED] = values) as unknown as Values;
}

/** A style as it would be if no instance had a value. */
function resolveShared({ sheet, forwarding, styleOwner }: Node, name: string): ResolvedStyle {
  const ownerName = forwarding?.names[name];
  const own = sheet.styles.get(name)!;
  return ownerName ? stronger(own, resolveShared(styleOwner!, ownerName)) : own;
}

const byObject = /*#__PURE__*/ new WeakMap<Names, Forwarding>();
const byContent = /*#__PURE__*/ new Map<string, Forwarding>();
const MOST_FORWARDINGS = 256;

/** Which of an owner's styles a taker shows. `names` maps the taker's names to the owner's, and `takers` back. */
export class Forwarding {
  readonly names: Names;
  readonly takers = new Map<string, string[]>();
  readonly #shared = new WeakMap<Sheet, WeakMap<Values, Values>>();

  /** Equal names give the same one, and so the same shared values. */
  static of(names: Names): Forwarding {
    let forwarding = byObject.get(names);
    if (forwarding) return forwarding;
    const key = JSON.stringify(names);
    if (byContent.size > MOST_FORWARDINGS) byContent.clear();
    byContent.set(key, (forwarding = byContent.get(key) ?? new Forwarding(names)));
    byObject.set(names, forwarding);
    return forwarding;
  }

  private constructor(names: Names) {
    this.names = { ...names };
    for (const name in names) this.takers.set(names[name]!, [...(this.takers.get(names[name]!) ?? []), name]);
  }

  /** Undefined until `share` has been called for such a pair. */
  sharedBy(taker: Node, owner: Node): Values | undefined {
    return this.#shared.get(taker.sheet)?.get(owner.values[SHARED]);
  }

  share({ sheet }: Node, owner: Node): Values {
    const styles = Object.entries(this.names).map(([name, ownerName]): [string, ResolvedStyle] => [
      name,
      stronger(sheet.styles.get(name)!, resolveShared(owner, ownerName)),
    ]);
    const values = sharedValues(styles, sheet.values);
    this.#shared.set(sheet, (this.#shared.get(sheet) ?? new WeakMap()).set(owner.values[SHARED], values));
    return values;
  }
}

/** Enters a value that comes from an instance: this one, or one that forwards it. */
export function setValue(node: Node, name: string, value: unknown): void {
  if (node.values === node.values[SHARED]) node.values = Object.create(node.values) as Values;
  (node.values as Record<string, unknown>)[name] = value;
}

/** Works a node's values out afresh, and those of its takers. The old object is left as it was. */
export function refreshValues(node: Node): void {
  const { styleOwner: owner, forwarding, ownStyles } = node;
  if (owner && forwarding) {
    const given = owner.values;
    node.values = forwarding.sharedBy(node, owner) ?? forwarding.share(node, owner);
    if (given !== given[SHARED]) {
      for (const ownerName of Object.keys(given))
        forwarding.takers.get(ownerName)?.forEach((name) => setValue(node, name, given[ownerName]));
    }
  } else node.values = node.sheet.values;
  for (const name in ownStyles) if (ownStyles[name] !== undefined) setValue(node, name, ownStyles[name]);
  for (let taker = node.firstTaker; taker; taker = taker.nextTaker) refreshValues(taker);
}
