import type { TextSource } from '../../core/readable.js';
import type { Live } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import type { Button } from '../controls/button.js';
import { captioned, PrimaryDialogButton } from './dialog-parts.js';
import { Dialog, type DialogOptions } from './dialog.js';

/** A message with one button, whose response is `true`. */
export class OkDialog extends Dialog<true> {
  static override themeKey = 'OkDialog';
  static OkButton: WidgetClass<Button> = PrimaryDialogButton;

  #okButton: Button;

  constructor(text?: TextSource, options?: Live<DialogOptions<true>, 'content'>);
  constructor(options?: Live<DialogOptions<true>, 'content'>);
  constructor(
    text?: TextSource | Live<DialogOptions<true>, 'content'>,
    options?: Live<DialogOptions<true>, 'content'>,
  ) {
    super(text as string, options);
    this.#okButton = this.addButton(captioned(new new.target.OkButton(), 'ok'), true);
  }

  get okButton(): Button {
    return this.#okButton;
  }

  set okButton(button: Button) {
    this.#okButton = this.replaceButton(this.#okButton, button, true);
  }
}
