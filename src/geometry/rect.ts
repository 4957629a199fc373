import { type Check, checkFields, checkNumber, checkSize, isSize } from '../errors.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

/** A rectangle by its edges, changed in place by the passes so that they allocate little. */
export interface EdgeBox {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Absorbs floating-point noise, so that one edge reached by two sums rounds one way. */
export const EPSILON = 1e-6;

export const roundEdge = (edge: number): number => Math.floor(edge + 0.5 + EPSILON);

export const roundUp = (size: number): number => Math.ceil(size - EPSILON) + 0;

export const makeBox = (left = 0, top = 0, right = 0, bottom = 0): EdgeBox => ({ left, top, right, bottom });

export const boxOf = ({ x, y, width, height }: Rect): EdgeBox => makeBox(x, y, x + width, y + height);

export function rectOf({ left, top, right, bottom }: EdgeBox): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function setBox(box: EdgeBox, left: number, top: number, right: number, bottom: number): EdgeBox {
  box.left = left;
  box.top = top;
  box.right = right;
  box.bottom = bottom;
  return box;
}

export const copyBox = (box: EdgeBox, from: EdgeBox): EdgeBox =>
  setBox(box, from.left, from.top, from.right, from.bottom);

export const isEmpty = (box: EdgeBox): boolean => !(box.left < box.right && box.top < box.bottom);

export const areaOf = (box: EdgeBox): number => (box.right - box.left) * (box.bottom - box.top);

export function sameBox(a: EdgeBox, b: EdgeBox): boolean {
  return a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
}

export function overlaps(a: EdgeBox, b: EdgeBox): boolean {
  return Math.max(a.left, b.left) < Math.min(a.right, b.right) && Math.max(a.top, b.top) < Math.min(a.bottom, b.bottom);
}

export function encloses(outer: EdgeBox, inner: EdgeBox): boolean {
  return (
    outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom
  );
}

/** The right and the bottom edge are outside. */
export const holdsPoint = ({ x, y, width, height }: Rect, atX: number, atY: number): boolean =>
  atX >= x && atY >= y && atX < x + width && atY < y + height;

export function moveBox(box: EdgeBox, x: number, y: number): EdgeBox {
  return setBox(box, box.left + x, box.top + y, box.right + x, box.bottom + y);
}

/** Moves the edges of `box` outward. */
export function growBox(box: EdgeBox, across: number, down: number): EdgeBox {
  return setBox(box, box.left - across, box.top - down, box.right + across, box.bottom + down);
}

/** Grows `box` to hold `other`. An empty box holds nothing, wherever it lies. */
export function unite(box: EdgeBox, other: EdgeBox): EdgeBox {
  if (isEmpty(other)) return box;
  if (isEmpty(box)) return copyBox(box, other);
  if (other.left < box.left) box.left = other.left;
  if (other.top < box.top) box.top = other.top;
  if (other.right > box.right) box.right = other.right;
  if (other.bottom > box.bottom) box.bottom = other.bottom;
  return box;
}

export function intersect(box: EdgeBox, other: EdgeBox): EdgeBox {
  if (other.left > box.left) box.left = other.left;
  if (other.top > box.top) box.top = other.top;
  if (other.right < box.right) box.right = other.right;
  if (other.bottom < box.bottom) box.bottom = other.bottom;
  return box;
}

/** Scales `box`, then grows it to whole pixels. */
export function coverPixels(box: EdgeBox, scale = 1): EdgeBox {
  box.left = Math.floor(box.left * scale + EPSILON);
  box.top = Math.floor(box.top * scale + EPSILON);
  box.right = Math.ceil(box.right * scale - EPSILON) + 0;
  box.bottom = Math.ceil(box.bottom * scale - EPSILON) + 0;
  return box;
}

export const checkRect: Check = (value) => {
  const rect = value as Rect | null | undefined;
  return rect && Number.isFinite(rect.x) && Number.isFinite(rect.y) && isSize(rect.width) && isSize(rect.height)
    ? undefined
    : 'is not a rectangle. Give finite { x, y, width, height }, with no negative size.';
};

export const checkPoint: Check = (value) => checkFields(value, { x: checkNumber, y: checkNumber });

export const checkSizeHint: Check = (value) =>
  Array.isArray(value) && value.length === 2 && !checkSize(value[0]) && !checkSize(value[1])
    ? undefined
    : 'is not a size hint. Give [width, height], both finite and 0 or more.';

/** The same number. If it is whole, an engine can store it in a field without making an object for it. */
export const unboxed = (value: number): number => (value === (value | 0) ? value | 0 : value);
