import {
  ActionBar,
  Actions,
  Button,
  OkDialog,
  padFamily,
  padFamilyOption,
  Prompt,
  promptTag,
  RichLabel,
  Settings,
  swapAcceptOption,
} from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { play, TOUCH } from '../../../support/controls.js';

function game() {
  const screen = play(700, 400);
  const actions = new Actions({ map: { label: 'World map', key: 'KeyM', pad: 'PadY' }, run: { key: 'ShiftLeft' } });
  actions.attachTo(screen.gui);
  /** Taps a button that does nothing, on a pad with that id. */
  const usePad = (id) => {
    for (const isDown of [false, true, false]) {
      const buttons = Array.from({ length: 17 }, (_, index) => ({ pressed: isDown && index === 10 }));
      screen.gui.input.gamepads([{ id, mapping: 'standard', buttons, axes: [0, 0, 0, 0] }]);
    }
    screen.gui.frame();
  };
  const shows = (name) => screen.player.sees({ role: 'img', name });
  return { ...screen, actions, usePad, shows };
}

test.each([
  ['Xbox 360 Controller (XInput STANDARD GAMEPAD)', 'xbox'],
  ['Xbox Wireless Controller (STANDARD GAMEPAD Vendor: 045e Product: 0b13)', 'xbox'],
  ['045e-028e-Microsoft X-Box 360 pad', 'xbox'],
  ['45e-2e0-Xbox Wireless Controller', 'xbox'],
  ['xinput', 'xbox'],
  ['Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 09cc)', 'playstation'],
  ['DualSense Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 0ce6)', 'playstation'],
  ['054c-05c4-Wireless Controller', 'playstation'],
  ['54c-ce6-Wireless Controller', 'playstation'],
  ['DUALSHOCK 4 Wireless Controller Extended Gamepad', 'playstation'],
  ['Pro Controller (STANDARD GAMEPAD Vendor: 057e Product: 2009)', 'nintendo'],
  ['Joy-Con L+R (STANDARD GAMEPAD Vendor: 057e Product: 200e)', 'nintendo'],
  ['057e-2009-Pro Controller', 'nintendo'],
  ['Logitech Dual Action (STANDARD GAMEPAD Vendor: 046d Product: c216)', 'generic'],
  ['0079-0011-USB Gamepad', 'generic'],
  // These have a maker's vendor id as their product id.
  ['USB Gamepad (Vendor: 0079 Product: 054c)', 'generic'],
  ['0079-045e-USB Gamepad', 'generic'],
  ['', 'generic'],
])('the pad "%s" is of the family %s', (id, family) => {
  const { gui, usePad } = game();
  usePad(id);
  expect(padFamily(gui)).toBe(family);
});

describe('Prompt', () => {
  test("shows and says the binding of the device in use, in that pad's own look", () => {
    const { gui, usePad, shows, pixels, click } = game();
    const prompt = gui.add(new Prompt({ action: 'map' }));
    expect(shows('World map: M')).toBe(true);
    const pictures = new Set([pixels().join()]);
    for (const [id, name] of [
      ['xinput', 'Y'],
      ['054c-05c4-Wireless Controller', 'Triangle'],
      ['057e-2009-Pro Controller', 'X'],
    ]) {
      usePad(id);
      expect(shows(`World map: ${name}`)).toBe(true);
      pictures.add(pixels().join());
    }
    expect(pictures.size).toBe(4);
    click([5, 5], TOUCH);
    expect(prompt.claimedWidth).toBe(0);
  });

  test('a nudge of the mouse leaves pad prompts, and a real move does not', () => {
    const { gui, usePad, shows, move } = game();
    gui.add(new Prompt({ action: 'map' }));
    move([100, 100]);
    usePad('xinput');
    move([106, 103]);
    expect(shows('World map: Y')).toBe(true);
    move([200, 100]);
    expect(shows('World map: M')).toBe(true);
  });

  test('a rebinding reaches a prompt, a label, a button and the bar in one frame', () => {
    const build = (key) => {
      const screen = game();
      const { gui, actions } = screen;
      actions.setBinding('map', 'key', key);
      gui.add(new Prompt({ action: 'map', alignment: 'top left' }));
      gui.add(new RichLabel('Press [prompt=map] to look.', { effects: { prompt: promptTag }, alignment: 'top' }));
      new Prompt({ action: 'map' }).attachTo(gui.add(new Button('Look')));
      new ActionBar().attachTo(gui);
      return screen;
    };
    const rebound = build('KeyM');
    const before = rebound.pixels();
    rebound.actions.setBinding('map', 'key', 'Backspace');
    const after = rebound.pixels();
    expect(after.join() === before.join()).toBe(false);
    expect(after.join() === build('Backspace').pixels().join()).toBe(true);
    expect(rebound.player.sees(/Press Backspace to look/)).toBe(true);
  });

  test('on a button, its action clicks the button', () => {
    const { gui, player } = game();
    let clicks = 0;
    const stop = new Prompt({ action: 'map' }).attachTo(gui.add(new Button('Look', { onClick: () => clicks++ })));
    player.press('KeyM');
    stop();
    player.press('KeyM');
    expect(clicks).toBe(1);
  });

  test('settings override the family, and swap accept and back', () => {
    const { gui, usePad, shows } = game();
    const settings = new Settings({ name: 'pads', options: { family: padFamilyOption(), swap: swapAcceptOption() } });
    settings.applyTo(gui);
    gui.add(new Prompt({ action: 'accept' }));
    usePad('xinput');
    expect(shows('Select: A')).toBe(true);
    settings.set('family', 'playstation');
    expect(shows('Select: Cross')).toBe(true);
    settings.set('swap', true);
    gui.frame();
    expect(shows('Select: Circle')).toBe(true);
    expect(gui.input.bindings.back).toContain('PadA');
  });

  test('an unknown action is reported with the names that exist', () => {
    const { gui, errors } = game();
    gui.add(new Prompt({ action: 'mpa' }));
    gui.frame();
    expect(errors.splice(0)[0].message).toMatch(/"mpa" is not an action.*map, run/);
  });
});

describe('ActionBar', () => {
  function withBar() {
    const screen = game();
    const opened = [];
    const button = screen.gui.add(new Button('Open', { onClick: () => opened.push('map') }));
    screen.actions.addShortcut(button, 'map');
    const bar = new ActionBar().attachTo(screen.gui);
    return { ...screen, button, opened, listed: () => (screen.wait(20), screen.texts(bar)) };
  }

  test('lists what is live, and follows the top dialog', () => {
    const { gui, button, listed, player } = withBar();
    expect(listed()).toEqual(['World map']);
    new OkDialog('Saved').open(gui);
    expect(listed()).toEqual(['Select', 'Back']);
    player.press('Escape');
    button.disabled = true;
    expect(listed()).toEqual([]);
  });

  test('a tap on an entry does what its key does, under a dialog too', () => {
    const { gui, opened, listed, click, find } = withBar();
    listed();
    click(find('World map'), TOUCH);
    expect(opened).toEqual(['map']);
    const dialog = new OkDialog('Saved');
    dialog.open(gui);
    expect(listed()).toEqual(['Back']);
    click(find('Back'), TOUCH);
    expect(dialog.isOpen).toBe(false);
  });
});
