import {
  type ChangeEvents,
  type Description,
  type Handlers,
  type Point,
  SliderFill,
  SliderGrip,
  SliderTrack,
  type Styles,
  Widget,
  type WidgetOptions,
} from 'gesso-gui';
import {
  type Check,
  checkNumber,
  clamp,
  fitToRange,
  fromStart,
  type NumberRange,
  onArrowsAlong,
  ownSizeOf,
  RANGE_STYLES,
  setOwnerDefaults,
  stepInRange,
  trackDrag,
  ValueModel,
} from 'gesso-gui/kit';

export type Span = readonly [low: number, high: number];

/** Which end of the span. */
type End = 0 | 1;

export interface RangeSliderOptions extends WidgetOptions, Partial<NumberRange>, Handlers<ChangeEvents<Span>> {
  value?: Span;
}

const checkSpan: Check = (value) =>
  Array.isArray(value) && value.length === 2 && !value.some(checkNumber)
    ? undefined
    : 'is not a span. Give [low, high].';

/** It has the look of a stock slider's grip in every theme, and is a slider of its own to keys and screen readers. */
class Grip extends SliderGrip {
  static custom_focusable = true;
  static custom_size_hint = [24, 24];

  readonly #describe: () => Description;

  constructor(describe: () => Description) {
    super();
    this.#describe = describe;
  }

  protected doDescribe() {
    return this.#describe();
  }
}

/** Picks a span, such as a range of prices, by two grips that cannot pass each other. */
export class RangeSlider extends Widget {
  static events = ['change'];
  static styles: Styles = { ...RANGE_STYLES, value: { type: checkSpan, default: [0, 100], affects: 'group' } };

  static custom_size_hint = [240, 0];
  static custom_alignment = 'center';
  static custom_cursor = 'pointer';
  static custom_grab_mouse_on_click = true;

  declare eventTypes: ChangeEvents<Span>;
  declare min: number;
  declare max: number;
  declare step: number | null;

  readonly #span = new ValueModel<Span>(this, {
    style: 'value',
    fit: ([a, b]) => [fitToRange(Math.min(a, b), this), fitToRange(Math.max(a, b), this)],
  });
  readonly #track = this.attachChild(new SliderTrack(), { silent: true });
  readonly #fill = this.attachChild(new SliderFill(), { silent: true });
  readonly #grips = [this.#makeGrip(0, 'Lowest'), this.#makeGrip(1, 'Highest')] as const;
  #held: End | null = null;

  constructor(options?: RangeSliderOptions) {
    super(options);
    // Left and right move a grip, so up and down lead from one to the other.
    const [low, high] = this.#grips;
    low.neighbors = { down: high };
    high.neighbors = { up: low };
    trackDrag(this, {
      orientation: () => 'horizontal',
      start: (at) => {
        const end = this.#endNearest(this.#valueAt(at));
        this.#hold(end);
        this.#move(end, this.#valueAt(at));
        return end;
      },
      move: (end, at) => this.#move(end, this.#valueAt(at)),
      end: () => this.#hold(null),
    });
  }

  get value(): Span {
    return this.#span.value;
  }

  set value(value: Span) {
    this.#span.set(value);
  }

  protected doChangeState() {
    this.restyle();
  }

  protected doRestyle() {
    const state = this.isEnabled ? 'base' : 'off';
    this.#track.showState(state);
    this.#fill.showState(state);
    this.#grips.forEach((grip, end) => {
      grip.showState(end === this.#held ? 'down' : state);
      // A screen reader is told again of whatever is redrawn.
      grip.redraw();
    });
  }

  protected doDescribe(): Description {
    return { role: 'group' };
  }

  protected doResizeChildren(width: number, height: number) {
    const whole = { x: 0, y: 0, width, height };
    this.placeChild(this.#track, whole, 'fill horz');
    this.placeChild(this.#fill, whole, 'fill horz');
    for (const grip of this.#grips) this.placeChild(grip, whole, 'left');
  }

  /** The grips move by their groups, so that dragging one needs no layout. The library mirrors those for right to left. */
  protected doRegroupChildren(width: number, height: number) {
    const gripWidth = this.#grips[0].claimedWidth;
    const share = (value: number) => (this.max > this.min ? (value - this.min) / (this.max - this.min) : 0);
    const [low, high] = this.value.map((value) => Math.round(share(value) * (width - gripWidth)));
    this.setGroup(this.#fill, { clip: { x: low + gripWidth / 2, y: 0, width: high - low, height } });
    this.setGroup(this.#grips[0], { transform: { x: low } });
    this.setGroup(this.#grips[1], { transform: { x: high } });
  }

  #makeGrip(end: End, name: string): Grip {
    const grip = new Grip(() => ({ role: 'slider', value: this.value[end], min: this.min, max: this.max }));
    setOwnerDefaults(grip, { accessibleName: name });
    onArrowsAlong(
      grip,
      () => 'horizontal',
      (way) => this.#move(end, stepInRange(this.value[end], way, this)),
    );
    // Accept has nothing else to do, so it too goes to the other grip.
    grip.on('click', ({ source }) => {
      if (source === 'keyboard' || source === 'gamepad') this.#grips[1 - end].focus();
    });
    return this.attachChild(grip, { silent: true });
  }

  #valueAt({ x }: Point): number {
    const { width } = ownSizeOf(this);
    const gripWidth = this.#grips[0].claimedWidth;
    const share = (fromStart(this, x, width) - gripWidth / 2) / Math.max(1, width - gripWidth);
    return this.min + share * (this.max - this.min);
  }

  #endNearest(value: number): End {
    const [low, high] = this.value;
    // Where both lie at the top, only the low one has anywhere to go.
    if (low === this.max) return 0;
    return value < (low + high) / 2 && high > this.min ? 0 : 1;
  }

  #hold(end: End | null): void {
    this.#held = end;
    this.restyle();
  }

  #move(end: End, to: number): void {
    const [low, high] = this.value;
    const span: Span = end ? [low, clamp(to, low, this.max)] : [clamp(to, this.min, high), high];
    this.#span.set(span, 'player');
  }
}
