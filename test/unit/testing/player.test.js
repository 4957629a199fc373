import { loadImage } from '@napi-rs/canvas';
import {
  Background,
  Button,
  Checkbox,
  Draggable,
  Dropdown,
  Form,
  HBox,
  ItemSlot,
  Label,
  OkDialog,
  RichLabel,
  ScreenStack,
  ScrollBox,
  Slider,
  Toast,
  Tooltip,
} from 'gesso-gui';
import { PlayerError } from 'gesso-gui/testing';
import { expect, test } from 'vitest';
import { block, columnOf, play } from '../../support/controls.js';

function withWidgets(...widgets) {
  const screen = play(400, 400);
  screen.gui.add(columnOf(widgets));
  return screen;
}

test('widgets are found by role, name, text or help id, and a control stands for its label', () => {
  const [label, slider, button, rich, field] = [
    new Label('Music'),
    new Slider({ accessibleName: 'Music', helpId: 'm' }),
    new Button('Play'),
    new RichLabel('[b]Hi[/b] there'),
    new Form('Ash'),
  ];
  const { player } = withWidgets(label, slider, button, rich, field, new Button('Play', { hidden: true }));
  const queries = [
    'Play',
    'Music',
    { text: 'Music' },
    { role: 'slider' },
    { helpId: 'm' },
    /^Hi t/,
    'Ash',
    { role: 'button', name: /la/ },
  ];
  expect(queries.map((query) => `${player.find(query)}`)).toEqual(
    [button, slider, label, slider, slider, rich, field, button].map(String),
  );
  expect([player.sees('Pla'), player.texts()]).toEqual([false, ['Music', 'Play', 'Hi there']]);
});

test('no match lists what there is, and several list themselves', () => {
  const row = new HBox();
  const inner = row.add(new Button('Go'));
  const { player } = withWidgets(new Button('Go'), row);
  expect(() => player.find('Stop')).toThrow('Nothing that shows matches "Stop". There is:\n  button "Go"');
  expect(() => player.click('Go')).toThrow('2 widgets match "Go". Add a role or "within":\n  Gui > VBox > Button "Go"');
  expect(player.find({ name: 'Go', within: row })).toBe(inner);
  expect(() => player.find({ label: 'Go' })).toThrow('unknown key "label"');
});

test('clicks, drags, typing, keys and the pad take the real path', async () => {
  const [box, field, dropdown, from, to] = [
    new Checkbox('On'),
    new Form({ placeholder: 'Name' }),
    new Dropdown({ choices: ['A', 'B'] }),
    new ItemSlot(),
    new ItemSlot(),
  ];
  const item = from.add(new Draggable());
  item.add(block(20, 20));
  const { gui, player } = withWidgets(box, field, dropdown, from, to);
  const sources = [];
  box.on('click', ({ source }) => sources.push(source));
  player.click('On');
  player.click('On', { touch: true });
  player.focus('On');
  player.press('Space', 'PadA');
  player.click({ role: 'textbox' });
  player.type('Zoë 👍🏽!');
  player.press('Backspace', 'Home', 'Delete');
  player.click('A');
  player.click({ role: 'option', name: 'B' });
  player.drag(item, to);
  expect([sources, field.text, dropdown.value, to.child]).toEqual([
    ['mouse', 'touch', 'keyboard', 'gamepad'],
    'oë 👍🏽',
    'B',
    item,
  ]);

  new Tooltip('A hint').attachTo(box);
  new Toast('Saved', { duration: 300 }).open(gui);
  player.hover(box);
  await player.wait(500);
  expect([player.sees('A hint'), player.sees('Saved'), player.click({ x: 1, y: 399 })]).toEqual([true, false, false]);
});

test.each([
  ['disabled', ({ button }) => button.disable(), 'it is disabled.'],
  ['hidden', ({ button }) => button.parent.hide(), 'it is hidden, because hide() was called on its ancestor'],
  ['covered', ({ gui }) => gui.add(new Background({ color: 'red' })), 'Gui > Background is in the way.'],
  ['under a dialog', ({ gui }) => void new OkDialog('Wait').open(gui), 'OkDialog "Wait" is in the way.'],
  ['off screen', ({ button }) => (button.transform = { x: 900 }), 'it is off screen'],
  ['removed', ({ gui }) => gui.clear(), 'it is not in the GUI.'],
])('a click on a widget that is %s fails, and says why', (_, spoil, problem) => {
  const button = new Button('Go');
  const { gui, player } = withWidgets(button);
  spoil({ gui, button });
  expect(() => player.click(button)).toThrow(PlayerError);
  expect(() => player.click(button)).toThrow(problem);
});

test('it scrolls to a widget, and cannot type, focus or click where a player could not', () => {
  const { gui, player } = play();
  const screens = gui.add(new ScreenStack());
  screens.define('list', () => new ScrollBox());
  screens.define('other', () => new Button('Other'));
  void screens.push('list');
  screens.currentScreen.child.add(
    columnOf([new Label('Top'), block(10, 900), new Button('Far', { onClick: () => screens.push('other') })]),
  );
  expect(() => player.type('a')).toThrow('focus is in no text field');
  expect(() => player.focus('Top')).toThrow('Tab never comes to it');
  player.click('Far');
  expect(() => player.click('Other')).toThrow('its screen is in a transition');
  expect(() => player.press('Esc')).toThrow('Did you mean "Escape"?');
});

test('png gives a picture of the GUI', async () => {
  const { gui, player, canvas, pixel } = play(30, 20);
  gui.add(new Background({ color: 'red' }));
  const image = await loadImage(player.png());
  gui.clear();
  gui.frame();
  canvas.getContext('2d').drawImage(image, 0, 0);
  expect([image.width, pixel(29, 19)]).toEqual([30, [255, 0, 0, 255]]);
});

test.each([false, true])('a drag reaches a target that is scrolled away (touch: %s)', (touch) => {
  const { gui, player } = play();
  const slots = Array.from({ length: 15 }, () => new ItemSlot());
  gui.add(new ScrollBox()).add(columnOf(slots));
  const item = slots[0].add(new Draggable());
  item.add(block(30, 30));
  player.drag(item, slots[14], { touch });
  expect(slots.indexOf(item.parent)).toBe(14);
});
