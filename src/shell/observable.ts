import type { Readable } from '../core/readable.js';
import { checkFunction, demand } from '../errors.js';

/** Calls each in turn, though one throws or removes another. The first error is thrown once all have run. */
export function callEach(calls: ReadonlySet<() => void>): void {
  const errors: unknown[] = [];
  for (const call of [...calls]) {
    try {
      if (calls.has(call)) call();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/**
 * A value that widgets can follow: `new Label({ text: score })`.
 *
 * @example
 * const score = new Observable(0);
 * gui.add(new Label(score.map((points) => `Score: ${points}`)));
 * score.value += 10;
 */
export class Observable<Value> implements Readable<Value> {
  #value: Value;
  readonly #listeners = new Set<() => void>();

  constructor(value: Value) {
    this.#value = value;
  }

  /** Setting it to what it is already tells nobody. */
  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    callEach(this.#listeners);
  }

  subscribe(listener: (value: Value) => void): () => void {
    demand('Observable', 'listener', listener, checkFunction);
    const call = () => listener(this.#value);
    this.#listeners.add(call);
    return () => void this.#listeners.delete(call);
  }

  /** A value that is worked out from this one. It holds no subscription of its own, so it needs no disposing. */
  map<Mapped>(convert: (value: Value) => Mapped): Readable<Mapped> {
    demand('Observable', 'convert', convert, checkFunction);
    const read = () => convert(this.value);
    return {
      get value() {
        return read();
      },
      subscribe: (listener) => this.subscribe(() => listener(read())),
    };
  }
}
