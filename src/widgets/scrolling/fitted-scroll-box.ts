import type { Live } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { checkSize, demand } from '../../errors.js';
import type { Padding } from '../../geometry/insets.js';
import type { BarLayout } from './bar-layout.js';
import { contentHeightIn } from './content-size.js';
import { ScrollBox, type ScrollBoxOptions } from './scroll-box.js';
import { ScrollPane } from './scroll-pane.js';

/** It is asked for its height at every change, so that what holds it hears of each. */
class FittedPane extends ScrollPane {
  static override custom_solid: boolean | null = false;

  wantedHeight = 0;

  protected override doClaimHeight(width: number): number {
    this.wantedHeight = contentHeightIn(this, width);
    return 0;
  }

  /** Content that fits keeps its shadows and focus rings. */
  protected override doRegroupChildren(width: number, height: number): void {
    if (this.maxScrollY) super.doRegroupChildren(width, height);
    else if (this.child) this.setGroup(this.child, {});
  }
}

/** The body of a dialog or a popup, which gives it all the height that it wants for as long as the screen has it. */
export class FittedScrollBox extends ScrollBox {
  static override themeKey = 'FittedScrollBox';
  static override custom_inner_padding: Padding = 0;
  static override Pane: WidgetClass<ScrollPane> = FittedPane;

  readonly #layout = this.getContent() as BarLayout;

  constructor(options?: Live<ScrollBoxOptions>) {
    super(options);
    this.overhang = 0;
  }

  /** How far the vertical bar may lie outside the box, in the padding of what holds that. The bars claim no room. */
  get overhang(): number {
    return this.#layout.overhang ?? 0;
  }

  set overhang(overhang: number) {
    demand(this, 'overhang', overhang, checkSize);
    if (overhang === this.#layout.overhang) return;
    this.#layout.overhang = overhang;
    this.#layout.repack();
  }

  /** The height of the content, at the width that this was last asked to claim a height for. */
  get wantedHeight(): number {
    return (this.pane as FittedPane).wantedHeight;
  }
}
