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

/** Where a slot keeps its child. With `silent`, it sends its owner no `attachChild` or `detachChild`. */
export interface ChildPlace extends OneChild {
  add<Child extends Widget>(child: Child, options?: { silent?: boolean }): Child;
}

export interface ChildSlotOptions extends Pick<AttachOptions, 'slot' | 'group'> {
  /** Keeps the child there, such as in `contentOf(owner)`, and does not attach it to the owner itself. */
  readonly inside?: ChildPlace;
}

/** A place among the owner's own children. */
class OwnPlace implements ChildPlace {
  child: Widget | null = null;
  readonly #owner: Widget;
  readonly #options: Pick<AttachOptions, 'slot' | 'group'>;

  constructor(owner: Widget, options: Pick<AttachOptions, 'slot' | 'group'>) {
    this.#owner = owner;
    this.#options = options;
  }

  add<Child extends Widget>(child: Child, { silent = false } = {}): Child {
    const old = this.child;
    if (old && child === old) return child;
    const onLink = () => {
      this.child = child;
      return () => {
        this.child = null;
      };
    };
    attach(this.#owner[NODE], child, { ...this.#options, before: old, replace: old ? [old] : [], onLink, silent });
    return child;
  }

  clear(): void {
    if (this.child) detach(this.#owner[NODE], this.child);
  }
}

const firstSlots = /*#__PURE__*/ new WeakMap<Widget, ChildSlot>();

/** A place for one child of a widget. It stays right however the child leaves. */
export class ChildSlot implements OneChild {
  /** The first slot that was made for a widget. It is how a subclass reaches that of a Frame, a Holder or a Popup. */
  static of(owner: Widget): ChildSlot {
    const slot = firstSlots.get(owner);
    if (!slot) throw new UsageError(owner, 'it has no ChildSlot. Make one with "new ChildSlot(this)".');
    return slot;
  }

  #place: ChildPlace;

  /** The child is attached with `slot` and `group`. The owner claims for it and places it, as for any child. */
  constructor(owner: Widget, { inside, ...options }: ChildSlotOptions = {}) {
    this.#place = inside ?? new OwnPlace(owner, options);
    if (!firstSlots.has(owner)) firstSlots.set(owner, this);
  }

  get child(): Widget | null {
    return this.#place.child;
  }

  /** Replaces the current child. A constructor does it in silence. */
  add<Child extends Widget>(child: Child, options?: { silent?: boolean }): Child {
    return this.#place.add(child, options);
  }

  clear(): void {
    this.#place.clear();
  }

  /**
   * For a constructor: puts `wrapper` where the child goes, and from then on keeps the child in `inside`, which is the
   * wrapper or lies in it. That is how a window gets a title bar around its content. Returns the wrapper.
   */
  wrap<Wrapper extends Widget>(wrapper: Wrapper, inside: OneChild): Wrapper {
    const { child } = this;
    this.add(wrapper, { silent: true });
    this.#place = inside;
    if (child) inside.add(child);
    return wrapper;
  }
}
