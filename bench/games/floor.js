// Raw Canvas 2D that knows each scene. It keeps its nine-slices as bitmaps, and repaints only what changes.
import { makeCanvas, W } from '../scene.js';
import * as scenes from './scenes.js';

const { FONT, HUD, HUD_COLORS, OPTIONS, REFLOW, SLICE } = scenes;
const fontOf = ({ fontSize }) => `${fontSize}px "${FONT}"`;

function bake(image, size) {
  const [width, height, edge] = [size.width, size.height, SLICE].map((length) => length * OPTIONS.ratio);
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  const [xs, ys] = [width, height].map((length) => [0, edge, length - edge, length]);
  for (let row = 0; row < 3; row++) {
    for (let col = 0; col < 3; col++) {
      const cell = [xs[col], ys[row], xs[col + 1] - xs[col], ys[row + 1] - ys[row]];
      context.drawImage(image, col * edge, row * edge, edge, edge, ...cell);
    }
  }
  return context.canvas;
}

function wrap(context, text, width) {
  const lines = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && context.measureText(longer).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

const withOptions = (makeStep) => async (host) => {
  const { panel, title, text, row, button, captions, ratio } = OPTIONS;
  const canvas = scenes.makeScaledCanvas(host);
  const context = canvas.getContext('2d');
  const skins = (await scenes.loadSkins()).map((skin) => ({
    ink: skin.ink,
    panel: bake(skin.panel, panel),
    base: bake(skin.base, button),
    over: bake(skin.over, button),
  }));
  context.scale(ratio, ratio);
  context.font = fontOf(text);
  const lines = wrap(context, scenes.PARAGRAPH, panel.width - 2 * panel.padding);
  const [left, top] = [panel.x + panel.padding, panel.y + panel.padding];

  function paintButton(index, image) {
    const { x, y, width, height } = scenes.buttonRect(index);
    context.drawImage(image, x, y, width, height);
    context.textAlign = 'center';
    context.fillText('Change', x + width / 2, y + 26);
  }

  function paint(skin, heading = 'Options') {
    context.clearRect(panel.x, panel.y, panel.width, panel.height);
    context.drawImage(skin.panel, panel.x, panel.y, panel.width, panel.height);
    Object.assign(context, { fillStyle: skin.ink, textAlign: 'left', font: fontOf(title) });
    context.fillText(heading, left, top + 22);
    context.font = fontOf(text);
    lines.forEach((line, index) => context.fillText(line, left, top + title.height + 14 + 18 * index));
    context.font = fontOf(row);
    captions.forEach((caption, index) => context.fillText(caption, left, scenes.buttonRect(index).y + 26));
    captions.forEach((_, index) => paintButton(index, skin.base));
  }

  paint(skins[0]);
  return { canvas, step: makeStep({ canvas, context, skins, paint, paintButton }) };
};

export const optionsOpen = withOptions(({ skins, paint }) => {
  return (k) => paint(skins[0], scenes.titleAt(k));
});
export const themeSwitch = withOptions(({ skins, paint }) => {
  return (k) => paint(skins[k & 1]);
});
export const fade = withOptions(({ context, skins, paint }) => (k) => {
  context.globalAlpha = scenes.opacityAt(k);
  paint(skins[0]);
});
export const optionsHover = withOptions(({ canvas, skins: [skin], paintButton }) => {
  let hovered = 0;
  canvas.addEventListener('pointermove', ({ clientY }) => {
    paintButton(hovered, skin.base);
    paintButton((hovered = Math.floor((clientY - scenes.buttonRect(0).y) / OPTIONS.row.height)), skin.over);
  });
  return (k) => scenes.hoverAt(canvas, k);
});

export function hud(host) {
  const canvas = makeCanvas(host);
  const context = canvas.getContext('2d');
  const corners = Array.from({ length: HUD.count }, (_, index) => scenes.hudCorner(index));
  context.font = fontOf(HUD);
  const inColor = (color, draw) => {
    context.fillStyle = color;
    corners.forEach(draw);
  };
  const bar = ({ x, y }, share) =>
    context.fillRect(x + HUD.numberWidth, y, Math.round(HUD.barWidth * share), HUD.barHeight);
  return {
    canvas,
    step(k) {
      scenes.paintWorld(context);
      inColor(HUD_COLORS.track, (corner) => bar(corner, 1));
      inColor(HUD_COLORS.fill, (corner, index) => bar(corner, scenes.hudShare(index, k)));
      inColor(HUD_COLORS.ink, ({ x, y }, index) => context.fillText(scenes.hudText(index, k), x, y + 13));
    },
  };
}

export function reflow(host) {
  const canvas = makeCanvas(host);
  const context = Object.assign(canvas.getContext('2d'), { font: fontOf(REFLOW), fillStyle: REFLOW.ink });
  const widths = new Map();
  return {
    canvas,
    step(k) {
      context.clearRect(0, 0, W, REFLOW.rows * REFLOW.rowHeight);
      for (let row = 0; row < REFLOW.rows; row++) {
        for (let col = 0, x = 0; col < REFLOW.cols; col++) {
          const text = scenes.reflowText(row, col, k);
          if (!widths.has(text)) widths.set(text, Math.ceil(context.measureText(text).width));
          context.fillText(text, x, row * REFLOW.rowHeight + 13);
          x += widths.get(text) + REFLOW.gap;
        }
      }
    },
  };
}
