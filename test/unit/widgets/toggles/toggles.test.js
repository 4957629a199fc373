import { Button, Checkbox, HBox, Label, Part, RadioButton, RadioGroup, Switch, ToggleButton } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { changesOf, columnOf, play, TOUCH } from '../../../support/controls.js';
import { BLUE, claimOf, LIME, RED, stripes } from '../../../support/gui.js';

describe.each([ToggleButton, Checkbox, Switch])('$themeKey', (Toggle) => {
  test('each device toggles it, and events say who did', () => {
    const { gui, click, type, pad } = play();
    const toggle = gui.add(new Toggle('On'));
    const changes = changesOf(toggle);
    click(toggle);
    click(toggle, TOUCH);
    type('Tab', ' ');
    pad('A');
    toggle.checked = false;
    toggle.toggle();
    toggle.click();
    expect(changes).toEqual(['true player', 'false player', 'true player', 'false player', 'true code', 'false code']);
  });

  test('click handlers see the new state, and a bad value changes nothing', () => {
    const seen = [];
    const toggle = new Toggle({
      onClick: () => seen.push(toggle.checked),
      onToggle: ({ checked }) => seen.push(`to ${checked}`),
    });
    toggle.click();
    expect(() => (toggle.checked = 'no')).toThrow('checked = "no" is not a boolean');
    expect([...seen, toggle.checked]).toEqual(['to true', true, true]);
  });

  test('it looks different when checked, at the same size', () => {
    const { gui, pixels } = play();
    const toggle = gui.add(new Toggle('On'));
    const [claim, before] = [claimOf(toggle), Buffer.from(pixels())];
    toggle.checked = true;
    expect([claimOf(toggle), before.equals(Buffer.from(pixels()))]).toEqual([claim, false]);
  });
});

test('a toggle button shows its checked look, or with none stays down', () => {
  const { gui, pixel } = play(40, 40, { theme: null });
  const button = gui.add(new ToggleButton({ alignment: 'fill', baseColor: 'red', downColor: 'blue', checked: true }));
  expect(pixel(5, 5)).toEqual(BLUE);
  button.checkedColor = 'lime';
  expect(pixel(5, 5)).toEqual(LIME);
  button.checked = false;
  expect(pixel(5, 5)).toEqual(RED);
});

test('a checkbox shows the image for its state, which falls back, and claims the largest', () => {
  class Lamp extends Checkbox {
    static custom_unchecked_base = stripes(10, 10, 'red');
    static custom_unchecked_over = stripes(10, 10, 'blue');
    static custom_checked_base = stripes(20, 20, 'lime');
  }
  const { gui, pixel, move, down, up } = play(40, 40, { theme: null });
  const lamp = gui.add(new Lamp());
  const seen = [() => {}, move, down, up].map((act) => (act(lamp), pixel(20, 20)));
  expect([seen, claimOf(lamp)]).toEqual([
    [RED, BLUE, BLUE, LIME],
    [20, 20],
  ]);
});

test('a proxy clicks and hovers for a checkbox, once even if it holds it', () => {
  class Box extends Checkbox {
    static Indicator = Part.styled({ custom_size_hint: [20, 20], custom_base_color: 'red', custom_over_color: 'blue' });
  }
  const { gui, click, move, pixel } = play(200, 20, { theme: null });
  const row = gui.add(new HBox());
  const [box, label] = [row.pack(new Box()), row.add(new Label('Subtitles'))];
  const changes = changesOf(box);
  box.addProxy(row);
  move(label);
  expect(pixel(5, 5)).toEqual(BLUE);
  for (const widget of [label, box]) click(widget);
  box.disable();
  click(label);
  box.enable();
  box.removeProxy(row);
  click(label);
  expect([changes, pixel(5, 5)]).toEqual([['true player', 'false player'], RED]);
});

test("a switch's knob slides under the hand, and then asks for no frames", () => {
  const { gui, click, wait } = play();
  const toggle = gui.add(new Switch());
  const knob = toggle.children[1].firstChild.firstChild;
  const start = knob.rect.x;
  click(toggle, TOUCH);
  gui.frame();
  const places = [60, 100].map((time) => (wait(time), knob.rect.x - start));
  expect([places, gui.frame(1000)]).toEqual([[10, 20], false]);
});

describe('radio buttons', () => {
  test('a group is one value, with one event for each change', () => {
    const { gui, click, find } = play();
    const group = gui.add(
      new RadioGroup({ choices: ['Easy', { label: 'Hard', value: 2 }, { label: 'No', value: 3, disabled: true }] }),
    );
    const changes = changesOf(group);
    for (const text of ['Easy', 'Hard', 'Hard', 'No']) click(find(text));
    expect(group.buttons.map(({ checked }) => checked)).toEqual([false, true, false]);
    group.value = 'Easy';
    group.value = null;
    expect(changes).toEqual(['Easy player', '2 player', 'Easy code', 'null code']);
    expect(() => (group.value = 'Easi')).toThrow('Did you mean "Easy"?');
    group.value = 2;
    group.choices = [2, 5];
    expect([group.value, group.buttons.length]).toEqual([2, 2]);
  });

  test('a value that is given first waits for its button, inside the group or elsewhere', () => {
    const { gui } = play();
    const [inside, outside] = [new RadioGroup({ value: 'b' }), new RadioGroup({ value: 2 })];
    gui
      .add(inside)
      .add(
        columnOf([
          new RadioButton('a'),
          new RadioButton('b'),
          ...[1, 2].map((value) => new RadioButton({ group: outside, value })),
        ]),
      );
    expect(inside.child.children.map(({ checked }) => checked)).toEqual([false, true, false, true]);
    expect([inside.value, outside.value]).toEqual(['b', 2]);
  });

  test('with no group, siblings exclude each other', () => {
    const { gui, type } = play();
    const buttons = [new RadioButton('a', { checked: true }), new RadioButton('b')];
    gui.add(columnOf([...buttons, new Button('c')]));
    type('Tab', 'ArrowDown', 'Enter');
    expect(buttons.map(({ checked }) => checked)).toEqual([false, true]);
  });
});
