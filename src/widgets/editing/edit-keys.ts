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
  moveToLineEdge(way: number, extend: boolean): void;
  travel(way: number): void;
}

/** In a page, the browser has the clipboard, and these keys never come this far. */
let clipboard = '';

function takeCommand(field: KeyedField, letter: string, shiftKey: boolean): boolean {
  const { editor } = field;
  const selected = editor.state.text.slice(editor.start, editor.end);
  if (letter === 'a') field.select(0, editor.state.text.length);
  else if (letter === 'z' || letter === 'y') field.travel(letter === 'y' || shiftKey ? 1 : -1);
  else if (letter === 'v') field.type(clipboard);
  else if (letter !== 'c' && letter !== 'x') return false;
  else if (selected && !field.isSecret) {
    clipboard = selected;
    if (letter === 'x') field.type('');
  }
  return true;
}

/** Edits by one key, as a system's text field would. Returns whether the key was the field's. */
export function editByKey(field: KeyedField, stroke: KeyStroke): boolean {
  const { key, code = '', shiftKey = false, ctrlKey, metaKey, altKey } = stroke;
  const { editor } = field;
  const { text, caret } = editor.state;
  const hasSelection = editor.start < editor.end;
  // AltGr arrives as Ctrl and Alt.
  const isCommand = (ctrlKey || metaKey) && !altKey;
  const step = (way: number) => {
    if (!ctrlKey && !altKey) return stepByGrapheme(text, caret, way);
    // The words of a password would give its shape away.
    return field.isSecret ? (way > 0 ? text.length : 0) : stepByWord(text, caret, way);
  };

  if (graphemeEnds(key).length === 1) {
    if (isCommand) return takeCommand(field, (/^[ -~]$/.test(key) ? key : code.slice(3)).toLowerCase(), shiftKey);
    field.type(key);
  } else if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const way = (key === 'ArrowRight') !== field.isRightToLeft ? 1 : -1;
    field.moveCaret(hasSelection && !shiftKey ? (way > 0 ? editor.end : editor.start) : step(way), shiftKey);
  } else if (key === 'Backspace' || key === 'Delete') {
    const to = step(key === 'Delete' ? 1 : -1);
    if (hasSelection) field.type('');
    else field.type('', Math.min(caret, to), Math.max(caret, to));
  } else if (key === 'Home' || key === 'End') {
    if (isCommand || !field.isMultiline) field.moveCaret(key === 'End' ? text.length : 0, shiftKey);
    else field.moveToLineEdge(key === 'End' ? 1 : -1, shiftKey);
  } else if (key === 'ArrowUp' || key === 'ArrowDown')
    return field.isMultiline && field.moveByRows(key === 'ArrowDown' ? 1 : -1, shiftKey);
  else if (key === 'Undo' || key === 'Redo') field.travel(key === 'Redo' ? 1 : -1);
  else if (key === 'Enter' && field.isMultiline && !isCommand) field.type('\n');
  else return /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead|Process)$/.test(key);
  return true;
}
