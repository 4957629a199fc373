import { isAbove } from '../core/child-index.js';
import { emit, notify } from '../core/events.js';
import { FocusRing } from '../core/focus-ring.js';
import type { Node } from '../core/node.js';
import { reveal } from '../core/reveal.js';
import type { Stage } from '../core/stage.js';
import { mark, REDRAW } from '../core/stale.js';
import { type Direction, OPPOSITE } from '../geometry/directions.js';
import {
  boxInGui,
  canFocus,
  explicitNeighbor,
  firstOf,
  focusablesIn,
  inTabOrder,
  type LastPlace,
  spatialNeighbor,
  successorOf,
} from './navigation.js';

const LONGEST_TRAIL = 64;

/** Which widget has the keys, and which modal confines them. */
export class FocusManager {
  node: Node | null = null;
  /** Called when focus leaves a widget. */
  onLeave: (() => void) | null = null;
  readonly #stage: Stage;
  readonly #ring: FocusRing;
  /** Whether focus is shown. It is, unless a pointer was pressed more recently than a key. */
  #visible = true;
  #isMoving = false;
  /** The focused widget's place as of the last layout. It outlasts the widget until a successor is found. */
  #place: LastPlace | null = null;
  /** The modals that show, the topmost last, each with where focus was before it. */
  #modals: { readonly node: Node; before: LastPlace | null }[] = [];
  /** The latest moves by arrow, which the opposite arrows retrace. */
  #trail: { readonly from: Node; readonly direction: Direction }[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
    stage.overlays.add((this.#ring = new FocusRing(stage)));
  }

  get modal(): Node | null {
    // A handler may have closed some since the last layout.
    for (let index = this.#modals.length - 1; index >= 0; index--) {
      const { node } = this.#modals[index]!;
      if (node.stage === this.#stage && !node.hidden) return node;
    }
    return null;
  }

  /** The part of the tree that keys can reach. */
  get scope(): Node {
    return this.modal ?? this.#stage.root;
  }

  get hasFocusables(): boolean {
    return focusablesIn(this.scope, this.scope, 1).length > 0;
  }

  setVisible(visible: boolean): void {
    this.#visible = visible;
    if (this.node) this.#show(this.node);
  }

  /** Focuses a widget, or the first inside it. Under a modal, focus cannot be dropped. */
  focus(target: Node | null): boolean {
    const { scope } = this;
    const node = target && (canFocus(target, scope) ? target : firstOf(focusablesIn(target, scope)));
    if (node === undefined || (!node && this.modal)) return false;
    this.#moveTo(node);
    return true;
  }

  /** A press takes the keys only for a widget that asks. Under a modal the GUI has them anyway. */
  press(path: readonly Node[]): void {
    const wants = (node: Node) => canFocus(node, this.scope) && (!!this.modal || node.values.focusOnClick);
    this.setVisible(false);
    if (path.some((node) => node.values.preserveFocus)) return;
    this.focus(path.filter(wants).at(-1) ?? null);
  }

  /** Returns false where Tab should go on to the page. */
  tab(backward: boolean): boolean {
    const { node } = this;
    const order = this.tabStops(backward);
    const first = backward ? order[0] : firstOf([...order]);
    const next = node ? (order[order.indexOf(node) + 1] ?? (this.modal && order[0])) : first;
    this.#moveTo(next ?? null);
    return !!next || !!this.modal;
  }

  /** The widgets that Tab stops at, in the order that it goes. */
  tabStops(backward: boolean): Node[] {
    const { scope } = this;
    const order = inTabOrder(focusablesIn(scope, scope));
    if (backward) order.reverse();
    return this.#stage.pickTabStops?.(order, this.node) ?? order;
  }

  move(from: Node, direction: Direction): void {
    const { scope } = this;
    const trail = this.#trail;
    const last = trail.at(-1);
    const explicit = explicitNeighbor(from, direction, scope);
    const retraces = explicit === undefined && last?.direction === OPPOSITE[direction] && canFocus(last.from, scope);
    const next = retraces ? last.from : explicit === undefined ? spatialNeighbor(from, direction, scope) : explicit;
    if (!next) return;
    this.#moveTo(next);
    if (this.node === next)
      this.#trail = retraces ? trail.slice(0, -1) : [...trail.slice(-LONGEST_TRAIL), { from, direction }];
  }

  /** Lets go at once of a widget that is hidden, disabled or detached. Its successor waits for layout. */
  forget(): void {
    const { node } = this;
    if (this.#trail.some(({ from }) => !from.stage)) this.#trail = [];
    if (node && (node.stage !== this.#stage || node.hidden || node.disabled)) this.#lose();
  }

  /** After layout: follows modals that came or went, and finds focus a new home if it needs one. */
  refresh(): void {
    const stage = this.#stage;
    this.#followModals();
    const { scope } = this;
    if (this.node && !canFocus(this.node, scope)) this.#lose();
    // An `unfocus` handler may ask for this, while focus is on its way elsewhere.
    if (this.#isMoving && !this.node) return;
    if (this.node) this.#place = this.#placeOf(this.node);
    else if (this.#place) this.#moveTo(successorOf(this.#place, scope, stage.epoch) ?? null);
    else if (this.modal) this.#moveTo(firstOf(focusablesIn(scope, scope)) ?? null);
    stage.epoch++;
  }

  #followModals(): void {
    if (!this.#stage.modals.size && !this.#modals.length) return;
    const showing = [...this.#stage.modals].filter(({ hidden }) => !hidden).sort((a, b) => (isAbove(a, b) ? 1 : -1));
    const previous = this.#modals.at(-1)?.node ?? null;
    const old = this.#modals;
    // Focus goes back to where it was before the lowest of the modals that have closed from the top.
    let place = this.#place;
    while (old.length && !showing.includes(old.at(-1)!.node)) place = old.pop()!.before;
    // One that closes under another hands its place on to that one.
    old.forEach((entry, index) => {
      if (!showing.includes(entry.node)) old[index + 1]!.before = entry.before;
    });
    const known = (node: Node) => old.find((entry) => entry.node === node);
    this.#modals = showing.map((node) => known(node) ?? { node, before: place });
    const { modal } = this;
    if (modal === previous) return;
    const entering = modal && !known(modal);
    if (entering && this.node?.isWithin(modal)) return;
    this.#lose();
    if (!this.node) this.#place = entering ? null : place;
  }

  #placeOf(node: Node): LastPlace {
    const path = node.path();
    const last = this.#place;
    const before = last && last.lineage[1] === path[1] ? last.earlierSibling : (last?.lineage.at(-1) ?? null);
    return {
      lineage: path,
      box: boxInGui(node),
      screenShownIn: path[1]?.shownIn ?? 0,
      earlierSibling: before?.stage ? before : null,
    };
  }

  /** Drops focus, but remembers where it was. */
  #lose(): void {
    const previous = this.node;
    if (!previous) return;
    this.node = null;
    this.#trail = [];
    this.onLeave?.();
    this.#show(previous);
    emit(previous, 'unfocus', undefined, this.#stage);
  }

  #moveTo(node: Node | null): void {
    if (node !== this.node) {
      const wasMoving = this.#isMoving;
      this.#isMoving = true;
      this.#lose();
      this.#isMoving = wasMoving;
      // A handler may have moved focus itself, or taken the new widget away.
      if (this.node || (node && !canFocus(node, this.scope))) return;
      this.node = node;
      if (node) {
        this.#place = this.#placeOf(node);
        this.#show(node);
        emit(node, 'focus');
      }
    }
    if (!node) this.#place = null;
    else if (this.node === node) reveal(node);
  }

  #show(node: Node): void {
    const shows = node === this.node && this.#visible;
    if (shows === node.extras.showsFocus) return;
    node.ownExtras.showsFocus = shows;
    this.#ring.node = shows ? node : null;
    mark(node, REDRAW);
    this.#stage.wake();
    notify(node, 'doChangeState', this.#stage);
  }
}
