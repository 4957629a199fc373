import { listen } from '../platform.js';
import { computedStyleOf, windowOf } from './measure.js';

const COPIED =
  'box-sizing width height padding border-width transform transform-origin translate rotate scale zoom z-index visibility';
const MOST_NUDGES = 4;

/** A new one goes after these, and so lies on top. */
const trackedElements = /*#__PURE__*/ new WeakSet<Element>();

/** Keeps an element exactly over another, as a later sibling, with the same content box. It takes no input. */
export class ElementTracker {
  readonly #element: HTMLElement;
  readonly #target: HTMLElement;
  readonly #scrollsAlong: boolean;
  readonly #stops: (() => void)[];
  #moves: IntersectionObserver | null = null;
  #left = 0;
  #top = 0;

  /** An element that `scrollsAlong` does not lag while the page scrolls, but can add to how far it does. */
  constructor(element: HTMLElement, target: HTMLElement, scrollsAlong: boolean, onResize?: () => void) {
    trackedElements.add((this.#element = element));
    this.#target = target;
    this.#scrollsAlong = scrollsAlong;
    // The page's rules for `canvas` or `div` are not meant for it.
    element.style.cssText = 'all:initial;pointer-events:none;border:solid transparent;left:0;top:0';
    const window = windowOf(target);
    const update = () => this.update();
    const resizes = new window.ResizeObserver(() => {
      update();
      onResize?.();
    });
    const restyles = new window.MutationObserver(update);
    resizes.observe(target);
    restyles.observe(target, { attributeFilter: ['style', 'class'] });
    this.#stops = [
      () => resizes.disconnect(),
      () => restyles.disconnect(),
      () => this.#moves?.disconnect(),
      listen(window, 'resize', update),
      listen(window, 'scroll', update, { capture: true, passive: true }),
    ];
    update();
  }

  update(): void {
    const element = this.#element;
    const target = this.#target;
    const { style } = element;
    if (!target.parentNode) element.remove();
    else if (element.parentNode !== target.parentNode) {
      let last: Element = target;
      while (last.nextElementSibling && trackedElements.has(last.nextElementSibling)) last = last.nextElementSibling;
      last.after(element);
    }
    style.display = target.getClientRects().length ? 'block' : 'none';
    if (style.display === 'none') return;

    const theirs = computedStyleOf(target);
    for (const name of COPIED.split(' ')) style.setProperty(name, theirs.getPropertyValue(name));
    style.position = this.#scrollsAlong && theirs.position !== 'fixed' ? 'absolute' : 'fixed';
    // Measuring is right for every way that a page can place the target. Under a scale it takes a few nudges.
    const goal = target.getBoundingClientRect();
    const ownScale = new (windowOf(target).DOMMatrix)(theirs.transform).a;
    const scale = Math.abs(goal.width / target.offsetWidth / ownScale) || 1;
    for (let nudge = 0; nudge < MOST_NUDGES; nudge++) {
      const { left, top } = element.getBoundingClientRect();
      if (Math.abs(goal.left - left) + Math.abs(goal.top - top) < 0.05) break;
      style.left = `${(this.#left += (goal.left - left) / scale)}px`;
      style.top = `${(this.#top += (goal.top - top) / scale)}px`;
    }
    this.#watchMoves(goal);
  }

  destroy(): void {
    for (const stop of this.#stops) stop();
    this.#element.remove();
  }

  /** Nothing reports a move. But an observer whose root is the target's own rectangle sees the target slip out of it. */
  #watchMoves(rect: DOMRect, threshold = 1): void {
    const target = this.#target;
    const root = target.ownerDocument;
    const { clientWidth, clientHeight } = root.compatMode === 'BackCompat' ? root.body : root.documentElement;
    const rootMargin = [rect.top, clientWidth - rect.right, clientHeight - rect.bottom, rect.left]
      .map((gap) => `${-Math.floor(gap)}px`)
      .join(' ');
    this.#moves?.disconnect();
    this.#moves = new (windowOf(target).IntersectionObserver)(
      (entries) => {
        const { left, top } = target.getBoundingClientRect();
        const { intersectionRatio } = entries.at(-1)!;
        if (left !== rect.left || top !== rect.top) this.update();
        // An ancestor clips the target, so less than all of it was ever inside.
        else if (threshold === 1 && intersectionRatio < 1) this.#watchMoves(rect, intersectionRatio);
      },
      { root, rootMargin, threshold },
    );
    this.#moves.observe(target);
  }
}
