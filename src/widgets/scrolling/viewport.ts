import type { RepeatEvent } from '../../core/event-types.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import type { Widget } from '../../core/widget.js';
import { Gui } from '../../gui/gui.js';
import { forwardSign } from '../../kit/direction.js';
import { scrollerOf, ScrollPane, type ScrollPaneOptions } from './scroll-pane.js';

export interface ViewportStyles {
  /** In pixels a second, while the pointer of a `PanningGui` is against an edge. */
  panSpeed: number;
}

export interface ViewportOptions extends ScrollPaneOptions, Partial<ViewportStyles> {}

const emitsPan = (type: typeof Widget): boolean =>
  !!type.events && (type.events.includes('mousePan') || emitsPan(Object.getPrototypeOf(type) as typeof Widget));

export interface Viewport extends ViewportStyles {}

/** A pane for a map. It scrolls both ways, and follows the GUI's `mousePan`. */
export class Viewport extends (ScrollPane as typeof ScrollPane & Customs<ViewportStyles>) {
  static override themeKey = 'Viewport';
  static override styles: Styles = { panSpeed: { type: 'size', default: 600, affects: 'group' } };
  static override custom_layout_direction: string | null = 'ltr';
  static override custom_scroll_direction: string = 'both';

  constructor(options?: Live<ViewportOptions>) {
    super(options);
    this.whileAttached(() => {
      const gui = Gui.of(this)!;
      const pan = ({ directionX, directionY, dt }: RepeatEvent & { directionX: number; directionY: number }) => {
        const way = (this.panSpeed * dt) / 1000;
        if (this.isEnabled && !this.isHidden)
          scrollerOf(this).push(forwardSign(this) * directionX * way, directionY * way);
      };
      // Only some kinds of GUI have the event.
      return emitsPan(gui.constructor as typeof Widget)
        ? gui.on('mousePan' as 'mouseHold', pan as () => void)
        : () => {};
    });
  }

  /** Scrolls a point of the content, from its corner, as near to the middle as it can go. */
  centerOn(x: number, y: number): void {
    const { width, height } = scrollerOf(this).view;
    this.scrollTo(x - width / 2, y - height / 2);
  }
}
