import type {
  ActionEvent,
  DragStartEvent,
  GuiMouseEvent,
  KeyEvent,
  MouseScrollEvent,
  PinchEvent,
} from '../../core/event-types.js';
import type { Widget } from '../../core/widget.js';
import type { Point } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { Fling } from '../../kit/fling.js';
import { consume, isPadButtonDown, listensTo } from '../../kit/input.js';
import { toolsOf } from '../../kit/tools.js';

/** What the player can do to the view. Points and distances are in the pane's own coordinates. Each says whether it moved. */
export interface ViewMoves {
  pan(dx: number, dy: number): boolean;
  /** With no point, it is about the focused child, or else the middle. */
  zoom(factor: number, about?: Point): boolean;
  stop(): void;
}

type Pane = Widget & { readonly inertia: boolean; readonly scrollStep: number };

/** A notch of the wheel, which is about 100 pixels, zooms by a fifth. */
const ZOOM_PER_WHEEL_PIXEL = 0.0018;
const ZOOM_PER_KEY = 1.25;
/** A held trigger doubles the zoom in this time. */
const DOUBLING_MS = 600;
const KEY_WAYS: Readonly<Record<string, number>> = { '+': 1, '=': 1, '-': -1, _: -1 };
const TRIGGER_WAYS: Readonly<Record<string, number>> = { PadRT: 1, PadLT: -1 };
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  left: [-1, 0],
  right: [1, 0],
  up: [0, -1],
  down: [0, 1],
};

/** Turns drags, the wheel, pinches, keys, the right stick and the triggers into moves of a ZoomPane's view. */
export class ZoomInput {
  readonly #pane: Pane;
  readonly #moves: ViewMoves;
  readonly #fling = new Fling();
  /** Where the pointer that drags was last, in GUI coordinates. */
  #last: Point | null = null;
  #stopCoasting: (() => void) | null = null;
  #stopTrigger: (() => void) | null = null;

  constructor(pane: Pane, moves: ViewMoves) {
    this.#pane = pane;
    this.#moves = moves;
    pane.on('mousePress', () => this.#stopAll());
    pane.on('dragStart', (event) => this.#startDrag(event));
    pane.on('mouseDrag', (event) => this.#drag(event));
    pane.on('mouseRelease', ({ button }) => button === 0 && this.#endDrag());
    pane.on('mouseCancel', () => (this.#last = null));
    pane.on('mouseScroll', (event) => this.#takeWheel(event));
    pane.on('pinch', (event) => this.#takePinch(event));
    pane.on('keyDown', (event) => this.#takeKey(event));
    pane.on('action', (event) => this.#takeArrow(event));
    pane.on('detach', () => this.stopCoasting());
  }

  get isCoasting(): boolean {
    return this.#stopCoasting !== null;
  }

  stopCoasting(): void {
    this.#stopCoasting?.();
    this.#stopCoasting = null;
  }

  #stopAll(): void {
    this.stopCoasting();
    this.#moves.stop();
  }

  /** The view goes the other way than a pointer that went between two points of the GUI. */
  #distanceDragged(from: Point, to: Point): Point {
    const start = this.#pane.toLocal(from.x, from.y);
    const end = this.#pane.toLocal(to.x, to.y);
    return { x: start.x - end.x, y: start.y - end.y };
  }

  #startDrag(event: DragStartEvent): void {
    event.takeOver();
    this.#last = { x: event.x - event.dx, y: event.y - event.dy };
  }

  #drag({ x, y }: GuiMouseEvent): void {
    if (!this.#last) return;
    const distance = this.#distanceDragged(this.#last, { x, y });
    this.#last = { x, y };
    this.#fling.note(Gui.of(this.#pane)!.time, distance.x, distance.y);
    this.#moves.pan(distance.x, distance.y);
  }

  #endDrag(): void {
    const pane = this.#pane;
    const gui = Gui.of(pane);
    const isQuick = this.#last && gui && this.#fling.release(gui.time);
    this.#last = null;
    if (!isQuick || !pane.inertia || gui.reducedMotion) return;
    this.#stopCoasting = toolsOf(pane).startTimer(0, (elapsed) => {
      const distance = this.#fling.coast(elapsed);
      if (!distance || pane.isHidden || (elapsed && !this.#moves.pan(distance.x, distance.y))) this.stopCoasting();
    });
  }

  /** The right stick arrives as the wheel does. It pans, as a sideways wheel and the wheel with Shift do. */
  #takeWheel(event: MouseScrollEvent): void {
    const { deltaX, deltaY, shiftKey, localX: x, localY: y } = event;
    event.stopPropagation();
    this.#stopAll();
    if (Gui.of(this.#pane)?.input.device === 'gamepad') this.#moves.pan(deltaX, deltaY);
    else if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) this.#moves.pan(deltaX || deltaY, 0);
    else this.#moves.zoom(Math.exp(-deltaY * ZOOM_PER_WHEEL_PIXEL), { x, y });
  }

  #takePinch(event: PinchEvent): void {
    const { x, y, dx, dy, scale } = event;
    event.stopPropagation();
    this.#stopAll();
    const distance = this.#distanceDragged({ x: x - dx, y: y - dy }, { x, y });
    this.#moves.zoom(scale, this.#pane.toLocal(x - dx, y - dy));
    this.#moves.pan(distance.x, distance.y);
  }

  #takeKey(event: KeyEvent): void {
    const { key, action, shiftKey, ctrlKey, metaKey, altKey } = event;
    // Ctrl and plus zooms the page, and a field inside has its own use for signs.
    if (event.defaultPrevented || ctrlKey || metaKey || altKey) return;
    const arrow = shiftKey && ARROWS[action ?? ''];
    if (arrow) this.#panBy(arrow);
    else if (KEY_WAYS[key] && !listensTo(event.target, 'textInput')) this.#moves.zoom(ZOOM_PER_KEY ** KEY_WAYS[key]);
    else if (TRIGGER_WAYS[key]) this.#holdTrigger(key);
    else return;
    consume(event);
  }

  /** At an edge the arrow goes on to move focus, so that a pad can leave. */
  #takeArrow(event: ActionEvent): void {
    const arrow = ARROWS[event.action];
    if (arrow && event.target === this.#pane && !event.defaultPrevented && this.#panBy(arrow)) consume(event);
  }

  #panBy([wayX, wayY]: readonly [number, number]): boolean {
    this.#stopAll();
    return this.#moves.pan(wayX * this.#pane.scrollStep, wayY * this.#pane.scrollStep);
  }

  /** It asks whether the trigger is still down, because its release goes elsewhere if focus has moved. */
  #holdTrigger(key: string): void {
    const pane = this.#pane;
    this.#stopAll();
    this.#stopTrigger?.();
    const stop = (this.#stopTrigger = toolsOf(pane).startTimer(0, (elapsed) => {
      if (!isPadButtonDown(pane, key) || !pane.contains(Gui.of(pane)!.focused)) stop();
      else this.#moves.zoom(2 ** ((TRIGGER_WAYS[key]! * elapsed) / DOUBLING_MS));
    }));
  }
}
