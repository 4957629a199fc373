import type { TextSource } from '../../../core/readable.js';
import type { Widget } from '../../../core/widget.js';
import {
  type Check,
  checkBoolean,
  checkChoice,
  checkFields,
  checkFunction,
  checkPositive,
  checkSize,
  checkString,
  isPlainObject,
  show,
} from '../../../errors.js';
import { roundEdge } from '../../../geometry/rect.js';
import { checkText } from '../../../core/readable.js';

/** One column of a Table. */
export interface TableColumn<Item = unknown, Cell extends Widget = Widget> {
  /** Names the column. Without `value`, it is also the field of an item that the column shows. */
  readonly key: string;
  /** The default is the key. */
  readonly title?: TextSource;
  /** Pixels, or a share of the room that the others leave. The default is `'expand'`, which is a weight of 1. */
  readonly width?: number | 'expand' | { readonly weight: number };
  /** The least that it gets or can be dragged to. The default is 64, or its `width` if that is less. */
  readonly minWidth?: number;
  /** Of its title, and of its cells. It is mirrored in a right-to-left layout. */
  readonly alignment?: 'left' | 'center' | 'right';
  /** The default for both is true. */
  readonly sortable?: boolean;
  readonly resizable?: boolean;
  /** What it shows, and is sorted by. */
  value?(item: Item): unknown;
  /** The words for an item, where they are not just its value. */
  text?(item: Item): TextSource;
  /** The ascending order, where it is not that of the values. */
  compare?(a: Item, b: Item): number;
  /** Makes a widget that will show many items in turn, in place of a label. */
  createCell?(): Cell;
  /** Makes that widget show an item. It must set all that differs between items. */
  bindCell?(cell: Cell, item: Item): unknown;
}

const USUAL_MIN_WIDTH = 64;

const checkWidth: Check = (value) =>
  value === 'expand' || !checkPositive(isPlainObject(value) ? value.weight : value)
    ? undefined
    : 'is not a width. Give a number above 0, "expand" or { weight }.';

const FIELDS: Record<string, Check> = {
  key: checkString,
  title: checkText,
  width: checkWidth,
  minWidth: checkSize,
  alignment: (value) => checkChoice(value, ['left', 'center', 'right']),
  sortable: checkBoolean,
  resizable: checkBoolean,
  value: checkFunction,
  text: checkFunction,
  compare: checkFunction,
  createCell: checkFunction,
  bindCell: checkFunction,
};

export const checkColumns: Check = (value) => {
  if (!Array.isArray(value)) return 'is not a list of columns. Give one such as [{ key: "name" }].';
  const keys = new Set<unknown>();
  for (const [index, column] of (value as TableColumn[]).entries()) {
    const problem = checkFields(column, FIELDS) ?? (column.key === undefined ? 'has no key.' : undefined);
    if (problem) return `is wrong: column ${index} ${problem}`;
    if (keys.has(column.key)) return `has two columns with the key ${show(column.key)}. Give each its own.`;
    keys.add(column.key);
  }
  return undefined;
};

export const valueIn = (column: TableColumn, item: unknown): unknown =>
  column.value ? column.value(item) : (Object(item) as Record<string, unknown>)[column.key];

export const minWidthOf = ({ minWidth, width }: TableColumn): number =>
  minWidth ?? Math.min(USUAL_MIN_WIDTH, typeof width === 'number' ? width : Infinity);

/** Where the columns lie. The header and every row ask this one object, so they cannot but line up. */
export class ColumnLayout {
  readonly columns: readonly TableColumn[];
  /** The widths that the player or the game has set since, by the columns' keys. */
  readonly resized: ReadonlyMap<string, number>;
  #last: { readonly width: number; readonly edges: readonly number[] } | null = null;

  constructor(columns: readonly TableColumn[], resized: ReadonlyMap<string, number> = new Map()) {
    this.columns = columns;
    this.resized = resized;
  }

  /** Any less, and the table scrolls sideways. */
  get leastWidth(): number {
    return this.edgesAt(0).at(-1)!;
  }

  /** The start of each column, and then the end of the last, in whole pixels. */
  edgesAt(width: number): readonly number[] {
    if (this.#last?.width === width) return this.#last.edges;
    let edge = 0;
    const edges = [0, ...this.#widthsAt(width).map((each) => roundEdge((edge += each)))];
    this.#last = { width, edges };
    return edges;
  }

  #widthsAt(width: number): number[] {
    const wishes = this.columns.map((column) => this.resized.get(column.key) ?? column.width ?? 'expand');
    const widths = wishes.map((wish, at) =>
      Math.max(minWidthOf(this.columns[at]!), typeof wish === 'number' ? wish : 0),
    );
    const weights = wishes.map((wish) => (typeof wish === 'number' ? 0 : wish === 'expand' ? 1 : wish.weight));
    // A column whose share is under its least width takes that width, and the others share again.
    for (;;) {
      const taken = widths.reduce((sum, each, at) => sum + (weights[at] ? 0 : each), 0);
      const unit = (width - taken) / weights.reduce((sum, weight) => sum + weight, 0);
      const squeezed = weights.findIndex((weight, at) => weight > 0 && weight * unit < widths[at]!);
      if (squeezed < 0) return widths.map((each, at) => (weights[at] ? weights[at] * unit : each));
      weights[squeezed] = 0;
    }
  }
}
