// One small scene for each widget, for the pictures in the docs. It runs in a page, so it is handed the library.

/** By name, `[width, height, build]`. `build` gets a GUI and returns the widget to show in its middle, if any. */
export function specimensOf(ui) {
  const fill = (box, children) => (children.forEach((child) => box.pack(child)), box);
  const row = (...children) => fill(new ui.HBox({ cellPadding: 14 }), children);
  const column = (...children) => fill(new ui.VBox({ cellPadding: 8, cellAlignment: 'left' }), children);
  const holding = (holder, child) => (holder.add(child), holder);
  const gem = (h, f, s) =>
    ui.pixelArt(
      ['..oooo..', '.ohhffo.', 'ohhfffso', 'ohffffso', '.offfso.', '..ofso..', '...oo...'],
      { o: '#120f24', h, f, s },
      4,
    );
  const [ruby, emerald] = [gem('#ffb3b8', '#e0394f', '#8f1d38'), gem('#b8f5c2', '#2fb566', '#177046')];
  const lines = (count, text) => column(...Array.from({ length: count }, (_, at) => new ui.Label(text(at + 1))));
  const pointAt = (gui, { rect }, dx = 0, dy = 0) => ({
    x: rect.x + rect.width / 2 + dx,
    y: rect.y + rect.height / 2 + dy,
  });
  const atTop = (gui, widget) => gui.add(Object.assign(widget, { alignment: 'top', padding: 16 }));
  const map = () =>
    new ui.Background({
      sizeHint: [600, 400],
      image: ui.pixelArt(['ab', 'ba'], { a: '#3c7a4a', b: '#4f9160' }, 24),
      htile: true,
      vtile: true,
    });
  const opened = (dialog) => (gui) => void dialog().open(gui);
  const LEVELS = ['Easy', 'Normal', 'Hard'];

  return {
    Label: [
      300,
      70,
      () =>
        row(
          new ui.Label('Title', { variant: 'title' }),
          new ui.Label('Plain'),
          new ui.Label('Muted', { variant: 'muted' }),
        ),
    ],
    RichLabel: [300, 70, () => new ui.RichLabel('[b]Ash[/b], pay [i]now[/i] or [link=wait]wait[/link].')],
    Image: [300, 70, () => row(new ui.Image({ image: ruby }), new ui.Image({ image: emerald }))],
    Rule: [300, 70, () => new ui.HRule({ sizeHint: [240, 0] })],
    Button: [
      360,
      80,
      () =>
        row(
          new ui.Button('Plain'),
          new ui.Button('Primary', { variant: 'primary' }),
          new ui.Button('Off', { disabled: true }),
        ),
    ],
    Frame: [300, 130, () => holding(new ui.Frame(), new ui.Label('Any widget'))],
    ToggleButton: [300, 80, () => row(new ui.ToggleButton('Map'), new ui.ToggleButton('Torch', { checked: true }))],
    Checkbox: [
      300,
      130,
      () =>
        column(
          new ui.Checkbox('Subtitles', { checked: true }),
          new ui.Checkbox('Invert look'),
          new ui.Checkbox('Cheats', { disabled: true, checked: true }),
        ),
    ],
    RadioGroup: [300, 130, () => new ui.RadioGroup({ choices: LEVELS, value: 'Normal' })],
    Switch: [300, 100, () => column(new ui.Switch('Music', { checked: true }), new ui.Switch('Vibration'))],
    Slider: [
      340,
      130,
      () =>
        row(
          new ui.Slider({ value: 65, text: '{percent}%' }),
          new ui.Slider({ value: 30, orientation: 'vertical', length: 90 }),
        ),
    ],
    Stepper: [300, 80, () => new ui.Stepper({ min: 1, max: 12, value: 4 })],
    Selector: [300, 80, () => new ui.Selector({ choices: LEVELS, value: 'Hard' })],
    Dropdown: [300, 210, (gui) => atTop(gui, new ui.Dropdown({ choices: LEVELS, value: 'Normal' })).open()],
    FillBar: [
      340,
      100,
      () =>
        row(
          new ui.FillBar({ max: 120, value: 68, text: '{value}/{max}', fillColor: '#b53441' }),
          new ui.FillBar({ value: 0.6, fillDirection: 'up', length: 60 }),
          new ui.FillBar({ value: 0.7, fillDirection: 'clockwise', thickness: 26 }),
        ),
    ],
    ProgressBar: [
      300,
      100,
      () => column(new ui.ProgressBar({ value: 50 }), new ui.ProgressBar({ indeterminate: true })),
    ],
    KeyBinder: [400, 80, () => row(new ui.KeyBinder({ value: 'KeyW' }), new ui.KeyBinder({ value: 'PadA' }))],
    Tabs: [
      340,
      130,
      () => {
        const tabs = new ui.Tabs();
        for (const name of ['Video', 'Audio', 'Keys'])
          tabs.addTab(name, new ui.Label(`The ${name.toLowerCase()} page`));
        return tabs;
      },
    ],
    Joystick: [
      300,
      160,
      (gui) =>
        void gui.input.pointerDown({ ...pointAt(gui, gui.add(new ui.Joystick()), 22, -16), pointerType: 'touch' }),
    ],
    EditableLabel: [
      300,
      70,
      (gui) => {
        const label = gui.add(new ui.EditableLabel('Sir Reginald', { alignment: 'center' }));
        label.focus();
        label.select(4, 12);
      },
    ],
    Form: [
      300,
      230,
      (gui) =>
        void gui
          .add(
            Object.assign(
              column(
                new ui.Form({ placeholder: 'Name' }),
                new ui.Form('secret', { password: true }),
                new ui.Form('A note that runs to more than one line.', { multiline: true }),
              ),
              { alignment: 'center' },
            ),
          )
          .children[2].focus(),
    ],
    OnScreenKeyboard: [440, 310, (gui) => atTop(gui, new ui.Form('Ash')).openKeyboard()],
    ScrollBox: [
      300,
      160,
      () =>
        holding(
          new ui.ScrollBox({ sizeHint: [200, 125] }),
          lines(14, (day) => `Day ${day}: it rained.`),
        ),
    ],
    ScrollBar: [
      300,
      160,
      () => {
        const pane = holding(new ui.ScrollPane({ scrollDirection: 'both', sizeHint: [200, 100] }), map());
        return column(
          row(pane, new ui.VScrollBar({ pane, arrows: true })),
          new ui.HScrollBar({ pane, arrows: true, sizeHint: [200, 0] }),
        );
      },
    ],
    Viewport: [300, 130, () => holding(new ui.Viewport({ sizeHint: [240, 100] }), map())],
    Mover: [
      300,
      130,
      () =>
        holding(
          new ui.Frame({ contentPadding: 12 }),
          holding(new ui.Mover({ sizeHint: [200, 70], position: { x: 130, y: 30 } }), new ui.Image({ image: ruby })),
        ),
    ],
    ListView: [
      300,
      190,
      () => {
        const list = new ui.ListView({
          sizeHint: [240, 160],
          itemCount: 1_000_000,
          bindItem: (label, index) => (label.text = `Server ${index + 1}`),
        });
        return Object.assign(list, { selectedIndex: 1 });
      },
    ],
    Table: [
      440,
      230,
      () => {
        const items = [
          ['Iron sword', 'Weapon', 120],
          ['Elixir', 'Potion', 45],
          ['Oak shield', 'Armour', 80],
          ['Rope', 'Tool', 6],
          ['Lantern', 'Tool', 15],
        ].map(([name, kind, price]) => ({ name, kind, price }));
        const columns = [
          { key: 'name', title: 'Item', width: { weight: 1.5 } },
          { key: 'kind', title: 'Kind' },
          { key: 'price', title: 'Price', width: 100, alignment: 'right' },
        ];
        const table = new ui.Table({ sizeHint: [400, 200], items, columns, sort: { key: 'price', descending: true } });
        return Object.assign(table, { selectedIndex: 1 });
      },
    ],
    TreeView: [
      300,
      230,
      () => {
        const main = {
          name: 'Main quests',
          children: [{ name: 'The lost bell', children: ['Find the diver'] }, 'A debt repaid'],
        };
        const tree = new ui.TreeView({
          sizeHint: [260, 200],
          items: [main, { name: 'Errands', children: ['Ten eels'] }],
        });
        return Object.assign(tree, { selectedIndex: tree.revealItem('Find the diver') });
      },
    ],
    ColorPicker: [
      300,
      360,
      () =>
        new ui.ColorPicker({
          value: '#e8863ad9',
          swatches: ['#d9443f', '#e8863ad9', '#f2cf4a', '#4fb56b', '#3f8fe0', '#9a62d9'],
        }),
    ],
    GridView: [
      300,
      190,
      () => {
        const bindItem = (image, index) => (image.image = index % 3 ? ruby : emerald);
        const grid = new ui.GridView({
          sizeHint: [250, 160],
          itemCount: 500,
          itemWidth: 48,
          itemHeight: 48,
          createItem: () => new ui.Image(),
          bindItem,
        });
        return Object.assign(grid, { selectedIndex: 5 });
      },
    ],
    Popup: [
      300,
      160,
      (gui) =>
        void holding(new ui.Popup({ arrowSize: 8, anchorAlignment: 'center' }), new ui.Slider({ value: 40 })).open(
          atTop(gui, new ui.Button('Volume')),
        ),
    ],
    Tooltip: [
      300,
      140,
      (gui) =>
        void new ui.Tooltip('Restores 20 health.').open(
          gui.add(new ui.Button('Potion', { alignment: 'bottom', padding: 16 })),
        ),
    ],
    Menu: [
      400,
      220,
      (gui) => {
        const items = [
          { label: 'Use', hint: 'E' },
          { label: 'Give to', items: ['Ash', 'Birch'] },
          { label: 'Equipped', checked: true },
          '-',
          { label: 'Sell', disabled: true },
        ];
        new ui.Menu({ items }).open(gui, { x: 30, y: 16 });
        for (const key of ['ArrowDown', 'ArrowRight']) gui.input.keyDown({ key });
      },
    ],
    RadialMenu: [
      400,
      250,
      (gui) => {
        new ui.RadialMenu({ items: ['Attack', 'Talk', 'Trade', 'Flee', 'Wait'] }).open(gui);
        gui.input.pointerMove(pointAt(gui, gui, 60, -14));
      },
    ],
    Toast: [300, 150, (gui) => ['Game saved', 'New quest: The Ferry'].forEach((text) => new ui.Toast(text).open(gui))],
    Window: [
      340,
      190,
      (gui) =>
        void gui
          .add(new ui.Window({ title: 'Journal', size: [270, 150] }))
          .add(new ui.Label('Find the ferry before dusk.', { wrap: true })),
    ],
    YesNoDialog: [420, 220, opened(() => new ui.YesNoDialog('Rest at the inn tonight?'))],
    ConfirmDialog: [
      420,
      250,
      opened(
        () =>
          new ui.ConfirmDialog('It cannot be undone.', {
            title: 'Delete the save?',
            confirmText: 'Delete',
            dangerous: true,
          }),
      ),
    ],
    PromptDialog: [420, 260, opened(() => new ui.PromptDialog('Name your hero.', { field: { text: 'Ash' } }))],
    MessageDialog: [420, 220, opened(() => new ui.MessageDialog('The host has left.'))],
    ProgressDialog: [
      420,
      250,
      opened(() => new ui.ProgressDialog('Loading the marsh', { bar: { value: 70 }, cancelable: true })),
    ],
    Draggable: [
      300,
      110,
      (gui) => {
        const item = (image) => holding(new ui.Draggable(), new ui.Image({ image }));
        const slots = [
          holding(new ui.ItemSlot(), item(ruby)),
          new ui.ItemSlot(),
          holding(new ui.ItemSlot(), item(emerald)),
        ];
        gui.add(Object.assign(row(...slots), { alignment: 'center' }));
        gui.input.pointerDown(pointAt(gui, slots[0]));
        gui.input.pointerMove(pointAt(gui, slots[1], -14, -16));
      },
    ],
    LayeredWidget: [
      300,
      100,
      () =>
        new ui.LayeredWidget({
          sizeHint: [64, 64],
          layers: {
            frame: { background: { color: '#11151f', outline: '#f0cd78', outlineWidth: 2, radius: 8 } },
            icon: { image: ruby },
            count: { label: { text: '12', bold: true, color: 'white' }, alignment: 'bottom right', inset: 5 },
          },
        }),
    ],
  };
}

/** Shows one on a canvas of its own, over the theme's panel colour, and leaves it still. */
export function showSpecimen(ui, canvas, [width, height, build], theme) {
  class Paper extends ui.Background {
    static themeKey = 'Paper';
    static themeDefaults = { Paper: { color: '$panel' } };
  }
  canvas.style.cssText = `width: ${width}px; height: ${height}px`;
  const gui = new ui.Gui(canvas, { theme, keys: 'none', screenReader: false });
  gui.add(new Paper());
  const widget = build(gui);
  if (widget) gui.add(Object.assign(widget, { alignment: 'center' }));
  gui.frame(0);
}
