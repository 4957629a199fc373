import { naturalSize } from '../pictures/image.js';
import type { Brush } from '../pictures/picture.js';
import { tileImage } from '../pictures/raster.js';
import { type Rect, roundEdge, type Size } from '../geometry/rect.js';
import type { ImageSource, Platform } from '../platform.js';
import { type Appearance, borderOf, type Gradient, PIECES, reachOf } from './appearance.js';
import { borders } from './borders.js';

// Everything here is in device pixels.

/** A line is never thinner than a device pixel, and rounds down as a CSS border does. */
export const lineWidthOf = (width: number, scale: number): number =>
  width && Math.max(1, Math.floor(width * scale + 0.01));

/** The four corners, clockwise from the top left, each no larger than fits. */
export function radiiOf(radius: number | readonly number[], { width, height }: Size, scale: number): number[] {
  const corners = typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
  return corners.map((corner) => Math.min(corner * scale, width / 2, height / 2));
}

export function gradientOf(context: CanvasRenderingContext2D, gradient: Gradient, area: Rect): CanvasGradient {
  const { colors, angle = 180 } = 'colors' in gradient ? gradient : { colors: gradient };
  const across = Math.sin((angle * Math.PI) / 180);
  const down = -Math.cos((angle * Math.PI) / 180);
  const reach = (Math.abs(area.width * across) + Math.abs(area.height * down)) / 2;
  const x = area.x + area.width / 2;
  const y = area.y + area.height / 2;
  const result = context.createLinearGradient(
    x - across * reach,
    y - down * reach,
    x + across * reach,
    y + down * reach,
  );
  colors.forEach((color, index) => result.addColorStop(index / (colors.length - 1), color));
  return result;
}

function paintImages(context: CanvasRenderingContext2D, appearance: Appearance, area: Rect, brush: Brush): void {
  const { htile, vtile } = appearance;
  const { scale } = brush;

  function fill(image: ImageSource | null | undefined, cell: Rect, across: boolean, down: boolean) {
    const size = image && naturalSize(image);
    if (size) tileImage(context, image, cell, across && size.width * scale, down && size.height * scale, brush);
  }

  fill(appearance.image, area, !!htile, !!vtile);
  const border = borderOf(appearance, naturalSize);
  const edges = (start: number, length: number, before: number, after: number) => {
    const first = Math.min(length, roundEdge(before * scale));
    return [start, start + first, start + Math.max(first, length - roundEdge(after * scale)), start + length];
  };
  const xs = edges(area.x, area.width, border.left, border.right);
  const ys = edges(area.y, area.height, border.top, border.bottom);
  PIECES.forEach((piece, index) => {
    const col = index % 3;
    const row = (index - col) / 3;
    const cell = { x: xs[col]!, y: ys[row]!, width: xs[col + 1]! - xs[col]!, height: ys[row + 1]! - ys[row]! };
    fill(appearance[piece], cell, col === 1 && (htile ?? true), row === 1 && (vtile ?? true));
  });
}

/** Paints any appearance, the slow way. The painter keeps the result as a sprite. */
export function renderAppearance(
  context: CanvasRenderingContext2D,
  appearance: Appearance,
  area: Rect,
  scale: number,
  platform: Platform,
): void {
  const { x, y, width, height } = area;
  const { color, gradient, outline, outlineWidth = 1, radius = 0, shadow, border, smooth = true } = appearance;
  const radii = radiiOf(radius, area, scale);
  const trace = (left: number, inset: number, top = y) => {
    if (2 * inset >= Math.min(width, height)) return;
    const corners = radii.map((corner) => Math.max(0, corner - inset));
    context.roundRect(left + inset, top + inset, width - 2 * inset, height - 2 * inset, corners);
  };

  if (shadow) {
    const { left, top, right, bottom } = reachOf(appearance);
    const margin = Math.ceil(Math.max(left, top, right, bottom) * scale);
    context.save();
    // As in CSS, the shadow does not show through a translucent fill.
    context.beginPath();
    context.rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    trace(x, 0);
    context.clip('evenodd');
    // The shape that casts the shadow lies outside the clip, so only the shadow is painted.
    const away = width + 2 * margin;
    context.shadowColor = shadow.color ?? '#00000080';
    context.shadowBlur = (shadow.blur ?? 0) * scale;
    context.shadowOffsetX = roundEdge((shadow.x ?? 0) * scale) + away;
    context.shadowOffsetY = roundEdge((shadow.y ?? 0) * scale);
    context.fillStyle = '#000';
    context.beginPath();
    trace(x - away, 0);
    context.fill();
    context.restore();
  }

  context.save();
  context.beginPath();
  trace(x, 0);
  for (const fill of [color, gradient && gradientOf(context, gradient, area)]) {
    if (!fill) continue;
    context.fillStyle = fill;
    context.fill();
  }
  context.clip();
  paintImages(context, appearance, area, { platform, scale, smooth });
  if (border) {
    context.translate(x, y);
    context.beginPath();
    borders.get(border)?.(context, {
      width,
      height,
      scale,
      thickness: lineWidthOf(appearance.borderWidth ?? 3, scale),
      color: color ?? null,
      state: appearance.borderState ?? 'base',
      trace: (inset) => trace(0, inset, 0),
    });
  }
  context.restore();

  const line = lineWidthOf(outlineWidth, scale);
  if (!outline || !line) return;
  context.beginPath();
  trace(x, 0);
  trace(x, line);
  context.fillStyle = outline;
  context.fill('evenodd');
}
