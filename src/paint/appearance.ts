import { Picture } from '../pictures/picture.js';
import { type Check, checkFields, checkNumber, checkSize } from '../errors.js';
import { type Insets, NO_INSETS } from '../geometry/insets.js';
import type { Rect, Size } from '../geometry/rect.js';
import type { ImageSource } from '../platform.js';
import type { BorderShape } from './borders.js';
import { checkColor, type Color } from './color.js';

/** Evenly spaced colours, from top to bottom. With an `angle`, in degrees as in CSS, 90 runs left to right. */
export type Gradient = readonly string[] | { readonly colors: readonly string[]; readonly angle?: number };

export interface Shadow {
  /** The default is half-transparent black. */
  readonly color?: string;
  readonly blur?: number;
  readonly x?: number;
  readonly y?: number;
}

/** The attributes of a background. */
export interface AppearanceStyles {
  color: Color;
  /** Painted over `color`. */
  gradient: Gradient | null;
  /** The colour of a line just inside the edge. */
  outline: Color;
  outlineWidth: number;
  /** A style of edge that is worked out from the fill: a stock one, or one from `registerBorder`. */
  border: 'flat' | 'gradient' | 'bevel' | 'material' | 'slab' | (string & {}) | null;
  borderWidth: number;
  /** Which of its looks the border shows. A button or a frame sets it from its own state. */
  borderState: BorderShape['state'];
  /** One radius, or four, clockwise from the top left. */
  radius: number | readonly number[];
  shadow: Shadow | null;
  /** One image for the whole area, stretched unless it is tiled. */
  image: ImageSource | null;
  center: ImageSource | null;
  top: ImageSource | null;
  bottom: ImageSource | null;
  left: ImageSource | null;
  right: ImageSource | null;
  topLeft: ImageSource | null;
  topRight: ImageSource | null;
  bottomLeft: ImageSource | null;
  bottomRight: ImageSource | null;
  /** Whether images repeat across, or stretch. With null, the nine pieces repeat and a single `image` stretches. */
  htile: boolean | null;
  /** Whether images repeat down, or stretch. */
  vtile: boolean | null;
  /** `false` scales images by nearest neighbour, for pixel art. */
  smooth: boolean;
}

/** How to paint a background. It is cached by identity, so make a new one in place of changing one. */
export type Appearance = Readonly<Partial<AppearanceStyles>>;

/** The nine pieces, row by row. */
export const PIECES = [
  'topLeft',
  'top',
  'topRight',
  'left',
  'center',
  'right',
  'bottomLeft',
  'bottom',
  'bottomRight',
] as const;

/** Colour, gradient and images count as one attribute, the fill. */
export const isFill = (attribute: string): boolean =>
  ['color', 'gradient', 'image'].includes(attribute) || (PIECES as readonly string[]).includes(attribute);

export function imagesOf(appearance: Appearance): ImageSource[] {
  return [appearance.image, ...PIECES.map((piece) => appearance[piece])].filter((image) => !!image);
}

export function isBlank(appearance: Appearance): boolean {
  const { color, gradient, shadow, border, outline, outlineWidth = 1 } = appearance;
  return !(color || gradient || shadow || border || (outline && outlineWidth) || imagesOf(appearance).length);
}

type SizeOf = (image: ImageSource) => Size | null;

/** How thick the border of nine pieces is on each side. */
export function borderOf(appearance: Appearance, sizeOf: SizeOf): Insets {
  const largest = (axis: keyof Size, ...pieces: number[]) =>
    Math.max(
      ...pieces.map((index) => {
        const image = appearance[PIECES[index]!];
        return (image && sizeOf(image)?.[axis]) ?? 0;
      }),
    );
  return {
    left: largest('width', 0, 3, 6),
    right: largest('width', 2, 5, 8),
    top: largest('height', 0, 1, 2),
    bottom: largest('height', 6, 7, 8),
  };
}

/** The room that the images need: the border of nine pieces, and all of a single image on an axis that is not tiled. */
export function claimAppearance(appearance: Appearance, sizeOf: SizeOf): Size {
  // Asking for the centre's size too lets `sizeOf` wait for it to load.
  if (appearance.center) sizeOf(appearance.center);
  const border = borderOf(appearance, sizeOf);
  const { image } = appearance;
  const whole = image && sizeOf(image) && (image instanceof Picture ? image.least : sizeOf(image));
  return {
    width: Math.max(border.left + border.right, whole && !appearance.htile ? whole.width : 0),
    height: Math.max(border.top + border.bottom, whole && !appearance.vtile ? whole.height : 0),
  };
}

/** How far the shadow reaches past each side. */
export function reachOf({ shadow }: Appearance): Insets {
  if (!shadow) return NO_INSETS;
  const { blur = 0, x = 0, y = 0 } = shadow;
  // Three standard deviations, each half the blur.
  const past = (offset: number) => Math.max(0, Math.ceil(blur * 1.5 + offset));
  return { left: past(-x), top: past(-y), right: past(x), bottom: past(y) };
}

/** The area that an appearance paints for a widget of this size. */
export function inkOf(appearance: Appearance, width: number, height: number): Rect {
  if (!appearance.shadow) return { x: 0, y: 0, width, height };
  const { left, top, right, bottom } = reachOf(appearance);
  return { x: -left, y: -top, width: width + left + right, height: height + top + bottom };
}

const checkColors: Check = (value) => {
  if (!Array.isArray(value) || value.length < 2) return 'is not a gradient. Give a list of two or more colours.';
  const index = value.findIndex((color) => checkColor(color ?? ''));
  return index < 0 ? undefined : `has an item, at ${index}, that ${checkColor(value[index] ?? '')}`;
};

export const checkGradient: Check = (value) =>
  (value as { colors?: unknown } | null)?.colors
    ? checkFields(value, { colors: checkColors, angle: checkNumber })
    : checkColors(value);

export const checkRadius: Check = (value) =>
  (Array.isArray(value) && value.length === 4 ? value : [value]).some(checkSize)
    ? 'is not a radius. Give a finite number, 0 or more, or a list of four.'
    : undefined;

export const checkShadow: Check = (value) =>
  checkFields(value, { color: checkColor, blur: checkSize, x: checkNumber, y: checkNumber });
