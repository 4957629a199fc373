import type { Widget } from '../../core/widget.js';
import { Gui } from '../../gui/gui.js';
import type { ChangeSource } from '../../kit/change.js';
import { CheckedModel } from '../../kit/checked-model.js';
import { demandAmong } from '../../kit/choice.js';
import { descendantsOf } from '../../kit/tree.js';
import { modelOf, ValueModel } from '../../kit/value-model.js';
import type { RadioButton } from './radio-button.js';
import type { RadioGroup } from './radio-group.js';

/** For each RadioGroup, its set. */
export const radioSets = /*#__PURE__*/ new WeakMap<Widget, object>();

/** Every RadioButton. Its module and the group's cannot both import the other. */
export const radioButtons = /*#__PURE__*/ new WeakSet<Widget>();

export const isRadioButton = <Value>(widget: Widget): widget is RadioButton<Value> => radioButtons.has(widget);

/** The buttons of a RadioGroup, as one value: that of the checked one. */
export class RadioSet<Value> extends ValueModel<Value | null> {
  /** Those that name the group, wherever they are, and whether each has been in a GUI and left it. */
  readonly #members = new Map<RadioButton<Value>, { hasLeft: boolean }>();
  /** A value that was given before any button was. */
  #awaited: Value | null = null;
  /** That of a checked button that has gone. A new button with that value takes its place. */
  #vacant: Value | null = null;
  /** Until its buttons have first been laid out it is being built, which is no change of a setting. */
  #isBuilt = false;
  #isDue = false;

  constructor(group: RadioGroup<Value>) {
    super(group, { initial: null });
    radioSets.set(group, this);
  }

  /** Members that have left count only while all have, as when their whole screen is closed. */
  get buttons(): RadioButton<Value>[] {
    const inside = descendantsOf(this.owner)
      .filter(isRadioButton<Value>)
      .filter((button) => button.group === this.owner);
    const members = [...this.#members.keys()];
    const present = members.filter((button) => !this.#members.get(button)!.hasLeft);
    return [...new Set([...inside, ...(present.length ? present : members)])];
  }

  override get value(): Value | null {
    const { buttons } = this;
    const checked = buttons.find((button) => button.checked);
    return checked ? checked.value : (this.#awaited ?? (buttons.length ? null : this.#vacant));
  }

  /** A button has been made for the group, or has come into a GUI. Returns whether the group's value is the button's. */
  admit(button: RadioButton<Value>, { isMember }: { isMember: boolean }): boolean {
    const isNew = isMember && !this.#members.has(button);
    // New buttons replace the discarded ones, which the group must not keep alive.
    if (isNew) for (const [member, { hasLeft }] of this.#members) if (hasLeft) this.#members.delete(member);
    if (isMember) this.#members.set(button, { hasLeft: false });
    this.#checkLater(Gui.of(button));
    const wanted = this.#awaited ?? this.#vacant;
    if (wanted === null || button.value !== wanted) return false;
    this.#awaited = this.#vacant = null;
    return true;
  }

  /** A button has left `gui`. */
  dismiss(button: RadioButton<Value>, gui: Gui): void {
    const membership = this.#members.get(button);
    if (membership) membership.hasLeft = true;
    if (button.checked && (membership || !this.owner.contains(button))) this.#vacant = button.value;
    this.#checkLater(gui);
  }

  /** Runs `check`, which checks a button that has just joined. Once the group is built, that is reported like any change. */
  welcome(check: (options: { isSilent: boolean }) => void): void {
    this.edit(() => {
      check({ isSilent: !this.#isBuilt });
      if (!this.#isBuilt) this.adopt();
    });
  }

  /** Runs `report`, which sends the events of a button that has changed, and then sends the group's. */
  relay(report: () => void, source: ChangeSource): void {
    this.#awaited = this.#vacant = null;
    this.edit(report, source);
  }

  protected override equals(a: Value | null, b: Value | null): boolean {
    return a === b || Object.is(a, b);
  }

  protected override store(value: Value | null, source: ChangeSource): void {
    const { buttons } = this;
    const values = buttons.map((button) => button.value);
    const index = value === null || !buttons.length ? -1 : demandAmong(this.owner, value, values);
    const button = buttons[index] ?? buttons.find(({ checked }) => checked);
    if (button) modelOf(button, CheckedModel).set(index >= 0, source);
    this.#vacant = null;
    this.#awaited = buttons.length ? null : value;
  }

  /** Rebuilding takes the buttons out and puts others in. Only what is left when that is over is a change. */
  #checkLater(gui: Gui | null): void {
    if (!gui || this.#isDue) return;
    this.#isDue = true;
    gui.once('settle', () => {
      this.#isDue = false;
      if (!this.#isBuilt) this.adopt();
      this.#isBuilt = true;
      this.refresh();
    });
  }
}
