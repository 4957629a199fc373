import type { Description } from '../../core/description.js';
import type { Handlers } from '../../core/event-types.js';
import type { Customs, Styles } from '../../core/style/types.js';
import { checkNumber, checkPositive, demand, UsageError } from '../../errors.js';
import { type ChangeEvent, type ChangeEvents, type ChangeSource, consume } from '../controls/change.js';
import { CompoundControl } from '../controls/compound.js';
import type { ControlOptions } from '../controls/control.js';
import { clamp, unmirrored } from '../controls/helpers.js';

export interface RangeStyles {
  min: number;
  max: number;
  /** Values are `min` and multiples of this from there, and `max`. With null, there are no steps. */
  step: number | null;
  value: number;
}

export interface RangedOptions extends ControlOptions, Partial<RangeStyles>, Handlers<ChangeEvents<number>> {}

const MOST_DECIMALS = 12;

function decimalsOf(number: number): number {
  let decimals = 0;
  while (decimals < MOST_DECIMALS && Number(number.toFixed(decimals)) !== number) decimals++;
  return decimals;
}

/** A control whose value is a number in a range. Its `text` may hold `{value}`, `{min}`, `{max}` and `{percent}`. */
export abstract class Ranged extends (CompoundControl as typeof CompoundControl & Customs<RangeStyles>) {
  static override events: readonly string[] = ['change'];
  static override styles: Styles = {
    // Unlike that of a button, it decides the claim.
    text: { type: 'string', default: '', live: true },
    min: { type: 'number', default: 0 },
    max: { type: 'number', default: 100 },
    step: { type: checkPositive, default: null },
    value: { type: 'number', default: 0, affects: 'group' },
  };

  declare readonly eventTypes: ChangeEvents<number>;
  onChange?(event: ChangeEvent<number>): unknown;

  constructor(options?: RangedOptions) {
    super(options);
    this.#demandRange(this.min, this.max);
    if (options?.value !== undefined) this.setStyles({ value: this.value });
  }

  get min(): number {
    return this.resolveStyle('min').value as number;
  }

  set min(min: number) {
    this.#changeRange({ min });
  }

  get max(): number {
    return this.resolveStyle('max').value as number;
  }

  set max(max: number) {
    this.#changeRange({ max });
  }

  get step(): number | null {
    return this.resolveStyle('step').value as number | null;
  }

  set step(step: number | null) {
    this.#changeRange({ step });
  }

  /** What is set goes to the nearest step in the range. */
  get value(): number {
    return this.#fit(this.resolveStyle('value').value as number);
  }

  set value(value: number) {
    demand(this, 'value', value ?? 0, checkNumber);
    this.$changeValue(value, 'code');
  }

  /** How far the value is from `min` to `max`, from 0 to 1. */
  get fraction(): number {
    const { min, max } = this;
    return max > min ? (this.value - min) / (max - min) : 0;
  }

  /** Sets both ends at once, as a range that lies beyond the present one needs. */
  setRange(min: number, max: number): void {
    this.#changeRange({ min, max });
  }

  /** The words for a number in `text`. Override it for units, or for another language. */
  protected formatValue(value: number): string {
    const { min, max, step } = this;
    if (step === null) return `${Number(value.toFixed(max - min > 10 ? 0 : 2))}`;
    return value.toFixed(Math.max(decimalsOf(step), decimalsOf(min)));
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.#demandRange(this.min, this.max);
  }

  protected override doDescribe(): Description {
    const { value, min, max } = this;
    const isValue = /\{\w+\}/.test(this.text);
    return {
      role: 'slider',
      name: isValue ? '' : this.text,
      value,
      min,
      max,
      valueText: isValue ? this.$writtenCaption : undefined,
    };
  }

  /** @internal */
  protected override get $writesCaption(): boolean {
    return true;
  }

  /** @internal */
  protected override get $writtenCaption(): string {
    return this.#captionAt(this.value);
  }

  /** @internal */
  protected override get $possibleCaptions(): readonly string[] {
    if (!this.text) return [];
    const { min, max, step } = this;
    // Between the ends a value may have more decimals, and 0 is among the widest digits.
    const near = [1, 2, 3, 7, 8].map((ninths) => this.#fit(min + ((max - min) * ninths) / 9 + (step ? 0 : 0.01)));
    const captions = [min, max, ...near].map((value) => this.#captionAt(value));
    return [...captions, ...captions.map((text) => text.replace(/\d/g, '0'))];
  }

  /** @internal */
  protected $changeValue(wanted: number, source: ChangeSource): void {
    const previous = this.value;
    this.setStyles({ value: typeof wanted === 'number' ? this.#fit(wanted) : wanted });
    this.#announce(previous, source);
  }

  /** Moves by whole steps, or with none by twentieths of the range. @internal */
  protected $stepBy(count: number): void {
    const { min, max, value } = this;
    const step = this.step ?? (max - min) / 20;
    if (!step) return;
    // From between two steps, as `max` may be, it stops at the next.
    const steps = (value - min) / step;
    const from = count > 0 ? Math.floor(steps + 1e-9) : Math.ceil(steps - 1e-9);
    this.$changeValue(Number((min + (from + count) * step).toFixed(MOST_DECIMALS)), 'player');
  }

  /** Lets the arrows along the control, and Home and End, change the value. @internal */
  protected $listenToKeys(isVertical: () => boolean): void {
    this.on('action', (event) => {
      const index = (isVertical() ? ['down', 'up'] : ['left', 'right']).indexOf(unmirrored(this, event.action));
      if (index < 0 || event.defaultPrevented) return;
      consume(event);
      this.$stepBy(index ? 1 : -1);
    });
    this.on('keyDown', (event) => {
      if ((event.key !== 'Home' && event.key !== 'End') || event.defaultPrevented) return;
      consume(event);
      this.$changeValue(event.key === 'Home' ? this.min : this.max, 'player');
    });
  }

  #fit(value: number): number {
    const { min, max, step } = this;
    if (step === null || value >= max) return clamp(value, min, max);
    const stepped = min + Math.round((value - min) / step) * step;
    if (max - value < Math.abs(stepped - value)) return max;
    return clamp(Number(stepped.toFixed(Math.max(decimalsOf(step), decimalsOf(min)))), min, max) + 0;
  }

  #captionAt(value: number): string {
    if (!this.text) return '';
    const { min, max } = this;
    const write = (number: number) => this.formatValue(number);
    // It says 100 only at the very end.
    const percent = max > min ? Math.min(Math.round((100 * (value - min)) / (max - min)), value < max ? 99 : 100) : 0;
    const fields = { value: write(value), min: write(min), max: write(max), percent: `${percent}` };
    return this.text.replace(/\{(value|min|max|percent)\}/g, (_, name: keyof typeof fields) => fields[name]);
  }

  #demandRange(min: number, max: number): void {
    if (min > max)
      throw new UsageError(
        this,
        `min = ${min} is above max = ${max}. Give both together, as options or to setRange().`,
      );
  }

  #changeRange(styles: Partial<RangeStyles>): void {
    const previous = this.value;
    const { min = this.min, max = this.max } = styles;
    if (!checkNumber(min) && !checkNumber(max)) this.#demandRange(min, max);
    this.setStyles(styles);
    if (this.value !== previous) this.setStyles({ value: this.#fit(previous) });
    this.#announce(previous, 'code');
  }

  #announce(previous: number, source: ChangeSource): void {
    const { value } = this;
    if (value !== previous) this.emit('change', { value, previous, source });
  }
}
