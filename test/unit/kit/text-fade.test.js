import { Label } from 'gesso-gui';
import { fadeText } from 'gesso-gui/kit';
import { expect, test } from 'vitest';
import { BLUE, FONT, RED, setup } from '../../support/gui.js';

test("a label's text goes from the old colour to its own as a fade is moved on", () => {
  const { gui, pixel } = setup(100, 100);
  const label = gui.add(new Label('█', { color: 'blue', fontName: FONT, fontSize: 40, alignment: 'center' }));
  const fade = { textColor: 'red', fadeShare: 0 };
  fadeText(label, fade);
  const colorAt = (share) => {
    fade.fadeShare = share;
    label.redraw();
    return pixel(50, 50);
  };
  expect(colorAt(0)).toEqual(RED);
  expect(colorAt(0.5)).toEqual([expect.closeTo(127.5, -1), 0, expect.closeTo(127.5, -1), 255]);
  expect(colorAt(1)).toEqual(BLUE);
});
