import type { Widget } from '../../core/widget.js';
import { ChildSlot, demandHeld } from '../../kit/child-slot.js';
import { contentOf } from './surface-tools.js';
import { Surface } from './surface.js';

/** A surface with one child that is the user's to set, and no look of its own. Frame is the one with a look. */
export abstract class Holder extends Surface {
  readonly #slot = new ChildSlot(this, { inside: contentOf(this) });

  get child(): Widget | null {
    return this.#slot.child;
  }

  /** Replaces the current child. */
  add<Child extends Widget>(child: Child): Child {
    return this.#slot.add(child);
  }

  remove(child: Widget): void {
    demandHeld(this, child);
    this.clear();
  }

  clear(): void {
    this.#slot.clear();
  }
}
