// What every library draws in the scenes in motion, at step `k` of 60 a second. Lengths are CSS pixels.
import { FONT, H, W } from '../scene.js';

export { FONT };
export const STEP_MS = 1000 / 60;
export const INK = '#ffffff';
export const OUTLINE = '#000000';

/** Points from 0 to 1 that cover a square evenly. */
const scatter = (index) => ({ x: (index * 0.7548777) % 1, y: (index * 0.5698403) % 1 });

/** An outlined name over a bar. Each wanders round a place of its own. */
export const PLATE = {
  count: 300,
  width: 84,
  nameHeight: 16,
  barHeight: 6,
  fontSize: 13,
  outlineWidth: 1.5,
  track: '#11151f',
  fill: '#44bb66',
};
export const plateName = (index) => `Goblin ${index}`;
export const plateShare = (index) => (((index * 37) % 90) + 10) / 100;

/** Its top left corner. */
export function plateAt(index, k) {
  const angle = k / 20 + index;
  return {
    x: 40 + scatter(index).x * (W - 170) + 40 * Math.cos(angle),
    y: 40 + scatter(index).y * (H - 110) + 40 * Math.sin(angle),
  };
}

/** Each step bears three outlined numbers, which rise and fade for 40 steps. */
export const NUMBER = { born: 3, life: 40, rise: 48, fontSize: 18, outlineWidth: 2, width: 60, height: 26 };
export const NUMBER_COUNT = NUMBER.born * NUMBER.life;
export const numberText = (serial) => `${10 + ((serial * 37) % 990)}`;
export const numberStart = (serial) => ({
  x: 40 + Math.floor(scatter(serial).x * (W - 140)),
  y: 60 + Math.floor(scatter(serial).y * (H - 100)),
});

/** Calls `show(slot, { x, y, opacity }, text)` for each number. `text` is given only in the step of its birth. */
export function forEachNumber(k, show) {
  for (let serial = Math.max(0, (k + 1) * NUMBER.born - NUMBER_COUNT); serial < (k + 1) * NUMBER.born; serial++) {
    const age = (k - Math.floor(serial / NUMBER.born)) / NUMBER.life;
    const { x, y } = numberStart(serial);
    const state = { x, y: y - NUMBER.rise * (1 - (1 - age) ** 2), opacity: Math.min(1, 2 * (1 - age)) };
    show(serial % NUMBER_COUNT, state, age ? null : numberText(serial));
  }
}

/** A rounded panel of rounded buttons. A window has a title over them. */
const BUTTON = { width: 92, height: 40, gap: 8, radius: 6, fontSize: 14, fill: '#335577' };
const panelOf = (rows, cols, titleHeight = 0) => ({
  rows,
  cols,
  titleHeight,
  button: BUTTON,
  padding: 16,
  radius: 12,
  fill: '#1c2130',
  width: 32 + cols * (BUTTON.width + BUTTON.gap) - BUTTON.gap,
  height: 32 + titleHeight + rows * (BUTTON.height + BUTTON.gap) - BUTTON.gap,
});

export function buttonsOf({ rows, cols, padding, titleHeight, button }) {
  return Array.from({ length: rows * cols }, (_, index) => ({
    text: `Item ${index}`,
    x: padding + (index % cols) * (button.width + button.gap),
    y: padding + titleHeight + Math.floor(index / cols) * (button.height + button.gap),
  }));
}

const [ZOOM, SLIDE, DRAG] = [panelOf(10, 8), panelOf(14, 4), panelOf(6, 5, 32)];
export const TITLE = 'Inventory';

/** `at` gives the top left corner before any scale, which is about the centre. */
export const PANELS = {
  zoom: {
    panel: ZOOM,
    at(k) {
      const share = ((k % 20) + 1) / 20;
      return { x: (W - ZOOM.width) / 2, y: (H - ZOOM.height) / 2, scale: 0.7 + 0.3 * share, opacity: share };
    },
  },
  slide: { panel: SLIDE, at: (k) => ({ x: -Math.abs((k % 40) - 20) * 12.5, y: 12, scale: 1, opacity: 1 }) },
  drag: {
    panel: DRAG,
    at: (k) => ({
      x: Math.round(380 + 300 * Math.cos(k / 25)),
      y: Math.round(180 + 150 * Math.sin(k / 25)),
      scale: 1,
      opacity: 1,
    }),
  },
};

/** A skill tree: buttons in rows, each linked to the one before it. About a quarter of it shows at a zoom of 1. */
export const MAP = { cols: 25, rows: 20, width: 2750, height: 1400, button: BUTTON, line: '#8899bb', lineWidth: 3 };
export const MAP_NODES = Array.from({ length: MAP.cols * MAP.rows }, (_, index) => ({
  text: `Skill ${index}`,
  x: ((index % MAP.cols) + 0.5) * (MAP.width / MAP.cols),
  y: (Math.floor(index / MAP.cols) + 0.5) * (MAP.height / MAP.rows) + ((index * 7) % 20) - 10,
  linkedTo: index % MAP.cols ? index - 1 : index - MAP.cols,
}));

/** The zoom, and the point of the map that is in the middle. */
export const MAP_VIEWS = {
  mapPan: (k) => ({ zoom: 1, x: MAP.width / 2 + 600 * Math.cos(k / 60), y: MAP.height / 2 + 280 * Math.sin(k / 60) }),
  mapZoom: (k) => ({ zoom: 0.8 + 0.25 * Math.sin(k / 30), x: MAP.width / 2, y: MAP.height / 2 }),
};
