import { activate } from '../../core/activation.js';
import type { Description } from '../../core/description.js';
import type { ClickEvent } from '../../core/event-types.js';
import { Dispatch, route } from '../../core/events.js';
import type { Node } from '../../core/node.js';
import { textOf } from '../../core/readable.js';
import type { Shortcut } from '../../core/stage.js';
import { stopAll } from '../../core/stops.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import { Gui, RUNTIME } from '../../gui/gui.js';
import { describe } from '../../input/access-tree.js';
import { isBackOffered } from '../../kit/back-offers.js';
import { DIALOG_LAYER } from '../../kit/floating-layer.js';
import { beforePaint } from '../../kit/frames.js';
import { floatOverGui } from '../../kit/layout.js';
import { wordsFor } from '../../kit/library-texts.js';
import { demandGui } from '../../kit/tree.js';
import { Flow, type FlowOptions } from '../../widgets/containers/flow.js';
import { Control } from '../../widgets/foundation/control.js';
import { CAPTION_LOOK } from '../../widgets/foundation/field-look.js';
import { actionShortcutsIn, boundShortcuts, runActionShortcut } from './action-shortcuts.js';
import { isBuiltInAction } from './built-in-actions.js';
import { InputHints } from './input-hints.js';
import { Prompt } from './prompt.js';

/** One entry of an ActionBar: a prompt and its words, which can be tapped. */
export class ActionHint extends Control {
  static override themeKey = 'ActionHint';
  static override themeDefaults: ThemeDefaults = {
    ActionHint: {
      ...CAPTION_LOOK,
      content_padding: { horz: 12, vert: 6 },
      size_hint: [0, 38],
      base_color: '$panel',
      base_outline: '$edge',
      base_radius: '$radius',
      over_color: '$control',
      fade_duration: 90,
    },
  };
  /** Keys and pads have the shortcut itself. */
  static override custom_focusable: boolean | null = false;

  protected override doDescribe(): Description {
    return { role: 'button' };
  }
}

interface Entry {
  readonly text: string;
  /** Null for a finger. */
  readonly binding: string | null;
  readonly run: (source: 'mouse' | 'touch') => void;
}

/** Keeps an entry only where the device in use can do it. */
function entryOf(hints: InputHints, text: string, bindings: readonly string[], run: Entry['run']): Entry[] {
  const binding = hints.pick(bindings);
  return text && (binding || hints.device === 'touch') ? [{ text, binding, run }] : [];
}

/** A control is listed by its own name, which says more than that of an action. */
const nameOfControl = (node: Node) => (node.values.focusable ? (describe(node)?.name ?? '') : '');

function runShortcut({ node, run, keys }: Shortcut, source: 'mouse' | 'touch'): void {
  if (!run) return activate(node, source);
  const detail = { key: keys, code: '', action: null, repeat: false, device: 'keyboard' };
  Dispatch.run(new Dispatch(node, 'keyDown', detail), run, node);
}

/** What the player can do just now: the live shortcuts, and then accept and back. */
function entriesIn(gui: Gui): Entry[] {
  const hints = InputHints.of(gui);
  const { stage, input } = gui[RUNTIME];
  const { keys, focusManager } = input;
  const labelOf = (name: string) => textOf(hints.labelOf(name));

  const ofActions = [...actionShortcutsIn(gui)]
    .filter((shortcut) => keys.isLive(shortcut) && (hints.actions.has(shortcut.name) || isBuiltInAction(shortcut.name)))
    .flatMap((shortcut) =>
      entryOf(hints, labelOf(shortcut.name), hints.bindingsOf(shortcut.name), (source) =>
        runActionShortcut(shortcut, source),
      ),
    );
  const ofKeys = [...stage.shortcuts]
    .filter((shortcut) => keys.isLive(shortcut) && !boundShortcuts.has(shortcut))
    .flatMap((shortcut) => {
      const name = shortcut.keys;
      const text = nameOfControl(shortcut.node) || (isBuiltInAction(name) ? labelOf(name) : '');
      return entryOf(hints, text, isBuiltInAction(name) ? hints.bindingsOf(name) : [name], (source) =>
        runShortcut(shortcut, source),
      );
    });
  const { node: focused, scope } = focusManager;
  // A playfield gives its keys meanings of its own.
  const accept =
    focused && hints.device !== 'touch' && describe(focused)?.role !== 'application'
      ? entryOf(hints, labelOf('accept'), hints.bindingsOf('accept'), (source) => activate(focused, source))
      : [];
  const goBack = () =>
    route((focusManager.node ?? focusManager.scope).path(), 'action', {
      action: 'back',
      repeat: false,
      device: 'keyboard',
    });
  const back = isBackOffered(scope) ? entryOf(hints, labelOf('back'), hints.bindingsOf('back'), goBack) : [];

  // Of two with one binding only one can work, and of two with one name only one need show.
  const all = [...ofActions, ...ofKeys, ...accept, ...back];
  return all.filter(
    ({ text, binding }, index) =>
      all.findIndex((other) => other.text === text || (binding && other.binding === binding)) === index,
  );
}

/**
 * Lists what the player can do just now, each with its prompt. It follows the top dialog or screen.
 *
 * @example
 * new ActionBar().attachTo(gui);
 */
export class ActionBar extends Flow {
  static override themeKey = 'ActionBar';
  static override themeDefaults: ThemeDefaults = { ActionBar: { padding: 12, cell_padding: 8 } };
  static override claimsHeightOnDemand = true;
  static override custom_alignment: Alignment | (string & {}) = 'bottom right';
  static override custom_row_alignment: string = 'right';
  static override custom_preserve_focus: boolean = true;

  static Hint: WidgetClass<Control> = ActionHint;

  #entries: readonly Entry[] = [];
  #isFollowing = false;
  readonly #prompts = new WeakMap<Control, Prompt>();

  constructor(options?: Live<FlowOptions>) {
    super(options);
    floatOverGui(this);
    this.whileAttached(() => {
      const gui = Gui.of(this)!;
      const hints = InputHints.of(gui);
      // Focus and modals are brought up to date after `settle`, and that counts as input.
      const follow = () => gui[RUNTIME].stage.inPass || this.#follow(gui);
      hints.afterInput.add(follow);
      return stopAll([hints.subscribe(follow), beforePaint(this, follow), () => hints.afterInput.delete(follow)]);
    });
  }

  /** Puts it over a GUI, and above its dialogs, so that it can be seen and tapped while one is open. */
  attachTo(gui: Gui): this {
    demandGui(this, gui);
    return gui.add(this, DIALOG_LAYER + 1);
  }

  protected override doDescribe(): Description {
    return { role: 'toolbar', name: wordsFor(this, 'actions') };
  }

  /** Taking a hint away is input of a kind, which must not start this again. */
  #follow(gui: Gui): void {
    if (this.#isFollowing) return;
    this.#isFollowing = true;
    try {
      this.#show(entriesIn(gui));
    } finally {
      this.#isFollowing = false;
    }
  }

  /** Hints are used again, so that one under a finger outlasts a change of device. */
  #show(entries: readonly Entry[]): void {
    const before = this.#entries;
    this.#entries = entries;
    const looksOf = (list: readonly Entry[]) => list.map(({ text, binding }) => [text, binding]);
    if (sameValue(looksOf(before), looksOf(entries))) return;
    const spare = new Map(this.children.map((hint) => [(hint as Control).text, hint as Control]));
    for (const { text, binding } of entries) {
      const hint = spare.get(text) ?? this.#addHint(text);
      spare.delete(text);
      this.#prompts.get(hint)!.binding = binding;
      this.moveChild(hint, null);
    }
    for (const hint of spare.values()) this.remove(hint);
  }

  #addHint(text: string): Control {
    const hint = Object.assign(new (this.constructor as typeof ActionBar).Hint(), { text });
    const prompt = new Prompt();
    prompt.attachTo(hint);
    this.#prompts.set(hint, prompt);
    hint.on('click', (event: ClickEvent) => {
      event.stopPropagation();
      this.#entries.find((entry) => entry.text === text)?.run(event.source === 'mouse' ? 'mouse' : 'touch');
    });
    return this.add(hint);
  }
}
