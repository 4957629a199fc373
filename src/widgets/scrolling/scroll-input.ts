import type { ActionEvent, DragStartEvent, GuiMouseEvent, MouseScrollEvent } from '../../core/event-types.js';
import type { Point } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { forwardSign, unmirrored } from '../../kit/direction.js';
import { consume } from '../../kit/input.js';
import { Fling } from './fling.js';
import type { ScrollPane } from './scroll-pane.js';
import { AXES, type Pair } from './scroll-styles.js';

const ARROWS: Readonly<Record<string, Pair>> = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };

/** What the player's input needs from a pane. */
export interface Scrolled {
  readonly pane: ScrollPane;
  /** The panes around it, the nearest first. */
  outerPanes(): ScrollPane[];
  startTimer(run: (elapsed: number) => void): () => void;
}

/** Scrolls a pane by wheel, stick, drag and keys. What it has no room for goes on to the panes around it. */
export class ScrollInput {
  readonly #pane: ScrollPane;
  readonly #scrolled: Scrolled;
  readonly #fling = new Fling();
  /** Where the pointer that drags was last, in GUI coordinates. */
  #last: Point | null = null;
  #stopCoasting: (() => void) | null = null;

  constructor(scrolled: Scrolled) {
    const pane = (this.#pane = scrolled.pane);
    this.#scrolled = scrolled;
    pane.on('mouseScroll', (event) => this.takeWheel(event));
    pane.on('mousePress', () => this.stop());
    pane.on('dragStart', (event) => this.#startDrag(event));
    pane.on('mouseDrag', (event) => this.#drag(event));
    pane.on('mouseRelease', ({ button }) => button === 0 && this.#endDrag());
    pane.on('mouseCancel', () => (this.#last = null));
    pane.on('detach', () => this.stop());
    pane.on('action', (event) => this.#takeAction(event));
    pane.on('keyDown', (event) => {
      if (event.target !== pane || event.defaultPrevented || (event.key !== 'Home' && event.key !== 'End')) return;
      consume(event);
      pane.$push(0, event.key === 'Home' ? -Infinity : Infinity);
    });
  }

  get isCoasting(): boolean {
    return this.#stopCoasting !== null;
  }

  stop(): void {
    this.#stopCoasting?.();
    this.#stopCoasting = null;
  }

  takeWheel(event: MouseScrollEvent): void {
    const pane = this.#pane;
    const { deltaX, deltaY, shiftKey } = event;
    // Most wheels turn only one way.
    const turns =
      !deltaX && (shiftKey || (!pane.maxScrollY && !this.#scrolled.outerPanes().some((outer) => outer.maxScrollY)));
    this.stop();
    if (turns ? pane.$push(deltaY, 0) : pane.$push(forwardSign(pane) * deltaX, deltaY)) event.stopPropagation();
  }

  #takeAction(event: ActionEvent): void {
    const pane = this.#pane;
    const { action } = event;
    if (event.defaultPrevented) return;
    // The actions for tabs come this far only where there are no tabs.
    const pages = action === 'nextTab' ? 1 : action === 'previousTab' ? -1 : 0;
    const [x = 0, y = 0] = (event.target === pane && ARROWS[unmirrored(pane, action)]) || [];
    if (pane.$push(x * pane.scrollStep, y * pane.scrollStep + pages * pane.$pageAlong(1))) consume(event);
  }

  #startDrag(event: DragStartEvent): void {
    const pane = this.#pane;
    const { dragScroll } = pane;
    if (dragScroll === 'never' || (dragScroll === 'touch' && event.pointerType === 'mouse')) return;
    const axis = Math.abs(event.dx) > Math.abs(event.dy) ? 0 : 1;
    const way = -(axis ? event.dy : forwardSign(pane) * event.dx);
    if (!pane.$limitAlong(axis)) return;
    if (
      !pane.$hasRoom(axis, way) &&
      this.#scrolled.outerPanes().some((outer) => outer.dragScroll === 'always' && outer.$hasRoom(axis, way))
    )
      return;
    event.takeOver();
    this.#last = { x: event.x - event.dx, y: event.y - event.dy };
  }

  #drag({ x, y }: GuiMouseEvent): void {
    if (!this.#last) return;
    const pane = this.#pane;
    const [from, to] = [pane.toLocal(this.#last.x, this.#last.y), pane.toLocal(x, y)];
    const way: Pair = [forwardSign(pane) * (from.x - to.x), from.y - to.y];
    this.#last = { x, y };
    this.#fling.note(Gui.of(pane)!.time, ...way);
    this.#chain(way);
  }

  #endDrag(): void {
    const gui = Gui.of(this.#pane);
    const flings = this.#last && gui && this.#fling.release(gui.time) && this.#pane.inertia && !gui.reducedMotion;
    this.#last = null;
    if (!flings) return;
    this.#stopCoasting = this.#scrolled.startTimer((elapsed) => {
      const way = this.#fling.coast(elapsed);
      if (!way || this.#pane.isHidden || (elapsed && !this.#chain(way))) this.stop();
    });
  }

  /** Returns whether any pane moved. */
  #chain(way: Pair): boolean {
    // A sideways wobble in a list is not meant for the pane around it.
    const left = AXES.map((axis) => (this.#pane.$limitAlong(axis) ? way[axis] : 0)) as Pair;
    let moved = false;
    for (const pane of [this.#pane, ...this.#scrolled.outerPanes()]) {
      const before = pane.$exactOffset;
      moved = pane.$push(...left) || moved;
      for (const axis of AXES) left[axis] -= pane.$exactOffset[axis] - before[axis];
      if (Math.hypot(...left) < 1e-6) break;
    }
    return moved;
  }
}
