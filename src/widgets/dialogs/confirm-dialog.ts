import type { TextSource } from '../../core/readable.js';
import type { Live, Styles, WithLiveText } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { setFallbackStyles } from '../../kit/fallback-styles.js';
import type { Button } from '../controls/button.js';
import { DialogButton, PrimaryDialogButton, translateStockCaption } from './dialog-parts.js';
import { Dialog, type DialogOptions } from './dialog.js';

export interface ConfirmTexts {
  get confirmText(): string;
  set confirmText(text: TextSource);
  get cancelText(): string;
  set cancelText(text: TextSource);
}

export const CONFIRM_TEXTS: Styles = {
  confirmText: { type: 'string', default: 'OK', affects: 'group', live: true },
  cancelText: { type: 'string', default: 'Cancel', affects: 'group', live: true },
};

export interface ConfirmDialogStyles extends ConfirmTexts {
  /** For what cannot be undone. The confirming button warns, and focus starts on the other. */
  dangerous: boolean;
}

export interface ConfirmDialogOptions extends DialogOptions<boolean>, WithLiveText<ConfirmDialogStyles> {}

export interface ConfirmDialog extends ConfirmDialogStyles {}

/** A question whose buttons say what they do. Confirming gives `true`, and cancelling `false`. */
export class ConfirmDialog extends Dialog<boolean> {
  static override themeKey = 'ConfirmDialog';
  static override styles: Styles = {
    ...CONFIRM_TEXTS,
    dangerous: { type: 'boolean', default: false, affects: 'group' },
  };
  declare static custom_confirm_text?: TextSource;
  declare static custom_cancel_text?: TextSource;
  declare static custom_dangerous?: boolean;

  static ConfirmButton: WidgetClass<Button> = PrimaryDialogButton;
  static CancelButton: WidgetClass<Button> = DialogButton;

  readonly confirmButton: Button;
  readonly cancelButton: Button;

  constructor(text?: TextSource, options?: Live<ConfirmDialogOptions, 'content'>);
  constructor(options?: Live<ConfirmDialogOptions, 'content'>);
  constructor(
    text?: TextSource | Live<ConfirmDialogOptions, 'content'>,
    options?: Live<ConfirmDialogOptions, 'content'>,
  ) {
    super(text as string, options);
    this.confirmButton = this.addButton(new new.target.ConfirmButton(), true);
    this.cancelButton = this.addButton(new new.target.CancelButton(), false);
    this.forwardStyles(this.confirmButton, { text: 'confirmText' });
    this.forwardStyles(this.cancelButton, { text: 'cancelText' });
    translateStockCaption(this.confirmButton, 'ok');
    translateStockCaption(this.cancelButton, 'cancel');
  }

  protected override doRestyle(): void {
    super.doRestyle();
    const { dangerous } = this;
    setFallbackStyles(this.cancelButton, { autofocus: dangerous ? true : undefined });
    setFallbackStyles(this.confirmButton, { variant: dangerous ? 'danger' : undefined }, { variant: 'primary' });
  }
}
