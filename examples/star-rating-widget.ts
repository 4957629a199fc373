import {
  type ChangeEvents,
  type Color,
  type Description,
  type Handlers,
  type Painter,
  type Point,
  type Styles,
  type ThemeDefaults,
  Widget,
  type WidgetOptions,
} from 'gesso-gui';
import { DIMMED, fromStart, ownSizeOf, RANGE_STYLES, RangeModel, trackDrag } from 'gesso-gui/kit';

export interface StarRatingOptions extends WidgetOptions, Handlers<ChangeEvents<number>> {
  value?: number;
  max?: number;
  starSize?: number;
  color?: Color;
}

/** A row of stars. The player taps or slides along it, or uses the arrows. */
export class StarRating extends Widget {
  static themeKey = 'StarRating';
  static themeDefaults: ThemeDefaults = { StarRating: { color: '#f5b83d', empty_color: '$line' } };
  static events = ['change'];
  static styles: Styles = {
    ...RANGE_STYLES,
    // This widget draws its value itself.
    value: { type: 'number', default: 0, affects: 'paint' },
    starSize: { type: 'size', default: 36 },
    color: { type: 'color', default: 'gold', affects: 'paint' },
    emptyColor: { type: 'color', default: 'gray', affects: 'paint' },
  };

  static custom_max = 5;
  static custom_step = 1;
  static custom_alignment = 'center';
  static custom_cursor = 'pointer';
  static custom_focusable = true;
  static custom_grab_mouse_on_click = true;

  declare eventTypes: ChangeEvents<number>;
  declare max: number;
  declare starSize: number;
  declare color: string;
  declare emptyColor: string;

  readonly #range = new RangeModel(this);

  constructor(options?: StarRatingOptions) {
    super(options);
    this.#range.listenToKeys();
    trackDrag(this, {
      orientation: () => 'horizontal',
      start: (at) => this.#rateAt(at),
      move: (_, at) => this.#rateAt(at),
    });
  }

  get value(): number {
    return this.#range.value;
  }

  set value(value: number) {
    this.#range.set(value);
  }

  protected doClaim() {
    return { width: this.max * this.starSize, height: this.starSize };
  }

  protected doDescribe(): Description {
    const { value, min, max } = this.#range;
    return { role: 'slider', value, min, max, valueText: `${value} of ${max} stars` };
  }

  protected doShapeFocus(width: number, height: number) {
    return { x: 0, y: 0, width, height, radius: 8 };
  }

  protected doDraw({ context, width, height }: Painter) {
    if (!this.isEnabled) context.globalAlpha *= DIMMED;
    context.lineJoin = 'round';
    context.lineWidth = this.starSize / 12;
    for (let star = 0; star < this.max; star++) {
      traceStar(context, fromStart(this, (star + 0.5) * this.starSize, width), height / 2, 0.4 * this.starSize);
      context.fillStyle = context.strokeStyle = star < this.value ? this.color : this.emptyColor;
      context.fill();
      context.stroke();
    }
  }

  #rateAt({ x }: Point): void {
    const along = fromStart(this, x, ownSizeOf(this).width);
    this.#range.set(Math.ceil(along / this.starSize), 'player');
  }
}

function traceStar(context: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  context.beginPath();
  for (let corner = 0; corner < 10; corner++) {
    const reach = corner % 2 ? 0.47 * radius : radius;
    const angle = (corner * Math.PI) / 5;
    // Its points reach further up than down, so it sits a little low to look centred.
    context.lineTo(x + reach * Math.sin(angle), y + 0.1 * radius - reach * Math.cos(angle));
  }
  context.closePath();
}
