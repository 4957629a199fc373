import type { Description } from '../../core/description.js';
import { without, withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { Live } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { demand } from '../../errors.js';
import { Gui } from '../../gui/gui.js';
import { CheckedModel } from '../../kit/checked-model.js';
import { shareTabStop } from '../../kit/tab-stops.js';
import { ancestryOf } from '../../kit/tree.js';
import { modelOf } from '../../kit/value-model.js';
import { Checkbox, type CheckboxOptions } from './checkbox.js';
import { RadioIndicator } from './indicators.js';
import type { RadioGroup } from './radio-group.js';
import { isRadioButton, radioButtons, type RadioSet, radioSets } from './radio-set.js';

export interface RadioButtonOptions<Value = string> extends CheckboxOptions {
  /** The default is the nearest group around it. With none, it excludes the radio buttons that share its parent. */
  group?: RadioGroup<Value>;
  /** What its group's `value` is while it is checked. The default is its text. */
  value?: Value;
}

/** A checkbox that a click only checks, and that unchecks the others of its group. */
export class RadioButton<Value = string> extends Checkbox {
  static override themeKey = 'RadioButton';
  static override ownOptions: readonly string[] = ['group', 'value'];
  static override Indicator: WidgetClass = RadioIndicator;

  readonly #group: RadioGroup<Value> | undefined;
  readonly #value: Value | undefined;
  readonly #checked = modelOf(this, CheckedModel);

  constructor(text?: TextSource, options?: Live<RadioButtonOptions<Value>, 'foreground' | 'group' | 'value'>);
  constructor(options?: Live<RadioButtonOptions<Value>, 'foreground' | 'group' | 'value'>);
  constructor(
    text?: TextSource | Live<RadioButtonOptions<Value>, 'foreground' | 'group' | 'value'>,
    options?: Live<RadioButtonOptions<Value>, 'foreground' | 'group' | 'value'>,
  ) {
    const all = withText(text, options);
    super(without(all, 'group', 'value'));
    const { group } = all;
    demand(this, 'group', group, () =>
      group === undefined || radioSets.has(group) ? undefined : 'is not a group. Give a RadioGroup.',
    );
    this.#group = group;
    this.#value = all.value;
    radioButtons.add(this);
    this.#checked.group = {
      rivals: () => this.#rivals,
      around: (report, source) => (this.#set ? this.#set.relay(report, source) : report()),
    };
    shareTabStop(this, { group: () => this.group ?? this.parent, isChosen: () => this.checked });
    if (group) this.#join();
    this.whileAttached(() => {
      const gui = Gui.of(this)!;
      const set = this.#set;
      this.#join();
      return () => set?.dismiss(this, gui);
    });
  }

  override get value(): Value {
    return this.#value === undefined ? (this.text as Value) : this.#value;
  }

  get group(): RadioGroup<Value> | null {
    const around = () => ancestryOf(this).find((widget) => radioSets.has(widget)) as RadioGroup<Value> | undefined;
    return this.#group ?? around() ?? null;
  }

  protected override doDescribe(): Description {
    return { ...super.doDescribe(), role: 'radio' };
  }

  get #set(): RadioSet<Value> | undefined {
    const { group } = this;
    return group ? (radioSets.get(group) as RadioSet<Value>) : undefined;
  }

  /** The others that are checked. */
  get #rivals(): CheckedModel[] {
    const loose = () => this.parent?.children.filter(isRadioButton<Value>).filter(({ group }) => !group) ?? [];
    const all = this.group?.buttons ?? loose();
    return all.filter((other) => other !== this && other.checked).map((other) => other.#checked);
  }

  #join(): void {
    const set = this.#set;
    const isAwaited = set?.admit(this, { isMember: !!this.#group });
    // Looking for rivals is left to those that are checked or awaited, or a long list would take quadratic time.
    if (!isAwaited && !this.checked) return;
    const check = ({ isSilent }: { isSilent: boolean }) => {
      if (!this.checked) this.#checked.setInSilence(true);
      for (const rival of this.#rivals) {
        if (isSilent) rival.setInSilence(false);
        else rival.set(false);
      }
    };
    if (set) set.welcome(check);
    else check({ isSilent: true });
  }
}
