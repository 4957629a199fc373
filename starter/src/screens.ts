import {
  Button,
  fontScaleOption,
  Frame,
  type Gui,
  Label,
  Observable,
  Screen,
  ScreenStack,
  Settings,
  SettingsPanel,
  VBox,
  volumeOption,
  type Widget,
} from 'gesso-gui';

const settings = new Settings({ name: 'my-game', options: { volume: volumeOption(), fontScale: fontScaleOption() } });

const button = (text: string, onClick: () => unknown) => new Button(text, { alignment: 'fill', onClick });

function menu(title: string, ...rows: Widget[]): Frame {
  const frame = new Frame({ contentPadding: 24 });
  const column = frame.add(new VBox({ cellPadding: 12, sizeHint: [260, 0] }));
  for (const row of [new Label(title, { variant: 'title', accessibleRole: 'heading' }), ...rows]) column.pack(row);
  return frame;
}

export function addScreens(gui: Gui): ScreenStack {
  settings.applyTo(gui);
  const screens = gui.add(new ScreenStack());

  screens.define('title', () =>
    menu(
      'My game',
      button('Play', () => screens.push('play')),
      button('Options', () => screens.push('options')),
    ),
  );

  screens.define('options', () =>
    menu(
      'Options',
      new SettingsPanel(settings, { sizeHint: [0, 110] }),
      button('Back', () => screens.pop()),
    ),
  );

  screens.define('play', () => {
    const score = new Observable(0);
    const screen = new Screen();
    screen.addShortcut('back', () => screens.push('pause'));
    const column = screen.add(new VBox({ alignment: 'center', cellPadding: 12 }));
    column.pack(new Label(score, { fontSize: 48, alignment: 'center' }));
    column.pack(button('Score a point', () => score.value++));
    column.pack(button('Pause', () => screens.push('pause')));
    return screen;
  });

  screens.define('pause', () => {
    const screen = new Screen({ overlay: true });
    screen.add(
      menu(
        'Paused',
        button('Resume', () => screens.pop()),
        button('Quit', () => screens.popTo('title')),
      ),
    );
    return screen;
  });

  return screens;
}
