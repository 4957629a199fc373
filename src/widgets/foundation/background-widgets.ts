import type { WidgetState } from '../../core/node.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import type { Check } from '../../errors.js';
import type { Appearance } from '../../paint/appearance.js';
import { APPEARANCE_STYLES, Background } from '../display/background.js';
import { FALLBACK, type Looks, STATES } from './looks.js';

/** Any widget with these two members can be a background. */
export interface BackgroundWidget extends Widget {
  /** An empty background gives way to that of the state before it. */
  readonly isEmpty: boolean;
  /** Receives the `<state>_<attribute>` styles of its state, by their camelCase names. */
  setAppearance(attributes: object): void;
}

export const checkBackground: Check = (value) => {
  const widget = value as Partial<BackgroundWidget> | null | undefined;
  return typeof widget?.setAppearance === 'function' && 'isEmpty' in widget
    ? undefined
    : 'cannot be a background. Give a widget with isEmpty and setAppearance(), such as a Background.';
};

/** What the backgrounds need from their surface. */
export interface Owner {
  /** The user's inner class for this state alone. */
  classOf(state: WidgetState): WidgetClass<BackgroundWidget> | null;
  attach(widget: BackgroundWidget, replacing: BackgroundWidget | undefined, silent: boolean): void;
  detach(widget: BackgroundWidget): void;
  setAttributes(state: WidgetState, attributes: object): void;
}

/** A stock background. Edits go to its surface's styles, so they fall back and beat the theme as those do. */
class StockBackground extends Background {
  readonly #edit: (attributes: object) => void;

  constructor(edit: (attributes: object) => void) {
    super();
    this.#edit = edit;
    for (const name of Object.keys(APPEARANCE_STYLES)) {
      Object.defineProperty(this, name, {
        get: () => this.resolveStyle(name).value,
        set: (value: unknown) => edit({ [name]: value }),
      });
    }
  }

  override setAppearance(appearance: Appearance): void {
    this.#edit(appearance);
  }

  show(appearance: Appearance): void {
    super.setAppearance(appearance);
  }
}

interface Entry {
  readonly widget: BackgroundWidget;
  readonly assigned: boolean;
  /** Someone may hold a reference to it. */
  kept: boolean;
  given: Appearance | null;
}

/** The background widgets of one surface. Most surfaces draw shared appearances, and have none. */
export class BackgroundWidgets {
  readonly #owner: Owner;
  readonly #entries = new Map<WidgetState, Entry>();

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  /** The states whose background is the user's own. */
  get replaced(): WidgetState[] {
    return STATES.filter((state) => this.#entries.get(state)?.assigned || this.#owner.classOf(state));
  }

  get all(): BackgroundWidget[] {
    return [...this.#entries.values()].map(({ widget }) => widget);
  }

  /** The state's widget, made if need be. */
  keep(state: WidgetState): BackgroundWidget {
    const entry = this.#entries.get(state) ?? this.#make(state);
    entry.kept = true;
    return entry.widget;
  }

  assign(state: WidgetState, widget: BackgroundWidget): void {
    if (widget !== this.#entries.get(state)?.widget) this.#put(state, widget, true);
  }

  /** Makes the widgets that the looks need, drops the rest, and hands each its attributes. */
  update(looks: Looks): void {
    for (const state of STATES) {
      const needed = state === 'base' || looks.styled.includes(state) || this.#owner.classOf(state);
      const entry = this.#entries.get(state) ?? (needed ? this.#make(state) : undefined);
      const appearance = looks.appearances[state];
      if (entry && !needed && !entry.kept) {
        this.#entries.delete(state);
        this.#owner.detach(entry.widget);
      } else if (entry && entry.given !== appearance) {
        const isFirst = !entry.given;
        entry.given = appearance;
        if (entry.widget instanceof StockBackground) entry.widget.show(appearance);
        else if (!isFirst || Object.keys(appearance).length) entry.widget.setAppearance(appearance);
      }
    }
  }

  /** The state whose widget shows for `wanted`. */
  pick(wanted: WidgetState, looks: Looks): [state: WidgetState, widget: BackgroundWidget | undefined] {
    const { replaced } = this;
    for (let state = wanted; ; state = FALLBACK[state]!) {
      const widget = this.#entries.get(state)?.widget;
      if (state === 'base' || looks.styled.includes(state) || (replaced.includes(state) && !widget?.isEmpty))
        return [state, widget];
    }
  }

  /** A state with no inner class takes that of the state before it. */
  #make(state: WidgetState): Entry {
    let type: WidgetClass<BackgroundWidget> | null = null;
    for (let from: WidgetState | null = state; from && !type; from = FALLBACK[from]) type = this.#owner.classOf(from);
    return this.#put(
      state,
      type ? new type() : new StockBackground((attributes) => this.#owner.setAttributes(state, attributes)),
      false,
    );
  }

  #put(state: WidgetState, widget: BackgroundWidget, assigned: boolean): Entry {
    this.#owner.attach(widget, this.#entries.get(state)?.widget, !assigned);
    const entry = { widget, assigned, kept: assigned, given: null };
    this.#entries.set(state, entry);
    return entry;
  }
}
