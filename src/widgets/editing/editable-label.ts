import type { Description } from '../../core/description.js';
import type { GuiEvent, KeyEvent } from '../../core/event-types.js';
import type { KeyStroke } from '../../core/keys.js';
import type { Claim, WidgetState } from '../../core/node.js';
import { without, withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles, WideCustoms } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { checkFunction, checkNumber, checkString, demand } from '../../errors.js';
import { SHARES } from '../../geometry/alignment.js';
import { Gui } from '../../gui/gui.js';
import type { ChangeSource } from '../../kit/change.js';
import { consume } from '../../kit/input.js';
import { ancestryOf } from '../../kit/tree.js';
import { Editor, type EditRules, type EditState, stepByGrapheme } from '../../text/editor.js';
import { isRtl } from '../../text/paragraph.js';
import { CAPTION_LOOK } from '../foundation/field-look.js';
import { contentInsetsOf } from '../foundation/readers.js';
import { Surface } from '../foundation/surface.js';
import { ScrollBox } from '../scrolling/scroll-box.js';
import type { Pair } from '../scrolling/scroll-styles.js';
import { CaretMoves } from './caret-moves.js';
import { editByKey } from './edit-keys.js';
import {
  type EditableLabelEvents,
  type EditableLabelMethods,
  type EditableLabelOptions,
  type EditableLabelStyles,
  FIELD_STYLES,
} from './field-types.js';
import { OnScreenKeyboard } from './on-screen-keyboard.js';
import { PageLink } from './page-link.js';
import { selectByPointer } from './select-by-pointer.js';
import { TextView, type TextViewState } from './text-view.js';

const BLINK_MS = 530;
/** It then stays lit, so that a field that is left alone asks for no frames. */
const MOST_BLINKS = 20;
const LINE_BREAKS = /\r\n|[\n\r\u2028\u2029]/g;
/** Control characters, less the tab and the line feed. */
const UNPRINTABLE = /(?![\t\n])\p{Cc}/gu;

export interface EditableLabel extends Omit<EditableLabelStyles, 'text' | 'placeholder'>, EditableLabelMethods {
  get placeholder(): string;
  set placeholder(text: TextSource);
}

/** Text that the player can edit, with no background unless it is given one. It prefers the width of its text. */
export class EditableLabel extends (Surface as typeof Surface & WideCustoms<EditableLabelStyles>) {
  static override themeKey = 'EditableLabel';
  static override themeDefaults: ThemeDefaults = {
    EditableLabel: { ...CAPTION_LOOK, placeholder_color: '$muted', selection_color: '$link' },
  };
  static override claimsHeightOnDemand = true;
  static override events: readonly string[] = ['editText', 'change', 'submit', 'textInput'];
  static override ownOptions: readonly string[] = ['filter'];
  static override styles: Styles = FIELD_STYLES;
  static override custom_cursor: string | null = 'text';
  static override custom_focusable: boolean | null = true;
  static override custom_focus_on_click: boolean = true;
  static override custom_solid: boolean | null = true;

  /** What a pad's accept button opens. */
  static Keyboard: WidgetClass<OnScreenKeyboard> = OnScreenKeyboard;

  declare readonly eventTypes: EditableLabelEvents;

  readonly #editor = new Editor();
  readonly #moves = new CaretMoves(this.#editor);
  readonly #scroller = new ScrollBox({
    layoutDirection: 'ltr',
    focusable: false,
    dragScroll: 'touch',
    innerPadding: 0,
  });
  readonly #view: TextView;
  readonly #filter: ((text: string) => string) | null;
  /** The text as of the last `change`. */
  #committed: string;
  #hasFocus = false;
  #state: WidgetState = this.isEnabled ? 'base' : 'off';
  #keyboard: OnScreenKeyboard | null = null;
  readonly #link = new PageLink(this);
  #isUndecided = false;
  #stopBlinking = () => {};

  constructor(text?: string, options?: EditableLabelOptions);
  constructor(options?: EditableLabelOptions);
  constructor(text?: string | EditableLabelOptions, options?: EditableLabelOptions) {
    const all = withText(text, options);
    super(without(all, 'filter'));
    this.#filter = all.filter ?? null;
    if (this.#filter) demand(this, 'filter', this.#filter, checkFunction);
    this.#editor.load((this.#committed = this.text));
    this.#view = this.#scroller.add(new TextView(this.#viewState));
    this.setContent(this.#scroller, { silent: true });
    this.#blink();
    this.on('focus', () => this.#setFocus(true), { first: true });
    this.on('unfocus', () => this.#setFocus(false), { first: true });
    this.on('keyDown', (event) => this.#takeKey(event));
    // For a pad this waits until no shortcut has taken the button, since it passes through fields without typing.
    this.on('action', (event) => event.action === 'back' && this.#leave(event));
    this.on('textInput', ({ text, anchor, caret, composition }) =>
      this.#edit({ text, anchor, caret }, 'player', composition, true),
    );
    selectByPointer({
      widget: this,
      editor: this.#editor,
      get isSecret() {
        return (this.widget as EditableLabel).password;
      },
      pointAt: (point, extend) => this.#moveCaret(extend, ...this.#moves.atPoint(this.#view, point)),
      select: (anchor, caret) => this.select(anchor, caret),
      setUndecided: (undecided) => (this.#isUndecided = undecided),
      tap: () => this.#tap(),
    });
  }

  /** Setting it starts the history of undoing afresh. `maxLength` and `filter` do not hold for it. */
  get text(): string {
    return (this.resolveStyle('text').value as string).replace(LINE_BREAKS, this.#lineBreak);
  }

  set text(text: string) {
    const previous = this.#editor.state.text;
    this.setStyles({ text });
    if (this.text === previous) return;
    this.#editor.load(this.text);
    this.#show(true);
    this.emit('editText', { text: this.text, source: 'code' });
    this.#commit('code');
  }

  /** In UTF-16 code units. The two are equal where there is only a caret. */
  get selection(): { readonly start: number; readonly end: number } {
    return { start: this.#editor.start, end: this.#editor.end };
  }

  /** The caret goes to `caret`. Offsets clamp, and move back to the start of a character. */
  select(anchor: number, caret = anchor): void {
    const { text } = this.#editor.state;
    const fit = (offset: number) => {
      demand(this, 'offset', offset, checkNumber);
      return stepByGrapheme(text, Math.floor(offset) + 1, -1);
    };
    this.#edit({ text, anchor: fit(anchor), caret: fit(caret) }, 'code');
  }

  selectAll(): void {
    this.select(0, this.text.length);
  }

  /** Types over the selection, as the player could, in a way that can be undone. */
  insert(text: string): void {
    demand(this, 'text', text, checkString);
    this.#edit(this.#editor.typed(text), 'code');
  }

  /** Shows the on-screen keyboard. */
  openKeyboard(): void {
    if (this.#keyboard?.isOpen || this.readOnly || !this.isAttached) return;
    void new (this.constructor as typeof EditableLabel).Keyboard().open(this);
  }

  /** Keeps the caret showing while a keyboard has focus in this field's place. @internal */
  $lendFocusTo(keyboard: OnScreenKeyboard): void {
    this.#keyboard = keyboard;
    keyboard.once('open', () => this.#setFocus(this.#hasFocus));
    keyboard.once('close', () => {
      this.#keyboard = null;
      this.#setFocus(this.isFocused);
    });
  }

  /** Returns whether the key was the field's. @internal */
  $typeKey(stroke: KeyStroke): boolean {
    const editor = this.#editor;
    return editByKey(
      {
        editor,
        isSecret: this.password,
        isMultiline: this.multiline,
        isRightToLeft:
          !this.password &&
          isRtl(
            editor.state.text.slice(editor.state.text.slice(0, editor.state.caret).lastIndexOf('\n') + 1),
            this.direction,
          ),
        type: (text, start, end) => this.$typeOver(text, start, end),
        moveCaret: (offset, extend) => this.#moveCaret(extend, offset),
        select: (anchor, caret) => this.select(anchor, caret),
        moveByRows: (rows, extend) => {
          const place = this.#moves.byRows(this.#view, rows);
          if (place) this.#moveCaret(extend, ...place);
          return !!place;
        },
        moveToLineEdge: (way, extend) => this.#moveCaret(extend, this.#moves.lineEdge(this.#view, way), way > 0),
        travel: (way) => this.#change('player', false, () => this.readOnly || editor.travel(way)),
      },
      stroke,
    );
  }

  /** As the player's doing. @internal */
  $typeOver(text: string, start?: number, end?: number): void {
    this.#edit(this.#editor.typed(text, start, end), 'player');
  }

  /** As the player's doing. @internal */
  $submitText(): void {
    this.#commit('player');
    this.emit('submit', { text: this.text, source: 'player' });
  }

  protected override doRestyle(): void {
    super.doRestyle();
    const isNew = this.text !== this.#editor.state.text;
    // A class or a theme has given it, or line breaks have come to be allowed or not.
    if (isNew) this.#editor.load((this.#committed = this.text));
    Object.assign(
      this.#scroller,
      this.multiline
        ? { scrollDirection: 'vertical', scrollBars: 'auto' }
        : { scrollDirection: 'horizontal', scrollBars: 'never' },
    );
    this.#view.show(this.#viewState);
    this.#view.caret.color = this.caretColor ?? this.textColor;
    this.#tellPage(isNew);
  }

  /** The `focus` background shows however the field got focus. */
  protected override doChangeState(state: WidgetState): void {
    this.#state = state;
    super.doChangeState(state !== 'off' && this.#isActive ? 'focus' : state);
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
      valueText: this.#moves.shownText,
      multiline: multiline || undefined,
      readOnly: readOnly || undefined,
    };
  }

  get #lineBreak(): string {
    return this.multiline ? '\n' : ' ';
  }

  get #isActive(): boolean {
    return this.#hasFocus || !!this.#keyboard?.isOpen;
  }

  get #viewState(): TextViewState {
    const { fontName, fontSize, bold, italic, letterSpacing, placeholder, direction, textAlignment } = this;
    const [editor, moves] = [this.#editor, this.#moves];
    moves.isSecret = this.password;
    const shown = (start: number, end: number): Pair | null =>
      this.#isActive && start < end ? [moves.toShown(start), moves.toShown(end)] : null;
    return {
      text: moves.shownText,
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
      selection: shown(editor.start, editor.end),
      composition: editor.composition && shown(...editor.composition),
      caret: moves.toShown(editor.state.caret),
      caretIsAtLineEnd: moves.isAtLineEnd,
    };
  }

  #takeKey(event: KeyEvent): void {
    if (event.defaultPrevented) return;
    if (event.device === 'gamepad') {
      if (event.action !== 'accept') return;
      consume(event);
      return this.openKeyboard();
    }
    this.#isUndecided = false;
    if (this.$typeKey(event)) consume(event);
    else if (event.key === 'Enter') {
      consume(event);
      if (!event.repeat) this.$submitText();
    } else if (event.key === 'Escape') this.#leave(event);
  }

  #leave(event: GuiEvent): void {
    if (ancestryOf(this).some(({ modal }) => modal)) return;
    consume(event);
    this.unfocus();
  }

  #tap(): void {
    if (Gui.of(this)?.input.device !== 'mouse') this.#link.noteTap();
    this.focus();
    this.#tellPage(false);
  }

  #setFocus(hasFocus: boolean): void {
    this.#hasFocus = hasFocus;
    this.doChangeState(this.#state);
    // What was being composed is kept, as far as the rules allow.
    if (this.#editor.composition) this.#edit(this.#editor.state, 'player');
    this.#blink();
    this.#tellPage(false);
    if (this.#isActive)
      return void (this.#isUndecided || Gui.of(this)?.input.device === 'mouse' || this.#view.caret.scrollIntoView());
    this.#scroller.scrollX = 0;
    this.#commit('player');
  }

  #moveCaret(extend: boolean, caret: number, isAtLineEnd = false, goalX: number | null = null): void {
    const { state } = this.#editor;
    this.#change('player', false, () => {
      this.#editor.apply({ ...state, anchor: extend ? state.anchor : caret, caret }, this.#rules);
      Object.assign(this.#moves, { isAtLineEnd, goalX });
    });
  }

  get #rules(): EditRules {
    const clean = (text: string) => {
      const plain = text.replace(LINE_BREAKS, this.#lineBreak).replace(UNPRINTABLE, '');
      const allowed = this.#filter ? this.#filter(plain) : plain;
      demand(this, 'the result of filter', allowed, checkString);
      return allowed.replace(LINE_BREAKS, this.#lineBreak);
    };
    return { maxLength: this.maxLength, clean };
  }

  #edit(next: EditState, source: ChangeSource, composition: Editor['composition'] = null, isFromPage = false): void {
    const editor = this.#editor;
    const isRefused = this.readOnly && source === 'player' && next.text !== editor.state.text;
    this.#change(source, isFromPage && next, () => isRefused || editor.apply(next, this.#rules, composition));
  }

  /** `known` is the state that the page has already. */
  #change(source: ChangeSource, known: EditState | false, run: () => unknown): void {
    const before = this.#editor.state.text;
    Object.assign(this.#moves, { isAtLineEnd: false, goalX: null });
    run();
    const { state } = this.#editor;
    if (state.text !== before) this.setStyles({ text: state.text });
    this.#show(!sameValue(state, known));
    if (state.text === before) return;
    this.emit('editText', { text: state.text, source });
    if (!this.#isActive) this.#commit(source);
  }

  #show(isNewToPage: boolean): void {
    this.#view.show(this.#viewState);
    this.repack();
    this.#blink();
    this.#tellPage(isNewToPage);
    if (this.#isActive) this.#view.caret.scrollIntoView();
  }

  #commit(source: ChangeSource): void {
    const [previous, value] = [this.#committed, this.text];
    this.#committed = value;
    if (value !== previous) this.emit('change', { value, previous, source });
  }

  #blink(): void {
    const { caret } = this.#view;
    this.#stopBlinking();
    const shows = this.#isActive && !this.readOnly;
    caret.opacity = +shows;
    if (!shows || Gui.of(this)?.reducedMotion) return;
    let blinks = 0;
    this.#stopBlinking = this.startTimer(BLINK_MS, () => {
      caret.opacity = ++blinks % 2 ? 0 : 1;
      if (blinks === MOST_BLINKS) this.#stopBlinking();
    });
  }

  #tellPage(isNew: boolean): void {
    if (!this.isAttached || !this.#hasFocus || this.#isUndecided) return this.#link.close();
    this.#link.show(this.#editor.state, isNew, this.getFont(this), contentInsetsOf(this));
  }
}
