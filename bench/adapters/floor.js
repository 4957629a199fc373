// Raw Canvas 2D that knows the scene: repaints only changed buttons, hit-tests by arithmetic.
import { FILL, FONT, GAP, H, HOVER, INK, W, label, makeCanvas, rowLabel } from '../scene.js';

export async function setup(host) {
  const canvas = makeCanvas(host),
    ctx = canvas.getContext('2d');
  let grid,
    list,
    labels,
    cw,
    ch,
    baseline,
    all,
    dirty = [],
    hovered = -1,
    scrollY = 0,
    paintedY = null;

  function setFont(size) {
    ctx.font = `${size}px "${FONT}"`;
    ctx.textAlign = 'center';
    baseline = size * 0.36;
  }
  function paintButtons(ids) {
    const x = (i) => (i % grid.cols) * cw,
      y = (i) => Math.floor(i / grid.cols) * ch;
    const dx = (cw - GAP) / 2,
      dy = Math.round((ch - GAP) / 2 + baseline);
    ctx.fillStyle = FILL;
    for (const i of ids) {
      if (i === hovered) ctx.fillStyle = HOVER;
      ctx.fillRect(x(i), y(i), cw - GAP, ch - GAP);
      if (i === hovered) ctx.fillStyle = FILL;
    }
    ctx.fillStyle = INK;
    for (const i of ids) ctx.fillText(labels[i], x(i) + dx, y(i) + dy);
  }
  function paintList() {
    // repaints the visible rows; micro.js compares this with a self-blit
    const { width, height, rowHeight } = list;
    const first = Math.floor(scrollY / rowHeight),
      top = first * rowHeight - scrollY;
    const dy = Math.round((rowHeight - GAP) / 2 + baseline);
    ctx.clearRect(0, 0, width, height);
    ctx.fillStyle = FILL;
    for (let y = top; y < height; y += rowHeight) ctx.fillRect(0, y, width, rowHeight - GAP);
    ctx.fillStyle = INK;
    for (let y = top, i = first; y < height; y += rowHeight) ctx.fillText(rowLabel(i++), width / 2, y + dy);
    paintedY = scrollY;
  }
  const hitTest = (x, y) => Math.floor(y / ch) * grid.cols + Math.floor(x / cw);
  function resize(width, height) {
    cw = width / grid.cols;
    ch = height / grid.rows;
    all = true;
  }
  canvas.addEventListener('pointermove', (e) => {
    // The browser may send a move of its own before the grid is built.
    if (!grid) return;
    const i = hitTest(e.clientX, e.clientY);
    if (i === hovered) return;
    if (hovered >= 0) dirty.push(hovered);
    dirty.push((hovered = i));
  });

  return {
    canvas,
    hitTest,
    resize,
    frame() {
      if (list) return paintedY === scrollY || paintList();
      if (all) {
        ctx.clearRect(0, 0, W, H);
        dirty = [...labels.keys()];
        all = false;
      }
      if (dirty.length) {
        paintButtons(dirty);
        dirty = [];
      }
    },
    buildGrid(g) {
      grid = g;
      labels = Array.from({ length: g.rows * g.cols }, (_, i) => label(i));
      setFont(g.fontSize);
      resize(g.width, g.height);
    },
    setLabel(i, text) {
      labels[i] = text;
      dirty.push(i);
    },
    buildList(l) {
      list = l;
      setFont(l.fontSize);
    },
    scrollTo(y) {
      scrollY = y;
    },
  };
}
