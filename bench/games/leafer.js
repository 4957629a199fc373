// Leafer with Flow layout, as in adapters/leafer.js. It has no nine-slices, so it has no options screen.
import { Flow } from '@leafer-in/flow';
import { Leafer, Rect, Text } from 'leafer-ui';
import { H, makeCanvas, W } from '../scene.js';
import * as scenes from './scenes.js';

const { FONT, HUD, HUD_COLORS, REFLOW } = scenes;

async function leaferOn(view) {
  const leafer = new Leafer({ view, width: W, height: H, pixelRatio: 1 });
  await new Promise((done) => leafer.waitViewReady(done));
  return leafer;
}

function add(parent, child) {
  parent.add(child);
  return child;
}

const textOf = (fontSize, fill, more) => new Text({ fontFamily: FONT, fontSize, lineHeight: 16, fill, ...more });

export async function hud(host) {
  const canvas = makeCanvas(host);
  const context = canvas.getContext('2d');
  const buffer = Object.assign(document.createElement('canvas'), { width: W, height: H });
  const leafer = await leaferOn(buffer);
  const meters = Array.from({ length: HUD.count }, (_, index) => {
    const { x, y } = scenes.hudCorner(index);
    const bar = (fill) =>
      add(leafer, new Rect({ x: x + HUD.numberWidth, y, width: HUD.barWidth, height: HUD.barHeight, fill }));
    bar(HUD_COLORS.track);
    return { number: add(leafer, textOf(HUD.fontSize, HUD_COLORS.ink, { x, y })), fill: bar(HUD_COLORS.fill) };
  });
  return {
    canvas,
    step(k) {
      meters.forEach(({ number, fill }, index) => {
        number.text = scenes.hudText(index, k);
        fill.width = Math.round(HUD.barWidth * scenes.hudShare(index, k));
      });
      leafer.renderer.checkRender();
      scenes.paintWorld(context);
      context.drawImage(buffer, 0, 0);
    },
  };
}

export async function reflow(host) {
  const canvas = makeCanvas(host);
  const leafer = await leaferOn(canvas);
  const column = add(leafer, new Flow({ flow: 'y' }));
  const firsts = Array.from({ length: REFLOW.rows }, (_, row) => {
    const line = add(column, new Flow({ flow: 'x', gap: REFLOW.gap, height: REFLOW.rowHeight }));
    for (let col = 0; col < REFLOW.cols; col++)
      line.add(textOf(REFLOW.fontSize, REFLOW.ink, { text: scenes.reflowText(row, col, 0) }));
    return line.children[0];
  });
  return {
    canvas,
    step(k) {
      firsts.forEach((first, row) => (first.text = scenes.reflowText(row, 0, k)));
      leafer.renderer.checkRender();
    },
  };
}
