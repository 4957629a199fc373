import {
  bind,
  Button,
  Checkbox,
  Dialog,
  Dropdown,
  FillBar,
  Form,
  Label,
  Menu,
  Observable,
  RadioGroup,
  RichLabel,
  Slider,
  Tabs,
  Tooltip,
  VBox,
} from 'gesso-gui';
import { expect, test } from 'vitest';
import { play } from '../../support/controls.js';

/** An observable that counts its listeners. */
class Counted extends Observable {
  listeners = 0;
  subscribe(listener) {
    const stop = super.subscribe(listener);
    this.listeners++;
    return () => (this.listeners--, stop());
  }
}

test('an observable tells its listeners of changes only, and of all though one throws', () => {
  const score = new Observable(1);
  const heard = [];
  score.subscribe(() => {
    throw new Error('first');
  });
  const stop = score.map((value) => value * 2).subscribe((value) => heard.push(value));
  score.value = 1;
  expect(() => (score.value = 2)).toThrow('first');
  stop();
  expect(() => (score.value = 3)).toThrow('first');
  expect(heard).toEqual([4]);
});

test('a label follows a value only while it is in a GUI, and a plain text ends that', () => {
  const { gui } = play();
  const score = new Counted(0);
  const label = new Label({ text: score });
  expect([label.text, score.listeners]).toEqual(['0', 0]);
  score.value = 5;
  gui.add(label);
  expect([label.text, score.listeners]).toEqual(['5', 1]);
  const { claimedWidth } = label;
  score.value = 5000;
  expect([label.text, label.claimedWidth > claimedWidth]).toEqual(['5000', true]);
  gui.remove(label);
  expect(score.listeners).toBe(0);
  gui.add(label).text = 'Over';
  score.value = 7;
  expect([label.text, score.listeners]).toEqual(['Over', 0]);
  label.text = score;
  gui.accessibleName = score;
  gui.destroy();
  expect(score.listeners).toBe(0);
});

test('live text goes wherever text goes', () => {
  const { gui, texts } = play(600, 600);
  const word = new Counted('old');
  class Static extends Button {
    static custom_text = word;
  }
  const column = gui.add(new VBox());
  const choices = [{ label: word, value: 1 }];
  const widgets = [
    new Button(word),
    new Static(),
    new Checkbox(word),
    new RichLabel(word),
    new Dropdown({ choices }),
    new RadioGroup({ choices }),
    new Slider({ text: word }),
  ];
  for (const widget of widgets) column.pack(widget);
  column.pack(new Tabs()).addTab('a', new VBox(), word);
  const field = column.pack(new Form({ placeholder: word, accessibleName: word }));
  const own = column.pack(new Static('own'));
  new Tooltip(word).attachTo(own);
  const dialog = new Dialog(word, { title: word });
  const yes = dialog.addButton(word);
  void dialog.open(gui);
  void new Menu({ items: [{ label: word, hint: word }] }).open(yes);
  word.value = 'new';
  gui.frame();
  expect(texts().sort()).toEqual([...Array(13).fill('new'), 'own']);
  expect([field.placeholder, field.accessibleName, own.accessibleDescription]).toEqual(['new', 'new', 'new']);
  own.resetStyle('text');
  expect(own.text).toBe('new');
  gui.clear();
  expect(word.listeners).toBe(0);
});

test('a live value that is no text is refused at once, or reported later with the old text kept', () => {
  const { gui, errors } = play();
  expect(() => new Label(new Observable(null))).toThrow('text = null is not a string');
  const text = new Observable('[b]fine[/b]');
  const label = gui.add(new RichLabel(text));
  text.value = '[b]open';
  expect([label.plainText, errors.splice(0)[0].message]).toEqual([
    'fine',
    expect.stringContaining('leaves a tag open'),
  ]);
});

test('bind goes both ways, and rests while the control is detached', () => {
  const { gui, click, type } = play();
  const [isOn, volume, name] = [new Counted(true), new Observable(30), new Observable('Ash')];
  const column = gui.add(new VBox());
  const box = column.pack(bind(new Checkbox('On'), isOn));
  const slider = column.pack(bind(new Slider({ step: 10 }), volume));
  const field = column.pack(bind(new Form({ validate: (text) => (text ? null : 'Empty') }), name));
  expect([box.checked, slider.value, field.text]).toEqual([true, 30, 'Ash']);
  click(box);
  slider.focus();
  type('ArrowRight');
  field.focus();
  gui.input.textInput({ text: 'Bo' });
  type('Enter');
  gui.input.textInput({ text: '' });
  field.unfocus();
  expect([isOn.value, volume.value, name.value]).toEqual([false, 40, 'Bo']);

  volume.value = 73;
  expect([slider.value, volume.value]).toEqual([70, 73]);
  column.remove(box);
  isOn.value = true;
  expect([box.checked, isOn.listeners]).toEqual([false, 0]);
  expect(column.pack(box).checked).toBe(true);
});

test('bind takes any property, a value that cannot be set, and a signal', () => {
  const { gui } = play();
  const health = new Observable(50);
  const abort = new AbortController();
  const bar = gui.add(
    bind(
      new FillBar(),
      health.map((points) => points / 100),
      { signal: abort.signal },
    ),
  );
  bind(
    bar,
    health.map((points) => points === 0),
    { property: 'collapsed' },
  );
  health.value = 20;
  abort.abort();
  health.value = 0;
  expect([bar.value, bar.collapsed]).toEqual([0.2, true]);
  expect(() => bind(new VBox(), health)).toThrow('no value to bind');
  expect(() => bind(bar, health, { property: 'opacty' })).toThrow('Did you mean "opacity"?');
  expect(() => bind(bar, 5)).toThrow('cannot be followed');
});
