// Edits a live GUI at random, keeps a plain description in step, and compares the GUI with one built afresh from it.
// It runs in Node and in a page, so it is handed the library and a way to make canvases.

import { CONTROL_HOLDERS, CONTROLS, controlChoices, controlClasses, copyControlState } from './random-controls.js';

const ALIGNMENTS = [
  ...['fill', 'fill horz', 'fill vert', 'fill top', 'fill bottom', 'fill left', 'fill right', 'center'],
  ...['top left', 'top', 'top right', 'left', 'right', 'bottom left', 'bottom', 'bottom right'],
  (content, space) => ({ ...content, x: space.x + (space.width - content.width) / 3, y: space.y + 1 }),
];
const COLORS = ['#d33', '#3a7', '#3366ccaa', 'rgba(250, 200, 0, 0.4)', 'white', null];
const TEXTS = [
  '',
  'Go',
  'gyj ÅÉ',
  'fjord Wolf',
  'one two three four five six',
  'two\nlines',
  'Ẫ ǰ',
  'a\tb',
  'שלום to all',
];
const MARKUPS = [
  '',
  'a [b]bold[/b] [size=22]step[/size]',
  '[link=a]one two[/link] [icon=dot] [link=b][i]three[/i][/link]',
  'אב [color=red]cd[/color]\n[u]e[/u]',
];
const TRACKS = [undefined, 0, 0, 23, 40.5, 'expand', { weight: 2.5 }, '30%', { max: 35 }];
const JUSTIFY = [null, 'center', 'end', 'between', 'around', 'evenly'];
const TRANSFORMS = [
  null,
  null,
  { x: 7, y: -5 },
  { x: 0.4 },
  { scale: 1.3 },
  { scale: 0.45 },
  { rotation: 0.3 },
  { scale: 0 },
  { scaleX: 0.6 },
  { scaleX: -1, scaleY: 1.2, rotation: 0.2 },
];
const STATES = ['base', 'over', 'down', 'off'];
const SINGLE_CHILD = ['Bin', 'Mask', 'Mask', 'Frame', 'Dialog', ...CONTROL_HOLDERS];
const CONTAINERS = [
  ...SINGLE_CHILD,
  'HBox',
  'VBox',
  'HBox',
  'VBox',
  'Grid',
  'Stack',
  'Deck',
  'Board',
  'Flow',
  'Rollover',
  'Pane',
  'WorldLayer',
  'Box',
  'Box',
  'FirstFit',
  'Pager',
  'ZoomPane',
];
const LEAVES = [
  'Label',
  'Label',
  'RichLabel',
  'LoremIpsum',
  'AnimatedImage',
  'Button',
  'Button',
  'FancyButton',
  'Background',
  'Image',
  'Placeholder',
  'Spacer',
  'HRule',
  'VRule',
  'Blob',
  ...Array(14).fill('a control'),
];

const isBox = (type) => ['HBox', 'VBox', 'Box'].includes(type);

/** Mulberry32. */
export function randomFrom(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (below) => Math.floor(next() * below);
  return { int, chance: (odds) => next() < odds, pick: (list) => list[int(list.length)] };
}

function userClasses(ui) {
  /** Clips and scrolls its children. */
  class Pane extends ui.Container {
    static styles = { scroll: { type: 'number', default: 0, affects: 'group' } };
    add(child) {
      return this.attachChild(child);
    }
    doClaim() {
      return { width: 20, height: 20 };
    }
    doRegroupChildren(width, height) {
      for (const child of this.children)
        this.setGroup(child, { clip: { x: 0, y: 0, width, height }, transform: { y: -this.scroll } });
    }
  }
  /** Draws curves through the context, partly outside its rect. */
  class Blob extends ui.Widget {
    static custom_size_hint = [18, 18];
    doDraw({ context, width, height }) {
      context.fillStyle = this.rolloverState === 'base' ? '#c6f8' : '#fa0';
      context.ellipse(width / 2, height / 2, width / 2 + 3, height / 2, 0, 0, 7);
      context.fill();
    }
  }
  class FancyButton extends ui.Button {
    static Base = ui.Background.styled({ custom_color: '#246', custom_radius: 5 });
    static Down = ui.Background.styled({ custom_outline: 'white' });
  }
  /** What it shows must not decide whether it is hovered, or the result would rightly depend on history. */
  class Rollover extends ui.Rollover {
    static custom_solid = true;
    isUnderMouse(x, y) {
      return super.isUnderMouse(x, y);
    }
  }
  class WorldLayer extends ui.WorldLayer {
    constructor(options) {
      super({ ...options, camera: { x: 0, y: 0 } });
    }
  }
  return { Pane, Blob, FancyButton, Rollover, WorldLayer };
}

function styleChoices(images, themes) {
  const yesNo = [true, false];
  const appearance = {
    color: COLORS,
    gradient: [null, ['#f00', '#00f8'], { colors: ['#fff', '#0a0', '#000'], angle: 60 }],
    outline: COLORS,
    outlineWidth: [0, 1, 3],
    border: [null, 'flat', 'gradient', 'bevel', 'material'],
    borderWidth: [1, 4],
    radius: [0, 6, [0, 9, 3, 40]],
    shadow: [null, { blur: 5, y: 2 }, { color: '#f0f', x: -4 }],
    ...Object.fromEntries(['image', 'center', 'top', 'left', 'bottomRight'].map((name) => [name, [null, ...images]])),
    htile: yesNo,
    vtile: yesNo,
    smooth: yesNo,
  };
  const surface = { contentPadding: [0, 5, { left: 9 }], backgroundLayer: [1, 3], variant: [null, 'primary'] };
  for (const [name, values] of Object.entries(appearance)) {
    for (const state of [...STATES, 'focus']) surface[state + name[0].toUpperCase() + name.slice(1)] = values;
  }
  const text = {
    text: TEXTS,
    fontName: ['Test Sans', 'serif', 'Gesso Pixel, Test Sans'],
    fontSize: [7, 11.5, 20],
    bold: yesNo,
    italic: yesNo,
    underline: yesNo,
    letterSpacing: [0, 2, -0.5],
    textAlignment: ['top left', 'center', 'bottom right'],
    maxLines: [null, 1, 2],
    ellipsis: yesNo,
    minFontSize: [null, 8],
    direction: ['auto', 'rtl'],
    textOutline: COLORS,
    textOutlineWidth: [1, 2.5],
    textShadow: [null, { y: 2 }, { color: '#0ff', blur: 3, x: -2 }],
  };
  const label = [
    { color: COLORS, backgroundColor: COLORS, lineSpacing: [0.95, 1.4] },
    { wrap: [true, true, false, 50] },
  ];
  const animations = images.map((image) => ({ frames: [{ image, duration: 1e9 }] }));
  const cells = { cellPadding: [0, 3, 2.5], cellAlignment: ALIGNMENTS };
  const box = [{ ...cells, defaultCellSize: TRACKS, justify: JUSTIFY }];
  const rows = { rowGap: [null, 7], columnGap: [null, 1], alignBaselines: [true, true, false] };
  const sized = { minWidth: [0, 13, 30.4], minHeight: [0, 9, 25] };
  const rule = [{ color: COLORS, thickness: [1, 4] }];
  const button = [
    surface,
    text,
    {
      textColor: COLORS,
      overTextColor: COLORS,
      offTextColor: COLORS,
      focusTextColor: COLORS,
      image: [null, ...images],
      iconSpacing: [0, 6],
      pressScale: [1, 0.8],
      pressOffset: [0, 2],
    },
  ];
  return {
    any: {
      padding: [0, 3, 1.5, { left: 7, bottom: 2 }],
      alignment: ALIGNMENTS,
      sizeHint: [
        [0, 0],
        [31, 0],
        [45, 27],
      ],
      maxSize: [null, [40, null], [70.5, 30]],
      aspectRatio: [null, 1, 2.4],
      when: [
        null,
        [{ maxWidth: 280, styles: { padding: 5, opacity: 0.7 } }],
        [
          { orientation: 'landscape', styles: { alignment: 'top', size_hint: [20, 33] } },
          { minHeight: 200, styles: { alignment: 'fill right' } },
        ],
      ],
      opacity: [1, 0.6, 0],
      layoutDirection: [null, 'rtl', 'rtl', 'ltr'],
      transform: TRANSFORMS,
      cacheAsBitmap: [null, true, false],
      solid: [null, true, false],
      propagateMouseEvents: yesNo,
      focusable: [null, true, true, false],
      focusRingColor: COLORS,
      theme: [null, ...themes],
      accessibleName: [null, 'Named'],
      accessibleRole: [null, 'heading', 'list', 'none'],
    },
    Label: [text, ...label],
    RichLabel: [{ ...text, text: MARKUPS }, { text: MARKUPS, linkColor: COLORS, overLinkColor: COLORS }, ...label],
    LoremIpsum: [{ numSentences: [1, 2], maxLines: [2, 3] }],
    AnimatedImage: [{ animation: [null, ...animations], playing: yesNo }],
    Button: button,
    FancyButton: button,
    Frame: [surface],
    Dialog: [surface, { title: TEXTS, spacing: [0, 5], maxPreferredWidth: [60, 480] }],
    Background: [appearance],
    Image: [{ image: [null, ...images], fit: ['natural', 'contain', 'cover', 'stretch'], smooth: yesNo }],
    Placeholder: [{ ...sized, color: COLORS }],
    Spacer: [sized],
    HRule: rule,
    VRule: rule,
    HBox: box,
    VBox: box,
    Box: [...box, rows, { orientation: ['horizontal', 'vertical'], maxOverlap: [0, 9], cellPadding: [-4, 2] }],
    ZoomPane: [{ sizeHint: [[90, 70]], minZoom: [0.5, 1.5], innerPadding: [0, 20] }],
    Flow: [{ ...cells, rowAlignment: ['left', 'center', 'right'], justify: JUSTIFY }, rows],
    Grid: [
      { ...cells, numRows: [0, 2], numCols: [0, 3], defaultRowHeight: TRACKS, defaultColWidth: TRACKS },
      { ...rows, minColWidth: [null, 30] },
    ],
    Mask: [{ shape: ['circle', { radius: 9 }, { radius: [0, 20, 0, 4] }, ...images.map((image) => ({ image }))] }],
    Pane: [{ scroll: [0, 6, 13.5] }],
    WorldLayer: [
      { overlap: ['allow', 'hide', 'nudge'], viewport: ['layer', 'canvas'], scaleDepth: [null, 2], fadeEnd: [null, 4] },
      { edgePadding: [0, 8], arrowSize: [9, 20], arrowColor: COLORS },
    ],
    ...controlChoices({ surface, text, button, colors: COLORS, texts: TEXTS, images }),
  };
}

/** `library` has the shipped themes as `themes`, as the script build does. */
export function createRandomGui(library, createCanvas, options) {
  const images = [
    [7, 5],
    [16, 16],
  ].map(([width, height]) => {
    const image = createCanvas(width, height);
    const context = image.getContext('2d');
    for (let at = 0; at < width * height; at++) {
      context.fillStyle = `rgba(${(at * 37) % 256}, ${(at * 91) % 256}, 128, ${at % 3 ? 1 : 0.5})`;
      context.fillRect(at % width, Math.floor(at / width), 1, 1);
    }
    return image;
  });
  const ui = { ...library, ...userClasses(library), ...controlClasses(library, images) };
  ui.RichLabel = ui.RichLabel.styled({ custom_icons: { dot: images[0] } });
  ui.LoremIpsum = ui.LoremIpsum.styled({ custom_max_lines: 2 });
  const themes = Object.values(ui.themes);
  // Otherwise the first use of the pixel theme would change what the name of its font means.
  ui.themes.pixel.fonts[0].register();
  const pictures = [
    ui.nineSlice(images[1], { insets: 4, edges: 'tile', padding: 6, tint: '#fc8' }),
    ui.gridAtlas(images[1], { cellWidth: 8, cellHeight: 8 }).image(3),
  ];
  const choices = styleChoices([...images, ...pictures], themes);
  const world = { width: 340, height: 260, settings: {}, pointer: null, overlay: null, view: {}, time: 0 };
  const root = { type: 'Gui', styles: {}, children: [] };
  const live = new Map();
  const spare = [];
  const { gui, canvas } = buildGui(live);

  const all = (spec = root) => [spec, ...spec.children.flatMap((child) => all(child))];

  function addTo(parent, type, spec, child, index) {
    const { place } = spec;
    if (type === 'Grid' && place.row === undefined) parent.append(child, place.span);
    else if (type === 'Grid') parent.add(place.row, place.col, child, place.span);
    else if (type === 'Deck' || type === 'Rollover') parent.addState(place, child);
    else if (isBox(type)) parent.insert(child, index, place);
    else parent.add(child, place);
  }

  function build(spec, widgets) {
    const { type, styles, hidden, disabled, collapsed, state } = spec;
    const widget = new ui[type]({ ...styles, hidden, disabled, collapsed, ...(type === 'Deck' && { state }) });
    if (type === 'Dialog') widget.clear();
    return fill(spec, widget, widgets);
  }

  function fill(spec, widget, widgets) {
    widgets.set(spec, widget);
    spec.children.forEach((child, index) => addTo(widget, spec.type, child, build(child, widgets), index));
    for (const [row, size] of Object.entries(spec.rows ?? {})) widget.setRowHeight(+row, size);
    return widget;
  }

  function buildGui(widgets) {
    const canvas = createCanvas(1, 1);
    const gui = new ui.Gui(canvas, {
      ...root.styles,
      ...options,
      ...world.view,
      ...world.settings,
    });
    // Time stands still, except in `move`. So nothing may blink or sweep, and a theme's fade would never end.
    Object.defineProperty(gui, 'reducedMotion', { value: true });
    gui.frame(0);
    gui.resize(world.width, world.height);
    fill(root, gui, widgets);
    return { gui, canvas };
  }

  function pickStyle(random, type) {
    const group = choices[type] && random.chance(0.65) ? random.pick(choices[type]) : choices.any;
    const name = random.pick(Object.keys(group));
    // A window places itself.
    if (type === 'Window' && name === 'alignment') return ['title', ''];
    return type === 'Rollover' && name === 'solid' ? [name, true] : [name, random.pick(group[name])];
  }

  function pickPin(random) {
    const length = () => random.pick([0, 11, '25%', '50%', '33.3%']);
    const pin = {
      [random.pick(['left', 'right', 'centerX'])]: length(),
      [random.pick(['top', 'bottom', 'centerY'])]: length(),
    };
    if (random.chance(0.2)) return { left: length(), right: 11, top: 0, bottom: length() };
    return { ...pin, width: random.pick([undefined, 40, '50%']), layer: random.int(3), claim: random.chance(0.8) };
  }

  function pickWorldPlace(random) {
    return {
      at: { x: random.pick([0, 10.4, -25, 900, NaN]), y: random.pick([0, 14, -20.5]), z: random.int(5) },
      anchor: random.pick(['bottom', 'center', 'top left']),
      priority: random.int(2),
      edge: random.chance(0.3),
      interactive: random.chance(0.5),
    };
  }

  /** Gives `child` a place in the parent's description. Returns its index, or -1 where there is no room. */
  function place(random, parent, child) {
    const { type, children } = parent;
    const covers = ({ row, col, span }) =>
      [0, 1, 2, 3].map(
        (at) => `${row + Math.min(at >> 1, span.rowSpan - 1)} ${col + Math.min(at & 1, span.colSpan - 1)}`,
      );
    let index = children.length;
    child.place = undefined;
    if (type === 'Grid') {
      child.place = {
        row: random.int(3),
        col: random.int(3),
        span: { rowSpan: random.pick([1, 1, 2]), colSpan: random.pick([1, 1, 2]) },
      };
      if (random.chance(0.3)) child.place = { span: child.place.span };
      else if (children.some((other) => covers(other.place).some((cell) => covers(child.place).includes(cell))))
        return -1;
    } else if (type === 'Deck' || type === 'Rollover') {
      child.place = random.pick(STATES);
      if (children.some((other) => other.place === child.place)) return -1;
    } else if (isBox(type)) [child.place, index] = [random.pick(TRACKS), random.int(index + 1)];
    else if (type === 'Board') child.place = pickPin(random);
    else if (type === 'ZoomPane') child.place = { x: random.int(150), y: random.int(90) };
    else if (type === 'WorldLayer') child.place = pickWorldPlace(random);
    else if (type === 'Stack' || type === 'Gui') child.place = random.pick([0, 0, 1, -1]);
    else if (SINGLE_CHILD.includes(type)) index = children.length = 0;
    children.splice(index, 0, child);
    return index;
  }

  function describe(random, depth) {
    const kind = random.pick(depth > 0 && random.chance(0.75) ? CONTAINERS : LEAVES);
    const type = kind === 'a control' ? random.pick(CONTROLS) : kind;
    const texts = choices[type]?.find((group) => group.text)?.text;
    const styles = texts ? { text: random.pick(texts) } : {};
    const spec = { type, styles, children: [] };
    for (let count = random.int(5); count > 0; count--)
      Object.assign(styles, Object.fromEntries([pickStyle(random, type)]));
    // Some containers get enough children to be indexed.
    const many = random.chance(0.12);
    for (let count = CONTAINERS.includes(type) ? (many ? 20 : random.int(4)) : 0; count > 0; count--) {
      place(random, spec, describe(random, many ? 0 : depth - 1));
    }
    return spec;
  }

  function add(random) {
    const parent = random.pick(all().filter(({ type }) => type === 'Gui' || CONTAINERS.includes(type)));
    const child = (random.chance(0.4) && spare.pop()) || describe(random, 2);
    const index = place(random, parent, child);
    if (index >= 0) addTo(live.get(parent), parent.type, child, live.get(child) ?? build(child, live), index);
  }

  function restyle(random, spec) {
    const [name, value] = pickStyle(random, spec.type);
    live.get(spec)[name] = spec.styles[name] = random.chance(0.1) ? undefined : value;
  }

  function toggle(random, spec) {
    const flag = random.pick(['hidden', 'disabled', 'collapsed']);
    const on = (spec[flag] = !spec[flag] && spec !== root);
    const widget = live.get(spec);
    if (flag === 'collapsed') widget.collapsed = on;
    else widget[{ hidden: ['unhide', 'hide'], disabled: ['enable', 'disable'] }[flag][+on]]();
  }

  function remove(random, parent) {
    if (!parent.children.length) return;
    const [child] = parent.children.splice(random.int(parent.children.length), 1);
    live.get(parent).remove(live.get(child));
    spare.push(child);
  }

  function rearrange(random, spec) {
    const widget = live.get(spec);
    const child = random.pick(spec.children);
    if (!child) return;
    if (spec.type === 'Deck') widget.state = spec.state = child.place;
    if (spec.type === 'Board') widget.move(live.get(child), (child.place = pickPin(random)));
    if (spec.type === 'WorldLayer') widget.update(live.get(child), (child.place = pickWorldPlace(random)));
    if (isBox(spec.type)) widget.setCellSize(live.get(child), (child.place = random.pick(TRACKS)));
    if (spec.type === 'Grid') widget.setRowHeight(1, ((spec.rows ??= {})[1] = random.pick(TRACKS)));
  }

  function point(random, spec) {
    const { x, y, width, height } = live.get(spec).rect;
    world.pointer = { x: x + width / 2 + 0.25, y: y + height / 2 + 0.25 };
    gui.input.pointerMove(world.pointer);
  }

  function resize(random) {
    gui.resize((world.width = 120 + random.int(330)), (world.height = 90 + random.int(260)));
  }

  function rescale(random) {
    const view = {
      designSize: random.pick([null, [200, 150]]),
      scaling: random.pick(['fit', 'letterbox', 'integer']),
      uiScale: random.pick([1, 0.8]),
    };
    Object.assign(gui, (world.view = view));
  }

  function press(random) {
    gui.input.keyDown({ key: random.pick(['Tab', 'ArrowDown', 'ArrowLeft']) });
  }

  function scroll(random, spec) {
    const { x, y, width, height } = live.get(spec).rect;
    gui.input.wheel({
      x: x + width / 2,
      y: y + height / 2,
      deltaX: random.pick([0, 9]),
      deltaY: random.pick([-11, 17, 60]),
    });
  }

  /** Opens a popup beside a widget, in place of the last. */
  function float(random, spec) {
    world.popup?.widget.close();
    const options = { side: random.pick(['top', 'bottom', 'left']), arrowSize: random.pick([0, 6]) };
    const [type, text] = [random.pick(['Tooltip', 'Menu', 'RadialMenu', 'Toast']), random.pick(TEXTS)];
    const show = (anchor) => {
      const widget = type.endsWith('Menu')
        ? new ui[`Inert${type}`]({ items: TEXTS.slice(1, 4), ...options })
        : new ui[type](text, type === 'Toast' ? { duration: null } : options);
      widget.open(type === 'Toast' ? ui.Gui.of(anchor) : anchor);
      return widget;
    };
    world.popup = { spec: type === 'Toast' ? root : spec, show, widget: show(live.get(spec)) };
  }

  function retheme(random) {
    const [colorScheme, fontScale] = [random.pick([null, 'light', 'dark']), random.pick([1, 1, 1.3])];
    Object.assign(gui, (world.settings = { colorScheme, fontScale }));
    gui.theme = root.styles.theme = random.pick([null, ...themes]);
  }

  function overlay(_, spec) {
    world.overlay?.remove();
    world.overlay = { spec, remove: live.get(spec).debugPlacementProblems() };
  }

  /** Picks a way to change a widget frame after frame, and returns the function that takes one step. */
  function motionOf(random, spec) {
    const set = (name, value) => (live.get(spec)[name] = spec.styles[name] = value);
    const parent = all().find(({ children }) => children.includes(spec));
    const pinned = (step) => (spec.place = { left: 3 * step, top: 20 - step, claim: spec.place.claim });
    return random.pick([
      (step) => set('transform', { x: 2.3 * step, y: -step }),
      (step) => set('transform', { scale: 0.4 + step / 9 }),
      (step) => set('transform', { rotation: step / 20, scaleX: Math.cos(step / 3) }),
      (step) => set('opacity', 1 - (step % 7) / 8),
      (step) => set('padding', { left: step }),
      ...Array(parent?.type === 'WorldLayer' ? 4 : 0).fill((step) => (spec.place.at.x = 4.3 * step)),
      ...Array(parent?.type === 'Board' ? 4 : 0).fill(
        (step) => live.get(spec).parent === live.get(parent) && live.get(parent).move(live.get(spec), pinned(step)),
      ),
    ]);
  }

  const readGeometry = (_, spec) => live.get(spec).rect;
  const edits = [
    add,
    add,
    ...Array(7).fill(restyle),
    toggle,
    toggle,
    remove,
    rearrange,
    rearrange,
    point,
    point,
    press,
    scroll,
    readGeometry,
  ];

  function factsOf(widget) {
    const { rect, claimedWidth, claimedHeight, isHidden, isEnabled, rolloverState } = widget;
    return JSON.stringify({ rect, claimedWidth, claimedHeight, isHidden, isEnabled, rolloverState });
  }

  const pixelsOf = (source) => source.getContext('2d').getImageData(0, 0, source.width, source.height).data;

  return {
    gui,
    canvas,

    edit(seed) {
      const random = randomFrom(seed);
      for (let count = 1 + random.int(3); count > 0; count--) {
        const edit = !root.children.length
          ? add
          : random.chance(0.08)
            ? random.pick([resize, rescale, retheme, retheme, overlay, float, float])
            : random.pick(edits);
        edit(random, random.pick(all()));
      }
      gui.frame();
    },

    /** Changes a few widgets frame after frame, with other edits among those, and then gives them time to come to rest. */
    move(seed) {
      const random = randomFrom(seed);
      if (!root.children.length) add(random);
      const motions = Array.from({ length: 1 + random.int(3) }, () => motionOf(random, random.pick(all())));
      for (let step = 0, steps = 4 + random.int(8); step < steps; step++) {
        for (const takeStep of motions) takeStep(step);
        if (random.chance(0.4)) random.pick(edits)(random, random.pick(all()));
        gui.frame((world.time += 16));
      }
      gui.frame((world.time += 250));
    },

    /** Returns the first difference from a fresh build, or null. `compareMore` may look at the two canvases. */
    compare(compareMore) {
      // A key raises the window that it goes to.
      for (const spec of all().filter(({ type }) => type === 'Gui' || type === 'Stack')) {
        const indexOf = (child) => live.get(spec).children.indexOf(live.get(child));
        spec.children.sort((a, b) => indexOf(a) - indexOf(b));
      }
      // A fresh build opens its popup last.
      const layer = gui.children.find((child) => child.contains(world.popup?.widget));
      if (layer) gui.raise(layer);
      gui.frame();
      const widgets = new Map();
      const fresh = buildGui(widgets);
      widgets.get(world.overlay?.spec)?.debugPlacementProblems();
      if (world.pointer) fresh.gui.input.pointerMove(world.pointer);
      copyControlState(
        library,
        [...widgets].map(([spec, widget]) => [live.get(spec), widget]),
        gui.focused,
      );
      if (world.popup?.widget.isOpen) world.popup.show(widgets.get(world.popup.spec));
      // Copying may have brought a live pane to its stop.
      gui.frame();
      fresh.gui.frame();
      for (const [spec, widget] of widgets) {
        const [got, want] = [factsOf(live.get(spec)), factsOf(widget)];
        if (got !== want) return `${widget}: ${got}, but a fresh build has ${want}`;
      }
      const [got, want] = [pixelsOf(canvas), pixelsOf(fresh.canvas)];
      for (let at = 0; at < want.length; at++) {
        if (got[at] === want[at]) continue;
        const [x, y] = [(at >> 2) % canvas.width, Math.floor((at >> 2) / canvas.width)];
        const colorOf = (data) => data.slice(at & ~3, (at & ~3) + 4).join();
        return `pixel ${x}, ${y} is ${colorOf(got)}, but a fresh build has ${colorOf(want)}`;
      }
      const difference = compareMore?.(canvas, fresh.canvas) ?? null;
      fresh.gui.destroy();
      return difference;
    },
  };
}
