import type { Widget } from '../core/widget.js';
import { type Direction, OPPOSITE } from '../geometry/directions.js';
import { consume } from './input.js';

export type Orientation = 'horizontal' | 'vertical';

/** 1 where a widget's layout runs to the right, and -1 where it is mirrored. */
export const forwardSign = (widget: Widget): number => (widget.isRightToLeft ? -1 : 1);

/** What a direction means to a widget that reasons from left to right. */
export function unmirrored<Way extends string>(widget: Widget, way: Way): Way {
  return (way === 'left' || way === 'right') && widget.isRightToLeft ? (OPPOSITE[way as Direction] as Way) : way;
}

/** How far a point in a widget's own coordinates is from the edge where its layout starts. */
export const fromStart = (widget: Widget, x: number, width: number): number => (widget.isRightToLeft ? width - x : x);

/**
 * Calls `step` with 1 or -1 for the arrows, or the pad's directions, along a widget. Up and the reading direction are 1.
 * Those across it go on moving focus. Returns a function that ends this.
 */
export function onArrowsAlong(widget: Widget, orientation: () => Orientation, step: (way: 1 | -1) => void): () => void {
  return widget.on('action', (event) => {
    const [backward, forward] = orientation() === 'vertical' ? ['down', 'up'] : ['left', 'right'];
    const action = unmirrored(widget, event.action);
    if (event.defaultPrevented || (action !== backward && action !== forward)) return;
    consume(event);
    step(action === forward ? 1 : -1);
  });
}
