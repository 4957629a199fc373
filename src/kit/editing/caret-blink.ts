import type { Widget } from '../../core/widget.js';
import { Gui } from '../../gui/gui.js';
import { toolsOf } from '../tools.js';

const BLINK_MS = 530;
/** It then stays lit, so that a field that is left alone asks for no frames. */
const MOST_BLINKS = 20;

/** Says when a caret is lit. */
export class CaretBlink {
  readonly #owner: Widget;
  readonly #onChange: (isLit: boolean) => void;
  #shows = false;
  #isLit = false;
  #stop = () => {};

  constructor(owner: Widget, onChange: (isLit: boolean) => void) {
    this.#owner = owner;
    this.#onChange = onChange;
  }

  /** Whether there is a caret at all, lit or not. */
  get shows(): boolean {
    return this.#shows;
  }

  get isLit(): boolean {
    return this.#isLit;
  }

  /** Lights the caret and starts blinking from there, or puts it out. */
  restart(shows: boolean): void {
    this.#stop();
    this.#shows = shows;
    this.#light(shows);
    if (!shows || Gui.of(this.#owner)?.reducedMotion) return;
    let blinks = 0;
    this.#stop = toolsOf(this.#owner).startTimer(BLINK_MS, () => {
      blinks++;
      this.#light(blinks % 2 === 0);
      if (blinks === MOST_BLINKS) this.#stop();
    });
  }

  #light(isLit: boolean): void {
    if (isLit === this.#isLit) return;
    this.#isLit = isLit;
    this.#onChange(isLit);
  }
}
