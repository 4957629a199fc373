import { type EdgeBox, growBox, isEmpty, unite } from '../geometry/rect.js';
import { isUpright, type Matrix } from '../geometry/transform.js';
import type { CanvasPainter } from '../paint/canvas-painter.js';
import { Cache } from './cache.js';
import type { Node } from './node.js';
import type { DrawContent } from './passes/draw.js';
import type { Stage } from './stage.js';

/** A bitmap has paid for itself once it has been copied this many times. */
const COPIES_TO_PAY = 4;
/** After this many drawings that have not paid, a subtree in motion goes without a bitmap for so many steps. */
const MOST_WASTE = 3;
const STEPS_WITHOUT_BITMAP = 120;
/** Resampling spreads a change by up to this many of the widget's pixels. */
const RESAMPLING_REACH = 2;

/** Decides which subtrees are drawn into bitmaps and then copied, and keeps those within their budget. */
export class Compositor {
  readonly #stage: Stage;
  readonly #cached = new Set<Node>();
  #lastSweep = -1;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Whether a subtree is to be drawn from a bitmap. If not, any that it has is freed. */
  chooseBitmap(node: Node, blendsAsGroup: boolean): boolean {
    const { mask, ownCacheAsBitmap, group, motion, cache } = node.extras;
    const forced = ownCacheAsBitmap ?? group.cacheAsBitmap;
    if (blendsAsGroup || mask || forced) return true;
    const isWorthIt = forced !== false && motion?.isMoving && motion.steps >= motion.firstCachedStep;
    if (isWorthIt && (cache || this.#hasRoom())) return true;
    this.drop(node);
    return false;
  }

  /** Copies a subtree from its bitmap, after bringing that up to date. */
  draw(painter: CanvasPainter, node: Node, toCanvas: Matrix, opacity: number, drawContent: DrawContent): void {
    const { display, paintCount } = this.#stage;
    if (!node.extras.cache) {
      node.ownExtras.cache = new Cache(node, display.bitmaps, drawContent);
      this.#cached.add(node);
    }
    const { cache, motion } = node.extras;
    const isNewFrame = cache!.lastShown !== paintCount;
    cache!.lastShown = paintCount;
    const redrawnShare = cache!.update(toCanvas, painter.pen.visible);
    cache!.show(painter.pen, toCanvas, opacity);
    if (motion && isNewFrame) {
      motion.waste = Math.max(0, motion.waste + redrawnShare - 1 / COPIES_TO_PAY);
      if (motion.waste > MOST_WASTE)
        Object.assign(motion, { waste: 0, firstCachedStep: motion.steps + STEPS_WITHOUT_BITMAP });
    }
    // One that does not fit the budget is drawn anew each time.
    if (display.bitmaps.isOverBudget) this.#sweep();
    if (display.bitmaps.isOverBudget) this.drop(node);
  }

  /** Notes a change inside a subtree that has a cache, in its own coordinates. It grows `box` to what that changes. */
  damage({ extras }: Node, box: EdgeBox): void {
    if (isEmpty(box)) return;
    const cache = extras.cache!;
    unite(cache.damage, box);
    if (extras.motion?.isMoving) growBox(box, RESAMPLING_REACH, RESAMPLING_REACH);
    // Turned shapes round their colours differently wherever they lie in a bitmap, and the change may shift them.
    else if (cache.plan && !isUpright(cache.plan.matrix)) unite(box, cache.plan.ink);
  }

  drop(node: Node): void {
    if (!node.extras.cache) return;
    node.extras.cache.free();
    node.ownExtras.cache = null;
    this.#cached.delete(node);
  }

  /** Lets go of a widget that is hidden or leaving. */
  release(node: Node): void {
    this.drop(node);
    this.#stage.motion.forget(node);
  }

  dropAll(): void {
    for (const node of this.#cached) this.drop(node);
    this.#stage.display.bitmaps.endFrame(false);
  }

  endFrame(): void {
    this.#stage.display.bitmaps.endFrame(this.#stage.motion.moving.size > 0);
  }

  #hasRoom(): boolean {
    const { bitmaps } = this.#stage.display;
    if (bitmaps.isNearlyFull) this.#sweep();
    return bitmaps.canSpareOne;
  }

  /** Frees the bitmaps that neither this frame nor the last has shown. */
  #sweep(): void {
    const { paintCount } = this.#stage;
    if (this.#lastSweep === paintCount) return;
    this.#lastSweep = paintCount;
    for (const node of this.#cached) if (node.extras.cache!.lastShown < paintCount - 1) this.drop(node);
  }
}
