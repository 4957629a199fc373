import type { Claim } from '../../core/node.js';
import type { Widget } from '../../core/widget.js';
import { claimTracks, placeTracks, type Track } from '../../geometry/tracks.js';
import { Box } from './box.js';
import { placedChildren } from './cell-container.js';

interface Cells {
  readonly children: readonly Widget[];
  readonly columns: readonly Track[];
  readonly height: number;
}

/** Lays its children out from left to right. */
export class HBox extends Box {
  static override themeKey = 'HBox';
  static override claimsHeightOnDemand = true;

  /** What the last claim found, for the resize that follows it. */
  #claimed: Cells | null = null;

  protected override doClaim(): Claim {
    const { columns, height } = (this.#claimed = this.#measure());
    const { cellPadding } = this;
    return {
      width: claimTracks(columns, cellPadding),
      height,
      preferredWidth: claimTracks(columns, cellPadding, 'preferred'),
    };
  }

  protected override doClaimHeight(width: number): number {
    const { cellAlignment } = this;
    let height = 0;
    this.#forEachCell(
      this.#measure(),
      width,
      (child, _, cellWidth) => (height = Math.max(height, child.claimHeightAt(cellWidth, cellAlignment))),
    );
    return height;
  }

  protected override doResizeChildren(width: number, height: number): void {
    const { cellAlignment } = this;
    const cells = this.#claimed ?? this.#measure();
    this.#claimed = null;
    this.#forEachCell(cells, width, (child, x, cellWidth) =>
      this.placeChild(child, { x, y: 0, width: cellWidth, height }, cellAlignment),
    );
  }

  #measure(): Cells {
    const children = placedChildren(this);
    let height = 0;
    const columns = children.map((child) => {
      height = Math.max(height, child.claimedHeight);
      return { size: this.getCellSize(child), least: child.claimedWidth, preferred: child.preferredWidth };
    });
    return { children, columns, height };
  }

  #forEachCell(
    { children, columns }: Cells,
    width: number,
    visit: (child: Widget, x: number, width: number) => void,
  ): void {
    const edges = placeTracks(columns, this.cellPadding, width);
    for (let at = 0; at < children.length; at++)
      visit(children[at]!, edges[2 * at]!, edges[2 * at + 1]! - edges[2 * at]!);
  }
}
