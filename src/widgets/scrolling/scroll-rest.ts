import type { ActionEvent, KeyEvent } from '../../core/event-types.js';
import { checkCount, demand } from '../../errors.js';
import { clamp } from '../../geometry/numbers.js';
import type { Point } from '../../geometry/rect.js';
import type { ChangeSource } from '../../kit/change.js';
import { unmirrored } from '../../kit/direction.js';
import { Glide } from '../../kit/glide.js';
import { consume, listensTo } from '../../kit/input.js';
import type { ScrollController } from '../../kit/scroll-controller.js';
import type { Axis, ScrollEvent } from '../../kit/scroll-styles.js';
import { styleOf } from '../../kit/styles.js';
import { toolsOf } from '../../kit/tools.js';
import type { Widget } from '../../core/widget.js';
import type { ScrollPane } from './scroll-pane.js';
import { type ScrollSnap, snapStopsOf } from './snap-stops.js';

/** A wheel or a stick that has been still for this long has stopped. */
const REST_MS = 120;
const GLIDE_MS = 280;

const WAYS: Readonly<Record<Axis, Readonly<Record<string, number>>>> = {
  x: { left: -1, right: 1 },
  y: { up: -1, down: 1 },
};
const PAGE_WAYS: Readonly<Record<string, number>> = { previousTab: -1, nextTab: 1 };

function indexNearest(stops: readonly number[], offset: number): number {
  return stops.reduce(
    (best, stop, index) => (Math.abs(stop - offset) < Math.abs(stops[best]! - offset) ? index : best),
    0,
  );
}

/** Notices when a pane stops scrolling, brings it to a snap stop, and sends `scrollEnd`. */
export class ScrollRest {
  /** The pane, and any frame around it. */
  readonly announcers: Widget[];
  readonly #pane: ScrollPane;
  readonly #scroller: ScrollController;
  readonly #glide: Glide;
  /** The stop that it rests at, or is gliding to. Null while it scrolls freely. */
  #index: number | null = null;
  /** The last free movement: where it ended, and which way it goes on from there. Under a pointer, that is 0. */
  #last = { offset: 0, way: 0 };
  #source: ChangeSource = 'code';
  #hasMoved = false;
  #isPlacing = false;
  #stopWaiting: (() => void) | null = null;

  constructor(pane: ScrollPane, scroller: ScrollController) {
    this.#pane = pane;
    this.#scroller = scroller;
    this.#glide = new Glide(pane);
    this.announcers = [pane];
    scroller.takeFling = (reach) => this.#land(reach);
    pane.on('repack', () => this.#keepStop(), { first: true });
    pane.on('scroll', (event) => this.#noteScroll(event), { first: true });
    pane.on('action', (event) => this.#takeAction(event), { first: true });
    pane.on('keyDown', (event) => this.#takeKey(event), { first: true });
  }

  /** Empty for a pane that does not snap. */
  get stops(): number[] {
    const snap = this.#snap;
    return snap ? snapStopsOf(this.#scroller, this.axis, snap) : [];
  }

  get index(): number {
    const { stops } = this;
    if (this.#index === null) return indexNearest(stops, this.#offset);
    return this.#pane.isAttached ? clamp(this.#index, 0, Math.max(0, stops.length - 1)) : this.#index;
  }

  set index(index: number) {
    demand(this.#pane, 'snapIndex', index, () => checkCount(index + 1) && 'is not a whole number, 0 or more.');
    this.#index = index;
    if (this.#pane.isAttached) this.goTo(index, 'code');
  }

  goTo(wanted: number, source: ChangeSource, duration = GLIDE_MS): void {
    const { stops } = this;
    if (!stops.length) return;
    const index = (this.#index = clamp(wanted, 0, stops.length - 1));
    const from = this.#offset;
    const to = stops[index]!;
    this.#source = source;
    this.#glide.start(from === to ? 0 : duration, (share) => {
      this.#isPlacing = true;
      this.#scroller.glideTo({ ...this.#scroller.offset, [this.axis]: from + (to - from) * share }, source);
      this.#isPlacing = false;
      if (share === 1) this.#announce();
    });
  }

  /** For code that has scrolled to an offset. */
  snapAtOnce(): void {
    if (this.#snap && this.#pane.isAttached) this.goTo(indexNearest(this.stops, this.#offset), 'code', 0);
  }

  /** Goes to the stop that best shows a stretch that starts this far into the view. Returns whether it snaps. */
  reveal(start: number, length: number): boolean {
    const { stops } = this;
    if (!stops.length) return false;
    const view = this.axis === 'x' ? this.#scroller.view.width : this.#scroller.view.height;
    const from = this.#offset + start;
    const cutOff = (stop: number) => Math.max(0, stop - from) + Math.max(0, from + length - stop - view);
    const aim = this.#snap === 'center' ? from + (length - view) / 2 : stops[this.index]!;
    const least = Math.min(...stops.map(cutOff));
    const best = stops.filter((stop) => cutOff(stop) === least);
    const index = stops.indexOf(best[indexNearest(best, aim)]!);
    if (index !== this.#index) this.goTo(index, 'code');
    return true;
  }

  get #snap(): ScrollSnap | null {
    return styleOf(this.#pane, 'scrollSnap');
  }

  /** A pane that scrolls both ways snaps across. */
  get axis(): Axis {
    return this.#pane.scrollDirection === 'vertical' ? 'y' : 'x';
  }

  get #offset(): number {
    return this.#scroller.offset[this.axis];
  }

  /** A new size moves the stops, and the pane stays with the one that it was at. */
  #keepStop(): void {
    if (!this.#snap) {
      this.#index = null;
      this.#glide.stop();
    } else if (!this.#scroller.isHeld && !this.#stopWaiting) {
      this.goTo(this.index, this.#glide.isRunning ? this.#source : 'code', this.#glide.isRunning ? GLIDE_MS : 0);
    }
  }

  #noteScroll({ source }: ScrollEvent): void {
    const offset = this.#offset;
    const way = this.#scroller.isHeld ? 0 : Math.sign(offset - this.#last.offset);
    this.#last = { offset, way };
    this.#hasMoved = true;
    if (this.#isPlacing) return;
    this.#source = source;
    this.#index = null;
    this.#glide.stop();
    this.#waitForRest();
  }

  #waitForRest(): void {
    this.#endWaiting();
    // A timer asks for a frame, which a pane that nobody watches has no use for.
    if (!this.#snap && !this.announcers.some((widget) => listensTo(widget, 'scrollEnd'))) return;
    this.#stopWaiting = toolsOf(this.#pane).startTimer(REST_MS, () => {
      if (this.#scroller.isHeld || this.#scroller.isCoasting) return;
      this.#endWaiting();
      if (this.#glide.isRunning) return;
      if (this.#snap) this.goTo(this.#indexAhead(this.#last.way), this.#source);
      else this.#announce();
    });
  }

  #endWaiting(): void {
    this.#stopWaiting?.();
    this.#stopWaiting = null;
  }

  /** The next stop in a direction, or with 0 the nearest. One that it is at counts. */
  #indexAhead(way: number): number {
    const { stops } = this;
    const offset = this.#offset;
    const nearest = indexNearest(stops, offset);
    return (stops[nearest]! - offset) * way <= -1 ? nearest + way : nearest;
  }

  /** A flick turns one page, and carries a row of children as far as it would coast. */
  #land(reach: Point): boolean {
    if (!this.#snap) return false;
    this.#endWaiting();
    const way = Math.sign(reach[this.axis]);
    const next = this.#indexAhead(way);
    const coasts = this.#snap !== 'page' && this.#pane.inertia;
    const far = coasts ? indexNearest(this.stops, this.#offset + reach[this.axis]) : next;
    this.goTo((far - next) * way > 0 ? far : next, 'player');
    return true;
  }

  #takeAction(event: ActionEvent): void {
    const pane = this.#pane;
    if (!this.#snap || event.defaultPrevented) return;
    const arrowWay = event.target === pane ? WAYS[this.axis][unmirrored(pane, event.action)] : undefined;
    const way = arrowWay ?? PAGE_WAYS[event.action];
    if (!way || this.stops[this.index + way] === undefined) return;
    consume(event);
    this.goTo(this.index + way, 'player');
  }

  #takeKey(event: KeyEvent): void {
    const { key } = event;
    if (!this.#snap || event.target !== this.#pane || event.defaultPrevented || (key !== 'Home' && key !== 'End'))
      return;
    consume(event);
    this.goTo(key === 'Home' ? 0 : Infinity, 'player');
  }

  #announce(): void {
    this.#endWaiting();
    if (!this.#hasMoved) return;
    this.#hasMoved = false;
    const { scrollX, scrollY } = this.#pane;
    for (const widget of this.announcers) toolsOf(widget).emit('scrollEnd', { scrollX, scrollY, source: this.#source });
  }
}
