import type { GuiEvent, WidgetEvents } from '../../core/event-types.js';
import type { Styles } from '../../core/style/types.js';
import type { Widget } from '../../core/widget.js';
import { checkCount } from '../../errors.js';
import type { Padding } from '../../geometry/insets.js';
import type { Point } from '../../geometry/rect.js';
import type { EditState } from '../../text/editor.js';
import type { Font } from '../../text/font.js';
import type { TextDirection } from '../../text/paragraph.js';
import type { ChangeEvent, ChangeSource } from '../change.js';

/** The styles that a TextEditor reads from its widget. */
export interface TextEditorStyles {
  text: string;
  /** Shows a dot for each character, keeps the text from the clipboard and from screen readers, and has no undo. */
  password: boolean;
  /** Wraps, and takes Enter as a line break. Ctrl+Enter then submits. */
  multiline: boolean;
  /** The most characters, as a reader counts them, that the player can type. */
  maxLength: number | null;
  readOnly: boolean;
  /** The keyboard that a phone shows. */
  inputMode: 'text' | 'numeric' | 'decimal' | 'email' | 'url' | 'search' | 'tel';
  direction: TextDirection;
}

/** For the `static styles` of a widget that has a TextEditor. */
export const TEXT_EDITOR_STYLES: Styles = {
  text: { type: 'string', default: '', affects: 'group' },
  password: { type: 'boolean', default: false },
  multiline: { type: 'boolean', default: false },
  maxLength: { type: checkCount, default: null, affects: 'group' },
  readOnly: { type: 'boolean', default: false, affects: 'group' },
  inputMode: {
    type: ['text', 'numeric', 'decimal', 'email', 'url', 'search', 'tel'],
    default: 'text',
    affects: 'group',
  },
  direction: { type: ['auto', 'ltr', 'rtl'], default: 'auto' },
};

export interface EditTextEvent extends GuiEvent {
  readonly text: string;
  readonly source: ChangeSource;
}

/** What `gui.input.textInput` was given. */
export interface TextInputEvent extends GuiEvent, EditState {
  readonly composition: readonly [start: number, end: number] | null;
}

export interface TextEditorEvents extends WidgetEvents {
  /** The text has changed in any way. */
  editText: EditTextEvent;
  /** The player has finished changing it, by submitting or by leaving, or code has set it. */
  change: ChangeEvent<string>;
  /** The player has pressed Enter, or Done on the on-screen keyboard. */
  submit: EditTextEvent;
  textInput: TextInputEvent;
}

/** For the `static events` of a widget that has a TextEditor. */
export const TEXT_EDITOR_EVENTS: readonly string[] = ['editText', 'change', 'submit', 'textInput'];

/** A widget with the styles and the events that a TextEditor needs. */
export interface TextEditorOwner extends Widget, Readonly<TextEditorStyles> {
  readonly eventTypes: TextEditorEvents;
}

/** Returns what is allowed of the text that the player types or pastes. */
export type TextFilter = (text: string) => string;

/** Where the caret is in the text that shows. */
export interface CaretPlace {
  readonly offset: number;
  /** Where a line wraps, one offset ends it and starts the next. This picks the end. */
  readonly isAtLineEnd?: boolean;
  /** The place across that moves up and down keep to, through lines that are shorter. */
  readonly goalX?: number;
}

/** What a field should draw. Its offsets count the code units of its own `text`, which for a password is dots. */
export interface ShownText {
  readonly text: string;
  readonly caret: CaretPlace;
  /** Null where nothing is selected, and while the field is not active. */
  readonly selection: readonly [start: number, end: number] | null;
  /** The part that an input method has yet to commit, which is usually underlined. */
  readonly composition: readonly [start: number, end: number] | null;
}

/** What a TextEditor asks of the widget that draws its text. Offsets are those of `ShownText`. */
export interface TextEditorView {
  /** The place nearest to a point in GUI coordinates. */
  placeAt(point: Point): CaretPlace;
  /** For several lines: the place some rows below, or above for a negative number. Null past the first or the last. */
  placeByRows?(from: CaretPlace, rows: number): CaretPlace | null;
  /** For several lines: the end of the row, or its start for a negative `way`. */
  placeAtRowEdge?(from: CaretPlace, way: number): CaretPlace;
  /** `shownText` has changed. The widget is repacked and redrawn in any case. */
  showText?(): void;
  /** `isActive` has changed. The widget is restyled and redrawn in any case. */
  showActive?(isActive: boolean): void;
  /** `isCaretLit` has changed. Without this, the whole widget is redrawn. */
  showCaret?(isLit: boolean): void;
  /** For a field that scrolls: the caret should be brought into view. */
  revealCaret?(): void;
  /** The player has pressed a pad's accept button. */
  openKeyboard?(): void;
  /** For the page's hidden field: where the text lies, so that an input method opens beside it, and a name of last resort. */
  describeInput?(): { readonly font?: Font; readonly padding?: Padding; readonly placeholder?: string };
}

/** A widget that takes focus in order to type into a field, as the OnScreenKeyboard does. */
export interface TypingAid extends Widget {
  readonly eventTypes: WidgetEvents & { open: GuiEvent; close: GuiEvent };
  readonly isOpen: boolean;
}
