import type { Widget } from '../../core/widget.js';
import { childReaderOf, takeChildChanges } from '../../kit/many-children.js';
import { styleOf } from '../../kit/styles.js';
import { toolsOf } from '../../kit/tools.js';
import { type BoxCell, BoxLine } from './box-line.js';
import type { LinearBox } from './linear-box.js';

/** A box with fewer children measures them all again, which costs less than keeping their measures would. */
const MANY_CHILDREN = 128;
/** A scroll box asks for the height of its content with and without a bar, and another container may ask too. */
const MOST_LINES = 4;

/** The key of the line of cells as they claim. The key of one for a certain width is that width. */
export const CLAIMED = -1;

/** The measures of a box's cells, kept between layouts where they are many. */
export class BoxLines {
  readonly #box: LinearBox;
  #lines: Map<number, BoxLine> | null = null;
  /** The line that last placed the children, and all else that their rectangles came from. */
  #placedBy: readonly unknown[] | null = null;

  constructor(box: LinearBox) {
    this.#box = box;
  }

  /** The cells that `measure` gives, which is called only for the children that have changed. */
  lineOf(key: number, measure: (child: Widget) => BoxCell): BoxLine {
    const { head, tail } = takeChildChanges(this.#box);
    const lines = (this.#lines ??= new Map<number, BoxLine>());
    for (const other of lines.values()) other.keepOnly(head, tail);
    const line = lines.get(key) ?? new BoxLine();
    // A map keeps its keys in the order of adding, so the first is the one that was used longest ago.
    lines.delete(key);
    if (lines.size === MOST_LINES) lines.delete(lines.keys().next().value!);
    lines.set(key, line);
    const childAt = childReaderOf(this.#box);
    return line.update(this.#box.childCount, (index) => {
      const child = childAt(index);
      return child.collapsed ? null : measure(child);
    });
  }

  /** Places the children along one axis, less those that stay where they are. */
  place(line: BoxLine, width: number, height: number, isVertical: boolean): void {
    const { cellAlignment, cellPadding } = this.#box;
    // From right to left, every place is measured from the right edge.
    const placedBy = [line, isVertical || this.#box.isRightToLeft ? width : 0, isVertical ? 0 : height];
    const all = placedBy.some((fact, index) => fact !== this.#placedBy?.[index]);
    const childAt = childReaderOf(this.#box);
    line.place(isVertical ? height : width, cellPadding, styleOf(this.#box, 'justify'), all, (index, start, length) => {
      const cell = isVertical ? { x: 0, y: start, width, height: length } : { x: start, y: 0, width: length, height };
      toolsOf(this.#box).placeChild(childAt(index), cell, cellAlignment);
    });
    const keeps = this.#box.childCount >= MANY_CHILDREN;
    this.#placedBy = keeps ? placedBy : null;
    if (!keeps) this.#lines = null;
  }
}
