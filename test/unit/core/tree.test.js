import { Bin, Button, Frame, Grid, Gui, HBox, Label, Spacer, Stack, UsageError, VBox, Widget } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { claimOf, errorsOf, FONT, record, rectOf, setup } from '../../support/gui.js';

const block = (minWidth = 10, minHeight = 10) => new Spacer({ minWidth, minHeight });

describe('attaching', () => {
  test('a subtree hears of joining and leaving a GUI, parents first, and not before', () => {
    const { gui } = setup();
    const [box, leaf] = [new VBox(), block()];
    const log = record({ box, leaf }, ['attach', 'detach', 'attachChild', 'detachChild']);
    box.add(leaf);
    expect([log.splice(0), leaf.isAttached, Gui.of(leaf)]).toEqual([['box attachChild'], false, null]);
    gui.add(box);
    expect([log.splice(0), leaf.isAttached, Gui.of(leaf) === gui]).toEqual([['box attach', 'leaf attach'], true, true]);
    gui.remove(box);
    expect([log, box.parent, rectOf(leaf)]).toEqual([['box detach', 'leaf detach'], null, [0, 0, 0, 0]]);
  });

  test('the hooks run in order, with no super calls', () => {
    const log = [];
    class Spy extends Widget {}
    for (const hook of ['doAttach', 'doResize', 'doRegroup', 'doDraw', 'doUndraw', 'doDetach']) {
      Spy.prototype[hook] = () => void log.push(hook);
    }
    const { gui } = setup();
    const spy = gui.add(new Spy());
    gui.frame();
    gui.remove(spy);
    expect(log).toEqual(['doAttach', 'doResize', 'doRegroup', 'doDraw', 'doUndraw', 'doDetach']);
  });

  test('a widget that its attach handler removes leaves its children unannounced', () => {
    const { gui } = setup();
    const box = new VBox({ onAttach: () => gui.remove(box) });
    const log = record({ box, leaf: box.add(block()) }, ['detach']);
    gui.add(box);
    expect([log, gui.children]).toEqual([['box detach'], []]);
  });

  test('a widget moves between GUIs, and takes the new theme', () => {
    const [bare, themed] = [setup().gui, setup(200, 100, { theme: undefined }).gui];
    const button = bare.add(new Button('Go'));
    const before = button.claimedWidth;
    bare.remove(button);
    expect(themed.add(button).claimedWidth).toBe(before + 40);
  });

  test('children is a snapshot, so a loop can remove them', () => {
    const box = new HBox();
    for (let count = 0; count < 4; count++) box.add(block());
    for (const child of box.children) box.remove(child);
    expect(box.children).toEqual([]);
  });

  test('a widget outside a GUI has a claim, which follows changes', () => {
    const box = new HBox({ cellPadding: 5 });
    const first = box.pack(block(20, 8));
    box.pack(block());
    expect(claimOf(box)).toEqual([35, 10]);
    first.minHeight = 30;
    expect(claimOf(box)).toEqual([35, 30]);
  });
});

describe('hiding and disabling', () => {
  function row() {
    const { gui } = setup();
    const box = gui.add(new HBox({ cellPadding: 5 }));
    const bin = box.pack(new Bin());
    return { gui, box, bin, inner: bin.add(block()), after: box.pack(block()) };
  }

  test('a hidden widget keeps its space, and a collapsed one gives it up with its gap', () => {
    const { bin, inner, after } = row();
    bin.hide();
    expect([after.rect.x, inner.isHidden]).toEqual([15, true]);
    bin.unhide();
    bin.collapsed = true;
    expect([after.rect.x, inner.isHidden, claimOf(bin), rectOf(inner)]).toEqual([0, true, [0, 0], [0, 0, 0, 0]]);
    bin.collapsed = false;
    expect([after.rect.x, inner.isHidden]).toEqual([15, false]);
  });

  test('a descendant keeps its own state under that of its ancestor', () => {
    const { bin, inner } = row();
    const log = record({ bin, inner }, ['enable', 'disable']);
    bin.disable();
    inner.disable();
    bin.enable();
    expect([log, inner.isEnabled]).toEqual([['bin disable', 'inner disable', 'bin enable'], false]);
  });

  test('a widget takes on the state of a new parent, and drops it on leaving', () => {
    const stack = new Stack({ hidden: true, disabled: true });
    const child = stack.add(block());
    expect([child.isHidden, child.isEnabled]).toEqual([true, false]);
    stack.remove(child);
    expect([child.isHidden, child.isEnabled]).toEqual([false, true]);
  });
});

describe('bad edits are refused, and change nothing', () => {
  test.each([
    ['itself', ({ inner }) => inner.add(inner), /cycle/],
    ['an ancestor', ({ inner, outer }) => inner.add(outer), /cycle/],
    ['a second parent', ({ outer, leaf }) => outer.add(leaf), /already has a parent/],
    ['a Gui', ({ inner }) => inner.add(setup().gui), /always the root/],
    ['text', ({ inner }) => inner.add('Play'), /"Play" is not a widget/],
    ['null', ({ inner }) => inner.add(null), /null is not a widget/],
    ['a class', ({ inner }) => inner.add(Label), /Make one with "new"/],
    ['a bad cell size', ({ outer }) => outer.add(block(), NaN), /size = NaN is not a track size/],
    ['a bad index', ({ outer }) => outer.insert(block(), 5), /index = 5 is out of range/],
    ['removing a stranger', ({ outer, leaf }) => outer.remove(leaf), /is not one of its children/],
    ['replacing by a widget in use', ({ outer, inner, leaf }) => outer.replace(inner, leaf), /already has a parent/],
  ])('%s', (_, edit, message) => {
    const outer = setup().gui.add(new VBox());
    const inner = outer.add(new Bin());
    const leaf = inner.add(block());
    expect(() => edit({ outer, inner, leaf })).toThrow(UsageError);
    expect(() => edit({ outer, inner, leaf })).toThrow(message);
    expect([outer.children.length, outer.firstChild === inner, inner.child === leaf, rectOf(leaf)]).toEqual([
      1,
      true,
      true,
      [0, 0, 200, 100],
    ]);
  });

  test('an error names the widget by its path', () => {
    class MenuButton extends Button {}
    const button = setup().gui.add(new VBox()).pack(new MenuButton('Play'));
    expect(() => (button.alignment = 'centre')).toThrow(
      'Gui > VBox > MenuButton "Play": alignment = "centre" is not an alignment. Did you mean "center"?',
    );
    expect(button.alignment).toBe('center');
  });

  test('doDraw may not change the tree', () => {
    const { gui } = setup();
    const errors = errorsOf(gui);
    gui.add(
      new (class extends Widget {
        doDraw() {
          gui.add(block());
        }
      })(),
    );
    gui.frame();
    expect([errors[0].message, gui.children.length]).toEqual([expect.stringMatching(/cannot change during doDraw/), 1]);
  });

  test('a destroyed GUI takes no widgets and no input, and leaves its canvas clear', () => {
    const { gui, click, inked } = setup();
    const button = gui.add(new Button({ alignment: 'fill', baseColor: 'red' }));
    gui.frame();
    gui.destroy();
    gui.destroy();
    expect([button.parent, click([5, 5]), gui.frame(), inked()]).toEqual([null, false, false, null]);
    expect(() => gui.add(block())).toThrow(/destroyed/);
  });
});

describe('nesting', () => {
  test('1,000 levels lay out, paint and route, and one more is refused', () => {
    const { gui, click, inked } = setup();
    let parent = gui;
    for (let level = 2; level < 1000; level++) {
      const child = new [HBox, VBox, Grid, Frame][(level + 2) % 4]({ alignment: 'fill' });
      parent = parent instanceof Grid ? parent.add(0, 0, child) : parent.add(child);
    }
    let clicks = 0;
    const label = parent.add(
      new Label('deep down '.repeat(4), {
        fontName: FONT,
        wrap: true,
        backgroundColor: 'red',
        onClick: () => clicks++,
      }),
    );
    click(label);
    expect([clicks, inked(), gui.claimedHeight]).toEqual([1, [0, 0, 200, 100], 38]);
    const tooDeep = new Bin();
    tooDeep.add(block());
    expect(() => parent.add(tooDeep)).toThrow(/^Gui > HBox > VBox > \(990 more\).*1,000 levels/);
  });

  test('the limit holds for a tree built from the leaves up, and counts only what is still there', () => {
    let top = new Bin();
    const wrap = () => {
      const bin = new Bin();
      bin.add(top);
      top = bin;
    };
    for (let level = 1; level < 1000; level++) wrap();
    expect(wrap).toThrow(/1,000 levels/);
    top.child.clear();
    expect(wrap).not.toThrow();
  });
});
