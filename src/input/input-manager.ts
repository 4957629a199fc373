import { activate } from '../core/activation.js';
import type { Device } from '../core/event-types.js';
import { bubble, emit, listens } from '../core/events.js';
import { ACTIONS, checkKeys } from '../core/keys.js';
import type { Node } from '../core/node.js';
import type { Stage, StageInput } from '../core/stage.js';
import { frozen } from '../core/style/plain-data.js';
import { type Check, checkFields, checkNumber, checkString, demand } from '../errors.js';
import { FocusManager } from './focus.js';
import { GamepadReader } from './gamepads.js';
import type { Bindings, GamepadInput, GuiInput, KeyInput, PointerInput, TextInput, WheelInput } from './input.js';
import { KeyRouter } from './key-router.js';
import { PointerRouter } from './pointer-router.js';
import { pointerTypeOf } from './pointer.js';

const SUBJECT = 'Gui input';

function demandPosition(input: PointerInput | undefined): void {
  demand(SUBJECT, 'x', input?.x, checkNumber);
  demand(SUBJECT, 'y', input?.y, checkNumber);
}

/** `key` can change between press and release, as Shift does, and `code` cannot. */
function idOf(input: KeyInput | undefined): string {
  demand(SUBJECT, 'key', input?.key, (key) =>
    typeof key === 'string' ? undefined : 'is not a string. Give one such as "Enter".',
  );
  return input!.code || input!.key.toLowerCase();
}

/** Checks input, hands it to the routers, and settles layout on both sides of that. */
export class InputManager implements GuiInput, StageInput {
  readonly pointers: PointerRouter;
  readonly focusManager: FocusManager;
  readonly keys: KeyRouter;
  readonly padReader: GamepadReader;
  /** Called after routing, which may have changed the cursor or the focus. */
  onRouted: (() => void) | null = null;
  readonly #stage: Stage;
  #device: Device | null = null;
  #depth = 0;
  #missedRefresh = false;

  constructor(stage: Stage) {
    this.#stage = stage;
    const focus = (this.focusManager = new FocusManager(stage));
    this.pointers = new PointerRouter(stage, focus);
    const keys = (this.keys = new KeyRouter(stage, focus, this.pointers));
    this.padReader = new GamepadReader(stage.clock, {
      down: (input, id) => this.#take('gamepad', () => keys.down(input, 'gamepad', id)),
      up: (input, id) => this.#take(null, () => keys.up(input, 'gamepad', id)),
      drop: (id) => this.#route(() => keys.drop(id)),
      arrive: () =>
        this.#take('gamepad', () => {
          focus.setVisible(true);
          return !focus.node && focus.focus(focus.scope);
        }),
      scroll: (deltaX, deltaY) => this.#take('gamepad', () => this.#scroll(deltaX, deltaY)),
      takeStick: (x, y) => this.#take(null, () => keys.moveStick(x, y)),
    });
  }

  get isRouting(): boolean {
    return this.#depth > 0;
  }

  get device(): Device | null {
    return this.#device;
  }

  get focusedNode(): Node | null {
    this.#updateFocus();
    return this.focusManager.node;
  }

  get hasKeys(): boolean {
    return !!(this.focusedNode ?? this.focusManager.modal);
  }

  get bindings(): Bindings {
    return frozen(this.keys.bindings);
  }

  set bindings(bindings: Partial<Bindings>) {
    demand(SUBJECT, 'bindings', bindings, (value) =>
      checkFields(value, Object.fromEntries(ACTIONS.map((action) => [action, checkKeys]))),
    );
    const merged = ACTIONS.map((action) => [action, [...(bindings[action] ?? this.keys.bindings[action])]]);
    this.keys.bindings = Object.fromEntries(merged) as Bindings;
    // Prompts look for a change in each frame.
    this.#stage.wake();
  }

  pointerMove(input: PointerInput): boolean {
    demandPosition(input);
    // Browsers send a move when the page shifts under a mouse that nobody is touching.
    return this.#take(this.pointers.isAt(input) ? null : pointerTypeOf(input), () => this.pointers.move(input));
  }

  pointerDown(input: PointerInput): boolean {
    demandPosition(input);
    return this.#take(pointerTypeOf(input), () => this.pointers.down(input));
  }

  pointerUp(input: PointerInput): boolean {
    demandPosition(input);
    return this.#take(null, () => this.pointers.up(input));
  }

  pointerCancel(input?: Partial<PointerInput>): boolean {
    return this.#take(null, () => this.pointers.cancel(input?.pointerId ?? 1));
  }

  pointerLeave(input?: Partial<PointerInput>): boolean {
    return this.#take(null, () => this.pointers.leave(input?.pointerId ?? 1));
  }

  wheel(input: WheelInput): boolean {
    demandPosition(input);
    const { deltaX = 0, deltaY = 0 } = input;
    demand(SUBJECT, 'deltaX', deltaX, checkNumber);
    demand(SUBJECT, 'deltaY', deltaY, checkNumber);
    return this.#take('mouse', () => this.pointers.wheel(input, deltaX, deltaY));
  }

  keyDown(input: KeyInput): boolean {
    const id = idOf(input);
    return this.#take('keyboard', () => this.keys.down(input, 'keyboard', id));
  }

  keyUp(input: KeyInput): boolean {
    const id = idOf(input);
    return this.#take(null, () => this.keys.up(input, 'keyboard', id));
  }

  textInput(input: TextInput): boolean {
    demand(SUBJECT, 'text', input?.text, checkString);
    const { text, anchor = text.length, caret = anchor, composition = null } = input;
    const checkOffset: Check = (offset) =>
      Number.isInteger(offset) && (offset as number) >= 0 && (offset as number) <= text.length
        ? undefined
        : `is not in the text. Give a whole number from 0 to ${text.length}.`;
    demand(SUBJECT, 'anchor', anchor, checkOffset);
    demand(SUBJECT, 'caret', caret, checkOffset);
    if (composition) for (const end of [0, 1]) demand(SUBJECT, `composition[${end}]`, composition[end], checkOffset);
    return this.#take(null, () => {
      const { node } = this.focusManager;
      if (!node || !listens(node, 'textInput')) return false;
      bubble([node], 'textInput', { text, anchor, caret, composition });
      return true;
    });
  }

  gamepads(pads: readonly (GamepadInput | null)[]): boolean {
    const isPad = (pad: Partial<GamepadInput> | null) => !pad || (pad.buttons && pad.axes);
    demand(SUBJECT, 'pads', pads, () =>
      Array.isArray(pads) && pads.every(isPad) ? undefined : 'is not a list of pads. Give [{ buttons, axes }].',
    );
    return !this.#stage.paused && this.padReader.read(pads);
  }

  focus(node: Node | null): boolean {
    this.#updateFocus();
    return this.#route(() => this.focusManager.focus(node));
  }

  /** Clicks a widget for a screen reader, if a player could reach it. */
  activate(node: Node): void {
    this.#take(null, () => {
      if (!node.hidden && node.isWithin(this.focusManager.scope)) activate(node, 'screenReader');
      return true;
    });
  }

  cancelPresses(): void {
    this.#route(() => {
      this.pointers.cancelPresses();
      this.keys.cancelPress();
    });
  }

  /** Forgets every pointer, key and pad, as when the window loses focus. */
  reset(): void {
    this.#route(() => {
      this.pointers.cancelAll();
      this.keys.reset();
      this.padReader.read([]);
    });
  }

  forgetGone(): void {
    this.#route(() => {
      this.pointers.forget();
      this.focusManager.forget();
    });
  }

  afterLayout(hover: boolean): void {
    // Hover and focus wait until the event in hand has reached everyone.
    if (this.isRouting) return void (this.#missedRefresh = true);
    this.#missedRefresh = false;
    this.#route(() => {
      this.focusManager.refresh();
      if (hover) this.pointers.refresh();
    });
  }

  /** A handler that asks about focus, or sets it, must see the dialog that it has just opened or closed. */
  #updateFocus(): void {
    this.#stage.settle();
    if (this.#missedRefresh && !this.#stage.inPass) this.#route(() => this.focusManager.refresh());
  }

  /** The right stick scrolls what has focus, or else the first thing that can be scrolled. */
  #scroll(deltaX: number, deltaY: number): boolean {
    const { node, modal, scope } = this.focusManager;
    if (!node && !modal) return false;
    const scrolls = (candidate: Node) => !candidate.hidden && !candidate.disabled && listens(candidate, 'mouseScroll');
    let target = node?.path().some(scrolls) ? node : null;
    if (!target) scope.walk((candidate) => (target ??= scrolls(candidate) ? candidate : null));
    if (target) this.pointers.scroll(target, deltaX, deltaY);
    return true;
  }

  #take(device: Device | null, route: () => boolean): boolean {
    const stage = this.#stage;
    if (stage.destroyed || stage.paused) return false;
    if (device && device !== this.#device) emit(stage.root, 'deviceChange', { device: (this.#device = device) });
    stage.settle();
    return this.#route(route);
  }

  #route<Result>(route: () => Result): Result {
    this.#depth++;
    try {
      return route();
    } finally {
      if (--this.#depth === 0) {
        if (this.#missedRefresh) this.#stage.refreshLater();
        this.onRouted?.();
      }
    }
  }
}
