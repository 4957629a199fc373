import type { Description } from '../../../core/description.js';
import type { ThemeDefaults } from '../../../core/style/theme.js';
import type { Point } from '../../../geometry/rect.js';
import { ControlParts } from '../../foundation/control-parts.js';
import { Mark } from '../../foundation/mark.js';
import { ListItem } from '../list-item.js';
import { ListRows } from '../list-rows.js';

/** How far to each side of the arrow's middle a finger still hits it. */
const ARROW_REACH = 18;

/** An item's place in its tree, and how it is folded. */
export interface TreeItemState {
  /** From 1. */
  readonly level: number;
  readonly position: number;
  readonly setSize: number;
  readonly fold: 'leaf' | 'closed' | 'loading' | 'open';
}

const SHAPES = { leaf: null, closed: 'right', loading: 'dot', open: 'down' } as const;

/** The row of one item of a TreeView, with the arrow that folds it. */
export class TreeItem extends ListItem {
  static override themeKey = 'TreeItem';
  static override themeDefaults: ThemeDefaults = { TreeItem: { content_padding: { horz: 10, vert: 7 } } };

  readonly #arrow = ControlParts.of(this).add(new Mark(), { side: 'before' });
  #state: TreeItemState = { level: 1, position: 1, setSize: 1, fold: 'leaf' };

  /** Its tree calls this. @internal */
  showPlace(state: TreeItemState, indent: number): void {
    this.#state = state;
    this.#arrow.shape = SHAPES[state.fold];
    this.#arrow.padding = { left: (state.level - 1) * indent };
  }

  /** For a point in the GUI's coordinates. @internal */
  isOnArrow({ x }: Point): boolean {
    const { rect } = this.#arrow;
    const scale = rect.width / this.#arrow.size;
    return this.#state.fold !== 'leaf' && Math.abs(x - rect.x - rect.width / 2) <= ARROW_REACH * scale;
  }

  protected override doDescribe(): Description {
    const { fold, ...place } = this.#state;
    const selects = this.parent instanceof ListRows && this.parent.selects;
    const expanded = fold === 'leaf' ? undefined : fold !== 'closed';
    return { role: 'treeitem', ...place, expanded, selected: selects ? this.checked : undefined };
  }
}
