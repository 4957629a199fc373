import type { TextSource } from '../../core/readable.js';
import type { Live, Styles } from '../../core/style/types.js';
import { checkPositive } from '../../errors.js';
import { Gui } from '../../gui/gui.js';
import type { DialogOptions } from './dialog.js';
import { OkDialog } from './ok-dialog.js';

export interface MessageDialogStyles {
  /** Milliseconds from when it opens, or from when this is changed. With null, it waits for the player. */
  timeout: number | null;
}

export interface MessageDialogOptions extends DialogOptions<true>, Partial<MessageDialogStyles> {}

/** A message that closes by itself, with the response `undefined`, unless OK closes it first. */
export class MessageDialog extends OkDialog {
  static override themeKey = 'MessageDialog';
  static override styles: Styles = { timeout: { type: checkPositive, default: null, affects: 'group' } };
  static custom_timeout: number | null = 5000;

  #running: { readonly timeout: number; readonly stop: () => void } | null = null;

  constructor(text?: TextSource, options?: Live<MessageDialogOptions, 'content'>);
  constructor(options?: Live<MessageDialogOptions, 'content'>);
  constructor(
    text?: TextSource | Live<MessageDialogOptions, 'content'>,
    options?: Live<MessageDialogOptions, 'content'>,
  ) {
    super(text as string, options);
    for (const type of ['open', 'detach'] as const) this.on(type, () => this.#schedule());
  }

  get timeout(): number | null {
    return this.resolveStyle('timeout').value as number | null;
  }

  set timeout(timeout: number | null) {
    this.setStyles({ timeout });
    this.#schedule();
  }

  #schedule(): void {
    const timeout = this.isOpen && this.isAttached ? this.timeout : null;
    if (timeout === (this.#running?.timeout ?? null)) return;
    this.#running?.stop();
    this.#running = timeout === null ? null : { timeout, stop: Gui.of(this)!.after(timeout, () => this.close()) };
  }
}
