import { NODE, type Node } from '../../core/node.js';
import type { Stage } from '../../core/stage.js';
import type { Widget } from '../../core/widget.js';
import { boxOf, makeBox, type Rect, rectOf, unite } from '../../geometry/rect.js';
import { scaling } from '../../geometry/transform.js';
import { takeSnapshot } from '../../kit/snapshot.js';
import type { Bitmap } from '../../paint/bitmaps.js';
import type { Painter } from '../../paint/painter.js';
import type { ImageSource } from '../../platform.js';

/** Any more children than this that leave at once go with no animation. */
const MOST_PICTURES = 64;

/** How a child looks at a moment of its coming or going. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  readonly opacity: number;
}

/** A picture of a child that has left. It is no widget, so it takes no input and a screen reader does not see it. */
export interface Leaver {
  readonly bitmap: Bitmap;
  /** Where the child was, in the container's coordinates. */
  rect: Rect;
  pose: Pose;
  time: number;
}

function posedRect({ rect, pose }: Leaver): Rect {
  const width = rect.width * pose.scale;
  const height = rect.height * pose.scale;
  return {
    x: rect.x + pose.x + (rect.width - width) / 2,
    y: rect.y + pose.y + (rect.height - height) / 2,
    width,
    height,
  };
}

/**
 * Draws the pictures of a container's former children behind those that it has. It stands in front of two of the
 * container's hooks for as long as there are any, so that containers need no code for it.
 */
export class LeavingPictures {
  readonly all = new Set<Leaver>();
  readonly #container: Widget;
  readonly #stage: Stage;

  constructor(container: Widget, stage: Stage) {
    this.#container = container;
    this.#stage = stage;
  }

  /** Call it while the child still has its layout. */
  capture(child: Node): void {
    const snapshot = this.all.size < MOST_PICTURES && takeSnapshot(this.#stage, child, scaling(1));
    if (!snapshot) return;
    if (!this.all.size) this.#takeHooks();
    this.all.add({ ...snapshot, pose: { x: 0, y: 0, scale: 1, opacity: 1 }, time: 0 });
    this.#container.redraw();
  }

  drop(leaver: Leaver): void {
    this.all.delete(leaver);
    this.#stage.display.bitmaps.giveBack(leaver.bitmap);
    this.#container.redraw();
    if (!this.all.size)
      for (const hook of ['doMeasureInk', 'doDrawBackground']) Reflect.deleteProperty(this.#container, hook);
  }

  #takeHooks(): void {
    const container = this.#container;
    const { hooks } = container[NODE];
    const measureOwnInk = hooks.doMeasureInk.bind(container);
    const drawOwnBackground = hooks.doDrawBackground.bind(container);
    const doMeasureInk = (width: number, height: number) => {
      const own = measureOwnInk(width, height);
      return rectOf(
        [...this.all].reduce((ink, leaver) => unite(ink, boxOf(posedRect(leaver))), own ? boxOf(own) : makeBox()),
      );
    };
    const doDrawBackground = (painter: Painter) => {
      drawOwnBackground(painter);
      for (const leaver of this.all) {
        const { x, y, width, height } = posedRect(leaver);
        painter.opacity = leaver.pose.opacity;
        painter.drawImage(leaver.bitmap.canvas as ImageSource, x, y, width, height);
      }
    };
    Object.defineProperties(container, {
      doMeasureInk: { value: doMeasureInk, configurable: true },
      doDrawBackground: { value: doDrawBackground, configurable: true },
    });
  }
}
