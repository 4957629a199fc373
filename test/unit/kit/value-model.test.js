import * as ui from 'gesso-gui';
import { modelOf, RangeModel, ValueModel } from 'gesso-gui/kit';
import { describe, expect, test } from 'vitest';
import { changesOf, play } from '../../support/controls.js';

const themeWith = (widgets) => ({ version: 1, extends: 'dark', widgets });

const STYLED_VALUES = [
  { name: 'Checkbox', style: 'checked', start: true, reset: false },
  { name: 'Switch', style: 'checked', start: true, reset: false },
  { name: 'RadioButton', style: 'checked', start: true, reset: false },
  { name: 'ToggleButton', style: 'checked', start: true, reset: false },
  { name: 'Slider', style: 'value', start: 40, reset: 0 },
  { name: 'Stepper', style: 'value', start: 40, reset: 0 },
  { name: 'ProgressBar', style: 'value', start: 40, reset: 0 },
  { name: 'KeyBinder', style: 'value', start: 'KeyW', reset: null },
];

describe.each(STYLED_VALUES)('$name', ({ name, style, start, reset }) => {
  test('reports a reset of its value, and what is bound follows', () => {
    const source = new ui.Observable(start);
    const widget = play().gui.add(ui.bind(new ui[name](), source));
    const changes = changesOf(widget);
    widget.resetStyle(style);
    expect({ changes, bound: source.value }).toEqual({ changes: [`${reset} code`], bound: reset });
  });

  test('reports a value that a theme gives', () => {
    const { gui, wait } = play();
    const changes = changesOf(gui.add(new ui[name]()));
    wait(20);
    gui.theme = themeWith({ [name]: { [style]: start } });
    wait(20);
    expect(changes).toEqual([`${start} code`]);
  });

  test('reports each change of a live value once', () => {
    const source = new ui.Observable(reset);
    const { gui, wait } = play();
    const changes = changesOf(gui.add(new ui[name]({ [style]: source })));
    source.value = start;
    wait(20);
    expect(changes).toEqual([`${start} code`]);
  });

  test('lets a subclass set it as the player', () => {
    class Mine extends ui[name] {
      nudge() {
        this.setValueAsPlayer(start);
      }
    }
    const widget = new Mine();
    const changes = changesOf(widget);
    widget.nudge();
    expect(changes).toEqual([`${start} player`]);
  });
});

test.each([
  ['Dropdown', () => {}],
  ['Selector', () => {}],
  ['RadioGroup', () => {}],
  ['Tabs', (tabs) => ['a', 'b'].forEach((name) => tabs.addTab(name, new ui.Label(name)))],
])('a subclass of %s sets its value as the player', (name, fill) => {
  class Mine extends ui[name] {
    nudge() {
      this.setValueAsPlayer('b');
    }
  }
  const widget = new Mine(name === 'Tabs' ? {} : { choices: ['a', 'b'] });
  fill(widget);
  const changes = changesOf(widget);
  widget.nudge();
  expect(changes).toEqual(['b player']);
});

test('a theme that narrows a range moves the value, and what is bound follows', () => {
  const { gui, wait } = play();
  const level = new ui.Observable(80);
  const slider = gui.add(ui.bind(new ui.Slider(), level));
  gui.theme = themeWith({ Slider: { max: 10 } });
  wait(20);
  expect({ shown: slider.value, bound: level.value }).toEqual({ shown: 10, bound: 10 });
});

test("a value that needs its theme's range survives leaving the GUI", () => {
  const { gui, wait } = play(400, 300, { theme: themeWith({ Slider: { max: 1000 } }) });
  const slider = gui.add(new ui.Slider());
  slider.value = 500;
  const changes = changesOf(slider);
  slider.removeFromParent();
  gui.add(slider);
  wait(20);
  expect({ value: slider.value, changes }).toEqual({ value: 500, changes: [] });
});

test("a live value is followed after the player's change, and not after code's", () => {
  const { gui, type } = play();
  const source = new ui.Observable(10);
  const slider = gui.add(new ui.Slider({ value: source, step: 1 }));
  type('Tab', 'ArrowRight');
  expect(slider.value).toBe(11);
  source.value = 30;
  expect(slider.value).toBe(30);
  slider.value = 5;
  source.value = 60;
  expect(slider.value).toBe(5);
});

test('a live maximum cuts the value', () => {
  const most = new ui.Observable(100);
  const changes = changesOf(play().gui.add(new ui.FillBar({ max: most, value: 80 })));
  most.value = 50;
  expect(changes).toEqual(['50 code']);
});

test('an edit of several styles is one change', () => {
  const slider = new ui.Slider({ value: 50 });
  const changes = changesOf(slider);
  const range = modelOf(slider, RangeModel);
  range.edit(() => {
    slider.max = 10;
    slider.value = 3;
  }, 'player');
  expect(changes).toEqual(['3 player']);
});

test('a model names what its widget lacks', () => {
  expect(() => new ValueModel(new ui.Label(), { initial: 1 })).toThrow('"change" is not one of its events');
  expect(() => new ValueModel(new ui.Slider(), { style: 'level' })).toThrow('"level" is not one of its styles');
  expect(() => modelOf(new ui.Label(), RangeModel)).toThrow('it has no RangeModel');
});

describe.each(['Checkbox', 'Switch', 'ToggleButton'])('the value of a %s', (name) => {
  test('is another name for checked, as an option and as a property', () => {
    const toggle = new ui[name]({ value: true });
    expect(toggle.checked).toBe(true);
    toggle.value = false;
    expect({ checked: toggle.checked, value: toggle.value }).toEqual({ checked: false, value: false });
  });

  test("stays a game's own data where it is no boolean", () => {
    const toggle = new ui[name]();
    toggle.value = 'sword';
    toggle.toggle();
    expect({ checked: toggle.checked, value: toggle.value }).toEqual({ checked: true, value: 'sword' });
  });

  test("gives way to a subclass's style of that name", () => {
    class Priced extends ui[name] {
      static styles = { value: { type: 'number', default: 1 } };
    }
    const toggle = new Priced({ value: 7 });
    expect({ checked: toggle.checked, value: toggle.value }).toEqual({ checked: false, value: 7 });
  });
});
