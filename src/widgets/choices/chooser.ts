import type { Handlers } from '../../core/event-types.js';
import { without } from '../../core/options.js';
import type { Styles } from '../../core/style/types.js';
import { demand } from '../../errors.js';
import type { ChangeEvent, ChangeEvents, ChangeSource } from '../controls/change.js';
import { CompoundControl } from '../controls/compound.js';
import type { ControlOptions } from '../controls/control.js';
import { clamp, stopAll } from '../controls/helpers.js';
import { type Choice, demandAmong, type FullChoice, readChoices } from './choice.js';
import { textOf } from '../../core/readable.js';

export interface ChooserOptions<Value = string> extends ControlOptions, Handlers<ChangeEvents<Value | null>> {
  choices?: readonly Choice<Value>[];
  /** The default is the first choice or, where there is a `text` to show until then, none. */
  value?: Value | null;
}

/** A control that shows one of several choices, or while none is chosen its `text`. */
export abstract class Chooser<Value = string> extends CompoundControl {
  static override events: readonly string[] = ['change'];
  static override ownOptions: readonly string[] = ['choices', 'value'];
  static override styles: Styles = { text: { type: 'string', default: '', live: true } };

  declare readonly eventTypes: ChangeEvents<Value | null>;
  onChange?(event: ChangeEvent<Value | null>): unknown;

  #choices: readonly FullChoice<Value>[];
  #index: number;
  #stopFollowing: (() => void) | undefined;

  constructor(options: ChooserOptions<Value> = {}) {
    super(without(options, 'choices', 'value'));
    this.#choices = readChoices(this, options.choices ?? []);
    this.#index = options.value === undefined ? this.#firstIndex : this.#indexOf(options.value);
    this.#followLabels();
  }

  /** Setting them keeps the value if it is among the new ones. */
  get choices(): readonly FullChoice<Value>[] {
    return this.#choices;
  }

  set choices(choices: readonly Choice<Value>[]) {
    const previous = this.value;
    const had = this.#index >= 0;
    this.#choices = readChoices(this, choices);
    this.#followLabels();
    const kept = had ? this.#choices.findIndex(({ value }) => value === previous) : -1;
    this.repack();
    this.#moveTo(kept < 0 ? this.#firstIndex : kept, previous, 'code');
  }

  /** Null while none is chosen. */
  get value(): Value | null {
    return this.#index < 0 ? null : this.#choices[this.#index]!.value;
  }

  set value(value: Value | null) {
    this.$chooseIndex(this.#indexOf(value), 'code');
  }

  /** -1 while none is chosen. */
  get selectedIndex(): number {
    return this.#index;
  }

  set selectedIndex(index: number) {
    demand(this, 'selectedIndex', index, (value) =>
      Number.isInteger(value) ? undefined : 'is not a whole number. Give one.',
    );
    this.$chooseIndex(clamp(index, -1, this.#choices.length - 1), 'code');
  }

  /** @internal */
  protected $chooseIndex(index: number, source: ChangeSource): void {
    this.#moveTo(index, this.value, source);
  }

  /** @internal */
  protected override get $writesCaption(): boolean {
    return true;
  }

  /** @internal */
  protected override get $writtenCaption(): string {
    return textOf(this.#choices[this.#index]?.label ?? this.text);
  }

  /** @internal */
  protected override get $possibleCaptions(): readonly string[] {
    return [this.text, ...this.#choices.map(({ label }) => textOf(label))];
  }

  get #firstIndex(): number {
    return this.text ? -1 : this.#choices.findIndex(({ disabled }) => !disabled);
  }

  #followLabels(): void {
    const labels = this.#choices.flatMap(({ label }) => (typeof label === 'string' ? [] : label));
    const refresh = () => {
      this.restyle();
      this.repack();
    };
    this.#stopFollowing?.();
    if (labels.length)
      this.#stopFollowing = this.whileAttached(() => stopAll(labels.map((label) => label.subscribe(refresh))));
  }

  #indexOf(value: Value | null): number {
    const values = this.#choices.map((choice) => choice.value);
    return value === null && !values.includes(value as Value) ? -1 : demandAmong(this, value, values);
  }

  #moveTo(index: number, previous: Value | null, source: ChangeSource): void {
    this.#index = index;
    this.restyle();
    this.regroup();
    const { value } = this;
    if (value !== previous) this.emit('change', { value, previous, source });
  }
}
