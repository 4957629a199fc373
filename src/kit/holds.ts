import type { ClickEvent, GuiMouseEvent } from '../core/event-types.js';
import { stopAll } from '../core/stops.js';
import type { Widget } from '../core/widget.js';
import { isByPointer, mayBeSwipe } from './input.js';

const REPEAT_DELAY_MS = 400;
const REPEAT_INTERVAL_MS = 60;

/**
 * Calls `step` when a widget is pressed, again and again while it is held, and once for a click with no pointer.
 * A finger that may be scrolling a pane steps only once it has tapped, or has been held still.
 */
export function repeatOnHold(widget: Widget, step: (event: GuiMouseEvent | ClickEvent) => void): void {
  let due = 0;
  let owesStep = false;
  widget.on('mousePress', (event) => {
    if (event.button !== 0) return;
    due = REPEAT_DELAY_MS;
    owesStep = mayBeSwipe(widget, event);
    if (!owesStep) step(event);
  });
  widget.on('mouseHold', (event) => {
    if (event.duration < due) return;
    due = event.duration + REPEAT_INTERVAL_MS;
    owesStep = false;
    step(event);
  });
  widget.on('click', (event) => {
    if (owesStep || !isByPointer(event)) step(event);
    owesStep = false;
  });
}

/**
 * Calls `handler` on a finger's long press. To listen all the time would make the widget solid, and would take the
 * click from a slow press of the mouse.
 */
export function onTouchHold(widget: Widget, handler: (event: GuiMouseEvent) => void): () => void {
  let stop: (() => void) | undefined;
  const end = () => {
    stop?.();
    stop = undefined;
  };
  return stopAll([
    widget.on('mouseEnter', ({ pointerType }) => {
      if (pointerType !== 'mouse') stop ??= widget.on('longPress', handler);
      else end();
    }),
    widget.on('mouseLeave', end),
    widget.on('mouseDragLeave', end),
    end,
  ]);
}
