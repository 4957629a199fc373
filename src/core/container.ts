import { RELEASE } from './tree.js';
import { Widget } from './widget.js';

/** A widget whose children are the user's to add and remove. Each subclass has its own `add`. */
export abstract class Container extends Widget {
  remove(child: Widget): void {
    this.detachChild(child);
  }

  /** @internal */
  [RELEASE](child: Widget): void {
    this.remove(child);
  }

  clear(): void {
    // A handler may have taken a later child away already.
    for (const child of this.children) if (child.parent === this) this.remove(child);
  }
}
