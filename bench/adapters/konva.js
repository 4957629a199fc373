// Konva has no layout: positions are set by hand. Tuning from its performance tips: text not listening,
// perfectDraw off, position-only transforms. By default any change redraws the layer, as Konva does.
// `manual`: the app redraws changed buttons itself (valid only for opaque, non-overlapping ones)
// and detaches off-screen list rows.
import Konva from 'konva';
import { FILL, FONT, GAP, H, HOVER, INK, W, label, rowLabel } from '../scene.js';

export async function setup(host, { manual = false }) {
  Konva.autoDrawEnabled = false; // frame() stands in for Konva's own requestAnimationFrame
  const stage = new Konva.Stage({ container: host, width: W, height: H }),
    layer = new Konva.Layer();
  stage.add(layer);
  const fast = { perfectDrawEnabled: false, transformsEnabled: 'position' };
  const buttons = [],
    dirty = new Set();
  let grid,
    list,
    content,
    rows,
    all = false,
    shown = [];

  const touch = (b) => {
    if (manual) dirty.add(b);
    else all = true;
  };
  function makeButton(text, fontSize, x, y, width, height) {
    return new Konva.Group({ x, y, transformsEnabled: 'position' }).add(
      new Konva.Rect({ width, height, fill: FILL, strokeEnabled: false, ...fast }),
      new Konva.Text({
        width,
        height,
        text,
        fontSize,
        fontFamily: FONT,
        fill: INK,
        align: 'center',
        verticalAlign: 'middle',
        wrap: 'none',
        listening: false,
        ...fast,
      }),
    );
  }
  layer.on('pointerover', (e) => {
    e.target.fill(HOVER);
    touch(e.target.parent);
  });
  layer.on('pointerout', (e) => {
    e.target.fill(FILL);
    touch(e.target.parent);
  });
  function scrollTo(y) {
    content.y(-y);
    all = true;
    if (!manual) return;
    const next = rows.slice(Math.floor(y / list.rowHeight), Math.ceil((y + list.height) / list.rowHeight));
    for (const row of shown) if (!next.includes(row)) row.remove();
    for (const row of (shown = next)) if (!row.parent) content.add(row);
  }

  return {
    canvas: layer.getNativeCanvasElement(),
    scrollTo,
    frame() {
      if (all) layer.draw();
      else for (const b of dirty) b.drawScene();
      all = false;
      dirty.clear();
    },
    buildGrid(g) {
      grid = g;
      const cw = g.width / g.cols,
        ch = g.height / g.rows;
      for (let r = 0; r < g.rows; r++) {
        const row = new Konva.Group({ y: r * ch, transformsEnabled: 'position' });
        for (let c = 0; c < g.cols; c++) {
          const b = makeButton(label(buttons.length), g.fontSize, c * cw, 0, cw - GAP, ch - GAP);
          row.add(b);
          buttons.push(b);
        }
        layer.add(row);
      }
      all = true;
    },
    setLabel(i, text) {
      buttons[i].children[1].text(text);
      touch(buttons[i]);
    },
    resize(width, height) {
      const cw = width / grid.cols,
        ch = height / grid.rows,
        size = { width: cw - GAP, height: ch - GAP };
      for (const row of layer.children) row.y(row.index * ch);
      for (const b of buttons) {
        b.x(b.index * cw);
        for (const shape of b.children) shape.setAttrs(size);
      }
      all = true;
    },
    hitTest(x, y) {
      const b = stage.getIntersection({ x, y }).parent;
      return b.parent.index * grid.cols + b.index;
    },
    buildList(l) {
      list = l;
      content = new Konva.Group();
      rows = Array.from({ length: l.count }, (_, i) =>
        makeButton(rowLabel(i), l.fontSize, 0, i * l.rowHeight, l.width, l.rowHeight - GAP),
      );
      if (!manual) for (const row of rows) content.add(row);
      layer.add(new Konva.Group({ clip: { x: 0, y: 0, width: l.width, height: l.height } }).add(content));
      scrollTo(0);
    },
  };
}
