import type { Widget } from '../../core/widget.js';
import { boxOf, type EdgeBox, intersect, makeBox } from '../../geometry/rect.js';
import type { Gui } from '../../gui/gui.js';
import { screenOf } from '../../kit/layout.js';
import type { GameView } from './projection.js';

/** Where a WorldLayer lies, in GUI coordinates. */
export interface LayerFrame {
  /** Its corner, and the GUI pixels in one of its own. An overflowing GUI makes those smaller. */
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  /** Device pixels in a GUI pixel. */
  readonly pixelRatio: number;
  readonly isRightToLeft: boolean;
  readonly view: GameView;
  /** The part of the layer that is in the safe area. */
  readonly safe: EdgeBox;
  /** Where a child may be seen. */
  readonly visible: EdgeBox;
}

function viewOfCanvas(gui: Gui): GameView {
  const { width, height } = screenOf(gui).canvasSize;
  const start = gui.fromCanvas(0, 0);
  const end = gui.fromCanvas(width, height);
  return { ...start, width: end.x - start.x, height: end.y - start.y, scale: (end.x - start.x) / width };
}

/** Null where the layer has no size. */
export function frameOf(layer: Widget, gui: Gui, coversCanvas: boolean): LayerFrame | null {
  const rect = layer.rect;
  const scale = 1 / (layer.toLocal(1, 0).x - layer.toLocal(0, 0).x);
  if (!rect.width || !rect.height || !(scale > 0 && scale < Infinity)) return null;

  const { size: screen, margins } = screenOf(gui);
  // A GUI that overflows and is clipped stretches the layer past the canvas.
  const { viewSize } = gui;
  const own = { ...rect, width: Math.min(rect.width, viewSize.width), height: Math.min(rect.height, viewSize.height) };
  const whole = makeBox(0, 0, screen.width, screen.height);
  const safe = boxOf(own);
  // The world goes on under a notch, so children do too wherever the layer reaches as far as layout may.
  const visible = makeBox(
    safe.left <= margins.left ? 0 : safe.left,
    safe.top <= margins.top ? 0 : safe.top,
    safe.right >= Math.floor(screen.width - margins.right) ? screen.width : safe.right,
    safe.bottom >= Math.floor(screen.height - margins.bottom) ? screen.height : safe.bottom,
  );
  return {
    x: rect.x,
    y: rect.y,
    scale,
    pixelRatio: gui.pixelRatio,
    isRightToLeft: layer.isRightToLeft,
    view: coversCanvas ? viewOfCanvas(gui) : { ...own, scale: 1 },
    safe,
    visible: intersect(visible, whole),
  };
}
