import { NODE } from '../core/node.js';
import { stopAll } from '../core/stops.js';
import type { Widget } from '../core/widget.js';
import { Gui } from '../gui/gui.js';
import { toolsOf } from './tools.js';

/** What a pool needs from the widget whose children its cells are. */
export interface CellMaker<Cell extends Widget> {
  createCell(): Cell;
  bindCell(cell: Cell, index: number): void;
}

/** Says which cell shows which item, and gives a cell to another item only when nothing can still take it for the first. */
export class CellPool<Cell extends Widget> {
  readonly #owner: Widget;
  readonly #maker: CellMaker<Cell>;
  readonly #cells = new Map<number, Cell>();
  readonly #indices = new Map<Widget, number>();
  #spare: Cell[] = [];
  /** Cells that are hidden until layout has settled, so that a popup beside one sees it go, and closes. */
  #resting: Cell[] = [];
  /** Cells that were bound since layout last settled. Nothing has seen them yet. */
  readonly #unseen = new Set<Cell>();
  /** The cell that was last pressed or focused. A dialog that opens next is taken to be about its item. */
  #lastUsed: Cell | null = null;
  #wasUnderModal = false;

  constructor(owner: Widget, maker: CellMaker<Cell>) {
    this.#owner = owner;
    this.#maker = maker;
    toolsOf(owner).whileAttached(() => {
      const gui = Gui.of(owner)!;
      return stopAll([
        gui.on('settle', () => this.#noteSettled()),
        gui.on('anyPress', ({ widget }) => this.#noteUse(widget)),
      ]);
    });
    owner.on('detachChild', ({ child }) => this.#forget(child));
  }

  get cells(): ReadonlyMap<number, Cell> {
    return this.#cells;
  }

  /** The cells that show no item. */
  get idle(): readonly Cell[] {
    return [...this.#spare, ...this.#resting];
  }

  indexOf(widget: Widget | null): number {
    let cell = widget;
    while (cell && cell.parent !== this.#owner) cell = cell.parent;
    return (cell && this.#indices.get(cell)) ?? -1;
  }

  /** Each cell goes with its item to that item's new index. */
  move(newIndexOf: (index: number) => number): void {
    const moves = [...this.#cells].map(([index, cell]) => ({ index, cell, to: newIndexOf(index) }));
    for (const { index, cell, to } of moves) if (to < 0) this.#release(index, cell);
    this.#cells.clear();
    for (const { cell, to } of moves.filter((move) => move.to >= 0)) {
      this.#cells.set(to, cell);
      this.#indices.set(cell, to);
    }
  }

  /** Frees the cells of items that are gone, and binds the others again. */
  rebind(count: number): void {
    for (const [index, cell] of this.#cells) {
      if (index < count) this.#maker.bindCell(cell, index);
      else this.#release(index, cell);
    }
  }

  /** Gives each wanted item a cell, and frees those of other items unless they are in use. */
  fill(wanted: ReadonlySet<number>): void {
    for (const [index, cell] of this.#cells) if (!wanted.has(index) && !this.#isInUse(cell)) this.#release(index, cell);
    for (const index of wanted) {
      if (this.#cells.has(index)) continue;
      const cell = this.#spare.pop() ?? this.#create();
      this.#cells.set(index, cell);
      this.#indices.set(cell, index);
      this.#unseen.add(cell);
      this.#maker.bindCell(cell, index);
    }
  }

  get #isUnderModal(): boolean {
    const node = this.#owner[NODE];
    return [...(node.stage?.modals ?? [])].some((modal) => !modal.hidden && !node.isWithin(modal));
  }

  /** Whether a popup, a dialog or the like is open. */
  get #isAnythingFloating(): boolean {
    for (let child = this.#owner[NODE].stage?.root.last; child; child = child.previous)
      if (child.extras.floatOver) return true;
    return false;
  }

  #create(): Cell {
    const cell = toolsOf(this.#owner).attachChild(this.#maker.createCell());
    // A screen reader clicks with no press. Only a cell that is solid anyway may listen for that.
    if (cell.solid) cell.on('click', () => this.#noteUse(cell), { first: true });
    return cell;
  }

  #isInUse(cell: Cell): boolean {
    if (cell.rolloverState === 'down' || cell.contains(Gui.of(this.#owner)?.focused ?? null)) return true;
    // Focus comes back only after the layout in which the modal has closed.
    return cell === this.#lastUsed && (this.#wasUnderModal || this.#isUnderModal);
  }

  #release(index: number, cell: Cell): void {
    const mustRest = this.#isInUse(cell) || (!this.#unseen.has(cell) && this.#isAnythingFloating);
    this.#cells.delete(index);
    this.#indices.delete(cell);
    if (cell === this.#lastUsed) this.#lastUsed = null;
    (mustRest ? this.#resting : this.#spare).push(cell);
  }

  #noteUse(widget: Widget | null): void {
    const cell = this.#cells.get(this.indexOf(widget));
    if (cell) this.#lastUsed = cell;
  }

  #noteSettled(): void {
    this.#spare.push(...this.#resting.splice(0));
    this.#unseen.clear();
    this.#wasUnderModal = this.#isUnderModal;
    this.#noteUse(Gui.of(this.#owner)?.focused ?? null);
  }

  /** A game has taken a cell away. Its item gets another in the next layout. */
  #forget(cell: Widget): void {
    this.#cells.delete(this.#indices.get(cell) ?? -1);
    this.#indices.delete(cell);
    this.#spare = this.#spare.filter((other) => other !== cell);
    this.#resting = this.#resting.filter((other) => other !== cell);
    this.#owner.repack();
  }
}
