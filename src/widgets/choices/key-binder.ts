import type { Description } from '../../core/description.js';
import type { GuiEvent, GuiMouseEvent, Handlers, KeyEvent } from '../../core/event-types.js';
import type { TextSource } from '../../core/readable.js';
import { stopAll } from '../../core/stops.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WideCustoms, WithLiveText } from '../../core/style/types.js';
import { Widget } from '../../core/widget.js';
import { checkPositive, demand } from '../../errors.js';
import { Gui } from '../../gui/gui.js';
import type { ChangeEvent, ChangeEvents } from '../../kit/change.js';
import { DIALOG_LAYER } from '../../kit/floating-layer.js';
import { KeyLayout } from '../../kit/key-layout.js';
import { wordsFor } from '../../kit/library-texts.js';
import { setOwnerDefaults, styleOf } from '../../kit/styles.js';
import { ValueModel } from '../../kit/value-model.js';
import type { Color } from '../../paint/color.js';
import { Caption } from '../foundation/caption.js';
import { Control, type ControlOptions } from '../foundation/control.js';
import { CAPTION_LOOK, FIELD_LOOK } from '../foundation/field-look.js';
import { captionTextOf } from '../foundation/readers.js';
import { StateLook } from '../foundation/state-look.js';
import { checkCode, codeOf, isModifier, modifiersOf, MOUSE_BUTTONS, wordsForKey } from './key-names.js';

export interface KeyBinderStyles {
  /** A key's `code` such as `'KeyW'`, or a pad button such as `'PadA'`. While it is null, `text` shows. */
  value: string | null;
  device: 'any' | 'keyboard' | 'gamepad';
  /** Whether it takes combinations such as `'Ctrl+KeyS'`. */
  allowModifiers: boolean;
  /** Whether a mouse button that is pressed on it while it listens becomes its value, such as `'MouseRight'`. */
  allowMouse: boolean;
  /** Binders conflict only with those of the same group. */
  group: string;
  get listeningText(): string;
  set listeningText(text: TextSource);
  /** Milliseconds until it gives up. A pad has no button to spare for that. */
  timeout: number;
  conflictTextColor: Color;
}

export interface KeyConflictEvent extends GuiEvent {
  readonly value: string;
  readonly previous: string | null;
  /** The binders that have this value already. */
  readonly others: readonly KeyBinder[];
}

export interface KeyBinderEvents extends ChangeEvents<string | null> {
  /** The player has pressed a key that is taken. `preventDefault()` refuses it. */
  conflict: KeyConflictEvent;
}

export interface KeyBinderOptions extends ControlOptions, WithLiveText<KeyBinderStyles>, Handlers<KeyBinderEvents> {}

const bindersIn = /*#__PURE__*/ new WeakMap<Gui, Set<KeyBinder>>();

export interface KeyBinder extends Omit<KeyBinderStyles, 'value' | 'listeningText'> {
  get listeningText(): string;
  set listeningText(text: TextSource);
}

/** Shows a key or a pad button, and when clicked takes the next one that is pressed. Escape cancels. */
export class KeyBinder extends (Control as typeof Control & WideCustoms<KeyBinderStyles>) {
  static override themeKey = 'KeyBinder';
  static override themeDefaults: ThemeDefaults = {
    KeyBinder: {
      ...CAPTION_LOOK,
      ...FIELD_LOOK,
      content_padding: { horz: 14, vert: 8 },
      size_hint: [0, 38],
      down_outline: '$link',
      down_outline_width: 2,
      conflict_text_color: '$link',
    },
  };
  static override events: readonly string[] = ['change', 'conflict'];
  static override styles: Styles = {
    text: { type: 'string', default: '-', live: true },
    value: { type: 'string', default: null },
    device: { type: ['any', 'keyboard', 'gamepad'], default: 'any', affects: 'group' },
    allowModifiers: { type: 'boolean', default: false, affects: 'group' },
    allowMouse: { type: 'boolean', default: false, affects: 'group', yields: true },
    group: { type: 'string', default: '', affects: 'group' },
    listeningText: { type: 'string', default: 'Press a key…', live: true },
    timeout: { type: checkPositive, default: 5000, affects: 'group' },
    conflictTextColor: { type: 'color', default: null, affects: 'group' },
  };

  declare readonly eventTypes: KeyBinderEvents;
  onChange?(event: ChangeEvent<string | null>): unknown;
  onConflict?(event: KeyConflictEvent): unknown;

  readonly #value = new ValueModel<string | null>(this, { style: 'value' });
  #stopListening: (() => void) | null = null;
  /** The group and value that the other binders last saw. */
  #published = '';

  constructor(options?: Live<KeyBinderOptions, 'foreground'>) {
    super(options);
    demand(this, 'value', this.value, checkCode);
    new Caption(this, { text: (usual) => this.#captionFor(usual), alternatives: () => [this.#prompt] });
    new StateLook(this, {
      state: (own) => (this.isListening ? 'down' : own),
      textColor: (usual, state) => (state !== 'off' && this.#warns ? 'conflictTextColor' : usual),
    });
    this.on('click', () => (this.isListening ? this.cancel() : this.listen()));
    this.on('mousePress', (event) => this.#takeMouse(event));
    for (const type of ['unfocus', 'disable', 'detach'] as const) this.on(type, () => this.cancel());
    for (const type of ['keyDown', 'keyUp'] as const) this.on(type, (event) => this.#takeKey(event), { first: true });
    this.whileAttached(() => KeyLayout.of(Gui.of(this)!).subscribe(() => this.#refresh()));
    this.whileAttached(() => {
      const gui = Gui.of(this)!;
      const binders = bindersIn.get(gui) ?? new Set();
      bindersIn.set(gui, binders.add(this));
      return () => {
        binders.delete(this);
        this.#published = '';
        for (const binder of binders) binder.#refresh();
      };
    });
  }

  get value(): string | null {
    return this.#value.value;
  }

  set value(value: string | null) {
    demand(this, 'value', value, checkCode);
    this.#value.set(value);
  }

  get isListening(): boolean {
    return this.#stopListening !== null;
  }

  /** The other binders in its GUI and group that have its value. */
  get conflicts(): KeyBinder[] {
    return this.#holdersOf(this.value);
  }

  /** Waits for a key. Meanwhile all other input is blocked. */
  listen(): void {
    const gui = Gui.of(this);
    if (!gui || this.isListening || !this.isEnabled || this.isHidden) return;
    // A modal blocks only what is drawn before it, and a binder has later siblings.
    const cover = gui.add(new Widget({ preserveFocus: true, onClick: () => this.cancel() }), DIALOG_LAYER);
    this.#stopListening = stopAll([
      gui.after(this.timeout, () => this.cancel()),
      () => cover.parent && gui.remove(cover),
    ]);
    setOwnerDefaults(this, { modal: true });
    this.#refresh();
    gui.announce(this.#prompt);
  }

  cancel(): void {
    const stop = this.#stopListening;
    if (!stop) return;
    this.#stopListening = null;
    stop();
    setOwnerDefaults(this, { modal: undefined });
    this.#refresh();
  }

  /** Sets `value`, and reports the change as the player's. */
  protected setValueAsPlayer(value: string | null): void {
    demand(this, 'value', value, checkCode);
    this.#value.set(value, 'player');
  }

  /** The words for a value. A catalog can give them under `gesso.key.<value>`. */
  protected formatKey(value: string): string {
    return wordsForKey(Gui.of(this), value);
  }

  protected override doRestyle(): void {
    super.doRestyle();
    const published = JSON.stringify([this.group, this.value]);
    if (published === this.#published) return;
    this.#published = published;
    for (const binder of this.#binders) binder.#refresh();
  }

  protected override doChangeVisibility(): void {
    this.cancel();
  }

  protected override doDescribe(): Description {
    const caption = captionTextOf(this);
    return { role: 'button', name: caption, description: this.accessibleName ? caption : undefined };
  }

  get #warns(): boolean {
    return this.conflictTextColor !== null && this.conflicts.length > 0;
  }

  #captionFor(text: string): string {
    const { value } = this;
    if (this.isListening) return this.#prompt;
    // A colour alone would not show a conflict to everyone.
    return value === null ? text : this.formatKey(value) + (this.conflicts.length ? ' (!)' : '');
  }

  get #prompt(): string {
    return this.resolveStyle('listeningText').origin === 'default' ? wordsFor(this, 'pressKey') : this.listeningText;
  }

  get #binders(): KeyBinder[] {
    return [...(bindersIn.get(Gui.of(this)!) ?? [])];
  }

  #holdersOf(value: string | null): KeyBinder[] {
    if (value === null) return [];
    return this.#binders.filter((other) => other !== this && other.group === this.group && other.value === value);
  }

  #refresh(): void {
    this.restyle();
    this.regroup();
  }

  #takeKey(event: KeyEvent): void {
    if (!this.isListening) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    KeyLayout.of(Gui.of(this)!).learn(event);
    // A modifier may be the start of a combination until it is released.
    const waits = this.allowModifiers && isModifier(event);
    if (event.repeat || (event.type === 'keyUp') !== waits) return;
    const isWanted = this.device === 'any' || this.device === event.device;
    if (event.key === 'Escape' || (!isWanted && event.action === 'back')) return this.cancel();
    if (!isWanted) return;
    this.#bind((this.allowModifiers && !waits ? modifiersOf(event) : '') + codeOf(event));
  }

  #takeMouse({ button, pointerType }: GuiMouseEvent): void {
    const name = MOUSE_BUTTONS[button];
    if (!name || !this.isListening || pointerType !== 'mouse' || !styleOf(this, 'allowMouse')) return;
    // Its release would be a click, which starts listening again.
    Gui.of(this)!.input.cancelPresses();
    this.#bind(name);
  }

  #bind(value: string): void {
    const others = this.#holdersOf(value);
    this.cancel();
    const previous = this.value;
    if (value === previous) return;
    if (others.length && this.emit('conflict', { value, previous, others }).defaultPrevented) return;
    this.#value.set(value, 'player');
  }
}
