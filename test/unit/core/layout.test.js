import { Bin, Board, Deck, Flow, Frame, Grid, HBox, Label, Spacer, Stack, VBox, Widget } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { claimOf, errorsOf, FONT, rectOf, setup } from '../../support/gui.js';

const block = (minWidth, minHeight, options) => new Spacer({ minWidth, minHeight, ...options });

/** Content of a fixed area, 20 wide at least and 200 by preference: wrapped text with round numbers. */
class Fluid extends Widget {
  doClaim() {
    return { width: 20, height: 10, preferredWidth: 200 };
  }
  doClaimHeight(width) {
    return Math.ceil(2000 / Math.min(width, 200));
  }
}

describe('one widget', () => {
  test.each([
    ['fill', [0, 0, 200, 100]],
    ['fill horz', [0, 40, 200, 20]],
    ['fill vert', [80, 0, 40, 100]],
    ['fill top', [0, 0, 200, 20]],
    ['fill bottom', [0, 80, 200, 20]],
    ['fill left', [0, 0, 40, 100]],
    ['fill right', [160, 0, 40, 100]],
    ['top left', [0, 0, 40, 20]],
    ['top', [80, 0, 40, 20]],
    ['top right', [160, 0, 40, 20]],
    ['left', [0, 40, 40, 20]],
    ['center', [80, 40, 40, 20]],
    ['right', [160, 40, 40, 20]],
    ['bottom left', [0, 80, 40, 20]],
    ['bottom', [80, 80, 40, 20]],
    ['bottom right', [160, 80, 40, 20]],
  ])('is aligned "%s"', (alignment, rect) => {
    expect(rectOf(setup().gui.add(block(40, 20, { alignment })))).toEqual(rect);
  });

  test('an alignment function gets the content size and the space inside the padding', () => {
    const alignment = (content, space) => ({ ...content, x: space.x + space.width / 4, y: space.y });
    expect(rectOf(setup().gui.add(block(40, 20, { alignment, padding: 10 })))).toEqual([55, 10, 40, 20]);
  });

  test('the more specific padding wins, and it lies outside the rect', () => {
    const widget = setup().gui.add(block(10, 10, { padding: { all: 1, horz: 2, left: 3 }, sizeHint: [30, 5] }));
    expect([claimOf(widget), rectOf(widget)]).toEqual([
      [35, 12],
      [3, 1, 195, 98],
    ]);
  });
});

describe('boxes', () => {
  const widths = (box) => box.children.map(({ rect }) => rect.width);

  test('weights share what fixed cells leave, and set the claim', () => {
    const box = setup().gui.add(new HBox());
    box.add(block(0, 0), 20);
    box.add(block(30, 0));
    box.add(block(10, 0), { weight: 2 });
    expect([widths(box), box.claimedWidth]).toEqual([[20, 60, 120], 110]);
  });

  test('children go in at either end or at an index, and a replacement keeps the cell', () => {
    const box = setup().gui.add(new HBox());
    const middle = box.add(block(1, 1), 30);
    box.packFront(block(5, 1));
    box.addFront(block(1, 1), 7);
    box.insert(block(1, 1), 2, 9);
    box.pack(block(11, 1));
    const replacement = box.replace(middle, block(2, 1));
    expect([widths(box), box.children.indexOf(replacement), middle.parent]).toEqual([[7, 5, 9, 30, 11], 3, null]);
    box.setCellSize(replacement, 'expand');
    expect(replacement.rect.width).toBe(168);
  });

  test('cells with no size follow defaultCellSize when it changes', () => {
    const box = setup().gui.add(new VBox());
    const child = box.add(block(1, 1));
    box.defaultCellSize = 25;
    expect(child.rect.height).toBe(25);
  });
});

describe('Grid', () => {
  test('a span covers its tracks and the gaps between them', () => {
    const grid = setup().gui.add(new Grid({ cellPadding: 10, numCols: 3 }));
    const wide = grid.add(0, 0, block(0, 0), { colSpan: 2 });
    const tall = grid.add(0, 2, block(0, 0), { rowSpan: 2 });
    expect([rectOf(wide), rectOf(tall), grid.numRows]).toEqual([[0, 0, 130, 45], [140, 0, 60, 100], 2]);
    expect([grid.childAt(0, 1) === wide, grid.childAt(1, 2) === tall, grid.childAt(1, 0)]).toEqual([true, true, null]);
  });

  test('a span grows the expanding tracks under it, or else all of them', () => {
    const grid = setup().gui.add(new Grid({ defaultColWidth: 0, alignment: 'top left' }));
    const cells = [0, 1].map((col) => grid.add(0, col, block(10, 1)));
    grid.add(1, 0, block(100, 1), { colSpan: 2 });
    expect(cells.map(({ rect }) => rect.width)).toEqual([50, 50]);
    grid.setColWidth(1, 'expand');
    expect(cells.map(({ rect }) => rect.width)).toEqual([10, 90]);
  });

  test('a child replaces one that starts in its cell, and other overlaps are refused', () => {
    const grid = new Grid();
    const old = grid.add(0, 0, block(1, 1));
    const wide = grid.add(0, 0, block(1, 1), { colSpan: 2 });
    expect([old.parent, grid.childAt(0, 0) === wide]).toEqual([null, true]);
    expect(() => grid.add(0, 1, old)).toThrow(/would overlap/);
    expect(() => grid.add(-1, 0, old)).toThrow(/row = -1 is out of range/);
    expect(() => grid.add(1, 0, old, { colspan: 2 })).toThrow(/Did you mean "colSpan"/);
    grid.remove(wide);
    expect(grid.add(0, 1, old).parent).toBe(grid);
  });

  test('overlaps with a very large span are found from both sides', () => {
    const grid = new Grid();
    const large = grid.add(1, 1, block(1, 1), { rowSpan: 900, colSpan: 900 });
    grid.add(0, 950, block(1, 1));
    expect(grid.childAt(500, 500)).toBe(large);
    expect(() => grid.add(0, 901, block(1, 1), { rowSpan: 99, colSpan: 99 })).toThrow(/would overlap/);
  });

  test('a row of collapsed children gives up its gap, and an empty row keeps it', () => {
    const grid = new Grid({ cellPadding: 5, defaultRowHeight: 0, numRows: 3 });
    grid.add(0, 0, block(1, 10));
    const second = grid.add(1, 0, block(1, 10));
    expect(grid.claimedHeight).toBe(30);
    second.collapsed = true;
    expect(grid.claimedHeight).toBe(15);
  });
});

describe('Board', () => {
  test('move replaces the pin, and right and bottom measure from their edges', () => {
    const board = setup().gui.add(new Board());
    const child = board.add(block(20, 10), { left: 5, top: 5, width: 50 });
    board.move(child, { right: '10%', bottom: 10 });
    expect([rectOf(child), claimOf(board)]).toEqual([
      [160, 80, 20, 10],
      [23, 20],
    ]);
  });

  test('a pin that no size satisfies claims the child alone, and claim: false nothing', () => {
    const board = setup().gui.add(new Board());
    const child = board.add(block(20, 10), { left: '100%', top: -5 });
    expect(claimOf(board)).toEqual([20, 10]);
    board.move(child, { left: 900, top: 0, claim: false });
    expect([claimOf(board), child.rect.x]).toEqual([[0, 0], 900]);
  });

  test.each([
    [{ left: 0 }, /exactly one of top, bottom, centerY/],
    [{ left: 0, centerX: 0, top: 0 }, /has left and centerX/],
    [{ left: '5px', top: 0 }, /left is not a length/],
    [{ left: 0, top: 0, width: -1 }, /width is negative/],
    [{ centreX: 0, top: 0 }, /Did you mean "centerX"/],
    [undefined, /pin = undefined is not an object/],
  ])('the pin %j is refused', (pin, message) => {
    const board = new Board();
    expect(() => board.add(block(1, 1), pin)).toThrow(message);
    expect(board.children).toEqual([]);
  });
});

describe('Deck', () => {
  test('it shows its first state until told otherwise, and claims for all', () => {
    const deck = new Deck();
    const [a, b] = [deck.addState('a', block(30, 5)), deck.addState('b', block(5, 40))];
    expect([deck.state, a.isHidden, b.isHidden, claimOf(deck)]).toEqual(['a', false, true, [30, 40]]);
    deck.state = 'b';
    expect([a.isHidden, b.isHidden]).toEqual([true, false]);
    expect(() => (deck.state = 'c')).toThrow(/"c" is not one of its states. Use one of: a, b/);
    const replacement = deck.addState('b', block(1, 1));
    expect([deck.states, replacement.isHidden, b.parent, b.isHidden]).toEqual([['a', 'b'], false, null, false]);
  });
});

describe('Flow', () => {
  test('it wraps into rows that are as tall as their tallest child', () => {
    const { gui } = setup(100, 100);
    const flow = gui.add(new Flow({ cellPadding: 4, cellAlignment: 'bottom' }));
    const children = [10, 20, 10].map((height) => flow.add(block(48, height)));
    expect(children.map(rectOf)).toEqual([
      [0, 10, 48, 10],
      [52, 0, 48, 20],
      [0, 24, 48, 10],
    ]);
    expect([...claimOf(flow), flow.preferredWidth]).toEqual([48, 34, 152]);
    flow.rowAlignment = 'center';
    expect(children[2].rect.x).toBe(26);
    gui.resize(152, 100);
    expect(flow.claimedHeight).toBe(20);
  });
});

describe('height for width', () => {
  const wrappers = {
    Bin: (child) => new Bin().add(child).parent,
    Frame: (child) => new Frame().add(child).parent,
    Stack: (child) => new Stack().add(child).parent,
    Deck: (child) => new Deck().addState('a', child).parent,
    HBox: (child) => new HBox().pack(child).parent,
    VBox: (child) => new VBox().pack(child).parent,
    Grid: (child) => new Grid().add(0, 0, child).parent,
    Flow: (child) => new Flow().add(child).parent,
    Board: (child) => new Board().add(child, { left: 0, top: 0 }).parent,
  };

  test.each(Object.keys(wrappers))('%s passes up the preferred width and the height', (name) => {
    const { gui } = setup(300, 100);
    const fluid = new Fluid();
    const outer = gui.add(wrappers[name](fluid));
    outer.alignment = 'top left';
    expect([rectOf(fluid), claimOf(outer)]).toEqual([
      [0, 0, 200, 10],
      [20, 10],
    ]);
    gui.resize(50, 100);
    expect([rectOf(fluid), claimOf(outer)]).toEqual([
      [0, 0, 50, 40],
      [20, 40],
    ]);
  });

  test('packed cells grow toward their preferred width while room is left, and sized ones do not', () => {
    const box = setup(200, 100).gui.add(new HBox());
    const cells = [box.pack(new Fluid()), box.add(new Fluid(), 40), box.add(block(60, 0))];
    expect(cells.map(({ rect }) => rect.width)).toEqual([100, 40, 60]);
  });

  test('a height hook with no preferred width is asked too', () => {
    class Square extends Widget {
      doClaimHeight(width) {
        return width;
      }
    }
    const column = setup(60, 100).gui.add(new VBox());
    column.pack(new Square());
    expect(column.pack(block(1, 1)).rect.y).toBe(60);
  });
});

describe('overflow', () => {
  function crowded(options) {
    const parts = setup(100, 100, options);
    const events = [];
    parts.gui.on('overflow', (event) => events.push(event));
    const column = parts.gui.add(new VBox());
    column.pack(block(10, 20));
    return { ...parts, events, culprit: column.pack(block(10, 180)) };
  }

  test('the GUI scales down to fit, names the culprit once, and still takes clicks where it shows', () => {
    const { gui, events, culprit } = crowded();
    expect(rectOf(culprit)).toEqual([0, 10, 100, 90]);
    expect([gui.widgetAt(50, 12) === culprit, gui.widgetAt(50, 8) === culprit]).toEqual([true, false]);
    culprit.repack();
    gui.frame();
    expect(events.map(({ widget, scale, claimedHeight }) => [widget === culprit, scale, claimedHeight])).toEqual([
      [true, 0.5, 200],
    ]);
    culprit.minHeight = 50;
    expect(rectOf(culprit)).toEqual([0, 20, 100, 50]);
  });

  test('by option it clips', () => {
    const { events, culprit } = crowded({ overflow: 'clip' });
    expect([rectOf(culprit), events[0].scale]).toEqual([[0, 20, 100, 180], 1]);
  });

  test('long wrapped text is scaled no further than it must be', () => {
    const { gui } = setup(200, 100);
    const label = gui.add(new Label('word '.repeat(200), { wrap: true, fontName: FONT, alignment: 'fill top' }));
    expect(label.rect.height).toBeGreaterThan(85);
    expect(label.rect.height).toBeLessThanOrEqual(100);
  });

  test('a canvas of no size does not throw', () => {
    const { gui, culprit } = crowded();
    gui.resize(0, 0);
    gui.frame();
    expect(rectOf(culprit).every(Number.isFinite)).toBe(true);
  });
});

describe('hooks that misbehave', () => {
  class Restless extends Widget {
    width = 1;
    doClaim() {
      return { width: this.width, height: 1 };
    }
    doResize() {
      this.width = 3 - this.width;
      this.repack();
    }
  }

  test('layout that never settles is refused, and the GUI carries on', () => {
    const { gui } = setup();
    const restless = gui.add(new Restless());
    expect(() => gui.frame()).toThrow(/Gui > Restless: layout did not settle/);
    gui.remove(restless);
    expect(rectOf(gui.add(block(1, 1)))).toEqual([0, 0, 200, 100]);
  });

  test('so is a repack handler that keeps changing the layout', () => {
    const { gui } = setup();
    const errors = errorsOf(gui);
    const widget = gui.add(block(1, 1, { onRepack: () => (widget.minWidth = 3 - widget.claimedWidth) }));
    gui.frame();
    expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/did not settle/)]);
  });

  test('layout that settles after a few rounds is fine', () => {
    class Grower extends Spacer {
      doResize() {
        if (this.minWidth < 5) this.minWidth++;
      }
    }
    expect(setup().gui.add(new Grower()).claimedWidth).toBe(5);
  });

  test.each([
    ['doClaim', () => ({ width: NaN, height: 1 }), /doClaim\(\) returned { width: NaN, height: 1 }/],
    ['doClaim', () => [1, 2], /doClaim\(\) returned \[1, 2\]/],
    ['doClaimHeight', () => -1, /doClaimHeight\(\) returned -1/],
    ['doResizeChildren', () => null.x, /null/],
    ['doDraw', () => null.x, /null/],
  ])('a bad %s is reported, and the siblings are unharmed', (hook, implementation, message) => {
    class Faulty extends Widget {}
    Faulty.prototype[hook] = implementation;
    const { gui } = setup();
    const errors = errorsOf(gui);
    const box = gui.add(new HBox());
    box.add(new Faulty());
    const sibling = box.add(block(1, 1));
    gui.frame();
    expect([errors[0].message, rectOf(sibling)]).toEqual([expect.stringMatching(message), [100, 0, 100, 100]]);
  });
});
