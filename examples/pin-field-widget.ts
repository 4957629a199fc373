import {
  type Color,
  type Handlers,
  OnScreenKeyboard,
  type Painter,
  type Point,
  type Styles,
  Widget,
  type WidgetOptions,
} from 'gesso-gui';
import {
  checkCount,
  clamp,
  TEXT_EDITOR_EVENTS,
  TEXT_EDITOR_STYLES,
  TextEditor,
  type TextEditorEvents,
  type TextEditorStyles,
} from 'gesso-gui/kit';

interface PinFieldStyles extends TextEditorStyles {
  /** The number of digits. */
  maxLength: number;
  fontName: string;
  textColor: Color;
  boxColor: Color;
  edgeColor: Color;
  activeColor: Color;
}

export interface PinFieldOptions extends WidgetOptions, Partial<PinFieldStyles>, Handlers<TextEditorEvents> {}

const BOX_WIDTH = 44;
const BOX_HEIGHT = 54;
const GAP = 10;
const FONT_SIZE = 26;
const DOT_RADIUS = 6;

class DigitKeyboard extends OnScreenKeyboard {
  static numericPages = [['1234', '5678', '90']];
}

export interface PinField extends PinFieldStyles {}

/** One box for each digit of a code. Its TextEditor does all the editing, and the widget only draws. */
export class PinField extends Widget {
  static themeKey = 'PinField';
  static themeDefaults = {
    PinField: {
      font_name: '$font',
      text_color: '$text',
      box_color: '$field',
      edge_color: '$line',
      active_color: '$link',
    },
  };
  static styles: Styles = {
    ...TEXT_EDITOR_STYLES,
    maxLength: { type: checkCount, default: 4 },
    fontName: { type: 'string', default: 'system-ui, sans-serif', affects: 'paint' },
    textColor: { type: 'color', default: '#ffffff', affects: 'paint' },
    boxColor: { type: 'color', default: null, affects: 'paint' },
    edgeColor: { type: 'color', default: '#808080', affects: 'paint' },
    activeColor: { type: 'color', default: '#5b8cff', affects: 'paint' },
  };
  static events = TEXT_EDITOR_EVENTS;
  declare readonly eventTypes: TextEditorEvents;

  static custom_password = true;
  static custom_input_mode = 'numeric';
  // Digits run from left to right in every language.
  static custom_direction = 'ltr';
  static custom_alignment = 'center';
  static custom_cursor = 'text';
  static custom_focusable = true;
  static custom_focus_on_click = true;

  readonly #editor: TextEditor = new TextEditor(this, {
    placeAt: (point) => ({ offset: this.#boxAt(point) }),
    openKeyboard: () => void new DigitKeyboard().open(this),
  });

  constructor(options?: PinFieldOptions) {
    super(options);
    // Of a pasted "12-34", it keeps the digits.
    this.#editor.filter = (text) => text.replace(/\D/g, '');
  }

  protected doClaim() {
    return { width: this.maxLength * (BOX_WIDTH + GAP) - GAP, height: BOX_HEIGHT };
  }

  protected doDescribe() {
    return { role: 'textbox', valueText: this.#editor.shownText.text, readOnly: this.readOnly || undefined };
  }

  /** The box that is being typed into shows focus. */
  protected doShapeFocus() {
    return null;
  }

  protected doChangeState() {
    this.redraw();
  }

  protected doDraw(painter: Painter) {
    const { text, caret, selection } = this.#editor.shownText;
    const [first, end] = selection ?? [Math.min(caret.offset, this.maxLength - 1), caret.offset + 1];
    painter.opacity = this.isEnabled ? 1 : 0.5;
    for (let box = 0; box < this.maxLength; box++) {
      const x = box * (BOX_WIDTH + GAP);
      const isActive = this.#editor.isActive && box >= first && box < end;
      const edge = isActive ? { outline: this.activeColor, outlineWidth: 2 } : { outline: this.edgeColor };
      painter.drawAppearance({ color: this.boxColor, radius: 8, ...edge }, x, 0, BOX_WIDTH, BOX_HEIGHT);
      const middle = x + BOX_WIDTH / 2;
      if (box < text.length) this.#drawDigit(painter, text[box], middle);
      else if (isActive && this.#editor.isCaretLit)
        painter.fillRect(middle - 1, (BOX_HEIGHT - FONT_SIZE) / 2, 2, FONT_SIZE, this.textColor);
    }
  }

  #drawDigit(painter: Painter, digit: string, x: number) {
    const y = BOX_HEIGHT / 2;
    if (this.password) {
      const dot = { color: this.textColor, radius: DOT_RADIUS };
      painter.drawAppearance(dot, x - DOT_RADIUS, y - DOT_RADIUS, 2 * DOT_RADIUS, 2 * DOT_RADIUS);
      return;
    }
    const run = this.getFont({ fontName: this.fontName, fontSize: FONT_SIZE }).measure(digit);
    painter.drawText(run, x - run.width / 2, y - (run.top + run.bottom) / 2, this.textColor);
  }

  #boxAt({ x, y }: Point) {
    return clamp(Math.floor((this.toLocal(x, y).x + GAP / 2) / (BOX_WIDTH + GAP)), 0, this.maxLength);
  }
}
