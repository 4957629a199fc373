import type { Claim } from '../../core/node.js';
import { lengthInRatio } from '../../kit/layout.js';
import { childReaderOf } from '../../kit/many-children.js';
import { BoxCell, type BoxLine } from './box-line.js';
import { BoxLines, CLAIMED } from './box-lines.js';
import { LinearBox } from './linear-box.js';

/** The key of a second line of the same cells. */
const TRIAL = -2;

/**
 * Lays its children out from left to right.
 *
 * @example
 * const row = new HBox({ justify: 'end', cellPadding: 8 });
 * row.pack(new Button('Cancel'));
 * row.pack(new Button('OK'));
 */
export class HBox extends LinearBox {
  static override themeKey = 'HBox';
  static override claimsHeightOnDemand = true;

  #lines = new BoxLines(this);
  /** The height at which children with an aspect ratio claim their widths. It is 0 until there is such a child. */
  #rowHeight = 0;
  #hasRatios = false;

  protected override doClaim(): Claim {
    let { sums } = this.#columns();
    const rowHeight = Math.max(sums.thickness, this.sizeHint[1]);
    if (this.#hasRatios && rowHeight !== this.#rowHeight) {
      this.#rowHeight = rowHeight;
      this.#lines = new BoxLines(this);
      ({ sums } = this.#columns());
    }
    const { cellPadding } = this;
    return {
      width: sums.claim(cellPadding),
      height: sums.thickness,
      preferredWidth: sums.claim(cellPadding, 'preferred'),
    };
  }

  protected override doClaimHeight(width: number): number {
    const { cellAlignment } = this;
    const childAt = childReaderOf(this);
    let height = 0;
    // Trying a width must not disturb the record of where the children are.
    this.#columns(TRIAL).place(width, this.cellPadding, null, true, (index, _, cellWidth) => {
      height = Math.max(height, childAt(index).claimHeightAt(cellWidth, cellAlignment));
    });
    return height;
  }

  protected override doResizeChildren(width: number, height: number): void {
    this.#lines.place(this.#columns(), width, height, false);
  }

  #columns(key = CLAIMED): BoxLine {
    return this.#lines.lineOf(key, (child) => {
      this.#hasRatios ||= lengthInRatio(child, Infinity, false) > 0;
      const least = Math.max(child.claimedWidth, lengthInRatio(child, this.#rowHeight, false));
      return new BoxCell(this.getCellSize(child), least, Math.max(least, child.preferredWidth), child.claimedHeight);
    });
  }
}
