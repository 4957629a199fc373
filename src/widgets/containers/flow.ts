import type { Claim } from '../../core/node.js';
import type { Live, Styles } from '../../core/style/types.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { roundUp } from '../../geometry/rect.js';
import { CellContainer, type CellStyles, placedChildren } from './cell-container.js';

export interface FlowStyles extends CellStyles {
  /** Where each row goes in the room that it leaves. */
  rowAlignment: 'left' | 'center' | 'right';
}

export interface FlowOptions extends WidgetOptions, Partial<FlowStyles> {}

interface Row {
  readonly cells: { child: Widget; x: number; width: number }[];
  readonly y: number;
  width: number;
  height: number;
}

export interface Flow extends FlowStyles {}

/** Lays its children out from left to right, and starts a new row when one is full. */
export class Flow extends CellContainer {
  static override themeKey = 'Flow';
  static override claimsHeightOnDemand = true;
  static override styles: Styles = {
    rowAlignment: { type: ['left', 'center', 'right'], default: 'left' },
  };
  declare static custom_row_alignment?: FlowStyles['rowAlignment'] | (string & {});

  constructor(options?: Live<FlowOptions>) {
    super(options);
  }

  add<Child extends Widget>(child: Child): Child {
    return this.attachChild(child);
  }

  protected override doClaim(): Claim {
    let width = 0;
    let height = 0;
    let end = 0;
    for (const child of placedChildren(this)) {
      width = Math.max(width, roundUp(child.claimedWidth));
      height = Math.max(height, child.claimedHeight);
      end += roundUp(child.preferredWidth) + this.cellPadding;
    }
    return { width, height, preferredWidth: Math.max(0, end - this.cellPadding) };
  }

  protected override doClaimHeight(width: number): number {
    const last = this.#rowsAt(width).at(-1);
    return last ? last.y + last.height : 0;
  }

  protected override doResizeChildren(flowWidth: number): void {
    const { cellAlignment } = this;
    const share = { left: 0, center: 0.5, right: 1 }[this.rowAlignment];
    for (const { cells, y, height, width: used } of this.#rowsAt(flowWidth)) {
      const indent = Math.max(0, flowWidth - used) * share;
      for (const { child, x, width } of cells)
        this.placeChild(child, { x: indent + x, y, width, height }, cellAlignment);
    }
  }

  #rowsAt(flowWidth: number): Row[] {
    const { cellPadding, cellAlignment } = this;
    const rows: Row[] = [];
    let row: Row | undefined;
    for (const child of placedChildren(this)) {
      const width = roundUp(Math.max(child.claimedWidth, Math.min(child.preferredWidth, flowWidth)));
      if (!row || roundUp(row.width + cellPadding + width) > flowWidth) {
        rows.push((row = { cells: [], y: row ? row.y + row.height + cellPadding : 0, width: -cellPadding, height: 0 }));
      }
      row.cells.push({ child, x: row.width + cellPadding, width });
      row.width += cellPadding + width;
      row.height = Math.max(row.height, child.claimHeightAt(width, cellAlignment));
    }
    return rows;
  }
}
