import { NODE } from '../core/node.js';
import type { Styles } from '../core/style/types.js';
import { demandValues, writeStyles } from '../core/style/write.js';
import type { Widget } from '../core/widget.js';
import { checkNumber, checkPositive, UsageError } from '../errors.js';
import type { ChangeSource } from './change.js';
import { onArrowsAlong, type Orientation } from './direction.js';
import { consume } from './input.js';
import { fitToRange, type NumberRange, stepInRange } from './range.js';
import { ValueModel } from './value-model.js';

export interface RangeStyles {
  min: number;
  max: number;
  /** Values are `min` and multiples of this from there, and `max`. With null, there are no steps. */
  step: number | null;
  value: number;
}

/** The styles that a widget with a RangeModel declares. */
export const RANGE_STYLES: Styles = {
  min: { type: 'number', default: 0 },
  max: { type: 'number', default: 100 },
  step: { type: checkPositive, default: null },
  value: { type: 'number', default: 0, affects: 'group' },
};

const rangeOf = (widget: Widget) => widget[NODE].values as unknown as NumberRange;

/** A number that is kept in a range and on its steps. The widget declares `RANGE_STYLES`. */
export class RangeModel extends ValueModel<number> implements NumberRange {
  constructor(owner: Widget) {
    super(owner, { style: 'value', fit: (value) => fitToRange(value, rangeOf(owner)) });
    demandValues(owner[NODE], { min: undefined, max: undefined, step: undefined });
    this.demandOrder();
    if (owner.resolveStyle('value').origin === 'instance') this.#keep(this.value);
  }

  get min(): number {
    return rangeOf(this.owner).min;
  }

  get max(): number {
    return rangeOf(this.owner).max;
  }

  get step(): number | null {
    return rangeOf(this.owner).step;
  }

  /** How far the value is from `min` to `max`, from 0 to 1. */
  get fraction(): number {
    const { min, max } = this;
    return max > min ? (this.value - min) / (max - min) : 0;
  }

  /** Changes the parts of the range that are given. A value that no longer fits goes to the nearest that does. */
  setRange(range: Partial<NumberRange>): void {
    const previous = this.value;
    const { min = this.min, max = this.max } = range;
    if (!checkNumber(min) && !checkNumber(max)) this.demandOrder(min, max);
    this.edit(() => {
      writeStyles(this.owner[NODE], range);
      if (this.value !== previous) this.#keep(previous);
    });
  }

  /** Moves by whole steps, or with none by twentieths of the range. */
  stepBy(count: number, source: ChangeSource): void {
    this.set(stepInRange(this.value, count, this), source);
  }

  /** Lets the arrows along the widget, and Home and End, change the value. A screen reader's gestures come as arrows. */
  listenToKeys(orientation: () => Orientation = () => 'horizontal'): void {
    onArrowsAlong(this.owner, orientation, (way) => this.stepBy(way, 'player'));
    this.owner.on('keyDown', (event) => {
      if ((event.key !== 'Home' && event.key !== 'End') || event.defaultPrevented) return;
      consume(event);
      this.set(event.key === 'Home' ? this.min : this.max, 'player');
    });
  }

  /** Throws if the ends are the wrong way round. A theme can do that too, so a widget asks again in `doRestyle`. */
  demandOrder(min = this.min, max = this.max): void {
    if (min <= max) return;
    const fix = 'Give both together, as options or to setRange().';
    throw new UsageError(this.owner, `min = ${min} is above max = ${max}. ${fix}`);
  }

  /** Stores what fits, so that a wider range later does not bring the old value back. A live value stays as it is. */
  #keep(value: number): void {
    if (!this.owner[NODE].extras.followers?.has('value')) this.store(value, 'code');
  }
}
