import type { WidgetState } from '../../core/node.js';
import { stopAll } from '../../core/stops.js';
import type { Live } from '../../core/style/types.js';
import { Widget } from '../../core/widget.js';
import { checkChoice, demand } from '../../errors.js';
import { Deck, type DeckOptions } from '../containers/deck.js';
import { FALLBACK } from '../foundation/looks.js';

export interface RolloverOptions extends DeckOptions {
  /** The widgets whose states it follows. With none, it follows its own. */
  controllers?: readonly Widget[];
}

/**
 * A deck of `base`, `over`, `down` and `off` that shows the most active state among its controllers, and `off` when all
 * are disabled. A state that is missing, or whose widget `isEmpty`, falls back as a background does.
 */
export class Rollover extends Deck {
  static override themeKey = 'Rollover';
  static override ownOptions: readonly string[] = ['controllers'];

  /** Each controller, with the function that stops following it. */
  readonly #controllers = new Map<Widget, () => void>();

  constructor({ controllers = [], ...options }: Live<RolloverOptions, 'controllers'> = {}) {
    super(options);
    demand(this, 'controllers', controllers, (value) =>
      Array.isArray(value) ? undefined : 'is not a list. Give [widget].',
    );
    for (const controller of controllers) this.addController(controller);
    this.on('attachChild', ({ child }) => {
      // A background that is repacked may have become empty, or stopped being so.
      child.on('repack', this.#follow);
      this.#follow();
    });
    this.on('detachChild', ({ child }) => {
      child.off('repack', this.#follow);
      this.#follow();
    });
  }

  override addState<Child extends Widget>(name: Exclude<WidgetState, 'focus'> | (string & {}), child: Child): Child {
    demand(this, 'name', name, (value) => checkChoice(value, ['base', 'over', 'down', 'off'], 'a rollover state'));
    return super.addState(name, child);
  }

  addController(controller: Widget): void {
    demand(this, 'controller', controller, (value) =>
      value instanceof Widget ? undefined : 'is not a widget. Give the one to follow.',
    );
    if (this.#controllers.has(controller)) return;
    // Listening only while attached lets a rollover that was removed be collected.
    const stop = this.whileAttached(() => {
      const stops = (['rollover', 'enable', 'disable'] as const).map((type) => controller.on(type, this.#follow));
      this.#follow();
      return stopAll(stops);
    });
    this.#controllers.set(controller, stop);
    this.#follow();
  }

  removeController(controller: Widget): void {
    this.#controllers.get(controller)?.();
    this.#controllers.delete(controller);
    this.#follow();
  }

  protected override doChangeState(): void {
    this.#follow();
  }

  readonly #follow = (): void => {
    const controllers = this.#controllers.size ? [...this.#controllers.keys()] : [this];
    const states = controllers.filter(({ isEnabled }) => isEnabled).map(({ rolloverState }) => rolloverState);
    let state: WidgetState | null =
      (['down', 'over', 'base'] as const).find((active) => states.includes(active)) ?? 'off';
    const isUsable = (name: string) => {
      const widget = this.getState(name) as { isEmpty?: boolean } | null;
      return widget && !widget.isEmpty;
    };
    while (state && !isUsable(state)) state = FALLBACK[state];
    // Through the style, because `base` may not be there: then nothing shows.
    this.setStyles({ state: state ?? 'base' });
    this.doRestyle();
  };
}
