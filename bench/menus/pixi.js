import { LayoutSystem } from '@pixi/layout';
import { CanvasRenderer, Container, ExtensionType, Sprite, Text, Texture, Ticker, extensions } from 'pixi.js';

extensions.add({ type: ExtensionType.CanvasSystem, name: 'layout', ref: LayoutSystem });
const renderer = new CanvasRenderer();
renderer.init({ width: 400, height: 300 }).then(() => {
  document.getElementById('host').appendChild(renderer.canvas);
  const menu = new Container({ layout: { width: 200, height: 140, flexDirection: 'column', gap: 10 } });
  for (const text of ['Play', 'Options', 'Quit']) {
    const b = menu.addChild(new Container({ eventMode: 'static', layout: { width: 200, height: 40 } }));
    const back = b.addChild(new Sprite({ texture: Texture.WHITE, tint: '#357', width: 200, height: 40 }));
    b.addChild(new Text({ text, style: { fill: '#fff', fontSize: 16 }, anchor: 0.5, x: 100, y: 20 }));
    b.on('pointerover', () => {
      back.tint = '#c62';
    }).on('pointerout', () => {
      back.tint = '#357';
    });
    b.on('pointertap', () => console.log(text));
  }
  Ticker.shared.add(() => renderer.render(menu));
});
