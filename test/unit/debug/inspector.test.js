import {
  Board,
  Button,
  Checkbox,
  Dropdown,
  Form,
  HBox,
  Label,
  ListView,
  OkDialog,
  Selector,
  Slider,
  Spacer,
  Stepper,
  Tabs,
  VBox,
} from 'gesso-gui';
import { dumpTree, explainSize, inspect, lintLayout, listStyles, watchEvents, watchFrames } from 'gesso-gui/debug';
import { expect, test } from 'vitest';
import { block, columnOf, play } from '../../support/controls.js';

class MenuButton extends Button {
  static custom_size_hint = [220, 48];
}

function withMenu() {
  const screen = play(400, 300);
  const column = screen.gui.add(new VBox({ padding: 10 }));
  const [start, quit] = ['Play', 'Quit'].map((text) =>
    column.pack(new MenuButton(text, { padding: 4, variant: 'primary' })),
  );
  screen.gui.frame();
  return { ...screen, column, start, quit };
}

test('a sentence says why a widget has its size', () => {
  const { gui, column, start } = withMenu();
  const need = start.foreground.claimedWidth;
  expect(explainSize(start)).toBe(
    `220 wide: its size hint; its text and content padding need ${need + 40}. 48 tall: its size hint; its text and content padding need 39.`,
  );
  expect(explainSize(column)).toMatch(
    /^380 wide: it fills the 400 that its Gui gives it, less its padding; its children need 228\./,
  );
  expect(explainSize(column.pack(new Label('Play', { alignment: 'left' })))).toMatch(
    `${need} wide: its text needs ${need}.`,
  );
  expect(explainSize(column.pack(new Spacer({ sizeHint: [30, 0] })))).toMatch(
    'its size hint is 30, and its content needs 0.',
  );
  expect(explainSize(column.pack(new Label('a few words', { wrap: true, alignment: 'left' })))).toMatch(
    'that it prefers',
  );
  expect([
    explainSize(gui),
    explainSize(new Label()),
    explainSize(column.pack(new Spacer({ collapsed: true }))),
  ]).toEqual([
    expect.stringMatching(/^400 wide: it fills the canvas/),
    'It has no size: it is in no GUI.',
    'It has no size: it, or an ancestor, is collapsed.',
  ]);
});

test('each style names its source', () => {
  const { start } = withMenu();
  const sources = (widget, ...names) =>
    names.map((name) => listStyles(widget).find((fact) => fact.name === name).source);
  expect(sources(start, 'padding', 'sizeHint', 'baseColor', 'baseRadius', 'alignment', 'opacity')).toEqual([
    'instance',
    'class MenuButton',
    'theme entry Button.primary',
    'theme entry Button',
    'class Control',
    'default',
  ]);
  expect(sources(start.foreground, 'color')).toEqual(['theme entry Button.primary, through textColor of MenuButton']);
});

test('dumpTree gives the same facts as text, and no password', () => {
  const { gui, column, quit } = withMenu();
  quit.disable();
  const lines = dumpTree(gui, { sizes: false }).split('\n');
  expect([lines[1], lines[4]]).toEqual([
    '  VBox at 10,10 380×280, claims 248×132, assigned 0,0 400×300, padding 10 10 10 10',
    '    MenuButton "Quit" at 90,70 220×48, claims 228×56, assigned 10,66 380×56, padding 4 4 4 4, disabled',
  ]);
  column.pack(new Form('secret', { password: true }));
  gui.sizeHint = [800, 0];
  expect(dumpTree(gui)).toMatch('scaled to 50% to fit');
  const whole = dumpTree(gui, { styles: true });
  expect([
    whole.includes('| sizeHint = [220, 48] (class MenuButton)'),
    whole.includes('| 220 wide'),
    whole.includes('secret'),
  ]).toEqual([true, true, false]);
});

test('the hotkey opens it, pointing selects and triggers nothing, and closing leaves no trace', () => {
  const { gui, player, start, quit, pixels, pixel } = withMenu();
  let clicks = 0;
  start.on('click', () => clicks++);
  quit.disable();
  const [before, layout] = [Buffer.from(pixels()), dumpTree(gui)];
  const inspector = inspect(gui, { hotkey: 'F8' });
  player.press('F8');
  player.hover(quit);
  expect([inspector.selected === quit, pixel(10, 90), pixel(86, 90)]).toEqual([
    true,
    [255, 212, 0, 255],
    [255, 92, 92, 255],
  ]);
  player.hover({ x: 200, y: 250 });
  expect(inspector.selected).toBe(start.parent);
  player.click(start);
  expect([inspector.selected === start, inspector.isPicking, clicks]).toEqual([true, false, 0]);

  for (const layer of ['outlines', 'focusOrder', 'solid']) {
    const without = Buffer.from(pixels());
    inspector.toggle(layer);
    expect(without.equals(Buffer.from(pixels())), layer).toBe(false);
  }
  expect(dumpTree(gui)).toBe(layout);
  player.press('F8');
  expect(before.equals(Buffer.from(pixels()))).toBe(true);
  player.click(start);
  expect(clicks).toBe(1);
});

test('a repainted region flashes, and the flash does not feed itself', () => {
  const { gui, wait, pixel } = play();
  const spot = gui.add(block(20, 20, { alignment: 'top left' }));
  const inspector = inspect(gui);
  gui.frame();
  const plain = pixel(10, 3);
  inspector.toggle('repaints');
  spot.redraw();
  expect([pixel(10, 3)[1] > plain[1], pixel(200, 200)[3]]).toEqual([true, 0]);
  wait(300);
  expect([pixel(10, 3), gui.frame(9000)]).toEqual([plain, false]);
});

test('frames and events can be watched from code', () => {
  const { gui, player, start, wait } = withMenu();
  const [frames, events] = [[], []];
  const stops = [
    watchFrames(gui, (stats) => frames.push(stats)),
    watchEvents(gui, ({ type, target }) => target === start && events.push(type)),
  ];
  start.text = 'Begin';
  wait(100);
  expect(frames).toEqual([
    {
      claims: 2,
      resizes: 2,
      draws: 2,
      regions: 1,
      pixels: expect.any(Number),
      layoutMs: expect.any(Number),
      paintMs: expect.any(Number),
    },
  ]);
  expect([frames[0].pixels > 0, frames[0].pixels < 220 * 48]).toEqual([true, true]);
  player.click(start);
  stops.forEach((stop) => stop());
  player.click(start);
  expect(events).toEqual(['mouseEnter', 'mousePress', 'mouseRelease', 'click']);
});

test('lintLayout finds nothing in a sound screen of stock controls', () => {
  const { gui } = play(400, 500);
  const tabs = new Tabs();
  for (const name of ['One', 'Two']) tabs.addTab(name, new Checkbox(name));
  const named = { accessibleName: 'Name', padding: 2 };
  const list = new ListView({
    ...named,
    itemCount: 50,
    sizeHint: [0, 90],
    bindItem: (row, index) => (row.text = `${index}`),
  });
  gui.add(
    columnOf([
      tabs,
      new Slider(named),
      new Stepper(named),
      new Selector({ ...named, choices: [1] }),
      new Dropdown({ ...named, choices: [1] }),
      new Form(named),
      list,
      new Label('Wait…'),
    ]),
  );
  expect(lintLayout(gui).map(({ message }) => message)).toEqual([]);
});

test.each([
  ['truncated', (gui) => gui.add(new Label('word '.repeat(40), { ellipsis: true }))],
  ['overflow', (gui) => gui.add(block(900, 10))],
  [
    'overlap',
    (gui) =>
      [0, 30].map((left) => (gui.firstChild ?? gui.add(new Board())).add(new Button('Go'), { left, top: left })).at(-1),
  ],
  ['smallTarget', (gui) => gui.add(new Button('x', { contentPadding: 0 }))],
  ['unnamed', (gui) => gui.add(new Slider())],
  ['unreachable', (gui) => gui.add(new Label('Click me', { onClick() {} }))],
  [
    'unreachable',
    (gui) =>
      [new Slider({ accessibleName: 'Level' }), new Button('Mute')]
        .map((child) => (gui.firstChild ?? gui.add(new HBox())).add(child))
        .at(-1),
  ],
])('lintLayout finds what is %s', (kind, build) => {
  const { gui } = play();
  const widget = build(gui);
  expect(
    lintLayout(gui).map((problem) => [
      problem.kind,
      problem.widget === widget,
      problem.message.startsWith(`${widget}: `),
    ]),
  ).toEqual([[kind, true, true]]);
  void new OkDialog('Fine').open(gui);
  expect(lintLayout(gui).filter((problem) => problem.kind === kind).length).toBe(
    +['truncated', 'overflow'].includes(kind),
  );
});
