import { announceChange } from '../pictures/changes.js';
import { type Check, checkChoice, checkFunction, checkString, demand } from '../errors.js';

/** What a border style paints on. Lengths are in device pixels, from the corner of the background. */
export interface BorderShape {
  readonly width: number;
  readonly height: number;
  /** The `borderWidth`, as a whole number. */
  readonly thickness: number;
  /** Device pixels in a GUI pixel. */
  readonly scale: number;
  /** The background's colour, which has been painted already. */
  readonly color: string | null;
  readonly state: 'base' | 'over' | 'down';
  /** Adds the background's outline, this far inside its edge, to the context's path. */
  trace(inset: number): void;
}

/** Paints over a background's fill, clipped to its shape. */
export type BorderStyle = (context: CanvasRenderingContext2D, shape: BorderShape) => void;

// The stock styles only add light and shade, so they suit any colour, gradient or image.
const light = (alpha: number) => `rgba(255,255,255,${alpha})`;
const shade = (alpha: number) => `rgba(0,0,0,${alpha})`;

function fillRing(context: CanvasRenderingContext2D, shape: BorderShape, from: number, to: number, fill: string) {
  context.beginPath();
  shape.trace(from);
  shape.trace(to);
  context.fillStyle = fill;
  context.fill('evenodd');
}

const stock =
  (paintEdge: BorderStyle): BorderStyle =>
  (context, shape) => {
    context.fillStyle = shape.state === 'over' ? light(0.1) : shade(shape.state === 'down' ? 0.16 : 0);
    context.fillRect(0, 0, shape.width, shape.height);
    paintEdge(context, shape);
  };

const flat: BorderStyle = (context, shape) => fillRing(context, shape, 0, shape.thickness, shade(0.38));

const gradient: BorderStyle = (context, shape) => {
  const { thickness } = shape;
  for (let step = 0; step < thickness; step++)
    fillRing(context, shape, step, step + 1, shade(0.5 * (1 - step / thickness)));
};

const bevel: BorderStyle = (context, shape) => {
  const { width, height, state } = shape;
  const half = Math.min(width, height) / 2;
  const colors = state === 'down' ? [shade(0.45), light(0.3)] : [light(0.42), shade(0.42)];
  // Each half is the top and left, or the bottom and right, split along the mitres.
  colors.forEach((color, side) => {
    context.save();
    context.beginPath();
    context.moveTo(0, height);
    context.lineTo(half, height - half);
    context.lineTo(width - half, half);
    context.lineTo(width, 0);
    context.lineTo(side * width, side * height);
    context.clip();
    fillRing(context, shape, 0, shape.thickness, color);
    context.restore();
  });
};

/** A slab seen from a little below: a dark lip along the bottom, which a press pushes flat. */
const material: BorderStyle = (context, shape) => {
  const lip = (offset: number, color: string) => {
    context.beginPath();
    shape.trace(0);
    context.translate(0, offset);
    shape.trace(0);
    context.translate(0, -offset);
    context.fillStyle = color;
    context.fill('evenodd');
  };
  const hair = Math.max(1, Math.floor(shape.scale));
  if (shape.state === 'down') return lip(hair, shade(0.25));
  lip(-shape.thickness, shade(0.26));
  lip(hair, light(0.22));
};

export const borders = /*#__PURE__*/ new Map<string, BorderStyle>([
  ['flat', /*#__PURE__*/ stock(flat)],
  ['gradient', /*#__PURE__*/ stock(gradient)],
  ['bevel', /*#__PURE__*/ stock(bevel)],
  ['material', /*#__PURE__*/ stock(material)],
  // The same shape, for a fill that has its own look in each state.
  ['slab', material],
]);

export const checkBorder: Check = (value) => checkChoice(value, [...borders.keys()], 'a registered border style');

/** Adds a style for the `border` attribute of backgrounds, or replaces one. */
export function registerBorder(name: string, style: BorderStyle): void {
  demand('registerBorder', 'name', name, checkString);
  demand('registerBorder', 'style', style, checkFunction);
  const replaces = borders.has(name);
  borders.set(name, style);
  if (replaces) announceChange('replaced');
}
