import { type Brush, Picture } from '../pictures/picture.js';
import { paintImage, rasterize } from '../pictures/raster.js';
import { checkFunction, checkPositive, demand, isPlainObject, suggest, UsageError } from '../errors.js';
import type { Rect, Size } from '../geometry/rect.js';
import { checkColor, type Color } from './color.js';

type Draw = (context: CanvasRenderingContext2D) => void;

class Drawing extends Picture {
  readonly size: Size;
  readonly density: number | null;
  readonly #draw: Draw;

  /** With a density it is pixel art, and `draw` works in its own pixels. */
  constructor(size: Size, density: number | null, draw: Draw) {
    super();
    this.size = size;
    this.density = density;
    this.#draw = draw;
  }

  override get smooth(): boolean {
    return !this.density;
  }

  paint(context: CanvasRenderingContext2D, area: Rect, brush: Brush): void {
    const { width, height, density } = this;
    // A canvas of its own confines the drawing, and whatever state it leaves.
    const canvas = density
      ? rasterize(brush.platform, width * density, height * density, (inner) => this.#draw(inner))
      : rasterize(brush.platform, area.width, area.height, (inner, all) => {
          inner.scale(all.width / width, all.height / height);
          this.#draw(inner);
        });
    paintImage(context, canvas, area, brush);
  }
}

/** A picture that code draws, in GUI pixels. It is drawn again for each size and pixel ratio, so it is always sharp. */
export function drawnImage(width: number, height: number, draw: Draw): Picture {
  demand('drawnImage', 'width', width, checkPositive);
  demand('drawnImage', 'height', height, checkPositive);
  demand('drawnImage', 'draw', draw, checkFunction);
  return new Drawing({ width, height }, null, draw);
}

/**
 * Pixel art from rows of letters, each of which names a colour of the palette. A space or a dot is clear.
 * Each letter covers `scale` GUI pixels each way.
 */
export function pixelArt(rows: readonly string[], palette: Readonly<Record<string, Color>>, scale = 1): Picture {
  demand('pixelArt', 'rows', rows, () =>
    Array.isArray(rows) && rows.every((row) => typeof row === 'string') && rows.some(Boolean)
      ? undefined
      : 'is not a list of strings. Give one for each row of pixels.',
  );
  demand('pixelArt', 'palette', palette, () => (isPlainObject(palette) ? undefined : 'is not { letter: colour }.'));
  demand('pixelArt', 'scale', scale, checkPositive);
  const colors = new Map<string, Color>([[' ', null], ['.', null], ...Object.entries(palette)]);
  for (const [letter, color] of colors) demand('pixelArt', `palette.${letter}`, color, checkColor);
  const cells = rows.map((row, y) =>
    [...row].map((letter) => {
      if (colors.has(letter)) return colors.get(letter);
      const fix = suggest(letter, Object.keys(palette));
      throw new UsageError('pixelArt', `"${letter}", in row ${y + 1}, is not in the palette. ${fix}`);
    }),
  );
  const size = { width: Math.max(...cells.map((row) => row.length)) * scale, height: cells.length * scale };
  return new Drawing(size, 1 / scale, (context) =>
    cells.forEach((row, y) =>
      row.forEach((color, x) => {
        if (!color) return;
        context.fillStyle = color;
        context.fillRect(x, y, 1, 1);
      }),
    ),
  );
}
