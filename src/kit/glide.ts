import type { Widget } from '../core/widget.js';
import { Gui } from '../gui/gui.js';
import { toolsOf } from './tools.js';

/** One short, eased movement of a widget at a time. Under reduced motion, or out of sight, it arrives at once. */
export class Glide {
  readonly #owner: Widget;
  #stopTimer: (() => void) | null = null;

  constructor(owner: Widget) {
    this.#owner = owner;
  }

  get isRunning(): boolean {
    return this.#stopTimer !== null;
  }

  /** Replaces any earlier glide. `step` is given the share of the way in each frame, and 1 in the last. */
  start(duration: number, step: (share: number) => void): void {
    this.stop();
    const owner = this.#owner;
    if (!duration || owner.isHidden || Gui.of(owner)?.reducedMotion !== false) return step(1);
    let time = 0;
    this.#stopTimer = toolsOf(owner).startTimer(0, (elapsed) => {
      time += elapsed;
      if (time >= duration) this.stop();
      step(1 - Math.max(0, 1 - time / duration) ** 3);
    });
  }

  /** Leaves it where it is. */
  stop(): void {
    this.#stopTimer?.();
    this.#stopTimer = null;
  }
}
