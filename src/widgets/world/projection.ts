import { transformMat4 } from 'gl-matrix/esm/vec4.js';
import { type Check, checkFunction, checkNumber, checkPositive, demand, UsageError } from '../../errors.js';
import type { Rect } from '../../geometry/rect.js';

/** A point in the game's world, such as a sprite or a `Vector3`. A missing `z` is 0. */
export interface WorldPoint {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

/** Where a point of the world shows, in GUI coordinates. `depth` grows away from the camera. */
export interface ProjectedPoint {
  readonly x: number;
  readonly y: number;
  readonly depth?: number;
}

/** A 2D camera. Its `x` and `y` are the point of the world that shows in the middle. */
export interface WorldCamera {
  readonly x: number;
  readonly y: number;
  /** Pixels for each unit of the world. The default is 1. */
  readonly zoom?: number;
  /** Radians, clockwise. The world then seems to turn the other way. */
  readonly rotation?: number;
}

export type Project = (point: Required<WorldPoint>) => ProjectedPoint | null | undefined;

/** Where a projection has put a point, in GUI coordinates. */
export interface Spot {
  x: number;
  y: number;
  depth: number;
  /** With `'behind'` the camera, `x` and `y` only give the way to the point from the middle of the view. */
  side: 'inRange' | 'pastFarPlane' | 'behind';
}

/** The part of the GUI that the game's view covers. A camera's pixels are `scale` GUI pixels each. */
export interface GameView extends Rect {
  readonly scale: number;
}

/** Fills in a spot. Returns false where the point has no place on the screen, nor any direction. */
export type Projection = (point: WorldPoint, view: GameView, spot: Spot) => boolean;

const projectionBy =
  (project: Project): Projection =>
  (point, _view, spot) => {
    const projected = project(
      point.z === undefined ? { x: point.x, y: point.y, z: 0 } : (point as Required<WorldPoint>),
    );
    if (!projected) return false;
    spot.x = projected.x;
    spot.y = projected.y;
    spot.depth = projected.depth ?? 0;
    spot.side = 'inRange';
    return true;
  };

const projectionOfCamera =
  (camera: WorldCamera): Projection =>
  (point, view, spot) => {
    const { zoom = 1, rotation = 0 } = camera;
    const cos = Math.cos(rotation) * zoom * view.scale;
    const sin = Math.sin(rotation) * zoom * view.scale;
    const across = point.x - camera.x;
    const down = point.y - camera.y;
    spot.x = view.x + view.width / 2 + across * cos + down * sin;
    spot.y = view.y + view.height / 2 + down * cos - across * sin;
    spot.depth = point.z ?? 0;
    spot.side = 'inRange';
    return true;
  };

/** A plain array keeps the precision that a large world needs. */
const clip: [x: number, y: number, z: number, w: number] = [0, 0, 0, 0];

const projectionOfMatrix =
  (matrix: ArrayLike<number>): Projection =>
  (point, view, spot) => {
    clip[0] = point.x;
    clip[1] = point.y;
    clip[2] = point.z ?? 0;
    clip[3] = 1;
    const [x, y, z, w] = transformMat4(clip, clip, matrix);
    if (Number.isNaN(z + w)) return false;
    const hasPerspective = matrix[3] || matrix[7] || matrix[11];
    spot.depth = hasPerspective ? Math.abs(w) : z;
    // Dividing by a `w` below 0 would put the point on the wrong side of the screen.
    const isBehind = w <= 0 || z < -w;
    spot.side = isBehind ? 'behind' : z > w ? 'pastFarPlane' : 'inRange';
    spot.x = isBehind ? x * view.width : view.x + (view.width * (1 + x / w)) / 2;
    spot.y = isBehind ? -y * view.height : view.y + (view.height * (1 - y / w)) / 2;
    return true;
  };

const checkMatrix: Check = (value) => {
  const matrix = value as ArrayLike<unknown> | null;
  if (matrix?.length === 16 && Array.from(matrix).every((item) => typeof item === 'number')) return undefined;
  const hasElements = !!(value as { elements?: unknown } | null)?.elements;
  return `is not a matrix. Give ${hasElements ? 'its "elements"' : '16 numbers, column by column'}.`;
};

/** It may be any object of the game's, so other keys are let be. */
const checkCamera: Check = (value) => {
  const { x, y, zoom = 1, rotation = 0 } = (value ?? {}) as Partial<WorldCamera>;
  const isWrong = checkNumber(x) || checkNumber(y) || checkPositive(zoom) || checkNumber(rotation);
  return isWrong && 'is not a camera. Give { x, y }, and optionally a zoom above 0 and a rotation.';
};

/** How the world is seen. Give one of these. */
export interface WorldView {
  /** Gives a point's place in GUI coordinates, or null where it is out of view. */
  project?: Project;
  /** The game may change it in place. */
  camera?: WorldCamera;
  /** 16 numbers, column by column, that map the world to WebGL's clip space. The game may change them in place. */
  viewProjection?: ArrayLike<number>;
}

export const VIEW_OPTIONS = ['project', 'camera', 'viewProjection'] as const;

export function projectionOf(subject: object, view: WorldView | undefined): Projection {
  const given = VIEW_OPTIONS.filter((name) => view?.[name] !== undefined);
  if (given.length !== 1) {
    const problem = given.length ? `it has ${given.join(' and ')}` : 'it has no way to find the world on the screen';
    throw new UsageError(subject, `${problem}. Give exactly one of ${VIEW_OPTIONS.join(', ')}.`);
  }
  const { project, camera, viewProjection } = view!;
  const name = given[0]!;
  demand(
    subject,
    name,
    view![name],
    { project: checkFunction, camera: checkCamera, viewProjection: checkMatrix }[name],
  );
  return project ? projectionBy(project) : camera ? projectionOfCamera(camera) : projectionOfMatrix(viewProjection!);
}
