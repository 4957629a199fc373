import type { Claim } from '../../core/node.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { type Rect, roundUp } from '../../geometry/rect.js';
import { styleOf } from '../../kit/styles.js';
import { Baselines, firstBaselineIn } from './baselines.js';
import { CellContainer, type CellStyles, placedChildren } from './cell-container.js';
import { gapOf, ROW_STYLES, type RowStyles } from './row-styles.js';
import { justified, type Justify, JUSTIFY_STYLE } from './tracks.js';

export interface FlowStyles extends CellStyles, RowStyles {
  /** Where each row goes in the room that it leaves. */
  rowAlignment: 'left' | 'center' | 'right';
  /** Where the spare room of each row goes. Unless it is null, it beats `rowAlignment`. */
  justify: Justify | null;
}

export interface FlowOptions extends WidgetOptions, Partial<FlowStyles> {}

interface Row {
  readonly cells: [child: Widget, width: number][];
  width: number;
}

const JUSTIFY_FOR = { left: 'start', center: 'center', right: 'end' } as const;

export interface Flow extends FlowStyles {}

/** Lays its children out from left to right, and starts a new row when one is full. */
export class Flow extends (CellContainer as typeof CellContainer & WideCustoms<RowStyles>) {
  static override themeKey = 'Flow';
  static override claimsHeightOnDemand = true;
  static override styles: Styles = {
    ...ROW_STYLES,
    rowAlignment: { type: ['left', 'center', 'right'], default: 'left' },
    justify: JUSTIFY_STYLE,
  };
  declare static custom_row_alignment?: FlowStyles['rowAlignment'] | (string & {});
  declare static custom_justify?: Justify | (string & {}) | null;

  readonly #baselines = new Baselines(this);

  constructor(options?: Live<FlowOptions>) {
    super(options);
  }

  add<Child extends Widget>(child: Child): Child {
    return this.attachChild(child);
  }

  protected override doClaim(): Claim {
    const gap = gapOf(this, 'columnGap');
    let width = 0;
    let height = 0;
    let end = 0;
    for (const child of placedChildren(this)) {
      width = Math.max(width, roundUp(child.claimedWidth));
      height = Math.max(height, child.claimedHeight);
      end += roundUp(child.preferredWidth) + gap;
    }
    return { width, height, preferredWidth: Math.max(0, end - gap) };
  }

  protected override doClaimHeight(width: number): number {
    return this.#place(width).reduce((bottom, [, { y, height }]) => Math.max(bottom, y + height), 0);
  }

  protected override doFindBaseline(width: number): number | null {
    return firstBaselineIn(this.#place(width));
  }

  protected override doResizeChildren(width: number): void {
    this.#baselines.startPlacing();
    const alignment = styleOf(this, 'alignBaselines') ? 'fill' : this.cellAlignment;
    for (const [child, cell] of this.#place(width, { isPlacing: true })) this.placeChild(child, cell, alignment);
  }

  #rowsAt(flowWidth: number, gap: number): Row[] {
    const rows: Row[] = [];
    let row: Row | undefined;
    for (const child of placedChildren(this)) {
      const width = roundUp(Math.max(child.claimedWidth, Math.min(child.preferredWidth, flowWidth)));
      if (!row || roundUp(row.width + gap + width) > flowWidth) rows.push((row = { cells: [], width: -gap }));
      row.cells.push([child, width]);
      row.width += gap + width;
    }
    return rows;
  }

  #place(flowWidth: number, options?: { isPlacing: boolean }): [child: Widget, cell: Rect][] {
    const { cellAlignment } = this;
    const gap = gapOf(this, 'columnGap');
    const justify = styleOf(this, 'justify') ?? JUSTIFY_FOR[this.rowAlignment];
    const placed: [Widget, Rect][] = [];
    let top = 0;
    for (const { cells, width: used } of this.#rowsAt(flowWidth, gap)) {
      const lined = styleOf(this, 'alignBaselines') ? this.#baselines.lineUp(cells, options) : null;
      const rowHeight =
        lined?.height ??
        cells.reduce((most, [child, width]) => Math.max(most, child.claimHeightAt(width, cellAlignment)), 0);
      const [lead, extra] = justified(justify, flowWidth - used, cells.length);
      let x = lead;
      cells.forEach(([child, width], index) => {
        const [y, height] = lined?.extents[index] ?? [0, rowHeight];
        placed.push([child, { x, y: top + y, width, height }]);
        x += width + gap + extra;
      });
      top += rowHeight + gapOf(this, 'rowGap');
    }
    return placed;
  }
}
