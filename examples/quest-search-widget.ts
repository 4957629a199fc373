import {
  type Color,
  type Handlers,
  Label,
  OnScreenKeyboard,
  type Painter,
  type Styles,
  Widget,
  type WidgetOptions,
} from 'gesso-gui';
import {
  EditLayout,
  layOutSpans,
  layOutText,
  type SpanLayout,
  TEXT_EDITOR_EVENTS,
  TEXT_EDITOR_STYLES,
  TextEditor,
  type TextEditorEvents,
  type TextEditorStyles,
  type TextLayout,
} from 'gesso-gui/kit';

const MARKER = { color: '#ffd75e', radius: 3 };
const MARKED_TEXT = '#1a2030';

/** A label that marks each place where its text has a word. It wraps, aligns and is cut like any other. */
export class MatchLabel extends Label {
  static styles: Styles = { match: { type: 'string', default: '' } };
  static claimsHeightOnDemand = true;
  declare match: string;

  #layout: TextLayout = layOutText(this, null);
  #marked: SpanLayout | null = null;

  get hasMatch() {
    return this.#split().length > 1;
  }

  protected doClaim() {
    const spans = this.#split().map((text, index) => (index % 2 ? { text, color: MARKED_TEXT } : { text }));
    this.#marked = spans.length > 1 ? layOutSpans(this, spans) : null;
    this.#layout = this.#marked ?? layOutText(this);
    return this.#layout.claim;
  }

  protected doClaimHeight(width: number) {
    return this.#layout.claimHeightAt(width);
  }

  /** The markers are as tall as their lines, and so pass the glyphs. */
  protected doMeasureInk(width: number, height: number) {
    const reach = this.fontSize;
    return { x: -reach, y: -reach, width: width + 2 * reach, height: height + 2 * reach };
  }

  protected doDraw(painter: Painter) {
    for (const { span, rect } of this.#marked?.piecesIn(painter.width, painter.height) ?? [])
      if (span.color) painter.drawAppearance(MARKER, rect.x, rect.y, rect.width, rect.height);
    this.#layout.drawText(painter);
  }

  /** Every second piece is a match. */
  #split() {
    const pattern = this.match.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return pattern ? this.text.split(new RegExp(`(${pattern})`, 'i')) : [this.text];
  }
}

const LINE_GAP = 6;
const CARET_WIDTH = 2;

export interface SearchLine extends TextEditorStyles {}

/** A short field on a ruled line. An EditLayout says where its caret, its selection and a composition lie. */
export class SearchLine extends Widget {
  static themeKey = 'SearchLine';
  static themeDefaults = { SearchLine: { font_name: '$font', text_color: '$text', line_color: '$link' } };
  static styles: Styles = {
    ...TEXT_EDITOR_STYLES,
    fontName: { type: 'string', default: 'system-ui, sans-serif' },
    textColor: { type: 'color', default: '#ffffff', affects: 'paint' },
    lineColor: { type: 'color', default: '#5b8cff', affects: 'paint' },
  };
  declare fontName: string;
  declare textColor: Color;
  declare lineColor: Color;
  static events = TEXT_EDITOR_EVENTS;
  declare readonly eventTypes: TextEditorEvents;

  static custom_max_length = 16;
  static custom_input_mode = 'search';
  static custom_cursor = 'text';
  static custom_focusable = true;
  static custom_focus_on_click = true;

  readonly #editor: TextEditor = new TextEditor(this, {
    placeAt: ({ x, y }) => ({ offset: this.#layOut().offsetAt(0, this.toLocal(x, y).x) }),
    openKeyboard: () => void new OnScreenKeyboard().open(this),
    describeInput: () => ({ font: this.#font }),
  });

  constructor(options?: WidgetOptions & Partial<TextEditorStyles> & Handlers<TextEditorEvents>) {
    super(options);
  }

  protected doClaim() {
    const { rows, lineHeight } = this.#layOut();
    return { width: Math.ceil(rows[0].textRun.width) + CARET_WIDTH, height: lineHeight + LINE_GAP };
  }

  protected doDescribe() {
    return { role: 'textbox', valueText: this.#editor.shownText.text };
  }

  protected doShapeFocus() {
    return null;
  }

  protected doDraw(painter: Painter) {
    const { caret, selection, composition } = this.#editor.shownText;
    const layout = this.#layOut();
    const { lineHeight } = layout;
    const fillRange = ([start, end]: readonly [number, number], y: number, height: number, color: Color) => {
      for (const [left, right] of layout.spansOf(0, start, end)) painter.fillRect(left, y, right - left, height, color);
    };
    if (selection) fillRange(selection, 0, lineHeight, '#5b8cff59');
    if (composition) fillRange(composition, lineHeight - 1, 1, this.textColor);
    painter.drawText(layout.rows[0].textRun, 0, this.#font.ascent, this.textColor);
    if (this.#editor.isCaretLit)
      painter.fillRect(layout.xOf(0, caret.offset), 0, CARET_WIDTH, lineHeight, this.textColor);
    const thickness = this.#editor.isActive ? 2 : 1;
    painter.fillRect(0, painter.height - thickness, painter.width, thickness, this.lineColor);
  }

  get #font() {
    return this.getFont({ fontName: this.fontName, fontSize: 20 });
  }

  #layOut() {
    return new EditLayout(this.#editor.shownText.text, this.#font, this.direction);
  }
}
