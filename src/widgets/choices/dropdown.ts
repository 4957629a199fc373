import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { WidgetClass } from '../../core/widget.js';
import { onMenuClick } from '../menus/base-menu.js';
import { Menu } from '../menus/menu.js';
import { Typeahead } from '../menus/typeahead.js';
import { CAPTION_LOOK, FIELD_LOOK } from '../parts/field-look.js';
import { Mark } from '../parts/mark.js';
import type { Choice, FullChoice } from './choice.js';
import { Chooser, type ChooserOptions } from './chooser.js';
import { textOf } from '../../core/readable.js';

/** The list of a dropdown. Its values are indices. */
export class DropdownList extends Menu<number> {
  static override themeKey = 'DropdownList';
  static override custom_match_width: boolean = true;
  static override custom_max_height: number | null = 320;

  /** @internal */
  protected override get $itemRole(): 'option' {
    return 'option';
  }

  protected override doDescribe(): Description {
    return { role: 'listbox', name: this.anchor?.accessibleName ?? undefined };
  }
}

export interface DropdownOptions<Value = string> extends ChooserOptions<Value> {}

/** Shows one choice, and opens a list of them all. Typing finds one, whether it is open or not. */
export class Dropdown<Value = string> extends Chooser<Value> {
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

  readonly #typeahead = new Typeahead();
  #list: Menu<number> | null = null;

  constructor(options?: DropdownOptions<Value>) {
    super(options);
    this.$attachPart(new new.target.Arrow(), 'after');
    onMenuClick(this, () => this.open());
    this.on('keyDown', (event) => {
      const labels = this.choices.map(({ label, disabled }) => (disabled ? null : textOf(label)));
      this.$chooseIndex(this.#typeahead.take(event, labels, this.selectedIndex) ?? this.selectedIndex, 'player');
    });
  }

  get isOpen(): boolean {
    return !!this.#list?.isOpen;
  }

  open(): void {
    if (this.isOpen || !this.choices.length || !this.isAttached) return;
    const list = (this.#list = new (this.constructor as typeof Dropdown).List());
    const { choices, selectedIndex } = this;
    list.items = choices.map((choice, value) => ({ ...choice, value, checked: value === selectedIndex }));
    list.on('select', ({ value }) => this.$chooseIndex(value, 'player'));
    for (const type of ['open', 'close'] as const) list.on(type, () => this.regroup());
    void list.open(this);
  }

  close(): void {
    this.#list?.close();
  }

  /** A list of the old choices must not stay open. */
  override get choices(): readonly FullChoice<Value>[] {
    return super.choices;
  }

  override set choices(choices: readonly Choice<Value>[]) {
    super.choices = choices;
    this.close();
  }

  protected override doDescribe(): Description {
    return {
      role: 'combobox',
      name: this.text,
      valueText: this.$writtenCaption,
      expanded: this.isOpen,
      hasPopup: 'listbox',
    };
  }
}
