import { listens } from '../../core/events.js';
import { checkKeys, PAD_BUTTONS } from '../../core/keys.js';
import { checkText, type TextSource } from '../../core/readable.js';
import { stopAll } from '../../core/stops.js';
import type { Widget } from '../../core/widget.js';
import {
  type Check,
  checkBoolean,
  checkChoice,
  checkFields,
  checkFunction,
  checkString,
  demand,
  isPlainObject,
  UsageError,
} from '../../errors.js';
import { type Gui, RUNTIME } from '../../gui/gui.js';
import { checkGui, checkWidget } from '../../kit/tree.js';
import { checkCode, codeOf, MOUSE_BUTTONS } from '../../widgets/choices/key-names.js';
import type { KeyOption } from '../settings/option.js';
import { wordsOfName } from '../settings/stock-options.js';
import { actionShortcutsIn, addActionShortcut, runActionShortcut } from './action-shortcuts.js';
import { isBuiltInAction } from './built-in-actions.js';
import { InputHints } from './input-hints.js';

export interface ActionDeclaration {
  /** What prompts, settings and screen readers call it. The default is made from its name. */
  readonly label?: TextSource;
  /** A key's `code`, such as `'KeyE'` or `'Space'`, or `'MouseLeft'`, `'MouseMiddle'` or `'MouseRight'`. */
  readonly key?: string | null;
  /** A pad button, such as `'PadX'`. */
  readonly pad?: string | null;
  /** Keeps it out of the settings panel. */
  readonly hidden?: boolean;
}

/** The two bindings that each action has. */
export type BindingSlot = 'key' | 'pad';

const OTHER_CODES = /^((Shift|Control|Alt|Meta)(Left|Right)|CapsLock|Intl\w+)$/;
/** A press that the game has not asked about for this long, after its release, is forgotten. */
const FRESH_MS = 250;

const checkKey: Check = (value) => {
  if (value === null || MOUSE_BUTTONS.includes(value as string) || OTHER_CODES.test(value as string)) return undefined;
  if (/^Pad[A-Z]|.\+./.test(value as string)) return 'is not one key. Give one such as "KeyE", "Space" or "MouseLeft".';
  return checkString(value) ?? checkCode(value) ?? checkKeys([value])?.replace(/^has an item, at 0, that /, '');
};
const checkPad: Check = (value) => (value === null ? undefined : checkChoice(value, PAD_BUTTONS, 'a pad button'));

/**
 * A game's own actions. One declaration gives each its shortcut, its rows in the settings, its prompt and its state.
 *
 * @example
 * const actions = new Actions({ jump: { key: 'Space', pad: 'PadA' }, map: { key: 'KeyM', pad: 'PadSelect' } });
 * actions.attachTo(gui);
 * actions.addShortcut(mapButton, 'map');
 * if (actions.justPressed('jump')) hero.jump();
 */
export class Actions<const Name extends string = string> {
  readonly names: readonly Name[];
  readonly #declarations: Readonly<Record<Name, ActionDeclaration>>;
  readonly #bindings = new Map<Name, Record<BindingSlot, string | null>>();
  readonly #hints = new Set<InputHints>();
  readonly #down = new Set<Name>();
  /** The presses that the game has not asked about, and whether each is too old by now. */
  readonly #presses = new Map<Name, () => boolean>();

  constructor(declarations: Readonly<Record<Name, ActionDeclaration>>) {
    demand('Actions', 'the argument', declarations, (value) =>
      isPlainObject(value) ? undefined : 'is not an object. Give one such as { jump: { key: "Space", pad: "PadA" } }.',
    );
    this.names = Object.freeze(Object.keys(declarations) as Name[]);
    this.#declarations = { ...declarations };
    for (const name of this.names) {
      if (isBuiltInAction(name))
        throw new UsageError('Actions', `"${name}" is one of the GUI's own actions. Give yours another name.`);
      demand('Actions', name, declarations[name], (value) =>
        checkFields(value, { label: checkText, key: checkKey, pad: checkPad, hidden: checkBoolean }),
      );
      const { key = null, pad = null } = declarations[name];
      this.#bindings.set(name, { key, pad });
    }
  }

  /** For a Settings: `<name>.key` and `<name>.pad` for each action, in the section `controls`. `applyTo` puts them into effect. */
  get options(): Record<`${Name}.${BindingSlot}`, KeyOption> {
    const entries = this.names.flatMap((name) => {
      const declaration = this.#declarations[name];
      return (['key', 'pad'] as const).map((slot): [string, KeyOption] => [
        `${name}.${slot}`,
        {
          type: 'key',
          default: declaration[slot] ?? null,
          label: this.#labelOf(name),
          section: 'controls',
          hidden: declaration.hidden,
          device: slot === 'key' ? 'keyboard' : 'gamepad',
          row: name,
          apply: (binding) => this.#setBinding(name, slot, binding),
        },
      ]);
    });
    return Object.fromEntries(entries) as Record<`${Name}.${BindingSlot}`, KeyOption>;
  }

  /** Makes them known to a GUI's prompts, and follows its input, until the returned function is called. */
  attachTo(gui: Gui): () => void {
    demand('Actions', 'gui', gui, checkGui);
    const hints = InputHints.of(gui);
    const taken = this.names.find((name) => hints.actions.has(name));
    if (taken) throw new UsageError('Actions', `the GUI already has an action "${taken}". Attach each only once.`);
    for (const name of this.names)
      hints.actions.set(name, { label: this.#labelOf(name), bindings: () => this.#boundTo(name) });
    const follow = () => this.#followInput(gui);
    this.#hints.add(hints);
    hints.afterInput.add(follow);
    hints.tell();
    const detach = () => {
      if (!this.#hints.delete(hints)) return;
      hints.afterInput.delete(follow);
      for (const name of this.names) hints.actions.delete(name);
      this.#down.clear();
    };
    return stopAll([gui.on('destroy', detach), detach]);
  }

  getBinding(name: Name, slot: BindingSlot): string | null {
    return this.#demand(name, slot)[slot];
  }

  /** Changes a binding without saving it. With a Settings, set its option instead. */
  setBinding(name: Name, slot: BindingSlot, binding: string | null): void {
    this.#demand(name, slot);
    demand('Actions', `${name}.${slot}`, binding, slot === 'key' ? checkKey : checkPad);
    this.#setBinding(name, slot, binding);
  }

  /** As `widget.addShortcut`, for whatever is bound to the action. An ActionBar lists it. */
  addShortcut(widget: Widget, name: Name, handler?: () => unknown): () => void {
    demand('Actions', 'widget', widget, checkWidget);
    this.#demand(name);
    if (handler !== undefined) demand('Actions', 'handler', handler, checkFunction);
    return addActionShortcut(widget, name, handler);
  }

  /** Whether it is held. A press that the GUI took for something else does not count, and none does under a modal. */
  isDown(name: Name): boolean {
    this.#demand(name);
    return this.#down.has(name);
  }

  /** True once for each press, however short that was. Ask in one place of the game's loop. */
  justPressed(name: Name): boolean {
    this.#demand(name);
    const isOld = this.#presses.get(name);
    this.#presses.delete(name);
    return !!isOld && !isOld();
  }

  #demand(name: Name, slot: BindingSlot = 'key'): Record<BindingSlot, string | null> {
    demand('Actions', 'name', name, (value) => checkChoice(value, this.names, 'one of its actions'));
    demand('Actions', 'slot', slot, (value) => checkChoice(value, ['key', 'pad']));
    return this.#bindings.get(name)!;
  }

  #labelOf(name: Name): TextSource {
    return this.#declarations[name].label ?? wordsOfName(name);
  }

  #boundTo(name: Name): string[] {
    return Object.values(this.#bindings.get(name)!).filter((binding) => binding !== null);
  }

  #setBinding(name: Name, slot: BindingSlot, binding: string | null): void {
    this.#bindings.get(name)![slot] = binding;
    for (const hints of this.#hints) hints.tell();
  }

  #followInput(gui: Gui): void {
    const { keys, pointers, focusManager } = gui[RUNTIME].input;
    /** For each key and button that is down, whether the GUI took it. */
    const held = new Map<string, boolean>();
    // A pad's button is held under its slot and its name, and a key under its code or else its letter.
    keys.held.forEach((isTaken, id) =>
      held.set(codeOf({ key: id.replace(/^\d+ (?=Pad)/, '') }).toLowerCase(), isTaken),
    );
    for (const { type, buttons, ownsPress } of pointers.byId.values())
      if (type === 'mouse' && !ownsPress)
        for (const button of buttons) held.set(`${MOUSE_BUTTONS[button]}`.toLowerCase(), false);

    for (const name of this.names) {
      const shortcut = [...actionShortcutsIn(gui)].reverse().find((each) => each.name === name && keys.isLive(each));
      const binding = this.#boundTo(name).find((each) => {
        const isTaken = held.get(each.toLowerCase());
        return isTaken === false || (isTaken && !!shortcut && !isTyping(gui));
      });
      if (!binding || (focusManager.modal && !shortcut)) this.#down.delete(name);
      else if (!this.#down.has(name)) {
        const time = gui.time;
        this.#down.add(name);
        this.#presses.set(name, () => !this.#down.has(name) && gui.time - time > FRESH_MS);
        if (shortcut && MOUSE_BUTTONS.includes(binding)) runActionShortcut(shortcut, 'mouse');
      }
    }
  }
}

function isTyping(gui: Gui): boolean {
  const { node } = gui[RUNTIME].input.focusManager;
  return !!node && listens(node, 'textInput');
}
