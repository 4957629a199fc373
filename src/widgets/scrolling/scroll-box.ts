import type { AddedProperty } from '../../core/style/added-property.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles } from '../../core/style/types.js';
import type { Widget } from '../../core/widget.js';
import { demandHeld, type OneChild } from '../../kit/child-slot.js';
import { PANE_STYLES, ScrollFrame, type ScrollFrameOptions } from './scroll-frame.js';
import { SNAP_PROPERTIES, SNAP_STYLES, type Snapping, type SnapStyles } from './scroll-pane.js';

export interface ScrollBoxOptions extends ScrollFrameOptions, Partial<SnapStyles> {}

const SNAPPING_PANE_STYLES = { ...PANE_STYLES, scrollSnap: 'scrollSnap' };

export interface ScrollBox extends Snapping {}

/**
 * One child that scrolls, with bars. It claims next to nothing along an axis that scrolls, so give it room.
 *
 * @example
 * const lines = gui.add(new ScrollBox({ sizeHint: [320, 160] })).add(new VBox());
 * lines.pack(new Label('Ash has joined.', { wrap: true }));
 */
export class ScrollBox extends ScrollFrame implements OneChild {
  static override themeKey = 'ScrollBox';
  static override themeDefaults: ThemeDefaults = { ScrollBox: { inner_padding: 6 } };
  static override styles: Styles = SNAP_STYLES;
  static override addedProperties: Readonly<Record<string, AddedProperty>> = SNAP_PROPERTIES;
  declare static custom_scroll_snap?: SnapStyles['scrollSnap'] | (string & {});

  constructor(options?: Live<ScrollBoxOptions>) {
    super(options);
    this.forwardStyles(this.pane, SNAPPING_PANE_STYLES);
  }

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
