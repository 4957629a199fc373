import type { EventDetail } from '../core/event-types.js';
import { bubble, demandEvent } from '../core/events.js';
import { NODE } from '../core/node.js';
import { mark, REGROUP, RESTYLE } from '../core/stale.js';
import { isLiveFor } from '../core/style/live.js';
import { sameValue } from '../core/style/plain-data.js';
import { demandStyle, writePlain, writeStyle } from '../core/style/write.js';
import type { Widget } from '../core/widget.js';
import { demand, UsageError } from '../errors.js';
import type { ChangeEvent, ChangeSource } from './change.js';
import { watchStyles } from './styles.js';

export interface ValueModelOptions<Value> {
  /** The style that holds the value, so that options, classes, themes and live values can all give it. */
  readonly style?: string;
  /** Without a style, the value that the model starts with. */
  readonly initial?: Value;
  /** Gives the nearest value that the widget can have. It is asked on every read, so it may depend on other styles. */
  readonly fit?: (value: Value) => Value;
}

const modelsOf = /*#__PURE__*/ new WeakMap<Widget, object[]>();

/** The newest model of a kind that a widget has. It is how a subclass reaches that of a stock widget. */
export function modelOf<Model extends object>(widget: Widget, kind: abstract new (...args: never[]) => Model): Model {
  const model = modelsOf.get(widget)?.find((each): each is Model => each instanceof kind);
  if (!model) throw new UsageError(widget, `it has no ${kind.name}. Make one in its constructor.`);
  return model;
}

/**
 * A widget's value. However that changes, by `set`, by a style, by a theme or by a change in what fits, the widget is
 * restyled and emits `change` once. The widget must list `change` in its `events`.
 */
export class ValueModel<Value> {
  protected readonly owner: Widget;
  readonly #style: string | undefined;
  readonly #fit: ValueModelOptions<Value>['fit'];
  #held: Value;
  /** The value as the widget's listeners know it. */
  #reported: Value;
  #isEditing = false;

  constructor(owner: Widget, { style, initial, fit }: ValueModelOptions<Value>) {
    demandEvent(owner[NODE], 'change');
    if (style !== undefined) demandStyle(owner[NODE], style);
    this.owner = owner;
    this.#style = style;
    this.#fit = fit;
    this.#held = initial as Value;
    modelsOf.set(owner, [this, ...(modelsOf.get(owner) ?? [])]);
    watchStyles(owner, () => this.refresh());
    this.#reported = this.#stored;
  }

  get value(): Value {
    return this.#stored;
  }

  /** Sets the nearest value that fits. A style goes on following a live value after the player's change, but not after code's. */
  set(value: Value, source: ChangeSource = 'code'): void {
    this.edit(() => this.store(value, source), source);
  }

  /** Sets the value with no event. It is for a widget that is being built. */
  setInSilence(value: Value): void {
    this.edit(() => {
      this.store(value, 'code');
      this.adopt();
    });
  }

  /** Runs `change`, which may set several styles, and then reports the value once if it differs. */
  edit(change: () => void, source: ChangeSource = 'code'): void {
    const wasEditing = this.#isEditing;
    this.#isEditing = true;
    try {
      change();
    } finally {
      this.#isEditing = wasEditing;
    }
    this.refresh(source);
  }

  /** Reports the value if it differs. Call it when `fit` depends on something that is no style, and that has changed. */
  refresh(source: ChangeSource = 'code'): void {
    if (this.#isEditing) return;
    const previous = this.#reported;
    const { value } = this;
    if (this.equals(value, previous)) return;
    this.#reported = value;
    mark(this.owner[NODE], RESTYLE | REGROUP);
    this.report({ value, previous, source });
  }

  /** Takes the present value as the one that listeners know, with no event. It is for a widget that is being built. */
  adopt(): void {
    this.#reported = this.value;
  }

  /** Lists and plain objects are compared by their content. */
  protected equals(a: Value, b: Value): boolean {
    return sameValue(a, b);
  }

  /** A subclass that keeps the value in its own way overrides this and `value`, and calls `adopt` when it is ready. */
  protected store(value: Value, source: ChangeSource): void {
    const name = this.#style;
    if (name === undefined) {
      this.#held = this.#fit ? this.#fit(value) : value;
      return;
    }
    const node = this.owner[NODE];
    const style = demandStyle(node, name);
    if (value === undefined || isLiveFor(style, value)) return writeStyle(node, name, value);
    demand(this.owner, name, value, style.checkGiven);
    const fitted = this.#fit ? this.#fit(value) : value;
    if (source === 'player' && node.extras.followers?.has(name)) writePlain(node, name, style, fitted);
    else writeStyle(node, name, fitted);
  }

  protected report(change: EventDetail<ChangeEvent<Value>>): void {
    bubble([this.owner[NODE]], 'change', change);
  }

  get #stored(): Value {
    const value = this.#style === undefined ? this.#held : (this.owner[NODE].values[this.#style] as Value);
    return this.#fit ? this.#fit(value) : value;
  }
}
