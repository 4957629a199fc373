import { type Check, checkFields, checkNumber, checkSize } from '../errors.js';
import { type Box, type Point, setBox } from './rect.js';

/** Moves, scales and turns a widget as drawn and as hit, without changing layout. */
export interface Transform {
  readonly x?: number;
  readonly y?: number;
  readonly scale?: number;
  /** Radians, clockwise. */
  readonly rotation?: number;
  /** The point that scale and rotation keep still, as shares of the widget's size. The default is 0.5, the centre. */
  readonly pivotX?: number;
  readonly pivotY?: number;
}

// Three functions are all that is needed, and a matrix library would add a kilobyte to every bundle for them.
export type Matrix = [a: number, b: number, c: number, d: number, x: number, y: number];

export const scaling = (scale: number): Matrix => [scale, 0, 0, scale, 0, 0];

export function matrixOf(transform: Transform, width: number, height: number): Matrix {
  const { x = 0, y = 0, scale = 1, rotation = 0, pivotX = 0.5, pivotY = 0.5 } = transform;
  const [cos, sin] = [Math.cos(rotation) * scale, Math.sin(rotation) * scale];
  const [aboutX, aboutY] = [pivotX * width, pivotY * height];
  return multiply([cos, sin, -sin, cos, x + aboutX, y + aboutY], [1, 0, 0, 1, -aboutX, -aboutY]);
}

/** The matrix that applies `inner`, then `outer`. */
export const multiply = (outer: Matrix, inner: Matrix): Matrix => [
  outer[0] * inner[0] + outer[2] * inner[1],
  outer[1] * inner[0] + outer[3] * inner[1],
  outer[0] * inner[2] + outer[2] * inner[3],
  outer[1] * inner[2] + outer[3] * inner[3],
  outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
  outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
];

/** Null where the matrix has scaled everything to a point. */
export function invert([a, b, c, d, x, y]: Matrix): Matrix | null {
  const area = a * d - b * c;
  return area ? [d / area, -b / area, -c / area, a / area, (c * y - d * x) / area, (b * x - a * y) / area] : null;
}

export function mapPoint(m: Matrix, x: number, y: number): Point {
  return { x: m[0] * x + m[2] * y + m[4], y: m[1] * x + m[3] * y + m[5] };
}

/** Replaces `box` by the bounds of its image. */
export function mapBox(box: Box, m: Matrix): Box {
  const halfWidth = (box.right - box.left) / 2;
  const halfHeight = (box.bottom - box.top) / 2;
  const { x, y } = mapPoint(m, box.left + halfWidth, box.top + halfHeight);
  const reachX = Math.abs(m[0] * halfWidth) + Math.abs(m[2] * halfHeight);
  const reachY = Math.abs(m[1] * halfWidth) + Math.abs(m[3] * halfHeight);
  return setBox(box, x - reachX, y - reachY, x + reachX, y + reachY);
}

export const checkTransform: Check = (value) => {
  const number = checkNumber;
  return checkFields(value, {
    x: number,
    y: number,
    scale: checkSize,
    rotation: number,
    pivotX: number,
    pivotY: number,
  });
};
