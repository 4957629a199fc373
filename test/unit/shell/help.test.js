import {
  Button,
  Checkbox,
  Dropdown,
  Form,
  HelpMode,
  Label,
  ScrollBox,
  Slider,
  Spacer,
  ToggleButton,
  Tooltip,
  Translator,
  VBox,
  YesNoDialog,
} from 'gesso-gui';
import { expect, test } from 'vitest';
import { all, play, TOUCH } from '../../support/controls.js';

function withHelp() {
  const screen = play(400, 500);
  const { gui } = screen;
  const catalogs = {
    en: { 'help.audio': 'Sound', 'help.audio.music': 'Music', 'help.page': 'Page', 'help.pace.slow': 'Slow' },
    pl: { 'help.audio': 'Dźwięk' },
  };
  const translator = new Translator({ catalogs, language: 'en' });
  const help = new HelpMode(gui, { translator, texts: { pace: 'Pace' } });
  const column = gui.add(new VBox({ helpId: 'page', defaultCellSize: 0, padding: { top: 100 } }));
  const used = [];
  const add = (widget) => {
    widget.on(widget.constructor === Button ? 'click' : 'change', () => used.push(`${widget}`));
    return column.add(widget);
  };
  const tip = () => all(gui).find((widget) => widget instanceof Tooltip)?.text;
  return { ...screen, translator, help, column, add, used, tip };
}

test('a click shows help, by id, by a more general id, or by what the widget lies in, and triggers nothing', async () => {
  const { gui, click, help, add, used, tip, translator, type } = withHelp();
  const widgets = [
    add(new Slider({ helpId: 'audio.music' })),
    add(new Checkbox('A', { helpId: 'audio.mute.all' })),
    add(new Button('B')),
    add(new Dropdown({ choices: ['x'], helpId: 'pace' })),
    add(new Button('C', { disabled: true, helpId: 'audio' })),
  ];
  help.active.value = true;
  expect(widgets.map((widget) => (click(widget), tip()))).toEqual(['Music', 'Sound', 'Page', 'Pace', 'Sound']);
  await translator.setLanguage('pl');
  expect([tip(), used, widgets[3].isOpen]).toEqual(['Dźwięk', [], false]);
  type('Escape');
  expect([tip(), help.active.value]).toEqual([undefined, true]);
  type('Escape');
  click(widgets[2]);
  expect([used.length, gui.childCount]).toEqual([1, 1]);
});

test('keys and the pad move focus and ask, and change nothing', () => {
  const { gui, type, pad, add, used, tip, help } = withHelp();
  const [slider, field] = [add(new Slider({ helpId: 'audio' })), add(new Form())];
  gui.addShortcut('S', () => used.push('shortcut'));
  type('F1', 'ArrowDown', 'ArrowRight', 's', 'Enter');
  expect([slider.isFocused, tip()]).toEqual([true, 'Sound']);
  pad('Down', 'A');
  type('x');
  gui.input.textInput({ text: 'y' });
  expect([field.isFocused, tip(), field.text, slider.value, used]).toEqual([true, 'Page', '', 0, []]);
  pad('Select');
  expect([help.active.value, tip()]).toEqual([false, undefined]);
});

test('it works inside a dialog and in an open dropdown', () => {
  const { gui, type, click, find, tip } = withHelp();
  const dropdown = new Dropdown({
    helpId: 'pace',
    choices: ['Usual', { label: 'Slowly', value: 's', helpId: 'pace.slow' }, 'Fast'],
  });
  const dialog = new YesNoDialog({ content: dropdown });
  void dialog.open(gui);
  type('F1');
  click(dialog.yesButton);
  expect([dialog.isOpen, tip()]).toEqual([true, 'There is no help for this.']);
  type('F1');
  dropdown.open();
  type('F1');
  expect(['Slowly', 'Fast'].map((text) => (click(find(text)), tip()))).toEqual(['Slow', 'Pace']);
  expect([dropdown.value, dropdown.isOpen]).toEqual(['Usual', true]);
});

test('its toggle keeps working, a finger still scrolls, and code still clicks', () => {
  const { click, drag, type, help, column, add, used, tip } = withHelp();
  const toggle = column.add(help.addToggle(new ToggleButton('?')));
  const button = add(new Button('B'));
  const box = column.add(new ScrollBox({ sizeHint: [0, 150], inertia: false }));
  box.add(new VBox()).pack(new Button({ foreground: new Spacer({ minHeight: 600 }) }));
  click(toggle);
  drag([200, box.rect.y + 100], [200, box.rect.y + 40], TOUCH);
  button.click();
  expect([help.active.value, box.scrollY, tip(), used.length]).toEqual([true, 60, undefined, 1]);
  toggle.focus();
  type('Enter');
  expect([help.active.value, toggle.checked, help.helpFor(new Label())]).toEqual([false, false, null]);
});
