import type { Claim } from '../../core/node.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import { checkPositive } from '../../errors.js';
import type { Alignment } from '../../geometry/alignment.js';
import type { Rect } from '../../geometry/rect.js';
import { unmirrored } from '../../kit/direction.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';

/** Lines on a grid of 12 by 12, each as x and y in turn. */
const SHAPES = {
  check: [[1, 6, 5, 10, 11, 2]],
  dot: [],
  up: [[2, 8, 6, 4, 10, 8]],
  down: [[2, 4, 6, 8, 10, 4]],
  left: [[8, 2, 4, 6, 8, 10]],
  right: [[4, 2, 8, 6, 4, 10]],
  plus: [
    [1, 6, 11, 6],
    [6, 1, 6, 11],
  ],
  minus: [[1, 6, 11, 6]],
  cross: [
    [2, 2, 10, 10],
    [10, 2, 2, 10],
  ],
  corner: [
    [3, 11, 11, 3],
    [9, 11, 11, 9],
  ],
  shift: [
    [2, 6, 6, 2, 10, 6],
    [6, 2, 6, 10],
  ],
  erase: [
    [5, 2, 1, 6, 5, 10],
    [1, 6, 11, 6],
  ],
  enter: [
    [4, 5, 1, 8, 4, 11],
    [1, 8, 11, 8, 11, 2],
  ],
  space: [[0, 6, 0, 10, 12, 10, 12, 6]],
};
const GRID = 12;

export interface MarkStyles {
  shape: keyof typeof SHAPES | null;
  color: Color;
  size: number;
  thickness: number;
  /** Draws it in squares as wide as `thickness`, for pixel art. */
  blocky: boolean;
}

export interface Mark extends MarkStyles {}

/** A small sign, such as a tick or an arrow, that needs no font or image. */
export class Mark extends (Widget as typeof Widget & WideCustoms<MarkStyles>) {
  static override themeKey = 'Mark';
  static override themeDefaults: ThemeDefaults = { Mark: { color: '$text' } };
  static override styles: Styles = {
    shape: { type: /*#__PURE__*/ Object.keys(SHAPES), default: null, affects: 'paint' },
    color: { type: 'color', default: '#ffffff', affects: 'paint' },
    size: { type: 'size', default: GRID },
    thickness: { type: checkPositive, default: 2, affects: 'paint' },
    blocky: { type: 'boolean', default: false, affects: 'paint' },
  };
  static override custom_alignment: Alignment | (string & {}) = 'center';

  constructor(options?: Live<WidgetOptions & Partial<MarkStyles>>) {
    super(options);
  }

  protected override doClaim(): Claim {
    return { width: this.size, height: this.size };
  }

  protected override doMeasureInk(width: number, height: number): Rect | null {
    const reach = this.thickness;
    return this.shape && { x: -reach, y: -reach, width: width + 2 * reach, height: height + 2 * reach };
  }

  protected override doDraw(painter: Painter): void {
    const { shape, color, thickness } = this;
    if (!shape || !color) return;
    const { width, height } = painter;
    const lines = SHAPES[unmirrored(this, shape)].map((line) =>
      line.map((at, index) => (at * (index % 2 ? height : width)) / GRID),
    );
    if (this.blocky) return shape === 'dot' ? this.#drawBlockDot(painter) : this.#drawBlocks(painter, lines);
    const { context } = painter;
    Object.assign(context, { fillStyle: color, strokeStyle: color, lineWidth: thickness });
    context.lineCap = context.lineJoin = 'round';
    for (const line of lines)
      for (let at = 0; at < line.length; at += 2) context[at ? 'lineTo' : 'moveTo'](line[at]!, line[at + 1]!);
    if (shape !== 'dot') return context.stroke();
    context.arc(width / 2, height / 2, width / 3, 0, 2 * Math.PI);
    context.fill();
  }

  #drawBlockDot(painter: Painter): void {
    const { width, height } = painter;
    const { thickness: block, color } = this;
    painter.fillRect(block, 2 * block, width - 2 * block, height - 4 * block, color);
    painter.fillRect(2 * block, block, width - 4 * block, height - 2 * block, color);
  }

  #drawBlocks(painter: Painter, lines: readonly number[][]): void {
    const { thickness: block, color } = this;
    // Corners lie on multiples of a block or halfway between, and one shift puts all on one grid.
    const cellOf = (at: number) => Math.floor(at / block + 0.01) * block - block / 2;
    for (const line of lines) {
      for (let at = 2; at < line.length; at += 2) {
        const [x, y, toX, toY] = line.slice(at - 2, at + 2).map(cellOf) as [number, number, number, number];
        const steps = Math.max(1, Math.abs(toX - x) / block, Math.abs(toY - y) / block);
        const along = (from: number, to: number, step: number) =>
          from + Math.round(((to - from) * step) / steps / block) * block;
        for (let step = 0; step <= steps; step++)
          painter.fillRect(along(x, toX, step), along(y, toY, step), block, block, color);
      }
    }
  }
}
