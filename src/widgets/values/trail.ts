/** A bar's trailing value. After a loss it waits, and then drains down to the value. All are from 0 to 1. */
export class Trail {
  /** Where the trail ends, or null while there is none. */
  end: number | null = null;
  #value: number | null = null;
  #from = 0;
  /** Milliseconds since the last loss. */
  #time = 0;

  /** Takes the bar's value. With `leavesTrail` false, a loss leaves none, and any that there is goes. */
  follow(value: number, leavesTrail: boolean): void {
    const last = this.#value ?? value;
    this.#value = value;
    if (value < last) {
      this.end = this.#from = Math.max(last, this.end ?? 0);
      this.#time = 0;
    }
    if (!leavesTrail || value >= (this.end ?? 0)) this.end = null;
  }

  advance(elapsed: number, delay: number, duration: number): void {
    const drained = (this.#time += elapsed) - delay;
    if (drained < 0) return;
    this.end = drained < duration ? this.#from + ((this.#value! - this.#from) * drained) / duration : null;
  }
}
