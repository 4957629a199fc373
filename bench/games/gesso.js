import { Board, Button, FillBar, Frame, Gui, HBox, Label, nineSlice, SharedGui, VBox } from 'gesso-gui';
import { makeCanvas } from '../scene.js';
import * as scenes from './scenes.js';

const { FONT, HUD, HUD_COLORS, OPTIONS, REFLOW, SLICE } = scenes;

function themeOf({ panel, base, over, ink }) {
  const sliced = (image) => nineSlice(image, { insets: SLICE * OPTIONS.ratio, scale: 1 / OPTIONS.ratio });
  const font = { font_name: FONT, font_size: OPTIONS.row.fontSize };
  return {
    version: 1,
    widgets: {
      Frame: { base_image: sliced(panel), content_padding: OPTIONS.panel.padding },
      Button: { ...font, text_color: ink, base_image: sliced(base), over_image: sliced(over) },
      Label: { ...font, color: ink },
    },
  };
}

function optionsScreen(heading) {
  const { panel, title, text, row, button, captions } = OPTIONS;
  const frame = new Frame({ sizeHint: [panel.width, panel.height] });
  const column = frame.add(new VBox());
  column.add(new Label(heading, { fontSize: title.fontSize }), title.height);
  const wrap = panel.width - 2 * panel.padding;
  column.add(new Label(scenes.PARAGRAPH, { fontSize: text.fontSize, wrap }), text.height);
  for (const caption of captions) {
    const line = column.add(new HBox(), row.height);
    line.add(new Label(caption, { textAlignment: 'left' }));
    line.pack(new Button('Change', { sizeHint: [button.width, button.height] }));
  }
  return frame;
}

/** `change` is a step, less its frame. */
const withOptions = (change) => async (host) => {
  const canvas = scenes.makeScaledCanvas(host);
  const themes = (await scenes.loadSkins()).map(themeOf);
  const gui = new Gui(canvas, { theme: themes[0], pixelRatio: OPTIONS.ratio });
  const screen = gui.add(optionsScreen('Options'));
  return {
    canvas,
    step(k) {
      change({ canvas, gui, screen, themes }, k);
      gui.frame();
    },
  };
};

export const optionsOpen = withOptions(({ gui }, k) => {
  gui.clear();
  gui.add(optionsScreen(scenes.titleAt(k)));
});
export const optionsHover = withOptions(({ canvas }, k) => scenes.hoverAt(canvas, k));
export const fade = withOptions(({ screen }, k) => (screen.opacity = scenes.opacityAt(k)));
export const themeSwitch = withOptions(({ gui, themes }, k) => (gui.theme = themes[k & 1]));

export function hud(host) {
  const canvas = makeCanvas(host);
  const context = canvas.getContext('2d');
  const gui = new SharedGui(canvas, { theme: null });
  const board = gui.add(new Board());
  const meters = Array.from({ length: HUD.count }, (_, index) => {
    const { x, y } = scenes.hudCorner(index);
    const row = board.add(new HBox(), { left: x, top: y });
    const font = { fontName: FONT, fontSize: HUD.fontSize, color: HUD_COLORS.ink };
    const look = { length: HUD.barWidth, thickness: HUD.barHeight, baseColor: HUD_COLORS.track };
    return {
      number: row.add(new Label(font), HUD.numberWidth),
      bar: row.pack(new FillBar({ ...look, fillColor: HUD_COLORS.fill })),
    };
  });
  return {
    canvas,
    step(k) {
      meters.forEach(({ number, bar }, index) => {
        number.text = scenes.hudText(index, k);
        bar.value = scenes.hudShare(index, k);
      });
      scenes.paintWorld(context);
      gui.draw();
    },
  };
}

export function reflow(host) {
  const canvas = makeCanvas(host);
  const gui = new Gui(canvas, { theme: null });
  const column = gui.add(new VBox());
  const font = { fontName: FONT, fontSize: REFLOW.fontSize, color: REFLOW.ink };
  const firsts = Array.from({ length: REFLOW.rows }, (_, row) => {
    const line = column.add(new HBox({ cellPadding: REFLOW.gap }), REFLOW.rowHeight);
    for (let col = 0; col < REFLOW.cols; col++) line.pack(new Label(scenes.reflowText(row, col, 0), font));
    return line.firstChild;
  });
  return {
    canvas,
    step(k) {
      firsts.forEach((first, row) => (first.text = scenes.reflowText(row, 0, k)));
      gui.frame();
    },
  };
}
