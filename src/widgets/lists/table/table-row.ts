import type { Description } from '../../../core/description.js';
import type { Claim } from '../../../core/node.js';
import { isReadable, type TextSource } from '../../../core/readable.js';
import type { ThemeDefaults } from '../../../core/style/theme.js';
import { Widget, type WidgetClass } from '../../../core/widget.js';
import { demand } from '../../../errors.js';
import { setOwnerDefaults } from '../../../kit/styles.js';
import { checkWidget } from '../../../kit/tree.js';
import { Bin } from '../../containers/bin.js';
import { Label } from '../../text/label.js';
import { ListItem } from '../list-item.js';
import { ListRows } from '../list-rows.js';
import { type ColumnLayout, type TableColumn, valueIn } from './columns.js';

/** The room between a cell's content and its column's edges. */
export const CELL_PADDING = { horz: 12, vert: 7 };

/** The row behind an item's cells, which is checked while the item is selected. */
export class TableRow extends ListItem {
  static override themeKey = 'TableRow';
  // Any padding would move the cells away from their headers.
  static override custom_content_padding = 0;

  protected override doDescribe(): Description {
    const rows = this.parent;
    if (!(rows instanceof ListRows)) return { role: 'row' };
    // The header is the first row.
    return { role: 'row', rowIndex: rows.indexOf(this) + 2, selected: rows.selects ? this.checked : undefined };
  }
}

/** A cell of text. */
export class TableCell extends Label {
  static override themeKey = 'TableCell';
  static override themeDefaults: ThemeDefaults = { TableCell: { padding: CELL_PADDING } };
  static override custom_ellipsis: boolean = true;
  static override custom_accessible_role: string | null = 'gridcell';
}

/** Holds a widget of the game's, which keeps its own role. */
class WidgetCell extends Bin {
  static override custom_accessible_role: string | null = 'gridcell';
  static override custom_padding = { horz: CELL_PADDING.horz, vert: 2 };
}

function textIn(column: TableColumn, item: unknown): TextSource {
  if (column.text) return column.text(item);
  const value = valueIn(column, item) ?? '';
  return isReadable(value) ? (value as TextSource) : String(value);
}

/** The cells of one row, side by side. */
export class RowCells extends Widget {
  static override claimsHeightOnDemand = true;

  readonly #TextCell: WidgetClass<TableCell>;
  #layout: ColumnLayout | null = null;
  #cells: readonly Widget[] = [];

  constructor(TextCell: WidgetClass<TableCell>) {
    super();
    this.#TextCell = TextCell;
  }

  /** For each column, its label or the game's widget. */
  get contents(): Widget[] {
    return this.#cells.map((cell) => (cell instanceof WidgetCell ? cell.child! : cell));
  }

  bind(layout: ColumnLayout, item: unknown): void {
    if (layout.columns !== this.#layout?.columns) {
      const cells = layout.columns.map((column) => this.#createCell(column));
      for (const old of this.children) this.detachChild(old);
      this.#cells = cells.map((cell) => this.attachChild(cell));
    }
    if (layout !== this.#layout) this.repack();
    this.#layout = layout;
    const { contents } = this;
    layout.columns.forEach((column, at) => {
      const content = contents[at]!;
      if (!column.createCell) (content as TableCell).text = textIn(column, item);
      column.bindCell?.(content, item);
    });
  }

  protected override doClaim(): Claim {
    return { width: 0, height: Math.max(0, ...this.children.map((cell) => cell.claimedHeight)) };
  }

  protected override doClaimHeight(width: number): number {
    const edges = this.#layout?.edgesAt(width) ?? [];
    return Math.max(0, ...this.#cells.map((cell, at) => cell.claimHeightAt(edges[at + 1]! - edges[at]!)));
  }

  protected override doResizeChildren(width: number, height: number): void {
    const edges = this.#layout?.edgesAt(width) ?? [];
    this.#cells.forEach((cell, at) => {
      const rect = { x: edges[at]!, y: 0, width: edges[at + 1]! - edges[at]!, height };
      this.placeChild(cell, rect);
      // What claims more than its column must not lie over the next.
      this.setGroup(cell, cell.claimedWidth > rect.width ? { clip: rect } : {});
    });
  }

  #createCell({ key, alignment, createCell }: TableColumn): Widget {
    if (!createCell) {
      const label = new this.#TextCell();
      setOwnerDefaults(label, { textAlignment: alignment ?? 'left' });
      return label;
    }
    const content = createCell();
    demand(this, `the result of createCell for "${key}"`, content, checkWidget);
    if (alignment) setOwnerDefaults(content, { alignment });
    const cell = new WidgetCell();
    cell.add(content);
    return cell;
  }
}
