// The scenes for any library with a scene graph. It gives these, where a parent of null is its stage:
//   group(parent), rect(parent, { x, y, width, height, radius, fill })
//   text(parent, { text, x, y, width, fontSize, bold, outlineWidth, isCentred }), setText(node, text)
//   place(group, { x, y, scale, opacity }), whose scale is about the group's corner
//   finish(group), once its content is complete or has changed
//   canvas, and render(), which paints a frame
import * as scenes from './scenes.js';

const { NUMBER, PLATE } = scenes;

/** `open(host, options)` resolves to the library's functions. */
export function scenesFor(open) {
  const sceneOf = (build) => async (host, options) => {
    const graph = await open(host, options);
    const change = build(graph);
    return {
      canvas: graph.canvas,
      step(k) {
        change(k);
        graph.render();
      },
    };
  };

  const plates = sceneOf(({ group, rect, text, place, finish }) => {
    const { width, nameHeight: y, barHeight: height, fontSize, outlineWidth } = PLATE;
    const groups = Array.from({ length: PLATE.count }, (_, index) => {
      const plate = group(null);
      text(plate, { text: scenes.plateName(index), x: 0, y: 1, width, fontSize, outlineWidth, isCentred: true });
      rect(plate, { x: 0, y, width, height, radius: 0, fill: PLATE.track });
      rect(plate, { x: 0, y, width: width * scenes.plateShare(index), height, radius: 0, fill: PLATE.fill });
      finish(plate);
      return plate;
    });
    return (k) =>
      groups.forEach((plate, index) => {
        const { x, y } = scenes.plateAt(index, k);
        place(plate, { x: Math.round(x), y: Math.round(y), scale: 1, opacity: 1 });
      });
  });

  const numbers = sceneOf(({ group, text, setText, place, finish }) => {
    const { width, fontSize, outlineWidth } = NUMBER;
    const slots = [];
    return (k) =>
      scenes.forEachNumber(k, (slot, { x, y, opacity }, words) => {
        if (!slots[slot]) {
          const holder = group(null);
          const look = { x: 0, y: 3, width, fontSize, outlineWidth, bold: true, isCentred: true };
          slots[slot] = { holder, label: text(holder, { text: words, ...look }) };
        } else if (words) setText(slots[slot].label, words);
        if (words) finish(slots[slot].holder);
        place(slots[slot].holder, { x, y: Math.round(y), scale: 1, opacity });
      });
  });

  const panelScene = ({ panel, at }) =>
    sceneOf(({ group, rect, text, place, finish }) => {
      const { button, padding, width, height } = panel;
      const { fontSize } = button;
      const holder = group(null);
      rect(holder, { x: 0, y: 0, width, height, radius: panel.radius, fill: panel.fill });
      if (panel.titleHeight) text(holder, { text: scenes.TITLE, x: padding, y: padding, width: 200, fontSize });
      for (const { text: caption, x, y } of scenes.buttonsOf(panel)) {
        rect(holder, { x, y, width: button.width, height: button.height, radius: button.radius, fill: button.fill });
        text(holder, { text: caption, x, y: y + 13, width: button.width, fontSize, isCentred: true });
      }
      finish(holder);
      return (k) => {
        const { x, y, scale, opacity } = at(k);
        place(holder, {
          x: Math.round(x) + (width * (1 - scale)) / 2,
          y: y + (height * (1 - scale)) / 2,
          scale,
          opacity,
        });
      };
    });

  const panels = Object.entries(scenes.PANELS).map(([name, scene]) => [name, panelScene(scene)]);
  return { plates, numbers, ...Object.fromEntries(panels) };
}
