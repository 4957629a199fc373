// Raw Canvas 2D that knows each scene. It draws each thing once into a bitmap, and copies that.
import { H, makeCanvas, W } from '../scene.js';
import * as scenes from './scenes.js';

const { FONT, INK, NUMBER, OUTLINE, PLATE } = scenes;

const bitmapOf = (width, height) => Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');

function outlined(context, text, x, y, font, outlineWidth) {
  Object.assign(context, { font, fillStyle: INK, strokeStyle: OUTLINE, textAlign: 'center' });
  Object.assign(context, { lineWidth: 2 * outlineWidth, lineJoin: 'round' });
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
}

function sceneOn(host, paint) {
  const canvas = makeCanvas(host);
  const context = canvas.getContext('2d');
  return {
    canvas,
    step(k) {
      context.clearRect(0, 0, W, H);
      paint(context, k);
    },
  };
}

export function plates(host) {
  const { width, nameHeight, barHeight } = PLATE;
  const bitmaps = Array.from({ length: PLATE.count }, (_, index) => {
    const context = bitmapOf(width, nameHeight + barHeight);
    outlined(context, scenes.plateName(index), width / 2, 12, `${PLATE.fontSize}px "${FONT}"`, PLATE.outlineWidth);
    Object.assign(context, { fillStyle: PLATE.track }).fillRect(0, nameHeight, width, barHeight);
    Object.assign(context, { fillStyle: PLATE.fill }).fillRect(
      0,
      nameHeight,
      width * scenes.plateShare(index),
      barHeight,
    );
    return context.canvas;
  });
  return sceneOn(host, (context, k) =>
    bitmaps.forEach((bitmap, index) => {
      const { x, y } = scenes.plateAt(index, k);
      context.drawImage(bitmap, Math.round(x), Math.round(y));
    }),
  );
}

export function numbers(host) {
  const { width, height } = NUMBER;
  const bitmaps = Array.from({ length: scenes.NUMBER_COUNT }, () => bitmapOf(width, height));
  return sceneOn(host, (context, k) =>
    scenes.forEachNumber(k, (slot, { x, y, opacity }, text) => {
      if (text) {
        bitmaps[slot].clearRect(0, 0, width, height);
        outlined(bitmaps[slot], text, width / 2, 19, `bold ${NUMBER.fontSize}px "${FONT}"`, NUMBER.outlineWidth);
      }
      context.globalAlpha = opacity;
      context.drawImage(bitmaps[slot].canvas, x, Math.round(y));
    }),
  );
}

function bake(panel) {
  const { button } = panel;
  const context = bitmapOf(panel.width, panel.height);
  const rounded = (x, y, { width, height, radius, fill }) => {
    context.beginPath();
    context.roundRect(x, y, width, height, radius);
    Object.assign(context, { fillStyle: fill }).fill();
    context.fillStyle = INK;
  };
  context.font = `${button.fontSize}px "${FONT}"`;
  rounded(0, 0, panel);
  if (panel.titleHeight) context.fillText(scenes.TITLE, panel.padding, panel.padding + 14);
  context.textAlign = 'center';
  for (const { text, x, y } of scenes.buttonsOf(panel)) {
    rounded(x, y, button);
    context.fillText(text, x + button.width / 2, y + 25);
  }
  return context.canvas;
}

const panelScene =
  ({ panel, at }) =>
  (host) => {
    const bitmap = bake(panel);
    return sceneOn(host, (context, k) => {
      const { x, y, scale, opacity } = at(k);
      const [width, height] = [panel.width * scale, panel.height * scale];
      context.globalAlpha = opacity;
      context.drawImage(
        bitmap,
        Math.round(x) + (panel.width - width) / 2,
        y + (panel.height - height) / 2,
        width,
        height,
      );
    });
  };

export const [zoom, slide, drag] = ['zoom', 'slide', 'drag'].map((name) => panelScene(scenes.PANELS[name]));

function bakeMap() {
  const { width, height, button, line, lineWidth } = scenes.MAP;
  const context = bitmapOf(width, height);
  Object.assign(context, { strokeStyle: line, lineWidth, font: `${button.fontSize}px "${FONT}"`, textAlign: 'center' });
  for (const { x, y, linkedTo } of scenes.MAP_NODES.slice(1)) {
    context.moveTo(x, y);
    context.lineTo(scenes.MAP_NODES[linkedTo].x, scenes.MAP_NODES[linkedTo].y);
  }
  context.stroke();
  for (const { text, x, y } of scenes.MAP_NODES) {
    context.beginPath();
    context.roundRect(x - button.width / 2, y - button.height / 2, button.width, button.height, button.radius);
    Object.assign(context, { fillStyle: button.fill }).fill();
    Object.assign(context, { fillStyle: INK }).fillText(text, x, y + 5);
  }
  return context.canvas;
}

const mapScene = (viewAt) => (host) => {
  const bitmap = bakeMap();
  return sceneOn(host, (context, k) => {
    const { zoom, x, y } = viewAt(k);
    const [left, top] = [Math.round(W / 2 - x * zoom), Math.round(H / 2 - y * zoom)];
    context.drawImage(bitmap, left, top, bitmap.width * zoom, bitmap.height * zoom);
  });
};

export const mapPan = mapScene(scenes.MAP_VIEWS.mapPan);
export const mapZoom = mapScene(scenes.MAP_VIEWS.mapZoom);
