import {
  Background,
  Box,
  Button,
  Frame,
  Gui,
  HBox,
  Image,
  Label,
  PageIndicator,
  Pager,
  Stack,
  Toast,
  VBox,
} from 'gesso-gui';
import * as icons from 'gesso-gui/icons';

/** `stars` is null while it is locked. */
const LEVELS = [
  {
    name: 'Mossy Steps',
    icon: icons.leaf,
    sky: ['#3f9b6a', '#173f35'],
    stars: 3,
    about: 'A gentle climb, with snails.',
  },
  {
    name: 'Tide Caves',
    icon: icons.drop,
    sky: ['#3f86d6', '#15295a'],
    stars: 2,
    about: 'Get out before the sea gets in.',
  },
  {
    name: 'Cinder Pass',
    icon: icons.fire,
    sky: ['#e2793a', '#5a1a22'],
    stars: 0,
    about: 'Do not stand still for long.',
  },
  {
    name: 'Glass Peak',
    icon: icons.snowflake,
    sky: ['#8fbbe0', '#3a4678'],
    stars: null,
    about: 'All ice, and all of it steep.',
  },
];

const gui = new Gui(document.querySelector('canvas')!);
gui.add(new Background({ gradient: ['#141830', '#22183a'] }));
const page = gui.add(
  new VBox({
    padding: { vert: 12 },
    cellPadding: 4,
    maxSize: [820, 540],
    when: [{ orientation: 'portrait', styles: { maxSize: [520, 740] } }],
  }),
);
page.pack(new Label('Choose a level', { variant: 'title', alignment: 'center', accessibleRole: 'heading' }));
const pager = page.add(new Pager({ accessibleName: 'Levels' }));
page.pack(new PageIndicator({ pane: pager }));

for (const { name, icon, sky, stars, about } of LEVELS) {
  const card = pager
    .add(new Frame({ alignment: 'fill', padding: 12 }))
    .add(new Box({ cellPadding: 20, when: [{ orientation: 'portrait', styles: { orientation: 'vertical' } }] }));

  // The picture is the largest square that its cell holds.
  const picture = card.add(new Stack({ aspectRatio: 1 }), { weight: 3 });
  picture.add(new Background({ gradient: sky, radius: 16 }));
  picture.add(new Image({ image: icon.sized(120), iconColor: '#ffffffe0' }));

  const facts = card.add(new VBox({ cellPadding: 12, justify: 'center' }), { weight: 2 });
  facts.pack(new Label(name, { variant: 'title', alignment: 'center' }));
  facts.pack(new Label(about, { variant: 'muted', wrap: true, textAlignment: 'center' }));
  const score = facts.pack(
    new HBox({ justify: 'center', accessibleRole: 'img', accessibleName: `${stars ?? 0} of 3 stars` }),
  );
  for (const star of [1, 2, 3])
    score.pack(new Image({ image: icons.star.sized(36), iconColor: star <= (stars ?? 0) ? '#ffd25e' : '#ffffff30' }));
  facts.pack(
    new Button(stars === null ? 'Locked' : 'Play', {
      image: stars === null ? icons.lock : icons.play,
      disabled: stars === null,
      variant: 'primary',
      sizeHint: [180, 48],
      onClick: () => new Toast(`Loading ${name}`, { corner: 'top' }).open(gui),
    }),
  );
}
