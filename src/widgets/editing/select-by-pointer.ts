import type { Widget } from '../../core/widget.js';
import type { Point } from '../../geometry/rect.js';
import { type Editor, wordAt } from '../../text/editor.js';
import { onTouchHold } from '../../kit/holds.js';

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
  let drags = false;
  let isUndecided = false;
  const decide = (undecided: boolean) => field.setUndecided((isUndecided = undecided));
  const selectWord = () => {
    const { text, caret } = editor.state;
    const [start, end] = field.isSecret ? [0, text.length] : wordAt(text, caret);
    field.select(start, end);
  };

  widget.on('mouseEnter', ({ pointerType }) => pointerType === 'touch' && !widget.isFocused && decide(true));
  for (const type of ['mouseCancel', 'mouseLeave', 'mouseDragLeave'] as const) {
    widget.on(type, () => {
      if (type === 'mouseCancel') drags = false;
      if (!isUndecided) return;
      widget.unfocus();
      // Under a modal it cannot give focus up, and stays quiet until it is tapped.
      if (!widget.isFocused) decide(false);
    });
  }
  widget.on('unfocus', () => isUndecided && decide(false));
  widget.on('mousePress', (event) => {
    drags = event.button === 0 && event.pointerType !== 'touch';
    if (!drags) return;
    decide(false);
    field.pointAt(event, event.shiftKey);
  });
  widget.on('dragStart', (event) => drags && event.takeOver());
  widget.on('mouseDrag', (event) => drags && field.pointAt(event, true));
  // A pointer that rests past the edge goes on selecting, as the text scrolls under it.
  widget.on('mouseHold', (event) => drags && event.target === widget && field.pointAt(event, true));
  widget.on('mouseRelease', () => (drags = false));
  widget.on('click', (event) => {
    if (event.source === 'touch') field.pointAt(event, false);
    decide(false);
    field.tap();
  });
  widget.on('doubleClick', selectWord);
  widget.on('tripleClick', () => {
    const { text, caret } = editor.state;
    field.select(text.slice(0, caret).lastIndexOf('\n') + 1, `${text}\n`.indexOf('\n', caret));
  });
  onTouchHold(widget, (event) => {
    decide(false);
    field.pointAt(event, false);
    selectWord();
  });
}
