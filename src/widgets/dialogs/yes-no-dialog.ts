import type { TextSource } from '../../core/readable.js';
import type { Live } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import type { Button } from '../controls/button.js';
import { captioned, DialogButton, PrimaryDialogButton } from './dialog-parts.js';
import { Dialog, type DialogOptions } from './dialog.js';

/** A question. Yes gives `true`, and No `false`. */
export class YesNoDialog extends Dialog<boolean> {
  static override themeKey = 'YesNoDialog';
  static YesButton: WidgetClass<Button> = PrimaryDialogButton;
  static NoButton: WidgetClass<Button> = DialogButton;

  #yesButton: Button;
  #noButton: Button;

  constructor(text?: TextSource, options?: Live<DialogOptions<boolean>, 'content'>);
  constructor(options?: Live<DialogOptions<boolean>, 'content'>);
  constructor(
    text?: TextSource | Live<DialogOptions<boolean>, 'content'>,
    options?: Live<DialogOptions<boolean>, 'content'>,
  ) {
    super(text as string, options);
    this.#yesButton = this.addButton(captioned(new new.target.YesButton(), 'yes'), true);
    this.#noButton = this.addButton(captioned(new new.target.NoButton(), 'no'), false);
  }

  get yesButton(): Button {
    return this.#yesButton;
  }

  set yesButton(button: Button) {
    this.#yesButton = this.replaceButton(this.#yesButton, button, true);
  }

  get noButton(): Button {
    return this.#noButton;
  }

  set noButton(button: Button) {
    this.#noButton = this.replaceButton(this.#noButton, button, false);
  }
}
