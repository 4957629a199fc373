import { childReaderOf, takeChildChanges } from '../../core/stock-tools.js';
import type { Styles } from '../../core/style/types.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { demand } from '../../errors.js';
import { BoxLine, type BoxCell } from './box-line.js';
import { checkTrackSize, type TrackSize } from './tracks.js';
import { CellContainer, type CellStyles } from './cell-container.js';

export interface BoxStyles extends CellStyles {
  /** The size of the cells that are added with none. */
  defaultCellSize: TrackSize;
}

export interface BoxOptions extends WidgetOptions, Partial<BoxStyles> {}

/** A box with fewer children measures them all again, which costs less than keeping their measures would. */
const MANY_CHILDREN = 128;
/** A scroll box asks for the height of its content with and without a bar, and another container may ask too. */
const MOST_LINES = 4;

/** The key of the line of cells as they claim. The key of one for a certain width is that width. */
export const CLAIMED = -1;

export interface Box extends BoxStyles {}

/** A line of cells: the base of HBox and VBox. */
export abstract class Box extends CellContainer {
  static override styles: Styles = {
    defaultCellSize: { type: checkTrackSize, default: 'expand' },
  };
  declare static custom_default_cell_size?: TrackSize | (string & {});

  #lines: Map<number, BoxLine> | null = null;
  /** The line that last placed the children, and all else that their rectangles came from. */
  #placedBy: readonly unknown[] | null = null;

  constructor(options?: BoxOptions) {
    super(options);
  }

  /** Adds at the end. */
  add<Child extends Widget>(child: Child, size?: TrackSize): Child {
    return this.attachChild(child, { slot: this.#checked(size) });
  }

  /** Adds at the end, in a cell that is as small as possible. */
  pack<Child extends Widget>(child: Child): Child {
    return this.add(child, 0);
  }

  addFront<Child extends Widget>(child: Child, size?: TrackSize): Child {
    return this.attachChild(child, { before: this.firstChild, slot: this.#checked(size) });
  }

  packFront<Child extends Widget>(child: Child): Child {
    return this.addFront(child, 0);
  }

  /** Adds so that the child's index in `children` is `index`. */
  insert<Child extends Widget>(child: Child, index: number, size?: TrackSize): Child {
    const { childCount } = this;
    const inRange = Number.isInteger(index) && index >= 0 && index <= childCount;
    demand(this, 'index', index, () =>
      inRange ? undefined : `is out of range. Give a whole number from 0 to ${childCount}.`,
    );
    return this.attachChild(child, {
      before: index === childCount ? null : index ? this.children[index] : this.firstChild,
      slot: this.#checked(size),
    });
  }

  /** Puts `child` in the cell of `old`, which is removed. */
  replace<Child extends Widget>(old: Widget, child: Child): Child {
    const slot = this.slotOf(old);
    return child === old ? child : this.attachChild(child, { before: old, replace: [old], slot });
  }

  /** With no size, the cell follows `defaultCellSize`. */
  setCellSize(child: Widget, size?: TrackSize): void {
    this.setSlot(child, this.#checked(size));
  }

  getCellSize(child: Widget): TrackSize {
    return (this.slotOf(child) as TrackSize | undefined) ?? this.defaultCellSize;
  }

  /** The cells that `measure` gives, which is called only for the children that have changed. @internal */
  protected $lineOf(key: number, measure: (child: Widget) => BoxCell): BoxLine {
    const { head, tail } = takeChildChanges(this);
    const lines = (this.#lines ??= new Map<number, BoxLine>());
    for (const other of lines.values()) other.keepOnly(head, tail);
    const line = lines.get(key) ?? new BoxLine();
    // A map keeps its keys in the order of adding, so the first is the one that was used longest ago.
    lines.delete(key);
    if (lines.size === MOST_LINES) lines.delete(lines.keys().next().value!);
    lines.set(key, line);
    const childAt = childReaderOf(this);
    return line.update(this.childCount, (index) => {
      const child = childAt(index);
      return child.collapsed ? null : measure(child);
    });
  }

  /** Places the children along one axis, less those that stay where they are. @internal */
  protected $placeLine(line: BoxLine, width: number, height: number, isVertical: boolean): void {
    const { cellAlignment, cellPadding } = this;
    // From right to left, every place is measured from the right edge.
    const placedBy = [line, isVertical || this.isRightToLeft ? width : 0, isVertical ? 0 : height];
    const all = placedBy.some((fact, index) => fact !== this.#placedBy?.[index]);
    const childAt = childReaderOf(this);
    line.place(isVertical ? height : width, cellPadding, all, (index, start, length) => {
      const cell = isVertical ? { x: 0, y: start, width, height: length } : { x: start, y: 0, width: length, height };
      this.placeChild(childAt(index), cell, cellAlignment);
    });
    const keeps = this.childCount >= MANY_CHILDREN;
    this.#placedBy = keeps ? placedBy : null;
    if (!keeps) this.#lines = null;
  }

  #checked(size: TrackSize | undefined): TrackSize | undefined {
    if (size !== undefined) demand(this, 'size', size, checkTrackSize);
    return typeof size === 'object' ? { ...size } : size;
  }
}
