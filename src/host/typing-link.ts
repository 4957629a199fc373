import type { TextInput } from '../input/input.js';
import type { TextEntry } from './client.js';
import type { Runtime } from './runtime.js';

/** The GUI's side of the page's own text field. */
export class TypingLink {
  readonly #runtime: Runtime;
  #entry: TextEntry | null = null;
  #isNew = false;
  #heard = 0;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  show(entry: Omit<TextEntry, 'lift'> | null): void {
    this.#entry = entry && { ...entry, lift: this.#runtime.lift };
    this.#isNew = true;
    if (!this.#runtime.input.isRouting) this.send();
  }

  /** The field takes the place of the focused widget's element, so the page must know of the focus first. */
  send(): void {
    const runtime = this.#runtime;
    if (!this.#isNew || !runtime.hasToldOfFocus) return;
    this.#isNew = false;
    runtime.tell({ typing: { entry: this.#entry, view: runtime.mirrorView, heard: this.#heard } });
  }

  hear(id: number, input: TextInput): void {
    this.#heard++;
    if (id === this.#entry?.id) this.#runtime.input.textInput(input);
  }
}
