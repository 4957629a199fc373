import type { KeyEvent } from '../../core/event-types.js';
import { checkKeys, matches } from '../../core/keys.js';
import { checkText, type TextSource } from '../../core/readable.js';
import { stopAll } from '../../core/stops.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { type Check, checkFields, demand, isPlainObject } from '../../errors.js';
import type { Gui } from '../../gui/gui.js';
import { filterInput, movesFocus, type PlayerEvent } from '../../kit/input-filter.js';
import { consume } from '../../kit/input.js';
import { liveWordsFor } from '../../kit/library-texts.js';
import { scrollControllerOf } from '../../kit/scrollers.js';
import { ancestryOf, checkGui, checkWidget } from '../../kit/tree.js';
import { Toast } from '../../widgets/popups/toast.js';
import { Tooltip } from '../../widgets/popups/tooltip.js';
import { bind } from '../bind.js';
import { Observable } from '../observable.js';
import type { Translator } from '../translation/translator.js';
import { ownersOf } from '../../kit/anchored-presenter.js';

export class HelpTooltip extends Tooltip {
  static override themeKey = 'HelpTooltip';
  static override themeDefaults: ThemeDefaults = { HelpTooltip: { base_outline: '$link' } };
}

export interface HelpModeOptions {
  /** The help for the id `audio.music` is its key `help.audio.music`. */
  readonly translator?: Translator;
  /** Help by id. It is looked at before the translator. */
  readonly texts?: Readonly<Record<string, TextSource>>;
  /** The keys that turn it on and off, in dialogs too. The default is `['F1', 'PadSelect']`. */
  readonly keys?: readonly string[];
}

const OPTION_CHECKS: Record<keyof HelpModeOptions, Check> = {
  translator: (value) =>
    typeof (value as Partial<Translator> | null)?.has === 'function' ? undefined : 'is not a Translator.',
  texts: (value) =>
    isPlainObject(value) && !Object.values(value).some(checkText) ? undefined : 'is not an object of texts by help id.',
  keys: checkKeys,
};

/** Panes and bars still take the pointer, or what is scrolled away could not be asked about. */
const scrolls = (widget: Widget) => scrollControllerOf(widget) !== null;

/** By its key, so that help mode does not bring tours into a bundle. */
const isTourCard = (widget: Widget) => (widget.constructor as typeof Widget).themeKey === 'TourCard';

/** While it is on, activating a widget shows its help, and does nothing else. */
export class HelpMode {
  static Tooltip: WidgetClass<Tooltip> = HelpTooltip;

  /** Whether it is on. It can be set, followed and bound. */
  readonly active = new Observable(false);
  readonly #gui: Gui;
  readonly #options: HelpModeOptions;
  readonly #tooltip: Tooltip;
  readonly #notice = new Toast({ duration: 3000, corner: 'top' });
  readonly #toggles = new WeakSet<Widget>();
  readonly #stop: () => void;
  #stopFiltering: (() => void) | null = null;
  #pressedAt: PlayerEvent | null = null;

  constructor(gui: Gui, options: HelpModeOptions = {}) {
    demand('HelpMode', 'gui', gui, checkGui);
    demand('HelpMode', 'options', options, (value) => checkFields(value, OPTION_CHECKS));
    this.#gui = gui;
    this.#options = options;
    this.#tooltip = new new.target.Tooltip();
    this.#stop = stopAll([
      this.active.subscribe(() => this.#switch()),
      gui.on('keyDown', (event) => this.#takeOwnKey(event)),
      gui.on('destroy', () => this.destroy()),
    ]);
  }

  /** Makes a button turn it on and off, and keeps that working while it is on. Returns the button. */
  addToggle<Toggle extends Widget>(toggle: Toggle): Toggle {
    demand('HelpMode', 'toggle', toggle, checkWidget);
    this.#toggles.add(toggle);
    if ('checked' in toggle) return bind(toggle, this.active);
    (toggle as Widget).on('click', () => (this.active.value = !this.active.value));
    return toggle;
  }

  /** The help for its `helpId`, else for that id less its last parts, else that of what it lies in. Null with none. */
  helpFor(widget: Widget): TextSource | null {
    const { texts = {}, translator } = this.#options;
    for (const { helpId } of ownersOf(widget)) {
      for (const parts = helpId?.split('.') ?? []; parts.length; parts.pop()) {
        const id = parts.join('.');
        if (Object.hasOwn(texts, id)) return texts[id]!;
        if (translator?.has(`help.${id}`)) return translator.t(`help.${id}`);
      }
    }
    return null;
  }

  /** Shows a widget's help, whether the mode is on or not. */
  show(widget: Widget): void {
    demand('HelpMode', 'widget', widget, checkWidget);
    const line = ancestryOf(widget);
    // A part, such as a slider's grip, stands for its control.
    const subject = line.find(({ helpId, focusable }) => helpId !== null || focusable);
    const shown = subject?.focusable ? subject : widget;
    const anchor = ancestryOf(shown).find(({ isEnabled }) => isEnabled);
    if (!anchor?.isAttached) return;
    const tooltip = this.#tooltip;
    const { x, y, width } = shown.rect;
    tooltip.close();
    this.#notice.close();
    tooltip.text = this.helpFor(widget) ?? liveWordsFor(tooltip, 'noHelp');
    // A popup cannot be anchored to what is disabled, which is what a player most wants explained.
    void tooltip.open(anchor, anchor === shown ? undefined : { x: x + width / 2, y });
    this.#gui.announce(tooltip.text, { interrupt: true });
  }

  /** Turns it off for good. */
  destroy(): void {
    this.active.value = false;
    this.#stop();
  }

  #switch(): void {
    this.#stopFiltering?.();
    this.#stopFiltering = this.#pressedAt = null;
    this.#tooltip.close();
    if (!this.active.value) return;
    const gui = this.#gui;
    const notice = this.#notice;
    notice.text = liveWordsFor(notice, 'helpMode');
    notice.open(gui);
    gui.input.cancelPresses();
    this.#stopFiltering = stopAll([filterInput(gui, (event) => this.#filter(event)), () => notice.close()]);
  }

  #takeOwnKey(event: KeyEvent): boolean {
    const { keys = ['F1', 'PadSelect'] } = this.#options;
    if (event.defaultPrevented || !keys.some((combo) => matches(combo, event))) return false;
    consume(event);
    if (!event.repeat) this.active.value = !this.active.value;
    return true;
  }

  #filter(event: PlayerEvent): boolean | ((widget: Widget) => boolean) {
    const { type, target } = event;
    const isOnToggle = ancestryOf(target).some((widget) => this.#toggles.has(widget) || isTourCard(widget));
    if (type === 'keyDown') return this.#takeKey(event, isOnToggle);
    if (type === 'keyUp' || type === 'mouseScroll' || (isOnToggle && type !== 'shortcut' && type !== 'action'))
      return true;
    if (event.source === 'screenReader') this.show(target);
    // On the release, because a finger may yet mean to scroll.
    if (type === 'mousePress' || type === 'dragStart') this.#pressedAt = type === 'mousePress' ? event : null;
    if (type === 'mouseRelease' && this.#pressedAt) {
      const pressed = this.#gui.widgetAt(this.#pressedAt.x!, this.#pressedAt.y!);
      this.#pressedAt = null;
      if (pressed) this.show(pressed);
    }
    return /^(mouse|drag)/.test(type) && scrolls;
  }

  #takeKey(event: PlayerEvent, isOnToggle: boolean): boolean {
    if (this.#takeOwnKey(event as KeyEvent)) return false;
    if (movesFocus(event)) this.#tooltip.close();
    if (movesFocus(event) || (isOnToggle && event.action === 'accept')) return false;
    // The browser's own keys, such as F5 and Ctrl+W, are left to it.
    const { ctrlKey, metaKey, key } = event as KeyEvent;
    if (event.action || !(ctrlKey || metaKey || /^F\d/.test(key))) event.preventDefault();
    if (event.repeat) return false;
    if (event.action === 'accept' && this.#gui.focused) this.show(this.#gui.focused);
    else if (event.action === 'back' && this.#tooltip.isOpen) this.#tooltip.close();
    else if (event.action === 'back') this.active.value = false;
    return false;
  }
}
