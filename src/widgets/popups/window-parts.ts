import type { GuiMouseEvent } from '../../core/event-types.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import { Widget } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import type { Size } from '../../geometry/rect.js';
import { Mark } from '../foundation/mark.js';
import { Holder } from '../foundation/holder.js';
import { DIMMED } from '../foundation/surface.js';
import { Label } from '../text/label.js';

export class WindowTitle extends Label {
  static override themeKey = 'WindowTitle';
  static override themeDefaults: ThemeDefaults = { WindowTitle: { bold: true } };
  static override custom_alignment: Alignment = 'fill horz';
  static override custom_ellipsis = true;
}

/** Holds the title and the close button, and moves the window. */
export class WindowBar extends Holder {
  static override themeKey = 'WindowBar';
  static override themeDefaults: ThemeDefaults = { WindowBar: { padding: { bottom: 8 }, base_radius: 4 } };
  static override custom_grab_mouse_on_click: boolean = true;
}

/** Which edges a drag moves along each axis: -1 the first, 1 the last, 0 neither. */
export type Edges = readonly [x: number, y: number];

export const EDGE_REACH = 6;
const CORNER_REACH = 20;

/** The band round a window that resizes it. */
export class WindowEdges extends Widget {
  static override custom_grab_mouse_on_click: boolean = true;
  static override custom_layout_direction: string | null = 'ltr';
  static override custom_propagate_mouse_events: boolean = false;

  #size: Size = { width: 0, height: 0 };

  constructor() {
    super();
    this.attachChild(
      new Mark({ shape: 'corner', size: 8, thickness: 1, padding: 8, alignment: 'bottom right', opacity: DIMMED }),
    );
    this.on('mouseMotion', (event) => {
      const [x, y] = this.edgesAt(event);
      this.cursor = `${!x ? 'ns' : !y ? 'ew' : x === y ? 'nwse' : 'nesw'}-resize`;
    });
  }

  edgesAt({ localX, localY }: GuiMouseEvent): Edges {
    const along = (at: number, length: number) => (at >= length - CORNER_REACH ? 1 : at < CORNER_REACH ? -1 : 0);
    return [along(localX, this.#size.width), along(localY, this.#size.height)];
  }

  protected override doResize(width: number, height: number): void {
    this.#size = { width, height };
  }

  protected override isUnderMouse(x: number, y: number): boolean {
    const [toRight, toBottom] = [this.#size.width - x, this.#size.height - y];
    return (
      super.isUnderMouse(x, y) &&
      (Math.min(x, y, toRight, toBottom) < EDGE_REACH || Math.max(toRight, toBottom) < CORNER_REACH)
    );
  }
}
