import type { Widget } from '../../core/widget.js';
import { Gui } from '../../gui/gui.js';
import { filterInput, movesFocus } from '../../kit/input-filter.js';
import { usesKeys } from '../../kit/input.js';
import type { ScreenEntry } from './screen-path.js';

/** Keeps input from a stack, until the returned function is called. */
export function blockInput(stack: Widget, gui: Gui): () => void {
  return filterInput(gui, (event) => {
    if (!stack.contains(event.target) && !event.target.contains(stack)) return true;
    if (event.type === 'keyDown' && (event.action || movesFocus(event))) event.preventDefault();
    // The GUI's own listeners are the game's, which must not miss the release of a key.
    return /^key/.test(event.type) && ((widget) => widget === gui);
  });
}

/** A player with a mouse leaves the keys to the game, so no focus is made up for one. */
export function moveFocus(stack: Widget, top: ScreenEntry | undefined, isNew: boolean, hadFocus: boolean): void {
  const gui = Gui.of(stack);
  if (!top || !gui || (gui.focused && !hadFocus && !stack.contains(gui.focused))) return;
  const remembered = top.focused !== 'game' && top.screen.contains(top.focused) ? top.focused : null;
  const wantsFocus = isNew
    ? hadFocus || usesKeys(stack)
    : top.focused !== 'game' && (!!top.focused || (hadFocus && usesKeys(stack)));
  top.focused = null;
  if (!wantsFocus || !(remembered?.focus() || top.screen.focus())) stack.unfocus();
}
