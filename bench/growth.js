// What ten times the input costs Gesso. Each case returns the part to time, which ends with a frame.
import { Bin, Button, Gui, Label, ScrollBox, VBox } from 'gesso-gui';
import { median } from './harness/measure.js';
import { makeCanvas } from './scene.js';

const gui = new Gui(makeCanvas(document.getElementById('host')));
const scrolled = (child) => gui.add(new ScrollBox()).add(child);

function column(count) {
  const box = scrolled(new VBox());
  for (let index = 0; index < count; index++) box.pack(new Button(`Item ${index}`));
  return box;
}

function nest(levels) {
  let parent = gui;
  for (let level = 0; level < levels; level++) parent = parent.add(level % 2 ? new Bin() : new VBox());
  parent.add(new Label('Deep'));
}

/** Words that no cache has seen. */
let lastWord = 0;
const prose = (words) => Array.from({ length: words }, () => (1e6 + lastWord++).toString(36)).join(' ');

const CASES = {
  children: [1000, (count) => () => column(count)],
  depth: [99, (levels) => () => nest(levels)],
  text: [1000, (words) => () => scrolled(new Label(prose(words), { wrap: true }))],
  removals: [
    1000,
    (count) => {
      const box = column(count);
      gui.frame();
      return () => box.children.forEach((child) => box.remove(child));
    },
  ],
};

function cost(prepare, size) {
  gui.clear();
  gui.frame();
  const run = prepare(size);
  const start = performance.now();
  run();
  gui.frame();
  return performance.now() - start;
}

window.bench = {
  growthOf(name) {
    const [size, prepare] = CASES[name];
    // The first round warms the code up.
    const rounds = Array.from({ length: 6 }, () => [cost(prepare, size), cost(prepare, 10 * size)]).slice(1);
    return median(rounds.map(([, large]) => large)) / median(rounds.map(([small]) => small));
  },
};
