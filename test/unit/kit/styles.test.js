import { Button, Label, Observable } from 'gesso-gui';
import { afterLayout, liveStyle, setOwnerDefaults, sharedStyleOf, watchStyles } from 'gesso-gui/kit';
import { describe, expect, test } from 'vitest';
import { play } from '../../support/controls.js';

describe('an owner default', () => {
  test('beats the class', () => {
    const button = new Button();
    setOwnerDefaults(button, { alignment: 'left' });
    expect({ shown: button.alignment, under: sharedStyleOf(button, 'alignment').value }).toEqual({
      shown: 'left',
      under: 'center',
    });
  });

  test("loses to the user's value, whether that came before or after", () => {
    const before = new Button({ alignment: 'top' });
    const after = new Button();
    for (const button of [before, after]) setOwnerDefaults(button, { alignment: 'left' });
    after.alignment = 'top';
    for (const button of [before, after]) setOwnerDefaults(button, { alignment: 'right' });
    expect({ before: before.alignment, after: after.alignment }).toEqual({ before: 'top', after: 'top' });
  });

  test('comes back when the user resets the style', () => {
    const button = new Button({ alignment: 'top' });
    setOwnerDefaults(button, { alignment: 'left' });
    button.resetStyle('alignment');
    expect(button.alignment).toBe('left');
  });

  test("is taken away without taking the user's value", () => {
    const [plain, own] = [new Button(), new Button({ modal: true })];
    for (const modal of [true, undefined]) for (const button of [plain, own]) setOwnerDefaults(button, { modal });
    expect({ plain: plain.modal, own: own.modal }).toEqual({ plain: false, own: true });
  });

  test('is checked, and a wrong one changes nothing', () => {
    const button = new Button();
    expect(() => setOwnerDefaults(button, { modal: true, opacity: 7 })).toThrow('opacity = 7 is out of range');
    expect(button.modal).toBe(false);
  });
});

test("a live style follows a widget that is in no GUI, and that widget's own live text", () => {
  const source = new Label('one');
  const echo = play().gui.add(new Label(liveStyle(source, 'text')));
  source.text = 'two';
  expect(echo.text).toBe('two');
  const words = new Observable('three');
  source.text = words;
  words.value = 'four';
  expect(echo.text).toBe('four');
});

test('a watcher hears of an assignment at once, and of nothing once it is stopped', () => {
  const label = new Label();
  const seen = [];
  const stop = watchStyles(label, () => seen.push(label.text));
  label.text = 'a';
  stop();
  label.text = 'b';
  expect(seen).toEqual(['a']);
});

test('what waits for layout runs once, unless its widget has left', () => {
  const { gui, wait } = play();
  const [stays, leaves] = [gui.add(new Label('stays')), gui.add(new Label('leaves'))];
  wait(20);
  const ran = [];
  for (const label of [stays, leaves]) afterLayout(label, () => ran.push(label.text));
  leaves.removeFromParent();
  wait(60);
  expect(ran).toEqual(['stays']);
});
