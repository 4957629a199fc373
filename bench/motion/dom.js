// Plain elements, moved by CSS transforms on layers of their own. The browser paints them outside the page's script.
import { H, W } from '../scene.js';
import { scenesFor } from './scene-graph.js';
import { FONT, INK, OUTLINE } from './scenes.js';

function open(host) {
  host.style.cssText = `position:relative;width:${W}px;height:${H}px;overflow:hidden;color:${INK}`;
  function add(parent, css) {
    const element = (parent ?? host).appendChild(document.createElement('div'));
    element.style.cssText = `position:absolute;${css}`;
    return element;
  }
  return {
    canvas: null,
    render() {},
    group: (parent) => add(parent, 'left:0;top:0;will-change:transform,opacity;transform-origin:0 0'),
    rect: (parent, { x, y, width, height, radius, fill }) =>
      add(
        parent,
        `left:${x}px;top:${y}px;width:${width}px;height:${height}px;border-radius:${radius}px;background:${fill}`,
      ),
    text(parent, { text, x, y, width, fontSize, bold, outlineWidth, isCentred }) {
      const font = `font:${bold ? 'bold' : ''} ${fontSize}px/1 "${FONT}";text-align:${isCentred ? 'center' : 'left'}`;
      const outline = outlineWidth ? `-webkit-text-stroke:${2 * outlineWidth}px ${OUTLINE};paint-order:stroke` : '';
      return Object.assign(add(parent, `left:${x}px;top:${y}px;width:${width}px;${font};${outline}`), {
        textContent: text,
      });
    },
    setText: (element, text) => (element.textContent = text),
    finish() {},
    place({ style }, { x, y, scale, opacity }) {
      style.transform = `translate(${x}px,${y}px) scale(${scale})`;
      style.opacity = opacity;
    },
  };
}

export const { plates, numbers, zoom, slide, drag } = scenesFor(open);
