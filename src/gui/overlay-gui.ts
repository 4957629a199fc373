import { demand, UsageError } from '../errors.js';
import { checkElement } from '../host/dom-platform.js';
import { ElementTracker } from '../host/element-tracker.js';
import { CONNECT, type Connect, connectPage, paintCanvas } from '../host/hosts.js';
import { LateFrameLoop } from '../host/late-frame-loop.js';
import { listenFirst } from '../host/listen-first.js';
import { SizeWatcher, windowOf } from '../host/measure.js';
import { dropCanvas } from '../platform.js';
import type { GuiOptions } from './gui-types.js';
import { Gui } from './gui.js';

/**
 * A GUI on a canvas of its own making, kept exactly over the game's element. It suits WebGL and WebGPU engines.
 * It listens on the game's element, so input that it does not consume reaches the game untouched.
 *
 * @example
 * const gui = new OverlayGui(renderer.domElement);
 * gui.add(new Button('Pause', { alignment: 'top right', focusable: false }));
 */
export class OverlayGui extends Gui {
  static override themeKey = 'OverlayGui';

  /** The canvas that it made. */
  readonly canvas: HTMLCanvasElement;

  constructor(gameElement: HTMLElement, options: GuiOptions = {}) {
    demand('OverlayGui', 'the element', gameElement, checkElement);
    const canvas = gameElement.ownerDocument.createElement('canvas');
    const connect: Connect = (runtime, settings) => {
      const [resize, stops] = paintCanvas(runtime, canvas, new LateFrameLoop(windowOf(canvas), runtime.stage));
      const tracker = new ElementTracker(canvas, gameElement, true);
      const watcher = new SizeWatcher(gameElement, canvas, settings.pixelRatio, resize);
      canvas.setAttribute('aria-hidden', 'true');
      watcher.update();
      stops.push(
        () => tracker.destroy(),
        () => watcher.destroy(),
        () => dropCanvas(canvas),
      );
      return {
        ...connectPage(runtime, gameElement, { ...settings, listenOnGame: listenFirst, captor: canvas }, stops),
        resize() {
          throw new UsageError('OverlayGui', "its size follows the game's element. Resize that.");
        },
      };
    };
    super(canvas, { ...options, [CONNECT]: connect } as GuiOptions);
    this.canvas = canvas;
  }
}
