import type { KeyEvent } from '../core/event-types.js';
import type { Gui } from '../gui/gui.js';
import { loadKeyNames, readLayoutMap, saveKeyNames } from '../host/dom-key-layout.js';

/** The keys whose names differ between layouts. The digits keep theirs, though a French keyboard needs Shift for them. */
const LAYOUT_KEYS =
  /^(Key[A-Z]|Backquote|Minus|Equal|Bracket(Left|Right)|Backslash|Intl\w+|Semicolon|Quote|Comma|Period|Slash)$/;

/** The keycaps of other scripts also show the Latin letter, and players know a game's keys by that. */
const ON_KEYCAP = /^[!-~¡-ɏ]$/;

/** What the keys are called on the player's keyboard. */
export class KeyLayout {
  static of(gui: Gui): KeyLayout {
    let layout = layouts.get(gui);
    if (!layout) layouts.set(gui, (layout = new KeyLayout(gui)));
    return layout;
  }

  readonly #learnt: Map<string, string>;
  readonly #listeners = new Set<() => void>();
  #mapped: ReadonlyMap<string, string> = new Map();

  private constructor(gui: Gui) {
    this.#learnt = new Map(loadKeyNames());
    gui.on('keyDown', (event) => this.learn(event), { first: true });
    void readLayoutMap().then((map) => {
      this.#mapped = map;
      if (map.size) this.#tell();
    });
  }

  /** What a key types, in capitals, or undefined where that is not known. Key events beat the browser's map of the layout. */
  nameOf(code: string): string | undefined {
    const typed = this.#learnt.get(code) ?? this.#mapped.get(code);
    if (!typed || !LAYOUT_KEYS.test(code) || !ON_KEYCAP.test(typed)) return undefined;
    // The capital of "ß" is two letters.
    return typed.toUpperCase().length === 1 ? typed.toUpperCase() : typed;
  }

  /** It hears the keys that reach the GUI by itself. Give it those that your widget keeps from that. */
  learn({ key, code, shiftKey, altKey }: KeyEvent): void {
    const typed = key.toLowerCase();
    const isChanged = altKey || (shiftKey && typed === key.toUpperCase());
    if (isChanged || key.length !== 1 || !LAYOUT_KEYS.test(code) || this.#learnt.get(code) === typed) return;
    // What is known already, as all letters are on an American keyboard, is not worth storing.
    const known = this.#learnt.get(code) ?? this.#mapped.get(code) ?? /^Key(.)/.exec(code)?.[1]!.toLowerCase();
    this.#learnt.set(code, typed);
    if (typed === known) return;
    // Only what differs from an American keyboard is kept, so the store says little of what was typed.
    saveKeyNames([...this.#learnt].filter(([each, name]) => each !== `Key${name.toUpperCase()}`));
    this.#tell();
  }

  /** Calls `listener` whenever a name may have changed, until the returned function is called. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  #tell(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}

const layouts = /*#__PURE__*/ new WeakMap<Gui, KeyLayout>();
