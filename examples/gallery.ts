import {
  Background,
  Button,
  Grid,
  type Flow,
  Gui,
  Label,
  markup,
  pixelArt,
  RichLabel,
  ScrollBox,
  VBox,
  YesNoDialog,
} from 'gesso-gui';
import { theme as contrast } from 'gesso-gui/themes/contrast';
import { theme as dark } from 'gesso-gui/themes/dark';
import { theme as fantasy } from 'gesso-gui/themes/fantasy';
import { theme as light } from 'gesso-gui/themes/light';
import { theme as pixel } from 'gesso-gui/themes/pixel';
import { theme as scifi } from 'gesso-gui/themes/scifi';
import { card, row } from './gallery-cards.js';
import { controlCards } from './gallery-controls.js';

// Each theme, and a sky to stand in for the game behind it.
const LOOKS = [
  { name: 'Dark', theme: dark, sky: ['#0d1020', '#232a4d'] },
  { name: 'Light', theme: light, sky: ['#8fd3ff', '#e3f6e0'] },
  { name: 'Contrast', theme: contrast, sky: ['#000000', '#000000'] },
  { name: 'Pixel', theme: pixel, sky: ['#3b5dc9', '#73a8e8'] },
  { name: 'Fantasy', theme: fantasy, sky: ['#0c1412', '#26332a'] },
  { name: 'Sci-fi', theme: scifi, sky: ['#02070d', '#0a2233'] },
];

const coin = pixelArt(
  ['..ooo..', '.ohhyo.', 'ohyoyyo', 'ohyoyso', 'oyyoyso', '.oysso.', '..ooo..'],
  { o: '#7a4a12', h: '#fff3b0', y: '#ffc933', s: '#d98e1f' },
  2,
);

const gui = new Gui(document.querySelector('canvas')!);
const sky = gui.add(new Background({ solid: false }));
const page = gui.add(
  new VBox({
    padding: { all: 10, top: 16 },
    cellPadding: 10,
    alignment: (_, space) => {
      const width = Math.min(space.width, 1120);
      return { ...space, x: space.x + (space.width - width) / 2, width };
    },
  }),
);

/** Buttons of which the chosen one is primary. */
function switcher(names: string[], choose: (index: number) => void, first = 0): Flow {
  const buttons = names.map((name, index) => new Button(name, { onClick: () => pick(index) }));
  function pick(chosen: number) {
    buttons.forEach((button, index) => (button.variant = index === chosen ? 'primary' : null));
    choose(chosen);
  }
  pick(first);
  return row(...buttons);
}

const status = new Label('Try the mouse, the keys or a pad.', { variant: 'muted', wrap: true });
const say = (text: string) => () => (status.text = text);
const buttons = card(
  'Buttons',
  row(
    new Button('Plain', { onClick: say('A plain button.') }),
    new Button('Primary', { variant: 'primary', onClick: say('The main choice.') }),
    new Button('Danger', { variant: 'danger', onClick: say('One to think twice about.') }),
    new Button('Disabled', { disabled: true }),
  ),
  row(
    new Button('Buy', { image: coin, onClick: say('Sold!') }),
    new Button('Dialog', {
      onClick: () =>
        new YesNoDialog('Progress since the last camp will be lost.', { title: 'Leave the dungeon?' }).open(gui),
    }),
  ),
  status,
);

const player = '[Ash]';
const speech = new RichLabel(
  markup`[b]${player}[/b], the ferry costs [icon=coin] 12. It leaves at [i]dusk[/i], so [link=pay]pay now[/link] or [link=wait]wait for dawn[/link].`,
  { wrap: true, icons: { coin }, revealSpeed: 60, onLink: ({ link }) => (status.text = `You chose to ${link}.`) },
);
const text = card(
  'Text',
  speech,
  new Label('Café, Straße, año. 日本語の文章。 مرحبا', { wrap: true }),
  new Label('A line that is too long for its card ends in an ellipsis, and claims no more room.', {
    variant: 'muted',
    ellipsis: true,
  }),
);

const borders = card(
  'Borders',
  row(
    ...['flat', 'gradient', 'bevel', 'material'].map(
      (border) =>
        new Button(border, {
          baseColor: '#3f5f9e',
          baseBorder: border,
          baseBorderWidth: 4,
          baseRadius: 4,
          textColor: 'white',
        }),
    ),
  ),
);

const SCALES = [1, 1.25, 1.5];
const SCHEMES = [null, 'light', 'dark', 'auto'] as const;
const settings = card(
  'Settings',
  new Label('Text size', { variant: 'muted' }),
  switcher(['100%', '125%', '150%'], (index) => (gui.fontScale = SCALES[index])),
  new Label('Colour scheme', { variant: 'muted' }),
  switcher(['Own', 'Light', 'Dark', 'Auto'], (index) => (gui.colorScheme = SCHEMES[index])),
);

const wanted = new URLSearchParams(location.search).get('theme');
const themes = page.pack(
  switcher(
    LOOKS.map(({ name }) => name),
    (index) => {
      gui.theme = LOOKS[index].theme;
      sky.gradient = LOOKS[index].sky;
    },
    Math.max(
      0,
      LOOKS.findIndex(({ theme }) => theme.name === wanted),
    ),
  ),
);
themes.rowAlignment = 'center';

// Two columns where there is room for them, and one on a phone.
const grid = page.add(new ScrollBox()).add(new Grid({ cellPadding: 14, defaultRowHeight: 0 }));
const cards = [buttons, text, ...controlCards(gui, coin), settings, borders];
let columns = 0;
gui.on('resize', () => {
  const fitting = innerWidth < 900 ? 1 : 2;
  if (fitting === columns) return;
  columns = fitting;
  grid.clear();
  cards.forEach((each, index) => grid.add(Math.floor(index / columns), index % columns, each));
});
