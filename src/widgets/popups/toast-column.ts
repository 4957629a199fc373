import type { Widget } from '../../core/widget.js';
import { type Anchor, SHARES } from '../../geometry/alignment.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import type { Rect } from '../../geometry/rect.js';
import type { Gui } from '../../gui/gui.js';
import { FloatingLayer, NOTICE_LAYER } from '../../kit/floating-layer.js';
import { setOwnerCollapsed } from '../../kit/overrides.js';
import { VBox } from '../containers/vbox.js';

/** The others wait their turn. */
const MOST_SHOWN = 4;
const WIDEST = 420;
const MARGIN = 12;

const columnsIn = /*#__PURE__*/ new WeakMap<Gui, Map<Anchor, ToastColumn>>();

/** The toasts of one corner. It is in the GUI for as long as it has any. */
export class ToastColumn extends VBox {
  static in(gui: Gui, corner: Anchor): ToastColumn {
    const columns = columnsIn.get(gui) ?? new Map<Anchor, ToastColumn>();
    const known = columns.get(corner);
    if (known?.isAttached) return known;
    const column = new ToastColumn(corner);
    columnsIn.set(gui, columns.set(corner, column));
    gui.add(column.#layer, NOTICE_LAYER);
    return column;
  }

  readonly #corner: Anchor;
  readonly #layer = new FloatingLayer({ takesPointers: false });
  /** The toasts that wait, the oldest first, with what to call when their turn comes. */
  readonly #waiting = new Map<Widget, () => void>();

  private constructor(corner: Anchor) {
    super({ defaultCellSize: 0, cellAlignment: corner, focusable: false });
    this.#corner = corner;
    this.#layer.add(this, { screenMargin: MARGIN, floatIn: (screen) => this.#floatIn(screen) });
    this.on('detachChild', ({ child }) => this.#moveUp(child));
  }

  /** If the toast must wait, `onTurn` is called once it shows. */
  enqueue(toast: Widget, onTurn: () => void): void {
    if (this.childCount >= MOST_SHOWN) {
      this.#waiting.set(toast, onTurn);
      setOwnerCollapsed(toast, true);
    }
    this.add(toast);
  }

  isWaiting(toast: Widget): boolean {
    return this.#waiting.has(toast);
  }

  #moveUp(gone: Widget): void {
    // A handler may have opened it here again.
    if (gone.parent !== this && this.#waiting.delete(gone)) setOwnerCollapsed(gone, false);
    for (const toast of this.isAttached ? this.children.slice(0, MOST_SHOWN) : []) {
      const onTurn = this.#waiting.get(toast);
      if (!onTurn) continue;
      this.#waiting.delete(toast);
      setOwnerCollapsed(toast, false);
      onTurn();
    }
    if (!this.childCount) this.#layer.dispose();
  }

  #floatIn(screen: Rect): Rect {
    const area = inset(screen.width, screen.height, insetsOf(MARGIN));
    const width = Math.max(this.claimedWidth, Math.min(area.width, WIDEST));
    const height = this.claimHeightAt(width);
    const [share, down] = SHARES[this.#corner];
    const across = this.isRightToLeft ? 1 - share! : share!;
    return { x: area.x + (area.width - width) * across, y: area.y + (area.height - height) * down!, width, height };
  }
}
