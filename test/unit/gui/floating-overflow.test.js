import { Button, Dialog, Label, Placeholder, Popup, Toast } from 'gesso-gui';
import { lintLayout } from 'gesso-gui/debug';
import { describe, expect, test } from 'vitest';
import { play } from '../../support/controls.js';
import { rectOf } from '../../support/gui.js';

const OPENERS = {
  dialog: (gui, content) => void new Dialog({ content }).open(gui),
  popup(gui, content) {
    const popup = new Popup();
    popup.add(content);
    popup.open(gui.firstChild);
  },
  toast(gui, content) {
    const toast = new Toast();
    toast.add(content);
    toast.open(gui);
  },
};

describe.each(Object.keys(OPENERS))('a %s that is too wide', (kind) => {
  function opened(options, content = new Placeholder({ minWidth: 700, minHeight: 40 })) {
    const parts = play(400, 300, options);
    const { gui } = parts;
    const score = gui.add(new Label('Score', { alignment: 'top right', padding: 20 }));
    const before = rectOf(score);
    const events = [];
    gui.on('overflow', (event) => events.push(event));
    OPENERS[kind](gui, content);
    gui.frame();
    return { ...parts, content, events, before, after: rectOf(score) };
  }

  test.each([{}, { layoutDirection: 'rtl' }, { padding: { left: 30 } }, { alignment: 'top left' }])(
    'fits the screen and leaves the rest alone, in a GUI with %j',
    (options) => {
      const { content, before, after } = opened(options);
      const { x, width } = content.rect;
      expect(after).toEqual(before);
      expect(x).toBeGreaterThan(0);
      expect(x + width).toBeLessThan(400);
      expect(width).toBeGreaterThan(300);
    },
  );

  test('sends overflow once, with its own scale', () => {
    const { content, events } = opened();
    expect(events).toHaveLength(1);
    expect(events[0].scale).toBeCloseTo(content.rect.width / 700, 2);
    expect(events[0].widget.contains(content)).toBe(true);
  });

  test("keeps its size under overflow: 'clip', and still leaves the rest alone", () => {
    const { content, events, before, after } = opened({ overflow: 'clip' });
    expect({ width: content.rect.width, scale: events[0].scale, after }).toEqual({
      width: 700,
      scale: 1,
      after: before,
    });
  });

  test('is reported by lintLayout until it fits', () => {
    const { gui, content } = opened();
    const overflows = () => lintLayout(gui).filter((problem) => problem.kind === 'overflow');
    expect(overflows()).toMatchObject([{ message: expect.stringMatching(/dialog or popup claims .* is scaled to/) }]);
    content.minWidth = 100;
    expect(overflows()).toEqual([]);
    expect(content.rect.height).toBe(40);
  });
});

test.each(['dialog', 'popup'])('a %s that is scaled down is hit where it shows', (kind) => {
  const { gui, click } = play(400, 300);
  const clicks = [];
  const button = new Button('Go', { sizeHint: [700, 40], onClick: () => clicks.push('go') });
  gui.add(new Label('Score', { alignment: 'top' }));
  OPENERS[kind](gui, button);
  click([button.rect.x + button.rect.width - 2, button.rect.y + 2]);
  expect(clicks).toEqual(['go']);
});
