import { Group, Leafer, Rect, Text } from 'leafer-ui';
import { H, makeCanvas, W } from '../scene.js';
import { scenesFor } from './scene-graph.js';
import { FONT, INK, OUTLINE } from './scenes.js';

async function open(host) {
  const canvas = makeCanvas(host);
  const leafer = new Leafer({ view: canvas, width: W, height: H, pixelRatio: 1 });
  await new Promise((done) => leafer.waitViewReady(done));
  const add = (parent, node) => ((parent ?? leafer).add(node), node);
  return {
    canvas,
    render: () => leafer.renderer.checkRender(),
    group: (parent) => add(parent, new Group()),
    rect: (parent, { radius, ...rest }) => add(parent, new Rect({ ...rest, cornerRadius: radius })),
    text(parent, { bold, outlineWidth, isCentred, ...rest }) {
      const face = { fontFamily: FONT, fontWeight: bold ? 'bold' : 'normal', lineHeight: rest.fontSize, fill: INK };
      const outline = outlineWidth && { stroke: OUTLINE, strokeWidth: outlineWidth, strokeAlign: 'outside' };
      return add(parent, new Text({ ...rest, ...face, ...outline, textAlign: isCentred ? 'center' : 'left' }));
    },
    setText: (node, text) => (node.text = text),
    finish() {},
    place(group, { x, y, scale, opacity }) {
      group.set({ x, y, scaleX: scale, scaleY: scale });
      // A translucent group goes through a canvas the size of the screen, which an only child can do without.
      (group.children.length === 1 ? group.children[0] : group).opacity = opacity;
    },
  };
}

export const { plates, numbers, zoom, slide, drag } = scenesFor(open);
