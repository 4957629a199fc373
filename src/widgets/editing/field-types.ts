import type { GuiEvent, Handlers } from '../../core/event-types.js';
import type { TextSource } from '../../core/readable.js';
import type { Styles } from '../../core/style/types.js';
import { checkCount } from '../../errors.js';
import type { ChangeEvent } from '../../kit/change.js';
import {
  type EditTextEvent,
  TEXT_EDITOR_STYLES,
  type TextEditorEvents,
  type TextEditorStyles,
  type TextFilter,
  type TextInputEvent,
} from '../../kit/editing/editor-types.js';
import type { Color } from '../../paint/color.js';
import type { SurfaceOptions } from '../foundation/surface.js';
import { TEXT_STYLES } from '../text/text-styles.js';

export interface EditableLabelStyles extends TextEditorStyles {
  /** Shown while there is no text. */
  get placeholder(): string;
  set placeholder(text: TextSource);
  /** How many lines a multi-line field claims room for. */
  rows: number;
  fontName: string;
  fontSize: number;
  bold: boolean;
  italic: boolean;
  letterSpacing: number;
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
  ...TEXT_EDITOR_STYLES,
  placeholder: { type: 'string', default: '', live: true },
  rows: { type: checkCount, default: 3 },
  fontName: TEXT_STYLES.fontName!,
  fontSize: TEXT_STYLES.fontSize!,
  bold: TEXT_STYLES.bold!,
  italic: TEXT_STYLES.italic!,
  letterSpacing: TEXT_STYLES.letterSpacing!,
  textAlignment: { type: ['left', 'center', 'right'], default: null, affects: 'group' },
  textColor: { type: 'color', default: '#ffffff', affects: 'group' },
  offTextColor: { type: 'color', default: '#808080', affects: 'group' },
  placeholderColor: { type: 'color', default: '#808080', affects: 'group' },
  selectionColor: { type: 'color', default: '#5b8cff', affects: 'group' },
  caretColor: { type: 'color', default: null, affects: 'group' },
};

export interface ValidationErrorEvent extends GuiEvent {
  readonly error: string;
}

export interface EditableLabelEvents extends TextEditorEvents {}

export interface FormEvents extends EditableLabelEvents {
  /** It has told the player what is wrong with its text. */
  validationError: ValidationErrorEvent;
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
  /** Another name for `text`. */
  value?: string;
  /** Returns what is allowed of the text that the player types or pastes. */
  filter?: TextFilter | null;
}
