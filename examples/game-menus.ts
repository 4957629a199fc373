import {
  Actions,
  Button,
  type ButtonOptions,
  DialogueBox,
  Draggable,
  fontScaleOption,
  Frame,
  Grid,
  Image,
  ItemSlot,
  Label,
  padFamilyOption,
  Prompt,
  promptTag,
  Screen,
  type ScreenStack,
  Settings,
  textEffects,
  themeOption,
  VBox,
  vibrationOption,
  volumeOption,
  type Widget,
} from 'gesso-gui';
import { retro, withSounds } from 'gesso-gui/sounds';
import { theme as contrast } from 'gesso-gui/themes/contrast';
import { theme as pixel } from 'gesso-gui/themes/pixel';
import { spriteOf } from './game-art.js';
import { type Cellar, FULL_HEALTH, type Item } from './game-rules.js';

export const actions = new Actions({
  bag: { key: 'KeyB', pad: 'PadY' },
  pause: { key: 'Escape', pad: 'PadStart' },
  drink: { key: 'KeyD', pad: 'PadX' },
});

export const settings = new Settings({
  name: 'ember-cellar',
  options: {
    name: { type: 'string', default: 'Wren', maxLength: 12 },
    slimes: { type: 'choice', default: 'Sleepy', choices: ['Sleepy', 'Hungry'] },
    theme: themeOption({ pixel: withSounds(pixel, retro), contrast: withSounds(contrast) }),
    fontScale: fontScaleOption({ min: 1, max: 1.5, step: 0.5, text: '{value}x' }),
    volume: volumeOption(),
    vibration: vibrationOption(),
    ...actions.options,
    padFamily: padFamilyOption(),
    fewestSteps: { type: 'number', default: 0, min: 0, hidden: true },
    sawTour: { type: 'boolean', default: false, hidden: true },
  },
});

/** The action bar lies along the bottom of every screen. */
export const CLEAR_OF_BAR = { all: 10, bottom: 62 };

export const button = (text: string, onClick: () => unknown, more?: ButtonOptions) =>
  new Button(text, { alignment: 'fill', sizeHint: [0, 44], cues: { click: { vibrate: 8 } }, onClick, ...more });

/** A panel over the screen below. */
export function overlay(title: string, ...rows: Widget[]): Screen {
  const screen = new Screen({ overlay: true, accessibleName: title });
  const column = screen
    .add(new Frame({ padding: CLEAR_OF_BAR }))
    .add(new VBox({ cellPadding: 12, sizeHint: [240, 0], when: [{ maxHeight: 420, styles: { cellPadding: 6 } }] }));
  column.pack(new Label(title, { variant: 'title', alignment: 'center', accessibleRole: 'heading' }));
  for (const row of rows) column.pack(row);
  return screen;
}

/** The keeper's lines, letter by letter. A press shows the rest of a line, or the next. */
export function dialogue(screens: ScreenStack, lines: readonly string[]): Screen {
  const screen = new Screen({ overlay: true, backdropColor: null, accessibleName: 'The keeper' });
  const box = screen.add(new DialogueBox({ padding: CLEAR_OF_BAR }));
  box.label.effects = { ...textEffects, prompt: promptTag };
  screen.on('enter', async () => {
    for (const line of lines) {
      await box.say(line, { speaker: 'The keeper', portrait: spriteOf('keeper', 8) });
      if (screens.current !== 'talk') return;
    }
    await screens.pop();
  });
  return screen;
}

/** Items can be dragged between pockets, or carried by keys or a pad. */
export function inventory(screens: ScreenStack, cellar: Cellar): Screen {
  const grid = new Grid({ cellPadding: 6, alignment: 'center' });
  const slots = cellar.bag.map((item, index) => {
    const slot = grid.add(
      Math.floor(index / 3),
      index % 3,
      new ItemSlot<Item>({ accessibleName: `Pocket ${index + 1}` }),
    );
    if (item) slot.add(new Draggable({ data: item, accessibleName: item })).add(new Image({ image: spriteOf(item) }));
    return slot;
  });
  const readSlots = () =>
    slots.forEach(({ child }, index) => (cellar.bag[index] = (child as Draggable<Item> | null)?.data ?? null));
  const drink = button('Drink a potion', () => {
    readSlots();
    const index = cellar.bag.indexOf('potion');
    cellar.drink(index);
    slots[index].clear();
    offerDrink();
  });
  new Prompt({ action: 'drink' }).attachTo(drink);
  const offerDrink = () =>
    cellar.bag.includes('potion') && cellar.health.value < FULL_HEALTH ? drink.enable() : drink.disable();
  offerDrink();
  const screen = overlay(
    'Bag',
    grid,
    drink,
    button('Close', () => screens.pop()),
  );
  screen.on('leave', readSlots);
  return screen;
}
