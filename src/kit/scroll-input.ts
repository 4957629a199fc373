import type { ActionEvent, DragStartEvent, GuiMouseEvent, KeyEvent, MouseScrollEvent } from '../core/event-types.js';
import { NODE } from '../core/node.js';
import type { Point } from '../geometry/rect.js';
import { Gui } from '../gui/gui.js';
import { forwardSign, unmirrored } from './direction.js';
import { Fling } from './fling.js';
import { consume } from './input.js';
import type { ScrollController } from './scroll-controller.js';
import { AXES, type Scrollable } from './scroll-styles.js';
import { scrollControllersAround } from './scrollers.js';
import { toolsOf } from './tools.js';

const ARROWS: Readonly<Record<string, Point>> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

/** Scrolls a pane by wheel, stick, drag and keys. What it has no room for goes on to the panes around it. */
export class ScrollInput {
  readonly #scroller: ScrollController;
  readonly #pane: Scrollable;
  readonly #fling = new Fling();
  /** Where the pointer that drags was last, in GUI coordinates. */
  #last: Point | null = null;
  #stopTimer: (() => void) | null = null;

  constructor(scroller: ScrollController) {
    const pane = scroller.owner;
    this.#scroller = scroller;
    this.#pane = pane;
    pane[NODE].ownExtras.leavesZoom = true;
    pane.on('mouseScroll', (event) => this.takeWheel(event));
    pane.on('mousePress', () => this.stopCoasting());
    pane.on('dragStart', (event) => this.#startDrag(event));
    pane.on('mouseDrag', (event) => this.#drag(event));
    pane.on('mouseRelease', ({ button }) => {
      if (button === 0) this.#endDrag();
    });
    pane.on('mouseCancel', () => this.#letGo());
    pane.on('detach', () => this.stopCoasting());
    pane.on('action', (event) => this.#takeAction(event));
    pane.on('keyDown', (event) => this.#takeKey(event));
  }

  get isCoasting(): boolean {
    return this.#stopTimer !== null;
  }

  stopCoasting(): void {
    this.#stopTimer?.();
    this.#stopTimer = null;
  }

  takeWheel(event: MouseScrollEvent): void {
    const scroller = this.#scroller;
    const { deltaX, deltaY, shiftKey, ctrlKey } = event;
    // That zooms the page. A bar that has passed the event on leaves it to the page too.
    event.currentTarget[NODE].ownExtras.leavesZoom = true;
    if (ctrlKey) return;
    // Most wheels turn only one way.
    const goesAcross = !deltaX && (shiftKey || !scrollControllersAround(this.#pane).some(({ limit }) => limit.y));
    this.stopCoasting();
    const hasMoved = goesAcross ? scroller.push(deltaY, 0) : scroller.push(forwardSign(this.#pane) * deltaX, deltaY);
    if (hasMoved) event.stopPropagation();
  }

  #takeKey(event: KeyEvent): void {
    const { key } = event;
    if (event.target !== this.#pane || event.defaultPrevented || (key !== 'Home' && key !== 'End')) return;
    consume(event);
    this.#scroller.push(0, key === 'Home' ? -Infinity : Infinity);
  }

  #takeAction(event: ActionEvent): void {
    if (event.defaultPrevented) return;
    const distance = this.#distanceFor(event);
    if (distance && this.#scroller.push(distance.x, distance.y)) consume(event);
  }

  #distanceFor({ action, target }: ActionEvent): Point | null {
    const pane = this.#pane;
    // The actions for tabs come this far only where there are no tabs.
    if (action === 'nextTab') return { x: 0, y: this.#scroller.page.y };
    if (action === 'previousTab') return { x: 0, y: -this.#scroller.page.y };
    const arrow = target === pane ? ARROWS[unmirrored(pane, action)] : undefined;
    return arrow ? { x: arrow.x * pane.scrollStep, y: arrow.y * pane.scrollStep } : null;
  }

  #startDrag(event: DragStartEvent): void {
    const pane = this.#pane;
    const { dragScroll } = pane;
    if (dragScroll === 'never' || (dragScroll === 'touch' && event.pointerType === 'mouse')) return;
    const axis = Math.abs(event.dx) > Math.abs(event.dy) ? 'x' : 'y';
    const way = axis === 'y' ? -event.dy : -forwardSign(pane) * event.dx;
    if (!this.#scroller.limit[axis]) return;
    const wouldTakeIt = (outer: ScrollController) => outer.owner.dragScroll === 'always' && outer.hasRoom(axis, way);
    if (!this.#scroller.hasRoom(axis, way) && scrollControllersAround(pane.parent).some(wouldTakeIt)) return;
    event.takeOver();
    this.#scroller.isHeld = true;
    this.#last = { x: event.x - event.dx, y: event.y - event.dy };
  }

  #drag({ x, y }: GuiMouseEvent): void {
    if (!this.#last) return;
    const pane = this.#pane;
    const from = pane.toLocal(this.#last.x, this.#last.y);
    const to = pane.toLocal(x, y);
    const distance = { x: forwardSign(pane) * (from.x - to.x), y: from.y - to.y };
    this.#last = { x, y };
    this.#fling.note(Gui.of(pane)!.time, distance.x, distance.y);
    this.#pushOutwards(distance);
  }

  #letGo(): void {
    if (this.#last) this.#scroller.isHeld = false;
    this.#last = null;
  }

  #endDrag(): void {
    const pane = this.#pane;
    const gui = Gui.of(pane);
    if (!this.#last || !gui) return;
    const isQuick = this.#fling.release(gui.time);
    this.#letGo();
    if (this.#scroller.takeFling?.(isQuick ? this.#fling.reach : { x: 0, y: 0 })) return;
    if (!isQuick || !pane.inertia || gui.reducedMotion) return;
    this.#stopTimer = toolsOf(pane).startTimer(0, (elapsed) => {
      const distance = this.#fling.coast(elapsed);
      if (!distance || pane.isHidden || (elapsed && !this.#pushOutwards(distance))) this.stopCoasting();
    });
  }

  /** Scrolls this pane, and then those around it by what is left. Returns whether any moved. */
  #pushOutwards({ x, y }: Point): boolean {
    const { limit } = this.#scroller;
    // A sideways wobble in a list is not meant for the pane around it.
    const left = { x: limit.x ? x : 0, y: limit.y ? y : 0 };
    let hasMoved = false;
    for (const scroller of scrollControllersAround(this.#pane)) {
      const before = scroller.offset;
      if (scroller.push(left.x, left.y)) hasMoved = true;
      const after = scroller.offset;
      for (const axis of AXES) left[axis] -= after[axis] - before[axis];
      if (Math.hypot(left.x, left.y) < 1e-6) break;
    }
    return hasMoved;
  }
}
