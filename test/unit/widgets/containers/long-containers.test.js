import { Board, HBox, Label, ScrollBox, Spacer, VBox } from 'gesso-gui';
import { watchFrames } from 'gesso-gui/debug';
import { describe, expect, test } from 'vitest';
import { rectOf, setup } from '../../../support/gui.js';
import { randomFrom } from '../../../support/random-gui.js';

/** A subclass that notes each of its widgets whose size, state or hooks anything asks for. */
function watched(Base) {
  const visited = new Set();
  class Watched extends Base {}
  for (const name of ['claimedWidth', 'claimedHeight', 'preferredWidth', 'collapsed', 'focusable']) {
    Object.defineProperty(Watched.prototype, name, {
      get() {
        visited.add(this);
        return Reflect.get(Base.prototype, name, this);
      },
    });
  }
  for (const name of ['claimHeightAt', 'doClaim', 'doResize', 'doRegroup']) {
    Watched.prototype[name] = function (...args) {
      visited.add(this);
      return Base.prototype[name].apply(this, args);
    };
  }
  return { Watched, visited };
}

describe.each([
  ['a VBox', VBox],
  ['an HBox', HBox],
])('in %s of 10,000', (_, Box) => {
  const { Watched, visited } = watched(Spacer);
  const cell = (side = 10) => new Watched({ minWidth: side, minHeight: side });
  const { gui } = setup(100, 100, { overflow: 'clip' });
  const box = gui.add(new Box({ cellPadding: 1 }));
  const cells = Array.from({ length: 10_000 }, () => box.pack(cell()));

  function visitsOf(change) {
    gui.frame();
    visited.clear();
    change();
    gui.frame();
    return visited.size;
  }

  test('adding a child visits that child alone', () => {
    expect(visitsOf(() => box.pack(cell()))).toBe(1);
  });

  test('removing the last visits none', () => {
    const last = box.children.at(-1);
    expect(visitsOf(() => box.remove(last))).toBe(0);
  });

  test('resizing one visits none of those before it', () => {
    expect(visitsOf(() => (cells[9990][Box === VBox ? 'minHeight' : 'minWidth'] = 30))).toBe(1);
    expect(cells[9999].rect[Box === VBox ? 'y' : 'x']).toBe(9999 * 11 + 20);
  });
});

test('a new line in a scrolling log of wrapped text visits no older line', () => {
  const { Watched, visited } = watched(Label);
  const { gui } = setup(200, 100, { theme: undefined });
  const log = gui.add(new ScrollBox({ stickToBottom: true })).add(new VBox());
  const say = () => log.pack(new Watched('Somebody says something that has to wrap', { wrap: true }));
  for (let count = 0; count < 500; count++) say();
  for (let count = 0; count < 2; count++) [say(), gui.frame()];
  visited.clear();
  const line = say();
  gui.frame();
  expect([...visited]).toEqual([line]);
  expect(line.visibleRect).not.toBeNull();
});

test.each([
  [VBox, 'ltr'],
  [HBox, 'ltr'],
  [HBox, 'rtl'],
])('after random edits, a long box (%#) equals a fresh one', (Box, layoutDirection) => {
  const random = randomFrom(7);
  const specOf = () => ({
    text: random.pick(['a', 'one two', 'one two three four']),
    wrap: random.chance(0.2),
    collapsed: random.chance(0.1),
    size: random.pick([0, 0, 0, 0, 21.5]),
  });
  const labelOf = ({ text, wrap, collapsed }) => new Label(text, { wrap, collapsed });
  const specs = Array.from({ length: 150 }, specOf);
  const styles = { layoutDirection };
  function build() {
    const { gui } = setup(90, 90, { overflow: 'clip' });
    const box = gui.add(new Box(styles));
    for (const spec of specs) box.add(labelOf(spec), spec.size);
    return { gui, box };
  }
  const { gui, box } = build();
  const edits = [
    (at, spec) => [specs.splice(at, 0, spec), box.insert(labelOf(spec), at, spec.size)],
    (at) => [specs.splice(at, 1), box.remove(box.children[at])],
    (at, { text }) => (box.children[at].text = specs[at].text = text),
    (at) => (box.children[at].collapsed = specs[at].collapsed = !specs[at].collapsed),
    (at) => box.setCellSize(box.children[at], (specs[at].size = random.pick([0, 30, 'expand', { weight: 2 }]))),
    () => (box.cellPadding = styles.cellPadding = random.pick([0, 2.5])),
  ];
  for (let round = 0; round < 120; round++) {
    for (let count = random.pick([1, 1, 2, 12]); count > 0; count--)
      random.pick(edits)(random.pick([0, specs.length - 1, random.int(specs.length)]), specOf());
    const fresh = build();
    expect(box.children.map(rectOf), `round ${round}`).toEqual(fresh.box.children.map(rectOf));
    const { x, y } = random.pick(box.children).rect;
    const indexAt = ({ gui, box }) => box.children.indexOf(gui.widgetAt(x + 0.5, y + 0.5));
    expect(indexAt({ gui, box }), `round ${round}`).toBe(indexAt(fresh));
  }
});

describe('moving a pin', () => {
  function board() {
    const { Watched, visited } = watched(Spacer);
    const { gui } = setup(400, 400);
    const pins = gui.add(new Board());
    const dotAt = (left, top) => pins.add(new Watched({ minWidth: 5, minHeight: 5 }), { left, top });
    const dots = Array.from({ length: 1000 }, (_, index) => dotAt((index % 40) * 5, Math.floor(index / 40) * 5));
    gui.frame();
    visited.clear();
    const frames = [];
    watchFrames(gui, (stats) => frames.push(stats));
    return { gui, pins, dots, visited, frames };
  }

  test('causes no layout', () => {
    const { gui, pins, dots, frames } = board();
    pins.move(dots[500], { left: 33, centerY: 44.5 });
    gui.frame();
    expect(rectOf(dots[500])).toEqual([33, 42, 5, 5]);
    expect(frames).toMatchObject([{ claims: 0, resizes: 0 }]);
  });

  test("past the others changes the board's claim, and visits none of them", () => {
    const { pins, dots, visited } = board();
    pins.move(dots[500], { left: 300, top: 0 });
    expect(pins.claimedWidth).toBe(305);
    pins.move(dots[500], { left: 0, top: 0 });
    expect(pins.claimedWidth).toBe(200);
    expect([...visited]).toEqual([dots[500]]);
  });
});
