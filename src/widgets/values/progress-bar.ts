import type { Description } from '../../core/description.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import { checkFields, checkNumber, checkSize, checkString, demand } from '../../errors.js';
import { clamp } from '../../geometry/numbers.js';
import { Gui } from '../../gui/gui.js';
import { Caption } from '../foundation/caption.js';
import { FillBar, type FillBarOptions } from './fill-bar.js';

export interface ProgressBarStyles {
  /** For work of unknown length. The fill sweeps to and fro, or under reduced motion rests in the middle. */
  indeterminate: boolean;
}

export interface ProgressBarOptions extends FillBarOptions, Partial<ProgressBarStyles> {}

/** One kind of work among several. */
export interface ProgressCategory {
  /** Its share of the bar, against that of the others. The default is 1. */
  readonly weight?: number;
  /** From 0 to `max`. */
  readonly value?: number;
  /** The default is 1. */
  readonly max?: number;
}

const SWEEP_MS = 2400;
const SWEEP_SHARE = 0.3;

export interface ProgressBar extends ProgressBarStyles {}

/** A bar for work that is under way, from 0 to 100 unless the range is set. */
export class ProgressBar extends (FillBar as typeof FillBar & Customs<ProgressBarStyles>) {
  static override themeKey = 'ProgressBar';
  static override styles: Styles = { indeterminate: { type: 'boolean', default: false } };
  static override custom_max: number = 100;
  static override custom_text: string = '{percent}%';

  readonly #categories = new Map<string, Required<ProgressCategory>>();
  #swept = 0;
  #stop: (() => void) | null = null;

  constructor(options?: Live<ProgressBarOptions, 'foreground'>) {
    super(options);
    // With no value to show, a text that holds one is left out.
    new Caption(this, { text: (usual) => (this.indeterminate && usual !== this.text ? '' : usual) });
    this.whileAttached(() => Gui.of(this)!.on('motionChange', () => this.restyle()));
  }

  /** Adds a category, or changes the fields that are given. The bar's value becomes the weighted sum of them all. */
  setCategory(name: string, category: ProgressCategory = {}): void {
    demand(this, 'name', name, checkString);
    demand(this, 'category', category, (value) =>
      checkFields(value, { weight: checkSize, value: checkNumber, max: checkSize }),
    );
    const old = this.#categories.get(name);
    const { weight = old?.weight ?? 1, value = old?.value ?? 0, max = old?.max ?? 1 } = category;
    this.#categories.set(name, { weight, value: clamp(value, 0, max), max });
    this.#sum();
  }

  removeCategory(name: string): void {
    if (this.#categories.delete(name)) this.#sum();
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.doChangeVisibility();
  }

  protected override doChangeVisibility(): void {
    const sweeps = this.indeterminate && !this.isHidden && !Gui.of(this)?.reducedMotion;
    if (sweeps === !!this.#stop) return;
    this.#stop?.();
    this.#swept = 0;
    const sweep = (elapsed: number) => {
      this.#swept += elapsed;
      this.regroup();
    };
    this.#stop = sweeps ? this.startTimer(0, sweep) : null;
    this.regroup();
  }

  protected override doDescribe(): Description {
    const description = { ...super.doDescribe(), role: 'progressbar' };
    return this.indeterminate ? { role: 'progressbar', name: description.name } : description;
  }

  /** @internal */
  protected override get $filledSpan(): readonly [start: number, end: number] {
    if (!this.indeterminate) return super.$filledSpan;
    const start = ((1 + Math.sin((this.#swept / SWEEP_MS) * 2 * Math.PI)) / 2) * (1 - SWEEP_SHARE);
    return [start, start + SWEEP_SHARE];
  }

  #sum(): void {
    let [done, total] = [0, 0];
    for (const { weight, value, max } of this.#categories.values()) {
      // With nothing to do, it is done.
      done += weight * (max ? value / max : 1);
      total += weight;
    }
    this.value = total && done === total ? this.max : this.min + (this.max - this.min) * (total && done / total);
  }
}
