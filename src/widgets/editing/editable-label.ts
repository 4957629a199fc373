import type { Description } from '../../core/description.js';
import type { Claim, WidgetState } from '../../core/node.js';
import { without, withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { AddedProperty } from '../../core/style/added-property.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { SHARES } from '../../geometry/alignment.js';
import { TEXT_EDITOR_EVENTS, type TextFilter } from '../../kit/editing/editor-types.js';
import { TextEditor } from '../../kit/editing/text-editor.js';
import { styleAlias } from '../../kit/styles.js';
import { CAPTION_LOOK } from '../foundation/field-look.js';
import { contentInsetsOf } from '../foundation/readers.js';
import { Surface } from '../foundation/surface.js';
import { ScrollBox } from '../scrolling/scroll-box.js';
import {
  type EditableLabelEvents,
  type EditableLabelMethods,
  type EditableLabelOptions,
  type EditableLabelStyles,
  FIELD_STYLES,
} from './field-types.js';
import { OnScreenKeyboard } from './on-screen-keyboard.js';
import { TextView, type TextViewState } from './text-view.js';

const FILTER_PROPERTY: AddedProperty = {
  configurable: true,
  get() {
    return TextEditor.of(this)!.filter;
  },
  set(value) {
    // A game's subclass may keep data of its own under this name. Only the library's classes all have a theme key.
    const isOwnData = value !== null && typeof value !== 'function' && !Object.hasOwn(this.constructor, 'themeKey');
    if (!isOwnData) TextEditor.of(this)!.filter = (value ?? null) as TextFilter | null;
    else Object.defineProperty(this, 'filter', { value, writable: true, enumerable: true, configurable: true });
  },
};

export interface EditableLabel extends Omit<EditableLabelStyles, 'text' | 'placeholder'>, EditableLabelMethods {
  get placeholder(): string;
  set placeholder(text: TextSource);
  /** Another name for `text`. */
  value: string;
  /** Returns what is allowed of the text that the player types or pastes. A new one leaves the present text alone. */
  filter: TextFilter | null;
}

/** Text that the player can edit, with no background unless it is given one. It prefers the width of its text. */
export class EditableLabel extends (Surface as typeof Surface & WideCustoms<EditableLabelStyles>) {
  static override themeKey = 'EditableLabel';
  static override themeDefaults: ThemeDefaults = {
    EditableLabel: { ...CAPTION_LOOK, placeholder_color: '$muted', selection_color: '$link' },
  };
  static override claimsHeightOnDemand = true;
  static override events: readonly string[] = TEXT_EDITOR_EVENTS;
  static override ownOptions: readonly string[] = ['filter', 'value'];
  static override styles: Styles = FIELD_STYLES;
  static override addedProperties: Readonly<Record<string, AddedProperty>> = {
    value: /*#__PURE__*/ styleAlias('value', 'text'),
    filter: FILTER_PROPERTY,
  };
  static override custom_cursor: string | null = 'text';
  static override custom_focusable: boolean | null = true;
  static override custom_focus_on_click: boolean = true;
  static override custom_solid: boolean | null = true;

  /** What a pad's accept button opens. */
  static Keyboard: WidgetClass<OnScreenKeyboard> = OnScreenKeyboard;

  declare readonly eventTypes: EditableLabelEvents;

  readonly #editor: TextEditor;
  readonly #scroller = new ScrollBox({
    layoutDirection: 'ltr',
    focusable: false,
    dragScroll: 'touch',
    innerPadding: 0,
  });
  readonly #view: TextView;
  #state: WidgetState = this.isEnabled ? 'base' : 'off';

  constructor(text?: string, options?: Live<EditableLabelOptions, 'filter'>);
  constructor(options?: Live<EditableLabelOptions, 'filter'>);
  constructor(text?: string | Live<EditableLabelOptions, 'filter'>, options?: Live<EditableLabelOptions, 'filter'>) {
    const all = withText(text, options);
    super(without(all, 'filter'));
    this.#editor = new TextEditor(this, {
      placeAt: (point) => this.#view.placeAt(point),
      placeByRows: (from, rows) => this.#view.placeByRows(from, rows),
      placeAtRowEdge: (from, way) => this.#view.placeAtRowEdge(from, way),
      showText: () => this.#view.show(this.#viewState),
      showActive: (isActive) => {
        this.doChangeState(this.#state);
        if (!isActive) this.#scroller.scrollX = 0;
      },
      showCaret: (isLit) => (this.#view.caret.opacity = isLit ? 1 : 0),
      revealCaret: () => this.#view.caret.scrollIntoView(),
      openKeyboard: () => this.openKeyboard(),
      describeInput: () => ({
        font: this.getFont(this),
        padding: contentInsetsOf(this),
        placeholder: this.placeholder,
      }),
    });
    this.#editor.filter = all.filter ?? null;
    this.#view = this.#scroller.add(new TextView(this.#viewState));
    this.#view.caret.opacity = 0;
    this.setContent(this.#scroller, { silent: true });
  }

  /** Setting it, even to the same text, starts the history of undoing afresh. `maxLength` and `filter` do not hold for it. */
  get text(): string {
    return this.#editor.text;
  }

  set text(text: string) {
    this.#editor.text = text;
  }

  /** In UTF-16 code units. The two are equal where there is only a caret. */
  get selection(): { readonly start: number; readonly end: number } {
    return this.#editor.selection;
  }

  /** The caret goes to `caret`. Offsets clamp, and move back to the start of a character. */
  select(anchor: number, caret = anchor): void {
    this.#editor.select(anchor, caret);
  }

  selectAll(): void {
    this.select(0, this.text.length);
  }

  /** Types over the selection, as the player could, in a way that can be undone. */
  insert(text: string): void {
    this.#editor.insert(text);
  }

  /** Shows the on-screen keyboard. */
  openKeyboard(): void {
    if (this.#editor.typingAid || this.readOnly || !this.isAttached) return;
    void new (this.constructor as typeof EditableLabel).Keyboard().open(this);
  }

  /** Replaces the text, within `maxLength` and `filter`, and reports the change as the player's. It can be undone. */
  protected setValueAsPlayer(text: string): void {
    this.#editor.setAsPlayer(text);
  }

  protected override doRestyle(): void {
    super.doRestyle();
    Object.assign(
      this.#scroller,
      this.multiline
        ? { scrollDirection: 'vertical', scrollBars: 'auto' }
        : { scrollDirection: 'horizontal', scrollBars: 'never' },
    );
    this.#view.show(this.#viewState);
    this.#view.caret.color = this.caretColor ?? this.textColor;
  }

  /** The `focus` background shows however the field got focus. */
  protected override doChangeState(state: WidgetState): void {
    this.#state = state;
    super.doChangeState(state !== 'off' && this.#editor.isActive ? 'focus' : state);
    this.restyle();
  }

  protected override doClaim(): Claim {
    const { width, height } = super.doClaim();
    const { left, top, right, bottom } = contentInsetsOf(this);
    const { lineHeight, naturalWidth } = this.#view;
    return {
      width: Math.max(width, left + lineHeight + right),
      height: Math.max(height, top + lineHeight * (this.multiline ? this.rows : 1) + bottom),
      preferredWidth: left + naturalWidth + right,
    };
  }

  protected override doClaimHeight(): number {
    return this.doClaim().height;
  }

  protected override doDescribe(): Description {
    const { placeholder: name, multiline, readOnly } = this;
    return {
      role: 'textbox',
      name,
      valueText: this.#editor.shownText.text,
      multiline: multiline || undefined,
      readOnly: readOnly || undefined,
    };
  }

  get #viewState(): TextViewState {
    const { fontName, fontSize, bold, italic, letterSpacing, placeholder, direction, textAlignment } = this;
    return {
      ...this.#editor.shownText,
      placeholder,
      font: { fontName, fontSize, bold, italic, letterSpacing },
      direction,
      wraps: this.multiline,
      share: textAlignment && SHARES[textAlignment][0],
      colors: {
        text: this.#state === 'off' ? this.offTextColor : this.textColor,
        placeholder: this.placeholderColor,
        selection: this.selectionColor,
      },
    };
  }
}
