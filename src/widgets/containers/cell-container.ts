import { Container } from '../../core/container.js';
import type { Styles } from '../../core/style/types.js';
import type { Widget } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import { CHILD_MOTION_STYLE, type ChildMotion, startChildMotion } from './child-motion.js';

export interface CellStyles {
  /** The gap between cells. There is none at the edges. */
  cellPadding: number;
  /** Where a child's claim goes in its cell. Its own padding and alignment then apply. */
  cellAlignment: Alignment;
  /** Animates the children as they come, go and change place. Give `glide()`. */
  childMotion: ChildMotion | null;
}

export interface CellContainer extends CellStyles {}

/** What boxes, grids and flows share: each child lies in a cell of its own. */
export abstract class CellContainer extends Container {
  static override styles: Styles = {
    cellPadding: { type: 'size', default: 0 },
    cellAlignment: { type: 'alignment', default: 'fill' },
    childMotion: CHILD_MOTION_STYLE,
  };
  declare static custom_cell_padding?: number;
  declare static custom_cell_alignment?: Alignment | (string & {});
  declare static custom_child_motion?: ChildMotion | null;

  protected override doRestyle(): void {
    startChildMotion(this);
  }
}

/** The children that take up space. */
export function placedChildren({ children }: Widget): Widget[] {
  // `filter` is several times slower on a frozen list.
  const placed: Widget[] = [];
  for (let at = 0; at < children.length; at++) if (!children[at]!.collapsed) placed.push(children[at]!);
  return placed;
}
