import type { Widget } from '../../core/widget.js';
import { toolsOf } from '../../kit/tools.js';
import type { Draggable } from './draggable.js';
import type { DropTarget } from './drop-target.js';

/** What is held over a target. A list may bind the draggable to another item meanwhile, so the data is kept apart. */
export interface Offer<Data> {
  readonly draggable: Draggable<Data>;
  readonly data: Data;
}

/** How a kind of target departs from the plain one, which asks `accepts` and emits `drop`. */
export interface DropRules<Data> {
  wouldTake(offer: Offer<Data>): boolean;
  /** `emitDrop` returns whether the game let it be dropped. Returns whether the target took it. */
  take(offer: Offer<Data>, emitDrop: () => boolean): boolean;
}

const zones = /*#__PURE__*/ new WeakMap<Widget, object>();

/** A drop target's side of a drag: what is held over it, and whether it takes that. */
export class DropZone<Data> {
  static of<Data>(target: DropTarget<Data>): DropZone<Data> {
    return zones.get(target) as DropZone<Data>;
  }

  rules: DropRules<Data> = { wouldTake: ({ data }) => this.allows(data), take: (_, emitDrop) => emitDrop() };
  readonly #target: Widget;
  #accepts: ((data: Data) => boolean) | undefined;
  #offer: Offer<Data> | null = null;
  #state: 'accept' | 'reject' | null = null;

  constructor(target: Widget) {
    this.#target = target;
    zones.set(target, this);
  }

  get state(): 'accept' | 'reject' | null {
    return this.#state;
  }

  get accepts(): ((data: Data) => boolean) | undefined {
    return this.#accepts;
  }

  set accepts(accepts: ((data: Data) => boolean) | undefined) {
    this.#accepts = accepts;
    if (this.#offer) this.holdOver(this.#offer);
  }

  /** Whether the game's `accepts` lets this data in. */
  allows(data: Data): boolean {
    return !this.#accepts || !!this.#accepts.call(this.#target, data);
  }

  holdOver(offer: Offer<Data> | null): void {
    this.#offer = offer;
    if (offer) this.#state = this.rules.wouldTake(offer) ? 'accept' : 'reject';
    else this.#state = null;
    toolsOf(this.#target).restyle();
  }

  /** Returns whether the target took it. */
  receive(offer: Offer<Data>): boolean {
    const emitDrop = () => !toolsOf(this.#target).emit('drop', offer).defaultPrevented;
    return this.rules.wouldTake(offer) && this.rules.take(offer, emitDrop);
  }
}
