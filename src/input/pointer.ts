import type { Modifiers, PointerType } from '../core/event-types.js';
import { modifiersIn } from '../core/modifiers.js';
import { NO_NODES, type Node } from '../core/node.js';
import type { Point } from '../geometry/rect.js';
import type { PointerInput } from './input.js';

/**
 * How a pointer holds a widget: `armed` can still click, `strayed` is down but cannot,
 * and `other` is pressed with some button that is not the primary.
 */
export type Hold = 'armed' | 'strayed' | 'other';

export function pointerTypeOf({ pointerType }: PointerInput): PointerType {
  return pointerType === 'touch' ? 'touch' : pointerType === 'pen' ? 'pen' : 'mouse';
}

/** One mouse, finger or pen. */
export class Pointer {
  readonly id: number;
  readonly type: PointerType;
  x: number;
  y: number;
  dx = 0;
  dy = 0;
  button = 0;
  onCanvas = true;
  readonly buttons = new Set<number>();
  /** The enabled widgets under it, outermost first. It is replaced and never changed, so handlers cannot upset a loop. */
  path: readonly Node[] = NO_NODES;
  /** For a finger, the path where it came down. */
  pressPath: readonly Node[] = NO_NODES;
  overSolid = false;
  /** The widgets that it has pressed. They ignore other pointers meanwhile. */
  readonly held = new Map<Node, Hold>();
  grab: Node | null = null;
  /** Whether the grab has taken the drag from the widgets inside it, which then get nothing. */
  tookOver = false;
  /** Whether the GUI consumed the press. If not, the whole drag is the game's. */
  ownsPress = false;
  /** The modal that it was pressed outside of. */
  pressedBeside: Node | null = null;
  /** Where it was pressed, until it has moved far enough to be a drag. */
  pressedAt: Point | null = null;
  #timers: (() => void)[] = [];
  #modifiers: Modifiers;

  constructor(id: number, input: PointerInput) {
    this.id = id;
    this.type = pointerTypeOf(input);
    this.x = input.x;
    this.y = input.y;
    this.#modifiers = modifiersIn(input);
  }

  get consumes(): boolean {
    return this.buttons.size ? this.ownsPress : this.overSolid;
  }

  /** The widgets that get its events, outermost first. */
  get targets(): readonly Node[] {
    return this.grab && (this.tookOver || !this.path.includes(this.grab)) ? this.grab.path() : this.path;
  }

  /** The fields of a `GuiMouseEvent`. Delivery fills in the local coordinates. */
  get detail(): object {
    const { x, y, dx, dy, button } = this;
    return {
      x,
      y,
      localX: x,
      localY: y,
      dx,
      dy,
      button,
      pointerId: this.id,
      pointerType: this.type,
      ...this.#modifiers,
    };
  }

  /** The widgets that it has pressed and still sends events to, outermost first. */
  get pressed(): readonly Node[] {
    return this.targets.filter((node) => this.held.has(node));
  }

  /** Keeps a timer for as long as the press lasts. */
  addTimer(stop: () => void): void {
    this.#timers.push(stop);
  }

  stopTimers(): void {
    for (const stop of this.#timers.splice(0)) stop();
  }

  /** Leaves the widgets down, but no longer able to click. */
  disarm(): void {
    for (const [node, hold] of this.held) if (hold === 'armed') this.held.set(node, 'strayed');
  }

  update(input: PointerInput): void {
    this.dx = input.x - this.x;
    this.dy = input.y - this.y;
    this.x = input.x;
    this.y = input.y;
    this.onCanvas = true;
    this.#modifiers = modifiersIn(input);
  }
}
