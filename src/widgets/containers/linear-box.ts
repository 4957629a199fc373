import type { Live, Styles } from '../../core/style/types.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { demand } from '../../errors.js';
import { CellContainer, type CellStyles } from './cell-container.js';
import { checkTrackSize, type Justify, JUSTIFY_STYLE, type TrackSize } from './tracks.js';

export interface BoxStyles extends CellStyles {
  /** The size of the cells that are added with none. */
  defaultCellSize: TrackSize;
  /** Where the room goes that no cell takes. With null, it stays at the end. */
  justify: Justify | null;
}

export interface BoxOptions extends WidgetOptions, Partial<BoxStyles> {}

export interface LinearBox extends BoxStyles {}

/** A line of cells: the base of HBox and VBox. */
export abstract class LinearBox extends CellContainer {
  static override styles: Styles = {
    defaultCellSize: { type: checkTrackSize, default: 'expand' },
    justify: JUSTIFY_STYLE,
  };
  declare static custom_default_cell_size?: TrackSize | (string & {});
  declare static custom_justify?: Justify | (string & {}) | null;

  constructor(options?: Live<BoxOptions>) {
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

  #checked(size: TrackSize | undefined): TrackSize | undefined {
    if (size !== undefined) demand(this, 'size', size, checkTrackSize);
    return typeof size === 'object' ? { ...size } : size;
  }
}
