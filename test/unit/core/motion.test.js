import {
  animate,
  Background,
  Board,
  Button,
  FillBar,
  Frame,
  Grid,
  Label,
  ScrollBox,
  ScrollPane,
  Stack,
  VBox,
  Widget,
  Window,
  ZoomPane,
} from 'gesso-gui';
import { describe, expect, test, vi } from 'vitest';
import { counting, freshPixels } from '../../support/counting.js';
import { BLUE, CLEAR, RED, rectOf } from '../../support/gui.js';

function plateOf(index, options) {
  const plate = new VBox({ alignment: 'top left', ...options });
  plate.pack(new Label(`Goblin ${index}`, { fontSize: 12, textOutline: 'black' }));
  plate.pack(new FillBar({ length: 60, thickness: 8, value: 0.7 }));
  return plate;
}

const placeOf = (index, step) => ({ x: ((index * 97) % 560) + step, y: ((index * 53) % 320) + step });

function fillWithButtons(holder, count) {
  const grid = holder.add(new Grid());
  for (let index = 0; index < count; index++) grid.add(index >> 3, index % 8, new Button(`${index}`));
  return holder;
}

const square = (color, side, options) =>
  new Background({ color, sizeHint: [side, side], alignment: 'top left', ...options });

describe('what changes frame after frame is only copied', () => {
  test.each([
    ['transforms', (board, plate, { x, y }) => (plate.transform = { x, y })],
    ['pins', (board, plate, { x, y }) => board.move(plate, { left: x, top: y })],
  ])('300 name plates that move by %s cost one clear and 300 copies', (_, move) => {
    const { gui, run } = counting(720, 420);
    const board = gui.add(new Board());
    const plates = Array.from({ length: 300 }, (_, index) => board.add(plateOf(index), { left: 0, top: 0 }));
    const calls = run(15, (step) => plates.forEach((plate, index) => move(board, plate, placeOf(index, step))));
    expect(calls).toEqual({ clearRect: 1, drawImage: 300 });
  });

  test.each([
    ['slides', (step) => ({ transform: { x: -3 * step } })],
    ['slides off the canvas', (step) => ({ transform: { x: -30 * step } }), { clip: 1 }],
    ['fades', (step) => ({ opacity: step / 12 })],
    ['grows and fades', (step) => ({ opacity: step / 12, transform: { scale: 0.5 + step / 24 } })],
    ['turns', (step) => ({ transform: { rotation: step / 50 } })],
    ['flips', (step) => ({ transform: { scaleX: Math.cos(step / 3) } })],
  ])('a frame of 80 buttons that %s is one copy', (_, stylesAt, otherCalls = {}) => {
    const { gui, run } = counting(900, 600);
    const frame = gui.add(fillWithButtons(new Frame(), 80));
    expect(run(10, (step) => Object.assign(frame, stylesAt(step)))).toEqual({
      clearRect: 1,
      drawImage: 1,
      ...otherCalls,
    });
  });

  test.each([0, 20])(
    'a map that is panned is copied whole, which is the quick way, with a padding of %d',
    (padding) => {
      const { gui, run, canvas } = counting(600, 400);
      const map = gui.add(new ZoomPane({ padding }));
      for (let index = 0; index < 200; index++) map.add(new Button(`${index}`), { x: (index % 20) * 90, y: index * 5 });
      const pan = (step) => (map.center = { x: 800 + step, y: 500 });
      run(10, pan);
      const drawImage = vi.spyOn(canvas.getContext('2d'), 'drawImage');
      run(1, pan);
      // The image and a corner, with no rectangle to take from it.
      expect(drawImage.mock.calls.map((args) => args.length)).toEqual([3]);
    },
  );

  test('a dragged window is one copy', () => {
    const { gui, run } = counting(900, 600);
    const { x, y } = gui.add(fillWithButtons(new Window({ title: 'Bag' }), 24)).rect;
    gui.input.pointerDown({ x: x + 60, y: y + 24 });
    const calls = run(10, (step) => gui.input.pointerMove({ x: x + 60 + 5 * step, y: y + 24 }));
    expect(calls).toEqual({ clearRect: 1, drawImage: 1 });
  });

  test('a long scroll box draws its rows only when it passes the margin that it keeps', () => {
    const { gui, run } = counting(200, 400);
    const box = gui.add(new ScrollBox({ scrollBars: 'never' }));
    const column = box.add(new VBox());
    for (let row = 0; row < 500; row++) column.pack(new Label(`Row ${row}`));
    const frames = Array.from({ length: 60 }, () => run(1, (step) => (box.scrollY = 4 * step)));
    expect(frames.filter(({ fillText }) => fillText).length).toBeLessThan(8);
  });

  test('a crowd gets its bitmaps over several frames', () => {
    const { gui, run } = counting(720, 420);
    const plates = Array.from({ length: 200 }, (_, index) => gui.add(plateOf(index)));
    const move = (step) => plates.forEach((plate, index) => (plate.transform = placeOf(index, step)));
    const made = Array.from({ length: 10 }, () => run(1, move).createCanvas ?? 0);
    expect(Math.max(...made)).toBe(40);
  });

  test('what is drawn anew in every frame anyway goes without a bitmap', () => {
    const { gui, run } = counting(200, 100);
    const label = gui.add(new Label('0', { alignment: 'top left' }));
    const calls = run(20, (step) => Object.assign(label, { text: `${step}`, transform: { x: step } }));
    expect(calls).toMatchObject({ fillText: 1 });
    expect(calls.drawImage).toBeUndefined();
  });
});

describe('rest', () => {
  const posed = (step) => ({ transform: { x: 20.3 + step, y: 30, scale: 1 + step / 17, rotation: step / 90 } });

  test.each([1, 1.25, 2])('at ratio %d it is exact within 250 ms, and then asks for nothing', (pixelRatio) => {
    const { gui, run, frame, pixels } = counting(200, 120, { pixelRatio });
    const plate = gui.add(plateOf(1));
    run(8, (step) => Object.assign(plate, posed(step)));
    const exact = freshPixels(200, 120, { pixelRatio }, (fresh) => fresh.add(plateOf(1, posed(8))));
    expect(pixels().equals(exact)).toBe(false);
    frame(250);
    expect(pixels().equals(exact)).toBe(true);
    expect(frame(250)).toEqual({});
  });

  test('nothing is left of what has moved in a clip that is turned', () => {
    const fill = (left) => (gui) => {
      gui.transform = { rotation: 0.15, scaleX: 0.54 };
      const pane = gui.add(new ScrollPane({ sizeHint: [100, 20], alignment: 'center' }));
      return pane.add(square('red', 60, { padding: { left } }));
    };
    const { gui, run, frame, pixels } = counting(200, 150);
    const moving = fill(0)(gui);
    run(20, (step) => (moving.padding = { left: step }));
    frame(250);
    expect(pixels().equals(freshPixels(200, 150, {}, fill(20)))).toBe(true);
  });

  test('a single change is exact at once, however often layout is read before the frame', () => {
    const { gui, frame, pixels } = counting(200, 120);
    const plate = gui.add(plateOf(1));
    frame();
    for (let step = 1; step <= 5; step++) rectOf(Object.assign(plate, posed(step)));
    frame();
    expect(pixels().equals(freshPixels(200, 120, {}, (fresh) => fresh.add(plateOf(1, posed(5)))))).toBe(true);
  });

  test('the last frame of a tween is exact', () => {
    const { gui, run, pixels } = counting(200, 120);
    animate(gui.add(plateOf(1)), { scale: 1.7, x: 40 }, { duration: 160 });
    run(10);
    const exact = freshPixels(200, 120, {}, (fresh) => fresh.add(plateOf(1, { transform: { scale: 1.7, x: 40 } })));
    expect(pixels().equals(exact)).toBe(true);
  });

  test('one widget comes to rest while another goes on', () => {
    const { gui, run, canvas } = counting(400, 120);
    const [resting, moving] = [gui.add(plateOf(1)), gui.add(plateOf(2))];
    const move = (step) => (moving.transform = { x: 300, y: step });
    run(8, (step) => [Object.assign(resting, posed(step)), move(step)]);
    run(15, move);
    const left = Buffer.from(canvas.getContext('2d').getImageData(0, 0, 200, 120).data);
    expect(left.equals(freshPixels(200, 120, {}, (fresh) => fresh.add(plateOf(1, posed(8)))))).toBe(true);
  });
});

describe('a subtree in motion', () => {
  function sliding(options) {
    const parts = counting(200, 100);
    const panel = parts.gui.add(new Stack({ alignment: 'top left', ...options }));
    const inner = panel.add(square('red', 40));
    const slide = (step) => (panel.transform = { x: step });
    return { ...parts, panel, inner, slide, calls: parts.run(6, slide) };
  }

  test('shows a change inside it in the same frame', () => {
    const { inner, run, slide, pixel } = sliding();
    inner.color = 'blue';
    run(1, slide);
    expect(pixel(20, 20)).toEqual(BLUE);
  });

  test('shows a child that comes and goes outside its bitmap', () => {
    const { panel, run, slide, pixel } = sliding();
    const badge = panel.add(square('blue', 10, { transform: { x: 80 } }));
    run(1, slide);
    expect(pixel(90, 5)).toEqual(BLUE);
    panel.remove(badge);
    run(1, slide);
    expect(pixel(90, 5)).toEqual(CLEAR);
  });

  test('is hit where it is', () => {
    const { gui, inner } = sliding();
    expect(gui.widgetAt(5, 5)).toBeNull();
    expect(gui.widgetAt(45, 5)).toBe(inner);
  });

  test.each([
    ['is detached', ({ gui, panel }) => gui.remove(panel)],
    ['is hidden', ({ panel }) => panel.hide()],
    ['comes to rest', ({ frame }) => frame(250)],
    ['loses its GUI', ({ gui }) => gui.destroy()],
  ])('frees its bitmap when it %s', (_, end) => {
    const parts = sliding();
    const held = parts.heldPixels();
    end(parts);
    parts.frame();
    expect(held - parts.heldPixels()).toBe(40 * 40);
  });

  test('with cacheAsBitmap: false is drawn in every frame', () => {
    expect(sliding({ cacheAsBitmap: false }).calls).toEqual({ clearRect: 1, fillRect: 1 });
  });

  test('is restyled for a new opacity only if a hook reads that', () => {
    class Plain extends Widget {
      restyles = 0;
      doRestyle() {
        this.restyles++;
      }
    }
    class Reader extends Widget {
      doRestyle() {
        this.seen = this.opacity;
      }
    }
    const { gui, frame } = counting(50, 50);
    const [plain, reader] = [gui.add(new Plain()), gui.add(new Reader())];
    frame();
    plain.opacity = reader.opacity = 0.5;
    frame();
    expect({ restyles: plain.restyles, seen: reader.seen }).toEqual({ restyles: 1, seen: 0.5 });
  });
});

test('cacheAsBitmap: true spares a still widget the repaints of what moves over it', () => {
  const { gui, run } = counting(900, 600);
  gui.add(fillWithButtons(new Frame({ cacheAsBitmap: true }), 80));
  const dot = gui.add(square('red', 60));
  expect(run(6, (step) => (dot.transform = { x: 400 + step, y: 300 }))).toEqual({ clearRect: 1, drawImage: 2 });
});

test('bitmaps keep to 64 MB, and what gets none is still drawn right', () => {
  const { gui, frame, heldPixels, pixel } = counting(1000, 1000);
  for (let count = 0; count < 24; count++) gui.add(new Background({ color: 'blue', cacheAsBitmap: true }));
  gui.add(new Background({ color: 'red', cacheAsBitmap: true }));
  frame();
  expect(heldPixels()).toBeLessThan(2 ** 24);
  expect(pixel(500, 500)).toEqual(RED);
});

describe('opacity', () => {
  test('applies to a group as a whole', () => {
    const { gui, frame, pixel } = counting(100, 100);
    const group = gui.add(new Stack({ opacity: 0.4 }));
    group.add(square('blue', 80));
    group.add(square('red', 40));
    frame();
    expect({ over: pixel(20, 20), beside: pixel(60, 60) }).toEqual({
      over: [255, 0, 0, 102],
      beside: [0, 0, 255, 102],
    });
  });

  test('leaves no trace of the time when a group was too large for one bitmap', () => {
    const fill = (gui) => {
      const group = gui.add(new Board({ opacity: 0.6, transform: { rotation: 0.3 } }));
      for (const left of [20, 43, 66]) group.add(square('red', 22, { radius: 11, outline: 'white' }), { left, top: 0 });
      return group;
    };
    const { gui, frame, pixels } = counting(200, 150, { pixelRatio: 1.25 });
    const group = fill(gui);
    const far = group.add(square('blue', 10), { left: 600, top: 600, claim: false });
    frame();
    group.remove(far);
    frame();
    expect(pixels().equals(freshPixels(200, 150, { pixelRatio: 1.25 }, fill))).toBe(true);
  });

  test('applies to the shapes of one widget as a whole', () => {
    const { gui, frame, pixel } = counting(100, 100);
    gui.add(square('blue', 80, { outline: 'red', outlineWidth: 10, opacity: 0.4 }));
    frame();
    expect(pixel(5, 5)).toEqual([255, 0, 0, 102]);
  });

  test('needs no bitmap for a plain label', () => {
    const { gui, frame } = counting(100, 100);
    gui.add(new Label('Dim', { opacity: 0.4 }));
    expect(frame()).toEqual({ clearRect: 1, fillText: 1 });
  });
});

describe('scaleX and scaleY', () => {
  test('stretch each axis, as drawn and as hit', () => {
    const { gui, frame, pixel } = counting(100, 100);
    const card = gui.add(square('red', 40, { alignment: 'center', transform: { scaleX: 0.5, scaleY: 2 } }));
    frame();
    expect(rectOf(card)).toEqual([40, 10, 20, 80]);
    expect({ inside: pixel(50, 15), outside: pixel(35, 50) }).toEqual({ inside: RED, outside: CLEAR });
    expect({ inside: gui.widgetAt(50, 15), outside: gui.widgetAt(35, 50) }).toEqual({ inside: card, outside: null });
  });

  test('mirror below 0, and can be animated through it', () => {
    const { gui, run, pixel } = counting(100, 100);
    const card = gui.add(new Stack());
    card.add(square('red', 40));
    animate(card, { scaleX: -1 }, { duration: 160, easing: 'linear' });
    run(10);
    expect({ left: pixel(10, 10), right: pixel(90, 10) }).toEqual({ left: CLEAR, right: RED });
  });
});

describe('damage', () => {
  class Chart extends Widget {
    draws = 0;
    doDraw({ context }) {
      this.draws++;
      context.arc(200, 200, 200, 0, 7);
      context.fill();
    }
  }

  test.each([3, 20, 400])('%d scattered changes over a large drawing draw it once', (count) => {
    const { gui, frame } = counting(400, 400);
    const chart = gui.add(new Chart());
    const board = gui.add(new Board());
    const pinOf = (index) => ({ left: (index * 97) % 390, top: (index * 61) % 390 });
    const dots = Array.from({ length: count }, (_, index) => board.add(square('red', 3), pinOf(index)));
    frame();
    chart.draws = 0;
    for (const dot of dots) dot.color = 'blue';
    frame();
    expect(chart.draws).toBe(1);
  });

  test('a few changes among many widgets repaint only those', () => {
    const { gui, frame } = counting(900, 600);
    const buttons = gui.add(fillWithButtons(new Frame(), 80)).child.children;
    frame();
    for (const index of [3, 25, 47, 70]) buttons[index].textColor = 'red';
    expect(frame()).toMatchObject({ clearRect: 4, fillText: 4 });
  });
});
