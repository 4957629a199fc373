import type { GuiMouseEvent } from '../core/event-types.js';
import { stopAll } from '../core/stops.js';
import type { Widget } from '../core/widget.js';
import type { Point } from '../geometry/rect.js';
import { Gui } from '../gui/gui.js';
import type { Orientation } from './direction.js';
import { mayBeSwipe } from './input.js';

export interface DragHandlers<Drag> {
  /** The primary button has gone down. Returns what the drag must remember, or null to ignore the press. */
  start(at: Point, event: GuiMouseEvent): Drag | null;
  /** The pointer has moved. */
  move(drag: Drag, at: Point, event: GuiMouseEvent): void;
  /** The button has come up, or the press has been cancelled. */
  end?(drag: Drag, isCancelled: boolean): void;
  /** For a widget that is dragged along one axis. A finger that swipes across it then scrolls the pane around it. */
  orientation?(): Orientation;
}

/** Maps events to a widget's own coordinates as those are now, however the widget or the GUI is moved or scaled later. */
function freezeCoordinates(widget: Widget, gui: Gui): (event: GuiMouseEvent) => Point {
  const { pixelRatio } = gui;
  const origin = widget.toLocal(0, 0);
  const right = widget.toLocal(1, 0);
  const down = widget.toLocal(0, 1);
  return (event) => {
    const x = (event.x * gui.pixelRatio) / pixelRatio;
    const y = (event.y * gui.pixelRatio) / pixelRatio;
    return {
      x: origin.x + x * (right.x - origin.x) + y * (down.x - origin.x),
      y: origin.y + x * (right.y - origin.y) + y * (down.y - origin.y),
    };
  };
}

/**
 * Follows drags with the primary button, which other buttons neither start nor end. The widget should have
 * `grabMouseOnClick`. `at` is in its own coordinates as they were at the press, so a drag that moves or resizes the
 * widget does not feed back into itself. Returns a function that ends this.
 */
export function trackDrag<Drag>(widget: Widget, handlers: DragHandlers<Drag>): () => void {
  let current: { readonly drag: Drag; readonly locate: (event: GuiMouseEvent) => Point } | null = null;
  /** The press of a finger that has not yet shown whether it drags the widget or scrolls past it. */
  let undecided: GuiMouseEvent | null = null;
  let hasMovedFar = false;

  function start(press: GuiMouseEvent): void {
    undecided = null;
    const gui = Gui.of(widget);
    if (!gui) return;
    const locate = freezeCoordinates(widget, gui);
    const drag = handlers.start(locate(press), press);
    current = drag === null ? null : { drag, locate };
  }

  function end(isCancelled: boolean): void {
    const ended = current;
    current = undecided = null;
    if (ended) handlers.end?.(ended.drag, isCancelled);
  }

  const stops = [
    widget.on('mousePress', (event) => {
      if (event.button !== 0) return;
      hasMovedFar = false;
      if (handlers.orientation && mayBeSwipe(widget, event)) undecided = event;
      else start(event);
    }),
    widget.on('dragStart', (event) => {
      if (!undecided) return;
      hasMovedFar = true;
      const isVertical = Math.abs(event.dy) > Math.abs(event.dx);
      // A pane that takes the swipe cancels the press. If none does, the drag starts with this move.
      if (isVertical !== (handlers.orientation!() === 'vertical')) event.offerToAncestors();
    }),
    widget.on('mouseDrag', (event) => {
      if (undecided && hasMovedFar) start(undecided);
      if (current) handlers.move(current.drag, current.locate(event), event);
    }),
    widget.on('mouseRelease', (event) => {
      if (event.button !== 0) return;
      if (undecided) start(undecided);
      end(false);
    }),
    widget.on('mouseCancel', () => end(true)),
  ];
  return stopAll([...stops, () => end(true)]);
}
