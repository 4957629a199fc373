import { invert as invertInto, multiply as multiplyInto } from 'gl-matrix/esm/mat2d.js';
import { type Check, checkFields, checkNumber, checkSize } from '../errors.js';
import { type EdgeBox, type Point, setBox } from './rect.js';

/** Moves, scales and turns a widget as drawn and as hit, without changing layout. */
export interface Transform {
  readonly x?: number;
  readonly y?: number;
  readonly scale?: number;
  /** These multiply `scale` along one of the widget's own axes. Below 0 they mirror it, as the back of a card is. */
  readonly scaleX?: number;
  readonly scaleY?: number;
  /** Radians, clockwise. */
  readonly rotation?: number;
  /** The point that scale and rotation keep still, as shares of the widget's size. The default is 0.5, the centre. */
  readonly pivotX?: number;
  readonly pivotY?: number;
}

/** A plain array, because the Float32Array that gl-matrix would make is a pixel off far down a long list. */
export type Matrix = [a: number, b: number, c: number, d: number, x: number, y: number];

export const scaling = (scale: number): Matrix => [scale, 0, 0, scale, 0, 0];

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];

export function matrixOf(transform: Transform, width: number, height: number): Matrix {
  const { x = 0, y = 0, scale = 1, scaleX = 1, scaleY = 1, rotation = 0, pivotX = 0.5, pivotY = 0.5 } = transform;
  const cos = Math.cos(rotation) * scale;
  const sin = Math.sin(rotation) * scale;
  const aboutX = pivotX * width;
  const aboutY = pivotY * height;
  const matrix: Matrix = [cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, x + aboutX, y + aboutY];
  return multiplyInto(matrix, matrix, translation(-aboutX, -aboutY));
}

/** The matrix that applies `inner`, then `outer`. */
export const multiply = (outer: Matrix, inner: Matrix): Matrix => multiplyInto(scaling(1), outer, inner);

/** Null where the matrix has flattened everything to a line or a point. */
export const invert = (matrix: Matrix): Matrix | null => invertInto(scaling(1), matrix);

/** Whether it only moves, and scales both axes alike. */
export const isUpright = (m: Matrix): boolean => m[1] === 0 && m[2] === 0 && m[0] === m[3] && m[0] > 0;

/** The scale along the axis that it stretches most. */
export const scaleOf = (m: Matrix): number => Math.max(Math.hypot(m[0], m[1]), Math.hypot(m[2], m[3]));

/** Whether two matrices differ only in how far they move things. */
export const sameShape = (a: Matrix, b: Matrix): boolean =>
  a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3];

export function mapPoint(m: Matrix, x: number, y: number): Point {
  return { x: m[0] * x + m[2] * y + m[4], y: m[1] * x + m[3] * y + m[5] };
}

/** Replaces `box` by the bounds of its image. */
export function mapBox(box: EdgeBox, m: Matrix): EdgeBox {
  const halfWidth = (box.right - box.left) / 2;
  const halfHeight = (box.bottom - box.top) / 2;
  const { x, y } = mapPoint(m, box.left + halfWidth, box.top + halfHeight);
  const reachX = Math.abs(m[0] * halfWidth) + Math.abs(m[2] * halfHeight);
  const reachY = Math.abs(m[1] * halfWidth) + Math.abs(m[3] * halfHeight);
  return setBox(box, x - reachX, y - reachY, x + reachX, y + reachY);
}

const TRANSFORM_FIELDS = {
  x: checkNumber,
  y: checkNumber,
  scale: checkSize,
  scaleX: checkNumber,
  scaleY: checkNumber,
  rotation: checkNumber,
  pivotX: checkNumber,
  pivotY: checkNumber,
};

export const checkTransform: Check = (value) => checkFields(value, TRANSFORM_FIELDS);
