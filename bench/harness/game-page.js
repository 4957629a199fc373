// In-page half of the game scenes. A file of games/ exports one function for each scene that its library can do.
// That builds the scene in a host element, and returns `{ canvas, step(k) }`. A step ends with a frame.
import { measure } from './measure.js';

export function start(scenes) {
  let scene;
  let context;
  const pixels = () => new Uint32Array(context.getImageData(0, 0, scene.canvas.width, scene.canvas.height).data.buffer);

  window.bench = {
    /** Returns false where the library has no such scene. Throws unless a step changes the picture. */
    async open(name) {
      if (!scenes[name]) return false;
      scene = await scenes[name](document.getElementById('host'));
      context = scene.canvas.getContext('2d');
      scene.step(16);
      const before = pixels();
      scene.step(17);
      if (pixels().every((pixel, at) => pixel === before[at])) throw new Error(`check failed: ${name} stands still`);
      return true;
    },
    run: () =>
      measure((k) => {
        scene.step(k);
        context.getImageData(0, 0, 1, 1);
      }),
  };
}
