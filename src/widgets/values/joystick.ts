import type { Description } from '../../core/description.js';
import type { Handlers, KeyEvent } from '../../core/event-types.js';
import type { WidgetState } from '../../core/node.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import { type Direction, OPPOSITE } from '../../geometry/directions.js';
import type { Point, Size } from '../../geometry/rect.js';
import type { ChangeEvent, ChangeEvents } from '../../kit/change.js';
import { trackDrag } from '../../kit/drag.js';
import { consume, isByPointer } from '../../kit/input.js';
import { wordsFor } from '../../kit/library-texts.js';
import { ValueModel } from '../../kit/value-model.js';
import { Part } from '../foundation/part.js';
import { Surface, type SurfaceOptions } from '../foundation/surface.js';

export class JoystickKnob extends Part {
  static override themeKey = 'JoystickKnob';
  static override themeDefaults: ThemeDefaults = {
    JoystickKnob: {
      size_hint: [52, 52],
      base_color: '$control',
      base_gradient: '$sheen',
      base_outline: '$muted',
      base_outline_width: 2,
      base_radius: 999,
      base_shadow: { color: '$shadow', blur: 6, y: 2 },
      down_color: '$accent',
    },
  };
}

export interface JoystickStyles {
  /** The share of the way to the rim that counts as no push. */
  deadZone: number;
}

export interface JoystickOptions extends SurfaceOptions, Partial<JoystickStyles>, Handlers<ChangeEvents<Point>> {}

const AT_REST: Point = /*#__PURE__*/ Object.freeze({ x: 0, y: 0 });

export interface Joystick extends JoystickStyles {}

/** A stick for a thumb. It leaves the keys to the game unless it is made `focusable`. */
export class Joystick extends (Surface as typeof Surface & Customs<JoystickStyles>) {
  static override themeKey = 'Joystick';
  static override mirrorsChildren: boolean = false;
  static override themeDefaults: ThemeDefaults = {
    Joystick: {
      size_hint: [128, 128],
      base_color: '$backdrop',
      base_outline: '$muted',
      base_outline_width: 2,
      base_radius: 999,
    },
  };
  static override events: readonly string[] = ['change'];
  static override styles: Styles = { deadZone: { type: 'fraction', default: 0.15, affects: 'group' } };
  static override custom_alignment: Alignment | (string & {}) = 'center';
  static override custom_solid: boolean | null = true;
  static override custom_grab_mouse_on_click: boolean = true;
  static override custom_propagate_mouse_events: boolean = false;

  static Knob: WidgetClass = JoystickKnob;

  declare readonly eventTypes: ChangeEvents<Point>;
  onChange?(event: ChangeEvent<Point>): unknown;

  readonly #knob: Widget;
  #size: Size = { width: 0, height: 0 };
  /** Where the knob is, which the dead zone does not affect. */
  #tilt = AT_REST;
  readonly #value = new ValueModel(this, { initial: AT_REST });
  /** While the keys steer it, the directions that are held. */
  #held: Set<string> | null = null;
  #followsStick = false;

  constructor(options?: Live<JoystickOptions>) {
    super(options);
    this.setContent((this.#knob = new new.target.Knob()), { silent: true });
    const follow = ({ x, y }: Point) => {
      const { width, height } = this.#size;
      this.#push((x - width / 2) / this.#reach, (y - height / 2) / this.#reach);
    };
    trackDrag(this, { start: follow, move: (_, at) => follow(at), end: () => this.#push(0, 0) });
    this.on('unfocus', () => this.#steer(false));
    this.on('click', (event) => {
      if (!isByPointer(event)) this.#steer(!this.#held);
    });
    this.on('stickMove', (event) => {
      this.#followsStick = !!(event.x || event.y);
      if (!this.#held) return;
      consume(event);
      this.#push(event.x, event.y);
    });
    for (const type of ['keyDown', 'keyUp'] as const) this.on(type, (event) => this.#takeKey(event));
  }

  /** Each of `x` and `y` is from -1 to 1, with a length of at most 1. Positive values are right and down. */
  get value(): Point {
    return this.#value.value;
  }

  protected override doRestyle(): void {
    super.doRestyle();
    if (this.#knob instanceof Part)
      this.#knob.showState(!this.isEnabled ? 'off' : this.#held ? 'down' : this.rolloverState);
  }

  protected override doChangeState(state: WidgetState): void {
    super.doChangeState(state);
    this.restyle();
  }

  protected override doResizeChildren(width: number, height: number): void {
    super.doResizeChildren(width, height);
    this.#size = { width, height };
    this.placeChild(this.#knob, { x: 0, y: 0, width, height }, 'center');
  }

  protected override doRegroupChildren(): void {
    const { x, y } = this.#tilt;
    this.setGroup(this.#knob, { transform: { x: Math.round(x * this.#reach), y: Math.round(y * this.#reach) } });
  }

  /** In an application, a screen reader passes the arrows on. */
  protected override doDescribe(): Description {
    return { role: 'application', name: wordsFor(this, 'joystick') };
  }

  get #reach(): number {
    const { width, height } = this.#size;
    return Math.max(1, Math.min(width - this.#knob.claimedWidth, height - this.#knob.claimedHeight) / 2);
  }

  #steer(steers: boolean): void {
    if (steers === !!this.#held) return;
    this.#held = steers ? new Set() : null;
    this.restyle();
    this.#push(0, 0);
  }

  #takeKey(event: KeyEvent): void {
    const held = this.#held;
    const { action } = event;
    if (!held || !action || !(action === 'back' || action in OPPOSITE)) return;
    consume(event);
    if (action === 'back') return this.#steer(false);
    if (event.type === 'keyDown') held.add(action);
    else held.delete(action);
    const along = (backward: Direction, forward: Direction) => Number(held.has(forward)) - Number(held.has(backward));
    if (!this.#followsStick) this.#push(along('left', 'right'), along('up', 'down'));
  }

  #push(x: number, y: number): void {
    const length = Math.hypot(x, y);
    const scaled = (to: number) => (to > 0 ? Object.freeze({ x: (x * to) / length, y: (y * to) / length }) : AT_REST);
    const value = scaled((Math.min(1, length) - this.deadZone) / (1 - this.deadZone));
    this.#tilt = scaled(Math.min(1, length));
    this.regroup();
    this.#value.set(value, 'player');
  }
}
