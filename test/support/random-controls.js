// The controls' part in random-gui.js: their styles, and the state that input gives them.

export const CONTROL_HOLDERS = [
  'ScrollBox',
  'ScrollBox',
  'ScrollPane',
  'Viewport',
  'Mover',
  'Window',
  'Draggable',
  'ItemSlot',
  'Panel',
];

export const CONTROLS = [
  ...[
    'ToggleButton',
    'HoldButton',
    'Prompt',
    'Checkbox',
    'Switch',
    'RadioGroup',
    'Slider',
    'Stepper',
    'FillBar',
    'ProgressBar',
    'Selector',
    'Dropdown',
  ],
  ...['KeyBinder', 'Tabs', 'Joystick', 'EditableLabel', 'Form', 'ListView', 'GridView', 'VScrollBar', 'LayeredWidget'],
  ...['Table', 'TreeView', 'ColorPicker'],
  ...['ConfirmDialog', 'PromptDialog', 'ProgressDialog'],
];

/** Subclasses that bring the options that are no styles. */
export function controlClasses(ui, images) {
  const having = (Base, own, fill) =>
    class extends Base {
      constructor(options) {
        super({ ...own, ...options });
        fill?.(this);
      }
    };
  /** What the pointer has crossed, a menu remembers. */
  const inert = (Base) =>
    class extends Base {
      static custom_exclusive = false;
      static custom_focusable = false;
      isUnderMouse() {
        return false;
      }
    };
  const choices = ['One', 'Twenty', 3];
  const list = {
    itemHeight: 24,
    itemCount: 40,
    sizeHint: [70, 50],
    bindItem: (label, index) => (label.text = `#${index}`),
  };
  const nodes = ['Oak', 'Ash', 'Willow', 'Elm'].map((name, size) => ({ name, size, children: [{ name: `${size}` }] }));
  const columns = [{ key: 'name' }, { key: 'size', width: 40, alignment: 'right' }];
  const layers = {
    back: { background: { color: '#246', radius: 4 } },
    icon: { images: { base: images[0] }, inset: 3 },
    count: { label: '7', offset: { x: 5 } },
  };
  return {
    RadioGroup: having(ui.RadioGroup, { choices, value: 3 }),
    Selector: having(ui.Selector, { choices, value: 'One' }),
    Dropdown: having(ui.Dropdown, { choices, value: 'One' }),
    Tabs: having(ui.Tabs, {}, (tabs) => ['a', 'b'].forEach((name) => tabs.addTab(name, new ui.Label(name.repeat(3))))),
    ListView: withDefaults(ui.ListView, list),
    GridView: withDefaults(ui.GridView, list),
    Table: having(ui.Table.styled({ custom_item_height: 24, custom_size_hint: [90, 80] }), {
      items: nodes,
      columns,
      sort: { key: 'name' },
    }),
    TreeView: having(
      ui.TreeView.styled({ custom_item_height: 24, custom_size_hint: [90, 60] }),
      { items: nodes },
      (tree) => tree.expandAll(),
    ),
    // Time may stand still, so a trail must need none to go.
    FillBar: ui.FillBar.styled({ custom_trail_delay: 0, custom_trail_duration: 0 }),
    ProgressBar: ui.ProgressBar.styled({ custom_trail_delay: 0, custom_trail_duration: 0 }),
    LayeredWidget: having(ui.LayeredWidget, { layers }),
    InertMenu: inert(ui.Menu),
    InertRadialMenu: inert(ui.RadialMenu),
  };

  function withDefaults(Base, { bindItem, itemHeight, itemCount, sizeHint }) {
    const statics = { custom_item_height: itemHeight, custom_item_count: itemCount, custom_size_hint: sizeHint };
    return having(Base.styled(statics), { bindItem });
  }
}

export function controlChoices({ surface, text, button, colors, texts, images }) {
  const yesNo = [true, false];
  const checkbox = [
    ...button,
    { checked: yesNo },
    { checked: yesNo, checkedBase: [null, ...images], uncheckedOver: [null, ...images] },
  ];
  const range = {
    value: [0, 0.4, 33, 100],
    min: [0, -20],
    max: [1, 100],
    step: [null, 1, 7],
    text: ['', '{value}', '{percent}% of it'],
  };
  const bar = {
    fillDirection: ['right', 'left', 'up', 'down', 'clockwise', 'counterclockwise'],
    length: [20, 90],
    thickness: [6, 25],
    fillColor: colors,
    fillTextColor: colors,
    segmentCount: [null, 1, 4],
    segmentGap: [0, 1, 3],
    segmentColor: colors,
    trailColor: colors,
  };
  const scroll = {
    scrollDirection: ['vertical', 'horizontal', 'both'],
    innerPadding: [0, 5],
    sizeHint: [
      [60, 45],
      [25, 90],
    ],
  };
  const bars = { scrollBars: ['auto', 'always', 'never'] };
  const { fontName, fontSize, bold, letterSpacing, direction } = text;
  const field = [
    {
      text: texts,
      placeholder: texts,
      password: yesNo,
      multiline: yesNo,
      rows: [1, 2],
      readOnly: yesNo,
      textAlignment: [null, 'center', 'right'],
    },
    { fontName, fontSize, bold, letterSpacing, direction, textColor: colors, caretColor: colors },
    surface,
  ];
  const list = {
    itemCount: [0, 2, 40, 5000],
    itemHeight: [17, 24],
    cellPadding: [0, 3],
    selectionMode: ['none', 'single', 'multiple'],
    innerPadding: [0, 5],
  };
  const dialog = { text: texts, title: texts, cancelText: texts };
  return {
    ToggleButton: [
      ...button,
      { checked: yesNo },
      { checked: yesNo, checkedColor: colors, checkedOverOutline: colors, checkedTextColor: colors },
    ],
    HoldButton: button,
    Prompt: [{ binding: ['KeyE', 'PadX'], size: [16, 30] }],
    Panel: [{ title: texts, spacing: [0, 6] }, surface],
    Checkbox: checkbox,
    Switch: checkbox,
    RadioGroup: [{ spacing: [0, 5], orientation: ['horizontal', 'vertical'] }],
    Slider: [
      range,
      {
        orientation: ['horizontal', 'vertical'],
        length: [10, 80],
        trackColor: colors,
        fillColor: colors,
        gripColor: colors,
      },
      ...button,
    ],
    Stepper: [range, range, ...button],
    FillBar: [range, bar, bar, ...button],
    ProgressBar: [range, bar, { indeterminate: yesNo }, surface],
    Selector: [...button, { loop: yesNo }],
    Dropdown: button,
    KeyBinder: [...button, { value: [null, 'KeyA', 'PadB'], group: ['', 'b'] }, { value: ['KeyA'] }],
    Joystick: [surface],
    EditableLabel: field,
    Form: field,
    ListView: [list, bars, surface],
    GridView: [list, bars, { itemWidth: [20, 45] }],
    Table: [bars, surface, { itemHeight: [18, 30], innerPadding: [0, 5] }],
    TreeView: [bars, surface, { itemHeight: [18, 30], indent: [0, 12] }],
    ColorPicker: [
      {
        value: ['#08f', '#ff880080', '#777777'],
        withAlpha: yesNo,
        swatches: [null, ['#08f', '#0008']],
        cellPadding: [0, 6],
      },
    ],
    VScrollBar: [{ arrows: [null, true], scaleGrip: yesNo, minGripLength: [4, 30], gripColor: colors }, surface],
    ConfirmDialog: [{ ...dialog, dangerous: yesNo }],
    PromptDialog: [dialog],
    ProgressDialog: [{ ...dialog, cancelable: yesNo }],
    ScrollBox: [scroll, scroll, bars, surface],
    ScrollPane: [scroll],
    Viewport: [scroll],
    Mover: [
      {
        position: [
          { x: 0, y: 0 },
          { x: 9, y: 300 },
        ],
      },
    ],
    Window: [
      { title: texts, position: [null, { x: 20, y: 500 }], size: [null, [120, 70]], resizable: yesNo, closable: yesNo },
      surface,
    ],
    Draggable: [surface],
    ItemSlot: [surface],
  };
}

/**
 * Gives fresh widgets what keys, the wheel and clamping have made of the live ones: values, scroll offsets and focus.
 * `pairs` holds `[live, fresh]` for each widget that the test itself made.
 */
export function copyControlState(ui, pairs, focused) {
  const made = new Set(pairs.flat());
  const partsOf = (widget) => [
    widget,
    ...widget.children.filter((child) => !made.has(child) && !(widget instanceof ui.Gui)).flatMap(partsOf),
  ];
  const ofType = (widget, Type) => partsOf(widget).filter((part) => part instanceof Type);
  function eachPart(Type, copy) {
    for (const [live, fresh] of pairs) {
      const theirs = ofType(fresh, Type);
      ofType(live, Type).forEach((part, index) => copy(part, theirs[index]));
    }
  }
  const zoom = () =>
    eachPart(ui.ZoomPane, (live, fresh) => Object.assign(fresh, { zoom: live.zoom, center: live.center }));
  const scroll = () =>
    eachPart(ui.ScrollPane, (live, fresh) => {
      // Time stands still, so a pane that the wheel has moved would never reach its stop.
      if (live.scrollSnap) live.scrollTo(live.scrollX, live.scrollY);
      fresh.scrollTo(live.scrollX, live.scrollY);
    });

  zoom();
  eachPart(ui.Table, (live, fresh) => (fresh.sort = live.sort));
  eachPart(ui.TreeView, (live, fresh) => {
    for (const item of fresh.items) if (!live.isExpanded(item)) fresh.collapse(item);
  });
  eachPart(ui.ColorPicker, (live, fresh) => {
    // A pick is finer than its hex digits, until code sets another value.
    const { value } = live;
    if (fresh.value !== value)
      for (const picker of [live, fresh]) for (const each of ['#010203', value]) picker.value = each;
  });
  for (const Type of [ui.Slider, ui.Stepper, ui.FillBar, ui.Selector, ui.Tabs])
    eachPart(Type, (live, fresh) => (fresh.value = live.value));
  eachPart(ui.EditableLabel, (live, fresh) => {
    fresh.text = live.text;
    fresh.select(live.selection.start);
  });
  eachPart(ui.ListView, (live, fresh) => {
    const { selectionMode } = fresh;
    Object.assign(fresh, { selectionMode: 'multiple', selectedIndices: live.selectedIndices }).selectionMode =
      selectionMode;
    if (live.focusedIndex >= 0) fresh.focusIndex(live.focusedIndex);
  });
  for (const [live, fresh] of pairs) {
    const hasFocusInRows = live instanceof ui.ListView && !(focused instanceof ui.TableHeading);
    if (hasFocusInRows ? focused !== live : !partsOf(live).includes(focused)) continue;
    // A label makes its links when it is laid out.
    fresh.rect;
    const kind = (widget) => partsOf(widget).filter((part) => part.constructor === focused.constructor);
    kind(fresh)[kind(live).indexOf(focused)].focus();
  }
  // Focus has moved the fresh views.
  scroll();
  zoom();
}
