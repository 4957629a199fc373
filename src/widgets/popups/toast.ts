import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import { withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WideCustoms, WithLiveText } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { checkPositive } from '../../errors.js';
import { type Anchor, checkAnchor } from '../../geometry/alignment.js';
import { Gui } from '../../gui/gui.js';
import { Presenter } from '../../kit/presenter.js';
import { demandGui } from '../../kit/tree.js';
import { SHOW_STYLES, type ShowStyles } from '../../kit/showing.js';
import { Holder } from '../foundation/holder.js';
import type { SurfaceOptions } from '../foundation/surface.js';
import { Label } from '../text/label.js';
import { ToastColumn } from './toast-column.js';

export class ToastText extends Label {
  static override themeKey = 'ToastText';
  static override custom_wrap = true;
}

export interface ToastStyles extends ShowStyles {
  get text(): string;
  set text(text: TextSource);
  /** Milliseconds that it shows for. With null, it stays until it is closed. */
  duration: number | null;
  /** The part of the screen where it, and others that name the same, stack up. */
  corner: Anchor;
}

export interface ToastEvents extends WidgetEvents {
  close: GuiEvent;
}

export interface ToastOptions extends SurfaceOptions, WithLiveText<ToastStyles>, Handlers<ToastEvents> {}

export interface Toast extends ToastStyles {}

/** A notice that goes by itself. It takes no input, and a screen reader says its text. */
export class Toast extends (Holder as typeof Holder & WideCustoms<ToastStyles>) {
  static override themeKey = 'Toast';
  static override themeDefaults: ThemeDefaults = {
    Toast: {
      show_duration: 200,
      padding: 4,
      content_padding: { horz: 18, vert: 12 },
      base_color: '$panel',
      base_outline: '$muted',
      base_radius: '$radius',
      base_shadow: { color: '$shadow', blur: 12, y: 4 },
    },
    'Toast.danger': { base_outline: '$danger', base_outline_width: 2 },
  };
  static override events: readonly string[] = ['close'];
  static override styles: Styles = {
    ...SHOW_STYLES,
    text: { type: 'string', default: '', affects: 'group', live: true },
    duration: { type: checkPositive, default: null, affects: 'group' },
    corner: { type: checkAnchor, default: 'bottom', affects: 'group' },
  };

  static override custom_duration: number | null = 4000;

  /** Shows `text`, until other content is added. */
  static Label: WidgetClass<Label> = ToastText;

  declare readonly eventTypes: ToastEvents;
  onClose?(event: GuiEvent): unknown;

  readonly #presenter: Presenter<never> = new Presenter(this, {
    closed: () => this.emit('close', {}),
  });
  #stopTimer: (() => void) | undefined;

  constructor(text?: TextSource, options?: Live<ToastOptions>);
  constructor(options?: Live<ToastOptions>);
  constructor(text?: TextSource | Live<ToastOptions>, options?: Live<ToastOptions>) {
    super(withText(text, options));
    const label = new new.target.Label();
    this.setContent(label, { silent: true });
    this.forwardStyles(label, { text: 'text' });
  }

  get isOpen(): boolean {
    return this.#presenter.isOpen;
  }

  /** Opening one that is open starts its time again. */
  open(gui: Gui): void {
    demandGui(this, gui);
    if (Gui.of(this) !== gui) this.close();
    void this.#presenter.open(gui, {
      join: () => {
        this.#presenter.untilClosed(() => this.#stopTimer?.());
        ToastColumn.in(gui, this.corner).enqueue(this, () => this.#start());
      },
    });
    const column = this.parent;
    if (column instanceof ToastColumn && !column.isWaiting(this)) this.#start();
  }

  close(): void {
    if (this.isOpen) this.#presenter.close();
  }

  #start(): void {
    const gui = Gui.of(this);
    this.#stopTimer?.();
    this.#stopTimer = this.duration === null ? undefined : gui?.after(this.duration, () => this.close());
    const words = this.accessibleName ?? this.text;
    if (words && !this.isHidden) gui?.announce(words);
  }
}
