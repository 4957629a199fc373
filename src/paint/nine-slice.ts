import { DerivedPicture, pictureOf } from '../pictures/derived-picture.js';
import { checkImage } from '../pictures/image.js';
import type { Brush, Picture } from '../pictures/picture.js';
import { paintImage, rasterize, tileImage } from '../pictures/raster.js';
import { type Check, checkBoolean, checkChoice, checkFields, checkPositive, demand } from '../errors.js';
import { checkPadding, type Insets, insetsOf, NO_INSETS, type Padding } from '../geometry/insets.js';
import { type Rect, roundEdge, type Size } from '../geometry/rect.js';
import type { ImageSource } from '../platform.js';
import { checkColor, type Color } from './color.js';
import { tinted } from './tint.js';

export interface NineSliceOptions {
  /** How far the fixed border reaches in from each side. With only `horz`, or only `vert`, it is a three-slice. */
  readonly insets?: Padding;
  /** The same, as shares of the image's width and height. */
  readonly ratios?: Padding;
  /** The default for both is `'stretch'`. */
  readonly edges?: 'stretch' | 'tile';
  readonly center?: 'stretch' | 'tile';
  /** Enlarges the border and the tiles. */
  readonly scale?: number;
  /** The room around the content of a widget that has this as its background, in GUI pixels. */
  readonly padding?: Padding;
  /** Multiplies the image's colours. */
  readonly tint?: Color;
  /** `false` scales by nearest neighbour, and by whole device pixels, for pixel art. */
  readonly smooth?: boolean;
}

const checkMode: Check = (value) => checkChoice(value, ['stretch', 'tile']);

const checkRatios: Check = (value) => {
  const problem = checkPadding(value);
  if (problem) return problem;
  const { left, top, right, bottom } = insetsOf(value as Padding);
  return left + right < 1 && top + bottom < 1
    ? undefined
    : 'leave no centre. Opposite sides must add up to less than 1.';
};

export const checkNineSlice: Check = (value) =>
  checkFields(value, {
    insets: checkPadding,
    ratios: checkRatios,
    edges: checkMode,
    center: checkMode,
    scale: checkPositive,
    padding: checkPadding,
    tint: checkColor,
    smooth: checkBoolean,
  }) ??
  ((value as NineSliceOptions).insets !== undefined && (value as NineSliceOptions).ratios !== undefined
    ? 'has both insets and ratios. Give one of them.'
    : undefined);

/** The four edges of three parts along a length. Ends that do not fit shrink in proportion. */
function divide(start: number, length: number, before: number, after: number): number[] {
  const fit = Math.min(1, length / (before + after || 1));
  const first = roundEdge(before * fit);
  return [start, start + first, start + Math.max(first, length - roundEdge(after * fit)), start + length];
}

class NineSlice extends DerivedPicture {
  readonly #given: Picture;
  readonly #options: NineSliceOptions;

  constructor(source: Picture, options: NineSliceOptions) {
    super();
    this.#given = source;
    this.#options = options;
  }

  protected get source(): Picture {
    return this.#given;
  }

  override get size(): Size | null {
    const { size } = this.#given;
    const { scale = 1 } = this.#options;
    return size && { width: size.width * scale, height: size.height * scale };
  }

  /** An axis that is not sliced, as across a three-slice, keeps the image's own length. */
  override get least(): Size | null {
    const { size } = this;
    if (!size) return null;
    const { left, top, right, bottom } = this.#insets;
    const { scale = 1 } = this.#options;
    const [width, height] = [(left + right) * scale, (top + bottom) * scale];
    return width || height ? { width: width || size.width, height: height || size.height } : { width, height };
  }

  override get padding(): Insets | null {
    const { padding } = this.#options;
    return padding === undefined ? super.padding : insetsOf(padding);
  }

  override get smooth(): boolean {
    return this.#options.smooth ?? super.smooth;
  }

  /** In the GUI pixels of the image, before `scale`. */
  get #insets(): Insets {
    const { insets, ratios } = this.#options;
    if (insets !== undefined) return insetsOf(insets);
    if (ratios === undefined) return this.#given.slices ?? NO_INSETS;
    const { width, height } = this.#given;
    const { left, top, right, bottom } = insetsOf(ratios);
    return { left: left * width, top: top * height, right: right * width, bottom: bottom * height };
  }

  override get slices(): Insets {
    const { left, top, right, bottom } = this.#insets;
    const { scale = 1 } = this.#options;
    return { left: left * scale, top: top * scale, right: right * scale, bottom: bottom * scale };
  }

  override get density(): number | null {
    return super.density && super.density / (this.#options.scale ?? 1);
  }

  override paint(context: CanvasRenderingContext2D, area: Rect, brush: Brush): void {
    const source = this.#given;
    const { edges, center, scale = 1 } = this.#options;
    const { left, top, right, bottom } = this.#insets;
    const density = source.density ?? scale * brush.scale;
    let zoom = (scale * brush.scale) / density;
    // Pixel art stays even only if each of its pixels covers the same whole number of device pixels.
    if (!brush.smooth && zoom > 1) zoom = Math.round(zoom);
    const whole = rasterize(brush.platform, source.width * density, source.height * density, (inner, all) =>
      paintImage(inner, source, all, { ...brush, scale: density }),
    );
    const cut = (length: number, before: number, after: number) => {
      const [, first, second] = divide(0, length, before * density, after * density) as [number, number, number];
      // With no centre left, the pixel beside the cut serves as one.
      const middle = second > first ? [first, second] : [Math.max(0, first - 1), Math.max(1, first)];
      return [[0, first], middle, [second, length]] as [number, number][];
    };
    const [cols, rows] = [cut(whole.width, left, right), cut(whole.height, top, bottom)];
    const zoomed = ([start, end]: [number, number]) => (end - start) * zoom;
    const xs = divide(area.x, area.width, zoomed(cols[0]!), zoomed(cols[2]!));
    const ys = divide(area.y, area.height, zoomed(rows[0]!), zoomed(rows[2]!));

    rows.forEach(([y, endY], row) =>
      cols.forEach(([x, endX], col) => {
        const cell = { x: xs[col]!, y: ys[row]!, width: xs[col + 1]! - xs[col]!, height: ys[row + 1]! - ys[row]! };
        if (endX === x || endY === y) return;
        // On a canvas of its own, a piece has no neighbours for smoothing to reach.
        const piece = rasterize(brush.platform, endX - x, endY - y, (inner) => inner.drawImage(whole, -x, -y));
        const tiles = (row === 1 && col === 1 ? center : edges) === 'tile';
        const across = tiles && col === 1 && piece.width * zoom;
        tileImage(context, piece, cell, across, tiles && row === 1 && piece.height * zoom, brush);
      }),
    );
  }
}

/**
 * A picture that keeps its corners at any size. With neither `insets` nor `ratios`, it takes the borders that the
 * image has in its atlas.
 */
export function nineSlice(image: ImageSource, options: NineSliceOptions = {}): Picture {
  demand('nineSlice', 'image', image, checkImage);
  demand('nineSlice', 'options', options, checkNineSlice);
  return new NineSlice(options.tint ? tinted(image, options.tint) : pictureOf(image), structuredClone(options));
}
