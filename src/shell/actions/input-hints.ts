import { guard } from '../../core/events.js';
import { ACTIONS } from '../../core/keys.js';
import { NODE } from '../../core/node.js';
import type { TextSource } from '../../core/readable.js';
import type { Widget } from '../../core/widget.js';
import { checkChoice, demand } from '../../errors.js';
import { type Gui, RUNTIME } from '../../gui/gui.js';
import { KeyLayout } from '../../kit/key-layout.js';
import { liveWordsFor } from '../../kit/library-texts.js';
import { checkGui } from '../../kit/tree.js';
import { isBuiltInAction } from './built-in-actions.js';
import { familyOfId, PAD_FAMILIES, type PadFamily } from './pad-family.js';

/** Whose buttons prompts show. The mouse goes with the keyboard, and a finger has none. */
export type PromptDevice = 'keyboard' | 'gamepad' | 'touch';

/** A game's action, as prompts see it. */
export interface KnownAction {
  readonly label: TextSource;
  /** Keys, mouse buttons and pad buttons. */
  bindings(): readonly string[];
}

/** A mouse that moves less than this, in GUI pixels, has only been nudged. */
const NUDGE = 48;

const BUILT_IN_WORDS = {
  accept: 'select',
  back: 'back',
  up: 'up',
  down: 'down',
  left: 'left',
  right: 'right',
  nextTab: 'next',
  previousTab: 'previous',
} as const;

export const isPadBinding = (binding: string): boolean => binding.startsWith('Pad');

const hintsOf = /*#__PURE__*/ new WeakMap<Gui, InputHints>();

/** What the prompts of one GUI share: its actions, the device in use, and news of any change in those. */
export class InputHints {
  static of(gui: Gui): InputHints {
    let hints = hintsOf.get(gui);
    if (!hints) hintsOf.set(gui, (hints = new InputHints(gui)));
    return hints;
  }

  readonly gui: Gui;
  readonly actions = new Map<string, KnownAction>();
  /** Are called after each input, once the GUI has dealt with it. */
  readonly afterInput = new Set<() => void>();
  device: PromptDevice = 'keyboard';
  /** The player's choice, in place of what the pad says. */
  chosenFamily: PadFamily | null = null;
  readonly #listeners = new Set<() => void>();
  /** Where the mouse lay while the player used something else. */
  #mouseRest: { readonly x: number; readonly y: number } | null = null;
  #told: readonly unknown[] = [];

  private constructor(gui: Gui) {
    this.gui = gui;
    const { input, stage } = gui[RUNTIME];
    const { onRouted } = input;
    input.onRouted = () => {
      onRouted?.();
      this.#followDevice();
      for (const run of this.afterInput) run();
      this.#tellIfChanged();
    };
    stage.beforePaint.add(() => this.#tellIfChanged());
    KeyLayout.of(gui).subscribe(() => this.tell());
    this.#followDevice();
  }

  get family(): PadFamily {
    return this.chosenFamily ?? familyOfId(this.gui[RUNTIME].input.padReader.lastPad?.id ?? '');
  }

  /** Throws unless the GUI has an action of that name. */
  demandAction(subject: Widget, name: string): void {
    demand(subject, 'action', name, () => {
      const problem = checkChoice(name, [...ACTIONS, ...this.actions.keys()], 'an action');
      return problem && !this.actions.size
        ? `${problem} For the game's own, call actions.attachTo(gui) first.`
        : problem;
    });
  }

  bindingsOf(name: string): readonly string[] {
    return isBuiltInAction(name)
      ? this.gui[RUNTIME].input.keys.bindings[name]
      : (this.actions.get(name)?.bindings() ?? []);
  }

  /** The first of some bindings that is of the device in use. */
  pick(bindings: readonly string[]): string | null {
    if (this.device === 'touch') return null;
    return bindings.find((binding) => isPadBinding(binding) === (this.device === 'gamepad')) ?? null;
  }

  labelOf(name: string): TextSource {
    return isBuiltInAction(name) ? liveWordsFor(this.gui, BUILT_IN_WORDS[name]) : this.actions.get(name)!.label;
  }

  /** Calls `listener` whenever a prompt may look otherwise, until the returned function is called. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  tell(): void {
    const root = this.gui[NODE];
    for (const listener of [...this.#listeners]) guard(root.stage, root, listener);
  }

  #followDevice(): void {
    const { device, pointers } = this.gui[RUNTIME].input;
    const mouse = [...pointers.byId.values()].find(({ type }) => type === 'mouse');
    if (device !== 'mouse') {
      if (device) this.device = device === 'pen' ? 'touch' : device;
      this.#mouseRest = mouse ? { x: mouse.x, y: mouse.y } : null;
      return;
    }
    if (!mouse) return;
    const rest = (this.#mouseRest ??= { x: mouse.x, y: mouse.y });
    if (mouse.buttons.size || Math.hypot(mouse.x - rest.x, mouse.y - rest.y) > NUDGE) this.device = 'keyboard';
  }

  #tellIfChanged(): void {
    const { keys, padReader } = this.gui[RUNTIME].input;
    const facts = [this.device, this.chosenFamily, padReader.lastPad?.id, keys.bindings];
    if (facts.every((fact, index) => fact === this.#told[index])) return;
    this.#told = facts;
    this.tell();
  }
}

/** What the buttons of the pad that was used last look like, or what `setPadFamily` has chosen. */
export function padFamily(gui: Gui): PadFamily {
  demand('padFamily', 'gui', gui, checkGui);
  return InputHints.of(gui).family;
}

/** Makes prompts show one family's buttons, whatever the pad. With null, they follow the pad again. */
export function setPadFamily(gui: Gui, family: PadFamily | null): void {
  demand('setPadFamily', 'gui', gui, checkGui);
  if (family !== null)
    demand('setPadFamily', 'family', family, (value) => checkChoice(value, PAD_FAMILIES, 'a family of pads'));
  const hints = InputHints.of(gui);
  hints.chosenFamily = family;
  hints.tell();
}
