import { clamp } from '../geometry/numbers.js';
import type { Point } from '../geometry/rect.js';

/** The speed is that of the last moments of a drag. */
const SAMPLE_MS = 100;
/** The time in which coasting slows to 37% of its speed. */
const DECAY_MS = 325;
/** In pixels a millisecond. */
const LEAST_START_SPEED = 0.15;
const STOP_SPEED = 0.02;
const MOST_SPEED = 8;

/** Measures how fast a drag goes, and carries its motion on. */
export class Fling {
  #samples: { readonly time: number; readonly dx: number; readonly dy: number }[] = [];
  #speed: [x: number, y: number] = [0, 0];

  note(time: number, dx: number, dy: number): void {
    this.#samples = [...this.#samples.filter((sample) => time - sample.time <= SAMPLE_MS), { time, dx, dy }];
  }

  /** Returns whether the drag was fast enough to coast. */
  release(time: number): boolean {
    const [first, ...rest] = this.#samples.splice(0).filter((sample) => time - sample.time <= SAMPLE_MS);
    const duration = first ? time - first.time : 0;
    // Events that arrive in one burst say nothing of speed.
    if (duration < SAMPLE_MS / 10) return false;
    const speedOf = (key: 'dx' | 'dy') =>
      clamp(rest.reduce((sum, sample) => sum + sample[key], 0) / duration, -MOST_SPEED, MOST_SPEED);
    this.#speed = [speedOf('dx'), speedOf('dy')];
    return Math.hypot(...this.#speed) > LEAST_START_SPEED;
  }

  /** How far it will still coast. */
  get reach(): Point {
    return { x: this.#speed[0] * DECAY_MS, y: this.#speed[1] * DECAY_MS };
  }

  /** The way gone in this time, which is the same at any frame rate, or null once it has stopped. */
  coast(elapsed: number): Point | null {
    const [x, y] = this.#speed;
    if (Math.hypot(x, y) < STOP_SPEED) return null;
    const kept = Math.exp(-elapsed / DECAY_MS);
    this.#speed = [x * kept, y * kept];
    return { x: x * DECAY_MS * (1 - kept), y: y * DECAY_MS * (1 - kept) };
  }
}
