import type { Claim } from '../../core/node.js';
import { type BoxLine, BoxCell } from './box-line.js';
import { Box, CLAIMED } from './box.js';

/** Lays its children out from top to bottom. */
export class VBox extends Box {
  static override themeKey = 'VBox';
  static override claimsHeightOnDemand = true;

  protected override doClaim(): Claim {
    const { sums } = this.$lineOf(CLAIMED, (child) => {
      const { claimedWidth, claimedHeight, preferredWidth } = child;
      return new BoxCell(this.getCellSize(child), claimedHeight, claimedHeight, claimedWidth, preferredWidth);
    });
    return { width: sums.thickness, height: sums.claim(this.cellPadding), preferredWidth: sums.preferredThickness };
  }

  protected override doClaimHeight(width: number): number {
    return this.#rowsAt(width).sums.claim(this.cellPadding);
  }

  protected override doResizeChildren(width: number, height: number): void {
    this.$placeLine(this.#rowsAt(width), width, height, true);
  }

  #rowsAt(width: number): BoxLine {
    const { cellAlignment } = this;
    return this.$lineOf(width, (child) => {
      const height = child.claimHeightAt(width, cellAlignment);
      return new BoxCell(this.getCellSize(child), height, height);
    });
  }
}
