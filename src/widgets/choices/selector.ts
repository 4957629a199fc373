import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { type ChangeSource, sourceOf } from '../../kit/change.js';
import { ChoiceModel } from '../../kit/choice-model.js';
import { onArrowsAlong } from '../../kit/direction.js';
import { isByPointer } from '../../kit/input.js';
import { setEnabled } from '../../kit/tree.js';
import { modelOf } from '../../kit/value-model.js';
import { iconButtonOf } from '../controls/icon-button.js';
import { ControlParts } from '../foundation/control-parts.js';
import type { Control } from '../foundation/control.js';
import { CAPTION_LOOK, FIELD_LOOK } from '../foundation/field-look.js';
import { captionTextOf } from '../foundation/readers.js';
import { ChoiceControl, type ChooserOptions } from './choice-control.js';

export interface SelectorStyles {
  /** Whether the arrows go round from the last choice to the first. */
  loop: boolean;
}

export interface SelectorOptions<Value = string> extends ChooserOptions<Value>, Partial<SelectorStyles> {}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface Selector<Value = string> extends SelectorStyles {}

/** One choice between two arrows, as in `< Hard >`. */
export class Selector<Value = string> extends ChoiceControl<Value> {
  static override themeKey = 'Selector';
  static override themeDefaults: ThemeDefaults = {
    Selector: { ...CAPTION_LOOK, ...FIELD_LOOK, content_padding: 4, size_hint: [0, 38] },
  };
  static override styles: Styles = { loop: { type: 'boolean', default: true, affects: 'group' } };
  static override custom_cursor: string | null = null;
  static override custom_propagate_mouse_events: boolean = true;
  declare static custom_loop?: boolean;

  static Backward: WidgetClass<Control> = /*#__PURE__*/ iconButtonOf('left');
  static Forward: WidgetClass<Control> = /*#__PURE__*/ iconButtonOf('right');

  readonly #model = modelOf(this, ChoiceModel<Value>);
  readonly #buttons: readonly [backward: Control, forward: Control];

  constructor(options?: Live<SelectorOptions<Value>, 'foreground' | 'choices' | 'value'>) {
    super(options);
    this.#buttons = ControlParts.of(this).addArrows(new.target);
    const [backward, forward] = this.#buttons;
    backward.on('click', (event) => this.#move(-1, this.loop, sourceOf(event)));
    forward.on('click', (event) => this.#move(1, this.loop, sourceOf(event)));
    this.on('click', (event) => {
      // A screen reader may have nothing but its click to reach every choice with.
      if (event.target === this && !isByPointer(event)) this.#move(1, true, sourceOf(event));
    });
    onArrowsAlong(
      this,
      () => 'horizontal',
      (way) => this.#move(way, this.loop, 'player'),
    );
  }

  protected override doRestyle(): void {
    super.doRestyle();
    const [backward, forward] = this.#buttons;
    setEnabled(backward, this.#model.nextIndex(-1, { loops: this.loop }) >= 0);
    setEnabled(forward, this.#model.nextIndex(1, { loops: this.loop }) >= 0);
  }

  protected override doDescribe(): Description {
    const { selectedIndex, choices } = this;
    const valueText = captionTextOf(this);
    return { role: 'spinbutton', name: this.text, value: selectedIndex + 1, min: 0, max: choices.length, valueText };
  }

  #move(way: 1 | -1, loops: boolean, source: ChangeSource): void {
    const index = this.#model.nextIndex(way, { loops });
    if (index >= 0) this.#model.setIndex(index, source);
  }
}
