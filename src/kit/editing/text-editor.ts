import type { GuiEvent, KeyEvent } from '../../core/event-types.js';
import { demandEvent } from '../../core/events.js';
import type { KeyStroke } from '../../core/keys.js';
import { NODE } from '../../core/node.js';
import { sameValue } from '../../core/style/plain-data.js';
import { demandStyle, writePlain, writeStyle } from '../../core/style/write.js';
import type { Widget } from '../../core/widget.js';
import { checkChoice, checkFunction, checkNumber, checkString, demand, UsageError } from '../../errors.js';
import { clamp } from '../../geometry/numbers.js';
import { Gui } from '../../gui/gui.js';
import { Editor, type EditRules, type EditState, stepByGrapheme } from '../../text/editor.js';
import { isRtl } from '../../text/paragraph.js';
import type { ChangeSource } from '../change.js';
import { afterLayout } from '../frames.js';
import { consume } from '../input.js';
import { watchStyles } from '../styles.js';
import { toolsOf } from '../tools.js';
import { ancestryOf, checkWidget } from '../tree.js';
import { CaretBlink } from './caret-blink.js';
import { editByKey, type KeyedField } from './edit-keys.js';
import {
  type CaretPlace,
  type ShownText,
  TEXT_EDITOR_EVENTS,
  TEXT_EDITOR_STYLES,
  type TextEditorOwner,
  type TextEditorView,
  type TextFilter,
  type TypingAid,
} from './editor-types.js';
import { type Masking, maskingOf } from './masking.js';
import { PageLink } from './page-link.js';
import { selectByPointer } from './select-by-pointer.js';

export interface InsertOptions {
  /** The default is `'code'`. A read-only field refuses the player. */
  readonly source?: ChangeSource;
  /** The range to type over. The default is the selection. */
  readonly start?: number;
  readonly end?: number;
}

const LINE_BREAKS = /\r\n|[\n\r\u2028\u2029]/g;
/** Control characters, less the tab and the line feed. */
const UNPRINTABLE = /(?![\t\n])\p{Cc}/gu;

const editorsOf = /*#__PURE__*/ new WeakMap<Widget, TextEditor>();

/**
 * Makes a widget a text field, all but the drawing. It has the selection, undo and the rules, takes keys, pointers and
 * the page's input methods, and emits the field's events. The widget lists `TEXT_EDITOR_STYLES` and `TEXT_EDITOR_EVENTS`.
 */
export class TextEditor {
  /** A widget's editor, or null if it is no text field. It is how a subclass or a keyboard reaches that of a stock field. */
  static of(widget: Widget): TextEditor | null {
    return editorsOf.get(widget) ?? null;
  }

  readonly #owner: TextEditorOwner;
  readonly #view: TextEditorView;
  readonly #editor = new Editor();
  readonly #link: PageLink;
  readonly #blink: CaretBlink;
  readonly #submitGuards: (() => boolean)[] = [];
  #filter: TextFilter | null = null;
  #aid: TypingAid | null = null;
  /** What the view knows of the caret beyond its offset. */
  #place: CaretPlace | null = null;
  /** The text as of the last `editText`, and as of the last `change`. */
  #reported: string;
  #committed: string;
  #wasMultiline: boolean;
  #wasPassword = false;
  #hasFocus = false;
  #wasActive = false;
  /** A finger is on the field, and may yet mean to scroll. */
  #isUndecided = false;
  #isWriting = false;

  /** It calls nothing of `view` until the widget's constructor has run. */
  constructor(owner: TextEditorOwner, view: TextEditorView) {
    for (const name in TEXT_EDITOR_STYLES) demandStyle(owner[NODE], name);
    for (const type of TEXT_EDITOR_EVENTS) demandEvent(owner[NODE], type);
    demand(owner, 'view.placeAt', view?.placeAt, checkFunction);
    if (editorsOf.has(owner)) throw new UsageError(owner, 'it already has a TextEditor. Use TextEditor.of(widget).');
    editorsOf.set(owner, this);
    this.#owner = owner;
    this.#view = view;
    this.#link = new PageLink(owner, view);
    this.#blink = new CaretBlink(owner, (isLit) => (view.showCaret ? view.showCaret(isLit) : owner.redraw()));
    this.#wasMultiline = owner.multiline;
    this.#reported = this.#committed = this.text;
    this.#editor.load(this.text);
    this.#listen();
  }

  /** The `text` style, with line breaks as spaces unless they are allowed. Setting it starts the history afresh. */
  get text(): string {
    return this.#fitLineBreaks(this.#owner[NODE].values.text as string);
  }

  set text(text: string) {
    writeStyle(this.#owner[NODE], 'text', text);
    this.#editor.forget();
  }

  /** It is given only the new piece of each edit. A new one leaves the present text alone. */
  get filter(): TextFilter | null {
    return this.#filter;
  }

  set filter(filter: TextFilter | null) {
    if (filter !== null) demand(this.#owner, 'filter', filter, checkFunction);
    this.#filter = filter;
  }

  /** In UTF-16 code units of `text`. The two are equal where there is only a caret. */
  get selection(): { readonly start: number; readonly end: number } {
    const { start, end } = this.#current;
    return { start, end };
  }

  get shownText(): ShownText {
    const { state, start, end, composition } = this.#current;
    const { text, toShown } = this.#masking;
    const rangeOf = (from: number, to: number) =>
      this.isActive && from < to ? ([toShown(from), toShown(to)] as const) : null;
    return {
      text,
      caret: { ...this.#place, offset: toShown(state.caret) },
      selection: rangeOf(start, end),
      composition: composition && rangeOf(...composition),
    };
  }

  /** Whether the player is editing: the widget has focus, or has lent it to a keyboard. */
  get isActive(): boolean {
    return this.#hasFocus || this.typingAid !== null;
  }

  /** Whether to draw the caret just now. */
  get isCaretLit(): boolean {
    return this.#blink.isLit;
  }

  /** The open keyboard that focus has been lent to. */
  get typingAid(): TypingAid | null {
    return this.#aid?.isOpen ? this.#aid : null;
  }

  /** The caret goes to `caret`. Offsets clamp, and move back to the start of a character. */
  select(anchor: number, caret = anchor): void {
    const { text } = this.#current.state;
    this.#edit({ text, anchor: this.#fitOffset(anchor), caret: this.#fitOffset(caret) }, 'code');
  }

  /** Types, within the rules and in a way that can be undone. */
  insert(text: string, { source = 'code', start, end }: InsertOptions = {}): void {
    demand(this.#owner, 'text', text, checkString);
    demand(this.#owner, 'source', source, (value) => checkChoice(value, ['player', 'code']));
    const editor = this.#current;
    const from = start === undefined ? editor.start : this.#fitOffset(start);
    const to = end === undefined ? editor.end : this.#fitOffset(end);
    this.#edit(editor.typed(text, Math.min(from, to), Math.max(from, to)), source);
  }

  /** Replaces all the text within the rules, even in a read-only field, and reports a `change` by the player at once. */
  setAsPlayer(text: string): void {
    demand(this.#owner, 'text', text, checkString);
    const editor = this.#current;
    this.#change('player', () => editor.apply(editor.typed(text, 0, editor.state.text.length), this.#rules));
    this.#commit('player');
  }

  /** Edits as if the player had pressed a key. Returns whether the key was one that edits or moves the caret. */
  pressKey(stroke: KeyStroke): boolean {
    demand(this.#owner, 'key', stroke?.key, checkString);
    return editByKey(this.#keyedField, stroke);
  }

  /** Keeps what an input method was composing, as far as the rules allow. */
  endComposition(): void {
    const { composition, state } = this.#current;
    if (composition) this.#edit(state, 'player');
  }

  /** Does what Enter does: unless a guard refuses, it reports any `change` and then `submit`. */
  submit(): void {
    this.endComposition();
    if (!this.#submitGuards.every((allows) => allows())) return;
    this.#commit('player');
    this.#emit('submit', { text: this.text, source: 'player' });
  }

  /** Adds a function that is asked before each `submit`, and returns false to refuse it. */
  guardSubmit(allows: () => boolean): void {
    demand(this.#owner, 'guard', allows, checkFunction);
    this.#submitGuards.push(allows);
  }

  /** Keeps the field active, with its edit unfinished, while a keyboard has focus. Call it before that opens. */
  lendFocusTo(aid: TypingAid): void {
    demand(this.#owner, 'keyboard', aid, checkWidget);
    aid.once('open', () => this.#setFocus(this.#hasFocus));
    aid.once('close', () => {
      if (this.#aid !== aid) return;
      this.#aid = null;
      this.#setFocus(this.#owner.isFocused);
    });
    this.#aid = aid;
  }

  #listen(): void {
    const owner = this.#owner;
    watchStyles(owner, () => this.#followStyles());
    owner.on('focus', () => this.#setFocus(true), { first: true });
    owner.on('unfocus', () => this.#setFocus(false), { first: true });
    // It comes first, so that the last edit is reported while anything that is bound still listens.
    owner.on('detach', () => this.#takeFocusBack(), { first: true });
    owner.on('keyDown', (event) => this.#takeKey(event));
    // For a pad this waits until no shortcut has taken the button, since it passes through fields without typing.
    owner.on('action', (event) => {
      if (event.action === 'back') this.#leave(event);
    });
    owner.on('textInput', ({ text, anchor, caret, composition }) => {
      const next = { text, anchor, caret };
      this.#change('player', () => this.#apply(next, 'player', composition), next);
    });
    selectByPointer({
      widget: owner,
      editor: this.#editor,
      get isSecret() {
        return owner.password;
      },
      pointAt: (point, extend) => this.#moveToPlace(this.#view.placeAt(point), extend),
      select: (anchor, caret) => this.select(anchor, caret),
      setUndecided: (undecided) => (this.#isUndecided = undecided),
      tap: () => this.#tap(),
    });
  }

  /** The editor, brought into step with the styles. A theme changes those before any watcher is told. */
  get #current(): Editor {
    const editor = this.#editor;
    const { multiline, password } = this.#owner;
    // The history may hold a secret, or line breaks that are no longer allowed.
    if (password || this.#wasPassword || multiline !== this.#wasMultiline) editor.forget();
    this.#wasMultiline = multiline;
    this.#wasPassword = password;
    // The rules wait for a composition, so it may hold line breaks that the style does not show.
    const edited = editor.composition ? this.#fitLineBreaks(editor.state.text) : editor.state.text;
    if (edited !== this.text) {
      editor.load(this.text);
      this.#place = null;
    }
    return editor;
  }

  get #masking(): Masking {
    return maskingOf(this.#current.state.text, this.#owner.password);
  }

  get #rules(): EditRules {
    const clean = (text: string) => {
      const plain = this.#fitLineBreaks(text).replace(UNPRINTABLE, '');
      const allowed = this.#filter ? this.#filter(plain) : plain;
      demand(this.#owner, 'the result of filter', allowed, checkString);
      return this.#fitLineBreaks(allowed);
    };
    return { maxLength: this.#owner.maxLength, clean };
  }

  get #keyedField(): KeyedField {
    const editor = this.#current;
    const { password, multiline, direction, readOnly } = this.#owner;
    const { text, caret } = editor.state;
    const paragraphOn = text.slice(text.slice(0, caret).lastIndexOf('\n') + 1);
    const moveTo = (place: CaretPlace | null | undefined, extend: boolean) => {
      if (place) this.#moveToPlace(place, extend);
      return !!place;
    };
    return {
      editor,
      isSecret: password,
      isMultiline: multiline,
      isRightToLeft: !password && isRtl(paragraphOn, direction),
      type: (typed, start, end) => this.#edit(editor.typed(typed, start, end), 'player'),
      moveCaret: (offset, extend) => this.#moveCaret(offset, extend, null),
      select: (anchor, to) => this.select(anchor, to),
      moveByRows: (rows, extend) => moveTo(this.#view.placeByRows?.(this.shownText.caret, rows), extend),
      moveToLineEdge: (way, extend) => moveTo(this.#view.placeAtRowEdge?.(this.shownText.caret, way), extend),
      travel: (way) => {
        if (!readOnly) this.#change('player', () => editor.travel(way));
      },
    };
  }

  #fitLineBreaks(text: string): string {
    return text.replace(LINE_BREAKS, this.#owner.multiline ? '\n' : ' ');
  }

  #fitOffset(offset: number): number {
    demand(this.#owner, 'offset', offset, checkNumber);
    return stepByGrapheme(this.#current.state.text, Math.floor(offset) + 1, -1);
  }

  /** Code, a live value or a theme may have changed the text, or how it is edited. */
  #followStyles(): void {
    if (this.#isWriting) return;
    const { text } = this.#current.state;
    if (text !== this.#reported) {
      this.#show({ isNewToPage: true });
      this.#reportEdit('code');
      this.#commit('code');
    } else if (this.isActive) {
      if (this.#owner.readOnly === this.#blink.shows) this.#restartBlink();
      afterLayout(this.#owner, () => this.#tellPage(false));
    }
  }

  #takeKey(event: KeyEvent): void {
    if (event.defaultPrevented) return;
    if (event.device === 'gamepad') {
      if (event.action !== 'accept' || !this.#view.openKeyboard) return;
      consume(event);
      this.#view.openKeyboard();
      return;
    }
    this.#isUndecided = false;
    if (this.pressKey(event)) consume(event);
    else if (event.key === 'Escape') this.#leave(event);
    else if (event.key === 'Enter') {
      consume(event);
      if (!event.repeat) this.submit();
    }
  }

  /** Gives the keys back to the game. Under a modal, the event goes on to close that. */
  #leave(event: GuiEvent): void {
    if (ancestryOf(this.#owner).some(({ modal }) => modal)) return;
    consume(event);
    this.#owner.unfocus();
  }

  #tap(): void {
    if (!this.#isByMouse) this.#link.noteTap();
    this.#owner.focus();
    this.#tellPage(false);
  }

  get #isByMouse(): boolean {
    return Gui.of(this.#owner)?.input.device === 'mouse';
  }

  /** A keyboard notices only after layout that its field has gone. */
  #takeFocusBack(): void {
    if (!this.#aid) return;
    this.#aid = null;
    this.#setFocus(false);
  }

  #setFocus(hasFocus: boolean): void {
    this.#hasFocus = hasFocus;
    if (this.isActive !== this.#wasActive) {
      this.#wasActive = this.isActive;
      this.#view.showActive?.(this.isActive);
      toolsOf(this.#owner).restyle();
      this.#owner.redraw();
    }
    this.endComposition();
    this.#restartBlink();
    this.#tellPage(false);
    if (!this.isActive) this.#commit('player');
    // A press is about to place the caret, and the text must not move under it first.
    else if (!this.#isUndecided && !this.#isByMouse) this.#view.revealCaret?.();
  }

  #moveToPlace(place: CaretPlace, extend: boolean): void {
    demand(this.#owner, 'the offset of a caret place', place?.offset, checkNumber);
    const { text, fromShown } = this.#masking;
    this.#moveCaret(fromShown(clamp(Math.round(place.offset), 0, text.length)), extend, place);
  }

  #moveCaret(caret: number, extend: boolean, place: CaretPlace | null): void {
    this.#change('player', () => {
      const { text, anchor } = this.#editor.state;
      this.#editor.apply({ text, anchor: extend ? anchor : caret, caret }, this.#rules);
      this.#place = place;
    });
  }

  #edit(next: EditState, source: ChangeSource): void {
    this.#change(source, () => this.#apply(next, source, null));
  }

  #apply(next: EditState, source: ChangeSource, composition: Editor['composition']): void {
    const isRefused = this.#owner.readOnly && source === 'player' && next.text !== this.#editor.state.text;
    if (!isRefused) this.#editor.apply(next, this.#rules, composition);
  }

  /** Runs a change of the editor, and tells the style, the view, the page and the listeners. */
  #change(source: ChangeSource, run: () => void, knownToPage?: EditState): void {
    const before = this.#current.state.text;
    this.#place = null;
    run();
    const { state } = this.#editor;
    if (state.text !== before) this.#store(state.text, source);
    this.#show({ isNewToPage: !sameValue(state, knownToPage) });
    if (state.text === before) return;
    this.#reportEdit(source);
    if (!this.isActive) this.#commit(source);
  }

  /** As with any value, the style goes on following a live value after the player's change, but not after code's. */
  #store(text: string, source: ChangeSource): void {
    const node = this.#owner[NODE];
    const keepsTie = source === 'player' && node.extras.followers?.has('text');
    this.#isWriting = true;
    try {
      if (keepsTie) writePlain(node, 'text', demandStyle(node, 'text'), text);
      else writeStyle(node, 'text', text);
    } finally {
      this.#isWriting = false;
    }
  }

  #show({ isNewToPage }: { isNewToPage: boolean }): void {
    this.#reported = this.#editor.state.text;
    this.#view.showText?.();
    this.#owner.repack();
    this.#restartBlink();
    this.#tellPage(isNewToPage);
    if (this.isActive) this.#view.revealCaret?.();
  }

  #reportEdit(source: ChangeSource): void {
    this.#emit('editText', { text: this.text, source });
  }

  #commit(source: ChangeSource): void {
    const previous = this.#committed;
    const value = this.text;
    this.#committed = value;
    if (value !== previous) this.#emit('change', { value, previous, source });
  }

  #emit(type: string, detail: object): void {
    toolsOf(this.#owner).emit(type, detail);
  }

  #restartBlink(): void {
    this.#blink.restart(this.isActive && !this.#owner.readOnly);
  }

  #tellPage(isNew: boolean): void {
    if (this.#owner.isAttached && this.#hasFocus && !this.#isUndecided) this.#link.show(this.#current.state, isNew);
    else this.#link.close();
  }
}
