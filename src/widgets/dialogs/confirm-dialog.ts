import type { Styles } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import type { Button } from '../controls/button.js';
import { DialogButton, PrimaryDialogButton } from './dialog-parts.js';
import { Dialog, type DialogOptions } from './dialog.js';

export interface ConfirmTexts {
  confirmText: string;
  cancelText: string;
}

export const CONFIRM_TEXTS: Styles = {
  confirmText: { type: 'string', default: 'OK', affects: 'group' },
  cancelText: { type: 'string', default: 'Cancel', affects: 'group' },
};

export interface ConfirmDialogStyles extends ConfirmTexts {
  /** For what cannot be undone. The confirming button warns, and focus starts on the other. */
  dangerous: boolean;
}

export interface ConfirmDialogOptions extends DialogOptions<boolean>, Partial<ConfirmDialogStyles> {}

export interface ConfirmDialog extends ConfirmDialogStyles {}

/** A question whose buttons say what they do. Confirming gives `true`, and cancelling `false`. */
export class ConfirmDialog extends Dialog<boolean> {
  static override themeKey = 'ConfirmDialog';
  static override styles: Styles = {
    ...CONFIRM_TEXTS,
    dangerous: { type: 'boolean', default: false, affects: 'group' },
  };
  declare static custom_confirm_text?: string;
  declare static custom_cancel_text?: string;
  declare static custom_dangerous?: boolean;

  static ConfirmButton: WidgetClass<Button> = PrimaryDialogButton;
  static CancelButton: WidgetClass<Button> = DialogButton;

  readonly confirmButton: Button;
  readonly cancelButton: Button;

  constructor(text?: string, options?: ConfirmDialogOptions);
  constructor(options?: ConfirmDialogOptions);
  constructor(text?: string | ConfirmDialogOptions, options?: ConfirmDialogOptions) {
    super(text as string, options);
    this.confirmButton = this.addButton(new new.target.ConfirmButton(), true);
    this.cancelButton = this.addButton(new new.target.CancelButton(), false);
    this.forwardStyles(this.confirmButton, { text: 'confirmText' });
    this.forwardStyles(this.cancelButton, { text: 'cancelText' });
  }

  protected override doRestyle(): void {
    super.doRestyle();
    if (this.dangerous === this.cancelButton.autofocus) return;
    this.cancelButton.autofocus = this.dangerous;
    if (this.dangerous) this.confirmButton.variant = 'danger';
    else this.confirmButton.resetStyle('variant');
  }
}
