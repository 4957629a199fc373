import type { Styles } from '../../core/style/types.js';
import { styleOf } from '../../kit/styles.js';
import type { CellContainer } from './cell-container.js';

/** What Box, Flow and Grid share. */
export interface RowStyles {
  /** The gap between rows. With null, it is `cellPadding`. */
  rowGap: number | null;
  /** The gap between the cells of a row. With null, it is `cellPadding`. */
  columnGap: number | null;
  /** Lines up the first lines of text across each row, in place of `cellAlignment`. */
  alignBaselines: boolean;
}

export const ROW_STYLES: Styles = {
  rowGap: { type: 'size', default: null, yields: true },
  columnGap: { type: 'size', default: null, yields: true },
  alignBaselines: { type: 'boolean', default: false, yields: true },
};

export const gapOf = (container: CellContainer & RowStyles, name: 'rowGap' | 'columnGap'): number =>
  styleOf(container, name) ?? container.cellPadding;
