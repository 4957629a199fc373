import { type Gui, RUNTIME } from './gui.js';
import type { TextEntry } from '../host/client.js';
import { useNativeFields } from '../host/native-field.js';

export type { TextEntry };

/** Has the page's own text field type for the focused widget, or with null puts it away. With no page it does nothing. */
export function setTextEntry(gui: Gui, entry: TextEntry | null): void {
  useNativeFields();
  gui[RUNTIME].setTextEntry(entry);
}
