import { Image as NodeImage } from '@napi-rs/canvas';
import { Background, Bin, Board, Deck, HBox, Image, Label, Spacer, Widget } from 'gesso-gui';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { BLUE, CLEAR, Grouper, LIME, RED, setup } from '../../support/gui.js';

const YELLOW = [255, 255, 0, 255];

describe('debugPlacementProblems', () => {
  const subject = (options) =>
    new Spacer({ minWidth: 40, minHeight: 20, padding: 10, alignment: 'center', ...options });

  test('draws three rectangles above everything, until it is removed', () => {
    const { gui, pixel, inked } = setup(200, 200);
    const widget = subject();
    const remove = widget.debugPlacementProblems();
    gui.add(widget);
    const cover = gui.add(new Background({ color: 'lime' }));
    expect([0, 35, 70, 75, 80, 85].map((x) => pixel(x, 100))).toEqual([YELLOW, LIME, RED, LIME, BLUE, LIME]);
    gui.remove(cover);
    remove();
    expect(inked()).toBeNull();
  });

  test('keeps all three visible where they coincide, in the colours given', () => {
    const { gui, pixel } = setup(200, 200);
    gui
      .add(new Bin({ alignment: 'center' }))
      .add(subject({ padding: 0 }))
      .debugPlacementProblems({ assigned: 'lime' });
    expect([79, 80, 82, 84, 86].map((x) => pixel(x, 100))).toEqual([CLEAR, LIME, RED, BLUE, CLEAR]);
  });

  test('writes the sizes, and writes them again when they change', () => {
    const { gui, canvas } = setup(200, 200);
    const fillText = vi.spyOn(canvas.getContext('2d'), 'fillText');
    const written = () => (fillText.mockClear(), gui.frame(), [...new Set(fillText.mock.calls.map(([text]) => text))]);
    const widget = gui.add(subject());
    widget.debugPlacementProblems();
    expect(written()).toEqual(['assigned 200 × 200', 'claimed  60 × 40', 'content  40 × 20']);
    widget.minWidth = 50;
    expect(written()).toContain('content  50 × 20');
  });

  test('follows the widget through layout and scrolling, and leaves with it', () => {
    const { gui, pixel, inked } = setup(200, 200);
    const pane = gui.add(new Grouper());
    const widget = pane.add(subject());
    widget.debugPlacementProblems();
    gui.frame();
    widget.alignment = 'right';
    expect([pixel(80, 100), pixel(150, 100)]).toEqual([CLEAR, BLUE]);
    pane.group = { transform: { y: -50 } };
    expect([pixel(150, 50), pixel(190, 105)[2] === 255]).toEqual([BLUE, false]);
    gui.remove(pane);
    expect(inked()).toBeNull();
  });

  test('changes neither layout nor input', () => {
    const { gui, click } = setup();
    gui.add(subject()).debugPlacementProblems();
    expect([gui.children.length, click([1, 1])]).toEqual([1, false]);
  });
});

describe('debugDrawingProblems', () => {
  beforeEach(() => vi.spyOn(console, 'log').mockImplementation(() => {}));
  afterEach(() => vi.restoreAllMocks());

  const red = (options) => new Background({ color: 'red', ...options });
  class Neglectful extends Widget {
    add = (child) => this.attachChild(child);
    doResizeChildren() {}
  }

  test.each([
    [() => new Bin().add(red()), /not attached to a GUI. Add its ancestor Bin/],
    [(gui) => gui.add(new Bin({ hidden: true })).add(red()), /hide\(\) was called on its ancestor Gui > Bin/],
    [(gui) => gui.add(red({ collapsed: true })), /it is collapsed/],
    [(gui) => gui.add(new Deck({ state: 'b' })).addState('a', red()), /Gui > Deck is not showing it/],
    [(gui) => gui.add(new HBox()).pack(red()), /no size: it claims a width of 0\./],
    [(gui) => gui.add(new Bin({ alignment: 'center' })).add(red()), /claims a width of 0, so Gui > Bin shrinks/],
    [(gui) => gui.add(new Neglectful()).add(red()), /Gui > Neglectful never placed its child/],
    [(gui) => gui.add(red({ transform: { scale: 0 } })), /scales it to 0/],
    [
      (gui) =>
        Object.assign(gui.add(new Grouper()), { group: { clip: { x: 0, y: 0, width: 5, height: 5 } } }).add(
          red({ padding: 9 }),
        ),
      /clipped away by Gui > Grouper/,
    ],
    [
      (gui) => gui.add(new Board()).add(red(), { left: 500, top: 0, width: 9, height: 9, claim: false }),
      /off screen, at 500, 0/,
    ],
    [(gui) => gui.add(new Bin({ opacity: 0 })).add(red()), /transparent, because its ancestor Gui > Bin/],
    [(gui) => [gui.add(new Label('x')), gui.add(new Bin()).add(red())][0], /covered by Gui > Bin > Background/],
    [(gui) => gui.add(new Bin()).add(new Label()).parent, /nothing to draw/],
    [(gui) => gui.add(new Label('x', { color: null })), /nothing to draw/],
  ])('returns and logs the one reason: %#', (make, reason) => {
    const problems = make(setup().gui).debugDrawingProblems();
    expect(problems).toEqual([expect.stringMatching(reason)]);
    expect(console.log).toHaveBeenCalledWith(problems[0]);
  });

  test('names an image that has not loaded', () => {
    expect(
      setup()
        .gui.add(new Image({ image: new NodeImage() }))
        .debugDrawingProblems()[0],
    ).toMatch(/still loading, or has failed/);
  });

  test('finds nothing wrong with a widget that shows', () => {
    const { gui } = setup();
    const widget = gui.add(red());
    gui.add(new Label('on top'));
    expect(widget.debugDrawingProblems()).toEqual([]);
  });
});
