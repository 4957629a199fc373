import type { ThemeDefaults } from '../../core/style/theme.js';
import { Widget } from '../../core/widget.js';
import type { Rect, Size } from '../../geometry/rect.js';
import { Holder } from '../foundation/holder.js';

/** Holds what is being dragged, above everything. */
export class DragGhost extends Holder {
  static override themeKey = 'DragGhost';
  static override themeDefaults: ThemeDefaults = { DragGhost: { opacity: 0.85 } };
  static override custom_accessible_role: string | null = 'none';
  static override custom_focusable: boolean | null = false;
}

/** Gives a ghost its size in a floating layer, and is what moves, so that the ghost's own `transform` is the game's. */
export class GhostMount extends Widget {
  readonly #leastSize: Size;

  constructor(ghost: DragGhost, leastSize: Size) {
    super();
    this.#leastSize = leastSize;
    this.attachChild(ghost);
  }

  get wantedRect(): Rect {
    const width = Math.max(this.#leastSize.width, this.claimedWidth);
    return { x: 0, y: 0, width, height: Math.max(this.#leastSize.height, this.claimHeightAt(width)) };
  }
}
