import type { Widget } from '../../core/widget.js';
import { demandHeld } from '../../kit/child-slot.js';
import { Surface } from './surface.js';

/** A surface with one child that is the user's to set, and no look of its own. Frame is the one with a look. */
export abstract class Holder extends Surface {
  get child(): Widget | null {
    return this.getContent();
  }

  /** Replaces the current child. */
  add<Child extends Widget>(child: Child): Child {
    this.setContent(child);
    return child;
  }

  remove(child: Widget): void {
    demandHeld(this, child);
    this.clear();
  }

  clear(): void {
    this.clearContent();
  }
}
