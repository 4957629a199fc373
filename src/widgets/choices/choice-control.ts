import type { Handlers } from '../../core/event-types.js';
import { without } from '../../core/options.js';
import { textOf } from '../../core/readable.js';
import type { Live, Styles } from '../../core/style/types.js';
import { demand } from '../../errors.js';
import type { ChangeEvent, ChangeEvents } from '../../kit/change.js';
import { ChoiceModel } from '../../kit/choice-model.js';
import type { Choice, FullChoice } from '../../kit/choice.js';
import { Caption } from '../foundation/caption.js';
import { Control, type ControlOptions } from '../foundation/control.js';

export interface ChooserOptions<Value = string> extends ControlOptions, Handlers<ChangeEvents<Value | null>> {
  choices?: readonly Choice<Value>[];
  /** The default is the first choice or, where there is a `text` to show until then, none. */
  value?: Value | null;
}

/** A control that shows one of several choices, or while none is chosen its `text`. */
export abstract class ChoiceControl<Value = string> extends Control {
  static override events: readonly string[] = ['change'];
  static override ownOptions: readonly string[] = ['choices', 'value'];
  static override styles: Styles = { text: { type: 'string', default: '', live: true } };

  declare readonly eventTypes: ChangeEvents<Value | null>;
  onChange?(event: ChangeEvent<Value | null>): unknown;

  readonly #model: ChoiceModel<Value>;

  constructor(options: Live<ChooserOptions<Value>, 'foreground' | 'choices' | 'value'> = {}) {
    super(without(options, 'choices', 'value'));
    const { choices, value } = options;
    const model = (this.#model = new ChoiceModel(this, { choices, value, picksFirst: () => !this.text }));
    new Caption(this, {
      text: (usual) => textOf(model.chosen?.label ?? usual),
      alternatives: () => [this.text, ...model.choices.map(({ label }) => textOf(label))],
    });
  }

  /** Setting them keeps the value if it is among the new ones. */
  get choices(): readonly FullChoice<Value>[] {
    return this.#model.choices;
  }

  set choices(choices: readonly Choice<Value>[]) {
    this.#model.choices = choices;
  }

  /** Null while none is chosen. */
  get value(): Value | null {
    return this.#model.value;
  }

  set value(value: Value | null) {
    this.#model.set(value);
  }

  /** -1 while none is chosen. */
  get selectedIndex(): number {
    return this.#model.index;
  }

  set selectedIndex(index: number) {
    demand(this, 'selectedIndex', index, (value) =>
      Number.isInteger(value) ? undefined : 'is not a whole number. Give one.',
    );
    this.#model.setIndex(index);
  }

  /** Sets `value`, and reports the change as the player's. */
  protected setValueAsPlayer(value: Value | null): void {
    this.#model.set(value, 'player');
  }
}
