import { callEach } from '../observable.js';

/** An animation under way. Awaiting it gives true if it reached its end, and false if it was cut short. */
export interface Tween extends PromiseLike<boolean> {
  readonly finished: Promise<boolean>;
  readonly isRunning: boolean;
  /** Stops it where it is. */
  cancel(): void;
  /** Jumps to its end. */
  finish(): void;
}

export class RunningTween implements Tween {
  readonly finished: Promise<boolean>;
  readonly finish: () => void;
  /** They run at once, so that the next step of a sequence loses no frame. */
  readonly onEnd = new Set<() => void>();
  /** Null while it runs. */
  outcome: boolean | null = null;
  /** How long it has played for. */
  elapsed = 0;

  constructor(jumpToEnd: () => void) {
    this.finished = new Promise((resolve) => this.onEnd.add(() => resolve(this.outcome!)));
    this.finish = () => void (this.isRunning && jumpToEnd());
  }

  get isRunning(): boolean {
    return this.outcome === null;
  }

  get then(): Promise<boolean>['then'] {
    return this.finished.then.bind(this.finished);
  }

  cancel(): void {
    this.end(false);
  }

  end(outcome: boolean): void {
    if (!this.isRunning) return;
    this.outcome = outcome;
    try {
      callEach(this.onEnd);
    } finally {
      this.onEnd.clear();
    }
  }
}
