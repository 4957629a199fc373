const BLOCK = 256;

/** The places of very many rows, of which only some have been measured. The others have an estimated height. */
export class RowHeights {
  readonly estimate: number;
  /** For each block of rows with any measured, how much each differs from the estimate, and their sum. */
  readonly #blocks = new Map<number, { readonly extras: Float32Array; sum: number }>();

  constructor(estimate: number) {
    this.estimate = estimate;
  }

  heightOf(row: number): number {
    return this.estimate + (this.#blocks.get(Math.floor(row / BLOCK))?.extras[row % BLOCK] ?? 0);
  }

  /** Heights are whole, so sums are exact. */
  set(row: number, height: number): void {
    const change = height - this.heightOf(row);
    if (!change) return;
    const key = Math.floor(row / BLOCK);
    const block = this.#blocks.get(key) ?? { extras: new Float32Array(BLOCK), sum: 0 };
    this.#blocks.set(key, block);
    block.extras[row % BLOCK]! += change;
    block.sum += change;
  }

  /** The sum of the heights of the rows before this one. */
  offsetOf(row: number): number {
    const key = Math.floor(row / BLOCK);
    let offset = row * this.estimate;
    for (const [other, { sum }] of this.#blocks) if (other < key) offset += sum;
    const extras = this.#blocks.get(key)?.extras;
    for (let at = 0; extras && at < row % BLOCK; at++) offset += extras[at]!;
    return offset;
  }

  /** The nearest of `count` rows to an offset. */
  rowAt(offset: number, count: number): number {
    let low = 0;
    for (let high = count - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
