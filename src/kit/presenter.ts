import { leaveParent } from '../core/tree.js';
import type { Widget } from '../core/widget.js';
import { checkFunction, demand, UsageError } from '../errors.js';
import type { Gui } from '../gui/gui.js';
import type { Color } from '../paint/color.js';
import { setFallbackStyles } from './fallback-styles.js';
import { DIALOG_LAYER } from './floating-layer.js';
import { setOwnerCollapsed } from './overrides.js';
import { fadeIn, fadeOut } from './showing.js';
import { ancestryOf, checkWidget, demandGui } from './tree.js';

/** How a widget hears of its opening and closing. It emits its own events from these. */
export interface PresenterRules<Response> {
  /** `close` asks this while the widget is still in place. False is a veto. */
  mayClose?(response: Response | undefined): boolean;
  opened?(): void;
  /** The widget has gone. `wasRemoved` says that it was taken out of its GUI, so that `mayClose` was not asked. */
  closed?(response: Response | undefined, wasRemoved: boolean): void;
}

/** Where and how a widget shows while it is open. */
export interface Presentation {
  /** Its layer in the GUI. The default is `DIALOG_LAYER`. */
  readonly layer?: number;
  /** Whether it blocks all else. A `modal` style that its user has given wins. */
  readonly modal?: boolean;
  /** It lies under the widget, and shows while that does. */
  readonly backdrop?: Widget;
  /** Puts the widget in a carrier, such as a FloatingLayer. A carrier that is in no GUI comes and goes with the widget. */
  join?(): void;
}

/** One spell of being open. */
interface Showing<Response> {
  readonly gui: Gui;
  readonly promise: Promise<Response | undefined>;
  readonly resolve: (response: Response | undefined) => void;
  readonly stops: (() => void)[];
  /** The parent that opening gave the widget. */
  holder: Widget | null;
  /** What was put in the GUI to carry it. */
  carrier: Widget | null;
  readonly backdrop: Widget | undefined;
}

/** Returns whether it closed, or null to have the child taken out as usual. */
type Closer = (response: unknown) => boolean | null;

const closers = /*#__PURE__*/ new WeakMap<Widget, Closer>();

/** For a holder that is nothing without its child, as a screen is. When that child closes, `closer` acts in its place. */
export function takeOverClosing(holder: Widget, closer: Closer | null): void {
  if (closer) closers.set(holder, closer);
  else closers.delete(holder);
}

/** Opens a widget over a GUI and closes it again: the layer, the modality, the promise and the veto. */
export class Presenter<Response = unknown> {
  readonly #owner: Widget;
  readonly #rules: PresenterRules<Response>;
  #showing: Showing<Response> | null = null;
  #isAsking = false;

  constructor(owner: Widget, rules: PresenterRules<Response> = {}) {
    demand('Presenter', 'owner', owner, checkWidget);
    this.#owner = owner;
    this.#rules = rules;
    owner.on('detach', () => this.#noteRemoval());
  }

  get isOpen(): boolean {
    return this.#showing !== null;
  }

  /** The promise gives the response, or `undefined` if the widget goes any other way. While open, it gives the same one. */
  open(gui: Gui, presentation: Presentation = {}): Promise<Response | undefined> {
    const owner = this.#owner;
    demandGui(owner, gui);
    // From `mayClose`, it opens again once it has closed.
    if (this.#isAsking) return Promise.resolve().then(() => this.open(gui, presentation));
    if (this.#showing?.gui === gui) return this.#showing.promise;
    if (owner.parent)
      throw new UsageError(owner, 'it already has a parent. Close it, or remove it, before opening it.');

    let resolve!: (response: Response | undefined) => void;
    const promise = new Promise<Response | undefined>((settle) => (resolve = settle));
    const showing: Showing<Response> = {
      gui,
      promise,
      resolve,
      stops: [],
      holder: null,
      carrier: null,
      backdrop: presentation.backdrop,
    };
    this.#showing = showing;
    try {
      this.#show(showing, presentation);
    } catch (error) {
      if (this.#showing === showing) this.#end(showing, undefined, owner.parent);
      throw error;
    }
    if (this.#showing === showing) this.untilClosed(fadeIn(owner, presentation.backdrop));
    if (this.#showing === showing) this.#rules.opened?.();
    return promise;
  }

  /** Takes the widget out of any parent, whether it was opened or added, unless that is vetoed. Returns whether it did. */
  close(response?: Response): boolean {
    const owner = this.#owner;
    if (this.#isAsking || !(this.#showing || owner.parent)) return false;
    const isAllowed = this.#ask(response);
    const showing = this.#showing;
    const isInPlace = showing ? owner.isAttached : owner.parent !== null;
    if (!isAllowed && isInPlace) return false;

    if (showing) fadeOut(owner, (showing.backdrop as { color?: Color } | undefined)?.color ?? null);
    if (showing) this.#end(showing, response, owner.parent);
    else if (!this.#leave(response)) return false;
    this.#rules.closed?.(response, false);
    return true;
  }

  /** Calls `stop` when the widget closes, or at once if it is not open. */
  untilClosed(stop: () => void): void {
    demand(this.#owner, 'stop', stop, checkFunction);
    if (this.#showing) this.#showing.stops.push(stop);
    else stop();
  }

  // Any step may run a handler that closes the widget again.
  #show(showing: Showing<Response>, presentation: Presentation): void {
    const owner = this.#owner;
    const { gui } = showing;
    const { layer = DIALOG_LAYER, modal = false, backdrop } = presentation;
    if (backdrop) this.#addBackdrop(gui, backdrop, layer);
    presentation.join?.();
    if (this.#showing !== showing) return;
    showing.holder = owner.parent ?? gui;

    const top = owner.isAttached ? owner : ancestryOf(owner).at(-1)!;
    if (top !== owner) showing.carrier = top;
    if (modal) {
      setFallbackStyles(top, { modal });
      this.untilClosed(() => setFallbackStyles(top, { modal: undefined }));
    }
    if (!top.isAttached) gui.add(top, layer);
    if (!modal || this.#showing !== showing) return;
    // Only now is it known what the theme says.
    setFallbackStyles(top, { modal });
    if (top.modal) gui.input.cancelPresses();
  }

  #addBackdrop(gui: Gui, backdrop: Widget, layer: number): void {
    gui.add(backdrop, layer);
    this.untilClosed(() => leaveParent(backdrop));
    // What cannot be seen must not go on dimming the GUI.
    const follow = () => setOwnerCollapsed(backdrop, this.#owner.isHidden);
    follow();
    this.untilClosed(gui.on('settle', follow));
  }

  #ask(response: Response | undefined): boolean {
    this.#isAsking = true;
    try {
      return this.#rules.mayClose?.(response) ?? true;
    } finally {
      this.#isAsking = false;
    }
  }

  /** Closes a widget that was added, and not opened. */
  #leave(response: Response | undefined): boolean {
    const { parent } = this.#owner;
    const hasClosed = parent && closers.get(parent)?.(response);
    if (typeof hasClosed === 'boolean') return hasClosed;
    leaveParent(this.#owner);
    return true;
  }

  #noteRemoval(): void {
    const showing = this.#showing;
    // Within `close`, that call gives the response.
    if (!showing || this.#isAsking) return;
    this.#end(showing, undefined, showing.holder);
    this.#rules.closed?.(undefined, true);
  }

  /** A handler may have given the widget another parent than `holder`, which it then keeps. */
  #end(showing: Showing<Response>, response: Response | undefined, holder: Widget | null): void {
    this.#showing = null;
    for (const stop of showing.stops) stop();
    if (!this.#showing && this.#owner.parent === holder) leaveParent(this.#owner);
    if (showing.carrier && !showing.carrier.contains(this.#owner)) leaveParent(showing.carrier);
    showing.resolve(response);
  }
}
