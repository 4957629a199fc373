import type { LiveText } from '../core/readable.js';
import type { Widget } from '../core/widget.js';
import { Gui } from '../gui/gui.js';

/** All that the library itself says. A catalog translates each under `gesso.<key>`, so these keys are a stored format. */
export const libraryTexts = {
  ok: 'OK',
  cancel: 'Cancel',
  yes: 'Yes',
  no: 'No',
  close: 'Close',
  pressKey: 'Press a key…',
  window: 'Window',
  moveWindow: 'Use the arrows to move it.',
  resizeWindow: 'Use the arrows to resize it.',
  joystick: 'Joystick',
  emptySlot: 'Empty',
  pickedUp: 'Picked up. Use the arrows to move it.',
  putDown: 'Put down.',
  putBack: 'Put back.',
  position: '{index} of {total}',
  notAllowed: '{name}, not allowed',
  keyboard: 'Keyboard',
  shift: 'Shift',
  moreCharacters: 'More characters',
  left: 'Left',
  right: 'Right',
  space: 'Space',
  newLine: 'New line',
  backspace: 'Backspace',
  done: 'Done',
  back: 'Back',
  next: 'Next',
  skip: 'Skip',
  helpMode: 'Choose anything to learn what it does.',
  noHelp: 'There is no help for this.',
  general: 'General',
  theme: 'Theme',
  fontScale: 'Text size',
  language: 'Language',
  volume: 'Volume',
  vibration: 'Vibration',
  color: 'Colour',
  hue: 'Hue',
  opacity: 'Opacity',
  hexColor: 'Hex code',
  shade: 'Shade',
  shadeValue: 'Saturation {saturation}%, brightness {brightness}%',
  select: 'Select',
  previous: 'Previous',
  up: 'Up',
  down: 'Down',
  controls: 'Controls',
  padFamily: 'Button prompts',
  swapAccept: 'Swap accept and back',
  actions: 'Actions',
  dialogue: 'Dialogue',
  dialogueHelp: 'Press it to go on.',
  pages: 'Pages',
  pageOf: 'Page {page} of {count}',
  shadeHelp: 'Press it to use the up and down arrows too.',
} as const;

export type LibraryTextKey = keyof typeof libraryTexts;

/** In the language of the widget's GUI. Every hook runs again when that changes. */
export function wordsFor(
  widget: Widget,
  key: LibraryTextKey,
  args?: Readonly<Record<string, string | number>>,
): string {
  const english = libraryTexts[key];
  const translated = Gui.of(widget)?.locale?.translate(`gesso.${key}`, english, args);
  return translated ?? english.replace(/\{(\w+)\}/g, (_, name: string) => `${args![name]}`);
}

/** The same, for a style of the widget or of one inside it. */
export const liveWordsFor = (widget: Widget, key: LibraryTextKey): LiveText => ({
  get value() {
    return wordsFor(widget, key);
  },
  subscribe: (listener) => Gui.of(widget)!.on('localeChange', () => listener(wordsFor(widget, key))),
});
