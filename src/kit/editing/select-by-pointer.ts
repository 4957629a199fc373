import type { Widget } from '../../core/widget.js';
import type { Point } from '../../geometry/rect.js';
import { type Editor, wordAt } from '../../text/editor.js';
import { onTouchHold } from '../holds.js';

/** What selecting with a pointer needs from a field. */
export interface PointedField {
  readonly widget: Widget;
  readonly editor: Editor;
  readonly isSecret: boolean;
  /** Moves the caret to a point in GUI coordinates. */
  pointAt(point: Point, extend: boolean): void;
  select(anchor: number, caret: number): void;
  /** A finger is on a field that had no focus. It may yet mean to scroll, so no keyboard should come up. */
  setUndecided(undecided: boolean): void;
  tap(): void;
}

/** A press places the caret and a drag selects. Two clicks or a long press select a word, and three a paragraph. */
export function selectByPointer(field: PointedField): void {
  const { widget, editor } = field;
  let isSelecting = false;
  let isUndecided = false;

  function setUndecided(undecided: boolean): void {
    isUndecided = undecided;
    field.setUndecided(undecided);
  }

  function selectWord(): void {
    const { text, caret } = editor.state;
    const [start, end] = field.isSecret ? [0, text.length] : wordAt(text, caret);
    field.select(start, end);
  }

  function giveUpTouch(): void {
    if (!isUndecided) return;
    widget.unfocus();
    // Under a modal it cannot give focus up, and stays quiet until it is tapped.
    if (!widget.isFocused) setUndecided(false);
  }

  widget.on('mouseEnter', ({ pointerType }) => {
    if (pointerType === 'touch' && !widget.isFocused) setUndecided(true);
  });
  widget.on('mouseLeave', giveUpTouch);
  widget.on('mouseDragLeave', giveUpTouch);
  widget.on('mouseCancel', () => {
    isSelecting = false;
    giveUpTouch();
  });
  widget.on('unfocus', () => {
    if (isUndecided) setUndecided(false);
  });
  widget.on('mousePress', (event) => {
    if (event.button !== 0) return;
    isSelecting = event.pointerType !== 'touch';
    if (!isSelecting) return;
    setUndecided(false);
    field.pointAt(event, event.shiftKey);
  });
  widget.on('dragStart', (event) => {
    if (isSelecting) event.takeOver();
  });
  widget.on('mouseDrag', (event) => {
    if (isSelecting) field.pointAt(event, true);
  });
  // A pointer that rests past the edge goes on selecting, as the text scrolls under it.
  widget.on('mouseHold', (event) => {
    if (isSelecting && event.target === widget) field.pointAt(event, true);
  });
  widget.on('mouseRelease', ({ button }) => {
    if (button === 0) isSelecting = false;
  });
  widget.on('click', (event) => {
    if (event.source === 'touch') field.pointAt(event, false);
    setUndecided(false);
    field.tap();
  });
  widget.on('doubleClick', selectWord);
  widget.on('tripleClick', () => {
    const { text, caret } = editor.state;
    field.select(text.slice(0, caret).lastIndexOf('\n') + 1, `${text}\n`.indexOf('\n', caret));
  });
  onTouchHold(widget, (event) => {
    setUndecided(false);
    field.pointAt(event, false);
    selectWord();
  });
}
