import { NODE } from '../core/node.js';
import { attach, type AttachOptions, detach } from '../core/tree.js';
import type { Widget } from '../core/widget.js';
import { UsageError } from '../errors.js';

/** Whatever has one child that can be replaced, such as a Bin or a ScrollBox. */
export interface OneChild {
  readonly child: Widget | null;
  /** Replaces the current child, and returns the new one. */
  add<Child extends Widget>(child: Child): Child;
  clear(): void;
}

/** Throws unless `child` is the one that `holder` holds. It is the check for a holder's `remove`. */
export function demandHeld(holder: Widget & OneChild, child: Widget): void {
  if (!child || child !== holder.child)
    throw new UsageError(holder, `${child} is not its child. Use the widget that holds it, its "parent".`);
}

/** A place for one child among a widget's children. It stays right however the child leaves. */
export class ChildSlot implements OneChild {
  readonly #owner: Widget;
  readonly #options: Pick<AttachOptions, 'slot' | 'group'>;
  #child: Widget | null = null;

  /** The child is attached with `options`. The owner claims for it and places it, as for any child. */
  constructor(owner: Widget, options: Pick<AttachOptions, 'slot' | 'group'> = {}) {
    this.#owner = owner;
    this.#options = options;
  }

  get child(): Widget | null {
    return this.#child;
  }

  /** Replaces the current child. A constructor does it in silence. */
  add<Child extends Widget>(child: Child, { silent = false } = {}): Child {
    const old = this.#child;
    if (old && child === old) return child;
    const onLink = () => {
      this.#child = child;
      return () => {
        this.#child = null;
      };
    };
    attach(this.#owner[NODE], child, { ...this.#options, before: old, replace: old ? [old] : [], onLink, silent });
    return child;
  }

  clear(): void {
    if (this.#child) detach(this.#owner[NODE], this.#child);
  }
}
