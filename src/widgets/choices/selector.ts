import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { type ChangeSource, consume, isByPointer, sourceOf } from '../controls/change.js';
import type { Control } from '../controls/control.js';
import { iconButtonOf } from '../controls/icon-button.js';
import { CAPTION_LOOK, FIELD_LOOK } from '../parts/field-look.js';
import { Chooser, type ChooserOptions } from './chooser.js';
import { unmirrored } from '../controls/helpers.js';

export interface SelectorStyles {
  /** Whether the arrows go round from the last choice to the first. */
  loop: boolean;
}

export interface SelectorOptions<Value = string> extends ChooserOptions<Value>, Partial<SelectorStyles> {}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface Selector<Value = string> extends SelectorStyles {}

/** One choice between two arrows, as in `< Hard >`. */
export class Selector<Value = string> extends Chooser<Value> {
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

  readonly #buttons: readonly Control[];

  constructor(options?: SelectorOptions<Value>) {
    super(options);
    this.#buttons = this.$attachArrows(new.target);
    this.#buttons.forEach((button, index) => {
      button.on('click', (event) => this.#move(index ? 1 : -1, this.loop, sourceOf(event)));
    });
    // A screen reader may have nothing but its click to reach every choice with.
    this.on('click', (event) => event.target === this && !isByPointer(event) && this.#move(1, true, sourceOf(event)));
    this.on('action', (event) => {
      if ((event.action !== 'left' && event.action !== 'right') || event.defaultPrevented) return;
      consume(event);
      this.#move(unmirrored(this, event.action) === 'left' ? -1 : 1, this.loop, 'player');
    });
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.#buttons.forEach((button, index) =>
      this.#next(index ? 1 : -1, this.loop) < 0 ? button.disable() : button.enable(),
    );
  }

  protected override doDescribe(): Description {
    const { selectedIndex, choices, $writtenCaption: valueText } = this;
    return { role: 'spinbutton', name: this.text, value: selectedIndex + 1, min: 0, max: choices.length, valueText };
  }

  /** The nearest choice that way that is enabled, or -1. */
  #next(way: number, loops: boolean): number {
    const { choices, selectedIndex } = this;
    const start = selectedIndex < 0 && way < 0 ? choices.length : selectedIndex;
    for (let distance = 1; distance <= choices.length; distance++) {
      const index = loops ? (start + way * distance + choices.length) % choices.length : start + way * distance;
      if (choices[index] && !choices[index].disabled && index !== selectedIndex) return index;
    }
    return -1;
  }

  #move(way: number, loops: boolean, source: ChangeSource): void {
    const index = this.#next(way, loops);
    if (index >= 0) this.$chooseIndex(index, source);
  }
}
