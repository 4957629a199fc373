import { listen } from '../platform.js';
import type { Client, MirrorView, TextEntry } from './client.js';
import { windowOf } from './measure.js';

/** In CSS pixels, between the field and the keyboard. */
const CLEARANCE = 12;
/** A stand-in that no real field has replaced by then was a wrong guess. */
const STAND_IN_MS = 1500;

/** Moves DOM focus without the GUI, or the page, hearing of it. */
function inSilence(element: Element, moveFocus: () => void): void {
  const mute = (event: Event) => event.stopImmediatePropagation();
  const root = element.getRootNode();
  const stops = ['blur', 'focusout', 'focusin'].map((type) => listen(root, type, mute, { capture: true }));
  moveFocus();
  for (const stop of stops) stop();
}

/** A phone shows its keyboard when focus arrives, and the player may have put it away since. */
export function refocus(field: HTMLElement): void {
  inSilence(field, () => {
    field.blur();
    field.focus({ preventScroll: true });
  });
}

/**
 * iOS shows its keyboard only for focus that moves within a tap, and a worker answers after the tap is over. It does keep
 * the keyboard up when focus then goes from one field to another. So this focuses a field at once, for the real one to follow.
 */
export function focusStandIn(surface: HTMLElement): void {
  const standIn = surface.ownerDocument.createElement('input');
  const { left, top } = surface.getBoundingClientRect();
  standIn.style.cssText = `all:initial;position:fixed;left:${left}px;top:${top}px;width:1px;opacity:0;font-size:16px`;
  surface.after(standIn);
  inSilence(standIn, () => standIn.focus({ preventScroll: true }));
  const remove = () => {
    if (standIn.matches(':focus')) surface.focus({ preventScroll: true });
    standIn.remove();
  };
  setTimeout(remove, STAND_IN_MS);
  // An element cannot be removed in the middle of its own `blur`.
  listen(standIn, 'blur', () => setTimeout(remove));
}

/** Lifts a GUI for as long as a phone's keyboard would cover the field that is being typed into. */
export class KeyboardClearance {
  readonly #surface: HTMLElement;
  readonly #client: Client;
  #typing: { readonly entry: TextEntry; readonly view: MirrorView } | null = null;
  #stops: (() => void)[] = [];
  #lift = 0;

  constructor(surface: HTMLElement, client: Client) {
    this.#surface = surface;
    this.#client = client;
  }

  follow(entry: TextEntry | null, view: MirrorView): void {
    const viewport = windowOf(this.#surface).visualViewport;
    this.#typing = entry && { entry, view };
    if (!entry) this.stop();
    else if (viewport && !this.#stops.length)
      this.#stops = ['resize', 'scroll'].map((type) => listen(viewport, type, () => this.#update()));
    // The GUI may be in the middle of a layout, and focus may be only passing between two fields.
    queueMicrotask(() => this.#update());
  }

  stop(): void {
    this.#typing = null;
    for (const stop of this.#stops.splice(0)) stop();
  }

  #update(): void {
    const lift = this.#neededLift;
    if (Math.abs(lift - this.#lift) > 1 || (!lift && this.#lift)) this.#client.setLift((this.#lift = lift));
  }

  get #neededLift(): number {
    const window = windowOf(this.#surface);
    const viewport = window.visualViewport;
    // A keyboard makes the visual viewport shorter than the page's. So does a pinch, which is the player's own doing.
    const isCovered = viewport && Math.abs(viewport.scale - 1) < 0.01 && viewport.height < window.innerHeight - 1;
    if (!this.#typing || !isCovered) return 0;
    const { entry, view } = this.#typing;
    const canvas = this.#surface.getBoundingClientRect();
    const top = canvas.top + (view.y + entry.rect.y * view.scaleY) * canvas.height + entry.lift;
    const bottom = top + entry.rect.height * view.scaleY * canvas.height;
    const hidden = bottom + CLEARANCE - (viewport.offsetTop + viewport.height);
    // The start of a tall field matters more than its end.
    return Math.max(0, Math.round(Math.min(hidden, top - Math.max(canvas.top, viewport.offsetTop))));
  }
}
