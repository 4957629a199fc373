import type { Description } from '../../core/description.js';
import type { Handlers } from '../../core/event-types.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import { clamp } from '../../geometry/numbers.js';
import type { ChangeEvent, ChangeEvents } from '../../kit/change.js';
import { RANGE_STYLES, RangeModel, type RangeStyles } from '../../kit/range-model.js';
import { decimalsOf, fitToRange } from '../../kit/range.js';
import { Caption } from '../foundation/caption.js';
import { Control, type ControlOptions } from '../foundation/control.js';
import { captionTextOf } from '../foundation/readers.js';

export interface RangedOptions extends ControlOptions, Partial<RangeStyles>, Handlers<ChangeEvents<number>> {}

/** An end of the range such as a third is written with this many decimals. */
const FINEST_DECIMALS = 4;

/** A control whose value is a number in a range. Its `text` may hold `{value}`, `{min}`, `{max}` and `{percent}`. */
export abstract class RangeControl extends (Control as typeof Control & Customs<RangeStyles>) {
  static override events: readonly string[] = ['change'];
  static override styles: Styles = {
    // Unlike that of a button, it decides the claim.
    text: { type: 'string', default: '', live: true },
    ...RANGE_STYLES,
  };

  declare readonly eventTypes: ChangeEvents<number>;
  onChange?(event: ChangeEvent<number>): unknown;

  readonly #range = new RangeModel(this);

  constructor(options?: Live<RangedOptions, 'foreground'>) {
    super(options);
    new Caption(this, { text: () => this.#captionAt(this.value), alternatives: () => this.#widestCaptions });
  }

  get min(): number {
    return this.#range.min;
  }

  set min(min: number) {
    this.#range.setRange({ min });
  }

  get max(): number {
    return this.#range.max;
  }

  set max(max: number) {
    this.#range.setRange({ max });
  }

  get step(): number | null {
    return this.#range.step;
  }

  set step(step: number | null) {
    this.#range.setRange({ step });
  }

  /** What is set goes to the nearest step in the range. */
  get value(): number {
    return this.#range.value;
  }

  set value(value: number) {
    this.#range.set(value);
  }

  /** How far the value is from `min` to `max`, from 0 to 1. */
  get fraction(): number {
    const { min, max } = this;
    return max > min ? (this.value - min) / (max - min) : 0;
  }

  /** Sets both ends at once, as a range that lies beyond the present one needs. */
  setRange(min: number, max: number): void {
    this.#range.setRange({ min, max });
  }

  /** Sets `value`, and reports the change as the player's. */
  protected setValueAsPlayer(value: number): void {
    this.#range.set(value, 'player');
  }

  /** The words for a number in `text`. Override it for units, or for another language. */
  protected formatValue(value: number): string {
    const { min, max, step } = this;
    if (step === null) {
      const decimals = max - min > 10 ? 0 : 2;
      const rounded = Number(value.toFixed(decimals));
      // Rounding must not carry it out of the range.
      return `${clamp(rounded, Number(min.toFixed(FINEST_DECIMALS)), Number(max.toFixed(FINEST_DECIMALS)))}`;
    }
    // `max` may lie between two steps.
    const ofMax = value === max ? Math.min(decimalsOf(max), FINEST_DECIMALS) : 0;
    return value.toFixed(Math.max(decimalsOf(step), decimalsOf(min), ofMax));
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.#range.demandOrder();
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
      valueText: isValue ? captionTextOf(this) : undefined,
    };
  }

  get #widestCaptions(): readonly string[] {
    if (!this.text) return [];
    const { min, max, step } = this;
    // Between the ends a value may have more decimals, and 0 is among the widest digits.
    const between = [1, 2, 3, 7, 8].map((ninths) => min + ((max - min) * ninths) / 9 + (step ? 0 : 0.01));
    const values = [min, max, ...between.map((value) => fitToRange(value, this))];
    const captions = values.map((value) => this.#captionAt(value));
    return [...captions, ...captions.map((text) => text.replace(/\d/g, '0'))];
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
}
