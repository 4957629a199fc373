import { platformOf, setMask } from '../../core/stock-tools.js';
import type { Styles } from '../../core/style/types.js';
import type { WidgetOptions } from '../../core/widget.js';
import type { Rect, Size } from '../../geometry/rect.js';
import { checkMaskShape, imageOfShape, type MaskShape, paintShape, rectOfShape, shapeHolds } from './mask-shape.js';
import { Bin } from './bin.js';

export interface MaskStyles {
  /** After drawing on a canvas that is used here, call `redraw()`. */
  shape: MaskShape;
}

export interface MaskOptions extends WidgetOptions, Partial<MaskStyles> {}

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

export interface Mask extends MaskStyles {}

/** Holds one child, and cuts it to a shape, both as it is drawn and as it is hit. It suits portraits and minimaps. */
export class Mask extends Bin {
  static override themeKey = 'Mask';
  static override styles: Styles = { shape: { type: checkMaskShape, default: 'circle' } };
  declare static custom_shape?: MaskShape | (string & {});

  #size: Size = NOWHERE;

  constructor(options?: MaskOptions) {
    super(options);
    setMask(this, (painter) => paintShape(painter, this.shape));
  }

  protected override doRegroupChildren(width: number, height: number): void {
    this.#size = { width, height };
    const image = imageOfShape(this.shape);
    const isLoading = !!image && !this.measureImage(image);
    // While its image is loading, a shape lets nothing through.
    if (this.child) this.setGroup(this.child, { clip: isLoading ? NOWHERE : rectOfShape(this.shape, this.#size) });
  }

  protected override isUnderMouse(x: number, y: number): boolean {
    return shapeHolds(this.shape, this.#size, x, y, platformOf(this));
  }
}
