import { type EdgeBox, setBox } from '../geometry/rect.js';
import { type CanvasLike, dropCanvas } from '../platform.js';
import type { CanvasPainter } from './canvas-painter.js';

/** The budget of one GUI, which is 64 MB. */
const MOST_PIXELS = 2 ** 24;
const MOST_BITMAPS = 4096;
const MOST_SPARES = 64;
/** Making a canvas costs as much as drawing 25 name plates, so a crowd that starts to move gets them over some frames. */
const MOST_NEW_IN_A_FRAME = 40;
/** A spare canvas serves a picture that is down to this share of its area. */
const LEAST_SHARE_USED = 0.5;

/** A canvas of which a part holds a picture of some widgets. */
export interface Bitmap {
  readonly canvas: CanvasLike;
  readonly painter: CanvasPainter;
  /** The part that is in use. It starts at the corner. */
  readonly deviceArea: EdgeBox;
}

const pixelsOf = ({ canvas }: Bitmap) => canvas.width * canvas.height;

/** The canvases that subtrees are drawn into. It counts their memory, and keeps a few spare ones for reuse. */
export class Bitmaps {
  readonly #make: (width: number, height: number) => Bitmap;
  readonly #spares: Bitmap[] = [];
  #count = 0;
  #pixels = 0;
  #madeInFrame = 0;

  constructor(make: (width: number, height: number) => Bitmap) {
    this.#make = make;
  }

  get isOverBudget(): boolean {
    return this.#pixels > MOST_PIXELS || this.#count > MOST_BITMAPS;
  }

  /** Only bitmaps that are needed may take the last quarter of the budget. */
  get isNearlyFull(): boolean {
    return this.#pixels > 0.75 * MOST_PIXELS || this.#count > 0.75 * MOST_BITMAPS;
  }

  /** Whether a subtree that could do without a bitmap may have one in this frame. */
  get canSpareOne(): boolean {
    return this.#madeInFrame < MOST_NEW_IN_A_FRAME && !this.isNearlyFull;
  }

  /** A blank canvas of at least this size, or with `exactly` of just that. */
  take(width: number, height: number, exactly: boolean): Bitmap {
    const mostPixels = (width * height) / (exactly ? 1 : LEAST_SHARE_USED);
    const index = this.#spares.findIndex(
      (spare) => spare.canvas.width >= width && spare.canvas.height >= height && pixelsOf(spare) <= mostPixels,
    );
    const bitmap = index < 0 ? this.#create(width, height) : this.#spares.splice(index, 1)[0]!;
    // All of the canvas is copied, not only the part that is in use.
    if (index >= 0) bitmap.painter.pen.context.clearRect(0, 0, bitmap.canvas.width, bitmap.canvas.height);
    setBox(bitmap.deviceArea, 0, 0, width, height);
    return bitmap;
  }

  giveBack(bitmap: Bitmap): void {
    this.#spares.push(bitmap);
    while (this.#spares.length > (this.isNearlyFull ? 0 : MOST_SPARES)) this.#free(this.#spares.shift()!);
  }

  /** Spare canvases are worth keeping only while things move. */
  endFrame(keepsSpares: boolean): void {
    this.#madeInFrame = 0;
    while (!keepsSpares && this.#spares.length) this.#free(this.#spares.pop()!);
  }

  #create(width: number, height: number): Bitmap {
    this.#madeInFrame++;
    this.#count++;
    this.#pixels += width * height;
    return this.#make(width, height);
  }

  #free(bitmap: Bitmap): void {
    this.#count--;
    this.#pixels -= pixelsOf(bitmap);
    dropCanvas(bitmap.canvas);
  }
}
