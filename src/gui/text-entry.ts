import type { TextEntry } from '../host/client.js';
import { useNativeFields } from '../host/native-field.js';
import { TypingLink } from '../host/typing-link.js';
import { type Gui, RUNTIME } from './gui.js';

export type { TextEntry };

/** Has the page's own text field type for the focused widget, or with null puts it away. With no page it does nothing. */
export function setTextEntry(gui: Gui, entry: Omit<TextEntry, 'lift'> | null): void {
  useNativeFields();
  const runtime = gui[RUNTIME];
  (runtime.typing ??= new TypingLink(runtime)).show(entry);
}
