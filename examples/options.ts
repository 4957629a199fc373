import {
  Button,
  Checkbox,
  ConfirmDialog,
  Dropdown,
  Form,
  Frame,
  Grid,
  Gui,
  HBox,
  KeyBinder,
  Label,
  RadioGroup,
  ScrollBox,
  Selector,
  Slider,
  Stepper,
  Switch,
  Tabs,
  Toast,
  VBox,
  type Widget,
} from 'gesso-gui';

const DEFAULTS = {
  name: 'Ash',
  difficulty: 'Normal',
  players: 2,
  subtitles: true,
  resolution: '1920 × 1080',
  quality: 'High',
  vsync: true,
  music: 70,
  effects: 90,
  jump: 'Space',
  crouch: 'KeyC',
  use: 'KeyE',
};
type Key = keyof typeof DEFAULTS;
const settings: Record<Key, unknown> = { ...DEFAULTS };
const resets: (() => void)[] = [];

const gui = new Gui(document.querySelector('canvas')!);
const column = gui
  .add(
    new Frame({
      padding: 12,
      contentPadding: 20,
      when: [{ maxWidth: 440, styles: { padding: 4, contentPadding: 10 } }],
    }),
  )
  .add(new VBox({ cellPadding: 14 }));
column.pack(new Label('Options', { variant: 'title', accessibleRole: 'heading' }));
const tabs = column.add(
  new Tabs({ sizeHint: [330, 290], when: [{ maxHeight: 460, styles: { sizeHint: [330, 200] } }] }),
);

/** Adds a page, and returns a function that adds a row to it. */
function addPage(name: string) {
  const grid = tabs.addTab(name, new ScrollBox()).add(new Grid({ cellPadding: 12, defaultRowHeight: 0 }));
  grid.setColWidth(0, 100);
  return (label: string, key: Key, control: Widget, property = 'value') => {
    const row = grid.numRows;
    const caption = grid.add(row, 0, new Label(label, { alignment: 'left', accessibleRole: 'none' }));
    grid.add(row, 1, control);
    Object.assign(control, { accessibleName: label, alignment: control instanceof Checkbox ? 'left' : 'fill horz' });
    if (control instanceof Checkbox) control.addProxy(caption);
    // Every control has the same event.
    (control as Slider).on('change', ({ value }) => (settings[key] = value));
    resets.push(() => Object.assign(control, { [property]: DEFAULTS[key] }));
  };
}

const game = addPage('Game');
game('Name', 'name', new Form({ maxLength: 16, validate: (text) => (text.trim() ? null : 'Give a name.') }), 'text');
game('Difficulty', 'difficulty', new Selector({ choices: ['Story', 'Normal', 'Hard'] }));
game('Players', 'players', new Stepper({ min: 1, max: 4 }));
game('Subtitles', 'subtitles', new Checkbox({ sizeHint: [28, 28] }), 'checked');

const video = addPage('Video');
const sizes = [720, 768, 900, 1080, 1200, 1440, 1620, 1800, 2160, 2880, 4320].map(
  (lines) => `${Math.round((lines * 16) / 9)} × ${lines}`,
);
video('Resolution', 'resolution', new Dropdown({ choices: sizes }));
video('Quality', 'quality', new RadioGroup({ choices: ['Low', 'Medium', 'High'] }));
video('V-sync', 'vsync', new Switch(), 'checked');

const audio = addPage('Audio');
audio('Music', 'music', new Slider({ step: 5, text: '{percent}%' }));
audio('Effects', 'effects', new Slider({ step: 5, text: '{percent}%' }));

const keys = addPage('Keys');
for (const [label, key] of [
  ['Jump', 'jump'],
  ['Crouch', 'crouch'],
  ['Use', 'use'],
] as const)
  keys(label, key, new KeyBinder({ onConflict: ({ others, previous }) => (others[0].value = previous) }));

const reset = () => resets.forEach((run) => run());
reset();

const buttons = column.pack(new HBox({ cellPadding: 10, alignment: 'right' }));
buttons.pack(new Button('Reset')).on('click', async () => {
  if (await new ConfirmDialog('Put every option back?', { confirmText: 'Put back', dangerous: true }).open(gui))
    reset();
});
buttons.pack(new Button('Save', { variant: 'primary', onClick: () => new Toast('Options saved').open(gui) }));

// For trying things in the console.
Object.assign(window, { gui, settings });
