import type { Point } from '../../geometry/rect.js';
import type { Editor } from '../../text/editor.js';
import { graphemeEnds } from '../../text/graphemes.js';
import type { TextView } from './text-view.js';

const MASK = '•';

/** Maps between a field's text and what it shows, and between offsets and places in the view. */
export class CaretMoves {
  /** Whether the caret is at the end of a wrapped line, and not at the start of the next. */
  isAtLineEnd = false;
  /** The place across that moves up and down keep to, through lines that are shorter. */
  goalX: number | null = null;
  isSecret = false;

  readonly #editor: Editor;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  get shownText(): string {
    const { text } = this.#editor.state;
    return this.isSecret ? MASK.repeat(graphemeEnds(text).length) : text;
  }

  toShown(offset: number): number {
    return this.isSecret ? graphemeEnds(this.#editor.state.text).filter((end) => end <= offset).length : offset;
  }

  /** The offset at a point in GUI coordinates, and whether it ends a wrapped line. */
  atPoint(view: TextView, { x, y }: Point): [offset: number, isAtLineEnd: boolean] {
    const local = view.toLocal(x, y);
    return this.#inRow(view, view.rowAt(local.y), local.x);
  }

  /** Null past the first or the last line. */
  byRows(view: TextView, rows: number): [offset: number, isAtLineEnd: boolean, goalX: number] | null {
    const from = this.#rowOfCaret(view);
    const x = this.goalX ?? view.xOfRow(from) + view.layout.xOf(from, this.toShown(this.#editor.state.caret));
    return view.layout.lines[from + rows] ? [...this.#inRow(view, from + rows, x), x] : null;
  }

  lineEdge(view: TextView, way: number): number {
    const line = view.layout.lines[this.#rowOfCaret(view)]!;
    return this.#fromShown(way > 0 ? line.end : line.start);
  }

  #rowOfCaret(view: TextView): number {
    void view.rect;
    return view.layout.rowOf(this.toShown(this.#editor.state.caret), this.isAtLineEnd);
  }

  #inRow(view: TextView, row: number, x: number): [offset: number, isAtLineEnd: boolean] {
    const offset = view.layout.offsetAt(row, x - view.xOfRow(row));
    return [this.#fromShown(offset), offset === view.layout.lines[row]!.end];
  }

  #fromShown(offset: number): number {
    return this.isSecret ? (graphemeEnds(this.#editor.state.text)[offset - 1] ?? 0) : offset;
  }
}
