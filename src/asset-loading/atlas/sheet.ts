import type { FileError } from '../../files/file-error.js';
import type { Insets } from '../../geometry/insets.js';
import type { Point, Rect, Size } from '../../geometry/rect.js';

// What every atlas format comes down to. Lengths are in the pixels of the page.

export interface Cutout {
  /** The size is that of the upright image. On the page, one that lies on its side is `height` wide. */
  readonly rect: Rect;
  /** By how many quarters it is turned clockwise on the page, from 0 to 3. */
  readonly turns: number;
  /** Its size before the clear edges were trimmed off, and where what is left lies in that. */
  readonly size: Size;
  readonly offset: Point;
}

export interface SheetFrame extends Cutout {
  readonly name: string;
  readonly duration?: number;
  readonly borders?: Insets;
  /** The room that a nine-slice wants around its content. */
  readonly padding?: Insets;
  /** Another name that finds it, unless an earlier frame has that. */
  readonly alias?: string;
  /** An error at its place in the file. */
  fail(problem: string): FileError;
}

export interface SheetPage {
  /** The name that the file gives its image. */
  readonly image: string | null;
  /** Its pixels in a GUI pixel, where the file says so. */
  readonly scale: number | null;
  /** `false` where the file asks for scaling by nearest neighbour. */
  readonly smooth?: boolean;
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
