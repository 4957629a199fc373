import { type Action, ACTIONS } from '../core/keys.js';
import type { Stage } from '../core/stage.js';
import { OPPOSITE } from '../geometry/directions.js';
import type { InputManager } from './input-manager.js';

/** The keys that a GUI would consume now, not counting those that handlers take. A worker tells its page beforehand. */
export function expectedKeys({ shortcuts }: Stage, { focusManager: focus, keys }: InputManager): string[] {
  const keysOf = (name: string) => keys.bindings[name as Action] ?? [name];
  const keepsTab = (backward: boolean) => {
    const stops = focus.tabStops(backward);
    return !!focus.modal || (stops.length > 0 && stops.at(-1) !== focus.node);
  };
  const moves = focus.hasFocusables ? Object.keys(OPPOSITE) : [];
  return [
    ...(focus.modal ? ACTIONS : moves),
    ...(focus.node ? ['accept'] : []),
    ...[...shortcuts].filter((shortcut) => keys.isLive(shortcut)).map((shortcut) => shortcut.keys),
    ...(keepsTab(false) ? ['Tab'] : []),
    ...(keepsTab(true) ? ['Shift+Tab'] : []),
  ].flatMap(keysOf);
}
