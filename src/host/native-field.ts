import type { TextInput } from '../input/input.js';
import { listen } from '../platform.js';
import type { Client, MirrorView, PageUpdate, TextEntry } from './client.js';
import { keyOf } from './dom-keys.js';
import { putInMirror } from './mirror-field.js';
import { type Mirror, setAttribute } from './mirror.js';
import { type TextField, textFields } from './page.js';
import { KeyboardClearance, refocus } from './phone-keyboard.js';

type Input = HTMLInputElement | HTMLTextAreaElement;

/** Keys that mean something in the GUI. The others edit. */
const GUI_KEYS = /^(Tab|Escape|ArrowUp|ArrowDown|PageUp|PageDown|ContextMenu|F\d+)$/;
/** With Ctrl or Meta these still edit, and all others are shortcuts. */
const EDITING_KEYS = /^([acvx]|Arrow(Left|Right)|Home|End|Backspace|Delete|Insert|Control|Meta|Shift|Alt.*)$/i;
/** What the browser sends during a composition, and what a phone keyboard sends for every key. */
const IME_KEY_CODE = 229;
const STYLE =
  'all:initial;box-sizing:border-box;opacity:0;overflow:hidden;resize:none;pointer-events:none;' +
  'user-select:text;-webkit-user-select:text;color:transparent;caret-color:transparent;';

/** A hidden `<input>` or `<textarea>` that has DOM focus while a text widget has the GUI's. */
class NativeField implements TextField {
  element: Input | null = null;
  readonly #surface: HTMLElement;
  readonly #client: Client;
  readonly #mirror: Mirror | null;
  #entry: TextEntry | null = null;
  #stops: (() => void)[] = [];
  #isAdopted = false;
  #composing: string | null = null;
  /** What the GUI knows, so that it is not told twice. */
  #known = '';
  #sent = 0;
  readonly #clearance: KeyboardClearance;

  constructor(surface: HTMLElement, client: Client, mirror: Mirror | null) {
    this.#surface = surface;
    this.#client = client;
    this.#mirror = mirror;
    this.#clearance = new KeyboardClearance(surface, client);
  }

  show({ entry, view, heard }: NonNullable<PageUpdate['typing']>): void {
    if (entry?.id !== this.#entry?.id || entry?.kind !== this.#entry?.kind) this.#remove();
    const previous = this.#entry;
    this.#entry = entry;
    this.#clearance.follow(entry, view);
    if (!entry) return;
    const element = (this.element ??= this.#make(entry));
    for (const [name, value] of Object.entries(entry.attributes)) setAttribute(element, name, value ?? undefined);
    Object.assign(element.style, { font: entry.font, padding: entry.padding });
    if (!previous) this.#mount(element);
    if (!this.#isAdopted) this.#place(element, entry, view);
    // An answer to older typing would undo what has been typed since. The GUI has yet to hear that, and will answer it too.
    if (!previous || (entry.revision !== previous.revision && heard === this.#sent)) this.#write(element, entry);
    if (previous && entry.taps !== previous.taps) refocus(element);
  }

  isTyping(event: KeyboardEvent): boolean {
    const { element } = this;
    if (!element?.matches(':focus') || !event.key) return false;
    if (event.isComposing || event.keyCode === IME_KEY_CODE) return true;
    const { code, ctrlKey, metaKey, altKey } = event;
    const key = keyOf(event);
    // AltGr arrives as Ctrl and Alt.
    const isCommand = (ctrlKey || metaKey) && !altKey;
    const name = /^[^ -~]$/.test(key) && code.startsWith('Key') ? code.slice(3) : key;
    // Only the GUI knows where its lines wrap.
    const byLines = this.#entry!.kind === 'multiline' ? /^(Home|End)$/ : /^Enter$/;
    if (!GUI_KEYS.test(key) && !byLines.test(key) && (!isCommand || EDITING_KEYS.test(name))) return true;
    // The widget keeps the history, since the browser's is lost whenever code sets the text.
    if (isCommand && /^[yz]$/i.test(name)) event.preventDefault();
    // `selectionchange` may be yet to come.
    this.#report();
    return false;
  }

  destroy(): void {
    this.#clearance.stop();
    this.#remove();
  }

  #remove(): void {
    const { element } = this;
    const hadFocus = element?.matches(':focus');
    for (const stop of this.#stops.splice(0)) stop();
    this.element = this.#entry = this.#composing = null;
    if (this.#isAdopted) return;
    if (hadFocus) this.#surface.focus({ preventScroll: true });
    element?.remove();
  }

  #make({ kind }: TextEntry): Input {
    const { ownerDocument } = this.#surface;
    const element = ownerDocument.createElement(kind === 'multiline' ? 'textarea' : 'input');
    if (kind !== 'multiline') element.setAttribute('type', kind);
    element.style.cssText = `${STYLE}position:absolute;white-space:${kind === 'multiline' ? 'pre-wrap' : 'pre'}`;
    const report = () => this.#report();
    const keptFromPage = 'keypress beforeinput input compositionstart compositionupdate compositionend cut copy paste';
    this.#stops = [
      ...keptFromPage.split(' ').map((type) => listen(element, type, (event) => event.stopPropagation())),
      listen(element, 'input', report),
      // Chromium sends it to the document. Firefox and WebKit send it to the field, and not out of a shadow root.
      ...[ownerDocument, element].map((target) => listen(target, 'selectionchange', report, { capture: true })),
      // `selectionchange` comes late, and the history needs the selection that an edit replaces.
      listen(element, 'compositionstart', report),
      listen(element, 'beforeinput', () => this.#composing === null && report()),
      listen(element, 'compositionupdate', ({ data }: CompositionEvent) => (this.#composing = data)),
      listen(element, 'compositionend', () => {
        this.#composing = null;
        report();
      }),
      // Shaking a phone, or the browser's Edit menu.
      listen(element, 'beforeinput', (event: InputEvent) => {
        const key = /^history(Undo|Redo)$/.exec(event.inputType)?.[1];
        if (!key) return;
        event.preventDefault();
        for (const method of ['keyDown', 'keyUp'] as const) this.#client.key(method, { key });
      }),
    ];
    return element;
  }

  #mount(element: Input): void {
    const release = this.#mirror && putInMirror(this.#mirror, element);
    this.#isAdopted = !!release;
    if (release) return void this.#stops.push(release);
    element.style.position = 'fixed';
    this.#surface.after(element);
    element.focus({ preventScroll: true });
    // When the whole window loses focus, the element keeps it.
    const leave = ({ relatedTarget }: FocusEvent) =>
      relatedTarget === this.#surface ||
      (element.getRootNode() as Document).activeElement === element ||
      this.#client.focus(null);
    this.#stops.push(listen(element, 'blur', leave));
  }

  #place({ style }: Input, { rect }: TextEntry, { x, y, scaleX, scaleY }: MirrorView): void {
    const { left, top, width, height } = this.#surface.getBoundingClientRect();
    style.left = `${left + (x + rect.x * scaleX) * width}px`;
    style.top = `${top + (y + rect.y * scaleY) * height}px`;
    style.width = `${rect.width * scaleX * width}px`;
    style.height = `${rect.height * scaleY * height}px`;
  }

  #write(element: Input, { text, anchor, caret }: TextEntry): void {
    if (element.value !== text) {
      // This ends any composition.
      this.#composing = null;
      element.value = text;
    }
    element.setSelectionRange(
      Math.min(anchor, caret),
      Math.max(anchor, caret),
      caret < anchor ? 'backward' : 'forward',
    );
    this.#known = JSON.stringify(this.#read(element));
  }

  #read({ value: text, selectionStart, selectionEnd, selectionDirection }: Input): TextInput {
    const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
    const [anchor, caret] = selectionDirection === 'backward' ? [end, start] : [start, end];
    const composing = this.#composing;
    // No event says where the composition is, but the caret is in it.
    const from = composing ? text.indexOf(composing, end - composing.length) : -1;
    return { text, anchor, caret, composition: from < 0 ? null : [from, from + composing!.length] };
  }

  #report(): void {
    if (!this.element) return;
    const input = this.#read(this.element);
    const state = JSON.stringify(input);
    if (state === this.#known) return;
    this.#known = state;
    this.#sent++;
    this.#client.textInput(this.#entry!.id, input);
  }
}

export function useNativeFields(): void {
  textFields.make ??= (surface, client, mirror) => new NativeField(surface, client, mirror);
}
