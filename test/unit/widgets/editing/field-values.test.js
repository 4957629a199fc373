import {
  Background,
  bind,
  Button,
  Dialog,
  EditableLabel,
  Form,
  Observable,
  Popup,
  PromptDialog,
  Screen,
  ScreenStack,
  Tabs,
  VBox,
  Widget,
  Window,
} from 'gesso-gui';
import * as gesso from 'gesso-gui';
import { TextEditor } from 'gesso-gui/kit';
import { describe, expect, test } from 'vitest';
import { changesOf, play } from '../../../support/controls.js';

const UNDO = { key: 'z', ctrlKey: true };
const digits = (text) => text.replace(/\D/g, '');

function build(options, Field = Form) {
  const screen = play();
  const field = screen.gui.add(new Field(options));
  field.focus();
  const compose = (text) => screen.gui.input.textInput({ text, composition: [0, text.length] });
  return { ...screen, field, compose };
}

describe('an unfinished edit reaches the bound value', () => {
  const containers = {
    'a popup closes'(gui, field) {
      const popup = new Popup();
      popup.add(field);
      void popup.open(gui.add(new Button('Rename', { alignment: 'top' })));
      return () => popup.close();
    },
    'a dialog closes'(gui, field) {
      const dialog = new Dialog();
      dialog.add(field);
      void dialog.open(gui);
      return () => dialog.close();
    },
    'a window closes'(gui, field) {
      const window = gui.add(new Window({ title: 'Hero' }));
      window.add(field);
      return () => window.close();
    },
    'its screen is popped'(gui, field) {
      const stack = gui.add(new ScreenStack());
      const screen = new Screen();
      screen.add(field);
      stack.define('menu', () => new Screen());
      stack.define('hero', () => screen);
      void stack.push('menu');
      void stack.push('hero');
      return () => void stack.pop();
    },
    'another tab is picked'(gui, field) {
      const tabs = gui.add(new Tabs());
      tabs.addTab('Name', field);
      tabs.addTab('Class', new Button('Mage'));
      return () => (tabs.value = 'Class');
    },
    'it is removed'(gui, field) {
      gui.add(new VBox()).pack(field);
      return () => field.removeFromParent();
    },
    'it is disabled'(gui, field) {
      gui.add(field);
      return () => field.disable();
    },
    'the GUI is destroyed'(gui, field) {
      gui.add(field);
      return () => gui.destroy();
    },
  };
  const ways = {
    keys: ({ type }) => type('y'),
    'an input method': ({ gui }) => gui.input.textInput({ text: 'Ashy', composition: [3, 4] }),
    'the on-screen keyboard': ({ pad, type }) => {
      pad('A');
      type('y');
    },
  };
  const cases = Object.keys(containers).flatMap((container) => Object.keys(ways).map((way) => [container, way]));

  test.each(cases)('when %s, typed by %s', (container, way) => {
    const screen = play(600, 500);
    const name = new Observable('Ash');
    const field = bind(new Form(), name);
    const close = containers[container](screen.gui, field);
    screen.wait(1000);
    field.focus();
    ways[way](screen);
    close();
    if (screen.gui.state !== 'destroyed') screen.wait(1000);
    expect(name.value).toBe('Ashy');
  });

  test('but what code sets after it has left does not', () => {
    const { field } = build();
    const name = new Observable('Ash');
    bind(field, name).removeFromParent();
    field.text = 'Birch';
    expect(name.value).toBe('Ash');
  });
});

describe('a composition that is submitted', () => {
  test.each([
    ['maxLength', { maxLength: 4 }, 'a1b2'],
    ['filter', { filter: digits }, '123'],
  ])('is held to %s', (_, options, wanted) => {
    const sent = [];
    const { compose, type } = build({ ...options, onSubmit: ({ text }) => sent.push(text) }, EditableLabel);
    compose('a1b2c3');
    type('Enter');
    expect(sent).toEqual([wanted]);
  });

  test('is validated as the rules leave it', () => {
    const { field, compose } = build({ filter: digits, validate: (text) => (text ? null : 'Give a number.') });
    compose('abc');
    expect(field.reportValidity()).toBe(false);
  });

  test('by the button of a prompt is held to the rules', async () => {
    const { gui, wait } = play();
    const dialog = new PromptDialog('Name?', { field: { maxLength: 2 } });
    const answer = dialog.open(gui);
    wait(500);
    gui.input.textInput({ text: 'abcd', composition: [0, 4] });
    dialog.confirmButton.click();
    expect(await answer).toBe('ab');
  });
});

describe('undo', () => {
  test('does not bring back a password', () => {
    const { field, type } = build({ password: true });
    type(...'fish', { key: 'a', ctrlKey: true }, 'Backspace', UNDO);
    expect(field.text).toBe('');
  });

  test('does not bring it back once the field shows its text', () => {
    const { field, type } = build({ password: true });
    type(...'fish', { key: 'a', ctrlKey: true }, 'Backspace');
    field.password = false;
    type(UNDO);
    expect(field.text).toBe('');
  });

  test.each(['text', 'value'])('starts afresh when code sets the same %s', (name) => {
    const { field, type } = build({ text: 'a' });
    type('Backspace');
    field[name] = '';
    type(UNDO);
    expect(field.text).toBe('');
  });

  test('outlasts the storing of a bound value', () => {
    const { field, type } = build();
    bind(field, new Observable('a '));
    type('b', 'Enter', UNDO);
    expect(field.text).toBe('a ');
  });
});

describe('the text', () => {
  test.each([
    ['resetStyle', { text: 'a' }, (field) => field.resetStyle('text'), ' code'],
    ['the end of multiline', { text: 'a\nb', multiline: true }, (field) => (field.multiline = false), 'a b code'],
    ['a theme', {}, (field) => (field.theme = { version: 1, widgets: { Form: { text: 'b' } } }), 'b code'],
  ])('reports a change by %s', (_, options, change, wanted) => {
    const { field, wait } = build(options);
    const changes = changesOf(field);
    change(field);
    wait(20);
    expect(changes).toEqual([wanted]);
  });

  test('goes on following a live value after the player has typed', () => {
    const name = new Observable('a');
    const { field, type } = build({ text: name });
    const changes = changesOf(field);
    type('b', 'Enter');
    name.value = 'c';
    expect(changes).toEqual(['ab player', 'c code']);
  });

  test('is also called value', () => {
    const { field } = build({ value: 'a' });
    field.value += 'b';
    expect(field.text).toBe('ab');
  });

  test('is what bind picks, so a number stays a number', () => {
    const { field, type } = build();
    const age = new Observable(4);
    bind(field, age);
    type('2', 'Enter');
    expect(age.value).toBe(42);
  });

  test('can be set by a subclass as the player', () => {
    class Dice extends Form {
      roll = () => this.setValueAsPlayer('Birch');
    }
    const { field } = build({ maxLength: 3, readOnly: true }, Dice);
    const changes = changesOf(field);
    field.roll();
    expect(changes).toEqual(['Bir player']);
  });
});

describe('options that are set later', () => {
  test('a filter holds from then on', () => {
    const { field, type } = build({ text: 'a' });
    field.filter = digits;
    type('b', '1');
    expect(field.text).toBe('a1');
  });

  test('a filter that is no function is refused', () => {
    expect(() => (build().field.filter = /\d/)).toThrow('filter');
  });

  test("a subclass's own filter and value are left alone", () => {
    class Search extends Form {
      filter = () => 'mine';
      value = 7;
    }
    const { field, type } = build({}, Search);
    type('a');
    expect({ text: field.text, value: field.value }).toEqual({ text: 'a', value: 7 });
  });

  test('new suggestions replace those that are open', () => {
    const { field, type, texts } = build({ suggestions: ['Ash'] });
    type('a');
    field.suggestions = ['Alder'];
    expect(texts()).toEqual(['Alder']);
  });
});

test('a live message of validate is followed while it shows', () => {
  const message = new Observable('Too short');
  const { field, texts } = build({ validate: () => message });
  field.reportValidity();
  message.value = 'Zu kurz';
  expect({ shown: texts(), said: field.doDescribe().description }).toEqual({ shown: ['Zu kurz'], said: 'Zu kurz' });
});

test('a second button does not end a drag that selects', () => {
  const { field, down, up, move } = build({ text: 'one two three' });
  const at = (x) => [field.rect.x + x, field.rect.y + 19];
  down(at(12));
  move(at(30));
  down(at(30), { button: 2 });
  up(at(30), { button: 2 });
  move(at(170));
  expect(field.selection).toEqual({ start: 0, end: 13 });
});

test('a TextEditor names what its widget lacks', () => {
  expect(() => new TextEditor(new Widget(), { placeAt: () => ({ offset: 0 }) })).toThrow(
    '"text" is not one of its styles',
  );
});

test('styled() takes Focus on a Form', () => {
  const Red = Background.styled({ custom_color: 'red' });
  const { field } = build({}, Form.styled({ Focus: Red }));
  expect({ own: field.focusBackground instanceof Red, stock: Form.Focus }).toEqual({ own: true, stock: null });
});

test('styled() takes every inner class of every widget', () => {
  const refused = [];
  for (const [name, type] of Object.entries(gesso)) {
    if (!(type?.prototype instanceof Widget)) continue;
    for (let level = type; level.prototype; level = Object.getPrototypeOf(level)) {
      for (const key of Object.getOwnPropertyNames(level).filter((each) => /^([A-Z]|custom_)/.test(each))) {
        try {
          type.styled({ [key]: type[key] });
        } catch {
          refused.push(`${name}.${key}`);
        }
      }
    }
  }
  expect(refused).toEqual([]);
});
