import { without, withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { Live, Styles, WithLiveText } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { Gui } from '../../gui/gui.js';
import { setFallbackStyles } from '../../kit/fallback-styles.js';
import type { Button } from '../controls/button.js';
import { ProgressBar, type ProgressBarOptions } from '../values/progress-bar.js';
import { addUnderMessage, DialogButton, translateStockCaption } from './dialog-parts.js';
import { Dialog, type DialogOptions } from './dialog.js';

export interface ProgressDialogStyles {
  /** Whether it closes, with `true`, when the bar is full. */
  closeAtMax: boolean;
  /** Whether a button, and Escape, close it with `false`. */
  cancelable: boolean;
  get cancelText(): string;
  set cancelText(text: TextSource);
}

export interface ProgressDialogOptions extends DialogOptions<boolean>, WithLiveText<ProgressDialogStyles> {
  /** Options for the bar, such as `max` and `indeterminate`. */
  bar?: ProgressBarOptions;
  value?: number;
}

export interface ProgressDialog extends ProgressDialogStyles {}

/** A message over a progress bar. */
export class ProgressDialog extends Dialog<boolean> {
  static override themeKey = 'ProgressDialog';
  static override ownOptions: readonly string[] = ['bar', 'value'];
  static override styles: Styles = {
    closeAtMax: { type: 'boolean', default: true, affects: 'group' },
    cancelable: { type: 'boolean', default: false, affects: 'group' },
    cancelText: { type: 'string', default: 'Cancel', affects: 'group', live: true },
  };
  static override custom_dismiss_on_back: boolean = false;
  declare static custom_close_at_max?: boolean;
  declare static custom_cancelable?: boolean;
  declare static custom_cancel_text?: TextSource;

  static Bar: new (options?: ProgressBarOptions) => ProgressBar = ProgressBar;
  static CancelButton: WidgetClass<Button> = DialogButton;

  readonly bar: ProgressBar;
  readonly cancelButton: Button;

  constructor(text?: TextSource, options?: Live<ProgressDialogOptions, 'content' | 'bar' | 'value'>);
  constructor(options?: Live<ProgressDialogOptions, 'content' | 'bar' | 'value'>);
  constructor(
    text?: TextSource | Live<ProgressDialogOptions, 'content' | 'bar' | 'value'>,
    options?: Live<ProgressDialogOptions, 'content' | 'bar' | 'value'>,
  ) {
    const all = withText(text, options);
    super(without(all, 'bar', 'value'));
    const bar = (this.bar = addUnderMessage(this, new new.target.Bar(all.bar)));
    setFallbackStyles(bar, { alignment: 'fill horz' }, { alignment: ProgressBar.custom_alignment });
    this.cancelButton = new new.target.CancelButton();
    this.cancelButton.on('click', () => this.close(false));
    this.on('action', ({ action, repeat }) => action === 'back' && !repeat && this.cancelable && this.close(false));
    bar.on('change', () => this.#closeSoonIfFull());
    if (all.value !== undefined) bar.value = all.value;
  }

  /** The same as `bar.value`. */
  get value(): number {
    return this.bar.value;
  }

  set value(value: number) {
    this.bar.value = value;
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.#closeSoonIfFull();
    const button = this.cancelButton;
    if (this.cancelable === !!button.parent) return;
    if (!this.cancelable) return this.buttons.remove(button);
    this.forwardStyles(this.buttons.add(button), { text: 'cancelText' });
    translateStockCaption(button, 'cancel');
  }

  /** Code may be yet to declare more categories, so it looks again in the next frame. */
  #closeSoonIfFull(): void {
    const { bar } = this;
    const isDone = () => this.isOpen && this.closeAtMax && !bar.indeterminate && bar.value === bar.max;
    if (isDone()) Gui.of(this)?.after(0, () => isDone() && this.close(true));
  }
}
