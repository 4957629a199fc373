import { Board, Box, Button, Checkbox, Flow, Form, Grid, HBox, Label, RichLabel, VBox } from 'gesso-gui';
import { explainSize, lintLayout } from 'gesso-gui/debug';
import { describe, expect, test } from 'vitest';
import { block, play } from '../../support/controls.js';
import { drawnText, rectOf, setup } from '../../support/gui.js';

const xsOf = ({ children }) => children.map(({ rect }) => rect.x);
const widthsOf = ({ children }) => children.map(({ rect }) => rect.width);

describe('justify', () => {
  const cases = [
    ['start', [0, 30, 60]],
    ['center', [60, 90, 120]],
    ['end', [120, 150, 180]],
    ['between', [0, 90, 180]],
    ['around', [20, 90, 160]],
    ['evenly', [30, 90, 150]],
  ];

  test.each(cases)('"%s" puts three cells at %j in every kind of line', (justify, starts) => {
    for (const [Type, options] of [
      [HBox],
      [Box],
      [Flow, { rowAlignment: 'right' }],
      [VBox],
      [Box, { orientation: 'vertical' }],
    ]) {
      const line = setup(200, 200).gui.add(new Type({ justify, cellPadding: 10, ...options }));
      for (let count = 0; count < 3; count++) line.add(block(20, 20), 0);
      const axis = Type === VBox || options?.orientation ? 'y' : 'x';
      expect(line.children.map(({ rect }) => rect[axis])).toEqual(starts);
    }
  });

  test('in a long box, a change at the end moves the cells at the start', () => {
    const row = setup(1000, 20).gui.add(new HBox({ justify: 'end', defaultCellSize: 0 }));
    for (let count = 0; count < 200; count++) row.add(block(2, 2));
    expect(row.firstChild.rect.x).toBe(600);
    row.add(block(50, 2));
    expect(row.firstChild.rect.x).toBe(550);
    row.justify = null;
    expect(row.firstChild.rect.x).toBe(0);
  });

  test('a wrong value is refused', () => {
    expect(() => new HBox({ justify: 'space-between' })).toThrow(/Use one of: start, center, end, between/);
  });
});

describe('tracks', () => {
  test.each([
    [['25%', '25%', '25%', '25%'], 10, [40, 40, 40, 40]],
    [['30%', 'expand'], 0, [57, 133]],
    [[{ max: 40 }, 'expand'], 0, [40, 150]],
    [[{ max: 400 }, 'expand'], 0, [95, 95]],
    [[{ weight: 3, max: 100 }, { max: 30 }], 0, [100, 30]],
    [['100%', 0], 0, [180, 10]],
    [['1%', { max: 2 }], 0, [10, 10]],
  ])('%j with a gap of %d share 190 as %j', (sizes, cellPadding, widths) => {
    for (const Type of [HBox, Box, Grid]) {
      const line = setup(190, 50).gui.add(new Type({ cellPadding }));
      sizes.forEach((size, col) => {
        if (Type !== Grid) return line.add(block(10, 10), size);
        line.add(0, col, block(10, 10));
        line.setColWidth(col, size);
      });
      expect(widthsOf(line)).toEqual(widths);
    }
  });

  test('room that capped cells leave is justified, and explainSize names the cap', () => {
    const row = setup().gui.add(new HBox({ justify: 'center', defaultCellSize: { max: 60 } }));
    const [first] = [row.add(block(1, 1)), row.add(block(1, 1))];
    expect(xsOf(row)).toEqual([40, 100]);
    expect(explainSize(first)).toContain('in a cell of at most 60');
  });

  test.each(['-5%', '5', {}, { max: -1 }, { weight: 0, max: 5 }, null])('%j is no track size', (size) => {
    const row = new HBox();
    expect(() => row.add(block(1, 1), size)).toThrow(/is not a track size/);
    expect(row.childCount).toBe(0);
  });
});

describe('baselines', () => {
  const texts = () => [
    new Label('small', { fontSize: 10 }),
    new Label('large', { fontSize: 34, padding: { top: 5 } }),
    new Button('button'),
    new Checkbox('check'),
    new Form({ text: 'field' }),
    new RichLabel('rich[size=26]er[/size]'),
  ];
  const baselinesOf = (screen) => new Set(drawnText(screen).map(({ y }) => y));

  test.each([Box, Flow, Grid])('all kinds of text share one baseline', (Type) => {
    const screen = play(900, 200);
    const row = screen.gui.add(new Type({ alignment: 'top left', alignBaselines: true }));
    texts().forEach((child, col) => (Type === Grid ? row.add(0, col, child) : row.add(child, 0)));
    if (Type === Grid) row.defaultColWidth = 0;
    expect(drawnText(screen)).toHaveLength(7);
    expect(baselinesOf(screen).size).toBe(1);
    row.alignBaselines = false;
    expect(baselinesOf(screen).size).toBeGreaterThan(2);
  });

  test('text that moves inside a child of the same size is followed', () => {
    const screen = play();
    const row = screen.gui.add(new Box({ alignBaselines: true }));
    const tall = row.pack(new Label('a', { sizeHint: [0, 80] }));
    row.pack(new Label('b'));
    screen.gui.frame();
    tall.textAlignment = 'bottom';
    expect(baselinesOf(screen).size).toBe(1);
    expect(row.claimedHeight).toBe(80);
  });
});

describe('gaps and overlaps', () => {
  test('a Flow and a Grid take separate gaps for rows and columns', () => {
    const flow = setup(70, 100).gui.add(new Flow({ rowGap: 3, columnGap: 10, cellPadding: 99 }));
    const grid = setup(70, 100).gui.add(new Grid({ rowGap: 3, cellPadding: 10, numCols: 2, defaultRowHeight: 0 }));
    for (let count = 0; count < 3; count++) {
      flow.add(block(30, 20));
      grid.append(block(30, 20));
    }
    const rects = [
      [0, 0, 30, 20],
      [40, 0, 30, 20],
      [0, 23, 30, 20],
    ];
    expect(flow.children.map(rectOf)).toEqual(rects);
    expect(grid.children.map(rectOf)).toEqual(rects);
  });

  test('a hand of cards overlaps only as far as it must, the later card takes the click, and lint allows it', () => {
    const { gui } = play(400, 100);
    const hand = gui.add(new Box({ cellPadding: 4, maxOverlap: 70, defaultCellSize: 0, justify: 'center' }));
    const deal = () => hand.add(new Button('A', { sizeHint: [100, 60] }));
    deal();
    deal();
    expect(xsOf(hand)).toEqual([98, 202]);
    for (let count = 0; count < 4; count++) deal();
    expect(xsOf(hand)).toEqual([0, 60, 120, 180, 240, 300]);
    expect(hand.claimedWidth).toBe(250);
    expect(gui.widgetAt(80, 50)).toBe(hand.children[1]);
    expect(lintLayout(gui)).toEqual([]);
  });

  test('a negative cellPadding always overlaps, but never turns the order round', () => {
    const stack = setup().gui.add(new Box({ cellPadding: -15, defaultCellSize: 0 }));
    for (let count = 0; count < 3; count++) stack.add(block(40, 10));
    expect(xsOf(stack)).toEqual([0, 25, 50]);
    stack.cellPadding = -500;
    expect(xsOf(stack)).toEqual([0, 0, 0]);
  });
});

describe('a grid that places its children', () => {
  const cellsOf = (grid) => grid.children.map(({ rect }) => `${rect.y / 10},${rect.x / 50}`).join(' ');

  test('they go round pinned children and spans, and close up when one goes', () => {
    const grid = setup(150, 100).gui.add(new Grid({ numCols: 3, defaultRowHeight: 10 }));
    grid.add(0, 1, block(1, 1));
    const tall = grid.append(block(1, 1), { rowSpan: 2 });
    grid.append(block(1, 1));
    const wide = grid.append(block(1, 1), { colSpan: 2 });
    grid.append(block(1, 1));
    expect(cellsOf(grid)).toBe('0,1 0,0 0,2 1,1 2,0');
    expect(grid.childAt(1, 2)).toBe(wide);
    expect(grid.numRows).toBe(3);
    grid.remove(tall);
    expect(cellsOf(grid)).toBe('0,1 0,0 1,0 1,2');
  });

  test('with minColWidth, the columns are as many as fit', () => {
    const { gui } = setup(330, 200);
    const grid = gui.add(new Grid({ minColWidth: 100, cellPadding: 10, alignment: 'fill top' }));
    for (let count = 0; count < 5; count++) grid.append(block(10, 20));
    expect({ columns: grid.numCols, height: grid.rect.height }).toEqual({ columns: 3, height: 50 });
    gui.resize(319, 200);
    expect({ columns: grid.numCols, height: grid.rect.height }).toEqual({ columns: 2, height: 80 });
    grid.firstChild.minWidth = 200;
    expect(widthsOf(grid)).toEqual(Array(5).fill(319));
  });

  test('a bad span is refused', () => {
    expect(() => new Grid().append(block(1, 1), { colSpan: 0 })).toThrow(/colSpan is out of range/);
  });
});

describe('pins to both edges', () => {
  test('the child stretches between them, and the board claims room for it', () => {
    const board = setup().gui.add(new Board());
    const bar = board.add(block(30, 10), { left: 10, right: '25%', top: 5, bottom: 15 });
    expect(rectOf(bar)).toEqual([10, 5, 140, 80]);
    expect([board.claimedWidth, board.claimedHeight]).toEqual([54, 30]);
  });

  test('a width as well is refused', () => {
    expect(() => new Board().add(block(1, 1), { left: 0, right: 0, width: 5, top: 0 })).toThrow(/which set its width/);
  });
});
