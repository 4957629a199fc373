import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { demand } from '../../errors.js';
import type { TextEditorOwner } from '../../kit/editing/editor-types.js';
import { TextEditor } from '../../kit/editing/text-editor.js';
import { consume } from '../../kit/input.js';
import { liveWordsFor } from '../../kit/library-texts.js';
import { clustersOf } from '../../text/graphemes.js';
import { Grid } from '../containers/grid.js';
import { IconButton } from '../controls/icon-button.js';
import { adaptPopup } from '../popups/popup-rules.js';
import { Popup, type PopupOptions } from '../popups/popup.js';

export class KeyboardKey extends IconButton {
  static override themeKey = 'KeyboardKey';
  static override themeDefaults: ThemeDefaults = {
    KeyboardKey: {
      font_name: '$font',
      font_size: '$font_size',
      text_color: '$text',
      size_hint: [26, 36],
      content_padding: 2,
      base_color: '$control',
      base_outline: '$edge',
      base_radius: 5,
      fade_duration: 60,
      over_outline: '$edge_over',
    },
  };
  static override custom_focusable: boolean | null = true;
}

/** The bottom row needs this many, or on a number pad the fewer. */
const FULL_COLUMNS = 10;
const LEAST_COLUMNS = 4;

/** What a pad's other buttons stand for. */
const PAD_KEYS: Readonly<Record<string, string>> = {
  PadX: 'Backspace',
  PadY: ' ',
  PadLB: 'ArrowLeft',
  PadRB: 'ArrowRight',
};

/** Keys for a pad, or a pointer, to type into a text field with. Open it beside the field. */
export class OnScreenKeyboard extends Popup<true> {
  static override themeKey = 'OnScreenKeyboard';
  static override themeDefaults: ThemeDefaults = { OnScreenKeyboard: { content_padding: 10, gap: 8 } };
  static override custom_anchor_alignment: string = 'center';
  static override custom_max_preferred_width: number = 480;
  static override custom_wrap_focus: boolean = true;
  static override custom_layout_direction: string | null = 'ltr';

  static Key: WidgetClass<KeyboardKey> = KeyboardKey;
  /** Each page is rows of characters. Shift shows their capitals. */
  static pages: readonly (readonly string[])[] = [
    ['1234567890', 'qwertyuiop', "asdfghjkl'", 'zxcvbnm,.-'],
    ['!?@#$%&*()', '_+=/\\:;"<>', 'àáâäåçèéêë', 'íîñóôöøúüß'],
  ];
  static numericPages: readonly (readonly string[])[] = [['123-', '456+', '789,', '0.']];

  readonly #letters: { readonly key: KeyboardKey; readonly row: number; readonly col: number }[] = [];
  #field!: TextEditorOwner;
  #pages: (typeof OnScreenKeyboard)['pages'] = [];
  #page = 0;
  #isShifted = false;

  constructor(options?: Live<PopupOptions<true>>) {
    super(options);
    adaptPopup(this, { prepare: (anchor) => this.#prepare(anchor), prefersCovering: true });
    this.on('keyDown', (event) => {
      const { key } = event;
      // A real keyboard still types, though its arrows, Enter and Space work the keys here.
      const types = event.device === 'keyboard' && !event.action && this.#editor.pressKey(event);
      if (Object.hasOwn(PAD_KEYS, key)) this.#editor.pressKey({ key: PAD_KEYS[key]! });
      else if (key === 'PadLT' || key === 'PadLS') this.#showPage(this.#page, !this.#isShifted);
      else if (key === 'PadStart') this.#finish();
      else if (!types) return;
      consume(event);
    });
  }

  #prepare(anchor: Widget): void {
    demand(this, 'anchor', anchor, () =>
      TextEditor.of(anchor) ? undefined : 'is not a text field. Give a Form or an EditableLabel.',
    );
    const field = (this.#field = anchor as TextEditorOwner);
    const { Key, pages, numericPages } = this.constructor as typeof OnScreenKeyboard;
    const isNumeric = /numeric|decimal|tel/.test(field.inputMode);
    this.#pages = isNumeric ? numericPages : pages;
    const columns = Math.max(
      isNumeric ? LEAST_COLUMNS : FULL_COLUMNS,
      ...this.#pages.flat().map((row) => clustersOf(row).length),
    );
    const rows = Math.max(...this.#pages.map((page) => page.length));
    const grid = this.add(new Grid({ cellPadding: 4, numCols: columns }));
    const addKey = (row: number, col: number, colSpan: number, styles: object, press: (key: KeyboardKey) => void) => {
      const key = grid.add(row, col, Object.assign(new Key(), styles), { colSpan });
      key.on('click', () => press(key));
      return key;
    };
    this.#letters.length = 0;
    for (let at = 0; at < rows * columns; at++) {
      const [row, col] = [Math.floor(at / columns), at % columns];
      this.#letters.push({
        row,
        col,
        key: addKey(row, col, 1, { autofocus: at === (rows > 2 && !isNumeric ? columns : 0) }, ({ text }) =>
          this.#type(text),
        ),
      });
    }
    if (this.resolveStyle('accessibleName').origin === 'default') this.accessibleName = liveWordsFor(this, 'keyboard');
    const press = (key: string) => () => this.#editor.pressKey({ key });
    let col = 0;
    const addCommand = (span: number, styles: object, run: () => void) =>
      addKey(rows, (col += span) - span, span, styles, run);
    if (!isNumeric) {
      addCommand(1, { shape: 'shift', accessibleName: liveWordsFor(field, 'shift') }, () =>
        this.#showPage(this.#page, !this.#isShifted),
      );
      addCommand(1, { text: '#', accessibleName: liveWordsFor(field, 'moreCharacters') }, () =>
        this.#showPage((this.#page + 1) % this.#pages.length, false),
      );
    }
    addCommand(1, { shape: 'left', accessibleName: liveWordsFor(field, 'left') }, press('ArrowLeft'));
    addCommand(1, { shape: 'right', accessibleName: liveWordsFor(field, 'right') }, press('ArrowRight'));
    if (!isNumeric) {
      addCommand(field.multiline ? 2 : 3, { shape: 'space', accessibleName: liveWordsFor(field, 'space') }, press(' '));
      if (field.multiline)
        addCommand(1, { shape: 'enter', accessibleName: liveWordsFor(field, 'newLine') }, press('Enter'));
    }
    addCommand(1, { shape: 'erase', accessibleName: liveWordsFor(field, 'backspace') }, press('Backspace'));
    addCommand(columns - col, { shape: 'check', accessibleName: liveWordsFor(field, 'done') }, () => this.#finish());
    this.#showPage(0, !field.text && !field.password && field.inputMode === 'text');
    this.#editor.lendFocusTo(this);
  }

  #showPage(page: number, isShifted: boolean): void {
    [this.#page, this.#isShifted] = [page, isShifted];
    for (const { key, row, col } of this.#letters) {
      const letter = clustersOf(this.#pages[page]![row] ?? '')[col] ?? '';
      const capital = letter.toUpperCase();
      // The capital of "ß" is two letters.
      key.text = isShifted && capital.length === letter.length ? capital : letter;
      if (letter) key.unhide();
      else key.hide();
    }
  }

  get #editor(): TextEditor {
    return TextEditor.of(this.#field)!;
  }

  #type(text: string): void {
    this.#editor.insert(text, { source: 'player' });
    this.#showPage(this.#page, false);
  }

  #finish(): void {
    this.close(true);
    this.#editor.submit();
  }
}
