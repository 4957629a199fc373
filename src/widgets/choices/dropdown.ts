import type { Description } from '../../core/description.js';
import { textOf } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { ChoiceModel } from '../../kit/choice-model.js';
import type { Choice, FullChoice } from '../../kit/choice.js';
import { setFallbackStyles } from '../../kit/fallback-styles.js';
import { liveStyle } from '../../kit/styles.js';
import { Typeahead } from '../../kit/typeahead.js';
import { modelOf } from '../../kit/value-model.js';
import { ControlParts } from '../foundation/control-parts.js';
import { CAPTION_LOOK, FIELD_LOOK } from '../foundation/field-look.js';
import { Mark } from '../foundation/mark.js';
import { captionTextOf } from '../foundation/readers.js';
import { onMenuClick } from '../menus/base-menu.js';
import type { MenuEntry } from '../menus/menu-entry.js';
import { Menu } from '../menus/menu.js';
import { ChoiceControl, type ChooserOptions } from './choice-control.js';

/** The list of a dropdown. Its values are indices. */
export class DropdownList extends Menu<number> {
  static override themeKey = 'DropdownList';
  static override custom_match_width: boolean = true;
  static override custom_max_height: number | null = 320;

  protected override doDescribe(): Description {
    return { role: 'listbox' };
  }
}

export interface DropdownOptions<Value = string> extends ChooserOptions<Value> {}

/**
 * Shows one choice, and opens a list of them all. Typing finds one, whether it is open or not.
 *
 * @example
 * new Dropdown({ choices: ['Easy', 'Normal', 'Hard'], value: 'Normal', accessibleName: 'Difficulty' });
 */
export class Dropdown<Value = string> extends ChoiceControl<Value> {
  static override themeKey = 'Dropdown';
  static override themeDefaults: ThemeDefaults = {
    Dropdown: {
      ...CAPTION_LOOK,
      ...FIELD_LOOK,
      text_alignment: 'left',
      content_padding: { horz: 14, vert: 8 },
      size_hint: [0, 38],
      icon_spacing: 14,
    },
  };

  static Arrow: WidgetClass = /*#__PURE__*/ Mark.styled({ custom_shape: 'down' });
  static List: WidgetClass<Menu<number>> = DropdownList;

  readonly #model = modelOf(this, ChoiceModel<Value>);
  readonly #typeahead = new Typeahead();
  #list: Menu<number> | null = null;

  constructor(options?: Live<DropdownOptions<Value>, 'foreground' | 'choices' | 'value'>) {
    super(options);
    ControlParts.of(this).add(new new.target.Arrow(), { side: 'after' });
    this.on('change', () => this.#refreshList(), { first: true });
    onMenuClick(this, () => this.open());
    this.on('keyDown', (event) => {
      const labels = this.choices.map(({ label, disabled }) => (disabled ? null : textOf(label)));
      const index = this.#typeahead.take(event, labels, this.selectedIndex);
      if (typeof index === 'number') this.#model.setIndex(index, 'player');
    });
  }

  get isOpen(): boolean {
    return !!this.#list?.isOpen;
  }

  open(): void {
    if (this.isOpen || !this.choices.length || !this.isAttached) return;
    const list = (this.#list = new (this.constructor as typeof Dropdown).List());
    list.items = this.#entries;
    setFallbackStyles(list, { accessibleName: liveStyle(this, 'accessibleName') });
    list.on('select', ({ value }) => this.#model.setIndex(value, 'player'));
    for (const type of ['open', 'close'] as const) list.on(type, () => this.regroup());
    void list.open(this);
  }

  close(): void {
    this.#list?.close();
  }

  /** An open list shows the new ones, or with none closes. */
  override get choices(): readonly FullChoice<Value>[] {
    return super.choices;
  }

  override set choices(choices: readonly Choice<Value>[]) {
    super.choices = choices;
    this.#refreshList();
  }

  protected override doDescribe(): Description {
    return {
      role: 'combobox',
      name: this.text,
      valueText: captionTextOf(this),
      expanded: this.isOpen,
      hasPopup: 'listbox',
      controls: this.#list?.isOpen ? this.#list : undefined,
    };
  }

  get #entries(): MenuEntry<number>[] {
    return this.choices.map((choice, index) => ({ ...choice, value: index, checked: index === this.selectedIndex }));
  }

  #refreshList(): void {
    if (!this.#list?.isOpen) return;
    if (this.choices.length) this.#list.items = this.#entries;
    else this.close();
  }
}
