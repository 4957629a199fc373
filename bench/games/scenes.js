// What every library draws in the game scenes. Lengths are CSS pixels.
import { FONT, H, W } from '../scene.js';

export { FONT };

/** A panel in the middle of the canvas: a title, a wrapped paragraph, and rows of a caption and a button. */
export const OPTIONS = {
  width: 960,
  height: 540,
  ratio: 2,
  panel: { x: 200, y: 30, width: 560, height: 480, padding: 24 },
  title: { height: 40, fontSize: 24 },
  text: { height: 80, fontSize: 15 },
  row: { height: 52, fontSize: 16 },
  button: { width: 180, height: 40 },
  captions: ['Resolution', 'Shadows', 'Music', 'Subtitles', 'Difficulty', 'Controls'],
};

/** It differs between steps, so that opening the screen always paints. */
export const titleAt = (k) => (k & 1 ? 'Options' : 'Settings');
export const PARAGRAPH =
  'Changes to the picture take effect at once. If the screen goes dark, wait ten seconds and the last setting comes ' +
  'back. Difficulty can be changed at any camp, and has no effect on the story.';

export function buttonRect(index) {
  const { panel, title, text, row, button } = OPTIONS;
  const top = panel.y + panel.padding + title.height + text.height + index * row.height;
  return {
    x: panel.x + panel.width - panel.padding - button.width,
    y: top + (row.height - button.height) / 2,
    ...button,
  };
}

/** Moves the mouse to the next button. */
export function hoverAt(canvas, k) {
  const { x, y } = buttonRect(k % OPTIONS.captions.length);
  const init = { clientX: x + 20, clientY: y + 20, pointerId: 1, pointerType: 'mouse', bubbles: true };
  canvas.dispatchEvent(new PointerEvent('pointermove', init));
}

export const opacityAt = (k) => ((k % 20) + 1) / 20;

/** The border of each nine-slice. Its image is three times that each way, at the scene's pixel ratio. */
export const SLICE = 12;

function art(fill, edge) {
  const side = 3 * SLICE * OPTIONS.ratio;
  const context = new OffscreenCanvas(side, side).getContext('2d');
  context.roundRect(2, 2, side - 4, side - 4, 18);
  Object.assign(context, { fillStyle: fill, strokeStyle: edge, lineWidth: 4 });
  context.fill();
  context.stroke();
  return context.canvas.convertToBlob().then(async (blob) => {
    const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
    await image.decode();
    return image;
  });
}

/** Two skins, of three image elements and a text colour each. */
export const loadSkins = () =>
  Promise.all(
    [
      ['#1c2130', '#39435e', '#335ecb', '#9db8ff', '#eef1f8'],
      ['#f3e5c3', '#d9b77c', '#f0d49c', '#6b4a1f', '#33220c'],
    ].map(async ([panel, base, over, edge, ink]) => ({
      panel: await art(panel, edge),
      base: await art(base, edge),
      over: await art(over, edge),
      ink,
    })),
  );

/** Two columns of a number beside a bar, at the left and right of the game's own canvas. */
export const HUD = {
  count: 20,
  margin: 16,
  rowHeight: 24,
  numberWidth: 64,
  barWidth: 160,
  barHeight: 16,
  fontSize: 14,
};
export const HUD_COLORS = { ink: '#ffffff', track: '#11151f', fill: '#44bb66' };
export const hudShare = (index, k) => ((k * 3 + index * 17) % 100) / 100;
export const hudText = (index, k) => `${(k * 37 + index * 911) % 100000}`;

export function hudCorner(index) {
  const half = HUD.count / 2;
  const x = index < half ? HUD.margin : W - HUD.margin - HUD.numberWidth - HUD.barWidth;
  return { x, y: HUD.margin + (index % half) * HUD.rowHeight };
}

/** The game's part of a frame. */
export function paintWorld(context) {
  context.fillStyle = '#2a4a3a';
  context.fillRect(0, 0, W, H);
}

/** Rows of packed labels. In each step, the first of every row changes its width. */
export const REFLOW = { rows: 20, cols: 10, rowHeight: 24, gap: 8, fontSize: 14, ink: '#ffffff' };
export const reflowText = (row, col, k) => (col ? `item ${row}.${col}` : `${7 ** (1 + ((k + row) % 8))}`);

export function makeScaledCanvas(host) {
  const { width, height, ratio } = OPTIONS;
  const canvas = Object.assign(document.createElement('canvas'), { width: width * ratio, height: height * ratio });
  canvas.style.cssText = `width:${width}px;height:${height}px`;
  return host.appendChild(canvas);
}
