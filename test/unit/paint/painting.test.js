import { Image as NodeImage } from '@napi-rs/canvas';
import { Background, Button, HBox, HRule, Image, Stack, VRule, Widget } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { BLUE, claimOf, CLEAR, errorsOf, Grouper, LIME, rectOf, RED, setup, stripes } from '../../support/gui.js';

function show(widget, ...size) {
  const parts = setup(...size);
  parts.gui.add(widget);
  return parts;
}

const drawing = (doDraw, options) => Object.assign(new Widget(options), { doDraw });
const distinctColors = (data) => new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size;

describe('Background', () => {
  test('a gradient runs down, or at its angle', () => {
    const down = show(new Background({ gradient: ['red', 'red', 'blue', 'blue'] }));
    const across = show(new Background({ gradient: { colors: ['red', 'red', 'blue', 'blue'], angle: 90 } }));
    expect([down.pixel(199, 0), down.pixel(0, 99), across.pixel(0, 99), across.pixel(199, 0)]).toEqual([
      RED,
      BLUE,
      RED,
      BLUE,
    ]);
  });

  test.each([0, 10])('an outline lies inside the edge, at radius %d', (radius) => {
    const { pixel } = show(new Background({ color: 'red', outline: 'blue', outlineWidth: 2, radius, padding: 10 }));
    expect([9, 10, 11, 12].map((x) => pixel(x, 50))).toEqual([CLEAR, BLUE, BLUE, RED]);
  });

  test('each corner can have its own radius', () => {
    const { pixel } = show(new Background({ color: 'red', radius: [20, 0, 20, 0] }));
    expect([pixel(0, 0), pixel(199, 0), pixel(199, 99), pixel(0, 99)]).toEqual([CLEAR, RED, CLEAR, RED]);
  });

  test('a shadow lies outside the rect, takes no room, is not hit, and leaves no trace', () => {
    const background = new Background({ shadow: { color: 'blue', x: 6, y: 4 }, padding: 20 });
    const { gui, pixel, inked } = show(background);
    expect([pixel(183, 50), pixel(100, 50), inked(), claimOf(background), gui.widgetAt(183, 50)]).toEqual([
      BLUE,
      CLEAR,
      [26, 24, 186, 84],
      [40, 40],
      null,
    ]);
    background.shadow = null;
    expect(inked()).toBeNull();
  });

  test('nine images keep their corners and claim their border', () => {
    const [corner, edge, center] = [stripes(4, 6, 'red'), stripes(4, 6, 'lime'), stripes(2, 2, 'blue')];
    const corners = { topLeft: corner, topRight: corner, bottomLeft: corner, bottomRight: corner };
    const background = new Background({ ...corners, top: edge, bottom: edge, left: edge, right: edge, center });
    const { pixel } = show(background);
    const spots = [
      [3, 5],
      [4, 5],
      [3, 6],
      [4, 6],
      [195, 93],
      [196, 93],
      [195, 94],
      [196, 94],
    ];
    expect(spots.map((spot) => pixel(...spot))).toEqual([RED, LIME, LIME, BLUE, BLUE, LIME, LIME, RED]);
    expect(claimOf(background)).toEqual([8, 12]);
  });

  test('one image stretches and claims its size, unless it is tiled', () => {
    const background = new Background({ image: stripes(20, 10, 'red', 'blue') });
    const { pixel } = show(background);
    expect([pixel(15, 50), claimOf(background)]).toEqual([RED, [20, 10]]);
    background.htile = true;
    expect([pixel(15, 50), pixel(25, 99), claimOf(background)]).toEqual([BLUE, RED, [0, 10]]);
  });

  test.each([1, 1.25, 1.5])(
    'at ratio %d, 16 px tiles fill 100 px with no seam, and the last is cropped',
    (pixelRatio) => {
      const background = new Background({
        center: stripes(16, 16, 'red', 'blue'),
        smooth: false,
        padding: { right: 20 },
      });
      const { pixel } = show(background, 120, 40, { pixelRatio });
      const row = Array.from({ length: 100 * pixelRatio + 1 }, (_, x) => pixel(x, 16 * pixelRatio));
      expect(row).toEqual(
        row.map((_, x) => (x === 100 * pixelRatio ? CLEAR : Math.floor(x / (8 * pixelRatio)) % 2 ? BLUE : RED)),
      );
    },
  );

  test('one too large to cache is still drawn', () => {
    const { pixel } = show(new Background({ color: 'red', radius: 20, sizeHint: [200, 20000] }), 200, 100, {
      overflow: 'clip',
    });
    expect([pixel(0, 0), pixel(100, 99)]).toEqual([CLEAR, RED]);
  });
});

describe('Image', () => {
  const picture = () => stripes(40, 10, 'red', 'lime', 'lime', 'blue');

  test.each([
    ['natural', [30, 45, 70, 55], CLEAR],
    ['contain', [0, 38, 100, 63], RED],
    ['cover', [0, 0, 100, 100], LIME],
    ['stretch', [0, 0, 100, 100], RED],
  ])('fit "%s"', (fit, ink, leftColor) => {
    const { inked, pixel } = show(new Image({ image: picture(), fit, alignment: 'fill' }), 100, 100);
    expect([inked(), pixel(2, 50)]).toEqual([ink, leftColor]);
  });

  test('a fitted image takes its size from a hint, in proportion on an axis with none', () => {
    const claims = [
      [0, 0],
      [20, 0],
      [0, 20],
      [8, 8],
    ].map((sizeHint) => claimOf(new Image({ image: picture(), fit: 'contain', sizeHint })));
    expect(claims).toEqual([
      [40, 10],
      [20, 5],
      [80, 20],
      [8, 8],
    ]);
  });

  test('a 16 px icon at 4× keeps hard edges with smooth: false', () => {
    const image = new Image({ image: stripes(16, 16, 'red', 'blue'), fit: 'stretch', sizeHint: [64, 64] });
    const { pixels } = show(image, 64, 64);
    expect(distinctColors(pixels())).toBeGreaterThan(2);
    image.smooth = false;
    expect(distinctColors(pixels())).toBe(2);
  });

  test('a canvas that is drawn on shows after redraw()', () => {
    const image = new Image({ image: picture(), fit: 'stretch', alignment: 'fill' });
    const { pixel } = show(image);
    expect(pixel(2, 2)).toEqual(RED);
    image.image.getContext('2d').fillRect(0, 0, 40, 10);
    image.redraw();
    expect(pixel(2, 2)).toEqual(BLUE);
  });

  test.each([
    ['an Image', (image) => new Image({ image })],
    ['a Background', (image) => new Background({ image, alignment: 'center' })],
    ['a Button', (image) => new Button({ baseImage: image })],
  ])('%s repacks when its image arrives', async (_, make) => {
    const source = new NodeImage();
    const loaded = new Promise((resolve) => (source.onload = resolve));
    const widget = make(source);
    const { inked } = show(widget);
    expect([inked(), claimOf(widget)]).toEqual([null, [0, 0]]);
    source.src = picture().toBuffer('image/png');
    await loaded;
    expect([inked(), rectOf(widget)]).toEqual([
      [80, 45, 120, 55],
      [80, 45, 40, 10],
    ]);
  });
});

test('rules are lines across their cells', () => {
  expect(show(new HRule({ thickness: 2 })).inked()).toEqual([0, 49, 200, 51]);
  expect(show(new VRule({ thickness: 2 })).inked()).toEqual([99, 0, 101, 100]);
});

describe('groups', () => {
  test('layers order the painting', () => {
    const stack = new Stack();
    stack.add(new Background({ color: 'red' }), 1);
    stack.add(new Background({ color: 'blue' }));
    expect(show(stack).pixel(5, 5)).toEqual(RED);
  });

  test('clip, transform and opacity apply to a whole subtree', () => {
    const pane = new Grouper({ opacity: 0.5 });
    const inner = pane
      .add(new Stack({ sizeHint: [20, 20], alignment: 'top left' }))
      .add(new Background({ color: 'red' }));
    const { inked, pixel } = show(pane);
    pane.group = { transform: { x: 30, y: 30, scale: 2 }, opacity: 0.5, clip: { x: 0, y: 0, width: 50, height: 100 } };
    expect([inked(), pixel(30, 30), rectOf(inner)]).toEqual([
      [20, 20, 50, 60],
      [255, 0, 0, 64],
      [20, 20, 40, 40],
    ]);
  });

  test('a position far down a long list is exact', () => {
    const pane = new Grouper();
    const row = pane.add(
      new Background({ color: 'red', padding: { top: 20_000_001 }, sizeHint: [0, 3], alignment: 'fill top' }),
    );
    pane.group = { transform: { y: -20_000_000 } };
    expect([show(pane).inked(), row.rect.y]).toEqual([[0, 1, 200, 4], 1]);
  });
});

describe('a widget that draws for itself', () => {
  test('has the context in its own coordinates, and is confined to its ink', () => {
    const widget = drawing(({ context }) => context.fillRect(-5, -5, 15, 15), { padding: 20 });
    const { inked } = show(widget, 100, 100, { pixelRatio: 2 });
    expect(inked()).toEqual([40, 40, 60, 60]);
    widget.doMeasureInk = (width, height) => ({ x: -5, y: -5, width, height });
    widget.redraw();
    expect(inked()).toEqual([30, 30, 60, 60]);
  });

  test('cannot spoil the context for others, even by throwing after a save', () => {
    const box = new HBox();
    box.add(
      drawing(({ context }) => {
        context.save();
        context.globalCompositeOperation = 'xor';
        context.save();
        context.scale(0, 0);
        throw new Error('boom');
      }),
    );
    const sibling = box.add(new Background({ color: 'red' }));
    const { gui, pixel } = show(box);
    const errors = errorsOf(gui);
    expect([pixel(150, 50), errors.length]).toEqual([RED, 1]);
    sibling.color = 'blue';
    expect(pixel(150, 50)).toEqual(BLUE);
  });

  test('may mix the context with the methods of the painter', () => {
    const { pixel } = show(
      drawing(
        (painter) => {
          const { context } = painter;
          context.fillStyle = 'red';
          painter.fillRect(0, 0, 5, 5, 'blue');
          context.fillRect(5, 0, 5, 5);
          painter.fillRect(10, 0, 5, 5, 'blue');
        },
        { padding: 10 },
      ),
    );
    expect([12, 17, 22].map((x) => pixel(x, 12))).toEqual([BLUE, RED, BLUE]);
  });

  test('is redrawn on hover if it reads its rollover state', () => {
    const widget = drawing((painter) => painter.fillRect(0, 0, 9, 9, widget.rolloverState === 'over' ? 'lime' : 'red'));
    const { pixel, move } = show(widget);
    expect([pixel(1, 1), (move(widget), pixel(1, 1))]).toEqual([RED, LIME]);
  });

  test('can animate by asking for a redraw while it draws', () => {
    let frames = 0;
    const widget = drawing(() => ++frames < 3 && widget.redraw());
    const { gui } = show(widget);
    expect([1, 2, 3, 4].map(() => gui.frame())).toEqual([true, true, true, false]);
  });
});
