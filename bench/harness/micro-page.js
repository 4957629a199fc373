// What single Canvas 2D operations cost. Each case is one frame, rasterisation included.
// Cases named "x1000" do 1,000 operations, so their ms per frame reads as microseconds per operation.
import { measure } from './measure.js';
import { FILL, FONT, H, HOVER, INK, W, label, makeCanvas, rowLabel } from '../scene.js';

function micro() {
  const ctx = makeCanvas(document.getElementById('host')).getContext('2d'),
    out = [];
  const font = `12px "${FONT}"`,
    bold = `bold 12px "${FONT}"`;
  const labels = Array.from({ length: 1000 }, (_, i) => label(i));
  const cells = (fn) => {
    for (let i = 0; i < 1000; i++) fn((i % 25) * 51, Math.floor(i / 25) * 18, i);
  };
  function bitmap(width, height, paint) {
    const c = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
    paint(Object.assign(c, { font, fillStyle: INK }));
    c.getImageData(0, 0, 1, 1);
    return c.canvas;
  }
  function frame(name, step) {
    ctx.reset();
    Object.assign(ctx, { font, fillStyle: FILL });
    out.push([
      name,
      measure(
        (k) => {
          step(k);
          ctx.getImageData(0, 0, 1, 1);
        },
        50,
        130,
      ),
    ]);
  }
  const each = (name, fn) => frame(`x1000 ${name}`, () => cells(fn));
  const rect = (x, y) => ctx.fillRect(x, y, 50, 17),
    text = (x, y, i) => ctx.fillText(labels[i], x + 8, y + 13);
  const clipped = (shape) => (x, y) => {
    ctx.save();
    ctx.beginPath();
    shape(x, y);
    ctx.clip();
    rect(x, y);
    ctx.restore();
  };

  frame('flush only', () => {});
  frame('one fillRect', () => rect(60, 60));
  frame('clearRect whole canvas', () => ctx.clearRect(0, 0, W, H));
  const screen = bitmap(W, H, (c) => cells((x, y) => c.fillRect(x, y, 50, 17)));
  frame('drawImage whole canvas', () => ctx.drawImage(screen, 0, 0));

  each('fillRect', rect);
  each('fillRect at half pixels', (x, y) => rect(x + 0.5, y + 0.5));
  each('fillRect + new fillStyle', (x, y, i) => {
    ctx.fillStyle = i & 1 ? FILL : HOVER;
    rect(x, y);
  });
  each('fillRect + save/restore', (x, y) => {
    ctx.save();
    rect(x, y);
    ctx.restore();
  });
  each(
    'fillRect + rect clip',
    clipped((x, y) => ctx.rect(x, y, 48, 16)),
  );
  each(
    'fillRect + round clip',
    clipped((x, y) => ctx.roundRect(x, y, 50, 17, 5)),
  );
  each('roundRect fill', (x, y) => {
    ctx.beginPath();
    ctx.roundRect(x, y, 50, 17, 5);
    ctx.fill();
  });
  each('fillRect + shadowBlur 4', (x, y) => {
    ctx.shadowColor = '#000';
    ctx.shadowBlur = 4;
    rect(x, y);
  });

  each('fillText', text);
  each('fillText + same font set', (x, y, i) => {
    ctx.font = font;
    text(x, y, i);
  });
  each('fillText + alternating font', (x, y, i) => {
    ctx.font = i & 1 ? font : bold;
    text(x, y, i);
  });
  each('fillText + save/font/restore', (x, y, i) => {
    ctx.save();
    ctx.font = bold;
    text(x, y, i);
    ctx.restore();
  });
  let n = 0;
  each('fillText, unseen strings', (x, y) => ctx.fillText((1e5 + n++).toString(36), x + 8, y + 13));
  each('measureText, seen strings', (x, y, i) => ctx.measureText(labels[i]).width);
  each('measureText, unseen strings', () => ctx.measureText((1e5 + n++).toString(36)).width);
  const own = labels.map((s) => bitmap(34, 14, (c) => c.fillText(s, 0, 11)));
  each('text from own canvas', (x, y, i) => ctx.drawImage(own[i], x + 8, y + 2));
  const atlas = bitmap(W, H, (c) => cells((x, y, i) => c.fillText(labels[i], x, y + 11)));
  each('text from one atlas', (x, y) => ctx.drawImage(atlas, x, y, 34, 14, x + 8, y + 2, 34, 14));

  // A name plate's size, and each in its turn, as the compositor would copy them.
  const paintPlate = (c, x, y) => c.fillRect(x + 2, y + 2, 56, 26);
  const slotOf = (i) => [(i % 16) * 62, Math.floor(i / 16) * 32];
  const plates = Array.from({ length: 500 }, () => bitmap(60, 30, (c) => paintPlate(c, 0, 0)));
  const page = bitmap(1024, 1024, (c) => plates.forEach((_, i) => paintPlate(c, ...slotOf(i))));
  each('plate from own canvas', (x, y, i) => ctx.drawImage(plates[i % 500], x, y));
  each('plate from an atlas page', (x, y, i) => ctx.drawImage(page, ...slotOf(i % 500), 60, 30, x, y, 60, 30));

  const skin = bitmap(24, 24, (c) => {
    c.roundRect(0, 0, 24, 24, 5);
    c.fill();
  });
  const src = [0, 6, 18, 24],
    dx = [0, 6, 44, 50],
    dy = [0, 6, 11, 17];
  function nine(c, x, y) {
    for (let j = 0; j < 3; j++)
      for (let i = 0; i < 3; i++) {
        c.drawImage(
          skin,
          src[i],
          src[j],
          src[i + 1] - src[i],
          src[j + 1] - src[j],
          x + dx[i],
          y + dy[j],
          dx[i + 1] - dx[i],
          dy[j + 1] - dy[j],
        );
      }
  }
  const baked = bitmap(50, 17, (c) => nine(c, 0, 0));
  each('nine-slice, 9 calls', (x, y) => nine(ctx, x, y));
  each('nine-slice, cached', (x, y) => ctx.drawImage(baked, x, y));
  each('nine-slice, cached, half pixels', (x, y) => ctx.drawImage(baked, x + 0.5, y + 0.5));

  function rows(scrollY, from, columns) {
    // paints a 400 px list from screen line `from` down
    ctx.save();
    ctx.beginPath();
    ctx.rect(0, from, 400, H - from);
    ctx.clip();
    ctx.clearRect(0, from, 400, H - from);
    for (let i = Math.floor((scrollY + from) / 24), y; (y = i * 24 - scrollY) < H; i++) {
      ctx.fillStyle = FILL;
      ctx.fillRect(0, y, 400, 23);
      ctx.fillStyle = INK;
      for (let c = 0; c < columns; c++) ctx.fillText(rowLabel(i), c * 80, y + 16);
    }
    ctx.restore();
  }
  for (const columns of [1, 5]) {
    frame(`scroll, ${columns} texts/row, repaint`, (k) => rows(k * 7, 0, columns));
    frame(`scroll, ${columns} texts/row, self-blit`, (k) => {
      ctx.save();
      ctx.beginPath();
      ctx.rect(0, 0, 400, H - 7);
      ctx.clip();
      ctx.globalCompositeOperation = 'copy';
      ctx.drawImage(ctx.canvas, 0, 7, 400, H - 7, 0, 0, 400, H - 7);
      ctx.restore();
      rows(k * 7, H - 7, columns);
    });
  }
  return out;
}

window.bench = { micro };
