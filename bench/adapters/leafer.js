// Leafer with Flow layout. Tuning: partial layout and repaint (defaults), button children not hittable.
// `manual`: no Flow, positions by hand; the app detaches off-screen list rows.
import { Box, Group, Leafer, PointerEvent, Text } from 'leafer-ui';
import { Flow } from '@leafer-in/flow';
import { FILL, FONT, GAP, H, HOVER, INK, W, label, makeCanvas, rowLabel } from '../scene.js';

export async function setup(host, { manual = false }) {
  const canvas = makeCanvas(host);
  const leafer = new Leafer({ view: canvas, width: W, height: H, pixelRatio: 1, pointer: { hitRadius: 0 } });
  await new Promise((done) => leafer.waitViewReady(done));
  const buttons = [];
  let root,
    grid,
    list,
    viewport,
    rows,
    shown = [];

  const makeText = (text, fontSize, more) =>
    new Text({ text, fontSize, fontFamily: FONT, fill: INK, lineHeight: fontSize, ...more });
  leafer.on(PointerEvent.OVER, (e) => {
    if (e.target.name === 'button') e.target.fill = HOVER;
  });
  leafer.on(PointerEvent.OUT, (e) => {
    if (e.target.name === 'button') e.target.fill = FILL;
  });
  const centred = { textAlign: 'center', verticalAlign: 'middle' },
    grow = { autoWidth: 1, autoHeight: 1, width: 1, height: 1 };
  function resize(width, height) {
    if (!manual) return root.set({ width: width - GAP, height: height - GAP });
    const cw = width / grid.cols,
      ch = height / grid.rows;
    root.children.forEach((row, r) => {
      row.y = r * ch;
    });
    for (const b of buttons) {
      b.x = (b.index % grid.cols) * cw;
      b.width = b.children[0].width = cw - GAP;
      b.height = b.children[0].height = ch - GAP;
    }
  }
  function makeRow(i) {
    const size = { width: list.width, height: list.rowHeight - GAP };
    return new Box({
      y: i * list.rowHeight,
      fill: FILL,
      hitChildren: false,
      ...size,
      children: [makeText(rowLabel(i), list.fontSize, { ...centred, ...size })],
    });
  }
  function scrollTo(y) {
    viewport.scrollY = -y;
    if (!manual) return;
    const next = rows.slice(Math.floor(y / list.rowHeight), Math.ceil((y + list.height) / list.rowHeight));
    for (const row of shown) if (!next.includes(row)) row.remove();
    for (const row of (shown = next)) if (!row.parent) viewport.add(row);
  }

  return {
    canvas,
    resize,
    scrollTo,
    frame: () => leafer.renderer.checkRender(), // what Leafer's own requestAnimationFrame calls
    buildGrid(g) {
      grid = g;
      root = manual ? new Group() : new Flow({ flow: 'y', gap: GAP });
      for (let r = 0; r < g.rows; r++) {
        const row = manual ? new Group() : new Flow({ flow: 'x', gap: GAP, ...grow });
        for (let c = 0; c < g.cols; c++) {
          const look = { name: 'button', fill: FILL, hitChildren: false };
          const b = manual ? new Box(look) : new Flow({ ...look, ...grow, flowAlign: 'center' });
          b.index = buttons.length;
          b.add(makeText(label(b.index), g.fontSize, manual && centred));
          row.add(b);
          buttons.push(b);
        }
        root.add(row);
      }
      resize(g.width, g.height);
      leafer.add(root);
    },
    setLabel(i, text) {
      buttons[i].children[0].text = text;
    },
    hitTest: (x, y) => leafer.selector.getByPoint({ x, y }, 0).path.list[0].index,
    buildList(l) {
      list = l;
      rows = Array.from({ length: l.count }, (_, i) => makeRow(i));
      viewport = new Box({ width: l.width, height: l.height, overflow: 'scroll', children: manual ? [] : rows });
      leafer.add(viewport);
      scrollTo(0);
    },
  };
}
