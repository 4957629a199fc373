import { Background, Button, Frame, Grid, Gui, Label, ScrollBox, VBox } from 'gesso-gui';
import { Badge, Counter, Cycler, holdInput, Note, ReadyButton, Swatches } from './kit-parts-widgets.js';
import { RangeSlider } from './range-slider-widget.js';
import { StarRating } from './star-rating-widget.js';

const gui = new Gui(document.querySelector('canvas')!);
const page = gui.add(new ScrollBox({ alignment: 'fill' }));
const column = page.add(new Frame({ contentPadding: 24, padding: 12 })).add(new VBox({ cellPadding: 20 }));
const rows = column.pack(new Grid({ cellPadding: 14, defaultColWidth: 0, defaultRowHeight: 0 }));
const status = column.pack(new Label('None of these is a stock widget.', { variant: 'muted', alignment: 'center' }));

const team = new Background({ color: '#335ecb' });
const colors = Object.entries({ Blue: '#335ecb', Green: '#2f9e6b', Orange: '#e07b28', Purple: '#8a4fd6' });

const widgets = {
  Rating: new StarRating({ value: 3, onChange: ({ value }) => (status.text = `${value} of 5 stars`) }),
  Price: new RangeSlider({
    value: [20, 70],
    step: 5,
    sizeHint: [200, 0],
    onChange: ({ value }) => (status.text = `From ${value[0]} to ${value[1]} gold`),
  }),
  Team: new Swatches({
    choices: colors.map(([label, value]) => ({ label, value })),
    onChange: ({ value }) => (team.color = value),
  }),
  Badge: new Badge(team),
  Players: new Counter({ text: '{value} of {max}', min: 1, max: 4, value: 2 }),
  Map: new Cycler({ choices: ['Marsh', 'Keep', 'Harbour'] }),
  Rules: new Note(
    new Label(
      'The last team with a flag standing wins. Flags that fall in the water float back to their base after ten seconds.',
      { wrap: 180, fontSize: 14 },
    ),
  ),
  Lobby: new ReadyButton({ checked: true }),
};
Object.entries(widgets).forEach(([name, widget], row) => {
  rows.add(row, 0, new Label(name, { alignment: 'left' }));
  rows.add(row, 1, widget);
  widget.accessibleName = name;
});

column.pack(
  new Button('Hold input for a second', {
    onClick: () => holdInput(gui, 1000),
  }),
);
