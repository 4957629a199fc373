import { listen } from '../platform.js';
import { windowOf } from './measure.js';

/** A listener that could cancel a touch or a wheel turn would slow the scrolling of the whole page. */
const WATCHING = { capture: true, passive: true };

/**
 * Hears an element's events before any listener on the element, even one that captures and was there first, and after
 * every listener that captures on an ancestor.
 */
export function listenFirst<E extends Event>(
  element: HTMLElement,
  type: string,
  listener: (event: E) => void,
  options: AddEventListenerOptions,
): () => void {
  let heard: Event | null = null;
  let stopAtParent = () => {};
  // The last stop before the element is its parent. A listener that is added on the way there comes after the others.
  function waitAtParent(event: Event): void {
    const parent = element.assignedSlot ?? element.parentNode;
    stopAtParent();
    // From here, a closed shadow tree shows only its host.
    const root = element.getRootNode() as Partial<ShadowRoot>;
    if (parent && event.composedPath().includes(root.host ?? element))
      stopAtParent = listen(parent, type, hearAtParent, { ...options, once: true });
  }
  function hearAtParent(event: E): void {
    if (event.composedPath().includes(element)) listener((heard = event));
  }
  // An event does not pass the window if the element is in no page.
  function hearAtElement(event: E): void {
    if (event !== heard) listener(event);
    heard = null;
  }
  const stops = [
    listen(windowOf(element), type, waitAtParent, WATCHING),
    listen(element, type, hearAtElement, options),
    () => stopAtParent(),
  ];
  return () => stops.forEach((stop) => stop());
}
