import { modifiersIn } from '../core/modifiers.js';
import type { Point } from '../geometry/rect.js';
import { listen } from '../platform.js';
import type { Client, PointerMethod } from './client.js';
import { TouchFilter } from './dom-touches.js';
import { contentSizeOf, isMac, windowOf } from './measure.js';

/** The bit in `buttons` for each value of `button`. */
const BUTTON_BITS = [1, 4, 2, 8, 16, 32];
const PIXELS_PER_LINE = 16;

export type ListenOn = <E extends Event>(
  element: HTMLElement,
  type: string,
  listener: (event: E) => void,
  options: AddEventListenerOptions,
) => () => void;

export interface PointerSettings {
  /** The event's place on the GUI's canvas, or null if the GUI should not get it. */
  locate(event: MouseEvent): Point | null;
  /** How to get ahead of the game's listeners, where the surface is the game's and not the GUI's own. */
  readonly listenOnGame?: ListenOn;
  /**
   * An element exactly over the game's surface, which takes the rest of a press that the GUI consumes. An engine that
   * listens for releases on the window then sees that this one is not its own.
   */
  readonly captor?: HTMLElement;
  onPress(consumed: boolean): void;
}

/** Sends an element's pointer events to a GUI, and keeps from the page those that it consumes. */
export function listenToPointers(surface: HTMLElement, client: Client, settings: PointerSettings): () => void {
  const { listenOnGame, captor = surface } = settings;
  const listenOn = listenOnGame ?? listen;
  // The browser follows each pointer event with mouse events, and a release with a click. They must go the same way.
  let pressConsumed = false;
  let moveConsumed = false;
  /** On a Mac, a press with Ctrl is one of the secondary button, until its release. */
  let isControlClick = false;
  /** The release that is being dispatched, or was last. */
  let release: Event | null = null;
  /** The pointers that were pressed on the surface. */
  const pressed = new Set<number>();
  const touches = new TouchFilter(surface, listenOn);

  function send(
    method: PointerMethod,
    event: MouseEvent & Partial<Pick<PointerEvent, 'pointerId' | 'pointerType'>>,
    extra?: object,
  ): boolean {
    const button = isControlClick && event.button === 0 ? 2 : event.button;
    const { pointerId, pointerType } = event;
    const point = settings.locate(event);
    const input = { x: 0, y: 0, ...point, pointerId, pointerType, button, ...modifiersIn(event), ...extra };
    const consumed = client.pointer(point ? method : 'pointerCancel', input);
    if (consumed && method !== 'pointerLeave') event.stopImmediatePropagation();
    return consumed;
  }

  function down(event: PointerEvent): void {
    pressed.add(event.pointerId);
    if (event.button === 0) isControlClick = event.ctrlKey && event.pointerType === 'mouse' && isMac();
    pressConsumed = send('pointerDown', event);
    if (event.pointerType !== 'mouse') touches.notePress(event, pressConsumed);
    settings.onPress(pressConsumed);
    try {
      // The release must arrive even if it happens outside the surface. The game's own presses are the game's to capture.
      if (pressConsumed || !listenOnGame) captor.setPointerCapture(event.pointerId);
    } catch {
      // A synthetic event has no pointer to capture, and none can be captured under pointer lock.
    }
  }

  function up(event: PointerEvent): void {
    release = event;
    pressConsumed = send('pointerUp', event);
  }

  function move(event: PointerEvent): void {
    const { button, buttons, isTrusted } = event;
    // A drag that began elsewhere on the page is not ours.
    if (buttons && isTrusted && !pressed.has(event.pointerId)) moveConsumed = false;
    else if (button < 0 || !buttons || !isTrusted) moveConsumed = send('pointerMove', event);
    // While one button is down, the others' presses and releases arrive as moves.
    else if (buttons & (BUTTON_BITS[button] ?? 0)) down(event);
    else up(event);
  }

  /** On the window, before the surface's own listener. */
  function end(event: PointerEvent): void {
    const { pointerId } = event;
    const elsewhere =
      ![surface, captor].some((element) => element.hasPointerCapture(pointerId)) &&
      !surface.matches(':hover') &&
      !event.composedPath().includes(surface);
    if (pressed.delete(pointerId) && elsewhere) client.pointer('pointerCancel', { x: 0, y: 0, pointerId });
  }

  function wheel(event: WheelEvent): void {
    // Firefox changes the unit of the deltas if they are read first.
    const mode = event.deltaMode;
    const line = mode === event.DOM_DELTA_LINE ? PIXELS_PER_LINE : 1;
    const { width, height } = (mode === event.DOM_DELTA_PAGE && contentSizeOf(surface)) || {
      width: line,
      height: line,
    };
    const consumed = send('wheel', event, { deltaX: event.deltaX * width, deltaY: event.deltaY * height });
    // With Ctrl, or as a pinch on a trackpad, it zooms the page, which some players need.
    if (consumed && (!event.ctrlKey || client.usedWheel)) event.preventDefault();
  }

  function follow(event: Event): void {
    if (!(event.type === 'mousemove' ? moveConsumed : pressConsumed)) return;
    event.stopImmediatePropagation();
    // A mouse press would take DOM focus from the mirror.
    if (event.type === 'contextmenu' || event.type === 'mousedown') event.preventDefault();
  }

  /** A pointer that the captor takes seems to leave the surface, and has not. */
  function leave(event: PointerEvent): void {
    if (captor === surface || !captor.hasPointerCapture(event.pointerId)) send('pointerLeave', event);
  }

  const options = { capture: true, passive: false };
  const hear = <E extends Event>(type: string, listener: (event: E) => void) =>
    [...new Set([surface, captor])].map((element) => listenOn(element, type, listener, options));
  const FOLLOWERS = ['mousemove', 'mousedown', 'mouseup', 'click', 'auxclick', 'dblclick', 'contextmenu'];
  const followers = [...touches.stops, ...FOLLOWERS.flatMap((type) => hear(type, follow))];
  const stops = [
    ...hear('pointerdown', down),
    ...hear('pointerup', up),
    ...hear('pointermove', move),
    ...hear('pointercancel', (event: PointerEvent) => send('pointerCancel', event)),
    ...hear('wheel', wheel),
    listen(surface, 'pointerleave', leave),
    ...['pointerup', 'pointercancel'].map((type) => listen(windowOf(surface), type, end, options)),
  ];
  return () => {
    const stopFollowing = () => followers.forEach((stop) => stop());
    for (const stop of stops) stop();
    // A click that destroys the GUI is still the GUI's, and the rest of it comes within this task.
    if (release?.isTrusted && release.eventPhase !== release.NONE) setTimeout(stopFollowing);
    else stopFollowing();
  };
}
