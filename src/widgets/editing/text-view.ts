import type { Claim } from '../../core/node.js';
import { sameValue } from '../../core/style/plain-data.js';
import { Widget } from '../../core/widget.js';
import { clamp } from '../../geometry/numbers.js';
import type { Rect, Size } from '../../geometry/rect.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import type { Font, FontSpec } from '../../text/font.js';
import { isRtl, type TextDirection } from '../../text/paragraph.js';
import { Background } from '../display/background.js';
import type { Pair } from '../scrolling/scroll-styles.js';
import { EditLayout } from './edit-layout.js';

/** All that a text view shows. Offsets are in `text`, which for a password is the mask. */
export interface TextViewState {
  readonly text: string;
  readonly placeholder: string;
  readonly font: FontSpec;
  readonly direction: TextDirection;
  readonly wraps: boolean;
  /** The share of the spare room that lies to the left of a line. With null, it follows the line's direction. */
  readonly share: number | null;
  readonly colors: Readonly<Record<'text' | 'placeholder' | 'selection', Color>>;
  readonly selection: readonly [start: number, end: number] | null;
  readonly composition: readonly [start: number, end: number] | null;
  readonly caret: number;
  readonly caretIsAtLineEnd: boolean;
}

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

  get layout(): EditLayout {
    return this.#layoutAt(this.#size.width);
  }

  get lineHeight(): number {
    return this.#layoutAt(Infinity).lineHeight;
  }

  /** The width of the text, or of the placeholder, on one line. */
  get naturalWidth(): number {
    const { text, placeholder } = this.#state;
    const { lines } = this.#layoutAt(Infinity);
    const widest = lines.reduce(
      (most, { run }) => Math.max(most, run.width),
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

  /** The left end of a line. */
  xOfRow(row: number): number {
    const { width, rtl } = this.layout.lines[row]!.run;
    const spare = this.#size.width - CARET_WIDTH - width;
    // Spaces at the end of a wrapped line hang out, on the side that it ends on.
    return rtl && spare < 0 ? spare : Math.max(0, spare) * (this.#state.share ?? +rtl);
  }

  rowAt(y: number): number {
    const { lines, lineHeight } = this.layout;
    return clamp(Math.floor((y - this.#top) / lineHeight), 0, lines.length - 1);
  }

  protected override doClaim(): Claim {
    return { width: this.#state.wraps ? 0 : this.#widthOfText, height: this.lineHeight };
  }

  protected override doClaimHeight(width: number): number {
    const { lines, lineHeight } = this.#layoutAt(width);
    return lines.length * lineHeight;
  }

  protected override doResizeChildren(width: number, height: number): void {
    this.#size = { width, height };
    const { layout } = this;
    const { caret, caretIsAtLineEnd } = this.#state;
    const row = layout.rowOf(caret, caretIsAtLineEnd);
    const x = clamp(Math.round(this.xOfRow(row) + layout.xOf(row, caret)), 0, width - CARET_WIDTH);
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
    const { layout } = this;
    const { lineHeight } = layout;
    const font = this.#font!;
    if (!text) {
      const run = font.measure(placeholder, isRtl(placeholder, direction));
      const x = Math.max(0, painter.width - CARET_WIDTH - run.width) * (share ?? +run.rtl);
      return painter.drawText(run, x, this.#top + font.ascent, colors.placeholder);
    }
    layout.lines.forEach(({ run, start, end, isSoft }, row) => {
      const [x, y] = [this.xOfRow(row), this.#top + row * lineHeight];
      const fill = (spans: Pair[], top: number, height: number, color: Color) =>
        spans.forEach(([left, right]) => painter.fillRect(x + left, top, right - left, height, color));
      if (selection && selection[0] <= end && selection[1] > start) {
        const lineBreak: Pair = run.rtl ? [-font.size / 3, 0] : [run.width, run.width + font.size / 3];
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

  /** A placeholder that is too long is cut, and does not scroll. */
  get #widthOfText(): number {
    return this.#state.text ? this.naturalWidth : CARET_WIDTH;
  }

  /** A single line is centred in a field that is taller. */
  get #top(): number {
    return this.#state.wraps ? 0 : Math.max(0, Math.floor((this.#size.height - this.lineHeight) / 2));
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
