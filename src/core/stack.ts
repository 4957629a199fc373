import { checkNumber, demand } from '../errors.js';
import { Container } from './container.js';
import type { Widget } from './widget.js';

// It lives in the core because the Gui is one.

/** Lays its children on top of each other, each over its whole rect. */
export class Stack extends Container {
  static override themeKey = 'Stack';

  /** Higher layers lie on top, and within a layer, later children do. */
  add<Child extends Widget>(child: Child, layer = 0): Child {
    demand(this, 'layer', layer, checkNumber);
    return this.attachChild(child, layer ? { group: { layer } } : {});
  }

  /** Puts a child on top of the others in its layer. */
  raise(child: Widget): void {
    this.moveChild(child, null);
  }
}
