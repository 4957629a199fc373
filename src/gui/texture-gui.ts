import { without } from '../core/options.js';
import { checkFunction, demand } from '../errors.js';
import type { Point } from '../geometry/rect.js';
import type { GuiOptions } from './gui-types.js';
import { Gui } from './gui.js';
import { checkElement } from '../host/dom-platform.js';
import { CONNECT, type Connect, connectPage } from '../host/hosts.js';
import { listenFirst } from '../host/listen-first.js';
import { contentSizeOf, locatorFor } from '../host/measure.js';
import type { CanvasLike } from '../platform.js';

export interface TextureGuiOptions extends GuiOptions {
  /** The element that shows the 3D scene. */
  element: HTMLElement;
  /**
   * Casts a ray through a point of that element, given from -1 to 1 with y up. Returns the texture coordinates that it
   * hits, from 0 to 1 with y up, or nothing for a miss.
   */
  pick(x: number, y: number): Point | null | undefined;
}

/** A GUI for a surface in a 3D scene. The game calls `frame()`, and uploads the canvas when that returns true. */
export class TextureGui extends Gui {
  static override themeKey = 'TextureGui';
  static override ownOptions: readonly string[] = ['element', 'pick'];

  constructor(canvas: CanvasLike, options: TextureGuiOptions) {
    demand('TextureGui', 'element', options?.element, checkElement);
    demand('TextureGui', 'pick', options.pick, checkFunction);
    const { element, pick } = options;
    const connect: Connect = (runtime, settings) => {
      const inElement = locatorFor(element);
      const locate = (event: MouseEvent): Point | null => {
        const point = inElement(event);
        const size = contentSizeOf(element);
        if (!point || !size) return null;
        const hit = pick((2 * point.x) / size.width - 1, 1 - (2 * point.y) / size.height);
        // A miss is just off the canvas, so that a drag goes on and a hover ends.
        return hit
          ? (last = { x: hit.x * runtime.metrics.width, y: (1 - hit.y) * runtime.metrics.height })
          : beside(last);
      };
      let last: Point = { x: 0, y: 0 };
      /** The nearest point outside the canvas, so that a grabbed slider does not jump. */
      const beside = ({ x, y }: Point): Point => {
        const { width, height } = runtime.metrics;
        const nearest = Math.min(x, y, width - x, height - y);
        return nearest === x
          ? { x: -1, y }
          : nearest === y
            ? { x, y: -1 }
            : nearest === width - x
              ? { x: width + 1, y }
              : { x, y: height + 1 };
      };
      return connectPage(runtime, element, { ...settings, locate, listenOnGame: listenFirst });
    };
    super(canvas, { ...without(without(options, 'element'), 'pick'), [CONNECT]: connect } as GuiOptions);
  }
}
