import type { Widget } from '../../core/widget.js';
import { VBox } from '../containers/vbox.js';

/** The rows of a Menu. */
export class MenuColumn extends VBox {
  constructor() {
    super({ defaultCellSize: 0 });
  }

  /** Makes these the children. Those that it has already stay attached. */
  arrange(rows: readonly Widget[]): void {
    const kept = new Set(rows);
    for (const child of this.children) if (!kept.has(child)) this.remove(child);
    for (const row of rows) {
      if (row.parent === this) this.moveChild(row, null);
      else this.add(row);
    }
  }
}
