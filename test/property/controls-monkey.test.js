import { setImmediate } from 'node:timers/promises';
import * as ui from 'gesso-gui';
import { TextEditor } from 'gesso-gui/kit';
import { expect, test } from 'vitest';
import { all, columnOf, play } from '../support/controls.js';
import { pointOf } from '../support/gui.js';
import { randomFrom } from '../support/random-gui.js';
import { themes } from '../support/themes.js';

const KEYS = [
  ...'Tab Tab Enter Enter Escape ArrowUp ArrowDown ArrowLeft ArrowRight Home End PageDown Backspace ContextMenu a b'.split(
    ' ',
  ),
  ' ',
];
const BUTTONS = 'A A B X Y LB RB LT Start Up Down Left Right'.split(' ');
// Each run has 200 steps, so PROPERTY_RUNS=500 makes 100,000.
const RUNS = Number(process.env.PROPERTY_RUNS ?? 15);
const FIRST_SEED = Number(process.env.PROPERTY_SEED ?? 0);
const THROWN = new Error('from a handler');

function holding(holder, child) {
  holder.add(child);
  return holder;
}

/** The shell, and the widgets that only show something. */
function makeOthers(gui, { t }, random) {
  const options = { on: { type: 'boolean', default: true, label: t('a') }, level: ui.volumeOption() };
  const settings = new ui.Settings({ name: 'monkey', options, store: { getItem() {}, setItem() {} } });
  const screens = new ui.ScreenStack({ sizeHint: [110, 60], transition: random.pick(['slide', 'zoom']) });
  const deeper = (depth) =>
    new ui.Button(t('a'), {
      fadeDuration: 60,
      pressScale: 0.9,
      onClick: () => depth < 3 && screens.push('page', depth + 1),
    });
  screens.define('page', (depth) => holding(new ui.Screen({ overlay: depth === 2 }), deeper(depth)));
  void screens.push('page', 0);
  const deck = new ui.Deck();
  deck.addState('a', new ui.Placeholder());
  const board = new ui.Board();
  board.add(new ui.HRule({ sizeHint: [30, 0] }), { left: 4, top: '50%' });
  const world = new ui.WorldLayer({ camera: { x: 0, y: 0 }, overlap: 'nudge', sizeHint: [120, 70] });
  const hit = () => world.floatText(t('a'), { at: { x: 0, y: 9 }, duration: 60 });
  world.add(new ui.Button(t('b'), { onClick: hit }), { at: { x: 0, y: 20 }, interactive: true });
  world.add(new ui.Label(t('a')), { at: { x: 900, y: 0 }, edge: true });
  const opens = (Dialog) =>
    new ui.Button(t('b'), { onClick: () => gui.childCount < 6 && new Dialog(t('a')).open(gui) });
  return [
    screens,
    deck,
    board,
    world,
    holding(new ui.Mask({ shape: { radius: 14 } }), new ui.Button(t('b'))),
    new ui.SettingsPanel(settings, { sizeHint: [0, 70] }),
    ui.bind(new ui.ToggleButton(t('b')), settings.option('on')),
    ui.bind(new ui.FillBar(), settings.option('level')),
    new ui.ProgressBar({ value: 0.3 }),
    new ui.RichLabel(t('rich')),
    new ui.EditableLabel('edit'),
    new ui.LayeredWidget({ layers: { top: { label: '7' } } }),
    new ui.Image({ image: ui.pixelArt(['ab'], { a: 'red', b: 'blue' }, 9) }),
    holding(new ui.Frame(), new ui.LoremIpsum({ maxLines: 1, wrap: 90 })),
    holding(
      new ui.Viewport({ sizeHint: [60, 40] }),
      holding(new ui.Mover({ sizeHint: [200, 90] }), new ui.Label(t('b'))),
    ),
    ...[ui.YesNoDialog, ui.ConfirmDialog, ui.MessageDialog].map(opens),
  ];
}

const nodesOf = (length, depth = 0) =>
  Array.from({ length }, (_, size) => ({
    name: `n${(size * 7) % length}`,
    size,
    children: depth ? nodesOf(3, depth - 1) : [],
  }));

/** Containers that move, and that switch or wrap as the GUI is resized. */
function makeResponsive() {
  const map = new ui.ZoomPane({ sizeHint: [120, 90] });
  const nodes = [0, 1, 2].map((at) => map.add(new ui.Button(`${at}`), { x: at * 90, y: at * at * 30 }));
  map.link(nodes[0], nodes[2]);
  const pager = new ui.Pager({ sizeHint: [110, 50] });
  for (const text of ['a', 'b', 'c']) pager.add(new ui.Button(text));
  const when = [{ orientation: 'portrait', styles: { orientation: 'vertical' } }];
  const hand = new ui.Box({ childMotion: ui.glide(), maxOverlap: 20, alignBaselines: true, when });
  for (const text of ['x', 'y', 'z'])
    hand.pack(new ui.Button(text, { onClick: ({ target }) => (hand.remove(target), hand.packFront(target)) }));
  const fit = new ui.FirstFit();
  for (const width of [450, 40]) fit.add(new ui.Button('fit', { sizeHint: [width, 0] }));
  const talk = new ui.DialogueBox({ lines: 1, alignment: 'center', maxSize: [200, null] });
  const ask = () =>
    talk.isAttached && talk.ask('A [wave]long[/wave] line,[pause=50] of two pages or more.', ['a', 'b']);
  const hold = new ui.HoldButton('hold', { holdDuration: 30 });
  new ui.Prompt({ action: 'nextTab' }).attachTo(hold);
  const panel = holding(new ui.Panel({ title: 'talk' }), new ui.Button('ask', { onClick: () => void ask() }));
  return [talk, hold, panel, map, pager, new ui.PageIndicator({ pane: pager }), hand, fit];
}

function makeControls(gui) {
  const choices = ['a', 'ab', 'b'];
  const items = ['a', { label: 'b', items: ['c', { label: 'd', items: ['e'] }] }, '-', 'f'];
  const item = () => holding(new ui.Draggable(), new ui.Label('item'));
  const withMenu = (Menu, widget, trigger) => (
    new Menu({ items: Menu === ui.Menu ? items : choices }).attachTo(widget, trigger),
    widget
  );
  const tabs = new ui.Tabs();
  for (const name of choices) tabs.addTab(name, new ui.Checkbox(name));
  const hinted = new ui.Switch('hint');
  new ui.Tooltip('tip', { delay: 50 }).attachTo(hinted);
  const bindItem = (label, index) => (label.text = 'word\n'.repeat(index % 3) + index);
  return [
    tabs,
    hinted,
    new ui.RadioGroup({ choices, orientation: 'horizontal' }),
    new ui.Slider(),
    new ui.Stepper(),
    new ui.Selector({ choices }),
    new ui.Dropdown({ choices }),
    new ui.KeyBinder(),
    new ui.Joystick({ focusable: true, sizeHint: [60, 60] }),
    new ui.Form({ suggestions: choices, maxLength: 5, validate: (text) => (text.length > 2 ? 'long' : null) }),
    new ui.Form({ multiline: true, rows: 2 }),
    withMenu(ui.Menu, new ui.ListView({ itemCount: 500, sizeHint: [100, 90], selectionMode: 'multiple', bindItem })),
    new ui.GridView({ itemCount: 99, sizeHint: [150, 90], createItem: () => holding(new ui.DropTarget(), item()) }),
    new ui.Table({
      items: nodesOf(60),
      sizeHint: [150, 110],
      columns: [{ key: 'name' }, { key: 'size' }, { key: 'on', createCell: () => new ui.Checkbox() }],
    }),
    new ui.TreeView({ items: nodesOf(9, 2), sizeHint: [150, 90] }),
    new ui.ColorPicker({ swatches: ['#f80', '#08f8'] }),
    withMenu(ui.Menu, new ui.Button('menu'), 'click'),
    withMenu(ui.RadialMenu, new ui.Button('radial')),
    ...[item(), item()].map((child) => holding(new ui.ItemSlot(), child)),
    new ui.ItemSlot(),
    new ui.Button('prompt', { onClick: () => gui.childCount < 6 && new ui.PromptDialog('Name').open(gui) }),
    new ui.Button('toast', { onClick: () => new ui.Toast('Hi', { duration: 300 }).open(gui) }),
  ];
}

/** Controls that are bound to a value, each with a way to check that the two agree. */
function makeBound() {
  const choices = ['a', 'ab', 'b'];
  const tabs = new ui.Tabs();
  for (const name of choices) tabs.addTab(name, new ui.Label(name));
  const starts = [
    [new ui.Checkbox('bound'), 'checked', true],
    [new ui.ToggleButton('bound'), 'checked', true],
    [new ui.Slider({ step: 1 }), 'value', 80],
    [new ui.Stepper(), 'value', 80],
    [new ui.Selector({ choices }), 'value', 'ab'],
    [new ui.Dropdown({ choices }), 'value', 'ab'],
    [new ui.RadioGroup({ choices }), 'value', 'ab'],
    [tabs, 'value', 'ab'],
    [new ui.KeyBinder(), 'value', 'KeyW'],
    [new ui.Form(), 'text', 'name'],
  ];
  return starts.map(([widget, property, start]) => {
    const source = new ui.Observable(start);
    return { widget: ui.bind(widget, source), property, source };
  });
}

/** A list whose rows open popups. Each choice checks that its row still shows the item that it was opened for. */
function makeListOfDropdowns(strays) {
  const openedFor = new Map();
  const list = new ui.ListView({
    itemCount: 500,
    sizeHint: [120, 90],
    selectionMode: 'none',
    stickToBottom: true,
    createItem: () => new ui.Dropdown({ choices: ['a', 'b'] }),
    bindItem: (dropdown, index) => (dropdown.helpId = `${index}`),
  });
  function check() {
    for (const dropdown of all(list).filter((widget) => widget instanceof ui.Dropdown)) {
      if (!dropdown.isOpen) openedFor.delete(dropdown);
      else if (!openedFor.has(dropdown)) openedFor.set(dropdown, dropdown.helpId);
      else if (openedFor.get(dropdown) !== dropdown.helpId)
        strays.push(`${openedFor.get(dropdown)} to ${dropdown.helpId}`);
    }
  }
  return { list, check };
}

function run(seed) {
  const random = randomFrom(seed);
  const { gui, errors, down, move, up, click, type, pad, stick, wheel, wait, pixels } = play(520, 420);
  const catalogs = {
    en: { a: 'One', b: 'Two', rich: '[link=x]go[/link] on' },
    he: { a: 'אחת ושתיים', gesso: { yes: 'כן' } },
  };
  const translator = new ui.Translator({ catalogs, language: 'en' });
  translator.attachTo(gui);
  const bound = makeBound();
  const strayPopups = [];
  const rows = makeListOfDropdowns(strayPopups);
  const controls = [
    ...makeControls(gui),
    ...makeResponsive(),
    ...makeOthers(gui, translator, random),
    ...bound.map(({ widget }) => widget),
    rows.list,
  ];
  const help = new ui.HelpMode(gui);
  const pages = [{}, { waitFor: 'click' }, { demo: 'tap', duration: 1500 }].map((page) => ({
    text: 'Look',
    target: random.pick(controls),
    ...page,
  }));
  const tour = new ui.Tour({ pages, onWarning() {} });
  const internalErrors = () => errors.splice(0).filter((error) => error !== THROWN);
  const flow = gui.add(new ui.ScrollBox()).add(new ui.Flow());
  const window = gui.add(new ui.Window({ title: 'w', closable: false, position: { x: 500, y: 500 } }));
  const homes = [flow, flow, flow, flow, window.add(columnOf([]))];
  for (const control of controls) random.pick(homes).add(control);
  let budget = 0;

  const mischief = [
    (control) => control.parent?.remove(control),
    (control) => control instanceof ui.Checkbox && control.resetStyle('checked'),
    (control) => control instanceof ui.Slider && (control.max = random.pick([10, 100])),
    (control) =>
      control instanceof ui.Dropdown &&
      (control.choices = random.pick([
        ['b', 'c'],
        ['a', 'ab', 'b'],
      ])),
    (control) => control.parent ?? random.pick(homes).add(control),
    (control) => control.parent ?? flow.add(control),
    (control) => control[random.pick(['hide', 'unhide', 'unhide', 'disable', 'enable', 'enable', 'focus'])](),
    (control) => {
      if (control instanceof ui.Table || control instanceof ui.TreeView)
        control.items = [...control.items.slice(random.pick([0, 1, 99])).reverse(), ...nodesOf(2, 1)];
      else if (control instanceof ui.ListView) control.itemCount = random.pick([0, 3, 500]);
    },
    (control) => ui.animate(control, { x: 9, opacity: 0.5 }, { repeat: 1, yoyo: true }),
    (control) => control instanceof ui.Form && (control.text = random.pick(['', 'a\nb'])),
  ];
  for (const control of [...controls, ...controls.flatMap(all).filter((widget) => widget instanceof ui.Draggable)]) {
    const types = [
      'change',
      'editText',
      'scroll',
      'drop',
      'pickUp',
      'putDown',
      'focus',
      'unfocus',
      'click',
      'mousePress',
    ];
    const known = (Class) => (Class.events ? [...Class.events, ...known(Object.getPrototypeOf(Class))] : []);
    for (const name of types.filter((each) => known(control.constructor).includes(each)))
      control.on(name, () => {
        if (!random.chance(0.1) || budget-- <= 0) return;
        // Outside a GUI there is no `error` event to hear of it.
        const { isAttached } = control;
        random.pick(mischief)(random.chance(0.6) && controls.includes(control) ? control : random.pick(controls));
        if (random.chance(0.3) && isAttached) throw THROWN;
      });
  }

  function place() {
    const shown = all(random.chance(0.5) ? gui.children.at(-1) : gui).filter(({ visibleRect }) => visibleRect);
    return shown.length ? Object.values(pointOf({ rect: random.pick(shown).visibleRect })) : [0, 0];
  }
  const pointer = () => random.pick([{}, {}, {}, { button: 2 }, { pointerType: 'touch', pointerId: 2 }]);
  const steps = [
    () => click(place(), pointer()),
    () => click(place(), pointer()),
    () => random.pick([down, move, move, up])(place(), pointer()),
    () => random.pick([down, move, move, up])(place(), pointer()),
    () => type({ key: random.pick(KEYS), shiftKey: random.chance(0.1) }),
    () => type(random.pick(KEYS)),
    () => pad(random.pick(BUTTONS)),
    () => (stick(random.int(3) - 1, random.int(3) - 1), stick()),
    () => wheel(place(), random.int(200) - 100),
    () => wait(random.pick([20, 20, 520])),
    () => random.pick(mischief)(random.pick(controls)),
    () => random.chance(0.4) && random.pick(upheavals)(),
    () => {
      // Chance alone seldom opens a row's popup and then moves the rows.
      const row = all(rows.list).find((widget) => widget instanceof ui.Dropdown && widget.visibleRect);
      if (!random.chance(0.3) || !row) return;
      row.open();
      rows.check();
      rows.list.scrollToIndex(random.int(rows.list.itemCount));
    },
  ];
  const upheavals = [
    () => (gui.theme = random.pick([null, ...Object.values(themes)])),
    () => (gui.theme = { version: 1, extends: 'dark', widgets: { Stepper: { max: 10 } } }),
    () => void translator.setLanguage(random.pick(['en', 'he', 'en-XA'])),
    () => gui.resize(300 + random.int(300), 250 + random.int(250)),
    () => (help.active.value = random.chance(0.3)),
    () => (random.chance(0.3) ? void tour.start(gui) : tour.stop()),
  ];
  function expectFullRepaint(where) {
    // What glides or scrolls is drawn from a bitmap, and is exact only at rest.
    const offsets = () =>
      all(gui)
        .map(({ scrollX, scrollY }) => [scrollX, scrollY])
        .join();

    for (let before, round = 0; before !== offsets() && round < 20; round++) {
      before = offsets();
      wait(360);
    }
    const partial = Buffer.from(pixels());
    gui.resize(...Object.values(gui.viewSize));
    expect(partial.equals(Buffer.from(pixels())), where).toBe(true);
  }
  for (let step = 0; step < 200; step++) {
    budget = 3;
    random.pick(steps)();
    budget = 0;
    const { focused } = gui;
    if (step % 25 === 24) expectFullRepaint(`seed ${seed}, step ${step}`);
    expect(internalErrors(), `seed ${seed}, step ${step}`).toEqual([]);
    rows.check();
    expect(strayPopups, `seed ${seed}, step ${step}`).toEqual([]);
    // What is being typed reaches its value when the field, or the on-screen keyboard that types into it, is left.
    for (const { widget, property, source } of bound.filter(
      ({ widget }) => widget.isAttached && !TextEditor.of(widget)?.isActive,
    ))
      expect(widget[property], `seed ${seed}, step ${step}, ${widget}`).toBe(source.value);
    if (focused) expect([focused.isAttached, focused.isHidden, focused.isEnabled]).toEqual([true, false, true]);
  }

  for (const pointerId of [1, 2]) gui.input.pointerCancel({ pointerId });
  tour.stop();
  help.destroy();
  for (let count = 0; count < 12; count++) (type('Escape'), wait(240));
  gui.unfocus();
  wait(12_000);
  expect(internalErrors(), `seed ${seed}`).toEqual([]);
  const stuck = all(gui).filter((widget) => widget.rolloverState !== 'base' || widget.isCarried || widget.dropState);
  expect([stuck.map(String), gui.children.slice(2).map(String), gui.frame(1e6)], `seed ${seed}`).toEqual([
    [],
    [],
    false,
  ]);
}

test('random use of every widget, with handlers that throw or edit the tree, leaves no error, popup, drag or stale pixel', async () => {
  expect(RUNS, 'PROPERTY_RUNS').toBeGreaterThan(0);
  for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
    run(seed);
    // The memory of native canvases is freed only between turns of the event loop.
    await setImmediate();
  }
}, 0);
