import { checkPositive, checkString, demand } from '../errors.js';
import type { Rect, Size } from '../geometry/rect.js';
import { Picture } from '../pictures/picture.js';
import { parsePath, type PathStep, tracePath } from './svg-path.js';

const USUAL_SIZE = 20;
/** A colour that is animated must not fill the memory. */
const MOST_VARIANTS = 32;

/** A shape of one colour, which is sharp at any size. It goes wherever an image goes, and takes the colour of the text. */
export interface Icon extends Picture {
  /** The same icon at another size, in GUI pixels. */
  sized(size: number): Icon;
}

class PathIcon extends Picture implements Icon {
  readonly size: Size;
  readonly density = null;
  readonly #steps: readonly PathStep[];
  readonly #grid: number;
  readonly #color: string;
  /** Sprites are kept by picture, so each size and colour must stay one picture. */
  readonly #variants = new Map<string | number, PathIcon>();

  constructor(steps: readonly PathStep[], grid: number, side: number, color: string) {
    super();
    this.size = { width: side, height: side };
    this.#steps = steps;
    this.#grid = grid;
    this.#color = color;
  }

  sized(size: number): Icon {
    demand('Icon', 'size', size, checkPositive);
    return this.#variant(size, size, this.#color);
  }

  override inColor(color: string): Picture {
    return this.#variant(color, this.width, color);
  }

  paint(context: CanvasRenderingContext2D, { x, y, width, height }: Rect): void {
    context.save();
    context.transform(width / this.#grid, 0, 0, height / this.#grid, x, y);
    context.beginPath();
    tracePath(context, this.#steps);
    context.fillStyle = this.#color;
    context.fill();
    context.restore();
  }

  #variant(key: string | number, side: number, color: string): PathIcon {
    const variants = this.#variants;
    if (!variants.has(key)) {
      if (variants.size >= MOST_VARIANTS) variants.clear();
      variants.set(key, new PathIcon(this.#steps, this.#grid, side, color));
    }
    return variants.get(key)!;
  }
}

/** Makes an icon of the `d` of an SVG path, which is filled. `grid` is the side of its square view box. */
export function pathIcon(path: string, grid = 24): Icon {
  demand('pathIcon', 'path', path, checkString);
  demand('pathIcon', 'grid', grid, checkPositive);
  const steps = parsePath(path);
  demand('pathIcon', 'path', path, () =>
    steps ? undefined : 'is not an SVG path. Give the "d" of one, such as "M4 4H20V20Z".',
  );
  return new PathIcon(steps!, grid, USUAL_SIZE, '#ffffff');
}
