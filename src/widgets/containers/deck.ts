import { Container } from '../../core/container.js';
import { isReadable } from '../../core/readable.js';
import type { Live, Styles } from '../../core/style/types.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { checkChoice, checkString, demand } from '../../errors.js';

export interface DeckOptions extends WidgetOptions {
  /** The state to show once it has been added. The default is the first. */
  state?: string | null;
}

/** Shows one of several named children, and claims room for them all. */
export class Deck extends Container {
  static override themeKey = 'Deck';
  static override styles: Styles = {
    state: { type: 'string', default: null, affects: 'group' },
  };
  declare static custom_state?: string | null;

  readonly #children = new Map<string, Widget>();
  #shown: Widget | null = null;

  constructor(options?: Live<DeckOptions>) {
    super(options);
  }

  /** The state that is shown. With null, it is the first. */
  get state(): string | null {
    return (
      (this.resolveStyle('state').value as string | null) ??
      (this.firstChild && (this.slotOf(this.firstChild) as string))
    );
  }

  set state(state: string | null) {
    if (state !== null && state !== undefined && !isReadable(state) && !this.#children.has(state))
      demand(this, 'state', state, (value) => checkChoice(value, this.states, 'one of its states'));
    this.setStyles({ state });
    this.#show();
  }

  get states(): string[] {
    return this.children.map((child) => this.slotOf(child) as string);
  }

  /** Replaces the child that has this name. */
  addState<Child extends Widget>(name: string, child: Child): Child {
    demand(this, 'name', name, checkString);
    const old = this.#children.get(name);
    if (child && child === old) return child;
    const hidden = name !== (this.state ?? name);
    const onLink = () => {
      this.#children.set(name, child);
      if (!hidden) this.#shown = child;
      return () => {
        this.#children.delete(name);
        if (this.#shown === child) this.#shown = null;
      };
    };
    return this.attachChild(child, { slot: name, before: old, replace: old && [old], group: { hidden }, onLink });
  }

  getState(name: string): Widget | null {
    return this.#children.get(name) ?? null;
  }

  override remove(child: Widget): void {
    super.remove(child);
    this.#show();
  }

  protected override doRestyle(): void {
    this.#show();
  }

  #show(): void {
    const previous = this.#shown;
    const next = (this.#shown = this.#children.get(this.state!) ?? null);
    if (previous && previous !== next) this.setGroup(previous, { hidden: true });
    // A handler of the first may have changed the state again.
    if (next && next === this.#shown) this.setGroup(next, { hidden: false });
  }
}
