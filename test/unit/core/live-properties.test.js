import * as ui from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { play } from '../../support/controls.js';

describe.each([
  ['hidden', (widget) => widget.isHidden],
  ['disabled', (widget) => !widget.isEnabled],
  ['collapsed', (widget) => widget.collapsed],
])('%s', (name, isInForce) => {
  test('is a live property', () => {
    const button = play().gui.add(new ui.Button('Buy'));
    button[name] = true;
    expect({ reads: button[name], holds: isInForce(button) }).toEqual({ reads: true, holds: true });
    button[name] = false;
    expect(isInForce(button)).toBe(false);
  });

  test('follows an observable, until it is given a plain value', () => {
    const source = new ui.Observable(true);
    const button = play().gui.add(new ui.Button({ [name]: source }));
    expect(isInForce(button)).toBe(true);
    source.value = false;
    expect(isInForce(button)).toBe(false);
    button[name] = false;
    source.value = true;
    expect(isInForce(button)).toBe(false);
  });

  test('can be bound', () => {
    const source = new ui.Observable(false);
    const button = play().gui.add(ui.bind(new ui.Button(), source, { property: name }));
    source.value = true;
    expect(isInForce(button)).toBe(true);
  });

  test('refuses what is no boolean', () => {
    expect(() => (new ui.Button()[name] = 'yes')).toThrow(`${name} = "yes" is not a boolean`);
  });
});

test("hidden and disabled are the widget's own, and not its ancestors'", () => {
  const label = new ui.VBox({ hidden: true, disabled: true }).add(new ui.Label());
  expect({ hidden: label.hidden, disabled: label.disabled }).toEqual({ hidden: false, disabled: false });
});

test.each(
  Object.entries({
    field: class extends ui.Button {
      hidden = true;
      disabled = true;
    },
    'assignment of another type': class extends ui.Button {
      constructor() {
        super();
        this.hidden = ['a secret'];
        this.disabled = 'no arms';
      }
    },
    style: class extends ui.Button {
      static styles = { hidden: { type: 'boolean', default: true }, disabled: { type: 'boolean', default: true } };
    },
  }),
)("a subclass's own hidden and disabled stay its own, as a %s", (_, Card) => {
  const card = play().gui.add(new Card());
  expect({ isHidden: card.isHidden, isEnabled: card.isEnabled }).toEqual({ isHidden: false, isEnabled: true });
  expect(card.hidden).toBeTruthy();
});

describe('any style', () => {
  test('follows an observable as an option, a property or a static', () => {
    const color = new ui.Observable('red');
    const { gui } = play();
    const assigned = new ui.Button();
    assigned.baseColor = color;
    const Styled = ui.Button.styled({ custom_base_color: color });
    const buttons = [new ui.Button({ baseColor: color }), assigned, new Styled()].map((button) => gui.add(button));
    color.value = 'blue';
    expect(buttons.map(({ baseColor }) => baseColor)).toEqual(['blue', 'blue', 'blue']);
  });

  test('follows a signal that calls its listener at once', () => {
    const source = new ui.Observable(4);
    const signal = {
      get value() {
        return source.value;
      },
      subscribe(listener) {
        listener(source.value);
        return source.subscribe(listener);
      },
    };
    const spacer = play().gui.add(new ui.Spacer({ padding: signal }));
    source.value = 9;
    expect(spacer.claimedWidth).toBe(18);
  });

  test('of every widget can be given an observable of its own value', () => {
    const classes = Object.values(ui).filter(
      (value) => value.prototype instanceof ui.Widget && Object.hasOwn(value, 'themeKey') && !/Gui$/.test(value.name),
    );
    const argumentOf = new Map([
      [ui.SettingsPanel, new ui.Settings({ name: 'a', options: {}, store: { getItem() {}, setItem() {} } })],
      [ui.WorldLayer, { camera: { x: 0, y: 0 } }],
    ]);
    const refused = [];
    for (const Class of classes) {
      const widget = new Class(argumentOf.get(Class));
      for (const name of Object.keys(Class.styles)) {
        const value = widget[name];
        try {
          widget[name] = new ui.Observable(value);
        } catch (error) {
          refused.push(error.message);
        }
        expect(widget[name], `${Class.name}.${name}`).toEqual(value);
      }
    }
    expect(refused).toEqual([]);
  });

  test('reports a wrong value from its source, and keeps the last right one', () => {
    const { gui, errors } = play();
    const opacity = new ui.Observable(0.5);
    const label = gui.add(new ui.Label({ opacity }));
    opacity.value = 3;
    expect(errors.splice(0).map(({ message }) => message)).toEqual([expect.stringContaining('opacity = 3')]);
    expect(label.opacity).toBe(0.5);
  });

  test('whose own type takes an observable keeps it', () => {
    class Meter extends ui.Widget {
      static styles = { source: { type: () => undefined, default: null } };
    }
    const source = new ui.Observable(1);
    expect(new Meter({ source }).source).toBe(source);
  });
});

describe('removeFromParent', () => {
  const holding = (parent, child) => (parent.add(child), parent);

  test.each([
    ['a box', (child) => holding(new ui.VBox(), child)],
    ['a frame', (child) => holding(new ui.Frame(), child)],
    ['a scroll box', (child) => holding(new ui.ScrollBox(), child)],
    ['a window', (child) => holding(new ui.Window(), child)],
    ['a button', (child) => new ui.Button({ foreground: child })],
    ['a checkbox', (child) => new ui.Checkbox({ foreground: child })],
    ['a slider', (child) => new ui.Slider({ foreground: child })],
    ['a layered widget', (child) => new ui.LayeredWidget({ layers: { top: { widget: child } } })],
  ])('takes a widget out of %s, which goes on working', (_, wrap) => {
    const { gui, wait, click } = play();
    const child = new ui.Label('Map');
    const parent = gui.add(wrap(child));
    wait(20);
    child.removeFromParent();
    click(parent);
    wait(20);
    expect({ parent: child.parent, held: parent.child ?? null }).toEqual({ parent: null, held: null });
  });

  test("goes through a container's own remove", () => {
    const removed = [];
    class Counting extends ui.VBox {
      remove(child) {
        removed.push(child.text);
        super.remove(child);
      }
    }
    new Counting().add(new ui.Label('a')).removeFromParent();
    expect(removed).toEqual(['a']);
  });

  test('does nothing with no parent', () => {
    expect(() => new ui.Label().removeFromParent()).not.toThrow();
  });
});

test('on() honours once', () => {
  const button = new ui.Button();
  let clicks = 0;
  button.on('click', () => clicks++, { once: true });
  button.click();
  button.click();
  expect(clicks).toBe(1);
});

test.each([
  ['gui.after', (gui, run) => gui.after(10, run)],
  ['startTimer', (gui, run) => gui.add(new ui.Label()).startTimer(30, run)],
])('the error of an async function given to %s reaches the error event', async (_, start) => {
  const { gui, errors, wait } = play();
  start(gui, async () => {
    throw new Error('late');
  });
  wait(40);
  await Promise.resolve();
  expect(errors.splice(0).map(({ message }) => message)).toEqual(['late']);
});

test.each([
  [() => new ui.Button({ margin: 4 }), '"margin" is not an option. Here it is called "padding".'],
  [() => new ui.Button({ visible: false }), 'Here it is called "hidden".'],
  [() => new ui.Button({ enabled: false }), 'Here it is called "disabled".'],
  [() => new ui.Button({ width: 40 }), 'Here it is called "sizeHint".'],
  [() => new ui.Button({ backgroundColor: 'red' }), 'Here it is called "baseColor".'],
  [() => new ui.VBox({ gap: 4 }), 'Here it is called "cellPadding".'],
  [() => new (ui.Label.styled({ custom_margin: 4 }))(), 'Here it is called "custom_padding".'],
])('a name from CSS or another toolkit is answered with ours: %#', (make, message) => {
  expect(make).toThrow(message);
});

test('an unknown option names only the few nearest', () => {
  expect(() => new ui.Button({ textWeight: 1 })).toThrow(/The nearest are: (\w+, ){4}\w+\.$/);
});

test('reading a background sends no event', () => {
  const button = play().gui.add(new ui.Button('Buy'));
  const events = [];
  for (const type of ['attachChild', 'detachChild']) button.on(type, () => events.push(type));
  expect(button.overBackground.parent).toBe(button);
  expect(events).toEqual([]);
});

test.each([
  ['ImageView', 'Image'],
  ['FloatingWindow', 'Window'],
  ['TextField', 'Form'],
])('%s is another name for %s', (alias, name) => {
  expect(new ui[alias]()).toBeInstanceOf(ui[name]);
});
