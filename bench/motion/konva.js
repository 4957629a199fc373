// Konva with its own advice on speed: no hit canvas and no buffer canvas. With `cache`, the app caches each group.
import Konva from 'konva';
import { H, W } from '../scene.js';
import { scenesFor } from './scene-graph.js';
import { FONT, INK, OUTLINE } from './scenes.js';

function open(host, { cache }) {
  Konva.pixelRatio = 1;
  Konva.autoDrawEnabled = false;
  const layer = new Konva.Layer({ listening: false });
  new Konva.Stage({ container: host, width: W, height: H }).add(layer);
  const add = (parent, node) => ((parent ?? layer).add(node), node);
  return {
    canvas: layer.getNativeCanvasElement(),
    render: () => layer.drawScene(),
    group: (parent) => add(parent, new Konva.Group()),
    rect: (parent, { radius, ...rest }) => add(parent, new Konva.Rect({ ...rest, cornerRadius: radius })),
    text(parent, { bold, outlineWidth, isCentred, ...rest }) {
      const face = { fontFamily: FONT, fontStyle: bold ? 'bold' : 'normal', fill: INK, wrap: 'none' };
      const outline = outlineWidth && { stroke: OUTLINE, strokeWidth: 2 * outlineWidth, lineJoin: 'round' };
      const drawing = { fillAfterStrokeEnabled: true, perfectDrawEnabled: false, align: isCentred ? 'center' : 'left' };
      return add(parent, new Konva.Text({ ...rest, ...face, ...outline, ...drawing }));
    },
    setText: (node, text) => node.text(text),
    finish: (group) => cache && group.cache(),
    place: (group, { x, y, scale, opacity }) => group.x(x).y(y).scaleX(scale).scaleY(scale).opacity(opacity),
  };
}

export const { plates, numbers, zoom, slide, drag } = scenesFor(open);
