import type { FileError } from '../../files/file-error.js';
import type { Insets } from '../../geometry/insets.js';
import type { Point, Rect, Size } from '../../geometry/rect.js';

// What every atlas format comes down to. Lengths are in the pixels of the page.

export interface Cutout {
  /** The size is that of the upright image. On the page, a rotated one is `height` wide. */
  readonly rect: Rect;
  /** Whether it lies on the page turned a quarter clockwise. */
  readonly rotated: boolean;
  /** Its size before the clear edges were trimmed off, and where what is left lies in that. */
  readonly size: Size;
  readonly offset: Point;
}

export interface SheetFrame extends Cutout {
  readonly name: string;
  readonly duration?: number;
  readonly borders?: Insets;
  /** An error at its place in the file. */
  fail(problem: string): FileError;
}

export interface SheetPage {
  /** The name that the file gives its image. */
  readonly image: string | null;
  /** Its pixels in a GUI pixel, where the file says so. */
  readonly scale: number | null;
  readonly frames: readonly SheetFrame[];
}

/** A named part of a frame. */
export interface SheetSlice {
  readonly name: string;
  readonly frame: string;
  readonly bounds: Rect;
  readonly borders?: Insets;
}

export interface SheetAnimation {
  readonly name: string;
  readonly frames: readonly string[];
  readonly repeat?: number;
}

export interface AtlasSheet {
  readonly pages: readonly SheetPage[];
  readonly slices: readonly SheetSlice[];
  readonly animations: readonly SheetAnimation[];
  /** The other files of a multi-pack. */
  readonly related: readonly string[];
}

/** No canvas can be larger. */
export const LONGEST_SIDE = 16_384;
