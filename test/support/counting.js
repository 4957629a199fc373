import { createCanvas } from '@napi-rs/canvas';
import { Gui } from 'gesso-gui';
import './gui.js';

const COUNTED = ['clip', 'clearRect', 'fillRect', 'fillText', 'strokeText', 'drawImage'];

export const pixelsOf = (canvas) =>
  Buffer.from(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data);

/** A GUI on a clock of 60 frames a second, which counts the calls on its canvas and on every scratch canvas. */
export function counting(width, height, options = {}) {
  let calls = {};
  const scratch = [];
  function countingCanvas(canvasWidth, canvasHeight) {
    const canvas = createCanvas(canvasWidth, canvasHeight);
    const context = canvas.getContext('2d');
    for (const name of COUNTED) {
      context[name] = (...args) => {
        calls[name] = (calls[name] ?? 0) + 1;
        return Object.getPrototypeOf(context)[name].apply(context, args);
      };
    }
    return canvas;
  }
  function createScratch(...size) {
    calls.createCanvas = (calls.createCanvas ?? 0) + 1;
    scratch.push(countingCanvas(...size));
    return scratch.at(-1);
  }

  const ratio = options.pixelRatio ?? 1;
  const canvas = countingCanvas(Math.round(width * ratio), Math.round(height * ratio));
  const gui = new Gui(canvas, { platform: { createCanvas: createScratch }, ...options });
  let time = 0;
  let steps = 0;
  gui.frame(time);

  /** Runs a frame after some time, and returns its calls. */
  function frame(elapsed = 16) {
    calls = {};
    gui.frame((time += elapsed));
    return calls;
  }

  return {
    gui,
    canvas,
    frame,
    /** Calls `change` with the number of the step before each of some frames. Returns the calls of the last. */
    run(frames, change = () => {}) {
      for (let left = frames; left > 0; left--) {
        change(++steps);
        frame();
      }
      return calls;
    },
    pixels: () => pixelsOf(canvas),
    pixel: (x, y) => [...canvas.getContext('2d').getImageData(x, y, 1, 1).data],
    /** The pixels of all the scratch canvases that have not been freed. */
    heldPixels: () => scratch.reduce((sum, each) => sum + each.width * each.height, 0),
  };
}

/** The pixels of a GUI that `build` fills, after one frame. */
export function freshPixels(width, height, options, build) {
  const { gui, frame, pixels } = counting(width, height, options);
  build(gui);
  frame();
  return pixels();
}
