import { Button, Gui, Label, Spacer, UsageError, VBox, Widget } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { setup } from '../../support/gui.js';

const themeOf = (widgets) => ({ version: 1, widgets });

describe('one declaration', () => {
  class Meter extends Widget {
    static themeKey = 'Meter';
    static styles = {
      barCount: { type: 'size', default: 1 },
      mood: { type: ['calm', 'angry'], default: 'calm', affects: 'paint' },
      step: { type: (value) => (value % 2 ? 'is not even.' : undefined), default: null },
    };
    claims = 0;
    draws = 0;
    doClaim() {
      this.claims++;
      return { width: this.barCount, height: 1 };
    }
    doDraw() {
      this.draws++;
    }
  }

  test('gives a static, an option, a live property and a name in themes', () => {
    const { gui } = setup(99, 99, { theme: themeOf({ Meter: { bar_count: 2 } }) });
    const meters = [
      new Meter(),
      new (Meter.styled({ custom_bar_count: 3 }))(),
      new Meter({ barCount: 4 }),
      new Meter(),
    ];
    meters[3].barCount = 5;
    expect(meters.map((meter) => gui.add(meter).claimedWidth)).toEqual([2, 3, 4, 5]);
    expect(meters.map((meter) => meter.resolveStyle('barCount').origin)).toEqual([
      'theme',
      'class',
      'instance',
      'instance',
    ]);
    meters[3].resetStyle('barCount');
    expect(meters[3].claimedWidth).toBe(2);
  });

  test('says whether a change repacks or only redraws', () => {
    const { gui } = setup();
    const meter = gui.add(new Meter());
    const after = (change) => (Object.assign(meter, change), gui.frame(), [meter.claims, meter.draws]);
    expect([after({}), after({ mood: 'angry' }), after({ barCount: 9 })]).toEqual([
      [1, 1],
      [1, 2],
      [2, 3],
    ]);
  });

  test('checks values everywhere', () => {
    expect(() => new Meter({ step: 3 })).toThrow('Meter: step = 3 is not even.');
    expect(() => (new Meter().mood = 'angy')).toThrow(/Did you mean "angry"/);
    expect(() => new (Meter.styled({ custom_bar_count: -1 }))()).toThrow(/^Meter: custom_bar_count = -1 is not a size/);
    expect(new Meter({ step: null }).step).toBeNull();
  });

  test.each([
    [{ size: { type: 'integer', default: 1 } }, /styles.size.type = "integer" is not a style type/],
    [{ size: { type: 'size' } }, /styles.size is not a declaration/],
    [{ size: { type: 'size', default: -1 } }, /styles.size.default = -1/],
    [{ rect: { type: 'size', default: 1 } }, /"rect" hides a member/],
  ])('the declaration %j is refused', (styles, message) => {
    expect(
      () =>
        new (class extends Widget {
          static styles = styles;
        })(),
    ).toThrow(message);
  });
});

describe('precedence', () => {
  const theme = themeOf({
    Widget: { padding: 1, alignment: 'left' },
    Button: { padding: 2, font_size: 20, cursor: 'help' },
    'Button.danger': { padding: 3 },
    Keyed: { padding: 5 },
  });
  class Plain extends Button {
    static custom_padding = 4;
  }
  class Keyed extends Plain {
    static themeKey = 'Keyed';
    static custom_padding = 99;
  }

  test('the instance wins, then each class from the most derived, its theme entry before its statics', () => {
    const { gui } = setup(300, 300, { theme });
    const widgets = [
      new Spacer(),
      new Button(),
      new Button({ variant: 'danger' }),
      new Plain({ variant: 'danger' }),
      new Keyed(),
      new Keyed({ padding: 6 }),
    ];
    expect(widgets.map((widget) => gui.add(widget).padding)).toEqual([1, 2, 3, 4, 5, 6]);
    expect([widgets[1].alignment, widgets[1].cursor, widgets[3].fontSize]).toEqual(['center', 'help', 20]);
  });

  test('a new variant or theme applies at once', () => {
    const { gui } = setup(300, 300, { theme });
    const button = gui.add(new Button());
    button.variant = 'danger';
    expect([button.padding, button.claimedWidth]).toEqual([3, 2 * (3 + button.foreground.padding)]);
    gui.theme = null;
    expect([button.claimedWidth, gui.theme]).toEqual([0, null]);
  });

  test('a wrong theme is refused, and the current one stays', () => {
    const { gui } = setup(300, 300, { theme });
    const button = gui.add(new Button());
    expect(() => (gui.theme = themeOf({ Button: { font_sise: 3 } }))).toThrow(
      /The theme's "Button": font_sise .* Did you mean "font_size"/,
    );
    expect(() => (gui.theme = { version: 2, widgets: {} })).toThrow(/version is not 1/);
    expect(() => (gui.theme = 'dark')).toThrow(UsageError);
    expect([gui.theme === theme, button.fontSize]).toEqual([true, 20]);
  });

  test('a wrong entry is found when its first widget is added, which is then not added', () => {
    const { gui } = setup(99, 99, { theme: themeOf({ Label: { color: 'gren' } }) });
    const box = new VBox().add(new Label()).parent;
    expect(() => gui.add(box)).toThrow(/color = "gren" is not a colour. Did you mean "green"/);
    expect(gui.children).toEqual([]);
  });
});

describe('mistakes', () => {
  test.each([
    [
      class Typo extends Button {
        static custom_base_colour = 'red';
      },
      /^Typo: custom_base_colour is not a style.*"custom_base_color"/,
    ],
    [
      class Camel extends Button {
        static customFontSize = 3;
      },
      /^Camel: customFontSize .* "custom_font_size"/,
    ],
    [
      class Hint extends Button {
        static custom_size_hint = [1];
      },
      /^Hint: custom_size_hint = \[1\] is not a size hint/,
    ],
    [
      class Inner extends Button {
        static Forground = Label;
      },
      /^Inner: Forground .* "Foreground"/,
    ],
    [
      class Made extends Button {
        static Foreground = new Label();
      },
      /^Made: Foreground = a Label is not a widget class/,
    ],
    [
      class Bare extends Button {
        static fontSize = 40;
      },
      /^Bare: static fontSize has no effect. Write "static custom_font_size"/,
    ],
    [
      class Lower extends Button {
        onclick() {}
      },
      /^Lower: the method onclick is never called. Did you mean "onClick"/,
    ],
  ])('a wrong static names the class and the fix, each time: %#', (Class, message) => {
    expect(() => new Class()).toThrow(message);
    expect(() => new Class()).toThrow(message);
  });

  test.each([
    [
      class Forgot extends Button {
        custom_base_color = 'red';
      },
      /Forgot: .* Write "static custom_base_color"/,
    ],
    [
      class Inner extends Button {
        Foreground = Label;
      },
      /Write "static Foreground"/,
    ],
    [
      class Field extends Label {
        text = 'Hi';
      },
      /Write "static custom_text"/,
    ],
  ])('a forgotten "static" is found on attaching: %#', (Class, message) => {
    expect(() => new VBox().add(new Class())).toThrow(message);
  });

  test.each([
    [{ fontsize: 3 }, /"fontsize" is not an option. Did you mean "fontSize"/],
    [{ custom_font_size: 3 }, /Did you mean "fontSize"/],
    [{ forground: null }, /Did you mean "foreground"/],
    [{ color: 'red' }, /Did you mean one of: .*baseColor/],
    [{ padding: -1 }, /padding = -1 is not a size/],
    [{ padding: { horiz: 1 } }, /Did you mean "horz"/],
    [{ sizeHint: [Infinity, 1] }, /is not a size hint/],
    [{ fontSize: NaN }, /fontSize = NaN/],
    [{ opacity: 2 }, /from 0 to 1/],
    [{ text: 5 }, /text = 5 is not a string/],
    [{ baseColor: 0xff0000 }, /is not a colour/],
    [{ baseColor: '#12345' }, /is not a colour/],
    [{ baseColor: 'rgb(1, 2)' }, /is not a colour/],
    [{ baseGradient: ['red', 'bleu'] }, /has an item, at 1, that is not a colour/],
    [{ image: 'icon.png' }, /is a name, not an image. Give assets.image/],
    [{ transform: { scale: -1 } }, /scale is not a size/],
    [{ hidden: 1 }, /is not a boolean/],
  ])('the option %j is refused', (options, message) => {
    expect(() => new Button(options)).toThrow(message);
  });

  test.each([
    'RED',
    ' #f00 ',
    '#ff000080',
    'rgb(255 0 0 / 50%)',
    'rgba(255,0,0,.5)',
    'hsl(0deg, 100%, 50%)',
    'oklch(0.6 0.2 30)',
    'color-mix(in srgb, red, blue)',
    'transparent',
  ])('the colour "%s" is accepted', (color) => expect(new Label({ color }).color).toBe(color));

  test('a Gui checks its arguments', () => {
    expect(() => new Gui(null)).toThrow(/canvas = null is not a canvas/);
    expect(() => new Gui({ getContext: () => null })).toThrow(/no 2D context/);
    expect(() => setup(9, 9, { them: null })).toThrow(/Did you mean "theme"/);
    expect(() => setup().gui.resize(-1, 5)).toThrow(/width = -1/);
    expect(() => setup().gui.frame(NaN)).toThrow(/now = NaN/);
  });

  test('a value is copied, so changing the original does nothing', () => {
    const sizeHint = [10, 10];
    const spacer = new Spacer({ sizeHint });
    sizeHint[0] = NaN;
    expect(spacer.claimedWidth).toBe(10);
    expect(() => (spacer.sizeHint[0] = 5)).toThrow(TypeError);
  });
});
