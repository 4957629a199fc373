import { areaOf, type Box, makeBox, overlaps, rectOf, sameBox, type Size, unite } from '../geometry/rect.js';
import { type CanvasLike, contextOf, type Platform } from '../platform.js';
import { CanvasPainter } from './canvas-painter.js';
import { Damage } from './damage.js';
import { Pen } from './pen.js';
import { Sprites } from './sprites.js';

/** A region, and the larger area that holds whole the shapes which its edge cuts. */
type Cut = readonly [region: Box, area: Box];

/** Draws everything that meets `region`, which is in device pixels. */
export type Scene = (painter: CanvasPainter, region: Box) => void;

/** The canvas that a GUI paints on, and the repainting of its damaged parts. */
export class Screen {
  readonly damage = new Damage();
  readonly #canvas: CanvasLike;
  readonly #platform: Platform;
  readonly #sprites: Sprites;
  readonly #painter: CanvasPainter;
  #spare: CanvasPainter | null = null;

  constructor(canvas: CanvasLike, platform: Platform) {
    this.#canvas = canvas;
    this.#platform = platform;
    this.#sprites = new Sprites(platform);
    this.#painter = this.#painterOn(canvas);
  }

  get context(): CanvasRenderingContext2D {
    return this.#painter.pen.context;
  }

  /** Sets the size in device pixels, and marks for repainting the `area` that the GUI covers. */
  resize({ width, height }: Size, area: Box): void {
    if (!sameBox(area, this.damage.canvas)) this.clear();
    if (this.#canvas.width !== width) this.#canvas.width = width;
    if (this.#canvas.height !== height) this.#canvas.height = height;
    this.#spare = null;
    this.damage.reset(area);
  }

  clear(): void {
    this.#painter.pen.use(() => paint(this.#painter, () => {}, this.damage.canvas, this.damage.canvas));
  }

  /** Frees every bitmap. They are made again on demand. */
  dropCaches(): void {
    this.#sprites.clear();
    this.#spare = null;
  }

  repaint(scene: Scene): void {
    this.#painter.pen.use(() => this.#repaintDamage(scene));
  }

  #repaintDamage(scene: Scene): void {
    let cuts: Cut[] = [];
    for (const region of this.damage.take()) {
      const shapes = paint(this.#painter, scene, region, region);
      if (shapes) cuts.push([region, unite(shapes, region)]);
    }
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
    const done: Box[] = [];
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

  #painterOn(canvas: CanvasLike): CanvasPainter {
    return new CanvasPainter(new Pen(contextOf(canvas), this.damage.canvas), this.#sprites, this.#platform);
  }
}

function paint(painter: CanvasPainter, scene: Scene, region: Box, clip: Box): Box | null {
  painter.pen.begin(clip);
  scene(painter, region);
  return painter.pen.end();
}
