// In-page half of the harness: scenarios, timing and pixel checks.
//
// An adapter exports `async setup(host, options)` (engine start-up, untimed), which returns:
//   canvas              the visible canvas, at page (0,0); null if the peer only does layout
//   frame()             synchronously do what the library would do on its next animation frame
//   buildGrid(grid)     create the buttons; they must turn HOVER on DOM `pointermove` events
//   setLabel(i, text), resize(width, height), hitTest(x, y) -> button index
//   buildList(list), scrollTo(y)
import { FILL, FONT, GAP, GRIDS, H, HOVER, LIST, TABLE_WIDTH, W, label } from '../scene.js';
import { measure } from './measure.js';

export async function start(setup, options) {
  const probe = new OffscreenCanvas(8, 8).getContext('2d');
  probe.font = `9px "${FONT}"`; // keep the font file's first load out of the build time
  probe.fillText('x', 0, 8);
  probe.getImageData(0, 0, 1, 1);

  const ui = await setup(document.getElementById('host'), options);
  const ctx = ui.canvas?.getContext('2d');
  const frame = () => {
    ui.frame();
    ctx?.getImageData(0, 0, 1, 1);
  };
  const once = (fn) => {
    const t = performance.now();
    fn();
    frame();
    return performance.now() - t;
  };

  let grid,
    count,
    size,
    fresh,
    hovered = -1,
    scrollY = 0,
    steps = 0;
  const cell = (i) => {
    const w = size[0] / grid.cols,
      h = size[1] / grid.rows;
    return [(i % grid.cols) * w, Math.floor(i / grid.cols) * h, w - GAP, h - GAP];
  };
  const centre = (i) => {
    const [x, y, w, h] = cell(i);
    return [x + (w >> 1), y + (h >> 1)];
  };
  const scatter = (k) => (k * 7919 + 13) % count; // visits every button once
  const point = (clientX, clientY) =>
    ui.canvas.dispatchEvent(
      new PointerEvent('pointermove', {
        clientX,
        clientY,
        pointerId: 1,
        pointerType: 'mouse',
        isPrimary: true,
        bubbles: true,
      }),
    );
  const hover = (i) => {
    point(...centre((hovered = i)));
    frame();
  };
  const relabel = (i) => ui.setLabel(i, label(fresh++));
  const resize = (to) => {
    ui.resize(...(size = to));
    frame();
  };
  const scroll = (y) => {
    ui.scrollTo((scrollY = y));
    frame();
  };

  const scenarios = {
    idle: frame,
    hoverNear(k) {
      // sweeps left and right along the middle row
      const last = grid.cols - 1;
      hover((grid.rows >> 1) * grid.cols + Math.abs((k % (2 * last)) - last));
    },
    hoverFar: (k) => hover(k & 1 ? grid.cols + 1 : count - grid.cols - 2),
    label1(k) {
      relabel(scatter(k));
      frame();
    },
    label100(k) {
      for (let j = 0; j < 100; j++) relabel(scatter(k * 100 + j));
      frame();
    },
    hitTest(k) {
      expect(ui.hitTest(...centre(scatter(k))) === scatter(k), 'hit test');
    },
    resize: (k) => resize(k & 1 ? [grid.width, grid.height] : grid.small),
    scroll: () => scroll((scrollY + LIST.step) % ((count - 100) * LIST.rowHeight)),
  };

  const step = (name) => scenarios[name](steps++);

  const shot = () => new Uint32Array(ctx.getImageData(0, 0, W, H).data.buffer);
  const abgr = (hex) => parseInt(`ff${hex.slice(1).match(/../g).reverse().join('')}`, 16);
  const expect = (ok, what) => {
    if (!ok) throw new Error(`check failed: ${what}`);
  };
  const crop = (px, [x, y, w, h]) =>
    Array.from({ length: w * h }, (_, p) => px[(y + Math.floor(p / w)) * W + x + (p % w)]);
  function checkGrid() {
    // every button: right place, right colour, some text
    const px = shot();
    for (let i = 0; i < count; i++) {
      const box = cell(i),
        pixels = crop(px, box),
        colour = abgr(i === hovered ? HOVER : FILL);
      const filled = pixels.filter((p) => p === colour).length;
      expect(filled > pixels.length * 0.1, `fill of button ${i}`);
      expect(filled < pixels.length - 4, `text of button ${i}`);
      expect(
        pixels.every((p) => p >>> 24 === 255),
        `bounds of button ${i}`,
      );
    }
  }
  const checks = {
    built: checkGrid,
    hover() {
      hover(3);
      hover(grid.cols * 5 + 7);
      checkGrid();
    },
    label() {
      const i = grid.cols * 2 + 2,
        before = crop(shot(), cell(i)).join();
      ui.setLabel(i, 'face');
      frame();
      expect(crop(shot(), cell(i)).join() !== before, 'label repainted');
      checkGrid();
    },
    resize() {
      hover(0);
      resize(grid.small);
      checkGrid();
      expect(shot()[(size[1] + 5) * W + 5] === 0, 'old area cleared');
      for (let i = 0; i < count; i += 37) expect(ui.hitTest(...centre(i)) === i, `hit test ${i}`);
    },
    scroll() {
      scroll(1000);
      for (let k = 0; k < 15; k++) scenarios.scroll();
      const px = shot();
      for (let y = 0; y < LIST.height; y++) {
        const gap = (y + scrollY) % LIST.rowHeight >= LIST.rowHeight - GAP;
        expect((px[y * W + 5] === abgr(FILL)) !== gap, `list line ${y}`);
      }
      for (
        let y = LIST.rowHeight - (scrollY % LIST.rowHeight);
        y + LIST.rowHeight <= LIST.height;
        y += LIST.rowHeight
      ) {
        const ink = crop(px, [0, y, LIST.width, LIST.rowHeight - GAP]).filter((p) => p !== abgr(FILL));
        expect(ink.length > 100, `text of the row at ${y}`);
      }
    },
  };

  window.bench = {
    buildGrid(n) {
      grid = GRIDS[n];
      count = fresh = n;
      size = [grid.width, grid.height];
      return once(() => ui.buildGrid(grid));
    },
    buildList(rows) {
      count = rows;
      ui.buildList({ ...LIST, count });
      // Halfway down, where a cost that grows with the offset would show.
      scroll((count / 2) * LIST.rowHeight);
    },
    buildTable(rows) {
      count = rows;
      ui.buildTable({ ...LIST, count, width: TABLE_WIDTH });
      scroll((count / 2) * LIST.rowHeight);
    },
    run: (name) => measure(() => step(name)),
    step: (name) => once(() => step(name)),
    idleFrames(frames) {
      for (let k = 0; k < frames; k++) ui.frame();
    },
    check: (name) => checks[name](),
  };
}
