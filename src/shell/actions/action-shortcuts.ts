import { activate } from '../../core/activation.js';
import { whileAttached } from '../../core/event-tools.js';
import { guard } from '../../core/events.js';
import { NODE, type Node } from '../../core/node.js';
import type { Shortcut } from '../../core/stage.js';
import { stopAll } from '../../core/stops.js';
import type { Widget } from '../../core/widget.js';
import type { Gui } from '../../gui/gui.js';
import { InputHints } from './input-hints.js';

/** A shortcut that stands for an action, with or without a binding. */
export interface ActionShortcut {
  readonly node: Node;
  readonly name: string;
  readonly run: (() => unknown) | undefined;
}

const MODIFIERS: Readonly<Record<string, string>> = { Shift: 'Shift', Control: 'Ctrl', Alt: 'Alt', Meta: 'Meta' };

/** A modifier is held as it is pressed, and a player may be holding Shift to run. */
function combosOf(binding: string): string[] {
  const own = MODIFIERS[/^(\w+?)(Left|Right)$/.exec(binding)?.[1] ?? ''];
  const combo = own ? `${own}+${binding}` : binding;
  return own === 'Shift' ? [combo] : [combo, `Shift+${combo}`];
}

const shortcutsOf = /*#__PURE__*/ new WeakMap<Gui, Set<ActionShortcut>>();
/** The GUI's own shortcuts that stand for an action. */
export const boundShortcuts = /*#__PURE__*/ new WeakSet<Shortcut>();

export function actionShortcutsIn(gui: Gui): Set<ActionShortcut> {
  if (!shortcutsOf.has(gui)) shortcutsOf.set(gui, new Set());
  return shortcutsOf.get(gui)!;
}

/** Runs an action's shortcut on a widget while that is in a GUI, and follows its bindings. */
export function addActionShortcut(widget: Widget, name: string, run?: () => unknown): () => void {
  const node = widget[NODE];
  return whileAttached(node, (stage) => {
    const gui = stage.root.widget as Gui;
    const hints = InputHints.of(gui);
    const entry = { node, name, run };
    let bound: Shortcut[] = [];
    const bindTo = (bindings: readonly string[]) => {
      for (const shortcut of bound) stage.shortcuts.delete(shortcut);
      bound = bindings.flatMap(combosOf).map((keys) => ({ node, keys, run: run && (() => run()) }));
      for (const shortcut of bound) {
        boundShortcuts.add(shortcut);
        stage.shortcuts.add(shortcut);
      }
    };
    bindTo(hints.bindingsOf(name));
    actionShortcutsIn(gui).add(entry);
    stage.refreshLater();
    return stopAll([
      hints.subscribe(() => bindTo(hints.bindingsOf(name))),
      () => bindTo([]),
      () => actionShortcutsIn(gui).delete(entry),
      () => stage.refreshLater(),
    ]);
  });
}

/** As the player's doing, by a mouse button or by a tap on an ActionBar. */
export function runActionShortcut({ node, run }: ActionShortcut, source: 'mouse' | 'touch'): void {
  if (run) guard(node.stage, node, run);
  else activate(node, source);
}
