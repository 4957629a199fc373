import { type Insets, NO_INSETS } from './insets.js';
import { type EdgeBox, EPSILON, makeBox, type Size } from './rect.js';

/** A canvas as its host measured it. Lengths are in CSS pixels, except for `device`. */
export interface CanvasMetrics extends Size {
  readonly deviceRatio: number;
  readonly deviceSize: Size;
  /** How far notches and system bars reach into the canvas. */
  readonly unsafeInsets?: Insets;
}

/**
 * How a design size meets a canvas of another shape. `'fit'` scales it as large as fits and extends the GUI over the
 * rest. `'letterbox'` centres it and leaves the rest clear. `'integer'` is a letterbox at a whole scale, for pixel art.
 */
export type Scaling = 'fit' | 'letterbox' | 'integer';

export interface ViewSettings {
  readonly designSize: readonly [width: number, height: number] | null;
  readonly scaling: Scaling;
  readonly uiScale: number;
}

/** How GUI coordinates lie on the canvas. The size and insets are in GUI pixels. */
export interface View extends Size {
  /** Device pixels in a GUI pixel. */
  readonly deviceScale: number;
  /** The device pixels that the GUI covers. */
  readonly deviceArea: EdgeBox;
  readonly unsafeInsets: Insets;
}

export function viewOf(canvas: CanvasMetrics, { designSize, scaling, uiScale }: ViewSettings): View {
  const { deviceSize: device, deviceRatio: ratio, unsafeInsets: unsafe = NO_INSETS } = canvas;
  let scale = designSize ? Math.min(device.width / designSize[0], device.height / designSize[1]) : ratio;
  let area = makeBox(0, 0, device.width, device.height);
  // Below 1 there is no whole scale, and blurred is better than cut off.
  const whole = designSize && scaling === 'integer' && scale >= 1;
  if (whole) scale = Math.floor(scale + EPSILON);
  if (designSize && scaling !== 'fit') {
    const [width, height] = [Math.round(designSize[0] * scale), Math.round(designSize[1] * scale)];
    const [left, top] = [(device.width - width) >> 1, (device.height - height) >> 1];
    area = makeBox(left, top, left + width, top + height);
  }
  const designScale = scale;
  scale = whole ? Math.max(1, Math.round(scale * uiScale)) : scale * uiScale;

  const lengthOf = (axis: 0 | 1, name: keyof Size) => {
    if (!designSize) return canvas[name] / uiScale;
    return scaling === 'fit' ? device[name] / scale : designSize[axis] * (designScale / scale);
  };
  const reach = (inset: number, bar: number) => Math.max(0, Math.ceil((inset * ratio - bar) / scale - EPSILON));
  return {
    width: lengthOf(0, 'width'),
    height: lengthOf(1, 'height'),
    deviceScale: scale,
    deviceArea: area,
    unsafeInsets: {
      left: reach(unsafe.left, area.left),
      top: reach(unsafe.top, area.top),
      right: reach(unsafe.right, device.width - area.right),
      bottom: reach(unsafe.bottom, device.height - area.bottom),
    },
  };
}
