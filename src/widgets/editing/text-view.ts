import type { Claim } from '../../core/node.js';
import { sameValue } from '../../core/style/plain-data.js';
import { Widget } from '../../core/widget.js';
import { clamp } from '../../geometry/numbers.js';
import type { Point, Rect, Size } from '../../geometry/rect.js';
import type { CaretPlace, ShownText } from '../../kit/editing/editor-types.js';
import { ownSizeOf } from '../../kit/layout.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { EditLayout } from '../../text/edit-layout.js';
import type { Font, FontSpec } from '../../text/font.js';
import { isRtl, type TextDirection } from '../../text/paragraph.js';
import { Background } from '../display/background.js';

/** All that a text view shows. */
export interface TextViewState extends ShownText {
  readonly placeholder: string;
  readonly font: FontSpec;
  readonly direction: TextDirection;
  readonly wraps: boolean;
  /** The share of the spare room that lies to the left of a line. With null, it follows the line's direction. */
  readonly share: number | null;
  readonly colors: Readonly<Record<'text' | 'placeholder' | 'selection', Color>>;
}

type Stretch = [left: number, right: number];

const CARET_WIDTH = 2;
const SELECTION_OPACITY = 0.35;

/** Draws the text of a field, with its selection and its caret. */
export class TextView extends Widget {
  static override custom_propagate_mouse_events: boolean = false;

  /** A widget of its own, so that blinking repaints little, and so that it can be scrolled into view. */
  readonly caret = this.attachChild(new Background());
  #state: TextViewState;
  #size: Size = { width: 0, height: 0 };
  #layouts = new Map<number, EditLayout>();
  #font: Font | null = null;

  constructor(state: TextViewState) {
    super();
    this.#state = state;
  }

  get lineHeight(): number {
    return this.#layoutAt(Infinity).lineHeight;
  }

  /** The width of the text, or of the placeholder, on one line. */
  get naturalWidth(): number {
    const { text, placeholder } = this.#state;
    const { rows } = this.#layoutAt(Infinity);
    const widest = rows.reduce(
      (most, { textRun }) => Math.max(most, textRun.width),
      text ? 0 : this.#font!.measure(placeholder).width,
    );
    return Math.ceil(widest) + CARET_WIDTH;
  }

  show(state: TextViewState): void {
    const old = this.#state;
    if (sameValue(state, old)) return;
    if (state.text !== old.text || state.direction !== old.direction || state.wraps !== old.wraps)
      this.#layouts.clear();
    this.#state = state;
    this.repack();
  }

  /** The place nearest to a point in GUI coordinates. */
  placeAt({ x, y }: Point): CaretPlace {
    const local = this.toLocal(x, y);
    const { rows, lineHeight } = this.#layout;
    const row = clamp(Math.floor((local.y - this.#top) / lineHeight), 0, rows.length - 1);
    return this.#placeInRow(row, local.x);
  }

  /** Null past the first or the last line. */
  placeByRows(from: CaretPlace, rows: number): CaretPlace | null {
    const layout = this.#settledLayout;
    const row = layout.rowOf(from.offset, from.isAtLineEnd);
    if (!layout.rows[row + rows]) return null;
    const goalX = from.goalX ?? this.#xOfRow(row) + layout.xOf(row, from.offset);
    return { ...this.#placeInRow(row + rows, goalX), goalX };
  }

  placeAtRowEdge(from: CaretPlace, way: number): CaretPlace {
    const layout = this.#settledLayout;
    const { start, end } = layout.rows[layout.rowOf(from.offset, from.isAtLineEnd)]!;
    return way > 0 ? { offset: end, isAtLineEnd: true } : { offset: start };
  }

  protected override doClaim(): Claim {
    return { width: this.#state.wraps ? 0 : this.#widthOfText, height: this.lineHeight };
  }

  protected override doClaimHeight(width: number): number {
    const { rows, lineHeight } = this.#layoutAt(width);
    return rows.length * lineHeight;
  }

  protected override doFindBaseline(_width: number, height: number): number {
    return this.#topIn(height) + this.getFont(this.#state.font).ascent;
  }

  protected override doResizeChildren(width: number, height: number): void {
    this.#size = { width, height };
    const layout = this.#layout;
    const { offset, isAtLineEnd } = this.#state.caret;
    const row = layout.rowOf(offset, isAtLineEnd);
    const x = clamp(Math.round(this.#xOfRow(row) + layout.xOf(row, offset)), 0, width - CARET_WIDTH);
    this.placeChild(this.caret, {
      x,
      y: this.#top + row * layout.lineHeight,
      width: CARET_WIDTH,
      height: layout.lineHeight,
    });
  }

  protected override doMeasureInk(width: number, height: number): Rect {
    const reach = this.lineHeight;
    return { x: -reach, y: -reach, width: width + 2 * reach, height: height + 2 * reach };
  }

  protected override doDraw(painter: Painter): void {
    const { text, placeholder, colors, selection, composition, direction, share } = this.#state;
    const layout = this.#layout;
    const { lineHeight } = layout;
    const font = this.#font!;
    if (!text) {
      const run = font.measure(placeholder, isRtl(placeholder, direction));
      const x = Math.max(0, painter.width - CARET_WIDTH - run.width) * (share ?? (run.rtl ? 1 : 0));
      painter.drawText(run, x, this.#top + font.ascent, colors.placeholder);
      return;
    }
    layout.rows.forEach(({ textRun: run, start, end, isSoft }, row) => {
      const x = this.#xOfRow(row);
      const y = this.#top + row * lineHeight;
      const fill = (spans: Stretch[], top: number, height: number, color: Color) =>
        spans.forEach(([left, right]) => painter.fillRect(x + left, top, right - left, height, color));
      if (selection && selection[0] <= end && selection[1] > start) {
        const lineBreak: Stretch = run.rtl ? [-font.size / 3, 0] : [run.width, run.width + font.size / 3];
        painter.opacity = SELECTION_OPACITY;
        fill(
          [...layout.spansOf(row, ...selection), ...(selection[1] > end && !isSoft ? [lineBreak] : [])],
          y,
          lineHeight,
          colors.selection,
        );
        painter.opacity = 1;
      }
      painter.drawText(run, x, y + font.ascent, colors.text);
      if (composition) fill(layout.spansOf(row, ...composition), y + lineHeight - 1, 1, colors.text);
    });
  }

  get #layout(): EditLayout {
    return this.#layoutAt(this.#size.width);
  }

  /** For input, which may come before the last edit has been laid out. */
  get #settledLayout(): EditLayout {
    return this.#layoutAt(ownSizeOf(this).width);
  }

  /** The left end of a line. */
  #xOfRow(row: number): number {
    const { width, rtl } = this.#layout.rows[row]!.textRun;
    const spare = this.#size.width - CARET_WIDTH - width;
    // Spaces at the end of a wrapped line hang out, on the side that it ends on.
    if (rtl && spare < 0) return spare;
    return Math.max(0, spare) * (this.#state.share ?? (rtl ? 1 : 0));
  }

  #placeInRow(row: number, x: number): CaretPlace {
    const layout = this.#layout;
    const offset = layout.offsetAt(row, x - this.#xOfRow(row));
    return { offset, isAtLineEnd: offset === layout.rows[row]!.end };
  }

  /** A placeholder that is too long is cut, and does not scroll. */
  get #widthOfText(): number {
    return this.#state.text ? this.naturalWidth : CARET_WIDTH;
  }

  get #top(): number {
    return this.#topIn(this.#size.height);
  }

  /** A single line is centred in a field that is taller. */
  #topIn(height: number): number {
    return this.#state.wraps ? 0 : Math.max(0, Math.floor((height - this.lineHeight) / 2));
  }

  #layoutAt(width: number): EditLayout {
    const { text, direction, wraps } = this.#state;
    const font = this.getFont(this.#state.font);
    const room = wraps ? Math.max(1, width - CARET_WIDTH) : Infinity;
    // Layout asks at a few widths: with and without a scroll bar, and with no limit.
    if (font !== this.#font || this.#layouts.size > 4) this.#layouts.clear();
    this.#font = font;
    if (!this.#layouts.has(room)) this.#layouts.set(room, new EditLayout(text, font, direction, room));
    return this.#layouts.get(room)!;
  }
}
