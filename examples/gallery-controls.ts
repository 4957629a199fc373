import * as ui from 'gesso-gui';
import { card, row } from './gallery-cards.js';

const LEVELS = ['Story', 'Normal', 'Hard', 'Merciless'];
const TREES = [
  'Alder',
  'Ash',
  'Aspen',
  'Beech',
  'Birch',
  'Cedar',
  'Elm',
  'Fir',
  'Hazel',
  'Larch',
  'Oak',
  'Pine',
  'Yew',
];

function holding<Holder extends { add(child: ui.Widget): unknown }>(holder: Holder, child: ui.Widget): Holder {
  holder.add(child);
  return holder;
}

function choices(): ui.Frame {
  return card(
    'Choices',
    row(
      new ui.Checkbox('Subtitles', { checked: true }),
      new ui.Switch('Music', { checked: true }),
      new ui.ToggleButton('Torch'),
    ),
    new ui.RadioGroup({
      choices: LEVELS.slice(0, 3),
      value: 'Normal',
      orientation: 'horizontal',
      accessibleName: 'Level',
    }),
    row(
      new ui.Selector({ choices: LEVELS, accessibleName: 'Level' }),
      new ui.Dropdown({ choices: TREES, accessibleName: 'Tree' }),
      new ui.KeyBinder({ value: 'KeyW', accessibleName: 'Forward' }),
    ),
  );
}

function values(): ui.Frame {
  const bars = [
    new ui.ProgressBar({ value: 60, accessibleName: 'Loading' }),
    new ui.FillBar({ max: 100, value: 60, fillDirection: 'clockwise', accessibleName: 'Cooldown' }),
  ];
  const onChange = ({ value }: ui.ChangeEvent<number>) => bars.forEach((bar) => (bar.value = value));
  return card(
    'Values',
    row(
      new ui.Slider({ value: 60, text: '{value}', accessibleName: 'Amount', onChange }),
      new ui.Stepper({ min: 1, max: 8, accessibleName: 'Players' }),
    ),
    row(...bars, new ui.Joystick({ sizeHint: [96, 96] })),
  );
}

const colors = () => card('Colour', new ui.ColorPicker({ value: '#4f8cff', accessibleName: 'Banner' }));

function textEntry(): ui.Frame {
  return card(
    'Text entry',
    new ui.EditableLabel('Click to rename', { alignment: 'left', accessibleName: 'Title' }),
    row(
      new ui.Form({ placeholder: 'A tree', suggestions: TREES }),
      new ui.Form({ placeholder: 'Password', password: true }),
    ),
    new ui.Form({ placeholder: 'Notes', multiline: true }),
  );
}

function lists(coin: ui.ImageSource): ui.Frame {
  const tabs = new ui.Tabs({ sizeHint: [0, 210] });
  tabs.addTab(
    'List',
    new ui.ListView({
      itemCount: 1000,
      accessibleName: 'Rows',
      bindItem: (label, index) => (label.text = `Row ${index + 1}`),
    }),
  );
  tabs.addTab(
    'Grid',
    new ui.GridView({
      itemCount: 1000,
      itemHeight: 44,
      accessibleName: 'Cells',
      bindItem: (label, index) => (label.text = `${index + 1}`),
    }),
  );
  const wares = ['Sword', 'Elixir', 'Shield', 'Rope', 'Lantern'].map((name) => ({ name, price: name.length * 7 }));
  const columns = [
    { key: 'name', title: 'Ware' },
    { key: 'price', title: 'Price', width: 96, alignment: 'right' },
  ] as const;
  tabs.addTab('Table', new ui.Table({ items: wares, columns, accessibleName: 'Wares' }));
  const quests = [
    { name: 'Main quests', children: [{ name: 'The lost bell' }, { name: 'A debt repaid' }] },
    { name: 'Errands', children: [{ name: 'Ten eels' }] },
  ];
  tabs.addTab('Tree', new ui.TreeView({ items: quests, accessibleName: 'Quests' }));
  const purse = new ui.LayeredWidget({
    sizeHint: [44, 44],
    layers: { icon: { image: coin }, count: { label: '9', alignment: 'bottom right' } },
  });
  const item = holding(new ui.Draggable({ accessibleName: 'Coins' }), purse);
  tabs.addTab(
    'Slots',
    row(holding(new ui.ItemSlot(), item), new ui.ItemSlot(), new ui.ItemSlot({ accepts: () => false })),
  );
  const map = new ui.Background({
    sizeHint: [900, 500],
    gradient: { colors: ['#2f6b4a', '#d9c27a', '#3b6ea5'], angle: 120 },
  });
  tabs.addTab('Map', holding(new ui.Viewport({ accessibleName: 'Map' }), map));
  return card('Lists', tabs);
}

function popups(gui: ui.Gui): ui.Frame {
  const toast = (text: string) => new ui.Toast(text).open(gui);
  const onSelect = ({ value }: ui.SelectEvent) => toast(`You chose ${value}.`);
  const [hint, list, wheel] = ['Tooltip', 'Menu', 'Radial'].map((text) => new ui.Button(text));
  new ui.Tooltip('Hover, focus or a long press shows it.').attachTo(hint);
  const items = [
    { label: 'Use', hint: 'E' },
    { label: 'Give to', items: TREES.slice(0, 3) },
    '-',
    { label: 'Sell', disabled: true },
  ];
  new ui.Menu({ items, onSelect }).attachTo(list, 'click');
  new ui.RadialMenu({ items: ['Attack', 'Talk', 'Trade', 'Flee', 'Wait'], onSelect }).attachTo(wheel, 'click');
  const openWindow = () =>
    gui
      .add(new ui.Window({ title: 'Journal', size: [320, 200] }))
      .add(new ui.Label('Find the ferry before dusk.', { wrap: true }));
  return card(
    'Popups',
    row(hint, list, wheel),
    row(
      new ui.Button('Toast', { onClick: () => toast('Game saved') }),
      new ui.Button('Window', { onClick: openWindow }),
    ),
  );
}

function dialogs(gui: ui.Gui): ui.Frame {
  function load() {
    const dialog = new ui.ProgressDialog('Loading the marsh', { cancelable: true });
    const tick = () => dialog.isOpen && ((dialog.value += 2), gui.after(40, tick));
    gui.after(0, tick);
    return dialog;
  }
  const makers: Record<string, () => { open(gui: ui.Gui): unknown }> = {
    Confirm: () =>
      new ui.ConfirmDialog('It cannot be undone.', {
        title: 'Delete the save?',
        confirmText: 'Delete',
        dangerous: true,
      }),
    Prompt: () =>
      new ui.PromptDialog('Name your hero.', { field: { validate: (text) => (text ? null : 'Give a name.') } }),
    Message: () => new ui.MessageDialog('This closes in five seconds.'),
    Progress: load,
    Long: () => new ui.OkDialog({ title: 'Terms', content: new ui.LoremIpsum({ numParagraphs: 12 }) }),
  };
  return card(
    'More dialogs',
    row(...Object.entries(makers).map(([text, make]) => new ui.Button(text, { onClick: () => make().open(gui) }))),
  );
}

export const controlCards = (gui: ui.Gui, coin: ui.ImageSource): ui.Frame[] => [
  choices(),
  values(),
  colors(),
  textEntry(),
  lists(coin),
  popups(gui),
  dialogs(gui),
];
