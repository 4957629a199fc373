import type { ListenOn } from './dom-pointers.js';

/** A touch whose pointer never got a touch event must not stay on the list for ever. */
const MOST_PENDING = 16;

/**
 * Keeps the touch events of the GUI's fingers from the page. They follow the pointer events, which decide whose a
 * finger is, but have other ids, so the two are paired by position.
 */
export class TouchFilter {
  readonly stops: (() => void)[];
  #pending: { readonly x: number; readonly y: number; readonly consumed: boolean }[] = [];
  readonly #ours = new Set<number>();

  constructor(surface: HTMLElement, listenOn: ListenOn) {
    this.stops = ['touchstart', 'touchmove', 'touchend', 'touchcancel'].map((type) =>
      listenOn(surface, type, (event: TouchEvent) => this.#filter(event), {
        capture: true,
        passive: false,
      }),
    );
  }

  notePress({ clientX: x, clientY: y }: PointerEvent, consumed: boolean): void {
    this.#pending = [{ x, y, consumed }, ...this.#pending.slice(0, MOST_PENDING)];
  }

  #filter(event: TouchEvent): void {
    const changed = [...event.changedTouches];
    for (const { identifier, clientX, clientY } of event.type === 'touchstart' ? changed : []) {
      const press = this.#pending.find(({ x, y }) => Math.hypot(x - clientX, y - clientY) < 2);
      if (press?.consumed) this.#ours.add(identifier);
      else this.#ours.delete(identifier);
    }
    const theirs = (touches: Iterable<Touch>) => [...touches].filter(({ identifier }) => !this.#ours.has(identifier));
    const lists = {
      changedTouches: theirs(changed),
      touches: theirs(event.touches),
      targetTouches: theirs(event.targetTouches),
    };
    if (event.type === 'touchend' || event.type === 'touchcancel')
      for (const { identifier } of changed) this.#ours.delete(identifier);
    // This also stops scrolling, zooming and the mouse events that would follow.
    if (lists.changedTouches.length < changed.length && event.cancelable) event.preventDefault();
    if (!lists.changedTouches.length) return event.stopImmediatePropagation();
    if (lists.touches.length === event.touches.length && lists.changedTouches.length === changed.length) return;

    // Every event lists all the fingers that are down, and a game takes the first for its own.
    for (const [name, touches] of Object.entries(lists)) {
      const value = Object.assign(touches, { item: (index: number) => touches[index] ?? null });
      Object.defineProperty(event, name, { value, configurable: true });
    }
  }
}
