import type { Clock } from '../core/clock.js';
import type { Node } from '../core/node.js';
import type { Point } from '../geometry/rect.js';
import type { Pointer } from './pointer.js';

const DOUBLE_CLICK_MS = 500;

/** In GUI pixels. A finger lands less exactly than a mouse rests. */
const DOUBLE_CLICK_REACH = { mouse: 8, pen: 16, touch: 40 };

interface Click extends Point {
  readonly target: Node;
  readonly time: number;
  /** Whether the time came from the game's clock. */
  readonly isGiven: boolean;
  readonly count: number;
}

/** Counts quick clicks on one spot of one widget. */
export class ClickCounter {
  readonly #clock: Clock;
  #last: Click | null = null;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Notes a click, and returns its number in the run. */
  count(target: Node, { x, y, type }: Pointer): number {
    const { now, isGiven } = this.#clock;
    const last = this.#last;
    const continues =
      last?.target === target &&
      last.isGiven === isGiven &&
      now - last.time <= DOUBLE_CLICK_MS &&
      Math.hypot(x - last.x, y - last.y) <= DOUBLE_CLICK_REACH[type];
    this.#last = { target, x, y, time: now, isGiven, count: continues ? last.count + 1 : 1 };
    return this.#last.count;
  }

  /** Lets go of a widget that has left the GUI. */
  forget(): void {
    if (!this.#last?.target.stage) this.#last = null;
  }
}
