import { checkBoolean, demand, UsageError } from '../errors.js';
import { type Gui, HOST } from './gui.js';
import { enterFullscreen, showsFullscreen } from '../host/fullscreen.js';

const exits = /*#__PURE__*/ new WeakMap<Gui, () => Promise<void>>();

export function isFullscreen(gui: Gui): boolean {
  const surface = gui[HOST]?.surface;
  return !!surface && showsFullscreen(surface);
}

/**
 * Shows the canvas's parent element on the whole screen, and enlarges the canvas if CSS does not. Browsers allow it
 * only during a click or a key press. The promise says whether the GUI is fullscreen afterwards.
 */
export async function setFullscreen(gui: Gui, on: boolean): Promise<boolean> {
  demand(gui, 'on', on, checkBoolean);
  const surface = gui[HOST]?.surface;
  if (!surface) throw new UsageError(gui, 'only a GUI in a page can be fullscreen.');
  if (!on) await (exits.get(gui)?.() ?? (showsFullscreen(surface) && surface.ownerDocument.exitFullscreen()));
  else if (!showsFullscreen(surface)) {
    const stop = gui.on('destroy', () => exits.get(gui)?.());
    const exit = await enterFullscreen(surface, () => (stop(), exits.delete(gui)));
    if (exit) exits.set(gui, exit);
    else stop();
  }
  return showsFullscreen(surface);
}
