import type { Claim } from '../../core/node.js';
import { childReaderOf } from '../../kit/many-children.js';
import { BoxCell, type BoxLine } from './box-line.js';
import { BoxLines, CLAIMED } from './box-lines.js';
import { LinearBox } from './linear-box.js';

/** The key of a second line of the same cells. */
const TRIAL = -2;

/** Lays its children out from left to right. */
export class HBox extends LinearBox {
  static override themeKey = 'HBox';
  static override claimsHeightOnDemand = true;

  readonly #lines = new BoxLines(this);

  protected override doClaim(): Claim {
    const { sums } = this.#columns();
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
    this.#columns(TRIAL).place(width, this.cellPadding, true, (index, _, cellWidth) => {
      height = Math.max(height, childAt(index).claimHeightAt(cellWidth, cellAlignment));
    });
    return height;
  }

  protected override doResizeChildren(width: number, height: number): void {
    this.#lines.place(this.#columns(), width, height, false);
  }

  #columns(key = CLAIMED): BoxLine {
    return this.#lines.lineOf(
      key,
      (child) => new BoxCell(this.getCellSize(child), child.claimedWidth, child.preferredWidth, child.claimedHeight),
    );
  }
}
