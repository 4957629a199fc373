import { whileAttached } from '../core/event-tools.js';
import { NODE, type Node } from '../core/node.js';
import type { Stage } from '../core/stage.js';
import type { Widget } from '../core/widget.js';

type Offer = (scope: Node) => boolean;

const offersOf = /*#__PURE__*/ new WeakMap<Stage, Set<Offer>>();

/**
 * Tells an ActionBar that a widget acts on `back` whenever `isOffered` says so. A modal takes the offer away, unless
 * `inside` lies in that. Call it in the constructor.
 */
export function offerBack(widget: Widget, isOffered: () => boolean, inside: () => Widget | null = () => widget): void {
  const offer: Offer = (scope) =>
    !widget.isHidden && widget.isEnabled && isOffered() && !!inside()?.[NODE].isWithin(scope);
  whileAttached(widget[NODE], (stage) => {
    const offers = offersOf.get(stage) ?? new Set();
    offersOf.set(stage, offers.add(offer));
    return () => offers.delete(offer);
  });
}

/** Whether `back` would do anything, where keys reach only `scope`. */
export const isBackOffered = (scope: Node): boolean =>
  [...(offersOf.get(scope.stage!) ?? [])].some((offer) => offer(scope));
