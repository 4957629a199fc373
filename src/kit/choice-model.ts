import { whileAttached } from '../core/event-tools.js';
import { NODE } from '../core/node.js';
import { mark, REGROUP, RESTYLE } from '../core/stale.js';
import { stopAll } from '../core/stops.js';
import type { Widget } from '../core/widget.js';
import { clamp } from '../geometry/numbers.js';
import type { ChangeSource } from './change.js';
import { type Choice, demandAmong, type FullChoice, readChoices } from './choice.js';
import { ValueModel } from './value-model.js';

export interface ChoiceModelOptions<Value> {
  readonly choices?: readonly Choice<Value>[];
  readonly value?: Value | null;
  /** Whether the first enabled choice stands in where no value is given, or the value is no longer among the choices. */
  readonly picksFirst?: () => boolean;
}

/** One of a list of choices, or none. The widget is repacked when the list, or a live label in it, changes. */
export class ChoiceModel<Value> extends ValueModel<Value | null> {
  readonly #picksFirst: () => boolean;
  #choices: readonly FullChoice<Value>[];
  #index: number;
  #stopFollowing: (() => void) | undefined;

  constructor(owner: Widget, { choices = [], value, picksFirst = () => true }: ChoiceModelOptions<Value> = {}) {
    super(owner, {});
    this.#picksFirst = picksFirst;
    this.#choices = readChoices(owner, choices);
    this.#index = value === undefined ? this.#fallbackIndex : this.#indexOf(value);
    this.#followLabels();
    this.adopt();
  }

  /** Setting them keeps the value if it is among the new ones. */
  get choices(): readonly FullChoice<Value>[] {
    return this.#choices;
  }

  set choices(choices: readonly Choice<Value>[]) {
    const chosen = this.chosen;
    this.#choices = readChoices(this.owner, choices);
    this.#followLabels();
    const kept = chosen ? this.#choices.findIndex(({ value }) => value === chosen.value) : -1;
    this.#showLabels();
    this.setIndex(kept < 0 ? this.#fallbackIndex : kept);
  }

  get chosen(): FullChoice<Value> | null {
    return this.#choices[this.#index] ?? null;
  }

  /** Null while none is chosen. Setting one that is not among the choices is an error. */
  override get value(): Value | null {
    return this.chosen ? this.chosen.value : null;
  }

  /** -1 while none is chosen. */
  get index(): number {
    return this.#index;
  }

  /** An index beyond either end goes to the last choice, or to none. */
  setIndex(index: number, source: ChangeSource = 'code'): void {
    this.edit(() => this.#moveTo(clamp(index, -1, this.#choices.length - 1)), source);
  }

  /** The index of the nearest enabled choice after the chosen one or, with -1, before it. With no such choice it is -1. */
  nextIndex(way: 1 | -1, { loops = false } = {}): number {
    const choices = this.#choices;
    const start = this.#index < 0 && way < 0 ? choices.length : this.#index;
    for (let distance = 1; distance <= choices.length; distance++) {
      const beyond = start + way * distance;
      const index = loops ? (beyond + choices.length) % choices.length : beyond;
      if (choices[index] && !choices[index].disabled && index !== this.#index) return index;
    }
    return -1;
  }

  /** Two choices may have values that look alike. */
  protected override equals(a: Value | null, b: Value | null): boolean {
    return a === b || Object.is(a, b);
  }

  protected override store(value: Value | null): void {
    this.#moveTo(this.#indexOf(value));
  }

  get #fallbackIndex(): number {
    return this.#picksFirst() ? this.#choices.findIndex(({ disabled }) => !disabled) : -1;
  }

  #indexOf(value: Value | null): number {
    const values = this.#choices.map((choice) => choice.value);
    return value === null && !values.includes(value as Value) ? -1 : demandAmong(this.owner, value, values);
  }

  #moveTo(index: number): void {
    this.#index = index;
    mark(this.owner[NODE], RESTYLE | REGROUP);
  }

  #showLabels(): void {
    mark(this.owner[NODE], RESTYLE);
    this.owner.repack();
  }

  #followLabels(): void {
    const labels = this.#choices.flatMap(({ label }) => (typeof label === 'string' ? [] : label));
    const subscribe = () => stopAll(labels.map((label) => label.subscribe(() => this.#showLabels())));
    this.#stopFollowing?.();
    this.#stopFollowing = labels.length ? whileAttached(this.owner[NODE], subscribe) : undefined;
  }
}
