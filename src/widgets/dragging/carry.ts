import type { Widget } from '../../core/widget.js';
import { type Direction, pickInDirection } from '../../geometry/directions.js';
import { boxOf, type Point, type Size } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { forwardSign } from '../../kit/direction.js';
import { FloatingLayer, NOTICE_LAYER } from '../../kit/floating-layer.js';
import { rectIn } from '../../kit/layout.js';
import { wordsFor } from '../../kit/library-texts.js';
import { scrollControllersAround } from '../../kit/scrollers.js';
import { settleLayout } from '../../kit/settle.js';
import { ancestryOf, descendantsOf } from '../../kit/tree.js';
import { type DragGhost, GhostMount } from './drag-ghost.js';
import type { Draggable } from './draggable.js';
import { DropTarget } from './drop-target.js';
import { DropZone, type Offer } from './drop-zone.js';

/** Within this of a pane's edge, a drag scrolls it, at up to so many pixels a millisecond. */
const SCROLL_ZONE = 32;
const SCROLL_SPEED = 0.6;
/** Carried by keys, it lies a little off its target, which then still shows. */
const KEY_OFFSET = 10;

const STEPS: Readonly<Record<Direction, Point>> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

const isTarget = <Data>(widget: Widget): widget is DropTarget<Data> => widget instanceof DropTarget;

/** One drag, from picking up to putting down: its ghost, and the target that it is over. */
export class Carry<Data> {
  readonly gui: Gui;
  readonly offer: Offer<Data>;
  /** The size of the draggable when it was picked up, which is the least of the ghost. */
  readonly size: Size;
  target: DropTarget<Data> | null = null;
  /** Null while keys carry it. */
  pointer: Point | null = null;

  readonly #draggable: Draggable<Data>;
  readonly #ghost: DragGhost;
  readonly #mount: GhostMount;
  readonly #layer = new FloatingLayer({ takesPointers: false });
  /** From the ghost's corner to the pointer, in the GUI's own coordinates. */
  readonly #grip: Point;

  constructor(draggable: Draggable<Data>, ghost: DragGhost, from: Point | null) {
    const gui = Gui.of(draggable)!;
    const rect = rectIn(gui, draggable.rect);
    const { x, y } = from ? gui.toLocal(from.x, from.y) : rect;
    this.gui = gui;
    this.offer = { draggable, data: draggable.data };
    this.size = { width: rect.width, height: rect.height };
    this.#draggable = draggable;
    this.#grip = { x: x - rect.x, y: y - rect.y };
    this.#ghost = ghost;
    this.#mount = new GhostMount(ghost, this.size);
    ghost.theme = draggable.theme;
    this.pointer = from;
    this.#layer.add(this.#mount, { floatIn: () => this.#mount.wantedRect });
    gui.add(this.#layer, NOTICE_LAYER);
  }

  /** The targets that the player could reach, in tree order. */
  get targets(): DropTarget<Data>[] {
    const scope = ancestryOf(this.#draggable).find(({ modal }) => modal) ?? this.gui;
    return descendantsOf(scope)
      .filter(isTarget<Data>)
      .filter(({ isEnabled, isHidden }) => isEnabled && !isHidden);
  }

  targetAround(widget: Widget | null): DropTarget<Data> | null {
    return (
      ancestryOf(widget)
        .filter(isTarget<Data>)
        .find(({ isEnabled }) => isEnabled) ?? null
    );
  }

  /** Brings the ghost and the target up to date, after the pointer or the layout has moved. */
  follow(): void {
    const { gui, pointer } = this;
    if (pointer) this.aim(this.targetAround(gui.widgetAt(pointer.x, pointer.y)));
    else if (this.target && (!this.target.isAttached || this.target.isHidden || !this.target.isEnabled)) this.aim(null);
    const { x, y } = pointer ? gui.toLocal(pointer.x, pointer.y) : rectIn(gui, (this.target ?? this.#draggable).rect);
    const grip = pointer ? this.#grip : { x: -KEY_OFFSET, y: KEY_OFFSET };
    this.#mount.transform = { x: Math.round(x - grip.x), y: Math.round(y - grip.y) };
  }

  aim(target: DropTarget<Data> | null): void {
    if (target === this.target) return;
    if (this.target) DropZone.of(this.target).holdOver(null);
    this.target = target;
    if (target) DropZone.of(target).holdOver(this.offer);
  }

  /** Goes to the nearest target that way, or by a number of places in tree order. */
  step(way: Direction | 1 | -1): void {
    const next = typeof way === 'number' ? this.#inOrder(way) : this.#beside(way);
    if (!next) return;
    const { targets } = this;
    this.aim(next);
    next.scrollIntoView();
    this.follow();
    const name =
      next.accessibleName ??
      wordsFor(this.gui, 'position', { index: targets.indexOf(next) + 1, total: targets.length });
    this.gui.announce(next.dropState === 'accept' ? name : wordsFor(this.gui, 'notAllowed', { name }), {
      interrupt: true,
    });
  }

  /** Scrolls the innermost pane whose edge the pointer is near. */
  scrollAtEdge(elapsed: number): void {
    const { pointer } = this;
    if (!pointer) return;
    const speedAt = (at: number, start: number, length: number) => {
      const zone = Math.min(SCROLL_ZONE, length / 4);
      const depth = Math.min(0, at - start - zone) + Math.max(0, at - start - length + zone);
      return (depth / zone) * SCROLL_SPEED * Math.min(elapsed, 100);
    };
    for (const scroller of scrollControllersAround(this.gui.widgetAt(pointer.x, pointer.y))) {
      const rect = scroller.owner.visibleRect;
      if (!rect) continue;
      const dx = forwardSign(scroller.owner) * speedAt(pointer.x, rect.x, rect.width);
      if (scroller.push(dx, speedAt(pointer.y, rect.y, rect.height))) return;
    }
  }

  end(): void {
    this.aim(null);
    this.#ghost.clear();
    this.#layer.dispose();
  }

  #inOrder(way: number): DropTarget<Data> | undefined {
    const { targets } = this;
    const index = this.target ? targets.indexOf(this.target) : -1;
    if (index < 0) return targets.at(way < 0 ? -1 : 0);
    return targets.at((index + way) % targets.length);
  }

  /** A pane is walked to its end first. A list has no targets past its edge until it scrolls. */
  #beside(way: Direction): DropTarget<Data> | undefined {
    const from = this.target ?? this.#draggable;
    const nearest = (counts: (target: Widget) => boolean) =>
      pickInDirection(boxOf(from.rect), way, this.targets.filter(counts), ({ rect }) => boxOf(rect));
    const isInSight = ({ visibleRect }: Widget) => visibleRect !== null;
    const [scroller] = scrollControllersAround(from);
    if (!scroller) return nearest(isInSight);

    const pane = scroller.owner;
    const isInPane = (target: Widget) => pane.contains(target);
    const near = nearest(isInPane);
    if (near) return near;
    const { width, height } = from.rect;
    scroller.push(forwardSign(pane) * width * STEPS[way].x, height * STEPS[way].y);
    settleLayout(pane);
    return nearest(isInPane) ?? nearest(isInSight);
  }
}
