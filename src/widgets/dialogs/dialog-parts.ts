import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Widget } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import { setFallbackStyles } from '../../kit/fallback-styles.js';
import { type LibraryTextKey, liveWordsFor } from '../../kit/library-texts.js';
import { liveStyle } from '../../kit/styles.js';
import { toolsOf } from '../../kit/tools.js';
import type { Frame } from '../containers/frame.js';
import { VBox } from '../containers/vbox.js';
import { WrappingRow } from '../containers/wrapping-row.js';
import { Button } from '../controls/button.js';
import { Label } from '../text/label.js';

// The stock inner classes of dialogs. Each has a key, so that a theme can style it.

export class DialogTitle extends Label {
  static override themeKey = 'DialogTitle';
  static override themeDefaults: ThemeDefaults = { DialogTitle: { font_size: '$title_size', bold: true } };
  static override custom_wrap = true;
}

export class DialogText extends Label {
  static override themeKey = 'DialogText';
  static override themeDefaults: ThemeDefaults = { DialogText: { line_spacing: 1.2 } };
  static override custom_wrap = true;
}

export class DialogButtons extends WrappingRow {
  static override themeKey = 'DialogButtons';
  static override themeDefaults: ThemeDefaults = { DialogButtons: { cell_padding: 10, padding: { top: 8 } } };
  static override custom_alignment: Alignment = 'right';
}

/** It fills its cell, so that the buttons of a row are equally wide. */
export class DialogButton extends Button {
  static override themeKey = 'DialogButton';
  static override themeDefaults: ThemeDefaults = { DialogButton: { size_hint: [88, 0] } };
  static override custom_alignment: Alignment = 'fill';
}

export class PrimaryDialogButton extends DialogButton {
  static override themeKey = 'PrimaryDialogButton';
  static override custom_variant = 'primary';
}

/** Gives a button its caption, unless its class or the theme gives it something to show. */
export function captioned(button: Button, key: LibraryTextKey): Button {
  if ((button.foreground as Widget & { text?: string }).text === '')
    setFallbackStyles(button, { text: liveWordsFor(button, key) });
  return button;
}

/** For a button that takes its text from a style of its dialog: translates that for as long as nobody has given one. */
export function translateStockCaption(button: Button, key: LibraryTextKey): void {
  const translate = () => {
    if (button.resolveStyle('text').origin === 'default') button.text = liveWordsFor(button, key);
  };
  // Only in a GUI is it known whether the theme gives one.
  if (button.isAttached) translate();
  else button.once('attach', translate);
}

export const MESSAGE_STYLES = { text: 'text' };
export const COLUMN_STYLES = { cellPadding: 'spacing' };

/** Puts a control under a dialog's message, which is also the control's name unless it has one. Returns the control. */
export function addUnderMessage<Child extends Widget>(dialog: Frame, control: Child): Child {
  const tools = toolsOf(dialog);
  const message = dialog.child;
  const column = dialog.add(new VBox({ defaultCellSize: 0 }));
  tools.forwardStyles(column, COLUMN_STYLES);
  if (message) column.add(message);
  if (message instanceof Label) tools.forwardStyles(message, MESSAGE_STYLES);
  setFallbackStyles(control, { accessibleName: liveStyle<string>(dialog, 'text') });
  return column.add(control);
}
