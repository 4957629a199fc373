// PixiJS with its Canvas renderer, as in adapters/pixi.js. It keeps each text as a bitmap by itself.
import { CanvasRenderer, Container, Graphics, Text, Ticker } from 'pixi.js';
import { H, makeCanvas, W } from '../scene.js';
import { scenesFor } from './scene-graph.js';
import { FONT, INK, OUTLINE } from './scenes.js';

async function open(host) {
  const canvas = makeCanvas(host);
  const renderer = new CanvasRenderer();
  await renderer.init({ canvas, width: W, height: H, resolution: 1, backgroundAlpha: 0, roundPixels: true });
  Ticker.system.stop();
  const stage = new Container();
  return {
    canvas,
    render: () => renderer.render(stage),
    group: (parent) => (parent ?? stage).addChild(new Container()),
    rect(parent, { x, y, width, height, radius, fill }) {
      const graphics = new Graphics();
      const shape = radius ? graphics.roundRect(x, y, width, height, radius) : graphics.rect(x, y, width, height);
      return parent.addChild(shape.fill(fill));
    },
    text(parent, { text, x, y, width, fontSize, bold, outlineWidth, isCentred }) {
      const stroke = outlineWidth && { stroke: { color: OUTLINE, width: 2 * outlineWidth, join: 'round' } };
      const style = { fontFamily: FONT, fontSize, fontWeight: bold ? 'bold' : 'normal', fill: INK, ...stroke };
      const share = isCentred ? 0.5 : 0;
      return parent.addChild(new Text({ text, style, x: x + share * width, y: y - 2, anchor: { x: share, y: 0 } }));
    },
    setText: (node, text) => (node.text = text),
    finish() {},
    place(group, { x, y, scale, opacity }) {
      group.position.set(x, y);
      group.scale.set(scale);
      group.alpha = opacity;
    },
  };
}

export const { plates, numbers, zoom, slide, drag } = scenesFor(open);
