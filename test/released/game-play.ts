import {
  animate,
  bind,
  FillBar,
  Flow,
  Gui,
  HBox,
  Image,
  Label,
  markup,
  Screen,
  type ScreenStack,
  Toast,
  Tour,
  VBox,
  YesNoDialog,
} from 'gesso-gui';
import { spriteOf } from './game-art.js';
import { CellarMap } from './game-map.js';
import { button, settings } from './game-menus.js';
import { type Cellar, FULL_HEALTH, type News } from './game-rules.js';

const tour = new Tour({
  remember: settings.option('sawTour'),
  pages: [
    { target: 'map', text: 'Tap a tile to walk there, or use the arrows or the pad. Walk into a slime to squash it.' },
    { target: ['health', 'embers'], text: 'Bring every ember to the keeper. Spikes and slimes hurt.' },
    { target: 'bag', text: 'What you find goes in your bag. B, or Y on a pad, opens it too.', demo: 'point' },
  ],
});

/** The map under a HUD. */
export function playScreen(screens: ScreenStack, cellar: Cellar): Screen {
  const gui = Gui.of(screens)!;
  const screen = new Screen({
    guard: ({ to }) => to === 'end' || !cellar.turns || new YesNoDialog('Give up this game?').open(gui),
  });
  const column = screen.add(new VBox({ padding: 10, cellPadding: 10 }));
  const meters = column.pack(new HBox({ cellPadding: 12, alignment: 'center' }));
  const health = new FillBar({
    max: FULL_HEALTH,
    step: 1,
    text: '{value}/{max}',
    fillColor: '#c42f45',
    accessibleName: 'Health',
    helpId: 'health',
  });
  meters.pack(bind(health, cellar.health));
  const embers = meters.pack(new HBox({ cellPadding: 6, helpId: 'embers' }));
  embers.pack(new Image({ image: spriteOf('ember'), accessibleName: 'Embers' }));
  embers.pack(
    new Label(
      cellar.embers.map((count) => `${count}/${cellar.emberCount}`),
      { alignment: 'center' },
    ),
  );
  const map = column.add(new CellarMap(cellar, tell));
  screen.on('pause', () => map.stopWalking());
  screen.on('enter', () => {
    map.focus();
    gui.after(300, () => screens.current === 'play' && tour.startOnce(gui));
  });

  // The arrows move the hero, so these have shortcuts and take no focus.
  const buttons = column.pack(new Flow({ cellPadding: 10, rowAlignment: 'center', focusable: false }));
  const bag = buttons.add(button('Bag', () => screens.push('bag', cellar), { helpId: 'bag', sizeHint: [120, 44] }));
  const pause = buttons.add(button('Pause', () => screens.push('pause'), { sizeHint: [120, 44] }));
  for (const keys of ['B', 'PadY']) bag.addShortcut(keys);
  for (const keys of ['back', 'PadStart']) pause.addShortcut(keys);

  function tell(news: News): void {
    if (news === 'hurt') animate(map, { x: 6 }, { duration: 40, repeat: 3, yoyo: true });
    if (news === 'found')
      animate(cellar.bag.some(Boolean) ? bag : embers, { scale: 1.15 }, { duration: 120, repeat: 1, yoyo: true });
    if (news === 'locked') new Toast('Locked. Find the key.', { corner: 'top', duration: 1500 }).open(gui);
    if (news === 'won' || news === 'lost') void screens.replace('end', cellar);
    if (news !== 'talks') return;
    const left = cellar.emberCount - cellar.embers.value;
    void screens.push('talk', [
      markup`My fire is out, ${settings.get('name')}. I still need [color=#ffc933]${left}[/color] of its embers.`,
      'Some rolled behind the locked door. I dropped the [color=#ffc933]key[/color] in the far corner.',
    ]);
  }
  return screen;
}
