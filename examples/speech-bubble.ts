import { Gui } from 'gesso-gui';
import { buildScene } from './speech-bubble-scene.js';

const gui = new Gui(document.querySelector('canvas')!);
const { smith } = buildScene(gui);

// The smith paces up and down, and a bubble goes along.
function pace(): void {
  if (!gui.reducedMotion) smith.walkTo(0.25 + 0.15 * Math.sin(gui.time / 2500));
  gui.after(0, pace);
}
pace();

Object.assign(window, { gui });
