import type { Widget } from '../core/widget.js';
import type { ScrollController } from './scroll-controller.js';
import { ancestryOf } from './tree.js';

// Apart from the controller, so that asking whether a widget scrolls does not bring scrolling into a bundle.

export const scrollControllers = /*#__PURE__*/ new WeakMap<Widget, ScrollController>();

/** The controller that a widget owns or shares, or null if the widget does not scroll. */
export const scrollControllerOf = (widget: Widget): ScrollController | null => scrollControllers.get(widget) ?? null;

/** The controllers that a widget and its ancestors own, the innermost first. */
export function scrollControllersAround(widget: Widget | null): ScrollController[] {
  return ancestryOf(widget).flatMap((ancestor) => {
    const controller = scrollControllerOf(ancestor);
    return controller?.owner === ancestor ? [controller] : [];
  });
}
