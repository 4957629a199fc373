import { Background, Button, glide, ListView, OkDialog, Switch, VBox, Widget } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { play, reduceMotion } from '../../support/controls.js';
import { themes } from '../../support/themes.js';

describe.each(Object.entries(themes))('the %s theme', (_, theme) => {
  /** How many different pictures follow from an input. */
  function countPictures({ pixels, wait }) {
    const pictures = new Set([pixels().join()]);
    for (let step = 0; step < 8; step++) pictures.add((wait(32), pixels().join()));
    return pictures.size;
  }
  const start = (widget) => {
    const screen = play(160, 70, { theme });
    screen.gui.add(widget);
    screen.wait(20);
    return screen;
  };

  test('fades a hover, and slides a switch, but not under reduced motion', () => {
    for (const [widget, input] of [
      [() => new Button('Play'), 'move'],
      [() => new Switch(), 'click'],
    ]) {
      const [moving, still] = [start(widget()), start(widget())];
      reduceMotion(still.gui);
      for (const screen of [moving, still]) screen[input]([80, 35]);
      expect(countPictures(moving)).toBeGreaterThan(2);
      expect(countPictures(still)).toBe(1);
    }
  });

  test('each frame of a fade equals a full repaint', () => {
    const backdrop = new Background({ color: 'navy' });
    const screen = start(backdrop);
    screen.gui.add(new Button('Play'));
    screen.wait(20);
    screen.move([80, 35]);
    for (let step = 0; step < 4; step++) {
      screen.wait(16);
      const partial = screen.pixels().join();
      backdrop.redraw();
      expect(screen.pixels().join() === partial).toBe(true);
    }
  });

  test('a dialog comes and goes in steps, and neither input nor its promise waits for those', async () => {
    const screen = play(300, 200, { theme });
    const { gui, player } = screen;
    const empty = screen.pixels().join();
    player.press('Tab');
    const hasty = new OkDialog('Saved').open(gui);
    player.press('Enter');
    await hasty;
    const dialog = new OkDialog('Saved');
    dialog.open(gui);
    expect(countPictures(screen)).toBeGreaterThan(2);
    player.press('Enter');
    expect([dialog.isOpen, gui.childCount]).toEqual([false, 0]);
    expect(countPictures(screen)).toBeGreaterThan(2);
    expect(screen.pixels().join() === empty).toBe(true);
  });
});

test.each([
  [
    'a dialog that closes',
    (gui, leaver) => {
      const dialog = new OkDialog({ content: leaver });
      dialog.open(gui);
      return () => dialog.close();
    },
  ],
  [
    'a child that leaves',
    (gui, leaver) => {
      const box = gui.add(new VBox({ childMotion: glide() }));
      box.add(leaver);
      return () => box.remove(leaver);
    },
  ],
])('the picture of %s is taken without laying out the rest of the GUI', (_, show) => {
  class Curious extends Widget {
    static custom_size_hint = [40, 40];
    doDraw(painter) {
      painter.fillRect(0, 0, this.rect.width, 10, 'red');
    }
  }
  const { gui, player, wait } = play(300, 300, { theme: themes.dark });
  const errors = [];
  gui.on('error', ({ error }) => errors.push(error.message));
  const list = gui.add(new ListView({ itemCount: 1000, bindItem: (row, index) => (row.text = `${index}`) }));
  // Nothing fades until the player has done something.
  player.press('x');
  const takeAway = show(gui, new Curious());
  wait(500);
  list.scrollToIndex(500);
  takeAway();
  wait(500);
  expect(errors).toEqual([]);
  expect(list.widgetOf(500).text).toBe('500');
});
