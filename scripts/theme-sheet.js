// The widgets in each of their states, for judging a theme. It runs in a page, so it is handed the library.

export const SHEET_SIZE = [1280, 740];

/** What each theme is shown over. */
export const SCENES = {
  dark: '#0d1126',
  light: '#8fd3fa',
  pixel: '#3f68b8',
  fantasy: '#16211c',
  scifi: '#02070d',
  contrast: '#000000',
};

const filled = (box, children) => (children.forEach((child) => box.add(child, 0)), box);
const holding = (holder, child) => (holder.add(child), holder);

function guiOf(ui, canvas, name) {
  const gui = new ui.Gui(canvas, { theme: ui.themes[name], keys: 'none', screenReader: false });
  Object.defineProperty(gui, 'reducedMotion', { value: true });
  gui.add(new ui.Background({ color: SCENES[name] }));
  return gui;
}

export function showControls(ui, canvas, name) {
  const { icons } = ui;
  const gui = guiOf(ui, canvas, name);
  const row = (...children) => filled(new ui.Flow({ cellPadding: 8, cellAlignment: 'left' }), children);
  const column = (...children) => filled(new ui.VBox({ cellPadding: 9 }), children);
  const panel = (title, ...children) => holding(new ui.Panel({ title, alignment: 'fill' }), column(...children));
  const forced = [];
  /** Only one widget can really be under the mouse, so the others are told to look so. */
  const inState = (state, widget) => (forced.push([widget, state]), widget);
  const inEachState = (make) => [
    make('Rest'),
    inState('over', make('Over')),
    inState('down', make('Down')),
    Object.assign(make('Off'), { disabled: true }),
  ];
  const choices = ['Easy', 'Normal', 'Hard'];

  const tabs = new ui.Tabs();
  for (const tab of ['Video', 'Audio', 'Keys']) tabs.addTab(tab, new ui.Spacer());
  const items = ['Iron sword', 'Elixir', 'Oak shield', 'Rope', 'Lantern'].map((item, at) => ({
    item,
    price: 120 - at * 23,
  }));
  const columns = [
    { key: 'item', title: 'Item' },
    { key: 'price', title: 'Price', width: 110, alignment: 'right' },
  ];
  const table = Object.assign(new ui.Table({ sizeHint: [0, 150], items, columns, sort: { key: 'price' } }), {
    selectedIndex: 1,
  });
  const slots = [icons.sword, icons.potion, null].map((icon) =>
    icon ? holding(new ui.ItemSlot(), new ui.Image({ image: icon.sized(30) })) : new ui.ItemSlot(),
  );
  const tipped = new ui.Button({ image: icons.help, accessibleName: 'Help' });
  const focused = new ui.Button('Focus');
  const wrong = new ui.Form('no', { sizeHint: [120, 38], validate: () => 'Too short' });
  const box = new ui.DialogueBox({ lines: 2, padding: 0, maxSize: null });

  const page = gui.add(new ui.VBox({ padding: 12, cellPadding: 12 }));
  const top = page.add(new ui.HBox({ cellPadding: 12 }));
  top.add(
    panel(
      `Theme: ${name}`,
      ...[null, 'primary', 'danger'].map((variant) => row(...inEachState((text) => new ui.Button(text, { variant })))),
      row(focused, new ui.ToggleButton('On', { checked: true }), new ui.Button('Play', { image: icons.play })),
      row(
        new ui.Checkbox('On', { checked: true }),
        new ui.Checkbox('Off'),
        inState('over', new ui.Checkbox('Over')),
        new ui.Checkbox('No', { disabled: true }),
      ),
      new ui.RadioGroup({ choices, value: 'Normal', orientation: 'horizontal' }),
      row(new ui.Switch('Music', { checked: true }), new ui.Switch('Voices')),
      new ui.HRule({ padding: { vert: 3 } }),
      row(new ui.HoldButton('Hold'), tipped),
    ),
    { weight: 1.4 },
  );
  top.add(
    panel(
      'Values',
      new ui.Slider({ value: 65, text: '{percent}%', alignment: 'fill' }),
      new ui.Slider({ value: 30, text: '{percent}%', alignment: 'fill', disabled: true }),
      new ui.FillBar({ max: 120, value: 68, text: '{value}/{max}', fillColor: '#b53441', alignment: 'fill' }),
      new ui.ProgressBar({ value: 40, alignment: 'fill' }),
      row(new ui.Stepper({ value: 4, max: 9 }), new ui.Selector({ choices, value: 'Hard' })),
      row(new ui.Dropdown({ choices, value: 'Normal' }), new ui.KeyBinder({ value: 'KeyW' })),
      row(new ui.Form({ placeholder: 'Name', sizeHint: [120, 38] }), wrong),
      row(
        ...['KeyE', 'Space', 'ArrowUp', 'MouseLeft', 'PadA', 'PadLB', 'PadUp'].map(
          (binding) => new ui.Prompt({ binding }),
        ),
      ),
      row(
        ...['heart', 'coin', 'star', 'lock', 'bag', 'map', 'settings', 'sound'].map(
          (icon) => new ui.Image({ image: icons[icon] }),
        ),
      ),
    ),
  );
  const menuPlace = new ui.Spacer({ minHeight: 120 });
  top.add(panel('Views', tabs, table, row(...slots), menuPlace));
  const bottom = page.pack(new ui.HBox({ cellPadding: 12 }));
  bottom.add(box);
  bottom.pack(new ui.Spacer({ minWidth: 240 }));

  void box.ask('The [color=#f08c3a]ferry[/color] leaves at dawn. Are you coming?', ['Yes', 'Not yet'], {
    speaker: 'Mira',
    portrait: icons.person,
  });
  gui.frame(0);
  gui.frame(16);
  wrong.reportValidity();
  for (const popup of gui.children.slice(2)) popup.hide();
  new ui.Toast('Game saved', { corner: 'bottom right' }).open(gui);
  void new ui.Tooltip('A tooltip', { side: 'right' }).open(tipped);
  const entries = [
    { label: 'Use', hint: 'E' },
    { label: 'Equipped', checked: true },
    { label: 'Sell', disabled: true },
  ];
  void new ui.Menu({ items: entries, exclusive: false }).open(gui, menuPlace.rect);
  focused.focus();
  for (const [widget, state] of forced) widget.doChangeState(state);
  gui.frame(32);
}

/** The widgets that need more room. */
export function showViews(ui, canvas, name) {
  const gui = guiOf(ui, canvas, name);
  const numbered = (View, word, options) =>
    Object.assign(
      new View({ itemCount: 50, bindItem: (label, index) => (label.text = `${word}${index + 1}`), ...options }),
      { selectedIndex: 1 },
    );
  const tree = new ui.TreeView({
    items: [
      { name: 'Quests', children: ['The bell', 'A debt'] },
      { name: 'Errands', children: ['Ten eels'] },
    ],
  });
  tree.selectedIndex = tree.revealItem('A debt');

  const page = gui.add(new ui.VBox({ padding: 12, cellPadding: 12 }));
  const top = page.add(new ui.HBox({ cellPadding: 12 }));
  for (const [title, view] of Object.entries({
    List: numbered(ui.ListView, 'Save '),
    Grid: numbered(ui.GridView, '', { itemHeight: 56 }),
    Tree: tree,
    Colour: new ui.ColorPicker({ value: '#e8863a', swatches: ['#d9443f', '#e8863a', '#4fb56b', '#3f8fe0'] }),
  }))
    top.add(holding(new ui.Panel({ title, alignment: 'fill' }), view));

  const bottom = page.add(new ui.HBox({ cellPadding: 12 }), 300);
  bottom
    .add(new ui.Stack(), 330)
    .add(new ui.ConfirmDialog('It cannot be undone.', { title: 'Delete the save?', dangerous: true }));
  bottom.add(new ui.Stack(), 200).add(holding(new ui.Window({ title: 'Pad' }), new ui.Joystick()));
  const wheelPlace = bottom.add(new ui.Spacer());
  const field = bottom.add(new ui.Form('Ash', { alignment: 'top' }), 350);
  gui.frame(0);
  field.openKeyboard();
  const { x, y, width, height } = wheelPlace.rect;
  void new ui.RadialMenu({ items: ['Talk', 'Trade', 'Flee', 'Wait'], exclusive: false }).open(gui, {
    x: x + width / 2,
    y: y + height / 2,
  });
  gui.frame(16);
}
