import type { MouseScrollEvent } from '../core/event-types.js';
import { demandEvent } from '../core/events.js';
import { type Group, NODE } from '../core/node.js';
import { sameValue } from '../core/style/plain-data.js';
import { demandStyle } from '../core/style/write.js';
import type { Widget } from '../core/widget.js';
import { type Check, checkNumber, demand } from '../errors.js';
import { clamp } from '../geometry/numbers.js';
import type { Point, Rect, Size } from '../geometry/rect.js';
import type { ChangeSource } from './change.js';
import { ScrollInput } from './scroll-input.js';
import { type Axis, SCROLL_STYLES, type Scrollable } from './scroll-styles.js';
import { scrollControllers } from './scrollers.js';
import { settleLayout } from './settle.js';
import { toolsOf } from './tools.js';

/** Enough for a focus ring. */
const REVEAL_MARGIN = 6;
/** A page leaves some of the last one in view. */
const PAGE_SHARE = 0.875;
const NO_LIMIT: Point = { x: Number.MAX_SAFE_INTEGER, y: Number.MAX_SAFE_INTEGER };

const checkOffset: Check = (value) =>
  typeof value === 'number' && !Number.isNaN(value) ? undefined : checkNumber(value);

/** How far to scroll to show a stretch that starts this far into the view. One that is too long shows its start. */
function distanceToReveal(start: number, length: number, viewLength: number): number {
  const spare = viewLength - length;
  const fillsView = spare < 0 && start <= 0 && start >= spare;
  if (fillsView) return 0;
  const margin = clamp(spare / 2, 0, REVEAL_MARGIN);
  return Math.min(start - margin, Math.max(0, start + margin - spare));
}

/**
 * How far a widget is scrolled. It takes the wheel, drags, keys and the stick, and makes the widget emit `scroll`.
 * Offsets run from the edge where the widget's layout starts. Reading `offset`, `limit` or `view` settles layout.
 */
export class ScrollController {
  readonly owner: Scrollable;
  /** Is told how far a drag that ends would coast. It returns true to take that over, as snapping does. */
  takeFling: ((reach: Point) => boolean) | null = null;
  /** Whether a pointer is dragging its content or one of its bars. */
  isHeld = false;
  readonly #input: ScrollInput;
  readonly #watchers = new Set<() => void>();
  #offset: Point = { x: 0, y: 0 };
  #announced: Point = { x: 0, y: 0 };
  #view: Size = { width: 0, height: 0 };
  /** Null until the owner has been laid out. */
  #limit: Point | null = null;
  #isAtBottom = true;

  constructor(owner: Scrollable) {
    demandEvent(owner[NODE], 'scroll');
    for (const name of Object.keys(SCROLL_STYLES)) demandStyle(owner[NODE], name);
    this.owner = owner;
    this.#input = new ScrollInput(this);
    this.shareWith(owner);
    owner.on('detach', () => (this.#limit = null));
    owner.on('repack', () => this.#announce('code'));
  }

  /** It keeps fractions, which a slow drag adds up. What shows is rounded. */
  get offset(): Point {
    settleLayout(this.owner);
    return { ...this.#offset };
  }

  /** The greatest offset. */
  get limit(): Point {
    settleLayout(this.owner);
    return { x: 0, y: 0, ...this.#limit };
  }

  get view(): Size {
    settleLayout(this.owner);
    return { ...this.#view };
  }

  /** How far a page key scrolls. */
  get page(): Point {
    const { width, height } = this.view;
    return { x: Math.ceil(width * PAGE_SHARE), y: Math.ceil(height * PAGE_SHARE) };
  }

  /** While it is, a touch should stop it, and not press whatever happens to be passing. */
  get isCoasting(): boolean {
    return this.#input.isCoasting;
  }

  /** The group that clips the content to the view and moves it. */
  get contentGroup(): Group {
    const x = 0 - Math.round(this.#offset.x);
    const y = 0 - Math.round(this.#offset.y);
    return { clip: { x: 0, y: 0, ...this.#view }, transform: x || y ? { x, y } : null };
  }

  /** Makes `scrollControllerOf` give this for a widget that scrolls by way of the owner, such as a frame around it. */
  shareWith(widget: Widget): void {
    scrollControllers.set(widget, this);
  }

  /** Whether it can scroll further along an axis: back for a negative `way`, and otherwise on. */
  hasRoom(axis: Axis, way: number): boolean {
    return way < 0 ? this.offset[axis] > 0 : this.offset[axis] < this.limit[axis];
  }

  /** Scrolls with source 'code', and ends any coasting. `Infinity` is the far end. */
  scrollTo(x: number, y: number): void {
    demand(this.owner, 'scrollX', x, checkOffset);
    demand(this.owner, 'scrollY', y, checkOffset);
    this.#input.stopCoasting();
    this.#moveTo({ x, y }, 'code');
  }

  /** Scrolls by a distance with source 'player'. Returns whether it moved. */
  push(dx: number, dy: number): boolean {
    demand(this.owner, 'dx', dx, checkOffset);
    demand(this.owner, 'dy', dy, checkOffset);
    const { x, y } = this.offset;
    return (dx !== 0 || dy !== 0) && this.#moveTo({ x: x + dx, y: y + dy }, 'player');
  }

  /** Takes one step of a glide. Unlike `scrollTo`, it can be the player's doing. */
  glideTo(offset: Point, source: ChangeSource): void {
    this.#moveTo(offset, source);
  }

  /** Scrolls for a wheel that has turned over another widget, such as a bar. */
  takeWheel(event: MouseScrollEvent): void {
    this.#input.takeWheel(event);
  }

  /** For `doResizeChildren`: sets the sizes that the limit comes from. */
  setSizes(view: Size, content: Size): void {
    const limit = { x: Math.max(0, content.width - view.width), y: Math.max(0, content.height - view.height) };
    const sticks = this.sticksToBottom;
    this.#view = { width: view.width, height: view.height };
    this.#limit = limit;
    this.#store({ x: this.#offset.x, y: sticks ? limit.y : this.#offset.y });
  }

  /** For `doReveal`: the least distance to scroll that shows a rectangle of the owner. */
  distanceTo({ x, y, width, height }: Rect): Point {
    const { view } = this;
    const start = this.owner.isRightToLeft ? view.width - x - width : x;
    return { x: distanceToReveal(start, width, view.width), y: distanceToReveal(y, height, view.height) };
  }

  // VirtualRows uses the rest. It changes its own height in layout, when the limit is not yet up to date.

  /** Whether the next layout will keep it at the bottom. @internal */
  get sticksToBottom(): boolean {
    return this.owner.stickToBottom && this.#isAtBottom;
  }

  /** Follows content that has moved down by `dy`, so that what shows holds still. @internal */
  shiftInLayout(dy: number): void {
    this.#offset = { x: this.#offset.x, y: this.#offset.y + dy };
    this.owner.repack();
  }

  /** Goes to another part of the content, and so lets go of the bottom. @internal */
  jumpInLayout(y: number): void {
    const dy = y - Math.round(this.#offset.y);
    if (!dy) return;
    this.#isAtBottom = false;
    this.shiftInLayout(dy);
  }

  /** Calls `watcher` when the player or code scrolls, but not when layout does. @internal */
  watchMoves(watcher: () => void): void {
    this.#watchers.add(watcher);
  }

  #store({ x, y }: Point): void {
    const limit = this.#limit ?? NO_LIMIT;
    this.#offset = { x: clamp(x, 0, limit.x), y: clamp(y, 0, limit.y) };
    this.#isAtBottom = this.#offset.y > limit.y - 1;
  }

  #moveTo(offset: Point, source: ChangeSource): boolean {
    const before = this.offset;
    this.#store(offset);
    const hasMoved = !sameValue(before, this.#offset);
    if (hasMoved) {
      toolsOf(this.owner).regroup();
      for (const watcher of this.#watchers) watcher();
    }
    if (this.#limit) this.#announce(source);
    return hasMoved;
  }

  #announce(source: ChangeSource): void {
    const x = Math.round(this.#offset.x);
    const y = Math.round(this.#offset.y);
    if (x === this.#announced.x && y === this.#announced.y) return;
    this.#announced = { x, y };
    toolsOf(this.owner).emit('scroll', { scrollX: x, scrollY: y, source });
  }
}
