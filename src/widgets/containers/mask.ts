import type { Live, Styles } from '../../core/style/types.js';
import type { WidgetOptions } from '../../core/widget.js';
import { ShapeMask } from '../../kit/shape-mask.js';
import { checkMaskShape, type MaskShape } from '../../paint/mask-shape.js';
import { Bin } from './bin.js';

export interface MaskStyles {
  /** After drawing on a canvas that is used here, call `redraw()`. */
  shape: MaskShape;
}

export interface MaskOptions extends WidgetOptions, Partial<MaskStyles> {}

export interface Mask extends MaskStyles {}

/** Holds one child, and cuts it to a shape, both as it is drawn and as it is hit. It suits portraits and minimaps. */
export class Mask extends Bin {
  static override themeKey = 'Mask';
  static override styles: Styles = { shape: { type: checkMaskShape, default: 'circle' } };
  declare static custom_shape?: MaskShape | (string & {});

  readonly #mask = new ShapeMask(this, () => this.shape);

  constructor(options?: Live<MaskOptions>) {
    super(options);
  }

  protected override doRegroupChildren(_width: number, _height: number): void {
    const { clip } = this.#mask;
    if (this.child) this.setGroup(this.child, { clip });
  }

  protected override isUnderMouse(x: number, y: number): boolean {
    return this.#mask.holds(x, y);
  }
}
