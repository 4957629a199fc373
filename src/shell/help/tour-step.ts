import { startTimer } from '../../core/event-tools.js';
import { NODE } from '../../core/node.js';
import { stopAll } from '../../core/stops.js';
import type { Widget } from '../../core/widget.js';
import { show } from '../../errors.js';
import type { Gui } from '../../gui/gui.js';
import { filterInput, movesFocus, type PlayerEvent } from '../../kit/input-filter.js';
import { usesKeys } from '../../kit/input.js';
import { ownersOf } from '../../kit/anchored-presenter.js';
import type { TourCard } from './tour-card.js';
import { demonstrate } from './tour-demo.js';
import type { TourLayer } from './tour-layer.js';
import { findTargets, type TourPage } from './tour-page.js';

export interface TourScene {
  readonly gui: Gui;
  readonly layer: TourLayer;
  readonly card: TourCard;
  next(): void;
  skip(): void;
  warn(problem: string): void;
}

/** A target may be on a screen that is still on its way in. */
const GRACE_MS = 600;

/** One page while it shows: it follows the targets, and keeps the player to them and the card. */
export class TourStep {
  readonly #page: TourPage;
  readonly #scene: TourScene;
  readonly #stops: (() => void)[] = [];
  /** The targets that have been seen, each with what ends its watch. */
  readonly #watched = new Map<Widget, () => void>();
  #targets: Widget[] = [];
  #pointedAt: Widget | null = null;
  #stopGrace: (() => void) | null = null;
  #isWaiting = false;
  #stopTurning: (() => void) | null = null;
  /** The targets have been used, and may well be gone for that. */
  #isUsed = false;
  #isOver = false;
  #lastFocused: Widget | null = null;

  constructor(page: TourPage, scene: TourScene) {
    this.#page = page;
    this.#scene = scene;
  }

  begin(): void {
    const { gui, next } = this.#scene;
    const { duration, waitFor } = this.#page;
    this.#stops.push(
      gui.on('settle', () => this.#follow()),
      filterInput(gui, (event) => this.#filter(event)),
    );
    if (duration) this.#stops.push(gui.after(duration, next));
    this.#follow();
    if (!this.#isWaiting) this.#scene.card.focus();
    const stop = typeof waitFor === 'function' ? waitFor(() => this.#done()) : undefined;
    if (typeof stop === 'function') this.#stops.push(stop);
  }

  end(): void {
    this.#isOver = true;
    this.#stopTurning?.();
    this.#stopGrace?.();
    stopAll([...this.#stops, ...this.#watched.values()])();
  }

  /** The game's own handlers of the event come first, and a drag is let finish. */
  #done(): void {
    if (this.#isOver || this.#stopTurning) return;
    this.#isUsed = true;
    const isHeld = () => this.#targets.some(({ rolloverState }) => rolloverState === 'down');
    this.#stopTurning = startTimer(this.#scene.gui[NODE], 0, () => isHeld() || this.#scene.next());
  }

  #follow(): void {
    if (this.#isOver) return;
    const { gui, layer, card } = this.#scene;
    const { waitFor, side } = this.#page;
    const found = findTargets(this.#page, gui);
    const targets = (this.#targets = found.filter((widget) => widget !== null));
    const isNew = targets.filter((widget) => !this.#watched.has(widget));
    for (const widget of isNew) this.#watch(widget);
    for (const widget of isNew.reverse()) widget.scrollIntoView();
    if (this.#isOver) return;
    // The finger goes to the first.
    const inOrder = [...targets].sort((a, b) => +(b === this.#pointedAt) - +(a === this.#pointedAt));
    layer.light(
      inOrder.flatMap(({ visibleRect }) => visibleRect ?? []),
      side,
    );

    const problem = this.#problemWith(found);
    if (problem) this.#stopGrace ??= gui.after(GRACE_MS, () => this.#isUsed || this.#scene.warn(problem));
    else this.#stopGrace = this.#stopGrace?.() ?? null;
    // What cannot be used must not be waited for.
    const waits = waitFor !== undefined && (!problem || this.#isUsed);
    const starts = waits && !this.#isWaiting;
    layer.isPierced = this.#isWaiting = waits;
    layer.modal = !waits;
    card.setWaiting(waits);
    if (starts && usesKeys(gui)) this.#focusTarget();
    if (waits) this.#keepFocusNear();
  }

  #problemWith(found: readonly (Widget | null)[]): string | null {
    const { target, waitFor, demo } = this.#page;
    const targets = this.#targets;
    if (found.includes(null)) {
      const names = [target]
        .flat()
        .map((each) =>
          typeof each === 'string'
            ? show(each)
            : typeof each === 'function'
              ? 'what its function gives'
              : `${each as Widget}`,
        );
      return `a target is not showing. It has: ${names.join(', ')}.`;
    }
    if (typeof waitFor === 'string' && !targets.some((widget) => widget[NODE].info.events.has(waitFor)))
      return `no target has the event ${show(waitFor)}.`;
    if (waitFor && targets.length && !targets.some((widget) => widget.isEnabled)) return 'its target is disabled.';
    const { gui, layer } = this.#scene;
    const modal = [...gui[NODE].stage!.modals]
      .filter(({ widget, hidden }) => !hidden && widget !== layer && !this.#isAbove(widget))
      .at(-1)?.widget;
    if (
      waitFor &&
      modal &&
      targets.length &&
      !targets.some((widget) => modal.contains(widget) || ownersOf(modal).includes(widget))
    )
      return `its target is under ${modal}.`;
    return typeof demo === 'object' && !targets.some(takesText) ? 'no target is a text field to type into.' : null;
  }

  #watch(widget: Widget): void {
    const { waitFor, demo } = this.#page;
    const stops: (() => void)[] = [];
    this.#watched.set(widget, stopAll(stops));
    if (typeof waitFor === 'string' && widget[NODE].info.events.has(waitFor))
      stops.push(widget.on(waitFor as 'click', ({ source }) => source === 'code' || this.#done(), { first: true }));
    // A setting's label shares its id with its control.
    const subject =
      this.#targets.find(typeof demo === 'object' ? takesText : ({ focusable }) => !!focusable) ??
      (typeof demo === 'object' ? null : this.#targets[0]);
    if (!demo || widget !== subject || this.#isUsed) return;
    this.#pointedAt = widget;
    stops.push(
      demonstrate(demo, widget, this.#scene.layer.finger, () => (waitFor ? this.#done() : (this.#isUsed = true))),
    );
  }

  #focusTarget(): void {
    if (!this.#targets.some((widget) => widget.focus())) this.#scene.card.focus();
  }

  /** A move to anything else goes on to the other of the two: the targets and the card. */
  #keepFocusNear(): void {
    const { gui, card } = this.#scene;
    const { focused } = gui;
    if (focused && !this.#isOpen(focused) && !this.#isUsed) {
      if (card.contains(this.#lastFocused) || !this.#lastFocused || !card.focus()) this.#focusTarget();
    }
    this.#lastFocused = gui.focused;
  }

  /** Whether it is in a dialog or a popup that has opened over the tour. */
  #isAbove(widget: Widget): boolean {
    const { gui, layer } = this.#scene;
    return gui.children.slice(gui.children.indexOf(layer) + 1).some((child) => child.modal && child.contains(widget));
  }

  /** Whether the player may use it. */
  #isOpen(widget: Widget): boolean {
    const isOurs = (owner: Widget) => owner === this.#scene.layer || (this.#isWaiting && this.#targets.includes(owner));
    return this.#isAbove(widget) || ownersOf(widget).some(isOurs);
  }

  #filter(event: PlayerEvent): boolean | ((widget: Widget) => boolean) {
    const { gui, skip } = this.#scene;
    const { type, target } = event;
    if (type === 'keyUp') return true;
    // A target that has made itself modal, as a listening KeyBinder does, needs Escape.
    if (this.#isAbove(target) || (target.modal && this.#targets.includes(target))) return true;
    if (type === 'keyDown' && event.action === 'back') {
      event.preventDefault();
      if (!event.repeat) skip();
      return false;
    }
    if (this.#isOpen(target)) return true;
    // A page that waits for something in the game leaves the game its keys.
    if (type === 'keyDown' && event.action && !movesFocus(event) && gui.focused) event.preventDefault();
    return type === 'keyDown' && this.#isWaiting && ((widget) => widget === gui);
  }
}

const takesText = (widget: Widget): boolean => 'selectAll' in widget && 'text' in widget;
