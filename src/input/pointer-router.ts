import { rectInGui } from '../core/coordinates.js';
import { emit, listens, notify, responds, route } from '../core/events.js';
import { modifiersIn } from '../core/modifiers.js';
import { NO_NODES, type Node, type RolloverState } from '../core/node.js';
import type { Stage } from '../core/stage.js';
import { mark, REDRAW } from '../core/stale.js';
import { ClickCounter } from './clicks.js';
import type { FocusManager } from './focus.js';
import { type GestureActions, watchDrag, watchPinch, watchPress } from './gestures.js';
import { hitTest } from './hit-test.js';
import type { PointerInput } from './input.js';
import { Pointer } from './pointer.js';

/** A caller that makes up a new id for every event must not fill the memory. */
const MOST_POINTERS = 32;
/** A trackpad reports this much wheel for a pinch by a factor of e. */
const PINCH_PIXELS = 100;

/** Whether a widget may make use of the wheel while Ctrl is held. */
export const usesWheel = (node: Node): boolean => listens(node, 'mouseScroll', node.extras.leavesZoom ? 1 : 0);

/**
 * Turns what pointers do into widgets' states and events. Handlers may change anything, so each step changes the
 * router's own state first and then tells the widgets, asking of each whether it can still be reached.
 */
export class PointerRouter {
  /** Whether the last turn of the wheel went to such a widget. */
  usedWheel = false;
  readonly #stage: Stage;
  readonly byId = new Map<number, Pointer>();
  readonly #clicks: ClickCounter;

  readonly #focus: FocusManager;
  #pressedByKey: Node | null = null;

  readonly #actions: GestureActions = {
    send: (pointer, nodes, type, detail) => this.#send(pointer, nodes, type, detail),
    endPress: (pointer, nodes) => this.#endPress(pointer, nodes),
  };

  constructor(stage: Stage, focus: FocusManager) {
    this.#stage = stage;
    this.#focus = focus;
    this.#clicks = new ClickCounter(stage.clock);
  }

  /** The CSS cursor of the innermost widget under the mouse that has one. */
  get cursor(): string | null {
    let cursor: string | null = null;
    for (const pointer of this.byId.values()) {
      if (pointer.type === 'touch' || (pointer.buttons.size && !pointer.ownsPress)) continue;
      for (const node of pointer.targets) cursor = node.values.cursor ?? cursor;
    }
    return cursor;
  }

  /** Whether the pointer is at this position already. */
  isAt({ x, y, pointerId = 1 }: PointerInput): boolean {
    const pointer = this.byId.get(pointerId);
    return pointer?.x === x && pointer.y === y;
  }

  /** Shows one widget as pressed by a key or a pad button. */
  pressByKey(node: Node | null): void {
    const previous = this.#pressedByKey;
    this.#pressedByKey = node;
    for (const changed of [previous, node]) if (changed) this.#updateState(changed);
  }

  /** Sends `mouseScroll` from a widget, as if the wheel had turned over its centre. */
  scroll(node: Node, deltaX: number, deltaY: number): void {
    const { x, y, width, height } = rectInGui(node);
    const pointer = new Pointer(0, { x: x + width / 2, y: y + height / 2 });
    route(node.path(), 'mouseScroll', { ...pointer.detail, deltaX, deltaY });
  }

  move(input: PointerInput): boolean {
    // One quick move may leave what was pressed, which must hear of the drag first.
    const pointer = this.#locate(input, (moved) => {
      if (!watchPinch(moved, this.byId.values(), this.#actions)) watchDrag(moved, this.#actions);
    });
    const { consumes } = pointer;
    this.#send(pointer, pointer.targets, pointer.buttons.size ? 'mouseDrag' : 'mouseMotion');
    return consumes;
  }

  down(input: PointerInput): boolean {
    const { button = 0 } = input;
    // A second press with no release between means that the release was lost.
    const known = this.byId.get(input.pointerId ?? 1);
    if (known?.buttons.has(button)) {
      known.buttons.clear();
      this.#endPress(known);
    }
    const pointer = this.#locate(input);
    if (!pointer.buttons.size) pointer.ownsPress = pointer.overSolid;
    pointer.buttons.add(button);
    if (pointer.type === 'touch') pointer.pressPath = pointer.path;
    pointer.button = button;
    if (button === 0) pointer.pressedBeside = this.#modalBeside(pointer);
    this.#focus.press(pointer.path);

    const { targets, held, x, y } = pointer;
    emit(this.#stage.root, 'anyPress', { x, y, widget: pointer.path.length > 1 ? pointer.path.at(-1)!.widget : null });
    const reached = new Set<Node>();
    const press = (node: Node) => {
      if (!this.#accepts(pointer, node) || !pointer.buttons.has(button)) return false;
      reached.add(node);
      if (button === 0) held.set(node, pointer.path.includes(node) ? 'armed' : 'strayed');
      else if (!held.has(node)) held.set(node, 'other');
      if (!pointer.grab && node.values.grabMouseOnClick) pointer.grab = node;
      this.#updateState(node);
      return true;
    };
    if (targets.length) route(targets, 'mousePress', pointer.detail, press);
    for (const node of targets) if (!reached.has(node)) this.#updateState(node);
    if (button === 0) watchPress(pointer, this.#stage.clock, this.#actions);
    return pointer.ownsPress;
  }

  up(input: PointerInput): boolean {
    const { button = 0 } = input;
    const pointer = this.#locate(input);
    const { targets, held } = pointer;
    const consumed = pointer.buttons.delete(button) && pointer.ownsPress;
    const clicked = button === 0 ? pointer.path.filter((node) => held.get(node) === 'armed') : NO_NODES;
    const beside = button === 0 && pointer.pressedBeside === this.#modalBeside(pointer) ? pointer.pressedBeside : null;
    pointer.button = button;
    if (button === 0) {
      pointer.pressedBeside = null;
      pointer.stopTimers();
      pointer.pressedAt = null;
      for (const node of held.keys()) held.set(node, 'other');
    }
    if (!pointer.buttons.size) {
      held.clear();
      pointer.grab = null;
    }
    for (const node of targets) this.#updateState(node);

    this.#send(pointer, targets, 'mouseRelease');
    if (clicked.length) {
      const count = this.#clicks.count(clicked.at(-1)!, pointer);
      this.#send(pointer, clicked, 'click', { source: pointer.type });
      if (count % 2 === 0) this.#send(pointer, clicked, 'doubleClick', { source: pointer.type });
      if (count % 3 === 0) this.#send(pointer, clicked, 'tripleClick', { source: pointer.type });
    }
    if (beside) this.#send(pointer, [beside], 'outsideClick', { source: pointer.type });
    if (pointer.type === 'touch' && !pointer.buttons.size) this.#remove(pointer);
    else this.#track(pointer);
    // Only now, because styles that changed at the press could move the widget from under it.
    this.#stage.setCoarsePointer(pointer.type === 'touch');
    return consumed;
  }

  wheel(input: PointerInput, deltaX: number, deltaY: number): boolean {
    // A wheel event has no pointer id of its own. It belongs to the mouse.
    const mouse = [...this.byId.values()].find(({ type }) => type === 'mouse');
    const pointer = mouse ?? new Pointer(input.pointerId ?? 1, input);
    const { node, stopsPointer: solid } = hitTest(this.#stage.root, input.x, input.y, this.#focus.modal);
    const detail = { x: input.x, y: input.y, dx: 0, dy: 0, deltaX, deltaY, ...modifiersIn(input) };
    const path = node?.path().filter(this.#isReachable) ?? NO_NODES;
    // Browsers report a trackpad's pinch as the wheel with Ctrl.
    const pinches = !!input.ctrlKey && path.some((each) => listens(each, 'pinch'));
    if (pinches) this.#send(pointer, path, 'pinch', { ...detail, scale: Math.exp(-deltaY / PINCH_PIXELS) });
    else this.#send(pointer, path, 'mouseScroll', detail);
    this.usedWheel = pinches || path.some(usesWheel);
    return solid;
  }

  cancel(id: number): boolean {
    const pointer = this.byId.get(id);
    const consumed = !!pointer?.buttons.size && pointer.ownsPress;
    if (pointer) this.#remove(pointer);
    return consumed;
  }

  leave(id: number): boolean {
    const pointer = this.byId.get(id);
    if (!pointer?.buttons.size) return this.cancel(id);
    pointer.onCanvas = false;
    this.#track(pointer);
    return pointer.ownsPress;
  }

  cancelPresses(): void {
    for (const pointer of [...this.byId.values()]) {
      pointer.pressedBeside = null;
      this.#endPress(pointer);
    }
  }

  cancelAll(): void {
    for (const pointer of [...this.byId.values()]) this.#remove(pointer);
  }

  /** Works hover out again, for pointers that have stood still while the layout moved. */
  refresh(): void {
    for (const pointer of this.byId.values()) this.#track(pointer);
  }

  /** Lets go, at once, of widgets that are hidden, disabled or detached. */
  forget(): void {
    this.#clicks.forget();
    for (const pointer of this.byId.values()) {
      const lost = [...pointer.held.keys()].filter((node) => !this.#isReachable(node));
      this.#endPress(pointer, lost);
      if (!pointer.path.every(this.#isReachable)) this.#follow(pointer, pointer.path.filter(this.#isReachable));
    }
  }

  readonly #isReachable = (node: Node): boolean => node.stage === this.#stage && !node.hidden && !node.disabled;

  /** The modal, if the pointer is on the canvas and outside it. */
  #modalBeside({ path, overSolid }: Pointer): Node | null {
    const { modal } = this.#focus;
    return modal && overSolid && !path.length ? modal : null;
  }

  #isHeldByAnother(pointer: Pointer, node: Node): boolean {
    if (this.byId.size > 1)
      for (const other of this.byId.values()) if (other !== pointer && other.held.has(node)) return true;
    return false;
  }

  #accepts(pointer: Pointer, node: Node): boolean {
    return this.#isReachable(node) && !this.#isHeldByAnother(pointer, node);
  }

  #send(pointer: Pointer, nodes: readonly Node[], type: string, detail?: object): void {
    if (!nodes.some((node) => this.#stage.filters.size || responds(node, type))) return;
    route(nodes, type, { ...pointer.detail, ...detail }, (node) => this.#accepts(pointer, node));
  }

  /** Finds or makes the pointer, and moves it to where the input is. */
  #locate(input: PointerInput, beforeTracking?: (pointer: Pointer) => void): Pointer {
    const id = input.pointerId ?? 1;
    let pointer = this.byId.get(id);
    if (!pointer) {
      if (this.byId.size >= MOST_POINTERS) this.#remove(this.byId.values().next().value!);
      this.byId.set(id, (pointer = new Pointer(id, input)));
    }
    pointer.update(input);
    beforeTracking?.(pointer);
    this.#track(pointer);
    return pointer;
  }

  #remove(pointer: Pointer): void {
    this.byId.delete(pointer.id);
    pointer.buttons.clear();
    pointer.onCanvas = false;
    this.#endPress(pointer);
    this.#follow(pointer, NO_NODES);
  }

  #track(pointer: Pointer): void {
    // Handlers may have changed the tree, and a hook that reads geometry must not run more of them in mid-search.
    this.#stage.settle();
    const { root } = this.#stage;
    const { width, height } = this.#stage.view;
    const { x, y, grab } = pointer;
    const onCanvas = pointer.onCanvas && x >= 0 && y >= 0 && x < width && y < height;
    const hit = onCanvas ? hitTest(root, x, y, this.#focus.modal) : null;
    pointer.overSolid = !!hit?.stopsPointer;
    let node = hit?.node ?? null;
    while (node && (!this.#isReachable(node) || (grab && !node.isWithin(grab) && !grab.isWithin(node))))
      node = node.parent;
    const { path } = pointer;
    const stays = node
      ? path.at(-1) === node && path.every((step, index) => step.parent === (path[index - 1] ?? null))
      : !path.length;
    if (!stays) this.#follow(pointer, node?.path() ?? NO_NODES);
  }

  /** Puts the pointer on a new path. Leaving goes from the inside out, and entering from the outside in. */
  #follow(pointer: Pointer, path: readonly Node[]): void {
    const { held, grab } = pointer;
    let shared = 0;
    while (shared < path.length && path[shared] === pointer.path[shared]) shared++;
    const left = pointer.path.slice(shared).reverse();
    const dragging = pointer.buttons.size > 0;
    pointer.path = path;
    for (const node of left) {
      if (!grab?.isWithin(node)) held.delete(node);
      else if (held.get(node) === 'armed') held.set(node, 'strayed');
    }
    const cross = (node: Node, type: string) => {
      this.#updateState(node);
      if (responds(node, type) && !this.#isHeldByAnother(pointer, node)) emit(node, type, pointer.detail, this.#stage);
    };
    for (const node of left) cross(node, dragging ? 'mouseDragLeave' : 'mouseLeave');
    for (const node of path.slice(shared)) {
      if (pointer.path.includes(node)) cross(node, dragging ? 'mouseDragEnter' : 'mouseEnter');
    }
  }

  /** Ends a press with no release, for the given widgets. The buttons stay down, so the release is still consumed. */
  #endPress(pointer: Pointer, nodes = [...pointer.held.keys()]): void {
    for (const node of nodes) {
      pointer.held.delete(node);
      if (pointer.grab === node) pointer.grab = null;
    }
    if (!pointer.held.size) pointer.stopTimers();
    for (const node of nodes) {
      this.#updateState(node);
      emit(node, 'mouseCancel', pointer.detail, this.#stage);
    }
  }

  #updateState(node: Node): void {
    let state: RolloverState = node === this.#pressedByKey ? 'down' : 'base';
    for (const pointer of this.#isReachable(node) ? this.byId.values() : []) {
      const hold = pointer.held.get(node);
      if (hold && hold !== 'other') state = 'down';
      // A finger does not hover.
      else if (
        state === 'base' &&
        (hold || (!pointer.buttons.size && pointer.type !== 'touch' && pointer.path.includes(node)))
      )
        state = 'over';
    }
    const previous = node.rollover;
    if (state === previous) return;
    node.ownExtras.rollover = state;
    if (node.extras.drawsRollover) mark(node, REDRAW);
    notify(node, 'doChangeState', this.#stage);
    emit(node, 'rollover', { state, previous }, this.#stage);
  }
}
