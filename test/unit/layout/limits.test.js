import { Background, Box, Button, Frame, HBox, Label, VBox, Widget } from 'gesso-gui';
import { explainSize, lintLayout } from 'gesso-gui/debug';
import { describe, expect, test } from 'vitest';
import { block } from '../../support/controls.js';
import { claimOf, drawnText, FONT, rectOf, setup } from '../../support/gui.js';

const SENTENCE = 'The old bridge is out, so take the ferry at dawn and bring a lantern';
const wrapped = (options) => new Label(SENTENCE, { wrap: true, fontName: FONT, ...options });

describe('maxSize', () => {
  test.each([
    ['fill', [50, 30, 100, 40]],
    ['fill horz', [50, 45, 100, 10]],
    ['fill vert', [90, 30, 20, 40]],
    ['fill top', [50, 0, 100, 10]],
    ['fill bottom', [50, 90, 100, 10]],
    ['fill left', [0, 30, 20, 40]],
    ['fill right', [180, 30, 20, 40]],
    ['top left', [0, 0, 20, 10]],
    ['top', [90, 0, 20, 10]],
    ['top right', [180, 0, 20, 10]],
    ['left', [0, 45, 20, 10]],
    ['center', [90, 45, 20, 10]],
    ['right', [180, 45, 20, 10]],
    ['bottom left', [0, 90, 20, 10]],
    ['bottom', [90, 90, 20, 10]],
    ['bottom right', [180, 90, 20, 10]],
  ])('under a cap, "%s" gives %j', (alignment, rect) => {
    expect(rectOf(setup().gui.add(block(20, 10, { alignment, maxSize: [100, 40] })))).toEqual(rect);
  });

  test('padding lies outside the cap', () => {
    const widget = setup().gui.add(block(20, 10, { maxSize: [100, null], padding: { left: 40, top: 10 } }));
    expect(rectOf(widget)).toEqual([70, 10, 100, 90]);
  });

  test('a claim beats a cap, and lint and explainSize say so', () => {
    const { gui } = setup();
    const widget = gui.add(block(120, 10, { maxSize: [50, null] }));
    expect(widget.rect.width).toBe(120);
    expect(lintLayout(gui)).toMatchObject([{ kind: 'overflow', widget, message: /beats its maxSize of 50/ }]);
    expect(explainSize(widget)).toMatch(/^120 wide: .*120, which beats its maxSize of 50/);
    widget.maxSize = [150, null];
    expect(lintLayout(gui)).toEqual([]);
    expect(explainSize(widget)).toMatch(/^150 wide: its maxSize/);
  });

  test('a bubble hugs a short text, and wraps a long one at its cap', () => {
    const bubble = setup(600, 400).gui.add(new Frame({ contentPadding: 8, maxSize: [200, null] }));
    const label = bubble.add(new Label('Hi', { wrap: true, fontName: FONT }));
    const lineHeight = label.rect.height;
    expect(bubble.rect.width).toBe(label.preferredWidth + 16);
    label.text = SENTENCE;
    expect(bubble.rect.width).toBe(200);
    expect(label.rect.height).toBeGreaterThanOrEqual(3 * lineHeight);
  });

  test('a changed cap reaches the ancestors', () => {
    const column = setup(600, 400).gui.add(new VBox({ alignment: 'center' }));
    const label = column.pack(wrapped({ maxSize: [150, null] }));
    expect(column.rect.width).toBe(150);
    label.maxSize = [250, null];
    expect(column.rect.width).toBe(250);
  });
});

describe('aspectRatio', () => {
  test.each([
    [2, [0, 0, 200, 100]],
    [1, [50, 0, 100, 100]],
    [4, [0, 25, 200, 50]],
    [0.25, [88, 0, 25, 100]],
  ])('with fill, a ratio of %d takes the largest such rectangle', (aspectRatio, rect) => {
    expect(rectOf(setup().gui.add(new Background({ aspectRatio })))).toEqual(rect);
  });

  test('it claims the smallest such rectangle that holds its content', () => {
    expect(claimOf(block(30, 40, { aspectRatio: 2 }))).toEqual([80, 40]);
    expect(claimOf(block(90, 10, { aspectRatio: 2 }))).toEqual([90, 45]);
  });

  test('a cap on one axis limits the other', () => {
    expect(rectOf(setup().gui.add(new Background({ aspectRatio: 2, maxSize: [null, 30] })))).toEqual([70, 35, 60, 30]);
  });

  test.each([HBox, Box])('square icons in a row claim their width, from a hint or from the row', (Row) => {
    const row = setup().gui.add(new Row({ alignment: 'top left' }));
    const hinted = row.pack(new Background({ aspectRatio: 1, sizeHint: [0, 32], alignment: 'center' }));
    const filling = row.pack(new Background({ aspectRatio: 1 }));
    const tall = row.pack(block(10, 48));
    expect([hinted, filling, tall].map(rectOf)).toEqual([
      [0, 8, 32, 32],
      [32, 0, 48, 48],
      [80, 0, 10, 48],
    ]);
    tall.minHeight = 40;
    expect(rectOf(filling)).toEqual([32, 0, 40, 40]);
  });

  test('a banner that fills across gets its height from its width', () => {
    const column = setup(200, 300).gui.add(new VBox({ alignment: 'fill top' }));
    const banner = column.pack(new Background({ aspectRatio: 4, alignment: 'fill horz' }));
    expect(rectOf(column.pack(block(0, 10)))).toEqual([0, 50, 200, 10]);
    expect(rectOf(banner)).toEqual([0, 0, 200, 50]);
  });

  test('a packed cell of a column grows to the ratio as far as there is room', () => {
    const { gui } = setup(200, 300);
    const banner = gui.add(new VBox()).pack(new Background({ aspectRatio: 2 }));
    expect(rectOf(banner)).toEqual([0, 0, 200, 100]);
    gui.resize(200, 60);
    expect(rectOf(banner)).toEqual([40, 0, 120, 60]);
  });
});

test.each([
  [{ maxSize: [180, null] }],
  [{ maxSize: [180, null], alignment: 'center', padding: 7 }],
  [{ aspectRatio: 1 }],
  [{ aspectRatio: 1.5, alignment: 'fill top', maxSize: [260, null] }],
  [{ aspectRatio: 0.8, alignment: 'center' }],
])('wrapped text under %j fits at every width, both ways, and settles', (options) => {
  const screen = setup(400, 700);
  const { gui } = screen;
  const label = gui.add(new VBox()).pack(wrapped(options));
  const widths = Array.from({ length: 240 }, (_, index) => 160 + index);
  const rectAt = (width) => {
    gui.resize(width, 700);
    return rectOf(label);
  };
  const growing = widths.map(rectAt);
  expect(widths.toReversed().map(rectAt).reverse()).toEqual(growing);
  const free = gui.add(wrapped({ hidden: true }));
  growing.forEach(([, , width, height], index) => {
    expect(width).toBeLessThanOrEqual(Math.min(widths[index], options.maxSize?.[0] ?? Infinity));
    expect(width).toBeGreaterThanOrEqual(growing[index - 1]?.[2] ?? 0);
    expect(height).toBeGreaterThanOrEqual(free.claimHeightAt(width));
    if (options.aspectRatio) expect(Math.abs(height - width / options.aspectRatio)).toBeLessThanOrEqual(1);
  });
  expect(
    drawnText(screen)
      .map(({ text }) => text)
      .join(' '),
  ).toBe(SENTENCE);
  expect(gui.frame()).toBe(false);
});

test.each([
  ['maxSize', [-1, null], /maxSize = \[-1, null\] is not a size/],
  ['maxSize', 200, /Give \[width, height\]/],
  ['aspectRatio', 0, /above 0/],
  ['aspectRatio', '16:9', /not a number/],
])('a bad %s of %j is refused, and changes nothing', (name, value, message) => {
  const widget = setup().gui.add(new Background({ maxSize: [80, 80], aspectRatio: 2 }));
  expect(() => (widget[name] = value)).toThrow(message);
  expect(rectOf(widget)).toEqual([60, 30, 80, 40]);
});

test("a subclass's own maxSize, aspectRatio, when and justify mean nothing to the library", () => {
  class WithFields extends HBox {
    maxSize = 20;
    aspectRatio = 1;
    when = 'dawn';
    justify = 'end';
  }
  class Assigning extends HBox {
    constructor() {
      super();
      this.maxSize = 20;
      this.aspectRatio = 1;
      this.when = 12;
    }
  }
  class WithStyles extends HBox {
    static styles = {
      maxSize: { type: 'number', default: 20 },
      aspectRatio: { type: 'number', default: 1 },
      when: { type: 'string', default: 'dawn' },
    };
  }
  for (const Type of [WithFields, Assigning, WithStyles]) {
    const row = setup().gui.add(new Type());
    expect(rectOf(row.pack(block(10, 10)))).toEqual([0, 0, 10, 100]);
    expect(row).toMatchObject({ maxSize: 20, aspectRatio: 1 });
  }
});

test('a subclass takes the limits as statics, and an instance of one by assignment', () => {
  class Tile extends Widget {
    static custom_max_size = [null, 60];
  }
  const tile = new Tile();
  tile.aspectRatio = 2;
  expect(rectOf(setup().gui.add(tile))).toEqual([40, 20, 120, 60]);
  expect(new (Button.styled({ custom_aspect_ratio: 1 }))().aspectRatio).toBe(1);
});
