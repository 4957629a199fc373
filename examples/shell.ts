import {
  animate,
  Background,
  Board,
  Button,
  type ButtonOptions,
  exportSettings,
  Flow,
  Frame,
  Gui,
  HBox,
  HelpMode,
  importSettings,
  Label,
  Observable,
  RichLabel,
  Screen,
  ScreenStack,
  SettingsPanel,
  Toast,
  ToggleButton,
  Tour,
  VBox,
  YesNoDialog,
} from 'gesso-gui';
import { settings, t, translator } from './shell-settings.js';

const gui = new Gui(document.querySelector('canvas')!);
translator.attachTo(gui);
settings.applyTo(gui);
gui.add(new Background());
const screens = gui.add(new ScreenStack({ transition: 'slide' }));
const help = new HelpMode(gui, { translator });

const button = (key: string, onClick: () => unknown, more?: ButtonOptions) =>
  new Button(t(key), { helpId: key, alignment: 'fill', onClick, ...more });
const heading = (key: string, fontSize = 22) => new Label(t(key), { fontSize, bold: true, accessibleRole: 'heading' });
const helpToggle = () => help.addToggle(new ToggleButton(t('title.help'), { helpId: 'title.help', alignment: 'fill' }));

screens.define('title', () => {
  const menu = new VBox({ alignment: 'center', cellPadding: 12, sizeHint: [240, 0], helpId: 'title' });
  const name = menu.pack(Object.assign(heading('title.name', 34), { alignment: 'center' }));
  menu.pack(
    new Label(t('title.best', { count: settings.option('best') }), {
      variant: 'muted',
      alignment: 'center',
      padding: { bottom: 14 },
    }),
  );
  menu.pack(button('title.play', () => screens.push('play'), { variant: 'primary' }));
  menu.pack(button('title.options', () => screens.push('options')));
  const row = menu.pack(new HBox({ cellPadding: 12 }));
  row.add(helpToggle());
  row.add(button('title.tour', () => tour.start(gui)));
  animate(name, { y: 0, opacity: 1 }, { from: { y: -24, opacity: 0 }, duration: 600, easing: 'backOut' });
  return menu;
});

screens.define('options', () => {
  const frame = new Frame({ padding: 12, contentPadding: 20 });
  const column = frame.add(new VBox({ cellPadding: 14 }));
  column.pack(heading('title.options'));
  column.add(new SettingsPanel(settings, { sizeHint: [300, 220] }));
  const row = column.pack(new Flow({ cellPadding: 10 }));
  row.add(button('gesso.back', () => screens.pop(), { variant: 'primary' }));
  row.add(helpToggle());
  row.add(button('options.export', () => exportSettings(settings)));
  row.add(
    button('options.import', () =>
      importSettings(settings).catch(() => new Toast(t('options.badFile'), { variant: 'danger' }).open(gui)),
    ),
  );
  return frame;
});

screens.define('play', () => {
  const score = new Observable(0);
  const screen = new Screen({
    transition: 'zoom',
    guard: () => score.value === 0 || new YesNoDialog(t('pause.sure')).open(gui),
    onLeave: () => settings.set('best', Math.max(score.value, settings.get('best'))),
    onEnter: wander,
    onResume: wander,
    onPause: () => drift?.cancel(),
  });
  screen.addShortcut('back', () => screens.push('pause'));
  const column = screen.add(new VBox({ padding: 16 }));
  const bar = column.pack(new HBox());
  const counter = bar.add(
    new RichLabel(t('play.score', { name: settings.option('name'), count: score }), {
      fontSize: 22,
      alignment: 'left',
    }),
  );
  bar.pack(button('play.pause', () => screens.push('pause')));
  const lantern = column
    .add(new Board())
    .add(button('play.light', light, { variant: 'primary', autofocus: true }), { centerX: '50%', centerY: '50%' });

  let drift: ReturnType<typeof animate> | undefined;
  async function wander() {
    const to = { x: (Math.random() - 0.5) * 220, y: (Math.random() - 0.5) * 220 };
    drift = animate(lantern, to, { delay: settings.get('pace') === 'calm' ? 2500 : 600, duration: 400 });
    if ((await drift) && !gui.reducedMotion) void wander();
  }
  function light() {
    score.value++;
    animate(counter, { scale: 1 }, { from: { scale: 1.25 } });
  }
  return screen;
});

screens.define('pause', () => {
  const screen = new Screen({ overlay: true, accessibleName: t('play.pause') });
  const menu = screen.add(new Frame({ contentPadding: 24 })).add(new VBox({ cellPadding: 12, sizeHint: [200, 0] }));
  menu.pack(heading('play.pause'));
  menu.pack(button('pause.resume', () => screens.pop(), { variant: 'primary' }));
  menu.pack(button('title.options', () => screens.push('options')));
  menu.pack(button('pause.quit', () => screens.popTo('title')));
  return screen;
});

const tour = new Tour({
  screens,
  remember: settings.option('sawTour'),
  pages: [
    { title: t('tour.welcome'), text: t('tour.intro') },
    { target: 'title.options', text: t('tour.options'), waitFor: 'click' },
    { target: 'settings.name', text: t('tour.name'), demo: { type: t('tour.sample') } },
    { target: ['title.play', 'title.help'], text: t('tour.play'), path: ['title'], demo: 'point', side: 'right' },
  ],
});

void translator.ready.then(() => {
  void screens.push('title');
  void tour.startOnce(gui);
});

// For trying things in the console, such as translator.setLanguage('en-XA').
Object.assign(window, { gui, screens, settings, translator, help, tour });
