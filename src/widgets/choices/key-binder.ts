import type { Description } from '../../core/description.js';
import type { GuiEvent, Handlers, KeyEvent } from '../../core/event-types.js';
import type { WidgetState } from '../../core/node.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles, WideCustoms, WithLiveText } from '../../core/style/types.js';
import { Widget } from '../../core/widget.js';
import { checkPositive, demand } from '../../errors.js';
import { Gui } from '../../gui/gui.js';
import type { Color } from '../../paint/color.js';
import type { ChangeEvent, ChangeEvents, ChangeSource } from '../controls/change.js';
import { CompoundControl } from '../controls/compound.js';
import type { ControlOptions } from '../controls/control.js';
import { CAPTION_LOOK, FIELD_LOOK } from '../parts/field-look.js';
import { checkCode, codeOf, isModifier, modifiersOf, nameOfKey } from './key-names.js';
import { stopAll } from '../controls/helpers.js';
import { DIALOG_LAYER } from '../popups/floating-layer.js';
import type { TextSource } from '../../core/readable.js';
import { wordsFor } from '../text/library-texts.js';

export interface KeyBinderStyles {
  /** A key's `code` such as `'KeyW'`, or a pad button such as `'PadA'`. While it is null, `text` shows. */
  value: string | null;
  device: 'any' | 'keyboard' | 'gamepad';
  /** Whether it takes combinations such as `'Ctrl+KeyS'`. */
  allowModifiers: boolean;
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
export class KeyBinder extends (CompoundControl as typeof CompoundControl & WideCustoms<KeyBinderStyles>) {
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
    group: { type: 'string', default: '', affects: 'group' },
    listeningText: { type: 'string', default: 'Press a key…', live: true },
    timeout: { type: checkPositive, default: 5000, affects: 'group' },
    conflictTextColor: { type: 'color', default: null, affects: 'group' },
  };

  declare readonly eventTypes: KeyBinderEvents;
  onChange?(event: ChangeEvent<string | null>): unknown;
  onConflict?(event: KeyConflictEvent): unknown;

  #state: WidgetState = this.isEnabled ? 'base' : 'off';
  #stopListening: (() => void) | null = null;
  #letter: string | undefined;
  /** The group and value that the other binders last saw. */
  #published = '';

  constructor(options?: KeyBinderOptions) {
    super(options);
    demand(this, 'value', this.value, checkCode);
    this.on('click', () => (this.isListening ? this.cancel() : this.listen()));
    for (const type of ['unfocus', 'disable', 'detach'] as const) this.on(type, () => this.cancel());
    for (const type of ['keyDown', 'keyUp'] as const) this.on(type, (event) => this.#takeKey(event), { first: true });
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
    return this.resolveStyle('value').value as string | null;
  }

  set value(value: string | null) {
    demand(this, 'value', value, checkCode);
    this.#bind(value, 'code');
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
    this.modal = true;
    this.#refresh();
    gui.announce(this.#prompt);
  }

  cancel(): void {
    const stop = this.#stopListening;
    if (!stop) return;
    this.#stopListening = null;
    stop();
    this.resetStyle('modal');
    this.#refresh();
  }

  /** The words for a value. A catalog can give them under `gesso.key.<value>`. */
  protected formatKey(value: string): string {
    const english = nameOfKey(value, this.#letter);
    return Gui.of(this)?.locale?.translate(`gesso.key.${value}`, english) ?? english;
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.doChangeState(this.#state);
    const published = JSON.stringify([this.group, this.value]);
    if (published === this.#published) return;
    this.#published = published;
    for (const binder of this.#binders) binder.#refresh();
  }

  protected override doChangeState(state: WidgetState): void {
    this.#state = state;
    super.doChangeState(this.isListening ? 'down' : state);
  }

  protected override doChangeVisibility(): void {
    this.cancel();
  }

  protected override doDescribe(): Description {
    const { $writtenCaption: caption } = this;
    return { role: 'button', name: caption, description: this.accessibleName ? caption : undefined };
  }

  /** @internal */
  protected override $pickTextColor(state: WidgetState): string {
    const warns = this.isAttached && state !== 'off' && this.conflictTextColor !== null && this.conflicts.length > 0;
    return warns ? 'conflictTextColor' : super.$pickTextColor(state);
  }

  /** @internal */
  protected override get $writesCaption(): boolean {
    return true;
  }

  /** A colour alone would not show a conflict to everyone. @internal */
  protected override get $writtenCaption(): string {
    const { value } = this;
    if (this.isListening) return this.#prompt;
    return value === null ? this.text : this.formatKey(value) + (this.conflicts.length ? ' (!)' : '');
  }

  /** @internal */
  protected override get $possibleCaptions(): readonly string[] {
    return [this.#prompt];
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
    // A modifier may be the start of a combination until it is released.
    const waits = this.allowModifiers && isModifier(event);
    if (event.repeat || (event.type === 'keyUp') !== waits) return;
    const isWanted = this.device === 'any' || this.device === event.device;
    if (event.key === 'Escape' || (!isWanted && event.action === 'back')) return this.cancel();
    if (!isWanted) return;
    const value = (this.allowModifiers && !waits ? modifiersOf(event) : '') + codeOf(event);
    const others = this.#holdersOf(value);
    this.cancel();
    if (
      others.length &&
      value !== this.value &&
      this.emit('conflict', { value, previous: this.value, others }).defaultPrevented
    )
      return;
    this.#bind(
      value,
      'player',
      /^[a-zà-ÿ]$/i.test(event.key) && !event.code.startsWith('Digit') ? event.key.toUpperCase() : undefined,
    );
  }

  #bind(wanted: string | null, source: ChangeSource, letter?: string): void {
    const previous = this.value;
    this.setStyles({ value: wanted });
    const { value } = this;
    if (value === previous) return;
    this.#letter = letter;
    this.emit('change', { value, previous, source });
  }
}
