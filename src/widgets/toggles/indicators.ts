import type { WidgetState } from '../../core/node.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import { inset } from '../../geometry/insets.js';
import { clamp } from '../../geometry/numbers.js';
import { Gui } from '../../gui/gui.js';
import { Mark } from '../foundation/mark.js';
import { Part, type PartOptions } from '../foundation/part.js';
import { contentInsetsOf } from '../foundation/readers.js';
import { DIMMED } from '../foundation/surface.js';

// The stock inner classes that show whether a checkbox, a radio button or a switch is on.

export class CheckMark extends Mark {
  static override themeKey = 'CheckMark';
  static override themeDefaults: ThemeDefaults = { CheckMark: { color: '$on_accent' } };
  static override custom_shape: string | null = 'check';
}

export class RadioMark extends CheckMark {
  static override themeKey = 'RadioMark';
  static override custom_shape: string | null = 'dot';
}

/** A part with a mark in it while it is checked. */
export class CheckIndicator extends Part {
  static override themeKey = 'CheckIndicator';
  static override themeDefaults: ThemeDefaults = {
    CheckIndicator: {
      size_hint: [22, 22],
      fade_duration: 90,
      base_color: '$field',
      base_outline: '$muted',
      base_outline_width: 2,
      base_radius: 5,
      over_outline: '$text',
      down_color: '$control',
      checked_color: '$accent',
      checked_gradient: '$sheen',
      checked_outline: '$link',
    },
  };
  static override custom_alignment: Alignment | (string & {}) = 'center';

  static Mark: WidgetClass = CheckMark;

  constructor(options?: Live<PartOptions>) {
    super(options);
    this.setContent(new new.target.Mark(), { silent: true });
  }

  override showState(state: WidgetState, checked = false): void {
    super.showState(state, checked);
    this.setGroup(this.getContent()!, { hidden: !checked, opacity: state === 'off' ? DIMMED : 1 });
  }
}

export class RadioIndicator extends CheckIndicator {
  static override themeKey = 'RadioIndicator';
  static override themeDefaults: ThemeDefaults = { RadioIndicator: { base_radius: 99 } };
  static override Mark: WidgetClass = RadioMark;
}

export class SwitchKnob extends Part {
  static override themeKey = 'SwitchKnob';
  static override themeDefaults: ThemeDefaults = {
    SwitchKnob: {
      size_hint: [16, 16],
      base_color: '$muted',
      over_color: '$text',
      base_radius: 99,
      checked_color: '$on_accent',
    },
  };
}

const SLIDE_MS = 120;
const LONGEST_PRESS_MS = 1000;

/** A track whose knob slides to the right while it is checked. */
export class SwitchIndicator extends Part {
  static override themeKey = 'SwitchIndicator';
  static override themeDefaults: ThemeDefaults = {
    SwitchIndicator: {
      ...CheckIndicator.themeDefaults.CheckIndicator,
      size_hint: [44, 24],
      content_padding: 4,
      base_radius: 99,
    },
  };
  static override custom_alignment: Alignment | (string & {}) = 'center';

  static Knob: WidgetClass = SwitchKnob;

  readonly #knob: Widget;
  /** From 0 at the left to 1 at the right. */
  #position = 0;
  #goal = 0;
  #pressedAt = -Infinity;
  #stop: (() => void) | null = null;

  constructor(options?: Live<PartOptions>) {
    super(options);
    this.setContent((this.#knob = new new.target.Knob()), { silent: true });
  }

  override showState(state: WidgetState, checked = false): void {
    super.showState(state, checked);
    if (this.#knob instanceof Part) this.#knob.showState(state, checked);
    const gui = Gui.of(this);
    if (state === 'down') this.#pressedAt = gui?.time ?? -Infinity;
    if (+checked === this.#goal) return;
    this.#goal = +checked;
    // It slides only under the player's hand, so that a screen of settings does not open in motion.
    if (!gui || gui.reducedMotion || gui.time - this.#pressedAt > LONGEST_PRESS_MS) this.#slide(Infinity);
    else this.#stop ??= this.startTimer(0, (elapsed) => this.#slide(elapsed));
  }

  protected override doResizeChildren(width: number, height: number): void {
    super.doResizeChildren(width, height);
    this.placeChild(this.#knob, inset(width, height, contentInsetsOf(this)), 'left');
  }

  protected override doRegroupChildren(width: number, height: number): void {
    const travel = inset(width, height, contentInsetsOf(this)).width - this.#knob.claimedWidth;
    this.setGroup(this.#knob, { transform: { x: Math.round(travel * this.#position) } });
  }

  #slide(elapsed: number): void {
    const step = elapsed / SLIDE_MS;
    this.#position += clamp(this.#goal - this.#position, -step, step);
    this.regroup();
    if (Math.abs(this.#goal - this.#position) > 1e-9) return;
    this.#stop?.();
    this.#stop = null;
  }
}
