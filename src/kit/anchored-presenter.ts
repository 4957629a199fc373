import type { ActionEvent, KeyEvent } from '../core/event-types.js';
import { NODE } from '../core/node.js';
import { stopAll } from '../core/stops.js';
import { sameValue } from '../core/style/plain-data.js';
import type { Theme } from '../core/style/theme.js';
import { leaveParent } from '../core/tree.js';
import type { Widget } from '../core/widget.js';
import { checkFunction, checkNumber, demand, UsageError } from '../errors.js';
import { inset, insetsOf } from '../geometry/insets.js';
import type { Point, Rect } from '../geometry/rect.js';
import { Gui } from '../gui/gui.js';
import { offerBack } from './back-offers.js';
import { DIALOG_LAYER, FloatingLayer, NOTICE_LAYER } from './floating-layer.js';
import { consume } from './input.js';
import { rectIn } from './layout.js';
import { Presenter, type PresenterRules } from './presenter.js';
import { checkWidget, demandGui } from './tree.js';

/** What a widget is placed by. All is in the pixels that it is laid out in, which are smaller where it is scaled down. */
export interface AnchoredRoom {
  readonly screen: Rect;
  /** The screen, less a margin. */
  readonly area: Rect;
  /** The part of the anchor that shows, or the point that the widget was opened at. */
  readonly anchor: Rect;
  /** Whether the anchor's layout runs from right to left. */
  readonly isRightToLeft: boolean;
}

export interface AnchoredRules<Response> extends PresenterRules<Response> {
  /** Gives the widget its rectangle, in each layout. `placeBeside` does the usual thing. */
  place(room: AnchoredRoom): Rect;
  /** Runs before each opening. It may throw to refuse the anchor. */
  prepare?(anchor: Widget): void;
  /** Whether it takes focus and blocks all else. The default is false. */
  isModal?(): boolean;
  /** With false it only shows, above dialogs, and the pointer passes through it. The default is true. */
  takesInput?(): boolean;
  /** Another open widget that it is a part of, as a submenu is of its menu. It shares that one's layer and modality. */
  partOf?(): Widget | null;
  /** Escape, a press outside, or the loss or change of its anchor asks it to go. The default is to close with no response. */
  dismiss?(): void;
}

interface Anchoring<Response> {
  readonly anchor: Widget;
  /** From the anchor's corner. */
  readonly at: Point | undefined;
  /** What is given the anchor's theme. */
  readonly themed: Widget | null;
  lentTheme?: Theme | null;
  promise?: Promise<Response | undefined>;
}

const SCREEN_MARGIN = 6;
const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

const anchorings = /*#__PURE__*/ new WeakMap<Widget, { readonly anchor: Widget }>();

/** A widget and all that it belongs to, the innermost first. What floats belongs to the anchor that it is open beside. */
export function ownersOf(widget: Widget | null): Widget[] {
  const owners: Widget[] = [];
  for (let step = widget; step; step = anchorings.get(step)?.anchor ?? step.parent) owners.push(step);
  return owners;
}

/**
 * Floats a widget beside an anchor. The widget follows the anchor and takes its theme. It closes on Escape, on a press
 * outside, and when the anchor is hidden, disabled, removed or scrolled out of view.
 */
export class AnchoredPresenter<Response = unknown> {
  readonly #owner: Widget;
  readonly #rules: AnchoredRules<Response>;
  readonly #presenter: Presenter<Response>;
  #anchoring: Anchoring<Response> | null = null;
  /** In the GUI's own coordinates, which are the layer's. */
  #anchorRect = NOWHERE;
  #isRightToLeft = false;

  constructor(owner: Widget, rules: AnchoredRules<Response>) {
    this.#presenter = new Presenter(owner, rules);
    demand(owner, 'rules.place', (rules as AnchoredRules<Response> | undefined)?.place, checkFunction);
    this.#owner = owner;
    this.#rules = rules;
    offerBack(owner, () => this.isOpen && this.#takesInput);
  }

  get isOpen(): boolean {
    return this.#presenter.isOpen;
  }

  /** The widget that it is open beside. */
  get anchor(): Widget | null {
    return this.#anchoring?.anchor ?? null;
  }

  /** Opens beside a widget or, with `at`, beside that point of the widget, given in GUI coordinates. */
  open(anchor: Widget, at?: Point): Promise<Response | undefined> {
    const owner = this.#owner;
    demand(owner, 'anchor', anchor, checkWidget);
    if (at) for (const name of ['x', 'y'] as const) demand(owner, `at.${name}`, at[name], checkNumber);
    const gui = Gui.of(anchor);
    if (!gui || ownersOf(anchor).includes(owner))
      throw new UsageError(owner, `cannot open beside ${anchor}. Give another widget that is in a GUI.`);
    demandGui(owner, gui);
    if (this.#anchoring?.anchor === anchor && !at) return this.#anchoring.promise ?? this.#presenter.open(gui);
    if (this.isOpen) this.#dismiss();
    // That may have been vetoed, or a handler may have opened it again.
    if (this.#anchoring) return this.#anchoring.promise ?? Promise.resolve(undefined);
    if (owner.parent) throw new UsageError(owner, 'it already has a parent. A popup is opened, and not added.');
    this.#rules.prepare?.(anchor);

    const hostLayer = this.#rules.partOf?.()?.parent;
    const isShared = hostLayer instanceof FloatingLayer;
    const layer = isShared ? hostLayer : new FloatingLayer({ takesPointers: this.#takesInput });
    const isModal = this.#rules.isModal?.() ?? false;
    const { x, y } = anchor.rect;
    // The theme goes on the layer where it can, so that one of the widget's own wins.
    const hasOwnTheme = owner[NODE].extras.ownTheme !== undefined;
    const anchoring: Anchoring<Response> = {
      anchor,
      at: at && { x: at.x - x, y: at.y - y },
      themed: !isShared ? layer : hasOwnTheme ? null : owner,
    };
    anchoring.promise = this.#presenter.open(gui, {
      layer: this.#takesInput ? DIALOG_LAYER : NOTICE_LAYER,
      modal: isModal && !isShared,
      join: () => this.#join(gui, layer, anchoring, isModal),
    });
    return anchoring.promise;
  }

  /** Returns whether it closed. */
  close(response?: Response): boolean {
    return this.isOpen && this.#presenter.close(response);
  }

  get #takesInput(): boolean {
    return this.#rules.takesInput?.() ?? true;
  }

  /** Whether a dialog or another popup has opened over it, and has the input. */
  get #isCovered(): boolean {
    const layer = this.#owner.parent;
    if (!layer?.parent || !this.#takesInput) return false;
    const siblings = layer.parent.children;
    return siblings.slice(siblings.indexOf(layer) + 1).some(({ modal, isHidden }) => modal && !isHidden);
  }

  #join(gui: Gui, layer: FloatingLayer, anchoring: Anchoring<Response>, isModal: boolean): void {
    const owner = this.#owner;
    this.#anchoring = anchoring;
    anchorings.set(owner, anchoring);
    this.#presenter.untilClosed(
      stopAll([
        gui.on('settle', () => this.#follow(anchoring)),
        gui.on('anyPress', ({ widget }) => this.#takePress(widget)),
        // What has focus is asked first.
        isModal
          ? layer.on('action', (event) => this.#takeBack(event), { first: true })
          : gui.on('keyDown', (event) => this.#takeBack(event)),
        () => this.#forget(anchoring),
      ]),
    );
    this.#follow(anchoring);
    if (this.#anchoring !== anchoring) return;
    layer.add(owner, { screenMargin: SCREEN_MARGIN, floatIn: (screen, scale) => this.#floatIn(screen, scale) });
  }

  #forget({ themed, lentTheme }: Anchoring<Response>): void {
    this.#anchoring = null;
    anchorings.delete(this.#owner);
    if (themed === this.#owner && lentTheme !== undefined) themed.theme = undefined;
  }

  #floatIn(screen: Rect, scale: number): Rect {
    const { x, y, width, height } = this.#anchorRect;
    const unscaled = (edge: number) => SCREEN_MARGIN + (edge - SCREEN_MARGIN) / scale;
    return this.#rules.place({
      screen,
      area: inset(screen.width, screen.height, insetsOf(SCREEN_MARGIN)),
      anchor: { x: unscaled(x), y: unscaled(y), width: width / scale, height: height / scale },
      isRightToLeft: this.#isRightToLeft,
    });
  }

  #dismiss(): void {
    if (this.#rules.dismiss) this.#rules.dismiss();
    else this.close();
  }

  #takePress(widget: Widget | null): void {
    // An anchor that still takes presses may mean to toggle it, or to go on typing.
    const isOnAnchor = this.#takesInput && !this.#anchoring?.at && this.anchor?.contains(widget);
    const isInside = ownersOf(widget).includes(this.#owner);
    if (!isOnAnchor && !isInside && !this.#isCovered) this.#dismiss();
  }

  #takeBack(event: ActionEvent | KeyEvent): void {
    if (event.action !== 'back' || event.defaultPrevented || this.#isCovered) return;
    if (this.#takesInput) consume(event);
    if (!event.repeat) this.#dismiss();
  }

  #follow(anchoring: Anchoring<Response>): void {
    const { anchor, at, themed } = anchoring;
    const gui = Gui.of(anchor);
    const shown = gui && anchor.isEnabled && anchor.visibleRect;
    // Settling may have run handlers.
    if (this.#anchoring !== anchoring) return;
    if (!shown) {
      this.#dismiss();
      // With nothing to stand beside, it goes in spite of a veto.
      if (this.#anchoring === anchoring) leaveParent(this.#owner);
      return;
    }
    const { x, y } = anchor.rect;
    const rect = rectIn(gui, at ? { ...NOWHERE, x: x + at.x, y: y + at.y } : shown);
    const { isRightToLeft } = anchor;
    if (!sameValue(rect, this.#anchorRect) || isRightToLeft !== this.#isRightToLeft) this.#owner.parent?.repack();
    this.#isRightToLeft = isRightToLeft;
    this.#anchorRect = rect;

    // A shared layer may wear the theme of another anchor than this one.
    const inherited = (themed?.parent ?? gui).theme;
    const theme = anchor.theme === inherited ? undefined : anchor.theme;
    if (themed && theme !== anchoring.lentTheme) themed.theme = anchoring.lentTheme = theme;
  }
}
