import type { Claim } from '../../core/node.js';
import { lengthInRatio } from '../../kit/layout.js';
import { BoxCell, type BoxLine } from './box-line.js';
import { BoxLines, CLAIMED } from './box-lines.js';
import { LinearBox } from './linear-box.js';

/**
 * Lays its children out from top to bottom.
 *
 * @example
 * const page = gui.add(new VBox({ cellPadding: 8 }));
 * page.pack(new Label('Title')); // as short as possible
 * page.add(new ScrollBox()); // takes the rest
 */
export class VBox extends LinearBox {
  static override themeKey = 'VBox';
  static override claimsHeightOnDemand = true;

  readonly #lines = new BoxLines(this);

  protected override doClaim(): Claim {
    const { sums } = this.#lines.lineOf(CLAIMED, (child) => {
      const { claimedWidth, claimedHeight, preferredWidth } = child;
      return new BoxCell(this.getCellSize(child), claimedHeight, claimedHeight, claimedWidth, preferredWidth);
    });
    return { width: sums.thickness, height: sums.claim(this.cellPadding), preferredWidth: sums.preferredThickness };
  }

  protected override doClaimHeight(width: number): number {
    return this.#rowsAt(width).sums.claim(this.cellPadding);
  }

  protected override doResizeChildren(width: number, height: number): void {
    this.#lines.place(this.#rowsAt(width), width, height, true);
  }

  #rowsAt(width: number): BoxLine {
    const { cellAlignment } = this;
    return this.#lines.lineOf(width, (child) => {
      const height = child.claimHeightAt(width, cellAlignment);
      return new BoxCell(this.getCellSize(child), height, Math.max(height, lengthInRatio(child, width, true)));
    });
  }
}
