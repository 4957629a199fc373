import {
  type EdgeBox,
  copyBox,
  encloses,
  intersect,
  isEmpty,
  makeBox,
  overlaps,
  rectOf,
  sameBox,
  unite,
} from '../geometry/rect.js';
import type { Matrix } from '../geometry/transform.js';
import { type Font, selectFont, type TextRun } from '../text/font.js';

/** A whole image under a clip is copied over twice as fast as a part of it. From this many pixels, that repays the clip. */
const LEAST_AREA_TO_CLIP = 10_000;

/** A miter limit that nobody sets, which marks our own level of the context's stack. */
const OUR_LEVEL = 10.125;
const MOST_LEAKED_SAVES = 1000;

/** What the context is known to be set to. */
interface State {
  fill: string | null;
  /** The colour and the width together. */
  stroke: string | null;
  font: Font | null;
  rtl: boolean;
  alpha: number;
  transform: Matrix | number | null;
}

const unknownState = (): State => ({ fill: null, stroke: null, font: null, rtl: false, alpha: NaN, transform: null });

/** The region, or a group's clip within it. */
interface Clip {
  readonly outer: Clip | null;
  /** What groups clip to, whatever the region. */
  readonly groupClip: EdgeBox;
  /** What may be painted. */
  readonly drawLimit: EdgeBox;
  /** Whether the context has been told. */
  isApplied: boolean;
}

/**
 * A canvas context while it repaints, in device pixels. It skips state changes that change nothing, because setting a
 * colour or a font costs as much as drawing with it. A clip costs more still, so it waits for a shape that crosses it.
 */
export class Pen {
  readonly context: CanvasRenderingContext2D;
  readonly #canvas: EdgeBox;
  #region = makeBox();
  #clip!: Clip;
  #cut = makeBox();
  readonly #visible = makeBox();
  #state = unknownState();
  readonly #saved: State[] = [];

  constructor(context: CanvasRenderingContext2D, canvas: EdgeBox) {
    this.context = context;
    this.#canvas = canvas;
  }

  /** The part of the canvas that may be painted just now. */
  get drawLimit(): EdgeBox {
    return this.#clip.drawLimit;
  }

  /** The part of the canvas that groups leave to show, whatever the region. */
  get visible(): EdgeBox {
    return this.#clip.groupClip;
  }

  /** Runs `paint`, which calls `begin` and `end` for each region, and leaves the context as it was. */
  use(paint: () => void): void {
    this.forget();
    this.save();
    paint();
    this.restore();
  }

  /** Clears the region and confines drawing to it. */
  begin(region: EdgeBox): void {
    this.#region = region;
    this.#clip = { outer: null, groupClip: this.#canvas, drawLimit: region, isApplied: false };
    this.#cut = makeBox();
    this.useTransform(1);
    this.context.clearRect(region.left, region.top, region.right - region.left, region.bottom - region.top);
  }

  /** Returns the area of the shapes that the region's edge cut through, or null if there were none. */
  end(): EdgeBox | null {
    if (this.#clip.isApplied) this.restore();
    return isEmpty(this.#cut) ? null : this.#cut;
  }

  /** Whether anything drawn in the box could show. */
  reaches(box: EdgeBox): boolean {
    return overlaps(box, this.#clip.drawLimit);
  }

  /** Notes a shape whose pixels come out differently if a clip cuts it: a curve, or anything turned or scaled. */
  drawsWhole(box: EdgeBox): void {
    const visible = intersect(copyBox(this.#visible, box), this.#clip.groupClip);
    if (this.reaches(visible) && !encloses(this.#region, visible)) unite(this.#cut, visible);
  }

  /** Whether a shape in this box must be clipped, and is not yet. */
  crossesClip(box: EdgeBox): boolean {
    return !this.#clip.isApplied && !encloses(this.#clip.drawLimit, box);
  }

  applyClip(): void {
    if (this.#clip.isApplied) return;
    this.#clip.isApplied = true;
    this.useTransform(1);
    this.save();
    this.clipTo(this.#clip.drawLimit);
  }

  /** Clips to `box` in the current transform, until the next `restore`. */
  clipTo({ left, top, right, bottom }: EdgeBox): void {
    this.context.beginPath();
    this.context.rect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
    this.context.clip();
  }

  /** Starts a group's clip: `box`, in the plane of `turn` if it has one, whose bounds on the canvas are `bounds`. */
  pushClip(turn: Matrix | null, box: EdgeBox, bounds: EdgeBox): void {
    const outer = this.#clip;
    const groups = intersect({ ...bounds }, outer.groupClip);
    this.#clip = { outer, groupClip: groups, drawLimit: intersect({ ...bounds }, outer.drawLimit), isApplied: false };
    if (!turn) return;
    this.applyClip();
    this.useTransform(turn);
    this.clipTo(box);
  }

  popClip(): void {
    if (this.#clip.isApplied) this.restore();
    this.#clip = this.#clip.outer!;
  }

  save(): void {
    this.context.save();
    this.#saved.push({ ...this.#state });
  }

  restore(): void {
    this.context.restore();
    this.#state = this.#saved.pop()!;
  }

  /** Saves the state before code that is not ours uses the context. */
  lend(): void {
    this.applyClip();
    this.context.miterLimit = OUR_LEVEL;
    this.save();
    this.context.miterLimit = 10;
  }

  /** Undoes `lend`, even where that code threw between a save and its restore. */
  takeBack(): void {
    for (let count = 0; count < MOST_LEAKED_SAVES && this.context.miterLimit !== OUR_LEVEL; count++)
      this.context.restore();
    this.#saved.pop();
    this.forget();
  }

  forget(): void {
    this.#state = unknownState();
  }

  /** A number is a plain scale. */
  useTransform(transform: Matrix | number): void {
    if (transform === this.#state.transform) return;
    this.#state.transform = transform;
    if (typeof transform === 'number') this.context.setTransform(transform, 0, 0, transform, 0, 0);
    else this.context.setTransform(...transform);
  }

  useAlpha(alpha: number): void {
    if (alpha !== this.#state.alpha) this.context.globalAlpha = this.#state.alpha = alpha;
  }

  useFill(fill: string | CanvasGradient): void {
    if (fill === this.#state.fill) return;
    const color = (this.#state.fill = typeof fill === 'string' ? fill : null);
    // A colour function that this canvas does not know would leave the last fill in place.
    if (color?.endsWith(')')) this.context.fillStyle = '#0000';
    this.context.fillStyle = fill;
  }

  /** Sets the line to the colour of the fill, for an outline of text. */
  useStroke(width: number): void {
    const stroke = `${width} ${this.#state.fill}`;
    if (stroke === this.#state.stroke) return;
    this.#state.stroke = stroke;
    const { context } = this;
    context.strokeStyle = context.fillStyle;
    context.lineWidth = width;
    context.lineJoin = 'round';
  }

  /**
   * Copies an image pixel for pixel. `held` is where its picture goes, from its corner on, and it is clear past that.
   * Only the part within `box` is painted. It changes `box`.
   */
  copy(image: CanvasImageSource, held: EdgeBox, box: EdgeBox, alpha: number, isExact = true): void {
    if (isEmpty(intersect(intersect(box, held), this.drawLimit))) return;
    const { context } = this;
    this.useTransform(1);
    this.useAlpha(alpha);
    // A whole image is quicker to copy than a part of one.
    if (sameBox(box, held)) return context.drawImage(image, held.left, held.top);
    const { x, y, width, height } = rectOf(box);
    // A translucent part rounds its colours differently from the whole, so an exact copy takes a clip.
    if (width * height < LEAST_AREA_TO_CLIP && (alpha === 1 || !isExact))
      return context.drawImage(image, x - held.left, y - held.top, width, height, x, y, width, height);
    context.save();
    this.clipTo(box);
    context.drawImage(image, held.left, held.top);
    context.restore();
  }

  useFont(run: TextRun): void {
    const state = this.#state;
    if (run.font === state.font && run.rtl === state.rtl) return;
    state.font = run.font;
    state.rtl = run.rtl;
    selectFont(this.context, run.font, run.rtl);
  }
}
