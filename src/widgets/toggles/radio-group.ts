import type { Description } from '../../core/description.js';
import type { Handlers } from '../../core/event-types.js';
import { without } from '../../core/options.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { WidgetOptions } from '../../core/widget.js';
import type { ChangeEvent, ChangeEvents } from '../../kit/change.js';
import { type Choice, demandAmong, type FullChoice, readChoices } from '../../kit/choice.js';
import type { Orientation } from '../../kit/direction.js';
import { afterLayout } from '../../kit/frames.js';
import { setOwnerDefaults } from '../../kit/styles.js';
import { Bin } from '../containers/bin.js';
import { HBox } from '../containers/hbox.js';
import { VBox } from '../containers/vbox.js';
import { WrappingRow } from '../containers/wrapping-row.js';
import { RadioButton } from './radio-button.js';
import { RadioSet } from './radio-set.js';

export interface RadioGroupStyles {
  orientation: Orientation;
  /** The gap between the buttons that `choices` makes. */
  spacing: number;
}

export interface RadioGroupOptions<Value = string>
  extends WidgetOptions, Partial<RadioGroupStyles>, Handlers<ChangeEvents<Value | null>> {
  choices?: readonly Choice<Value>[];
  value?: Value | null;
}

/** Buttons stand twice as far apart in a line as the lines do. */
class RadioRow extends WrappingRow {
  protected override get lineGap(): number {
    return this.cellPadding / 2;
  }
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface RadioGroup<Value = string> extends RadioGroupStyles {}

/** The radio buttons inside it, and those that name it as their `group`, as one value. */
export class RadioGroup<Value = string> extends (Bin as typeof Bin & WideCustoms<RadioGroupStyles>) {
  static override themeKey = 'RadioGroup';
  static override themeDefaults: ThemeDefaults = { RadioGroup: { spacing: 8 } };
  static override events: readonly string[] = ['change'];
  static override ownOptions: readonly string[] = ['choices', 'value'];
  static override styles: Styles = {
    orientation: { type: ['horizontal', 'vertical'], default: 'vertical' },
    spacing: { type: 'size', default: 0 },
  };

  /** The class of the buttons that `choices` makes. */
  static Button: typeof RadioButton = RadioButton;

  declare readonly eventTypes: ChangeEvents<Value | null>;
  onChange?(event: ChangeEvent<Value | null>): unknown;

  readonly #set = new RadioSet<Value>(this);
  /** What holds the buttons that `choices` makes. */
  #box: HBox | VBox | null = null;
  #choices: readonly FullChoice<Value>[] = [];

  constructor(options: Live<RadioGroupOptions<Value>, 'choices' | 'value'> = {}) {
    super(without(options, 'choices', 'value'));
    const { choices, value = null } = options;
    if (choices) this.#build(readChoices(this, choices), value, { silent: true });
    else this.#set.setInSilence(value);
    this.#set.adopt();
  }

  /** Setting them replaces its child by a button for each. It keeps the value, and focus, where they are among them. */
  get choices(): readonly FullChoice<Value>[] {
    return this.#choices;
  }

  set choices(choices: readonly Choice<Value>[]) {
    const full = readChoices(this, choices);
    const previous = this.value;
    const kept = full.some(({ value }) => value === previous) ? previous : null;
    this.#set.edit(() => {
      const restoreFocus = this.#noteFocus();
      this.#build(full, kept, { silent: false });
      this.#set.set(kept);
      restoreFocus();
    });
  }

  get buttons(): RadioButton<Value>[] {
    return this.#set.buttons;
  }

  /** That of the checked button, or null with none. */
  get value(): Value | null {
    return this.#set.value;
  }

  set value(value: Value | null) {
    this.#set.set(value);
  }

  /** Sets `value`, and reports the change as the player's. */
  protected setValueAsPlayer(value: Value | null): void {
    this.#set.set(value, 'player');
  }

  protected override doRestyle(): void {
    const old = this.#box;
    if (old?.parent !== this) return;
    const isHorizontal = this.orientation === 'horizontal';
    if (old instanceof HBox !== isHorizontal) {
      afterLayout(this, this.#noteFocus());
      const buttons = old.children;
      const box = this.#makeBox();
      old.clear();
      for (const button of buttons) box.pack(button);
      this.add(box);
    }
    this.#box!.cellPadding = this.spacing * (isHorizontal ? 2 : 1);
  }

  protected override doDescribe(): Description {
    return { role: 'radiogroup' };
  }

  /** Returns a function that gives focus back to the button that has it, or else to the one that has taken its place. */
  #noteFocus(): () => void {
    const index = this.buttons.findIndex(({ isFocused }) => isFocused);
    const value = this.buttons[index]?.value;
    return () => {
      if (index < 0) return;
      const { buttons } = this;
      const same = buttons.find((button) => button.value === value);
      (same ?? buttons[index] ?? buttons.at(-1))?.focus();
    };
  }

  #build(choices: readonly FullChoice<Value>[], value: Value | null, { silent }: { silent: boolean }): void {
    const values = choices.map((choice) => choice.value);
    const chosen = value === null ? -1 : demandAmong(this, value, values);
    const { Button: Radio } = this.constructor as typeof RadioGroup;
    const box = this.#makeBox();
    choices.forEach(({ label, ...rest }, index) => {
      const button = box.pack(new Radio<Value>(label, { ...rest, checked: index === chosen }));
      setOwnerDefaults(button, { alignment: 'left' });
    });
    this.#choices = choices;
    this.attachChild(box, { replace: this.children, silent });
    this.restyle();
  }

  #makeBox(): HBox | VBox {
    return (this.#box = this.orientation === 'horizontal' ? new RadioRow() : new VBox());
  }
}
