import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import type { TextSource } from '../../core/readable.js';
import type { Styles } from '../../core/style/types.js';
import { checkCount } from '../../errors.js';
import type { ChangeEvent, ChangeSource } from '../../kit/change.js';
import type { Color } from '../../paint/color.js';
import type { EditState } from '../../text/editor.js';
import type { TextDirection } from '../../text/paragraph.js';
import type { SurfaceOptions } from '../foundation/surface.js';
import { TEXT_STYLES } from '../text/text-styles.js';

export interface EditableLabelStyles {
  text: string;
  /** Shown while there is no text. */
  get placeholder(): string;
  set placeholder(text: TextSource);
  /** Shows a dot for each character, and keeps the text from the clipboard and from screen readers. */
  password: boolean;
  /** Wraps, and takes Enter as a line break. Ctrl+Enter then submits. */
  multiline: boolean;
  /** How many lines a multi-line field claims room for. */
  rows: number;
  /** The most characters, as a reader counts them, that the player can type. */
  maxLength: number | null;
  readOnly: boolean;
  /** The keyboard that a phone shows. */
  inputMode: 'text' | 'numeric' | 'decimal' | 'email' | 'url' | 'search' | 'tel';
  fontName: string;
  fontSize: number;
  bold: boolean;
  italic: boolean;
  letterSpacing: number;
  direction: TextDirection;
  /** With null, lines start on the side that their direction does. */
  textAlignment: 'left' | 'center' | 'right' | null;
  textColor: Color;
  offTextColor: Color;
  placeholderColor: Color;
  /** It is painted translucent, under the text. */
  selectionColor: Color;
  /** With null, it is the colour of the text. */
  caretColor: Color;
}

export const FIELD_STYLES: Styles = {
  text: { type: 'string', default: '', affects: 'group' },
  placeholder: { type: 'string', default: '', live: true },
  password: { type: 'boolean', default: false },
  multiline: { type: 'boolean', default: false },
  rows: { type: checkCount, default: 3 },
  maxLength: { type: checkCount, default: null, affects: 'group' },
  readOnly: { type: 'boolean', default: false, affects: 'group' },
  inputMode: {
    type: ['text', 'numeric', 'decimal', 'email', 'url', 'search', 'tel'],
    default: 'text',
    affects: 'group',
  },
  fontName: TEXT_STYLES.fontName!,
  fontSize: TEXT_STYLES.fontSize!,
  bold: TEXT_STYLES.bold!,
  italic: TEXT_STYLES.italic!,
  letterSpacing: TEXT_STYLES.letterSpacing!,
  direction: TEXT_STYLES.direction!,
  textAlignment: { type: ['left', 'center', 'right'], default: null, affects: 'group' },
  textColor: { type: 'color', default: '#ffffff', affects: 'group' },
  offTextColor: { type: 'color', default: '#808080', affects: 'group' },
  placeholderColor: { type: 'color', default: '#808080', affects: 'group' },
  selectionColor: { type: 'color', default: '#5b8cff', affects: 'group' },
  caretColor: { type: 'color', default: null, affects: 'group' },
};

export interface EditTextEvent extends GuiEvent {
  readonly text: string;
  readonly source: ChangeSource;
}

/** What `gui.input.textInput` was given. */
export interface TextInputEvent extends GuiEvent, EditState {
  readonly composition: readonly [start: number, end: number] | null;
}

export interface EditableLabelEvents extends WidgetEvents {
  /** The text has changed in any way. */
  editText: EditTextEvent;
  /** The player has finished changing it, by submitting or by leaving, or code has set it. */
  change: ChangeEvent<string>;
  /** The player has pressed Enter, or Done on the on-screen keyboard. */
  submit: EditTextEvent;
  textInput: TextInputEvent;
}

export interface EditableLabelMethods {
  onEditText?(event: EditTextEvent): unknown;
  onChange?(event: ChangeEvent<string>): unknown;
  onSubmit?(event: EditTextEvent): unknown;
  onTextInput?(event: TextInputEvent): unknown;
}

export interface EditableLabelOptions
  extends SurfaceOptions, Partial<Omit<EditableLabelStyles, 'placeholder'>>, Handlers<EditableLabelEvents> {
  placeholder?: TextSource;
  /** Returns what is allowed of the text that the player types or pastes. */
  filter?: ((text: string) => string) | null;
}
