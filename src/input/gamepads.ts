import type { Clock } from '../core/clock.js';
import { PAD_BUTTONS } from '../core/keys.js';
import type { GamepadInput, KeyInput } from './input.js';

/** A stick counts as pushed past the first, and goes on counting until it is back within the second. */
const STICK_ON = 0.5;
const STICK_OFF = 0.35;
const DEAD_ZONE = 0.2;
const SCROLL_PIXELS_PER_MS = 1.2;
/** A slow frame must not throw a list a long way. */
const LONGEST_STEP_MS = 100;
const REPEAT_DELAY_MS = 400;
const REPEAT_INTERVAL_MS = 110;
const DIRECTIONS = ['PadUp', 'PadDown', 'PadLeft', 'PadRight'];

/** What the pads do to the GUI. Those that return anything say whether it was consumed. */
export interface PadActions {
  down(input: KeyInput, id: string): boolean;
  up(input: KeyInput, id: string): boolean;
  drop(id: string): void;
  /** A pad has appeared with a button down. */
  arrive(): boolean;
  scroll(deltaX: number, deltaY: number): boolean;
  takeStick(x: number, y: number): boolean;
}

interface PadState {
  /** Each button that is down, and when it next repeats. Null for one that was down when the pad was first seen. */
  readonly held: Map<string, number | null>;
  stick: string | null;
  /** For a pad of unknown layout, whether each axis was in the middle when the pad was first seen. */
  readonly centred: boolean[];
  /** The left stick as it was last reported. */
  tilt: readonly [x: number, y: number];
}

/** The d-pad button that the left stick stands for. It keeps to its axis, so that a diagonal does not jitter. */
function stickDirection([x = 0, y = 0]: readonly number[], previous: string | null): string | null {
  const pushes = [-y, y, -x, x];
  const most = Math.max(...pushes);
  const kept = pushes[DIRECTIONS.indexOf(previous!)] ?? 0;
  if (kept > STICK_OFF && kept > most / 2) return previous;
  return most > STICK_ON ? DIRECTIONS[pushes.indexOf(most)]! : null;
}

function scrollSpeed(axis = 0): number {
  const past = (Math.abs(axis) - DEAD_ZONE) / (1 - DEAD_ZONE);
  // Squared, for fine control near the middle.
  return past > 0 ? Math.sign(axis) * Math.min(1, past) ** 2 * SCROLL_PIXELS_PER_MS : 0;
}

/** Turns snapshots of the pads into presses, repeats and releases. */
export class GamepadReader {
  /** The pad that was used last. */
  lastPad: GamepadInput | undefined;
  readonly #clock: Clock;
  readonly #actions: PadActions;
  readonly #pads = new Map<number, PadState>();
  #last: number | null = null;

  constructor(clock: Clock, actions: PadActions) {
    this.#clock = clock;
    this.#actions = actions;
  }

  read(pads: readonly (GamepadInput | null)[]): boolean {
    const { now } = this.#clock;
    const elapsed = Math.min(LONGEST_STEP_MS, now - (this.#last ?? now));
    this.#last = now;
    for (const [slot, { held, tilt }] of this.#pads) {
      if (pads[slot] && pads[slot].connected !== false) continue;
      this.#pads.delete(slot);
      if (tilt[0] || tilt[1]) this.#actions.takeStick(0, 0);
      for (const key of held.keys()) this.#actions.drop(`${slot} ${key}`);
    }
    let consumed = false;
    pads.forEach((pad, slot) => {
      if (pad && pad.connected !== false) consumed = this.#readPad(pad, slot, now, elapsed) || consumed;
    });
    return consumed;
  }

  #readPad(pad: GamepadInput, slot: number, now: number, elapsed: number): boolean {
    const { buttons, mapping = 'standard' } = pad;
    const actions = this.#actions;
    const known = this.#pads.get(slot);
    const state: PadState = known ?? { held: new Map(), stick: null, tilt: [0, 0], centred: [] };
    this.#pads.set(slot, state);
    // An unknown layout may have a trigger, resting at -1, where the right stick should be.
    const isStandard = mapping === 'standard';
    // It may have a pedal where the left stick should be, too. Only an axis that starts in the middle is a stick's.
    const axes = pad.axes.map((axis, index) => {
      state.centred[index] ??= Math.abs(axis) < STICK_OFF;
      return isStandard || state.centred[index] ? axis : 0;
    });
    const pressed = new Set(PAD_BUTTONS.filter((_, index) => buttons[index]?.pressed && (isStandard || index < 2)));
    state.stick = stickDirection(axes, state.stick);
    if (state.stick) pressed.add(state.stick);

    const { held } = state;
    if (pressed.size > held.size) this.lastPad = pad;
    if (!known) {
      // Browsers reveal a pad on its first press. It may as well have been held since before the menu opened.
      for (const key of pressed) held.set(key, null);
      return pressed.size > 0 && actions.arrive();
    }
    const [x = 0, y = 0] = Math.hypot(axes[0] ?? 0, axes[1] ?? 0) > DEAD_ZONE ? axes : [];
    const hasMoved = x !== state.tilt[0] || y !== state.tilt[1];
    state.tilt = [x, y];
    let consumed = hasMoved && actions.takeStick(x, y);
    for (const [key, due] of [...held]) {
      if (pressed.has(key)) continue;
      held.delete(key);
      if (due !== null) consumed = actions.up({ key }, `${slot} ${key}`) || consumed;
    }
    for (const key of pressed) {
      const due = held.get(key);
      const repeat = due !== undefined;
      if (due === null || (repeat && now < due)) continue;
      held.set(key, DIRECTIONS.includes(key) ? now + (repeat ? REPEAT_INTERVAL_MS : REPEAT_DELAY_MS) : Infinity);
      consumed = actions.down({ key, repeat }, `${slot} ${key}`) || consumed;
    }
    const [deltaX, deltaY] = [scrollSpeed(axes[2]) * elapsed, scrollSpeed(axes[3]) * elapsed];
    return (isStandard && !!(deltaX || deltaY) && actions.scroll(deltaX, deltaY)) || consumed;
  }
}
