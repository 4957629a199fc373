import { areaOf, type EdgeBox, makeBox, overlaps, rectOf, sameBox, type Size, unite } from '../geometry/rect.js';
import { type CanvasLike, contextOf, dropCanvas, listen, type Platform } from '../platform.js';
import { Bitmaps } from './bitmaps.js';
import { CanvasPainter } from './canvas-painter.js';
import { Damage } from './damage.js';
import { Pen } from './pen.js';
import { Sprites } from './sprites.js';

/** A region, and the larger area that holds whole the shapes which its edge cuts. */
type Cut = readonly [region: EdgeBox, area: EdgeBox];

/** What a screen shows. Regions are in device pixels. */
export interface Scene {
  /** Draws everything that meets the region. */
  draw(painter: CanvasPainter, region: EdgeBox): void;
  /** An estimate of the cost of that, where a plain shape is 1. Past `enough` it may stop counting. */
  effortIn(region: EdgeBox, enough: number): number;
}

/** This many regions stand for them all when their cost is estimated. */
const SAMPLES = 8;
/** Once so many rectangles have been weighed against one pass, the verdict holds for some frames of about as many. */
const LEAST_CROWD = 32;
const FRAMES_TO_TRUST = 15;
const SAME_CROWD_SHARE = 0.75;

/** The canvas that a GUI paints on, and the repainting of its damaged parts. */
export class Display {
  readonly damage = new Damage();
  readonly bitmaps: Bitmaps;
  readonly #canvas: CanvasLike;
  readonly #platform: Platform;
  readonly #sprites: Sprites;
  readonly #painter: CanvasPainter;
  readonly #stopWatching: () => void;
  #spare: CanvasPainter | null = null;
  /** Whether the last repaint had to draw anything twice. */
  #wasCut = false;
  #crowdCount = 0;
  #takesOnePass = false;
  #trustedFrames = 0;

  /** `onRestored` is called when a canvas has come back blank from a lost context. */
  constructor(canvas: CanvasLike, platform: Platform, onRestored: () => void) {
    const watch = (target: CanvasLike) =>
      'addEventListener' in target ? listen(target as HTMLCanvasElement, 'contextrestored', onRestored) : () => {};
    this.#stopWatching = watch(canvas);
    this.bitmaps = new Bitmaps((width, height) => {
      const bitmap = platform.createCanvas(width, height);
      const area = makeBox();
      watch(bitmap);
      return { canvas: bitmap, painter: this.#painterOn(bitmap, area), deviceArea: area };
    });
    this.#canvas = canvas;
    this.#platform = platform;
    this.#sprites = new Sprites(platform);
    this.#painter = this.#painterOn(canvas);
  }

  get context(): CanvasRenderingContext2D {
    return this.#painter.pen.context;
  }

  /** Sets the size in device pixels, and marks for repainting the `area` that the GUI covers. */
  resize({ width, height }: Size, area: EdgeBox): void {
    if (!sameBox(area, this.damage.canvas)) this.clear();
    if (this.#canvas.width !== width) this.#canvas.width = width;
    if (this.#canvas.height !== height) this.#canvas.height = height;
    this.#dropSpare();
    this.damage.reset(area);
  }

  clear(): void {
    const { pen } = this.#painter;
    pen.use(() => pen.begin(this.damage.canvas));
  }

  destroy(): void {
    this.#stopWatching();
    this.clear();
  }

  /** Frees the sprites and the spare canvas. They are made again on demand. */
  dropCaches(): void {
    this.#sprites.clear();
    this.#dropSpare();
  }

  /** Marks all of the canvas for repainting, where one pass over it costs less than one for each damaged region. */
  simplifyDamage(scene: Scene): void {
    const { damage } = this;
    if (damage.isFull) return;
    // A crowd in motion is much the same from frame to frame, so it is not weighed anew in each.
    const share = damage.count / this.#crowdCount;
    // Rectangles that were cheap are trusted only while they cut nothing, since a cut is what makes them dear.
    const isSameScatter = !this.#wasCut && share >= SAME_CROWD_SHARE && 1 / share >= SAME_CROWD_SHARE;
    const isSameCrowd = this.#trustedFrames-- > 0 && (this.#takesOnePass ? share >= SAME_CROWD_SHARE : isSameScatter);
    if (!isSameCrowd) {
      this.#crowdCount = damage.count;
      this.#takesOnePass = this.#isOnePassCheaper(scene);
      this.#trustedFrames = damage.count >= LEAST_CROWD ? FRAMES_TO_TRUST : 0;
    }
    if (this.#takesOnePass) damage.reset(damage.canvas);
  }

  repaint(scene: Scene): void {
    this.#painter.pen.use(() => this.#repaintDamage(scene));
  }

  #isOnePassCheaper(scene: Scene): boolean {
    const { boxes, canvas } = this.damage;
    // So few, as a hover leaves, cannot cost much more than everything does.
    if (boxes.length <= 2 && !this.#wasCut) return false;
    const count = Math.min(boxes.length, SAMPLES);
    let sampled = 0;
    for (let sample = 0; sample < count; sample++)
      sampled += scene.effortIn(boxes[Math.floor(((sample + 0.5) * boxes.length) / count)]!, Infinity);
    const effort = (sampled * boxes.length) / count;
    return scene.effortIn(canvas, effort) < effort;
  }

  #repaintDamage(scene: Scene): void {
    let cuts: Cut[] = [];
    const regions = this.damage.boxes;
    this.damage.clear();
    for (const region of regions) {
      const shapes = paint(this.#painter, scene, region, region);
      if (shapes) cuts.push([region, unite(shapes, region)]);
    }
    // One pass over everything cuts nothing, and so says nothing of what the next regions will do.
    if (!sameBox(regions[0]!, this.damage.canvas)) this.#wasCut = cuts.length > 0;
    // Many regions over one large shape would each draw all of it, so they share one.
    if (cuts.reduce((sum, [, area]) => sum + areaOf(area), 0) > 2 * areaOf(this.damage.canvas)) {
      const all = cuts.reduce((box, [region]) => unite(box, region), makeBox());
      const shapes = paint(this.#painter, scene, all, all);
      cuts = shapes ? [[all, unite(shapes, all)]] : [];
    }
    while (cuts.length) cuts = this.#repaintUncut(scene, cuts);
  }

  /**
   * A canvas antialiases a curve differently when a clip cuts it, by up to a third of a pixel's value.
   * So such shapes are drawn whole on a spare canvas, and only the regions are copied back. Each turn from drawing to
   * copying costs a snapshot of that canvas, so all that fit side by side go at once. Returns the rest.
   */
  #repaintUncut(scene: Scene, cuts: readonly Cut[]): Cut[] {
    const { right, bottom } = this.damage.canvas;
    const spare = (this.#spare ??= this.#painterOn(this.#platform.createCanvas(right, bottom)));
    const done: EdgeBox[] = [];
    const rest = cuts.filter(([region, area]) => {
      if (done.some((other) => overlaps(other, area))) return true;
      spare.pen.use(() => paint(spare, scene, region, area));
      done.push(region);
      return false;
    });
    const { pen } = this.#painter;
    for (const region of done) {
      const { x, y, width, height } = rectOf(region);
      pen.begin(region);
      pen.useAlpha(1);
      pen.context.drawImage(spare.pen.context.canvas, x, y, width, height, x, y, width, height);
      pen.end();
    }
    return rest;
  }

  #dropSpare(): void {
    if (this.#spare) dropCanvas(this.#spare.pen.context.canvas);
    this.#spare = null;
  }

  #painterOn(canvas: CanvasLike, area = this.damage.canvas): CanvasPainter {
    return new CanvasPainter(new Pen(contextOf(canvas), area), this.#sprites, this.#platform);
  }
}

function paint(painter: CanvasPainter, scene: Scene, region: EdgeBox, clip: EdgeBox): EdgeBox | null {
  painter.pen.begin(clip);
  scene.draw(painter, region);
  return painter.pen.end();
}
