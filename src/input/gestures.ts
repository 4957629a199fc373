import type { Clock } from '../core/clock.js';
import { toLocal } from '../core/coordinates.js';
import type { GuiEvent } from '../core/event-types.js';
import { listens, responds } from '../core/events.js';
import { NODE, type Node } from '../core/node.js';
import type { Pointer } from './pointer.js';

const LONG_PRESS_MS = 500;
/** In GUI pixels. A finger rolls as it presses. */
const DRAG_THRESHOLD = { mouse: 4, pen: 6, touch: 10 };

/** What gestures need from the router. */
export interface GestureActions {
  send(pointer: Pointer, nodes: readonly Node[], type: string, detail?: object): void;
  endPress(pointer: Pointer, nodes: Node[]): void;
}

const isWanted = (pointer: Pointer, type: string) => pointer.pressed.some((node) => responds(node, type));

/** Starts the timers of a primary press, but only those that somebody listens for, since they ask for frames. */
export function watchPress(pointer: Pointer, clock: Clock, { send }: GestureActions): void {
  pointer.stopTimers();
  pointer.tookOver = false;
  pointer.pressedAt = { x: pointer.x, y: pointer.y };
  if (isWanted(pointer, 'mouseHold')) {
    let duration = 0;
    const stop = clock.repeat(0, (dt) => {
      if (!isWanted(pointer, 'mouseHold')) stop();
      send(pointer, pointer.pressed, 'mouseHold', { dt, duration: (duration += dt) });
    });
    pointer.addTimer(stop);
  }
  if (isWanted(pointer, 'longPress')) {
    const stop = clock.after(LONG_PRESS_MS, () => {
      if (!pointer.pressedAt || !isWanted(pointer, 'longPress')) return;
      pointer.disarm();
      send(pointer, pointer.pressed, 'longPress');
    });
    pointer.addTimer(stop);
  }
}

/** Sends `dragStart` once, when a press has moved past the threshold, or off a widget that listens. */
export function watchDrag(pointer: Pointer, { send, endPress }: GestureActions): void {
  const { pressedAt, grab } = pointer;
  if (!pressedAt) return;
  const [dx, dy] = [pointer.x - pressedAt.x, pointer.y - pressedAt.y];
  const isLeft = (node: Node) => {
    if (grab || !responds(node, 'dragStart')) return false;
    const { x, y } = toLocal(node, pointer.x, pointer.y);
    return x < 0 || y < 0 || x >= node.width || y >= node.height;
  };
  if (Math.hypot(dx, dy) < DRAG_THRESHOLD[pointer.type] && !pointer.pressed.some(isLeft)) return;
  pointer.pressedAt = null;

  function takeOver(this: GuiEvent): void {
    const taker = this.currentTarget[NODE];
    if (!pointer.held.has(taker)) return;
    this.stopPropagation();
    pointer.disarm();
    endPress(
      pointer,
      [...pointer.held.keys()].filter((node) => !taker.isWithin(node)),
    );
    pointer.tookOver = pointer.held.has(taker);
    if (pointer.tookOver) pointer.grab = taker;
  }
  let isOffered = false;
  const detail = { dx, dy, takeOver, offerToAncestors: () => (isOffered = true) };
  // A widget that grabs, such as a slider in a list, keeps its drag unless it offers it.
  const isInside = (node: Node) => !grab || node.isWithin(grab);
  send(pointer, pointer.pressed.filter(isInside), 'dragStart', detail);
  if (!isOffered) return;
  const ancestors = pointer.pressed.filter((node) => !isInside(node));
  send(pointer, ancestors, 'dragStart', detail);
}

/** A finger that a slider or a joystick has grabbed belongs to that. */
const mayPinch = ({ type, buttons, grab, tookOver }: Pointer) =>
  type === 'touch' && buttons.size > 0 && (!grab || tookOver);

/** Sends `pinch` if a finger that has moved came down with another on a widget that listens. Returns whether it did. */
export function watchPinch(pointer: Pointer, all: Iterable<Pointer>, { send, endPress }: GestureActions): boolean {
  if (!mayPinch(pointer)) return false;
  for (const other of all) {
    const shared = pointer.pressPath.filter((node) => other.pressPath.includes(node));
    if (other === pointer || !mayPinch(other) || !shared.some((node) => listens(node, 'pinch'))) continue;
    for (const finger of [pointer, other]) endPress(finger, [...finger.held.keys()]);
    const { x, y, dx, dy } = pointer;
    const scale = (Math.hypot(x - other.x, y - other.y) || 1) / (Math.hypot(x - dx - other.x, y - dy - other.y) || 1);
    send(pointer, shared, 'pinch', { x: (x + other.x) / 2, y: (y + other.y) / 2, dx: dx / 2, dy: dy / 2, scale });
    return true;
  }
  return false;
}
