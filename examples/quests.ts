import {
  Background,
  Box,
  FillBar,
  Flow,
  Gui,
  HBox,
  Image,
  Label,
  Panel,
  ScrollBox,
  Switch,
  TreeView,
  VBox,
} from 'gesso-gui';
import * as icons from 'gesso-gui/icons';

interface Quest {
  name: string;
  story: string;
  /** Those that are done come first. */
  steps?: string[];
  done?: number;
  children?: Quest[];
}

const BELL: Quest = {
  name: 'The drowned bell',
  story: 'The harbour bell went down with the old tower. On still nights it rings, and the boats steer for the rocks.',
  steps: ['Ask the ferrywoman', 'Borrow a diving lamp', 'Find the tower at low tide', 'Silence the bell'],
  done: 2,
};
const QUESTS: Quest[] = [
  {
    name: 'Main story',
    story: 'What keeps you on the island.',
    children: [
      BELL,
      { name: 'Salt and smoke', story: 'Someone burns driftwood on the cape.', steps: ['Reach the cape'], done: 0 },
      { name: 'Ashore', story: 'You lived. That is a start.', steps: ['Find the village'], done: 1 },
    ],
  },
  {
    name: 'Errands',
    story: 'Small kindnesses, modestly paid.',
    children: [
      { name: 'Nine lost goats', story: 'Or ten. He is not sure.', steps: ['Find a goat', 'Find the rest'], done: 1 },
      { name: 'Ink for the clerk', story: 'The squid will object.', steps: ['Catch a squid'], done: 0 },
    ],
  },
];

const gui = new Gui(document.querySelector('canvas')!);
gui.add(new Background({ gradient: ['#12202a', '#1a1a30'] }));
const page = gui.add(
  new VBox({
    padding: 12,
    cellPadding: 10,
    maxSize: [980, 560],
    when: [{ orientation: 'portrait', styles: { maxSize: null } }],
  }),
);
const header = page.pack(new Flow({ justify: 'between', alignBaselines: true, cellPadding: 12 }));
header.add(new Label('Quest log', { variant: 'title', accessibleRole: 'heading' }));
const finished = header.add(new Switch('Show finished', { checked: true }));

const body = page.add(
  new Box({ cellPadding: 12, when: [{ orientation: 'portrait', styles: { orientation: 'vertical' } }] }),
);
const tree = body.add(
  new TreeView({ accessibleName: 'Quests', items: QUESTS, itemKey: ({ name }) => name, itemHeight: 44 }),
  {
    weight: 1,
    max: 330,
  },
);
const panel = body.add(new Panel({ alignment: 'fill' }));
const details = panel.add(new ScrollBox({ baseColor: null, baseOutline: null })).add(new VBox({ cellPadding: 12 }));

function show({ name, story, steps = [], done = 0 }: Quest): void {
  panel.title = name;
  details.clear();
  details.pack(new Label(story, { wrap: true }));
  if (!steps.length) return;
  details.pack(
    new FillBar({
      value: done,
      max: steps.length,
      text: '{value} of {max}',
      accessibleName: 'Steps',
      alignment: 'fill',
    }),
  );
  steps.forEach((step, index) => {
    const isDone = index < done;
    const row = details.pack(new HBox({ cellPadding: 10 }));
    row.pack(new Image({ image: isDone ? icons.check : icons.flag, iconColor: isDone ? '#7ddc8f' : '#ffd25e' }));
    row.add(new Label(step, { wrap: true, variant: isDone ? 'muted' : null }));
  });
}

// The selection and the folds go by key, so they outlast the filter.
finished.on('change', ({ value }) => {
  const isListed = ({ steps, done }: Quest) => value || done !== steps?.length;
  tree.items = QUESTS.map((group) => ({ ...group, children: group.children!.filter(isListed) }));
});
tree.on('change', () => tree.selectedItems.forEach(show));
tree.expandAll();
tree.selectedItems = [BELL];
