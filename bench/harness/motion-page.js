// In-page half of the scenes in motion. A file of motion/ exports a function for each scene. That builds the scene in a
// host element, and returns `{ canvas, step(k) }`. A step ends with a frame, and the steps come in order.
import { measure } from './measure.js';

/** A second of play, in which a crowd of numbers builds up and caches fill. */
const FIRST_STEPS = 60;

export function start(scenes, options) {
  let scene;
  let k = 0;
  const step = () => scene.step(k++);
  function stepAndRasterise() {
    step();
    scene.canvas?.getContext('2d').getImageData(0, 0, 1, 1);
  }

  window.bench = {
    /** Returns the time of the slowest step after the first, which builds. */
    async open(name) {
      scene = await scenes[name](document.getElementById('host'), options);
      stepAndRasterise();
      let slowest = 0;
      while (k < FIRST_STEPS) {
        const before = performance.now();
        stepAndRasterise();
        slowest = Math.max(slowest, performance.now() - before);
      }
      return slowest;
    },
    step,
    run: () => measure(stepAndRasterise),
    /** Takes a step in each of the browser's own frames. */
    async play(frames) {
      for (let frame = 0; frame < frames; frame++) {
        await new Promise(requestAnimationFrame);
        step();
      }
    },
  };
}
