import {
  Background,
  Button,
  Checkbox,
  Form,
  Frame,
  Grid,
  Gui,
  HBox,
  Label,
  loadTheme,
  OkDialog,
  Slider,
  VBox,
} from 'gesso-gui';

// skin-theme.json names regions of skin@2x.atlas. Their `split` and `pad` make them nine-slices with padding.
const gui = new Gui(document.querySelector('canvas')!, { theme: await loadTheme('skin-theme.json') });
gui.add(new Background({ gradient: ['#9fdcf0', '#2f8fb8'] }));

const menu = gui.add(new Frame({ sizeHint: [360, 0] })).add(new VBox({ cellPadding: 18 }));
menu.pack(new Label('Pebble Harbour', { variant: 'title', alignment: 'center', accessibleRole: 'heading' }));

const captain = new Form({ text: 'Ash' });
const rows = menu.pack(new Grid({ cellPadding: 14, defaultRowHeight: 0 }));
rows.setColWidth(0, 0);
const controls = {
  Captain: captain,
  Music: new Slider({ value: 70, max: 100 }),
  Waves: new Slider({ value: 40, max: 100 }),
};
Object.entries(controls).forEach(([name, control], row) => {
  rows.add(row, 0, new Label(name, { alignment: 'left', accessibleRole: 'none' }));
  rows.add(row, 1, Object.assign(control, { accessibleName: name, alignment: 'fill horz' }));
});

const choices = menu.pack(new HBox());
choices.add(new Checkbox('Storms', { checked: true, alignment: 'left' }));
choices.add(new Checkbox('Pirates', { alignment: 'left' }));

const say = (text: string) => new OkDialog(text).open(gui);
const buttons = menu.pack(new VBox({ cellPadding: 10 }));
const alignment = 'fill';
buttons.add(
  new Button('Set sail', { variant: 'primary', alignment, onClick: () => say(`Fair winds, ${captain.text}!`) }),
);
buttons.add(new Button('Shipyard', { alignment, onClick: () => say('The shipwright is at lunch.') }));
buttons.add(new Button('Logbook', { alignment, disabled: true }));

Object.assign(window, { gui });
