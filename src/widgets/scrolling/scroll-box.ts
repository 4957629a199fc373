import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Widget } from '../../core/widget.js';
import { demandHeld, type OneChild } from '../../kit/child-slot.js';
import { ScrollFrame, type ScrollFrameOptions } from './scroll-frame.js';

export interface ScrollBoxOptions extends ScrollFrameOptions {}

/** One child that scrolls, with bars. It claims next to nothing along an axis that scrolls, so give it room. */
export class ScrollBox extends ScrollFrame implements OneChild {
  static override themeKey = 'ScrollBox';
  static override themeDefaults: ThemeDefaults = { ScrollBox: { inner_padding: 6 } };

  get child(): Widget | null {
    return this.pane.child;
  }

  /** Replaces the current child. */
  add<Child extends Widget>(child: Child): Child {
    return this.pane.add(child);
  }

  remove(child: Widget): void {
    demandHeld(this, child);
    this.pane.remove(child);
  }

  clear(): void {
    this.pane.clear();
  }
}
