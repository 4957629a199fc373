import { shiftInto } from '../../geometry/anchoring.js';
import type { Point, Rect, Size } from '../../geometry/rect.js';

export interface Ring {
  readonly centre: Point;
  readonly radiusX: number;
  readonly radiusY: number;
  /** The middle of each item, clockwise. */
  readonly points: readonly Point[];
}

const DEGREES = 360;
const GROWTH = 1.06;
const MOST_GROWTH_STEPS = 24;

/**
 * Spreads items of one size round an ellipse, from the top. Near an edge of `area` they fan out over the arc that is
 * left, and the ellipse grows until they keep apart. If that cannot be done, the whole ring moves in.
 */
export function placeOnRing(
  centre: Point,
  radiusX: number,
  radiusY: number,
  count: number,
  item: Size,
  area: Rect,
): Ring {
  const inside = ({ x, y }: Point): Point => ({
    x: shiftInto(x - item.width / 2, item.width, area.x, area.width) + item.width / 2,
    y: shiftInto(y - item.height / 2, item.height, area.y, area.height) + item.height / 2,
  });
  const fits = (point: Point) => Math.hypot(inside(point).x - point.x, inside(point).y - point.y) < 0.01;
  /** Under 1, items at these points overlap. */
  const apart = (a: Point, b: Point) => Math.max(Math.abs(a.x - b.x) / item.width, Math.abs(a.y - b.y) / item.height);

  function spread(middle: Point, scale: number, whole: boolean): Ring | null {
    const pointAt = (degree: number): Point => ({
      x: middle.x + scale * radiusX * Math.sin((2 * Math.PI * degree) / DEGREES),
      y: middle.y - scale * radiusY * Math.cos((2 * Math.PI * degree) / DEGREES),
    });
    let [start, length] = [0, whole ? DEGREES : 0];
    for (let degree = 0, run = 0; degree < 2 * DEGREES && length < DEGREES; degree++) {
      run = fits(pointAt(degree)) ? run + 1 : 0;
      if (run > length) [start, length] = [degree - run + 1, run];
    }
    const arc = Array.from({ length }, (_, step) => inside(pointAt(start + step)));
    const gaps = length === DEGREES ? count : count - 1;
    // Counted in items, which are wider than tall, so that they can lie closer at the sides.
    let way = 0;
    const ways = arc.map((point, step) => (way += step && apart(point, arc[step - 1]!)));
    const byAngle = (index: number) =>
      inside(pointAt(start + (gaps ? (index * (length === DEGREES ? length : length - 1)) / gaps : length / 2)));
    const byWay = (index: number) => arc[ways.findIndex((passed) => passed >= (index / gaps) * way - 1e-9)] ?? middle;
    const isClear = (points: Point[]) =>
      points.every(
        (point, index) => apart(point, middle) >= 1 && (count < 2 || apart(point, points.at(index - 1)!) >= 1),
      );
    const layouts = (length ? [byAngle, byWay] : []).map((place) =>
      Array.from({ length: count }, (_, index) => place(index)),
    );
    const points = whole ? layouts[1] : layouts.find(isClear);
    return points ? { centre: middle, radiusX: scale * radiusX, radiusY: scale * radiusY, points } : null;
  }

  const middle = { x: area.x + area.width / 2, y: area.y + area.height / 2 };
  for (const share of [0, 0.15, 0.3, 0.5, 1]) {
    const from = { x: centre.x + (middle.x - centre.x) * share, y: centre.y + (middle.y - centre.y) * share };
    for (let step = 0; step < MOST_GROWTH_STEPS; step++) {
      const ring = spread(from, GROWTH ** step, false);
      if (ring) return ring;
    }
  }
  return spread(middle, Math.max(area.width / radiusX, area.height / radiusY) / 2, true)!;
}
