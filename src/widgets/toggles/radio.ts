import type { Description } from '../../core/description.js';
import type { Handlers } from '../../core/event-types.js';
import { without, withText } from '../../core/options.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetClass, WidgetOptions } from '../../core/widget.js';
import { demand } from '../../errors.js';
import { type Choice, demandAmong, type FullChoice, readChoices } from '../choices/choice.js';
import { Bin } from '../containers/bin.js';
import { HBox } from '../containers/hbox.js';
import { VBox } from '../containers/vbox.js';
import type { ChangeEvent, ChangeEvents, ChangeSource } from '../controls/change.js';
import { descendantsOf, lineOf, type Orientation } from '../controls/helpers.js';
import { Checkbox, type CheckboxOptions } from './checkbox.js';
import { RadioIndicator } from './indicators.js';
import type { TextSource } from '../../core/readable.js';

export interface RadioButtonOptions<Value = string> extends CheckboxOptions {
  /** The default is the nearest group around it. With none, it excludes the radio buttons that share its parent. */
  group?: RadioGroup<Value>;
  /** What its group's `value` is while it is checked. The default is its text. */
  value?: Value;
}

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

/** A checkbox that a click only checks, and that unchecks the others of its group. */
export class RadioButton<Value = string> extends Checkbox {
  static override themeKey = 'RadioButton';
  static override ownOptions: readonly string[] = ['group', 'value'];
  static override Indicator: WidgetClass = RadioIndicator;

  readonly #group: RadioGroup<Value> | undefined;
  readonly #value: Value | undefined;

  constructor(text?: TextSource, options?: RadioButtonOptions<Value>);
  constructor(options?: RadioButtonOptions<Value>);
  constructor(text?: TextSource | RadioButtonOptions<Value>, options?: RadioButtonOptions<Value>) {
    const all = withText(text, options);
    super(without(all, 'group', 'value'));
    const { group } = all;
    demand(this, 'group', group, () =>
      group === undefined || group instanceof RadioGroup ? undefined : 'is not a group. Give a RadioGroup.',
    );
    this.#group = group;
    this.#value = all.value;
    if (group) this.#join();
    // Looking for rivals is left to those that are checked or awaited, or a long list would take quadratic time.
    this.on('attach', () => this.#join());
  }

  get value(): Value {
    return this.#value === undefined ? (this.text as Value) : this.#value;
  }

  get group(): RadioGroup<Value> | null {
    return this.#group ?? lineOf(this).find((widget) => widget instanceof RadioGroup) ?? null;
  }

  protected override doDescribe(): Description {
    return { ...super.doDescribe(), role: 'radio' };
  }

  /** @internal */
  protected override $takeClick(source: ChangeSource): void {
    this.$changeChecked(true, source);
  }

  /** @internal */
  protected override $changeChecked(wanted: boolean, source: ChangeSource): void {
    const { group } = this;
    const previous = group?.value ?? null;
    super.$changeChecked(wanted, source, () => {
      if (!this.checked) return;
      for (const rival of this.#rivals) rival.#uncheck(source);
    });
    group?.$noteChange(previous, source);
  }

  get #rivals(): RadioButton<Value>[] {
    const { group } = this;
    const isLoose = (widget: Widget) => widget instanceof RadioButton && !widget.group;
    const all = group?.buttons ?? ((this.parent?.children.filter(isLoose) ?? []) as RadioButton<Value>[]);
    return all.filter((other) => other !== this && other.checked);
  }

  #uncheck(source: ChangeSource): void {
    super.$changeChecked(false, source);
  }

  /** It sends no events, since building a screen is no change of a setting. */
  #join(): void {
    if (this.group?.$admit(this, this.group === this.#group)) this.setStyles({ checked: true });
    if (this.checked) for (const rival of this.#rivals) rival.setStyles({ checked: false });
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

  readonly #members = new Set<RadioButton<Value>>();
  /** A value that was given before any button was. */
  #awaited: Value | null = null;
  #box: HBox | VBox | null = null;
  #choices: readonly FullChoice<Value>[] = [];

  constructor(options: RadioGroupOptions<Value> = {}) {
    super(without(options, 'choices', 'value'));
    const { choices, value = null } = options;
    if (choices) this.#build(readChoices(this, choices), value, true);
    else this.#awaited = value;
  }

  /** Setting them replaces its child by a button for each, and keeps the value if it is among them. */
  get choices(): readonly FullChoice<Value>[] {
    return this.#choices;
  }

  set choices(choices: readonly Choice<Value>[]) {
    const [full, previous] = [readChoices(this, choices), this.value];
    this.#build(full, full.some(({ value }) => value === previous) ? previous : null, false);
    this.$noteChange(previous, 'code');
  }

  get buttons(): RadioButton<Value>[] {
    const inside = descendantsOf(this).filter((widget) => widget instanceof RadioButton && widget.group === this);
    return [...new Set([...(inside as RadioButton<Value>[]), ...this.#members])];
  }

  /** That of the checked button, or null with none. */
  get value(): Value | null {
    const checked = this.buttons.find((button) => button.checked);
    return checked ? checked.value : this.#awaited;
  }

  set value(value: Value | null) {
    const { buttons } = this;
    const index =
      value === null || !buttons.length
        ? -1
        : demandAmong(
            this,
            value,
            buttons.map((button) => button.value),
          );
    this.#awaited = buttons.length ? null : value;
    const button = buttons[index] ?? buttons.find(({ checked }) => checked);
    if (button) button.checked = index >= 0;
  }

  /** Returns whether the button has the value that was waiting for it. @internal */
  $admit(button: RadioButton<Value>, isMember: boolean): boolean {
    if (isMember) this.#members.add(button);
    const isAwaited = this.#awaited !== null && button.value === this.#awaited;
    if (isAwaited) this.#awaited = null;
    return isAwaited;
  }

  /** @internal */
  $noteChange(previous: Value | null, source: ChangeSource): void {
    this.#awaited = null;
    const { value } = this;
    if (value !== previous) this.emit('change', { value, previous, source });
  }

  protected override doRestyle(): void {
    const old = this.#box;
    if (old?.parent !== this) return;
    if (old instanceof HBox !== (this.orientation === 'horizontal')) {
      const buttons = old.children;
      const box = this.#makeBox();
      old.clear();
      for (const button of buttons) box.pack(button);
      this.add(box);
    }
    this.#box!.cellPadding = this.spacing * (this.orientation === 'horizontal' ? 2 : 1);
  }

  protected override doDescribe(): Description {
    return { role: 'radiogroup' };
  }

  #build(choices: readonly FullChoice<Value>[], value: Value | null, silent: boolean): void {
    const chosen =
      value === null
        ? -1
        : demandAmong(
            this,
            value,
            choices.map((choice) => choice.value),
          );
    const { Button: Radio } = this.constructor as typeof RadioGroup;
    const box = this.#makeBox();
    choices.forEach(({ label, ...rest }, index) =>
      box.pack(new Radio<Value>(label, { ...rest, checked: index === chosen, alignment: 'left' })),
    );
    this.#choices = choices;
    this.attachChild(box, { replace: this.children, silent });
    this.restyle();
  }

  #makeBox(): HBox | VBox {
    return (this.#box = this.orientation === 'horizontal' ? new HBox() : new VBox());
  }
}
