import { Container } from '../../core/container.js';
import type { Claim } from '../../core/node.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import { EPSILON, holdsPoint, type Rect } from '../../geometry/rect.js';
import { fitAlone, floatOverGui, rectIn } from '../../kit/layout.js';

/** Above the layers that a game gives its own widgets. Dialogs and popups share it, so the newest is on top. */
export const DIALOG_LAYER = 1e9;
/** For what only shows, and takes no input. */
export const NOTICE_LAYER = 2e9;

/** A widget that places itself on the screen. */
export interface Floating extends Widget {
  /** What it keeps clear at the edges of the screen. With one, it is scaled down where it is too large for the rest. */
  readonly $screenMargin?: number;
  /** Under a `scale`, the screen is given in the widget's smaller pixels. The corner of the margin keeps its place. */
  $floatIn(screen: Rect, scale: number): Rect;
}

/** Covers the screen and claims nothing. Wherever it has no child, the pointer reaches what lies under it. */
export class FloatingLayer extends Container {
  static override mirrorsChildren: boolean = false;

  readonly #takesPointers: boolean;

  constructor(takesPointers: boolean, options?: WidgetOptions) {
    super(options);
    floatOverGui(this);
    this.#takesPointers = takesPointers;
  }

  add(child: Floating): void {
    this.attachChild(child);
  }

  /** Leaves the GUI, with its children. */
  dispose(): void {
    (this.parent as Container | null)?.remove(this);
    this.clear();
  }

  protected override doClaim(): Claim {
    return { width: 0, height: 0 };
  }

  protected override doResizeChildren(width: number, height: number): void {
    for (const child of this.children as Floating[]) {
      const margin = child.$screenMargin ?? 0;
      const scale = margin ? fitAlone(child, inset(width, height, insetsOf(margin))) : 1;
      const enlarged = (length: number) => Math.floor((length - 2 * margin) / scale + EPSILON) + 2 * margin;
      this.placeChild(child, child.$floatIn({ x: 0, y: 0, width: enlarged(width), height: enlarged(height) }, scale));
    }
  }

  protected override isUnderMouse(localX: number, localY: number): boolean {
    return this.#takesPointers && this.children.some((child) => holdsPoint(rectIn(this, child.rect), localX, localY));
  }
}
