import type { Node } from '../core/node.js';
import type { Stage } from '../core/stage.js';
import { demand, UsageError } from '../errors.js';
import { copyBox, type EdgeBox, isEmpty, makeBox, type Point, rectOf } from '../geometry/rect.js';
import type { CanvasMetrics } from '../geometry/view.js';
import { domPlatform, isDomCanvas } from '../host/dom-platform.js';
import { CONNECT, type Connect, connectPage, metricsOf } from '../host/hosts.js';
import { listenFirst } from '../host/listen-first.js';
import { locatorFor, SizeWatcher } from '../host/measure.js';
import { Occupancy } from '../paint/occupancy.js';
import { type CanvasLike, checkCanvas, contextOf, defaultPlatform, dropCanvas } from '../platform.js';
import type { GuiOptions } from './gui-types.js';
import { Gui, RUNTIME } from './gui.js';

function occupiedBoxes(stage: Stage): EdgeBox[] {
  const occupancy = new Occupancy(stage.view.deviceArea);
  const box = makeBox();
  function visit(node: Node): void {
    if (isEmpty(node.bounds) || node.extras.opacity === 0) return;
    // A bitmap in motion may show a pixel off where its widgets lie, but stays within their bounds.
    if (node.extras.motion?.isMoving) return occupancy.add(stage.toDevice(node.parent, copyBox(box, node.bounds)));
    if (!isEmpty(node.ink)) occupancy.add(stage.toDevice(node, copyBox(box, node.ink)));
    for (let child = node.first; child; child = child.nextSibling) visit(child);
  }
  visit(stage.root);
  for (const { areas } of stage.overlays)
    for (const area of areas) occupancy.add(stage.toDevice(null, copyBox(box, area)));
  return occupancy.toBoxes();
}

function refuseResize(): never {
  throw new UsageError('SharedGui', "its size follows the game's canvas. Resize that.");
}

/**
 * A GUI on the game's own 2D canvas. It paints into a buffer, and the game calls `draw()` at the end of each frame.
 * The canvas's size stays the game's to set.
 */
export class SharedGui extends Gui {
  static override themeKey = 'SharedGui';

  readonly #canvas: CanvasLike;
  readonly #context: CanvasRenderingContext2D;
  readonly #buffer: CanvasLike;
  readonly #fit: () => void;
  #boxes: EdgeBox[] = [];
  #inkVersion = -1;

  constructor(canvas: CanvasLike, options: GuiOptions = {}) {
    demand('SharedGui', 'canvas', canvas, checkCanvas);
    const context = contextOf(canvas);
    const inDom = isDomCanvas(canvas);
    const buffer = (
      options.platform?.createCanvas ?? (inDom ? domPlatform(canvas) : defaultPlatform(canvas)).createCanvas
    )(1, 1);
    let fit!: () => void;

    const connect: Connect = (runtime, settings) => {
      let shown: CanvasMetrics | undefined;
      fit = () => {
        // A GUI pixel is a CSS pixel, unless the game draws in larger ones.
        const metrics = metricsOf(
          canvas,
          settings.pixelRatio ?? Math.max(1, canvas.width / (shown?.width || canvas.width) || 1),
        );
        const unsafe =
          shown?.unsafeInsets &&
          Object.entries(shown.unsafeInsets).map(([side, inset]) => [side, (inset * metrics.width) / shown!.width]);
        runtime.setMetrics({ ...metrics, unsafeInsets: unsafe && Object.fromEntries(unsafe) });
      };
      fit();
      if (!inDom) return { resize: refuseResize, destroy() {} };

      const watcher = new SizeWatcher(canvas, canvas, 1, (metrics) => {
        shown = metrics;
        fit();
      });
      watcher.update();
      const inCss = locatorFor(canvas);
      const locate = (event: MouseEvent): Point | null => {
        const point = inCss(event);
        const { width, height } = runtime.metrics;
        return point && { x: (point.x * width) / (shown!.width || 1), y: (point.y * height) / (shown!.height || 1) };
      };
      return {
        ...connectPage(runtime, canvas, { ...settings, locate, listenOnGame: listenFirst }, [
          () => watcher.destroy(),
          () => dropCanvas(buffer),
        ]),
        resize: refuseResize,
      };
    };

    super(buffer, { ...options, [CONNECT]: connect } as GuiOptions);
    this.#canvas = canvas;
    this.#context = context;
    this.#buffer = buffer;
    this.#fit = fit;
  }

  /**
   * Runs a frame, and copies the parts that hold ink on top of what the game has drawn. It ignores the context's
   * transform, alpha, shadow, filter and blending, and leaves them as they were. `now` is as for `frame`.
   */
  draw(now?: number): void {
    const { stage, metrics } = this[RUNTIME];
    if (this.#canvas.width !== metrics.deviceSize.width || this.#canvas.height !== metrics.deviceSize.height)
      this.#fit();
    this.frame(now);
    if (stage.destroyed) return;
    if (stage.inkVersion !== this.#inkVersion) this.#boxes = occupiedBoxes(stage);
    this.#inkVersion = stage.inkVersion;

    const context = this.#context;
    context.save();
    context.setTransform(1, 0, 0, 1, 0, 0);
    context.globalAlpha = 1;
    context.globalCompositeOperation = 'source-over';
    context.shadowColor = '#0000';
    context.filter = 'none';
    for (const box of this.#boxes) {
      const { x, y, width, height } = rectOf(box);
      context.drawImage(this.#buffer as CanvasImageSource, x, y, width, height, x, y, width, height);
    }
    context.restore();
  }
}
