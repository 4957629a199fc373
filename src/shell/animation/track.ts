import { NODE } from '../../core/node.js';
import { Widget } from '../../core/widget.js';
import { type Check, checkNumber, checkSize, demand, show, suggest, UsageError } from '../../errors.js';
import { clamp } from '../../geometry/numbers.js';
import type { Transform } from '../../geometry/transform.js';
import { checkColor, type Color } from '../../paint/color.js';
import { colorsBetween } from './mix-colors.js';

/** The parts of a widget's transform, and what each is when it is left out. */
const TRANSFORM_PARTS: Readonly<Record<string, number>> = { x: 0, y: 0, scale: 1, scaleX: 1, scaleY: 1, rotation: 0 };

/** One property on its way from one value to another. */
export class TweenTrack {
  readonly #target: Record<string, unknown>;
  readonly #name: string;
  readonly #isOfTransform: boolean;
  readonly #check: Check;
  readonly #to: unknown;
  #from: unknown;
  /** Whether the start came from a class or a theme, to which coming back must then leave it. */
  #isInherited = false;
  #colorAt: ((share: number) => string) | null = null;

  /** Throws for a property or a value that cannot be animated. */
  constructor(target: object, name: string, to: unknown, from: unknown) {
    const widget = target instanceof Widget ? target : null;
    const subject = widget ?? 'animate';
    this.#target = target as Record<string, unknown>;
    this.#name = name;
    this.#isOfTransform = !!widget && Object.hasOwn(TRANSFORM_PARTS, name) && !(name in target);
    if (!this.#isOfTransform && !(name in target)) {
      const names = widget
        ? [...Object.keys(TRANSFORM_PARTS), ...widget[NODE].info.styles.keys()]
        : Object.keys(target);
      throw new UsageError(subject, `it has no property ${show(name)} to animate. ${suggest(name, names)}`);
    }
    const checkKind = typeof to === 'number' ? checkNumber : checkColor;
    const own = this.#isOfTransform
      ? name === 'scale'
        ? checkSize
        : checkNumber
      : widget?.[NODE].info.styles.get(name)?.checkGiven;
    this.#check = (value) => own?.(value) ?? checkKind(value);
    demand(subject, name, to, this.#check);
    const start = from === undefined ? this.#value : from;
    if (start !== undefined || typeof to === 'number')
      demand(subject, `the start of ${name}`, start, from === undefined ? checkKind : this.#check);
    this.#to = to;
    this.#from = from;
  }

  /** Takes the start from the target, unless one was given. Until now a theme may have had no say in it. */
  begin(probe: () => CanvasRenderingContext2D): void {
    if (this.#from === undefined) {
      const node = this.#target instanceof Widget ? this.#target[NODE] : null;
      this.#from = this.#value;
      this.#isInherited = !!node?.info.styles.has(this.#name) && node.ownStyles?.[this.#name] === undefined;
    }
    if (typeof this.#to !== 'number') this.#colorAt = colorsBetween(this.#from as Color, this.#to as Color, probe());
  }

  /** The ends are the very values that were given. */
  showEnd(atStart: boolean): void {
    if (!atStart) this.#value = this.#to;
    else if (this.#isInherited) this.#value = undefined;
    else if (this.#from !== undefined) this.#value = this.#from;
  }

  show(share: number): void {
    if (this.#colorAt) return void (this.#value = this.#colorAt(share));
    const [from, to] = [this.#from, this.#to] as [number, number];
    const value = from + (to - from) * share;
    // An easing may overshoot what the property allows, and some take only whole numbers.
    const kept = clamp(value, Math.min(from, to), Math.max(from, to));
    this.#value = [value, kept].find((each) => !this.#check(each)) ?? Math.round(kept);
  }

  get #value(): unknown {
    const name = this.#name;
    if (!this.#isOfTransform) return this.#target[name];
    return (this.#target.transform as Record<string, number> | null)?.[name] ?? TRANSFORM_PARTS[name];
  }

  set #value(value: unknown) {
    const target = this.#target;
    if (this.#isOfTransform) target.transform = { ...(target.transform as Transform), [this.#name]: value };
    else target[this.#name] = value;
  }
}
