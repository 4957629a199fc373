import type { Widget } from '../../core/widget.js';
import { UsageError } from '../../errors.js';
import { Surface } from './surface.js';

/** A surface with one child that is the user's to set, and no look of its own. */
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
    if (!child || child !== this.child)
      throw new UsageError(this, `${child} is not its child. Use the widget that holds it, its "parent".`);
    this.clear();
  }

  clear(): void {
    this.clearContent();
  }
}
