// PixiJS with its Canvas renderer, and @pixi/layout. Tuning: one Yoga node per button, layout run only
// when needed, hitArea, no global move events, render group + Culler for the list.
// Pixi has no dirty tracking: like its ticker, frame() always repaints.
// `bitmap`: BitmapText labels. `cache`: each row is cacheAsTexture, refreshed by the app.
import { LayoutSystem } from '@pixi/layout';
import {
  BitmapFont,
  BitmapText,
  CanvasRenderer,
  Container,
  Culler,
  ExtensionType,
  Rectangle,
  Sprite,
  Text,
  TextStyle,
  Texture,
  Ticker,
  extensions,
} from 'pixi.js';
import { FILL, FONT, GAP, H, HOVER, INK, W, label, makeCanvas, rowLabel } from '../scene.js';

// @pixi/layout registers itself for WebGL and WebGPU only.
extensions.add({ type: ExtensionType.CanvasSystem, name: 'layout', ref: LayoutSystem });

export async function setup(host, { bitmap = false, cache = false }) {
  const canvas = makeCanvas(host),
    renderer = new CanvasRenderer();
  await renderer.init({
    canvas,
    width: W,
    height: H,
    resolution: 1,
    backgroundAlpha: 0,
    roundPixels: true,
    eventFeatures: { globalMove: false },
    layout: { autoUpdate: false, throttle: 0 },
  });
  Ticker.system.stop();
  const stage = new Container(),
    buttons = [];
  let root,
    content,
    style,
    relayout = false;

  function setFont(fontSize) {
    style = new TextStyle({ fontFamily: FONT, fontSize, fill: INK });
    if (!bitmap) return;
    BitmapFont.install({ name: 'ui', style: style.clone(), chars: [['0', '9'], ['a', 'z'], 'R '], resolution: 1 });
    style = new TextStyle({ fontFamily: 'ui', fontSize, fill: INK });
  }
  function makeButton(text) {
    const b = new Container({ eventMode: 'static', interactiveChildren: false, hitArea: new Rectangle() });
    const back = new Sprite(Texture.WHITE);
    back.tint = FILL;
    b.addChild(back, new (bitmap ? BitmapText : Text)({ text, style, anchor: 0.5 }));
    return b;
  }
  function fit(b, width, height) {
    b.hitArea.set(0, 0, width, height);
    b.children[0].setSize(width, height);
    b.children[1].position.set(width >> 1, height >> 1);
  }
  function onLayout({ computedLayout: { width, height } }) {
    fit(this, width, height);
    touch(this);
  }
  const touch = (b) => cache && b.parent.updateCacheTexture();
  function onOver() {
    this.children[0].tint = HOVER;
    touch(this);
  }
  function onOut() {
    this.children[0].tint = FILL;
    touch(this);
  }
  function resize(width, height) {
    root.layout = { width: width - GAP, height: height - GAP };
    relayout = true;
  }

  return {
    canvas,
    resize,
    frame() {
      if (relayout) renderer.layout.update(stage);
      relayout = false;
      if (content) Culler.shared.cull(stage, renderer.screen, false);
      renderer.render(stage);
    },
    buildGrid(g) {
      setFont(g.fontSize);
      root = stage.addChild(new Container({ layout: { flexDirection: 'column', gap: GAP } }));
      for (let r = 0; r < g.rows; r++) {
        const row = root.addChild(new Container({ layout: { flex: 1, flexDirection: 'row', gap: GAP } }));
        if (cache) row.cacheAsTexture(true);
        row.hitArea = new Rectangle(); // lets the hit test skip whole rows
        row.on('layout', ({ computedLayout: c }) => row.hitArea.set(0, 0, c.width, c.height));
        for (let c = 0; c < g.cols; c++) {
          const b = Object.assign(makeButton(label(buttons.length)), { layout: { flex: 1 }, index: buttons.length });
          buttons.push(row.addChild(b.on('layout', onLayout).on('pointerover', onOver).on('pointerout', onOut)));
        }
      }
      resize(g.width, g.height);
    },
    setLabel(i, text) {
      buttons[i].children[1].text = text;
      touch(buttons[i]);
      if (bitmap) stage.renderGroup.structureDidChange = true; // 8.23 Canvas: else the old text stays on screen
    },
    hitTest(x, y) {
      renderer.events.rootBoundary.rootTarget = stage;
      return renderer.events.rootBoundary.hitTest(x, y).index;
    },
    buildList(l) {
      setFont(l.fontSize);
      content = stage.addChild(new Container({ isRenderGroup: true })); // the canvas edge clips it
      for (let i = 0; i < l.count; i++) {
        const row = content.addChild(makeButton(rowLabel(i)));
        fit(row, l.width, l.rowHeight - GAP);
        Object.assign(row, { y: i * l.rowHeight, cullable: true, cullableChildren: false, cullArea: row.hitArea });
      }
    },
    scrollTo(y) {
      content.y = -y;
    },
  };
}
