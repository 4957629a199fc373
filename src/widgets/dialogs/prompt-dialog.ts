import { without, withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { Live, Styles, WithLiveText } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import type { Button } from '../controls/button.js';
import { Form, type FormOptions } from '../editing/form.js';
import { CONFIRM_TEXTS, type ConfirmTexts } from './confirm-dialog.js';
import { addUnderMessage, DialogButton, PrimaryDialogButton, translateStockCaption } from './dialog-parts.js';
import { Dialog, type DialogOptions } from './dialog.js';

export interface PromptDialogOptions extends DialogOptions<string>, WithLiveText<ConfirmTexts> {
  /** Options for the text field, such as `text`, `placeholder`, `maxLength` and `validate`. */
  field?: FormOptions;
}

export interface PromptDialog extends ConfirmTexts {}

/** Asks for a text, and gives it. Cancelling gives `undefined`. Text that is not valid keeps it open. */
export class PromptDialog extends Dialog<string> {
  static override themeKey = 'PromptDialog';
  static override ownOptions: readonly string[] = ['field'];
  static override styles: Styles = CONFIRM_TEXTS;
  declare static custom_confirm_text?: TextSource;
  declare static custom_cancel_text?: TextSource;

  static Field: new (options?: FormOptions) => Form = Form;
  static ConfirmButton: WidgetClass<Button> = PrimaryDialogButton;
  static CancelButton: WidgetClass<Button> = DialogButton;

  readonly field: Form;
  readonly confirmButton: Button;
  readonly cancelButton: Button;

  constructor(text?: TextSource, options?: Live<PromptDialogOptions, 'content' | 'field'>);
  constructor(options?: Live<PromptDialogOptions, 'content' | 'field'>);
  constructor(
    text?: TextSource | Live<PromptDialogOptions, 'content' | 'field'>,
    options?: Live<PromptDialogOptions, 'content' | 'field'>,
  ) {
    const all = withText(text, options);
    super(without(all, 'field'));
    const field = (this.field = addUnderMessage(this, new new.target.Field(all.field)));
    this.confirmButton = this.buttons.add(new new.target.ConfirmButton());
    this.cancelButton = this.addButton(new new.target.CancelButton());
    this.forwardStyles(this.confirmButton, { text: 'confirmText' });
    this.forwardStyles(this.cancelButton, { text: 'cancelText' });
    translateStockCaption(this.confirmButton, 'ok');
    translateStockCaption(this.cancelButton, 'cancel');
    this.confirmButton.on('click', () => field.reportValidity() && this.close(field.text));
    field.on('submit', () => this.close(field.text));
    this.on('open', () => field.selectAll());
  }
}
