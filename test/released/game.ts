import {
  animate,
  AssetStore,
  Background,
  Gui,
  Image,
  Label,
  ProgressBar,
  ScreenStack,
  SettingsPanel,
  VBox,
} from 'gesso-gui';
import { inspect } from 'gesso-gui/debug';
import { spriteOf } from './game-art.js';
import { button, dialogue, inventory, overlay, settings } from './game-menus.js';
import { playScreen } from './game-play.js';
import { Cellar } from './game-rules.js';

const gui = new Gui(document.querySelector('canvas')!);
settings.applyTo(gui);
inspect(gui, { hotkey: 'F8' });
gui.add(new Background({ gradient: ['#120f24', '#2b1a2e'] }));
const screens = gui.add(new ScreenStack());
const assets = new AssetStore();
let level = '';

const newGame = () => new Cellar(level, settings.get('slimes') === 'Hungry');

screens.define('loading', () => {
  const column = new VBox({ alignment: 'center', cellPadding: 14 });
  const status = column.pack(new Label('Loading', { alignment: 'center' }));
  const bar = column.pack(new ProgressBar({ accessibleName: 'Loading', length: 260 }));
  async function load() {
    await assets.preload(['game-level.txt'], { onProgress: ({ fraction }) => (bar.value = fraction * bar.max) });
    level = new TextDecoder().decode(await assets.loadBytes('game-level.txt'));
    void screens.replace('title');
  }
  load().catch(() => {
    status.text = 'The cellar did not load.';
    column.pack(button('Try again', () => screens.replace('loading')));
  });
  return column;
});

screens.define('title', () => {
  const menu = new VBox({ alignment: 'center', cellPadding: 12, sizeHint: [260, 0] });
  const ember = menu.pack(new Image({ image: spriteOf('ember', 12) }));
  menu.pack(
    new Label('Ember Cellar', { fontSize: 40, color: '#ffc933', alignment: 'center', accessibleRole: 'heading' }),
  );
  const record = settings.option('fewestSteps').map((steps) => (steps ? `Best: ${steps} steps` : 'Relight the fire'));
  menu.pack(new Label(record, { variant: 'muted', alignment: 'center', padding: { bottom: 16 } }));
  menu.pack(button('Play', () => screens.push('play', newGame()), { variant: 'primary' }));
  menu.pack(button('Tutorial', () => (settings.set('sawTour', false), screens.push('play', newGame()))));
  menu.pack(button('Options', () => screens.push('options')));
  animate(ember, { y: 0 }, { from: { y: -120 }, duration: 900, easing: 'bounce' });
  return menu;
});

screens.define('options', () =>
  overlay(
    'Options',
    new SettingsPanel(settings, { sizeHint: [0, 270] }),
    button('Back', () => screens.pop(), { autofocus: true }),
  ),
);
screens.define('play', (cellar) => playScreen(screens, cellar as Cellar));
screens.define('bag', (cellar) => inventory(screens, cellar as Cellar));
screens.define('talk', (lines) => dialogue(screens, lines as string[]));

screens.define('pause', () =>
  overlay(
    'Paused',
    button('Resume', () => screens.pop(), { variant: 'primary' }),
    button('Options', () => screens.push('options')),
    button('Give up', () => screens.popTo('title')),
  ),
);

screens.define('end', (params) => {
  const { health, turns } = params as Cellar;
  const hasWon = health.value > 0;
  if (hasWon) settings.set('fewestSteps', Math.min(turns, settings.get('fewestSteps') || turns));
  return overlay(
    hasWon ? 'The fire is lit!' : 'You fell',
    new Label(`${turns} steps`, { alignment: 'center' }),
    button('Play again', () => screens.replace('play', newGame()), { variant: 'primary' }),
    button('Title', () => screens.pop()),
  );
});

void screens.push('loading');

// For trying things in the console.
Object.assign(window, { gui, screens, settings });
