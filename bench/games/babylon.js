// Babylon GUI on a NullEngine, as in adapters/babylon.js. It is the one peer with both nine-slices and layout.
import { GetFontOffset } from '@babylonjs/core/Engines/engine.common.js';
import { NullEngine } from '@babylonjs/core/Engines/nullEngine.js';
import { PointerEventTypes } from '@babylonjs/core/Events/pointerEvents.js';
import { Scene } from '@babylonjs/core/scene.js';
import {
  AdvancedDynamicTexture,
  Container,
  Control,
  Image,
  Rectangle,
  StackPanel,
  TextBlock,
} from '@babylonjs/gui/2D/index.js';
import { H, makeCanvas, W } from '../scene.js';
import * as scenes from './scenes.js';

const { FONT, HUD, HUD_COLORS, OPTIONS, REFLOW, SLICE } = scenes;
const TOP_LEFT = {
  horizontalAlignment: Control.HORIZONTAL_ALIGNMENT_LEFT,
  verticalAlignment: Control.VERTICAL_ALIGNMENT_TOP,
};
const TEXT_LEFT = { textHorizontalAlignment: Control.HORIZONTAL_ALIGNMENT_LEFT };

function textureOn(canvas) {
  const engine = Object.assign(new NullEngine(), { createCanvas: () => canvas, getFontOffset: GetFontOffset });
  return new AdvancedDynamicTexture('ui', canvas.width, canvas.height, new Scene(engine));
}

function add(parent, control, properties) {
  parent.addControl(Object.assign(control, properties));
  return control;
}

const at = (x, y, width, height, scale = 1) => ({
  ...TOP_LEFT,
  leftInPixels: x * scale,
  topInPixels: y * scale,
  widthInPixels: width * scale,
  heightInPixels: height * scale,
});

function optionsScreen(texture, skin, heading) {
  const { panel, title, text, row, captions, ratio } = OPTIONS;
  const edge = SLICE * ratio;
  const slices = { sliceLeft: edge, sliceTop: edge, sliceRight: 2 * edge, sliceBottom: 2 * edge };
  const sliced = (parent, domImage) =>
    add(parent, new Image(), { domImage, stretch: Image.STRETCH_NINE_PATCH, ...slices });
  const place = at(panel.x, panel.y, panel.width, panel.height, ratio);
  const root = add(texture, new Container(), { ...place, fontFamily: FONT, color: skin.ink });
  const write = (words, y, { height, fontSize }, more) =>
    add(root, new TextBlock('', words), {
      ...at(panel.padding, y, panel.width - 2 * panel.padding, height, ratio),
      ...TEXT_LEFT,
      fontSize: fontSize * ratio,
      ...more,
    });
  const back = sliced(root, skin.panel);
  write(heading, panel.padding, title);
  write(scenes.PARAGRAPH, panel.padding + title.height, text, { textWrapping: true });
  const faces = captions.map((caption, index) => {
    const { x, y, width, height } = scenes.buttonRect(index);
    write(caption, y - panel.y, { ...row, height }, { widthInPixels: 200 * ratio });
    const button = add(root, new Container(), at(x - panel.x, y - panel.y, width, height, ratio));
    const face = sliced(button, skin.base);
    add(button, new TextBlock('', 'Change'), { fontSize: row.fontSize * ratio, isHitTestVisible: false });
    face.onPointerEnterObservable.add(() => (face.domImage = skin.over));
    face.onPointerOutObservable.add(() => (face.domImage = skin.base));
    return face;
  });
  return { root, back, faces };
}

const withOptions = (change) => async (host) => {
  const canvas = scenes.makeScaledCanvas(host);
  const skins = await scenes.loadSkins();
  const texture = textureOn(canvas);
  const state = { canvas, texture, skins, screen: optionsScreen(texture, skins[0], 'Options') };
  canvas.addEventListener('pointermove', ({ clientX, clientY }) =>
    texture._doPicking(clientX * OPTIONS.ratio, clientY * OPTIONS.ratio, null, PointerEventTypes.POINTERMOVE, 0, 0),
  );
  return {
    canvas,
    step(k) {
      change(state, k);
      texture._checkUpdate(null);
    },
  };
};

export const optionsOpen = withOptions((state, k) => {
  state.screen.root.dispose();
  state.screen = optionsScreen(state.texture, state.skins[0], scenes.titleAt(k));
});
export const optionsHover = withOptions(({ canvas }, k) => scenes.hoverAt(canvas, k));
export const fade = withOptions(({ screen }, k) => (screen.root.alpha = scenes.opacityAt(k)));
export const themeSwitch = withOptions(({ screen, skins }, k) => {
  const { panel, base, ink } = skins[k & 1];
  screen.root.color = ink;
  screen.back.domImage = panel;
  for (const face of screen.faces) face.domImage = base;
});

export function hud(host) {
  const canvas = makeCanvas(host);
  const context = canvas.getContext('2d');
  const buffer = Object.assign(document.createElement('canvas'), { width: W, height: H });
  const texture = textureOn(buffer);
  const font = { fontFamily: FONT, fontSize: HUD.fontSize, color: HUD_COLORS.ink, ...TEXT_LEFT };
  const meters = Array.from({ length: HUD.count }, (_, index) => {
    const { x, y } = scenes.hudCorner(index);
    const bar = (background) =>
      add(texture, new Rectangle(), {
        ...at(x + HUD.numberWidth, y, HUD.barWidth, HUD.barHeight),
        thickness: 0,
        background,
      });
    bar(HUD_COLORS.track);
    const number = add(texture, new TextBlock(), { ...at(x, y, HUD.numberWidth, HUD.barHeight), ...font });
    return { number, fill: bar(HUD_COLORS.fill) };
  });
  return {
    canvas,
    step(k) {
      meters.forEach(({ number, fill }, index) => {
        number.text = scenes.hudText(index, k);
        fill.widthInPixels = Math.round(HUD.barWidth * scenes.hudShare(index, k));
      });
      texture._checkUpdate(null);
      scenes.paintWorld(context);
      context.drawImage(buffer, 0, 0);
    },
  };
}

export function reflow(host) {
  const canvas = makeCanvas(host);
  const texture = textureOn(canvas);
  const font = { fontFamily: FONT, fontSize: REFLOW.fontSize, color: REFLOW.ink };
  const column = add(texture, new StackPanel(), { ...TOP_LEFT, ...font });
  const firsts = Array.from({ length: REFLOW.rows }, (_, row) => {
    const shape = { isVertical: false, spacing: REFLOW.gap, heightInPixels: REFLOW.rowHeight };
    const line = add(column, new StackPanel(), { ...TOP_LEFT, ...shape });
    for (let col = 0; col < REFLOW.cols; col++)
      add(line, new TextBlock('', scenes.reflowText(row, col, 0)), { resizeToFit: true });
    return line.children[0];
  });
  return {
    canvas,
    step(k) {
      firsts.forEach((first, row) => (first.text = scenes.reflowText(row, 0, k)));
      texture._checkUpdate(null);
    },
  };
}
