// Stock widgets, the built-in theme and default options. Nothing asks for a bitmap.
// With `plain`, the plates and numbers are pins on a Board, in place of a WorldLayer.
import { Board, Button, FillBar, Frame, Grid, Gui, Label, VBox, Window, WorldLayer, ZoomPane } from 'gesso-gui';
import { makeCanvas } from '../scene.js';
import * as scenes from './scenes.js';

const { FONT, INK, NUMBER, OUTLINE, PLATE, STEP_MS } = scenes;

/** `build` returns a step, less its frame. */
const sceneOf = (build) => (host, options) => {
  const canvas = makeCanvas(host);
  const gui = new Gui(canvas);
  const change = build(gui, options, canvas);
  return {
    canvas,
    step(k) {
      change(k);
      gui.frame(k * STEP_MS);
    },
  };
};

const outlined = ({ fontSize, outlineWidth }) => ({
  fontName: FONT,
  fontSize,
  color: INK,
  textOutline: OUTLINE,
  textOutlineWidth: outlineWidth,
});

function plateOf(index) {
  const plate = new VBox();
  plate.add(new Label(scenes.plateName(index), { ...outlined(PLATE), alignment: 'center' }), PLATE.nameHeight);
  const look = { baseColor: PLATE.track, baseOutline: null, fillColor: PLATE.fill, contentPadding: 0 };
  plate.pack(
    new FillBar({ ...look, length: PLATE.width, thickness: PLATE.barHeight, value: scenes.plateShare(index) }),
  );
  return plate;
}

export const plates = sceneOf((gui, { plain }) => {
  const widgets = Array.from({ length: PLATE.count }, (_, index) => plateOf(index));
  if (plain) {
    const board = gui.add(new Board());
    for (const plate of widgets) board.add(plate, { left: 0, top: 0 });
    return (k) =>
      widgets.forEach((plate, index) => {
        const { x, y } = scenes.plateAt(index, k);
        board.move(plate, { left: x, top: y });
      });
  }
  const layer = gui.add(new WorldLayer({ project: (point) => point }));
  const points = widgets.map(() => ({ x: 0, y: 0, z: 0 }));
  widgets.forEach((plate, index) => layer.add(plate, { at: points[index], anchor: 'top left' }));
  return (k) => points.forEach((point, index) => Object.assign(point, scenes.plateAt(index, k)));
});

export const numbers = sceneOf((gui, { plain }) => {
  if (plain) {
    const board = gui.add(new Board());
    const labels = [];
    return (k) =>
      scenes.forEachNumber(k, (slot, { x, y, opacity }, text) => {
        if (text && labels[slot]) board.remove(labels[slot]);
        if (text) labels[slot] = board.add(new Label(text, { ...outlined(NUMBER), bold: true }), { left: 0, top: 0 });
        Object.assign(labels[slot], { transform: { x, y }, opacity });
      });
  }
  class Layer extends WorldLayer {
    static Text = WorldLayer.Text.styled({ custom_font_name: FONT });
  }
  const layer = gui.add(new Layer({ project: (point) => point }));
  const offset = { x: NUMBER.width / 2, y: NUMBER.height };
  return (k) => {
    for (let serial = k * NUMBER.born; serial < (k + 1) * NUMBER.born; serial++)
      layer.floatText(scenes.numberText(serial), {
        at: scenes.numberStart(serial),
        offset,
        duration: NUMBER.life * STEP_MS,
      });
  };
});

function fill(holder, panel) {
  const { button } = panel;
  Object.assign(holder, { baseColor: panel.fill, baseRadius: panel.radius, baseShadow: null });
  const grid = holder.add(new Grid({ cellPadding: button.gap }));
  const look = { sizeHint: [button.width, button.height], baseColor: button.fill, baseRadius: button.radius };
  scenes.buttonsOf(panel).forEach(({ text }, index) => {
    const options = { ...look, contentPadding: 0, fontName: FONT, fontSize: button.fontSize };
    grid.add(Math.floor(index / panel.cols), index % panel.cols, new Button(text, options));
  });
  return holder;
}

const frameScene = ({ panel, at }) =>
  sceneOf((gui) => {
    const frame = gui.add(fill(new Frame({ alignment: 'top left' }), panel));
    return (k) => {
      const { opacity, ...transform } = at(k);
      Object.assign(frame, { transform, opacity });
    };
  });

export const zoom = frameScene(scenes.PANELS.zoom);
export const slide = frameScene(scenes.PANELS.slide);

/** The mouse holds the title bar of a stock Window. */
export const drag = sceneOf((gui, _, canvas) => {
  const { panel, at } = scenes.PANELS.drag;
  const { x, y } = at(0);
  gui.add(fill(new Window({ title: scenes.TITLE, position: { x, y } }), panel));
  const send = (type, k) => {
    const init = { clientX: at(k).x + 60, clientY: at(k).y + 24, buttons: 1, pointerId: 1, pointerType: 'mouse' };
    canvas.dispatchEvent(new PointerEvent(type, { ...init, bubbles: true }));
  };
  send('pointerdown', 0);
  return (k) => send('pointermove', k);
});

const mapScene = (viewAt) =>
  sceneOf((gui) => {
    const { button, line, lineWidth } = scenes.MAP;
    const pane = gui.add(new ZoomPane());
    const look = { sizeHint: [button.width, button.height], baseColor: button.fill, baseRadius: button.radius };
    const options = { ...look, contentPadding: 0, fontName: FONT, fontSize: button.fontSize };
    const nodes = scenes.MAP_NODES.map(({ text, x, y }) => pane.add(new Button(text, options), { x, y }));
    scenes.MAP_NODES.forEach(({ linkedTo }, index) => {
      if (linkedTo >= 0) pane.link(nodes[linkedTo], nodes[index], { color: line, thickness: lineWidth });
    });
    return (k) => {
      const { zoom, x, y } = viewAt(k);
      Object.assign(pane, { zoom, center: { x, y } });
    };
  });

export const mapPan = mapScene(scenes.MAP_VIEWS.mapPan);
export const mapZoom = mapScene(scenes.MAP_VIEWS.mapZoom);
