import type { Description } from '../../../core/description.js';
import type { ClickEvent, KeyEvent } from '../../../core/event-types.js';
import type { FocusShape } from '../../../core/focus-ring.js';
import type { Claim } from '../../../core/node.js';
import type { ThemeDefaults } from '../../../core/style/theme.js';
import type { Styles } from '../../../core/style/types.js';
import { Widget, type WidgetClass } from '../../../core/widget.js';
import type { Alignment } from '../../../geometry/alignment.js';
import { inset, insetsOf } from '../../../geometry/insets.js';
import type { Rect } from '../../../geometry/rect.js';
import { forwardSign } from '../../../kit/direction.js';
import { trackDrag } from '../../../kit/drag.js';
import { consume } from '../../../kit/input.js';
import { ownSizeOf } from '../../../kit/layout.js';
import { setOwnerDefaults } from '../../../kit/styles.js';
import type { Color } from '../../../paint/color.js';
import type { Painter } from '../../../paint/painter.js';
import { ControlParts } from '../../foundation/control-parts.js';
import { Control } from '../../foundation/control.js';
import { CAPTION_LOOK } from '../../foundation/field-look.js';
import { Mark } from '../../foundation/mark.js';
import { Surface } from '../../foundation/surface.js';
import type { ColumnLayout, TableColumn } from './columns.js';
import type { TableSort } from './sorting.js';
import { CELL_PADDING } from './table-row.js';

/** How far a key moves a column's edge. */
const RESIZE_STEP = 16;
const GRIP_WIDTH = 16;

type Order = 'ascending' | 'descending';

/** The title of one column. A click sorts by it. */
export class TableHeading extends Control {
  static override themeKey = 'TableHeading';
  static override themeDefaults: ThemeDefaults = {
    TableHeading: {
      ...CAPTION_LOOK,
      bold: true,
      content_padding: { ...CELL_PADDING, vert: 8 },
      icon_spacing: 6,
      base_radius: 6,
      over_color: '$control',
    },
  };
  static override custom_alignment: Alignment | (string & {}) = 'fill';
  static override custom_ellipsis: boolean = true;

  #order: Order | undefined;
  readonly #mark = new Mark({ size: 10 });
  #markSide: 'before' | 'after' | null = null;

  /** Which way the table is sorted by this column, if it is. @internal */
  showOrder(order: Order | undefined): void {
    if (order === this.#order) return;
    this.#order = order;
    this.restyle();
    this.redraw();
  }

  protected override doRestyle(): void {
    super.doRestyle();
    // The mark takes the side that leaves the title lined up with its cells.
    const side = this.textAlignment === 'right' ? 'before' : 'after';
    if (side !== this.#markSide) {
      this.#mark.removeFromParent();
      ControlParts.of(this).add(this.#mark, { side });
      this.#markSide = side;
    }
    this.#mark.shape = this.#order === 'descending' ? 'down' : 'up';
    this.#mark.collapsed = !this.#order;
  }

  protected override doDescribe(): Description {
    return { role: 'columnheader', name: this.text, sort: this.#order };
  }

  protected override doShapeFocus(width: number, height: number): FocusShape {
    return { ...inset(width, height, insetsOf(4)), radius: 2 };
  }
}

/** The line between two titles, which is dragged to resize the first. */
export class TableGrip extends Widget {
  static override themeKey = 'TableGrip';
  static override themeDefaults: ThemeDefaults = { TableGrip: { color: '$line', over_color: '$link' } };
  static override styles: Styles = {
    color: { type: 'color', default: '#808080', affects: 'paint' },
    overColor: { type: 'color', default: '#ffffff', affects: 'paint' },
  };
  static override custom_cursor: string | null = 'col-resize';
  static override custom_solid: boolean | null = true;
  static override custom_grab_mouse_on_click: boolean = true;

  declare color: Color;
  declare overColor: Color;

  protected override doDraw(painter: Painter): void {
    const isLit = this.rolloverState !== 'base';
    const { width, height } = painter;
    painter.fillRect(
      width / 2 - 1,
      Math.round(height / 4),
      isLit ? 2 : 1,
      Math.round(height / 2),
      isLit ? this.overColor : this.color,
    );
  }
}

/** What a header needs from its table. */
export interface HeaderOwner {
  readonly Heading: WidgetClass<TableHeading>;
  sortBy(column: TableColumn, click: ClickEvent): void;
  resize(column: TableColumn, width: number): void;
  scrollSideways(distance: number): void;
}

/** The row of titles. It stays at the top, and moves sideways with the rows. */
export class TableHeader extends Surface {
  static override themeKey = 'TableHeader';
  static override themeDefaults: ThemeDefaults = { TableHeader: { base_color: '$control_off', line_color: '$line' } };
  static override styles: Styles = { lineColor: { type: 'color', default: null, affects: 'paint' } };

  /** Of the line under it. */
  declare lineColor: Color;

  readonly #owner: HeaderOwner;
  #layout: ColumnLayout | null = null;
  #parts: readonly { readonly heading: TableHeading; readonly grip: TableGrip | null }[] = [];
  /** Where the rows lie, from this widget's start, when they are not scrolled. */
  #span = { start: 0, width: 0 };
  #scroll = 0;

  constructor(owner: HeaderOwner) {
    super();
    this.#owner = owner;
  }

  show(layout: ColumnLayout, sort: TableSort | null): void {
    if (layout.columns !== this.#layout?.columns) {
      for (const { heading, grip } of this.#parts) for (const part of [heading, grip]) part?.removeFromParent();
      this.#parts = layout.columns.map((column, at) => ({
        heading: this.attachChild(this.#createHeading(column, at)),
        grip: column.resizable === false ? null : this.attachChild(this.#createGrip(column, at)),
      }));
    }
    this.#layout = layout;
    const order = sort?.descending ? 'descending' : 'ascending';
    layout.columns.forEach(({ key }, at) => this.#parts[at]!.heading.showOrder(key === sort?.key ? order : undefined));
    this.repack();
  }

  follow(start: number, width: number, scroll: number): void {
    if (start !== this.#span.start || width !== this.#span.width) this.repack();
    if (scroll !== this.#scroll) this.regroup();
    this.#span = { start, width };
    this.#scroll = scroll;
  }

  widthOf(at: number): number {
    const edges = this.#layout!.edgesAt(this.#span.width);
    return edges[at + 1]! - edges[at]!;
  }

  protected override doClaim(): Claim {
    return { width: 0, height: Math.max(0, ...this.#parts.map(({ heading }) => heading.claimedHeight)) };
  }

  protected override doClaimHeight(): number {
    return this.doClaim().height;
  }

  protected override doResizeChildren(width: number, height: number): void {
    super.doResizeChildren(width, height);
    const edges = this.#layout?.edgesAt(this.#span.width) ?? [];
    this.#parts.forEach(({ heading, grip }, at) => {
      const x = this.#span.start + edges[at]!;
      this.placeChild(heading, { x, y: 0, width: this.widthOf(at), height });
      if (grip) this.placeChild(grip, { x: x + this.widthOf(at) - GRIP_WIDTH / 2, y: 0, width: GRIP_WIDTH, height });
    });
  }

  protected override doRegroupChildren(width: number, height: number): void {
    const transform = { x: -this.#scroll };
    const edges = this.#layout?.edgesAt(this.#span.width) ?? [];
    this.#parts.forEach(({ heading, grip }, at) => {
      // A title that claims more than its column must not lie over the next.
      const left = Math.max(0, this.#span.start + edges[at]! - this.#scroll);
      const right = Math.min(width, this.#span.start + edges[at + 1]! - this.#scroll);
      this.setGroup(heading, { transform, clip: { x: left, y: 0, width: Math.max(0, right - left), height } });
      if (grip) this.setGroup(grip, { transform, clip: { x: 0, y: 0, width, height }, layer: 1 });
    });
  }

  protected override doDraw(painter: Painter): void {
    painter.fillRect(0, painter.height - 1, painter.width, 1, this.lineColor);
  }

  protected override doReveal({ x, width }: Rect): void {
    const room = ownSizeOf(this).width;
    const start = this.isRightToLeft ? room - x - width : x;
    this.#owner.scrollSideways(Math.min(start, Math.max(0, start + width - room)));
  }

  protected override doDescribe(): Description {
    return { role: 'row', rowIndex: 1 };
  }

  #createHeading(column: TableColumn, at: number): TableHeading {
    const { key, title = key, alignment = 'left', sortable = true, resizable = true } = column;
    const heading = new this.#owner.Heading();
    heading.text = title;
    setOwnerDefaults(heading, {
      textAlignment: alignment,
      focusable: sortable || resizable,
      cursor: sortable ? undefined : null,
    });
    if (sortable) heading.on('click', (event) => this.#owner.sortBy(column, event));
    if (resizable) heading.on('keyDown', (event) => this.#resizeByKey(event, column, at));
    return heading;
  }

  #createGrip(column: TableColumn, at: number): TableGrip {
    const grip = new TableGrip();
    trackDrag(grip, {
      orientation: () => 'horizontal',
      start: ({ x }) => ({ x, width: this.widthOf(at) }),
      move: (from, { x }) => this.#owner.resize(column, from.width + forwardSign(this) * (x - from.x)),
    });
    return grip;
  }

  #resizeByKey(event: KeyEvent, column: TableColumn, at: number): void {
    const arrow = event.shiftKey ? { ArrowLeft: -1, ArrowRight: 1 }[event.key] : undefined;
    const way = arrow ? arrow * forwardSign(this) : { PadLT: -1, PadRT: 1 }[event.key];
    if (!way || event.defaultPrevented) return;
    consume(event);
    this.#owner.resize(column, this.widthOf(at) + way * RESIZE_STEP);
  }
}
