import { messageOf } from '../../files/file-error.js';
import type { SettingsStore } from '../../host/dom-storage.js';
import { readSaved, type Saved, type Schema, UnreadableVersion, writeSaved } from './saved-format.js';
import { SettingsError } from './settings-error.js';

/** Work with a store. It yields what the store returns, and gets that back once it has settled. */
type Steps<Result = void> = Generator<unknown, Result, unknown>;

/** Runs to the end at once, unless the store returns a promise. */
function drive(steps: Steps, step = steps.next()): Promise<void> | undefined {
  while (!step.done) {
    const answer = step.value as Partial<PromiseLike<unknown>> | null | undefined;
    if (typeof answer?.then === 'function') {
      return Promise.resolve(answer).then(
        (value) => drive(steps, steps.next(value)),
        (error: unknown) => drive(steps, steps.throw(error)),
      );
    }
    step = steps.next(answer);
  }
  return undefined;
}

const MOST_SET_ASIDE = 100;

/** What the player has saved, kept in step with a store. Each write reads first, so it undoes nothing from another tab. */
export class SavedValues {
  readonly #store: SettingsStore;
  readonly #schema: Schema;
  readonly #onChange: () => void;
  readonly #report: (error: SettingsError) => void;
  #stored: Saved = { values: {} };
  /** Changes that the store has not taken yet. `undefined` removes a value. */
  readonly #unsaved = new Map<string, unknown>();
  #busy: Promise<void> | undefined;
  #isDue = false;

  constructor(store: SettingsStore, schema: Schema, onChange: () => void, report: (error: SettingsError) => void) {
    this.#store = store;
    this.#schema = schema;
    this.#onChange = onChange;
    this.#report = report;
  }

  get saved(): Saved {
    const entries = new Map([...Object.entries(this.#stored.values), ...this.#unsaved]);
    return { ...this.#stored, values: Object.fromEntries([...entries].filter(([, value]) => value !== undefined)) };
  }

  find(name: string): unknown {
    const { values } = this.#stored;
    if (this.#unsaved.has(name)) return this.#unsaved.get(name);
    return Object.hasOwn(values, name) ? values[name] : undefined;
  }

  /** Says, once the store has answered, whether it has every change. */
  async settled(): Promise<boolean> {
    while (this.#busy) await this.#busy;
    return !this.#unsaved.size;
  }

  change(values: Iterable<readonly [string, unknown]>): void {
    for (const [name, value] of values) this.#unsaved.set(name, value);
    this.synchronize();
    if (this.#busy) this.#onChange();
  }

  synchronize(): void {
    this.#isDue = true;
    if (this.#busy) return;
    this.#isDue = false;
    this.#busy = drive(this.#exchange())?.then(() => {
      this.#busy = undefined;
      if (this.#isDue) this.synchronize();
      this.#onChange();
    });
    if (!this.#busy) this.#onChange();
  }

  *#exchange(): Steps {
    try {
      const key = yield* this.#read();
      const [saved, changes] = [this.saved, [...this.#unsaved]];
      if (!changes.length) return;
      yield this.#store.setItem(key, writeSaved(saved, this.#schema));
      this.#stored = saved;
      for (const [name, value] of changes) if (this.#unsaved.get(name) === value) this.#unsaved.delete(name);
    } catch (cause) {
      const message = `Settings cannot be stored, and last only while the game runs: ${messageOf(cause)}`;
      this.#report(new SettingsError('store', message, { cause }));
    }
  }

  /** Returns the key that this build may write to. What it cannot read leaves the values in memory as they are. */
  *#read(key = this.#schema.name): Steps<string> {
    const { name, version } = this.#schema;
    const text = ((yield this.#store.getItem(key)) ?? null) as string | null;
    try {
      if (text !== null) this.#stored = readSaved(text, key, this.#schema);
      else if (key === name) this.#stored = { values: {} };
      return key;
    } catch (cause) {
      if (cause instanceof UnreadableVersion && key === name) {
        // It stays where the build that can read it will look.
        this.#report(new SettingsError(cause.kind, cause.message, { keptAt: key, cause }));
        return yield* this.#read(`${name}@${version}`);
      }
      let keptAt = key;
      try {
        keptAt = yield* this.#setAside(text!);
      } finally {
        this.#report(new SettingsError('corrupt', `${messageOf(cause)} It is kept as "${keptAt}".`, { keptAt, cause }));
      }
      return key;
    }
  }

  /** Throws if no copy can be made, and nothing is then written over the original. */
  *#setAside(text: string): Steps<string> {
    for (let count = 1; count <= MOST_SET_ASIDE; count++) {
      const key = `${this.#schema.name}.set-aside.${count}`;
      const held = (yield this.#store.getItem(key)) ?? null;
      if (held === null) yield this.#store.setItem(key, text);
      if (held === null || held === text) return key;
    }
    throw new Error(`${MOST_SET_ASIDE} damaged copies have been set aside already.`);
  }
}
