import type { Widget } from '../../core/widget.js';
import { inset } from '../../geometry/insets.js';
import type { Rect } from '../../geometry/rect.js';
import { ownBaselineOf, rectInCell } from '../../kit/baseline.js';
import { dependOn } from '../../kit/frames.js';
import { styleOf } from '../../kit/styles.js';
import { firstBaselineOf, layOutText } from '../../kit/text-layout.js';
import { contentOf, contentRoomOf } from '../foundation/surface-tools.js';
import { Surface } from '../foundation/surface.js';
import { Label } from '../text/label.js';
import { placedChildren } from './cell-container.js';
import { HBox } from './hbox.js';
import { placeTracks } from './tracks.js';
import { VBox } from './vbox.js';

// The widgets of every menu have no hook for this, so that only a game that lines up baselines pays for the search.

type Cell = readonly [child: Widget, cell: Rect];

function cellsOfBox(box: HBox | VBox, width: number, height: number): Cell[] {
  const children = placedChildren(box);
  const isColumn = box instanceof VBox;
  const tracks = children.map((child) => {
    const least = isColumn ? child.claimHeightAt(width, box.cellAlignment) : child.claimedWidth;
    return { size: box.getCellSize(child), least, preferred: isColumn ? least : child.preferredWidth };
  });
  const edges = placeTracks(tracks, box.cellPadding, isColumn ? height : width, styleOf(box, 'justify'));
  return children.map((child, index) => {
    const start = edges[2 * index]!;
    const length = edges[2 * index + 1]! - start;
    return [child, isColumn ? { x: 0, y: start, width, height: length } : { x: start, y: 0, width: length, height }];
  });
}

function cellsInside(widget: Widget, width: number, height: number): Cell[] {
  if (widget instanceof HBox || widget instanceof VBox) return cellsOfBox(widget, width, height);
  const whole = { x: 0, y: 0, width, height };
  if (!(widget instanceof Surface)) return placedChildren(widget).map((child) => [child, whole]);
  const { child } = contentOf(widget);
  return child && !child.collapsed ? [[child, inset(width, height, contentRoomOf(widget))]] : [];
}

/** The baseline of the first of some cells that has one. */
export function firstBaselineIn(cells: readonly Cell[]): number | null {
  for (const [child, cell] of cells) {
    const baseline = baselineInCell(child, cell);
    if (baseline !== null) return baseline;
  }
  return null;
}

/** Where the baseline of a widget's first line of text would lie if it were placed in a cell, or null with no text. */
export function baselineInCell(widget: Widget, cell: Rect): number | null {
  const { y, width, height } = rectInCell(widget, cell);
  let baseline = ownBaselineOf(widget, width, height);
  if (baseline === undefined) {
    baseline =
      widget instanceof Label
        ? firstBaselineOf(layOutText(widget), width, height)
        : firstBaselineIn(cellsInside(widget, width, height));
  }
  return baseline === null ? null : y + baseline;
}

/** A child in a row, with its cell's width, its claimed height, and how much of that lies above its baseline. */
export interface RowItem {
  readonly child: Widget;
  readonly width: number;
  readonly height: number;
  readonly ascent: number;
}

/** As in CSS, a widget with no text stands on the baseline. */
function measure(child: Widget, width: number): RowItem {
  const height = Math.ceil(child.claimHeightAt(width));
  const ascent = Math.round(baselineInCell(child, { x: 0, y: 0, width, height }) ?? height);
  return { child, width, height, ascent };
}

/** A row whose children share a baseline. */
export interface BaselineRow {
  readonly height: number;
  /** The top and the height of each child's cell, from the top of the row. */
  readonly extents: readonly (readonly [y: number, height: number])[];
}

/** Lines up the rows of one container. */
export class Baselines {
  /** What its children were last placed by. */
  #placed: RowItem[] = [];
  readonly #isCurrent: { readonly read: () => boolean };

  /** Text can move inside a child whose claim stays the same, and the container would not hear of that. */
  constructor(container: Widget) {
    const holds = ({ child, width, ascent }: RowItem) =>
      child.parent !== container || child.collapsed || measure(child, width).ascent === ascent;
    this.#isCurrent = dependOn(container, () => this.#placed.every(holds));
  }

  /** Call it before the rows are placed. */
  startPlacing(): void {
    this.#placed = [];
    this.#isCurrent.read();
  }

  lineUp(cells: readonly (readonly [child: Widget, width: number])[], { isPlacing = false } = {}): BaselineRow {
    const items = cells.map(([child, width]) => measure(child, width));
    if (isPlacing) for (const item of items) this.#placed.push(item);
    const above = items.reduce((most, { ascent }) => Math.max(most, ascent), 0);
    const extents = items.map(({ ascent, height }) => [above - ascent, height] as const);
    return { height: extents.reduce((most, [y, height]) => Math.max(most, y + height), 0), extents };
  }
}
