import { insetsOf } from '../../geometry/insets.js';
import { Gui } from '../../gui/gui.js';
import { setTextEntry } from '../../gui/text-entry.js';
import type { EditState } from '../../text/editor.js';
import type { TextEditorOwner, TextEditorView } from './editor-types.js';

/** An iPhone zooms the page to a field with smaller text. */
const LEAST_FONT_SIZE = 16;

const PLAIN_FONT = { css: '16px sans-serif', size: LEAST_FONT_SIZE };

let lastId = 0;

/** Keeps the page's own text field like one widget, while it types for that. */
export class PageLink {
  readonly #field: TextEditorOwner;
  readonly #view: TextEditorView;
  #open: { readonly gui: Gui; readonly id: number; revision: number; taps: number } | null = null;

  constructor(field: TextEditorOwner, view: TextEditorView) {
    this.#view = view;
    this.#field = field;
  }

  noteTap(): void {
    if (this.#open) this.#open.taps++;
  }

  /** `isNew` says that the state did not come from the page. */
  show(state: EditState, isNew: boolean): void {
    const field = this.#field;
    const gui = Gui.of(field)!;
    // A pad passes through fields, and must not bring up a phone's or a console's keyboard at each.
    if (!this.#open && gui.input.device === 'gamepad') return;
    const open = (this.#open ??= { gui, id: ++lastId, revision: 0, taps: 0 });
    if (isNew) open.revision++;
    const { id, revision, taps } = open;
    const { password, multiline, inputMode } = field;
    const { font = PLAIN_FONT, padding = 0, placeholder } = this.#view.describeInput?.() ?? {};
    const { left, top, right, bottom } = insetsOf(padding);
    const attributes = {
      'aria-label': (field.accessibleName ?? placeholder) || null,
      inputmode: inputMode,
      readonly: field.readOnly ? '' : null,
      dir: field.direction,
      autocomplete: 'off',
      autocapitalize: inputMode === 'text' && !password ? null : 'none',
      spellcheck: 'false',
    };
    // Reading it settles layout, whose handlers may take focus away.
    const { rect } = field;
    if (this.#open !== open) return;
    setTextEntry(gui, {
      ...state,
      id,
      revision,
      taps,
      kind: password ? 'password' : multiline ? 'multiline' : 'text',
      attributes,
      font: font.css.replace(/[\d.]+px/, `${Math.max(LEAST_FONT_SIZE, font.size)}px`),
      padding: `${top}px ${right}px ${bottom}px ${left}px`,
      rect,
    });
  }

  close(): void {
    if (this.#open) setTextEntry(this.#open.gui, null);
    this.#open = null;
  }
}
