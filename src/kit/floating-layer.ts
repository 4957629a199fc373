import { Container } from '../core/container.js';
import type { Claim } from '../core/node.js';
import { without } from '../core/options.js';
import { leaveParent } from '../core/tree.js';
import type { Widget, WidgetOptions } from '../core/widget.js';
import { checkBoolean, checkFunction, checkSize, demand } from '../errors.js';
import { inset, insetsOf } from '../geometry/insets.js';
import { EPSILON, holdsPoint, type Rect } from '../geometry/rect.js';
import { fitAlone, floatOverGui, rectIn } from './layout.js';

/** Above the layers that a game gives its own widgets. Dialogs and popups share it, so the newest is on top. */
export const DIALOG_LAYER = 1e9;
/** For what only shows, and takes no input. */
export const NOTICE_LAYER = 2e9;

/** How a child of a FloatingLayer is placed on the screen. */
export interface Floating {
  /** What it keeps clear at the edges of the screen. With one, it is scaled down where it is too large for the rest. */
  readonly screenMargin?: number;
  /** Under a `scale`, the screen is given in the child's smaller pixels. The corner of the margin keeps its place. */
  floatIn(screen: Rect, scale: number): Rect;
}

export interface FloatingLayerOptions extends WidgetOptions {
  /** With false, the pointer passes through its children too. */
  takesPointers?: boolean;
}

/** Covers the screen and claims nothing. Wherever it has no child, the pointer reaches what lies under it. */
export class FloatingLayer extends Container {
  static override mirrorsChildren: boolean = false;
  static override ownOptions: readonly string[] = ['takesPointers'];

  readonly #takesPointers: boolean;

  constructor(options: FloatingLayerOptions = {}) {
    super(without(options, 'takesPointers'));
    this.#takesPointers = options.takesPointers ?? true;
    demand(this, 'takesPointers', this.#takesPointers, checkBoolean);
    floatOverGui(this);
  }

  /** To have the child placed again, call the layer's `repack()`. */
  add<Child extends Widget>(child: Child, floating: Floating): Child {
    demand(this, 'floating.floatIn', (floating as Floating | undefined)?.floatIn, checkFunction);
    demand(this, 'floating.screenMargin', floating.screenMargin ?? 0, checkSize);
    return this.attachChild(child, { slot: floating });
  }

  /** Leaves the GUI, and lets its children go. */
  dispose(): void {
    leaveParent(this);
    this.clear();
  }

  protected override doClaim(): Claim {
    return { width: 0, height: 0 };
  }

  protected override doResizeChildren(width: number, height: number): void {
    for (const child of this.children) {
      const floating = this.slotOf(child) as Floating;
      const margin = floating.screenMargin ?? 0;
      const scale = margin ? fitAlone(child, inset(width, height, insetsOf(margin))) : 1;
      const enlarged = (length: number) => Math.floor((length - 2 * margin) / scale + EPSILON) + 2 * margin;
      this.placeChild(child, floating.floatIn({ x: 0, y: 0, width: enlarged(width), height: enlarged(height) }, scale));
    }
  }

  protected override isUnderMouse(localX: number, localY: number): boolean {
    return this.#takesPointers && this.children.some((child) => holdsPoint(rectIn(this, child.rect), localX, localY));
  }
}
