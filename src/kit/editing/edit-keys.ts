import type { KeyStroke } from '../../core/keys.js';
import { type Editor, stepByGrapheme, stepByWord } from '../../text/editor.js';
import { graphemeEnds } from '../../text/graphemes.js';

/** What editing by keys needs from a field. */
export interface KeyedField {
  readonly editor: Editor;
  readonly isSecret: boolean;
  readonly isMultiline: boolean;
  readonly isRightToLeft: boolean;
  /** Types over a range, by default the selection. */
  type(text: string, start?: number, end?: number): void;
  moveCaret(offset: number, extend: boolean): void;
  select(anchor: number, caret: number): void;
  /** Each returns false where the caret has nowhere to go. */
  moveByRows(rows: number, extend: boolean): boolean;
  moveToLineEdge(way: number, extend: boolean): boolean;
  travel(way: number): void;
}

/** In a page, the browser has the clipboard, and these keys never come this far. */
let clipboard = '';

const MODIFIER_KEYS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead|Process)$/;

function copySelection({ editor, isSecret }: KeyedField): boolean {
  if (isSecret || editor.start === editor.end) return false;
  clipboard = editor.state.text.slice(editor.start, editor.end);
  return true;
}

/** Returns whether Ctrl or Meta with this key edits. */
function takeCommand(field: KeyedField, { key, code = '', shiftKey }: KeyStroke): boolean {
  // On a Cyrillic or Greek layout, the Z key does not type "z".
  const letter = /^[ -~]$/.test(key) ? key : code.slice('Key'.length);
  switch (letter.toLowerCase()) {
    case 'a':
      field.select(0, field.editor.state.text.length);
      return true;
    case 'c':
      copySelection(field);
      return true;
    case 'x':
      if (copySelection(field)) field.type('');
      return true;
    case 'v':
      field.type(clipboard);
      return true;
    case 'y':
      field.travel(1);
      return true;
    case 'z':
      field.travel(shiftKey ? 1 : -1);
      return true;
    default:
      return false;
  }
}

/** The offset one character from the caret or, with Ctrl or Alt, one word. */
function stepFromCaret({ editor, isSecret }: KeyedField, { ctrlKey, altKey }: KeyStroke, way: number): number {
  const { text, caret } = editor.state;
  if (!ctrlKey && !altKey) return stepByGrapheme(text, caret, way);
  // The words of a password would give its shape away.
  if (isSecret) return way > 0 ? text.length : 0;
  return stepByWord(text, caret, way);
}

/** Edits by one key, as a system's text field would. Returns whether the key was the field's. */
export function editByKey(field: KeyedField, stroke: KeyStroke): boolean {
  const { key, shiftKey = false, ctrlKey, metaKey, altKey } = stroke;
  const { editor } = field;
  const { text, caret } = editor.state;
  const hasSelection = editor.start < editor.end;
  // AltGr arrives as Ctrl and Alt.
  const isCommand = (ctrlKey || metaKey) && !altKey;

  if (graphemeEnds(key).length === 1) {
    if (isCommand) return takeCommand(field, stroke);
    field.type(key);
    return true;
  }
  switch (key) {
    case 'ArrowLeft':
    case 'ArrowRight': {
      const way = (key === 'ArrowRight') !== field.isRightToLeft ? 1 : -1;
      if (hasSelection && !shiftKey) field.moveCaret(way > 0 ? editor.end : editor.start, false);
      else field.moveCaret(stepFromCaret(field, stroke, way), shiftKey);
      return true;
    }
    case 'Backspace':
    case 'Delete': {
      const to = stepFromCaret(field, stroke, key === 'Delete' ? 1 : -1);
      if (hasSelection) field.type('');
      else field.type('', Math.min(caret, to), Math.max(caret, to));
      return true;
    }
    case 'Home':
    case 'End': {
      const staysOnLine = field.isMultiline && !isCommand && field.moveToLineEdge(key === 'End' ? 1 : -1, shiftKey);
      if (!staysOnLine) field.moveCaret(key === 'End' ? text.length : 0, shiftKey);
      return true;
    }
    case 'ArrowUp':
    case 'ArrowDown':
      return field.isMultiline && field.moveByRows(key === 'ArrowDown' ? 1 : -1, shiftKey);
    case 'Undo':
    case 'Redo':
      field.travel(key === 'Redo' ? 1 : -1);
      return true;
    case 'Enter':
      if (!field.isMultiline || isCommand) return false;
      field.type('\n');
      return true;
    default:
      return MODIFIER_KEYS.test(key);
  }
}
