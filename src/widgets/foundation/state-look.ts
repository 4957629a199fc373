import type { WidgetState } from '../../core/node.js';
import type { ResolvedStateStyle } from '../../core/style/types.js';
import { NO_STAND_INS, type StandIns, WHILE_CHECKED, withStandIns } from './alternate-looks.js';
import { stateLooks } from './fittings.js';
import { shownStateOf } from './readers.js';
import type { Surface } from './surface.js';

/** How a surface departs from the usual look of its state. Each is asked whenever it is restyled or its state changes. */
export interface LookRules {
  /** The state to show in place of its own, as a button that stays down while it waits for a key. */
  state?(own: WidgetState): WidgetState;
  /** While it is, the `checked` and `checkedOver` styles stand in for `base` and `over`, and its parts show it. */
  checked?(): boolean;
  /** Other sets of state styles that stand in for the usual ones just now, or null. Return the same few objects each time. */
  standIns?(): StandIns | null;
  /** Any other change to the state styles. */
  styles?(usual: readonly ResolvedStateStyle[]): readonly ResolvedStateStyle[];
  /** For a control: the name of the style that colours its caption. */
  textColor?(usual: string, state: WidgetState): string;
}

/**
 * Changes the look that a surface shows. A second one on the same surface works on the result of the first, so a subclass
 * can add to a stock widget's. When something that a rule reads has changed and is no style, call `restyle()`.
 */
export class StateLook {
  readonly #rules: LookRules;
  readonly #earlier: StateLook | undefined;
  #ownState: WidgetState;

  constructor(surface: Surface, rules: LookRules) {
    this.#rules = rules;
    this.#earlier = stateLooks.get(surface);
    this.#ownState = this.#earlier?.ownState ?? shownStateOf(surface);
    stateLooks.set(surface, this);
  }

  /** The state that the surface was last told of, before any rule. @internal */
  get ownState(): WidgetState {
    return this.#ownState;
  }

  /** @internal */
  get changesState(): boolean {
    return !!this.#rules.state || !!this.#earlier?.changesState;
  }

  /** @internal */
  get isChecked(): boolean {
    return this.#rules.checked?.() ?? this.#earlier?.isChecked ?? false;
  }

  /** @internal */
  pickState(own: WidgetState): WidgetState {
    this.#ownState = own;
    const state = this.#earlier?.pickState(own) ?? own;
    return this.#rules.state?.(state) ?? state;
  }

  /** @internal */
  pickStyles(given: readonly ResolvedStateStyle[]): readonly ResolvedStateStyle[] {
    const styles = withStandIns(given, this.#standIns);
    return this.#changeStyles(styles);
  }

  /** @internal */
  pickTextColor(usual: string, state: WidgetState): string {
    const color = this.#earlier?.pickTextColor(usual, state) ?? usual;
    return this.#rules.textColor?.(color, state) ?? color;
  }

  /** The newest look that has stand-ins just now decides. */
  get #standIns(): StandIns {
    const own = this.#rules.standIns?.();
    if (own) return own;
    if (this.#rules.checked?.()) return WHILE_CHECKED;
    return this.#earlier ? this.#earlier.#standIns : NO_STAND_INS;
  }

  #changeStyles(usual: readonly ResolvedStateStyle[]): readonly ResolvedStateStyle[] {
    const styles = this.#earlier ? this.#earlier.#changeStyles(usual) : usual;
    return this.#rules.styles?.(styles) ?? styles;
  }
}
