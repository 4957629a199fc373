import type { Insets } from '../geometry/insets.js';
import type { Rect, Size } from '../geometry/rect.js';
import type { ImageSource, Platform } from '../platform.js';

/** How a picture is being painted. */
export interface Brush {
  readonly platform: Platform;
  /** Device pixels in a GUI pixel. */
  readonly scale: number;
  readonly smooth: boolean;
}

/** An image that the library paints itself: part of an atlas, a nine-slice, an asset. It goes wherever an image goes. */
export abstract class Picture {
  /** In GUI pixels. Null while it loads. @internal */
  abstract readonly size: Size | null;

  /** In GUI pixels, and 0 while it loads. */
  get width(): number {
    return this.size?.width ?? 0;
  }

  get height(): number {
    return this.size?.height ?? 0;
  }

  /** The size that a background must have to show it. @internal */
  get least(): Size | null {
    return this.size;
  }

  /** The room that it wants around what it is a background for. @internal */
  get padding(): Insets | null {
    return null;
  }

  /** How far the borders that it is meant to keep reach in. @internal */
  get slices(): Insets | null {
    return null;
  }

  /** Its own pixels in a GUI pixel. Null for one that is sharp at any size. @internal */
  abstract readonly density: number | null;

  /** `false` where it must be scaled by nearest neighbour. @internal */
  get smooth(): boolean {
    return true;
  }

  /** An icon has this: the same picture in the colour of the text around it. @internal */
  inColor?(color: string): Picture;

  /** Fills `area`, which is in device pixels. It is called only once there is a size. @internal */
  abstract paint(context: CanvasRenderingContext2D, area: Rect, brush: Brush): void;
}

/** An icon in a colour. Any other image is returned as it is. */
export const imageInColor = (image: ImageSource, color: string | null): ImageSource =>
  (color && (image as Picture).inColor?.(color)) || image;
