import type { Stage } from '../core/stage.js';

/** A timer that is due later than this sleeps on a timeout, not on empty animation frames. */
const LONGEST_FRAME_WAIT = 34;

/** A window, or the global scope of a worker. */
type Scheduler = Pick<Window, 'requestAnimationFrame' | 'cancelAnimationFrame' | 'setTimeout' | 'clearTimeout'>;

/** Asks the browser for a frame when the GUI has work, and at no other time. */
export class FrameLoop {
  readonly #window: Scheduler;
  protected readonly stage: Stage;
  #frame = 0;
  #timeout = 0;
  #running = false;

  constructor(window: Scheduler, stage: Stage) {
    this.#window = window;
    this.stage = stage;
    stage.onWake = () => this.#running || this.wake();
  }

  /** Runs a frame now, and plans the next. */
  run(work: () => unknown = () => this.stage.frame()): void {
    const { stage } = this;
    this.#running = true;
    try {
      work();
    } finally {
      this.#running = false;
      this.#window.clearTimeout(this.#timeout);
      const wait = stage.hasWork ? 0 : stage.clock.wait;
      if (wait <= LONGEST_FRAME_WAIT) this.#request();
      // Browsers run a timeout of more than 24 days at once.
      else if (wait < Infinity) this.#timeout = this.#window.setTimeout(() => this.#request(), Math.min(wait, 2 ** 30));
    }
  }

  destroy(): void {
    this.#window.cancelAnimationFrame(this.#frame);
    this.#window.clearTimeout(this.#timeout);
  }

  /** There is new work, from outside a frame of this loop. */
  protected wake(): void {
    this.#request();
  }

  protected runAnimationFrame(): void {
    this.run();
  }

  #request(): void {
    if (this.#frame || this.stage.destroyed || this.stage.paused) return;
    this.#frame = this.#window.requestAnimationFrame(() => {
      this.#frame = 0;
      if (!this.stage.paused) this.runAnimationFrame();
    });
  }
}
