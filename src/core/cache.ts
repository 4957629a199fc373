import {
  areaOf,
  type EdgeBox,
  copyBox,
  coverPixels,
  encloses,
  intersect,
  isEmpty,
  makeBox,
  moveBox,
  rectOf,
  sameBox,
  setBox,
} from '../geometry/rect.js';
import { invert, isUpright, mapBox, type Matrix, multiply, sameShape, scaleOf } from '../geometry/transform.js';
import type { Bitmap, Bitmaps } from '../paint/bitmaps.js';
import type { Pen } from '../paint/pen.js';
import { type CachePlan, inkWithin, pixelsOf, planCache, samePlan, scaleToResample, stillHolds } from './cache-plan.js';
import { contentBounds } from './child-index.js';
import type { Node } from './node.js';
import type { DrawContent } from './passes/draw.js';

/** A bitmap in motion is shown at up to this many times its size, and at no less than that share of it. */
const MOST_ENLARGED = 1.2;
const MOST_REDUCED = 0.45;

const shown = /*#__PURE__*/ makeBox();
const moved = /*#__PURE__*/ makeBox();

/** The bitmap of one subtree. At rest it is exact. In motion it is moved by whole pixels, or resampled. */
export class Cache {
  /** What has changed since it was drawn, in the widget's coordinates. */
  readonly damage = makeBox();
  /** The frame that last showed it. */
  lastShown = -1;
  plan: CachePlan | null = null;
  readonly #node: Node;
  readonly #bitmaps: Bitmaps;
  readonly #drawContent: DrawContent;
  /** Null where there is nothing to show. */
  #bitmap: Bitmap | null = null;
  /** Whether a change was drawn into it in motion, with less care than rest needs. */
  #isRough = false;

  constructor(node: Node, bitmaps: Bitmaps, drawContent: DrawContent) {
    this.#node = node;
    this.#bitmaps = bitmaps;
    this.#drawContent = drawContent;
  }

  /**
   * Whether the subtree or its ink has grown or shrunk at rest. The next bitmap then holds another part of it, from another
   * corner, so that curves are cut elsewhere and turned images are rounded differently.
   */
  get isOutgrown(): boolean {
    const node = this.#node;
    const { plan } = this;
    if (!plan || node.extras.motion?.isMoving) return false;
    return (
      !sameBox(plan.deviceBounds, contentBounds(node, shown)) ||
      !sameBox(plan.ink, inkWithin(node, plan.matrix, plan.keptWindow))
    );
  }

  /** Makes it fit to be shown under `toCanvas`, where `visible` can show. Returns the share of it that was drawn. */
  update(toCanvas: Matrix, visible: EdgeBox): number {
    const isMoving = !!this.#node.extras.motion?.isMoving;
    const old = this.plan;
    const isDamaged = !isEmpty(this.damage);
    if (old && isMoving && this.#servesInMotion(old, toCanvas, visible)) {
      if (!isDamaged) return 0;
      // A change within the ink, as that of a bar's value, leaves the same room needed.
      if (!encloses(old.ink, this.damage) || !encloses(contentBounds(this.#node, shown), old.ink))
        old.ink = inkWithin(this.#node, old.matrix, old.keptWindow);
      this.#isRough = true;
      if (encloses(old.deviceArea, pixelsOf(old.ink, old.matrix, old.keptWindow))) return this.#drawDamage(old);
    }
    if (old && !isDamaged && !this.#isRough && stillHolds(old, toCanvas, visible)) return 0;

    const plan = planCache(this.#node, toCanvas, visible);
    this.plan = plan;
    if (old && !this.#isRough && samePlan(old, plan)) return isDamaged ? this.#drawDamage(plan) : 0;
    this.free();
    this.#isRough = false;
    if (!isEmpty(plan.deviceArea))
      this.#bitmap = this.#bitmaps.take(plan.deviceArea.right, plan.deviceArea.bottom, !!plan.keptWindow);
    return this.#drawAll(plan);
  }

  /** It never paints outside the widget's bounds, because only those are repainted when it moves on. */
  show(pen: Pen, toCanvas: Matrix, opacity: number): void {
    if (!this.#bitmap) return;
    const { matrix, ink, deviceArea: area } = this.plan!;
    const canvas = this.#bitmap.canvas as CanvasImageSource;
    if (isEmpty(ink)) return;
    coverPixels(mapBox(copyBox(shown, ink), toCanvas));
    if (sameShape(matrix, toCanvas)) {
      const x = Math.round(toCanvas[4] - matrix[4]);
      const y = Math.round(toCanvas[5] - matrix[5]);
      return pen.copy(canvas, moveBox(copyBox(moved, area), x, y), shown, opacity, !this.#node.extras.motion?.isMoving);
    }
    if (pen.crossesClip(shown)) pen.applyClip();
    const { x, y, width, height } = rectOf(intersect(mapBox({ ...ink }, matrix), area));
    pen.useAlpha(opacity);
    pen.useTransform(multiply(toCanvas, invert(matrix)!));
    pen.context.drawImage(canvas, x, y, width, height, x, y, width, height);
  }

  free(): void {
    if (this.#bitmap) this.#bitmaps.giveBack(this.#bitmap);
    this.#bitmap = null;
  }

  #servesInMotion({ matrix, keptWindow: window }: CachePlan, toCanvas: Matrix, visible: EdgeBox): boolean {
    if (!sameShape(matrix, toCanvas)) {
      // Once its scale and rotation hold still, a bitmap that is drawn for them is sharper and quicker to copy.
      if (!this.#node.extras.motion!.isReshaping || !isUpright(matrix)) return false;
      const zoom = scaleOf(toCanvas) / matrix[0];
      if (zoom > MOST_ENLARGED) return false;
      if (zoom < MOST_REDUCED && scaleToResample(this.#node, toCanvas) < matrix[0]) return false;
    }
    return !window || encloses(window, mapBox({ ...visible }, multiply(matrix, invert(toCanvas)!)));
  }

  #drawDamage(plan: CachePlan): number {
    const region = intersect(coverPixels(mapBox({ ...this.damage }, plan.matrix)), plan.deviceArea);
    const isCut = this.#draw(plan, region);
    // A shape that the region cuts comes out slightly differently.
    if (isCut && !this.#isRough) return this.#drawAll(plan);
    return isEmpty(region) ? 0 : areaOf(region) / areaOf(plan.deviceArea);
  }

  #drawAll(plan: CachePlan): number {
    this.#draw(plan, plan.deviceArea);
    return 1;
  }

  /** Returns whether the edge of the region cut a shape. */
  #draw({ matrix }: CachePlan, region: EdgeBox): boolean {
    setBox(this.damage, 0, 0, 0, 0);
    if (!this.#bitmap || isEmpty(region)) return false;
    const node = this.#node;
    const { painter } = this.#bitmap;
    const { pen } = painter;
    let isCut = false;
    pen.use(() => {
      pen.begin(region);
      this.#drawContent(painter, node, matrix, mapBox({ ...region }, invert(matrix)!), 0, 0, 1);
      node.extras.mask?.(painter, matrix);
      isCut = !!pen.end();
    });
    return isCut;
  }
}
