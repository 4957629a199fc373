import { Actions, Button, Form, HoldButton, KeyBinder, OkDialog, Settings, SettingsPanel } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { all, play } from '../../../support/controls.js';

function game() {
  const screen = play(700, 500);
  const actions = new Actions({
    jump: { key: 'Space', pad: 'PadX' },
    worldMap: { key: 'KeyM', pad: 'PadSelect' },
    fire: { key: 'MouseLeft', hidden: true },
  });
  actions.attachTo(screen.gui);
  return { ...screen, actions };
}

describe("the state that a game's loop reads", () => {
  test.each(['Space', 'PadX'])('an action is down while %s is, and just pressed once', (key) => {
    const { actions, player } = game();
    player.hold(key);
    expect([actions.isDown('jump'), actions.justPressed('jump'), actions.justPressed('jump')]).toEqual([
      true,
      true,
      false,
    ]);
    expect(actions.isDown('worldMap')).toBe(false);
    player.release(key);
    expect(actions.isDown('jump')).toBe(false);
  });

  test('a press between two frames of the game counts, and one from long ago does not', () => {
    const { actions, player, wait } = game();
    player.press('Space');
    expect(actions.justPressed('jump')).toBe(true);
    player.press('Space');
    wait(1000);
    expect(actions.justPressed('jump')).toBe(false);
  });

  test('a mouse button counts over the game, and not over a widget', () => {
    const { actions, gui, down, up } = game();
    const button = gui.add(new Button('Bag', { alignment: 'top left' }));
    down(button);
    expect(actions.isDown('fire')).toBe(false);
    up(button);
    down([400, 400]);
    expect(actions.isDown('fire')).toBe(true);
  });

  test('typing and a modal dialog keep keys from the game', () => {
    const { actions, gui, player } = game();
    const field = gui.add(new Form());
    player.focus(field);
    player.hold('KeyM');
    expect(actions.isDown('worldMap')).toBe(false);
    player.release('KeyM');
    field.removeFromParent();
    new OkDialog('Saved').open(gui);
    player.hold('KeyM');
    expect(actions.isDown('worldMap')).toBe(false);
  });
});

describe('one declaration', () => {
  test('gives a shortcut, which follows a rebinding', () => {
    const { actions, gui, player } = game();
    let clicks = 0;
    actions.addShortcut(gui.add(new Button('Map', { onClick: () => clicks++ })), 'worldMap');
    player.press('KeyM', 'PadSelect');
    expect(clicks).toBe(2);
    actions.setBinding('worldMap', 'key', 'KeyN');
    player.press('KeyM');
    expect(clicks).toBe(2);
    player.press('KeyN');
    expect(clicks).toBe(3);
  });

  test('gives a row in the settings, whose change reaches the action', () => {
    const { actions, gui, player } = game();
    const settings = new Settings({ name: 'keys', options: actions.options });
    settings.applyTo(gui);
    gui.add(new SettingsPanel(settings));
    expect(player.texts().filter((text) => /Jump|World map|Fire/.test(text))).toEqual(['Jump', 'World map']);
    const binders = all(gui).filter((widget) => widget instanceof KeyBinder);
    expect(binders).toHaveLength(4);
    player.click(binders[0]);
    player.press('KeyJ');
    expect([settings.get('jump.key'), actions.getBinding('jump', 'key')]).toEqual(['KeyJ', 'KeyJ']);
    expect(actions.getBinding('jump', 'pad')).toBe('PadX');
  });

  test.each([
    [() => new Actions({ accept: { key: 'KeyE' } }), /one of the GUI's own actions/],
    [() => new Actions({ jump: { key: 'Spcae' } }), /Space/],
    [() => new Actions({ jump: { pad: 'Triangle' } }), /pad button/],
    [() => new Actions({ jump: { keys: 'Space' } }), /"keys".*"key"/],
    [() => game().actions.isDown('jmup'), /"jmup".*jump/],
  ])('refuses a mistake by name: %s', (mistake, message) => {
    expect(mistake).toThrow(message);
  });

  test('a wrong binding changes nothing', () => {
    const { actions } = game();
    expect(() => actions.setBinding('jump', 'key', 'PadA')).toThrow(/not one key/);
    expect(actions.getBinding('jump', 'key')).toBe('Space');
  });
});

describe('HoldButton', () => {
  function holdable() {
    const screen = play();
    const sources = [];
    const onClick = ({ source }) => sources.push(source);
    return { ...screen, sources, button: screen.gui.add(new HoldButton('Delete', { holdDuration: 500, onClick })) };
  }
  const WAYS = {
    mouse: [({ down, button }) => down(button), ({ up, button }) => up(button)],
    keyboard: [({ player }) => player.hold('Enter'), ({ player }) => player.release('Enter')],
    gamepad: [({ player }) => player.hold('PadA'), ({ player }) => player.release('PadA')],
  };

  test.each(Object.entries(WAYS))(
    'by %s, it clicks once, and only after the whole time',
    (source, [press, release]) => {
      const screen = holdable();
      const { button, wait, sources } = screen;
      screen.player.focus(button);
      press(screen);
      wait(250);
      expect(button.holdProgress).toBeCloseTo(0.5, 0.8);
      release(screen);
      wait(600);
      expect([sources, button.holdProgress]).toEqual([[], 0]);
      press(screen);
      wait(1500);
      release(screen);
      wait(50);
      expect(sources).toEqual([source]);
    },
  );

  test('a screen reader, which cannot hold, clicks it at once', () => {
    const { player, button, sources } = holdable();
    player.activate(button);
    expect(sources).toEqual(['screenReader']);
  });
});
