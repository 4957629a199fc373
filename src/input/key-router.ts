import { activate } from '../core/activation.js';
import type { KeyEvent } from '../core/event-types.js';
import { Dispatch, filtered, route } from '../core/events.js';
import { type Action, ACTIONS, matches } from '../core/keys.js';
import { modifiersIn } from '../core/modifiers.js';
import type { Node } from '../core/node.js';
import type { Shortcut, Stage } from '../core/stage.js';
import { type Direction, OPPOSITE } from '../geometry/directions.js';
import type { FocusManager } from './focus.js';
import type { Bindings, KeyInput } from './input.js';
import type { PointerRouter } from './pointer-router.js';

export const DEFAULT_BINDINGS: Bindings = {
  accept: ['Enter', 'Space', 'PadA'],
  back: ['Escape', 'PadB'],
  up: ['ArrowUp', 'PadUp'],
  down: ['ArrowDown', 'PadDown'],
  left: ['ArrowLeft', 'PadLeft'],
  right: ['ArrowRight', 'PadRight'],
  nextTab: ['PageDown', 'PadRB'],
  previousTab: ['PageUp', 'PadLB'],
};

/** A caller that sends no `keyUp` must not fill the memory. */
const MOST_HELD_KEYS = 128;

type Device = KeyEvent['device'];

function detailOf(input: KeyInput, device: Device, action: Action | undefined): object {
  const { key, code = '', repeat } = input;
  return { key, code, action: action ?? null, device, repeat: !!repeat, ...modifiersIn(input) };
}

/** Turns keys and pad buttons into events, shortcuts, moves of focus and clicks, in that order of claim. */
export class KeyRouter {
  bindings = DEFAULT_BINDINGS;
  readonly #stage: Stage;
  readonly #focus: FocusManager;
  readonly #pointers: PointerRouter;
  /** For each key that is down, whether the GUI consumed it. */
  readonly held = new Map<string, boolean>();
  #press: { readonly id: string; readonly node: Node; readonly clicksOnRelease: boolean } | null = null;

  constructor(stage: Stage, focus: FocusManager, pointers: PointerRouter) {
    this.#stage = stage;
    this.#focus = focus;
    this.#pointers = pointers;
    focus.onLeave = () => this.cancelPress();
  }

  /** `id` is the same for a key's press, repeats and release, and differs between pads. */
  down(input: KeyInput, device: Device, id: string): boolean {
    // A key that the game had first stays the game's, so holding it as a menu opens does nothing there.
    if (input.repeat && this.held.get(id) === false) return false;
    const consumed = this.#route(input, device, id) || (!!input.repeat && this.held.has(id));
    if (this.held.size >= MOST_HELD_KEYS) this.held.clear();
    this.held.set(id, consumed);
    return consumed;
  }

  up(input: KeyInput, device: Device, id: string): boolean {
    const consumed = this.held.get(id) ?? false;
    const press = this.#press?.id === id ? this.#press : null;
    this.drop(id);
    const { defaultPrevented } = route(this.#path(), 'keyUp', detailOf(input, device, this.#actionOf(input)));
    if (press?.clicksOnRelease && !defaultPrevented && press.node === this.#focus.node)
      activate(press.node, device, input);
    return consumed;
  }

  moveStick(x: number, y: number): boolean {
    return route(this.#path(), 'stickMove', { x, y }).defaultPrevented;
  }

  /** Forgets a key with no release. */
  drop(id: string): void {
    this.held.delete(id);
    if (this.#press?.id === id) this.cancelPress();
  }

  cancelPress(): void {
    this.#press = null;
    this.#pointers.pressByKey(null);
  }

  reset(): void {
    this.held.clear();
    this.cancelPress();
  }

  isLive({ node }: Pick<Shortcut, 'node'>): boolean {
    return !node.hidden && !node.disabled && node.isWithin(this.#focus.scope);
  }

  #path(): Node[] {
    return (this.#focus.node ?? this.#focus.scope).path();
  }

  #actionOf(input: KeyInput): Action | undefined {
    const action = ACTIONS.find((name) => this.bindings[name].some((combo) => matches(combo, input)));
    // A player may still be holding Shift to run.
    return action ?? (input.shiftKey ? this.#actionOf({ ...input, shiftKey: false }) : undefined);
  }

  #route(input: KeyInput, device: Device, id: string): boolean {
    const focus = this.#focus;
    const action = this.#actionOf(input);
    const isTab = matches('Tab', input) || matches('Shift+Tab', input);
    const repeat = !!input.repeat;
    if (action || isTab || device === 'gamepad') focus.setVisible(true);

    if (route(this.#path(), 'keyDown', detailOf(input, device, action)).defaultPrevented) return true;
    const shortcut = this.#findShortcut(input, action);
    if (shortcut) {
      const { node, run } = shortcut;
      if (repeat || !filtered(new Dispatch(node, 'shortcut'), [node]).length) return true;
      if (run) Dispatch.run(new Dispatch(node, 'keyDown', detailOf(input, device, action)), run, node);
      else activate(node, device);
      return true;
    }
    if (action && route(this.#path(), 'action', { action, repeat, device }).defaultPrevented) return true;
    if (isTab && !action) return focus.tab(!!input.shiftKey);

    const { node } = focus;
    const isDirection = !!action && action in OPPOSITE;
    const operates = isDirection || action === 'accept';
    if (!node)
      return ((isDirection || device === 'gamepad') && focus.focus(focus.scope)) || (operates && !!focus.modal);
    if (!operates) return false;
    if (isDirection) focus.move(node, action as Direction);
    else if (!repeat && !this.#press) {
      // As on a page, Enter clicks at once and Space on its release.
      const clicksOnRelease = input.key !== 'Enter';
      this.#press = { id, node, clicksOnRelease };
      this.#pointers.pressByKey(node);
      if (!clicksOnRelease && node === focus.node) activate(node, device, input);
    }
    return true;
  }

  /** The nearest to the focused widget wins, and among equals the newest. */
  #findShortcut(input: KeyInput, action: Action | undefined): Shortcut | undefined {
    const path = this.#path();
    let best: Shortcut | undefined;
    let deepest = -1;
    for (const shortcut of this.#stage.shortcuts) {
      const { node, keys } = shortcut;
      const isAction = (ACTIONS as readonly string[]).includes(keys);
      if (!(isAction ? keys === action : matches(keys, input)) || !this.isLive(shortcut)) continue;
      // A widget's own beats the GUI's, which is on every path.
      const depth = node.parent ? Math.max(0.5, path.indexOf(node)) : 0;
      if (depth >= deepest) [best, deepest] = [shortcut, depth];
    }
    return best;
  }
}
